// Lets a format read bytes that are in memory as it reads a file.
import type { FileStatus, FileSystem } from "./file-system";

export const BYTES_SCHEME = "bytes";

const files = new Map<string, Uint8Array>();
let filesMade = 0;

function statusOf(path: string): FileStatus | undefined {
  return files.has(path) ? { kind: "file", bytes: files.get(path)!.length } : undefined;
}

function readOnly(): Promise<never> {
  return Promise.reject(new Error("bytes can only be read"));
}

export const bytesFileSystem: FileSystem = {
  stat: (path) => Promise.resolve(statusOf(path)),
  list: () => Promise.resolve([]),
  open: (path) =>
    Promise.resolve({
      read(target, position) {
        const part = files.get(path)!.subarray(position, position + target.length);
        target.set(part);
        return Promise.resolve(part.length);
      },
      status: () => statusOf(path)!,
      close: () => Promise.resolve(),
    }),
  create: readOnly,
  delete: readOnly,
};

/** Gives the bytes a path for as long as `read` runs. */
export async function* withPath<T>(
  bytes: Uint8Array,
  read: (path: string) => AsyncIterable<T>,
): AsyncGenerator<T, void> {
  const path = `${BYTES_SCHEME}://input/${++filesMade}`;
  files.set(path, bytes);
  try {
    yield* read(path);
  } finally {
    files.delete(path);
  }
}
