// Operations made of a few calls to any file system.
import { systemCode } from "../errors";
import type { FileSystem, FileWriter } from "./file-system";

const CALLS_AT_ONCE = 16;

export async function realPath(store: FileSystem, path: string): Promise<string> {
  return (await store.realPath?.(path)) ?? path;
}

/** The names in a directory, and none if it is missing. */
export async function namesIn(store: FileSystem, directory: string): Promise<string[]> {
  try {
    return (await store.list(directory)).map(({ name }) => name);
  } catch (error) {
    if (["ENOENT", "ENOTDIR", "ENAMETOOLONG"].includes(systemCode(error) ?? "")) return [];
    throw error;
  }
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
