import { RDDError } from "@rddjs/codec/internal";
import { loadOptional } from "../optional-package";
import type { FileSystem } from "./file-system";
import { localFileSystem } from "./local-file-system";

const PACKAGES = new Map([
  ["s3", "@rddjs/io-s3"],
  ["s3a", "@rddjs/io-s3"],
  ["hdfs", "@rddjs/io-hdfs"],
  ["webhdfs", "@rddjs/io-hdfs"],
]);

const byScheme = new Map<string, FileSystem>();

/** The "s3" of "s3://bucket/key"; `undefined` for a plain path. */
export function schemeOf(path: string): string | undefined {
  return /^([a-z][a-z\d+.-]+):\/\//i.exec(path)?.[1]?.toLowerCase();
}

/** The "bucket" and the "/key" of "s3://bucket/key". Neither is decoded: "%", "?" and "#" are part of a name. */
export function partsOfUri(uri: string): { authority: string; path: string } {
  const [, authority, path] = /^[^/]*\/\/([^/]*)(.*)$/s.exec(uri) as string[];
  return { authority, path: path || "/" };
}

/** Makes `scheme://` paths work in this process. */
export function registerFileSystem(scheme: string, fileSystem: FileSystem): void {
  byScheme.set(scheme, fileSystem);
}

/** No error here shows more of a URI than its scheme, since the rest can hold a password. */
export function fileSystemFor(path: string): FileSystem {
  const scheme = schemeOf(path);
  if (scheme === undefined) return localFileSystem;
  const name = PACKAGES.get(scheme);
  // A secret key may itself hold slashes.
  if (name !== undefined && /^[^/]*\/\/([^/]*@|\w+:(?!\d+(\/|$)).*@)/.test(path)) {
    throw new RDDError(
      "INVALID_ARGUMENT",
      `${scheme}:// paths may not hold credentials. The README of ${name} says where they go.`,
    );
  }
  if (name !== undefined && !byScheme.has(scheme)) {
    byScheme.set(
      scheme,
      loadOptional<{ fileSystem: FileSystem }>({ name, neededBy: `An ${scheme}:// path` }).fileSystem,
    );
  }
  const fileSystem = byScheme.get(scheme);
  if (fileSystem !== undefined) return fileSystem;
  const supported = ["file", ...PACKAGES.keys()].join(", ");
  throw new RDDError(
    "INVALID_ARGUMENT",
    `${scheme}:// paths are not supported. Use a local path, or a URI of ${supported}.`,
  );
}
