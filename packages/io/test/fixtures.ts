import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import type { FileSystem } from "../src/files/file-system";
import { localFileSystem as local } from "../src/files/local-file-system";
import { planSplits, readSplit, registerFileSystem, textSource, type TextFileOptions } from "../src/internal";

export const task = { signal: new AbortController().signal, addInputBytes() {} };

/** A directory that holds the given files until the test ends. */
export function directoryWith(files: Record<string, string | Uint8Array> = {}) {
  const directory = realpathSync(mkdtempSync(join(tmpdir(), "rddjs-io-")));
  onTestFinished(() => rmSync(directory, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(directory, name)), { recursive: true });
    writeFileSync(join(directory, name), content);
  }
  return directory;
}

export const fileWith = (content: string | Uint8Array, name = "in.txt") =>
  join(directoryWith({ [name]: content }), name);

export async function partitionsOf(paths: string | string[], options?: number | TextFileOptions) {
  const spec = structuredClone(textSource(paths, options));
  const partitions = [];
  for (const split of structuredClone(await planSplits(spec, 1))) {
    const batches = [];
    for await (const batch of readSplit(spec, split, task)) batches.push(batch);
    partitions.push(batches.flat());
  }
  return partitions;
}

export const linesOf = async (paths: string | string[], options?: number | TextFileOptions) =>
  (await partitionsOf(paths, options)).flat();

/** Serves the local disk under a scheme, with no rename, no blocking calls and reads of at most 1,000 bytes. */
export function mountRemote(scheme: string, overrides: (base: FileSystem) => Partial<FileSystem> = () => ({})) {
  const prefix = `${scheme}://host`;
  const onDisk = (uri: string) => uri.slice(prefix.length);
  const base: FileSystem = {
    stat: (uri) => local.stat(onDisk(uri)),
    list: (uri) => local.list(onDisk(uri)),
    async delete(uri) {
      await local.delete(onDisk(uri));
      // As in an object store, a directory goes with its last file.
      if (dirname(uri).endsWith("-lease")) await local.directories!.deleteIfEmpty(dirname(onDisk(uri)));
    },
    async open(uri) {
      const file = await local.open(onDisk(uri));
      return {
        read: (target, position) => file.read(target.subarray(0, 1000), position),
        status: () => file.status(),
        close: () => file.close(),
      };
    },
    create(uri) {
      mkdirSync(dirname(onDisk(uri)), { recursive: true });
      return local.create(onDisk(uri));
    },
  };
  registerFileSystem(scheme, { ...base, ...overrides(base) });
  return prefix;
}
