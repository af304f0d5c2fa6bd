/** Every module that a context of this process preloads, and those that they import. */
export const preloadedFiles = new Set<string>();

const originals = new Map<string, string>();

export function noteCopy(path: string, original: string): void {
  originals.set(path, original);
  preloadedFiles.add(original);
}

/** The driver's path of a module that this process may have loaded from a compiled copy. */
export function originalOf(path: string): string {
  return originals.get(path) ?? path;
}
