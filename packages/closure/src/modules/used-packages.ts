// For machines that have nothing installed: which packages shipped functions use, and where copies of them go.
import { join } from "node:path";
import { mainGlobal } from "../realm";
import { findPackage } from "./packages";

export interface UsedPackage {
  /** Its real folder. */
  readonly root: string;
  /** The name by which a function's own `require` or `import()` asks for it, if one does. */
  readonly specifier?: string;
}

/** It only grows, so a reader can remember how far it got. */
export const usedPackages: UsedPackage[] = [];

const noted = new Set<string>();
/** Any call on a literal that could name a package, since bundlers and loaders rename `require` and `import`. */
const SPECIFIER = /\(\s*["'`]((?:@[\w.~-]+\/)?\w[\w.~-]*)[/"'`]/g;
let mirror: string | undefined;

export function notePackage(root: string, specifier?: string): void {
  if (noted.has(`${root}\0${specifier}`)) return;
  noted.add(`${root}\0${specifier}`);
  usedPackages.push({ root, specifier });
}

/** The installed packages that code in this folder may load by name. */
export function packagesNamedIn(code: string, folder: string): Required<UsedPackage>[] {
  return [...code.matchAll(SPECIFIER)].flatMap(([, specifier]) => {
    const root = findPackage(specifier, folder);
    return root === undefined ? [] : { root, specifier };
  });
}

/** The folder, inside a mirror, that holds a sender's package beside links to its dependencies. */
export function modulesFolderIn(directory: string, senderRoot: string): string {
  // A class that one executor defined names the package by its place in that executor's mirror.
  const key = /[\\/](package-[\da-f]{16})[\\/]/.exec(senderRoot)?.[1];
  const { createHash } = mainGlobal.process.getBuiltinModule("node:crypto");
  return join(
    directory,
    key ?? `package-${createHash("sha256").update(senderRoot).digest("hex").slice(0, 16)}`,
    "node_modules",
  );
}

/** Makes this process look for senders' packages among the copies in `directory`. */
export function useMirror(directory: string): void {
  mirror = directory;
}

export function mirroredRoot(senderRoot: string, name: string): string | undefined {
  return mirror === undefined ? undefined : join(modulesFolderIn(mirror, senderRoot), name);
}
