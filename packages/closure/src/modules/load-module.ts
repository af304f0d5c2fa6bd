import { pathToFileURL } from "node:url";
import { ClosureError } from "../closure-error";
import type { ModuleSource } from "../plan";
import { inMainRealm, isObject, mainGlobal } from "../realm";
import { importFrom, requireFrom } from "./facilities";
import { locate } from "./locate";

export function describeModule(source: ModuleSource): string {
  if (source.type === "package") return source.name === "" ? source.file : `${source.name}/${source.file}`;
  if (source.type === "preloaded") return source.file;
  return source.type === "builtin" ? source.id : "the global object";
}

/** Boxed, because awaiting a module that exports `then` would call it. */
export async function loadModule(
  source: Exclude<ModuleSource, { type: "preloaded" }>,
  sender: string,
): Promise<[unknown]> {
  if (source.type === "global") return [globalThis];
  if (source.type === "builtin" && !source.namespace) return [mainGlobal.process.getBuiltinModule(source.id)];
  const id = source.type === "builtin" ? source.id : locate(source, sender);
  try {
    // Under jest, only this file's own `require` gives the copy that the user's code has.
    if (!source.namespace) return [(inMainRealm ? requireFrom(id) : require)(id)];
    return [await importFrom(__filename)(source.type === "builtin" ? id : pathToFileURL(id).href)];
  } catch (cause) {
    const reason = String(isObject(cause) && "message" in cause ? cause.message : cause);
    throw new ClosureError(`A shipped function needs ${describeModule(source)}, which failed to load: ${reason}`, {
      cause,
    });
  }
}
