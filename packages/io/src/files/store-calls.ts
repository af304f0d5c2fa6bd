// Operations made of a few calls to any file system.
import { systemCode } from "../errors";
import type { DirectoryEntry, FileSystem, FileWriter } from "./file-system";

const CALLS_AT_ONCE = 16;
const CHUNK_BYTES = 2 ** 20;

export async function realPath(store: FileSystem, path: string): Promise<string> {
  return (await store.realPath?.(path)) ?? path;
}

export async function namesIn(store: FileSystem, directory: string): Promise<string[]> {
  return (await entriesIn(store, directory)).map(({ name }) => name);
}

/** The entries of a directory, and none if it is missing. */
export async function entriesIn(store: FileSystem, directory: string): Promise<DirectoryEntry[]> {
  try {
    return await store.list(directory);
  } catch (error) {
    if (["ENOENT", "ENOTDIR", "ENAMETOOLONG"].includes(systemCode(error) ?? "")) return [];
    throw error;
  }
}

/** The bytes of a file in order. A chunk is valid until the next one is asked for. */
export async function* chunksOf(store: FileSystem, path: string): AsyncGenerator<Buffer, void> {
  const file = await store.open(path);
  try {
    const buffer = Buffer.allocUnsafeSlow(CHUNK_BYTES);
    for (let position = 0, count; (count = await file.read(buffer, position)) > 0; position += count) {
      yield buffer.subarray(0, count);
    }
  } finally {
    await file.close();
  }
}

export async function readFile(store: FileSystem, path: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of chunksOf(store, path)) chunks.push(Buffer.from(chunk));
  return Buffer.concat(chunks);
}

/** Within a store. Where directories exist, the parent of `to` must. */
export async function copyFile(store: FileSystem, from: string, to: string): Promise<void> {
  if (store.copy !== undefined) return store.copy(from, to);
  await writeFile(store, to, async (file) => {
    for await (const chunk of chunksOf(store, from)) await file.write(chunk);
  });
}

/** Creates a file and fills it, leaving nothing open if that fails. */
export async function writeFile(
  store: FileSystem,
  path: string,
  fill?: (file: FileWriter) => Promise<void>,
): Promise<void> {
  const file = await store.create(path);
  try {
    await fill?.(file);
    await file.close();
  } catch (error) {
    await file.abort().catch(() => {});
    throw error;
  }
}

/** Calls `act` for several items at a time. After a failure it starts no more, and rejects once none is running. */
export async function forEachConcurrently<T>(items: readonly T[], act: (item: T) => Promise<void>): Promise<void> {
  const queue = (function* () {
    yield* items;
  })();
  const lanes = Array.from({ length: CALLS_AT_ONCE }, async () => {
    for (const item of queue) await act(item);
  });
  await Promise.allSettled(lanes);
  await Promise.all(lanes);
}
