// The receiving side of a reference: loads the module, and reads the export.
import { ClosureError } from "../closure-error";
import { sender } from "../lazy-sender";
import type { ReferenceNode } from "../plan";
import { isObject } from "../realm";
import { describeModule, loadModule } from "./load-module";
import { importPreloaded } from "./preloaded";
import { heldValue, holdLocally } from "./resolved-values";

export function loadPreloaded(file: string): Promise<[unknown]> {
  return importPreloaded(file, (path) => sender().userModuleAt(path));
}

/** Boxed, because an export may be a promise. */
export async function resolveReference(reference: ReferenceNode, senderInstallation: string): Promise<[unknown]> {
  const held = heldValue(reference);
  if (held !== undefined) return held;
  const { source } = reference;
  let [value] = await (source.type === "preloaded"
    ? loadPreloaded(source.file)
    : loadModule(source, senderInstallation));
  for (const step of reference.path) value = isObject(value) ? Reflect.get(value, step) : undefined;
  if (value === undefined) {
    throw new ClosureError(
      `A shipped function needs ${reference.path.join(".")} of ${describeModule(source)}, which is not there ` +
        `when that is freshly loaded. If your program adds it, do so in a module that the context preloads.`,
    );
  }
  holdLocally(reference, value);
  return [value];
}
