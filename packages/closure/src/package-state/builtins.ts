// Members that a package adds to built-in objects when it is imported, as polyfills do.
import { provenanceOf } from "../capture/provenance";
import { descriptorOf, isNativeSource, sourceOf } from "../realm";

const CLASSES = [Object, Array, String, Number, BigInt, Date, RegExp, Map, Set, Promise, Function];
const HOLDERS: object[] = [...CLASSES, ...CLASSES.map(({ prototype }) => prototype as object), Reflect, Math, JSON];

function patchAt(holder: object, name: string): object | undefined {
  const descriptor = descriptorOf(holder, name);
  const code: unknown = descriptor?.get ?? descriptor?.value;
  return typeof code === "function" && !isNativeSource(sourceOf(code)) ? code : undefined;
}

/** The roots of the packages that put a member of this name on a built-in. */
export function patchersOf(name: string): string[] {
  return HOLDERS.flatMap((holder) => {
    const patch = patchAt(holder, name);
    const provenance = patch && provenanceOf(patch);
    return provenance?.author === "package" ? provenance.root! : [];
  });
}

export function patchedNames(): string[] {
  return HOLDERS.flatMap((holder) => Object.getOwnPropertyNames(holder).filter((name) => patchAt(holder, name)));
}
