import { RDDError } from "@rddjs/codec/internal";
import { loadOptional } from "../optional-package";
import { BYTES_SCHEME, bytesFileSystem } from "./bytes-file-system";
import type { FileSystem } from "./file-system";
import { localFileSystem } from "./local-file-system";

const PACKAGES = new Map([
  ["s3", "@rddjs/io-s3"],
  ["s3a", "@rddjs/io-s3"],
  ["hdfs", "@rddjs/io-hdfs"],
  ["webhdfs", "@rddjs/io-hdfs"],
]);

const byScheme = new Map<string, FileSystem>([[BYTES_SCHEME, bytesFileSystem]]);
/** How many contexts use each scheme that the program added. */
const mounts = new Map<string, number>();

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

function checkMount(scheme: string, fileSystem: FileSystem): void {
  const refuse = (problem: string): never => {
    throw new RDDError("INVALID_ARGUMENT", `RDDContext: in fileSystems, "${scheme}" ${problem}.`);
  };
  if (schemeOf(`${scheme}://`) !== scheme)
    refuse('is no URI scheme. Use two or more lower-case letters, without "://"');
  if (PACKAGES.has(scheme) || ["file", "http", "https", BYTES_SCHEME].includes(scheme))
    refuse("is built in. Choose another scheme");
  const methods = ["stat", "list", "open", "create", "delete"] as const;
  const missing = methods.find((name) => typeof fileSystem?.[name] !== "function");
  if (missing !== undefined) refuse(`has no method ${missing}, so it is not a FileSystem`);
  if (mounts.get(scheme) && byScheme.get(scheme) !== fileSystem) {
    refuse("names another file system in a context that is still running. Stop that first, or choose another scheme");
  }
}

/** Adds the schemes of a context to this process, and returns the way to remove them. */
export function mountFileSystems(fileSystems: Readonly<Record<string, FileSystem>>): () => void {
  const entries = Object.entries(fileSystems);
  for (const [scheme, fileSystem] of entries) checkMount(scheme, fileSystem);
  for (const [scheme, fileSystem] of entries) {
    mounts.set(scheme, (mounts.get(scheme) ?? 0) + 1);
    registerFileSystem(scheme, fileSystem);
  }
  return () => {
    for (const [scheme] of entries.splice(0)) {
      mounts.set(scheme, mounts.get(scheme)! - 1);
      if (mounts.get(scheme) === 0) byScheme.delete(scheme);
    }
  };
}

/** For an executor, which keeps the first copy that it is sent, with whatever connections that has opened. */
export function adoptFileSystems(fileSystems: Readonly<Record<string, FileSystem>>): void {
  for (const [scheme, fileSystem] of Object.entries(fileSystems))
    if (!byScheme.has(scheme)) byScheme.set(scheme, fileSystem);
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
  const supported = ["file", ...PACKAGES.keys(), "http", "https"].join(", ");
  throw new RDDError(
    "INVALID_ARGUMENT",
    `${scheme}:// paths are not supported. Use a local path, a URI of ${supported}, or add the scheme with the context option fileSystems.`,
  );
}
