// Gives each class of rows an id, and writes its definition to the log.
import { bindClass, registrationsSince, type RowClass } from "@rddjs/codec/internal";
import { copy } from "../capture/capture";
import { provenanceOf } from "../capture/provenance";
import { ClosureError } from "../closure-error";
import { identityOf, incarnationOf, newId } from "../identities";
import { originalOf, preloadedFiles } from "../modules/preloaded-files";
import type { Plan } from "../plan";
import { type AnyFunction, constructorOf, ownValue } from "../realm";
import { type ClassDefinition, classLog, type Contents } from "./log";

/** Definitions last as long as the process, so the handles in them must too. */
const retained: object[] = [];
const preloadedNames = new Set<string>();

/** Tells who wrote a prototype that has no constructor. */
function firstMethodOf(prototype: object): AnyFunction | undefined {
  const members = Reflect.ownKeys(prototype).map((key) => ownValue(prototype, key));
  return members.find((member): member is AnyFunction => typeof member === "function");
}

/** `prototype` may also be a package's function, which rows hold as they do the id of a class. */
export function copyClass({ prototype, encode, decode }: Contents): ReturnType<typeof copy> {
  const Class = constructorOf(prototype);
  // Even a bare constructor function keeps its identity from now on.
  if (typeof prototype !== "function") identityOf(Class ?? prototype);
  const operation = `a row of the class ${Class?.name || "(anonymous)"}`;
  return copy({ prototype, encode, decode }, { operation, site: "" }, preloadedFiles);
}

/** Leaves out what differs between processes and machines. */
function digestOf({ nodes }: Plan): string {
  const text = JSON.stringify(nodes, function (this: object, key, value: unknown) {
    if (key === "identity" || key === "root" || (key === "file" && "text" in this)) return undefined;
    // JSON has no bigint, and takes NaN for null.
    return typeof value === "number" || typeof value === "bigint" ? `${typeof value} ${value}` : value;
  });
  const { createHash } = require("node:crypto") as typeof import("node:crypto");
  return createHash("sha256").update(text).digest("base64url").slice(0, 16);
}

/**
 * Keys are equal only if their classes have one id. The user's class has one origin, which names it. A package's
 * class, or one defined inside a task, arises in many processes, which must agree without asking each other.
 */
function chooseId(prototype: object): string {
  if (typeof prototype === "function") return digestOf(copyClass({ prototype }).plan);
  const Class = constructorOf(prototype);
  const identity = identityOf(Class ?? prototype);
  const code = Class ?? firstMethodOf(prototype);
  if (code === undefined || !incarnationOf(identity)!.original) return identity;
  const provenance = provenanceOf(code);
  if (provenance.author === "user" && !provenance.script.shipped) {
    // The driver and executors compile a preloaded module differently, so its text would not agree.
    const file = originalOf(provenance.script.name);
    const name = `${file}#${code.name}`;
    if (!preloadedFiles.has(file) || preloadedNames.has(name)) return identity;
    preloadedNames.add(name);
    return name;
  }
  try {
    return digestOf(copyClass({ prototype }).plan);
  } catch (error) {
    if (error instanceof ClosureError) return identity;
    throw error;
  }
}

/** Logs a class, unless it is there already, and gives the id for its rows. */
export function noteClass(prototype: object): string {
  const known = classLog.idsByPrototype.get(prototype);
  if (known !== undefined) return known;
  const rowClass = { id: chooseId(prototype), prototype, registered: false };
  classLog.idsByPrototype.set(prototype, rowClass.id);
  bindClass(rowClass);
  if (!classLog.loggedClasses.has(rowClass.id)) classLog.unwritten.push(rowClass);
  classLog.loggedClasses.add(rowClass.id);
  return rowClass.id;
}

function define(rowClass: RowClass): ClassDefinition {
  const head = { id: newId(), rowClassId: rowClass.id, registered: rowClass.registered };
  classLog.seen.add(head.id);
  try {
    const { bytes, walk, needs } = copyClass(rowClass);
    if (needs.modules.length + needs.packages.length + needs.variables.length > 0) classLog.needs.push(needs);
    retained.push(...walk.handles);
    for (const other of walk.classes) if (other !== rowClass.prototype) noteClass(other);
    return { ...head, bytes };
  } catch (error) {
    return { ...head, failure: (error as Error).message.replace(/^The value passed to a/, "A") };
  }
}

export function writeDefinitions(): void {
  const { entries, unwritten } = classLog;
  const registrations = registrationsSince(classLog.registrationsWritten);
  classLog.registrationsWritten += registrations.length;
  unwritten.push(...registrations);
  while (unwritten.length > 0) entries.push(define(unwritten.shift()!));
}
