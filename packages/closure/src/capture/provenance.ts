// Whose code a function is: the user's, a package's, Node's, or native.
import type { Debugger } from "node:inspector";
import { internalsOf } from "../inspect/internals";
import { type Script, scriptOf } from "../inspect/scripts";
import { installedRootOf } from "../modules/packages";
import { isNativeSource, sourceOf } from "../realm";

export type Provenance =
  | { author: "native" }
  | { author: "node" }
  | { author: "user" | "package"; root: string | undefined; script: Script; location: Debugger.Location };

const provenances = new WeakMap<object, Provenance>();
const roots = new WeakMap<Script, string | undefined>();

function provenanceAt(location: Debugger.Location | undefined, source: string): Provenance {
  if (location === undefined) return { author: "native" };
  const script = scriptOf(location, source);
  if (script.name.startsWith("node:")) return { author: "node" };
  if (!roots.has(script)) roots.set(script, script.isFile ? installedRootOf(script.name) : undefined);
  const root = roots.get(script);
  return { author: root === undefined ? "user" : "package", root, script, location };
}

export function provenanceOf(
  fn: object,
  locate = (): Debugger.Location | undefined => internalsOf(fn).location,
): Provenance {
  let provenance = provenances.get(fn);
  if (provenance === undefined) {
    const source = sourceOf(fn);
    provenance = provenanceAt(isNativeSource(source) ? undefined : locate(), source);
    provenances.set(fn, provenance);
  }
  return provenance;
}
