// Gives each class of rows an id, and writes its definition to the log.
import { bindClass, digestOf, registrationsSince, type RowClass } from "@rddjs/codec/internal";
import { copy, type Copy } from "../capture/capture";
import { fingerprintOf } from "../capture/fingerprint";
import type { Needs } from "../capture/needs";
import { provenanceOf } from "../capture/provenance";
import { ClosureError } from "../closure-error";
import { identityOf, incarnationOf, newId } from "../identities";
import { originalOf, preloadedFiles } from "../modules/preloaded-files";
import { type AnyFunction, constructorOf, ownValue } from "../realm";
import { type ClassDefinition, classLog, type Contents, OWN_CLASS } from "./log";

const preloadedNames = new Set<string>();

/** Tells who wrote a prototype that has no constructor. */
function firstMethodOf(prototype: object): AnyFunction | undefined {
  const members = Reflect.ownKeys(prototype).map((key) => ownValue(prototype, key));
  return members.find((member): member is AnyFunction => typeof member === "function");
}

/** `prototype` may also be a package's function, which rows hold as they do the id of a class. */
export function copyClass({ prototype, encode, decode }: Contents): Copy {
  const Class = constructorOf(prototype);
  // Even a bare constructor function keeps its identity from now on.
  if (typeof prototype !== "function") identityOf(Class ?? prototype);
  const operation = `a row of the class ${Class?.name || "(anonymous)"}`;
  return copy({ prototype, encode, decode }, { operation, site: "" }, preloadedFiles);
}

/** Leaves out what differs between processes, machines and runs. */
function digestOfClass(prototype: object): string | undefined {
  const { plan, walk } = copyClass({ prototype });
  const { digest } = fingerprintOf(plan, walk.drafts);
  const handles = plan.nodes.filter((node) => !Array.isArray(node) && node.kind === "handle");
  return digest && digestOf(digest, JSON.stringify(handles)).slice(0, 24);
}

/** Two classes may have the same code. */
function ownIdOf(prototype: object): string | undefined {
  const { plan, walk } = copyClass({ prototype });
  const digest = fingerprintOf(plan, walk.drafts).digest?.slice(0, 16);
  let twin = 0;
  while (classLog.loggedClasses.has(`${OWN_CLASS}${digest}.${twin}`)) twin++;
  return digest && `${OWN_CLASS}${digest}.${twin}`;
}

function unlessUnshippable(idOf: () => string | undefined): string | undefined {
  try {
    return idOf();
  } catch (error) {
    if (error instanceof ClosureError) return undefined;
    throw error;
  }
}

/**
 * Keys are equal only if their classes have one id. The user's class has one origin, which names it. A package's
 * class, or one defined inside a task, arises in many processes, which must agree without asking each other.
 */
function chooseId(prototype: object): string {
  if (typeof prototype === "function") return digestOfClass(prototype) ?? newId();
  const Class = constructorOf(prototype);
  const identity = identityOf(Class ?? prototype);
  const code = Class ?? firstMethodOf(prototype);
  if (code === undefined || !incarnationOf(identity)!.original) return identity;
  const provenance = provenanceOf(code);
  if (provenance.author === "user" && !provenance.script.shipped) {
    // The driver and executors compile a preloaded module differently, so its text would not agree.
    const file = originalOf(provenance.script.name);
    const name = `${file}#${code.name}`;
    if (!preloadedFiles.has(file))
      return (classLog.hasFingerprints && unlessUnshippable(() => ownIdOf(prototype))) || identity;
    if (preloadedNames.has(name)) return identity;
    preloadedNames.add(name);
    return name;
  }
  return unlessUnshippable(() => digestOfClass(prototype)) ?? identity;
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

/** Logs the classes that a copy holds, and gives its needs. Their ids count in its fingerprint, since rows carry them. */
export function noteClassesOf({ plan, walk, needs }: Copy, except?: object): Needs {
  const ids = [...walk.classes].filter((prototype) => prototype !== except).map(noteClass);
  // A class's definition may outlast its context, and serve a later one that resumes.
  if (!classLog.hasFingerprints && except === undefined) return needs;
  const fingerprint = fingerprintOf(plan, walk.drafts);
  return { ...needs, fingerprint: { ...fingerprint, digest: digestOf(fingerprint.digest, ids) } };
}

function define(rowClass: RowClass): ClassDefinition {
  const head = { id: newId(), rowClassId: rowClass.id, registered: rowClass.registered };
  classLog.seen.add(head.id);
  try {
    const copied = copyClass(rowClass);
    const needs = noteClassesOf(copied, rowClass.prototype);
    classLog.defined.push({ id: rowClass.id, isRegistered: rowClass.registered, needs, handles: copied.walk.handles });
    return { ...head, bytes: copied.bytes };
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
