// The receiving side of a reference: finds the package on this machine, and loads the export.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ClosureError } from "../closure-error";
import type { ModuleSource, PackageFile, ReferenceNode } from "../plan";
import { inMainRealm, isObject, mainGlobal } from "../realm";
import { importFrom, requireFrom } from "./facilities";
import { copiesOf, manifestAt, projectFolders } from "./packages";
import { mirroredRoot } from "./used-packages";

/** Two processes with the same one see the same files. */
export const installation = __dirname;

const values = new Map<string, unknown>();
const foundRoots = new Map<string, string>();

function keyOf({ source, path }: ReferenceNode): string {
  return JSON.stringify([source, path]);
}

/** A shipment that is loaded where it was captured gets the very value, whatever loader brought it in. */
export function holdLocally(reference: ReferenceNode, value: unknown): void {
  values.set(keyOf(reference), value);
}

function search({ name, version, root }: PackageFile): string {
  let other: string | undefined;
  for (const copy of copiesOf(name, [...projectFolders(), installation], () => true)) {
    if ((manifestAt(copy)?.version ?? "") === version) return copy;
    other ??= manifestAt(copy)?.version;
  }
  if (manifestAt(root)?.name === name && (manifestAt(root)?.version ?? "") === version) return root;
  throw new ClosureError(
    `A shipped function needs ${name}@${version}, but ${other ? `only version ${other}` : "no such package"} is ` +
      `installed under ${process.cwd()}. Install the same packages wherever functions run.`,
  );
}

/** The path of a sender's file on this machine. */
export function locate(target: PackageFile, senderInstallation: string): string {
  if (senderInstallation === installation && existsSync(target.root)) return join(target.root, target.file);
  if (target.name === "") return join(process.cwd(), target.file);
  const mirrored = mirroredRoot(target.root, target.name);
  if (mirrored !== undefined && existsSync(mirrored)) return join(mirrored, target.file);
  const key = `${target.name}@${target.version}`;
  if (!foundRoots.has(key)) foundRoots.set(key, search(target));
  return join(foundRoots.get(key)!, target.file);
}

function describe(source: ModuleSource): string {
  if (source.type === "package") return source.name === "" ? source.file : `${source.name}/${source.file}`;
  return source.type === "builtin" ? source.id : "the global object";
}

/** Boxed, because awaiting a module that exports `then` would call it. */
async function loadModule(source: ModuleSource, sender: string): Promise<[unknown]> {
  if (source.type === "global") return [globalThis];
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
        `when that is freshly loaded. If your program adds it, do so inside the function or with perExecutor.`,
    );
  }
  values.set(key, value);
  return [value];
}
