// Finds the value of each name that a function takes from its surroundings.
import type { Debugger } from "node:inspector";
import { join } from "node:path";
import { evaluateInside } from "../inspect/frame";
import { keyOfLocation, type Scope } from "../inspect/internals";
import { isPlatformGlobal } from "../modules/globals";
import { isObject } from "../realm";
import type { Analysis, FreeVariable } from "../syntax/analysis";
import { Refusal, type Path } from "./path";

export interface Subject {
  fn: object;
  path: Path;
  analysis: Analysis;
  location: Debugger.Location;
  /** Whether the user wrote it, rather than a package. */
  isUsers: boolean;
  scopes(): Scope[];
}

export interface Found {
  value: unknown;
  /** Undefined for a global that the program made, and for a function's own name. */
  scope: Scope | undefined;
}

const seenUndefined = new Set<string>();

/** Node 20 shows a variable that is not initialised yet as undefined. Reading it in earnest tells the two apart. */
function isUninitialised({ fn, analysis, location, isUsers }: Subject, name: string): boolean {
  if (!isUsers || analysis.form === "class" || parseInt(process.versions.node) > 20) return false;
  const key = `${keyOfLocation(location)}:${name}`;
  if (seenUndefined.has(key)) return false;
  const attempt = `(() => { try { ${name}; return false; } catch { return true; } })()`;
  if (evaluateInside(fn, location, attempt)?.value === true) return true;
  seenUndefined.add(key);
  return false;
}

function read(subject: Subject, scope: Scope, name: string): unknown {
  try {
    const value = scope.object[name];
    if (value !== undefined || !isUninitialised(subject, name)) return value;
  } catch (error) {
    if ((error as Error).name !== "ReferenceError") throw error;
  }
  throw new Refusal(
    { parent: subject.path, step: { variable: name } },
    "is not initialised yet, and variables are copied when the function is passed. Declare it earlier",
  );
}

/** Undefined for a name that means the same in an executor: one of the platform's globals, or nothing at all. */
export function findVariable(subject: Subject, { name }: FreeVariable): Found | undefined {
  const { fn, analysis, location } = subject;
  const scope = subject.scopes().find(({ object }) => name in object);
  const isGlobal = scope === undefined && name in globalThis && !isPlatformGlobal(name);
  const found = scope
    ? { value: read(subject, scope, name), scope }
    : isGlobal
      ? { value: Reflect.get(globalThis, name) as unknown, scope }
      : undefined;
  if (name !== analysis.ownName || found?.value === fn) return found;
  // A declaration's name is the outer variable, an expression's is the function itself, and their texts are alike.
  const isOuter = found !== undefined && evaluateInside(fn, location, name)?.value !== fn;
  return isOuter ? found : { value: fn, scope: undefined };
}

const receivers = new WeakMap<object, { value: unknown }>();

export function receiverOf({ fn, location, path }: Subject): unknown {
  const receiver = receivers.get(fn) ?? evaluateInside(fn, location, "this");
  if (receiver === undefined) {
    throw new Refusal(
      { parent: path, step: { variable: "this" } },
      "cannot be read here. Copy the fields that the function needs into local variables, and use those",
    );
  }
  receivers.set(fn, receiver);
  return receiver.value;
}

/** If the value is some module's `require`, a file in the folder that it resolves from. */
export function fileOfRequire(value: unknown): string | undefined {
  if (typeof value !== "function" || !Object.hasOwn(value, "resolve") || !Object.hasOwn(value, "cache"))
    return undefined;
  const { resolve } = value as NodeJS.Require;
  if (!isObject(resolve) || typeof resolve.paths !== "function") return undefined;
  const folder = resolve.paths("./")?.[0];
  return join(folder === undefined || folder === "." ? process.cwd() : folder, "index.js");
}
