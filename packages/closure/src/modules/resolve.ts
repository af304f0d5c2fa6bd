// The receiving side of a reference: loads the module, and reads the export.
import { pathToFileURL } from "node:url";
import { ClosureError } from "../closure-error";
import type { ModuleSource, ReferenceNode } from "../plan";
import { inMainRealm, isObject, mainGlobal } from "../realm";
import { importFrom, requireFrom } from "./facilities";
import { locate } from "./locate";
import { loadPreloaded } from "./preloaded";

const values = new Map<string, unknown>();

function keyOf({ source, path }: ReferenceNode): string {
  return JSON.stringify([source, path]);
}

/** A shipment that is loaded where it was captured gets the very value, whatever loader brought it in. */
export function holdLocally(reference: ReferenceNode, value: unknown): void {
  values.set(keyOf(reference), value);
}

function describe(source: ModuleSource): string {
  if (source.type === "package") return source.name === "" ? source.file : `${source.name}/${source.file}`;
  if (source.type === "preloaded") return source.file;
  return source.type === "builtin" ? source.id : "the global object";
}

/** Boxed, because awaiting a module that exports `then` would call it. */
export async function loadModule(source: ModuleSource, sender: string): Promise<[unknown]> {
  if (source.type === "global") return [globalThis];
  if (source.type === "preloaded") return loadPreloaded(source.file);
  if (source.type === "builtin" && !source.namespace) return [mainGlobal.process.getBuiltinModule(source.id)];
  const id = source.type === "builtin" ? source.id : locate(source, sender);
  try {
    // Under jest, only this file's own `require` gives the copy that the user's code has.
    if (!source.namespace) return [(inMainRealm ? requireFrom(id) : require)(id)];
    return [await importFrom(__filename)(source.type === "builtin" ? id : pathToFileURL(id).href)];
  } catch (cause) {
    const reason = String(isObject(cause) && "message" in cause ? cause.message : cause);
    throw new ClosureError(`A shipped function needs ${describe(source)}, which failed to load: ${reason}`, { cause });
  }
}

/** Boxed, because an export may be a promise. */
export async function resolveReference(reference: ReferenceNode, senderInstallation: string): Promise<[unknown]> {
  const key = keyOf(reference);
  if (values.has(key)) return [values.get(key)];
  let [value] = await loadModule(reference.source, senderInstallation);
  for (const step of reference.path) value = isObject(value) ? Reflect.get(value, step) : undefined;
  if (value === undefined) {
    throw new ClosureError(
      `A shipped function needs ${reference.path.join(".")} of ${describe(reference.source)}, which is not there ` +
        `when that is freshly loaded. If your program adds it, do so in a module that the context preloads.`,
    );
  }
  values.set(key, value);
  return [value];
}
