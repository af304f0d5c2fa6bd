import { RDDError } from "@rddjs/codec/internal";
import type { FileSystem } from "./file-system";
import { localFileSystem } from "./local-file-system";

const byScheme = new Map<string, FileSystem>();

/** The "s3" of "s3://bucket/key"; `undefined` for a plain path. */
export function schemeOf(path: string): string | undefined {
  return /^([a-z][a-z\d+.-]+):\/\//i.exec(path)?.[1]?.toLowerCase();
}

/** Makes `scheme://` paths work in this process. */
export function registerFileSystem(scheme: string, fileSystem: FileSystem): void {
  byScheme.set(scheme, fileSystem);
}

export function fileSystemFor(path: string): FileSystem {
  const scheme = schemeOf(path);
  const fileSystem = scheme === undefined ? localFileSystem : byScheme.get(scheme);
  if (fileSystem !== undefined) return fileSystem;
  // The rest of a URI can hold a password.
  throw new RDDError("INVALID_ARGUMENT", `${scheme}:// paths are not supported. Use a local path or a file: URI.`);
}
