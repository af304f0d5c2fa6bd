// Every call blocks. A trip through the thread pool costs more than a read from the page cache,
// and one call at a time holds one descriptor at a time.
import {
  closeSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readSync,
  realpathSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeSync,
  type Stats,
} from "node:fs";
import { join } from "node:path";
import { systemCode } from "../errors";
import type { DirectoryEntry, FileStatus, FileSystem, FileWriter, SyncFileReader } from "./file-system";

const NOTHING_THERE = new Set<string | undefined>(["ENOENT", "ENOTDIR", "ENAMETOOLONG", "ELOOP"]);
const OTHER: FileStatus = { kind: "other", bytes: 0 };

function unlessMissing(look: () => Stats | undefined): Stats | undefined {
  try {
    return look();
  } catch (error) {
    if (NOTHING_THERE.has(systemCode(error))) return undefined;
    throw error;
  }
}

function stat(path: string): FileStatus | undefined {
  const stats = unlessMissing(() => statSync(path, { throwIfNoEntry: false }));
  if (stats === undefined) return unlessMissing(() => lstatSync(path, { throwIfNoEntry: false })) && OTHER;
  if (stats.isFile()) return { kind: "file", bytes: stats.size };
  return stats.isDirectory() ? { kind: "directory", bytes: 0 } : OTHER;
}

function list(directory: string): DirectoryEntry[] {
  return readdirSync(directory, { withFileTypes: true }).map((entry) => ({
    ...(stat(join(directory, entry.name)) ?? OTHER),
    name: entry.name,
    isLink: entry.isSymbolicLink(),
  }));
}

function open(path: string): SyncFileReader {
  const descriptor = openSync(path, "r");
  return {
    read: (target, position) => readSync(descriptor, target, 0, target.length, position),
    close: () => closeSync(descriptor),
  };
}

function create(path: string): FileWriter {
  const descriptor = openSync(path, "wx");
  let closed = false;
  const close = async (): Promise<void> => {
    if (closed) return;
    closed = true;
    closeSync(descriptor);
  };
  const write = async (bytes: Uint8Array): Promise<void> => {
    for (let done = 0; done < bytes.length;) done += writeSync(descriptor, bytes, done);
  };
  return { write, close, abort: close };
}

function deleteTree(path: string): void {
  // A task that has not yet heard of its cancellation may add a file while the tree is going.
  rmSync(path, { recursive: true, force: true, maxRetries: 3, retryDelay: 10 });
}

function deleteIfEmpty(path: string): void {
  try {
    rmdirSync(path);
  } catch (error) {
    const code = systemCode(error);
    if (code !== "ENOTEMPTY" && code !== "EEXIST" && !NOTHING_THERE.has(code)) throw error;
  }
}

export const localFileSystem: FileSystem = {
  stat: async (path) => stat(path),
  list: async (directory) => list(directory),
  open: async (path) => {
    const file = open(path);
    return { read: async (target, position) => file.read(target, position), close: async () => file.close() };
  },
  create: async (path) => create(path),
  delete: async (path) => deleteTree(path),
  directories: {
    make: async (path) => void mkdirSync(path, { recursive: true }),
    deleteIfEmpty: async (path) => deleteIfEmpty(path),
  },
  rename: async (from, to) => renameSync(from, to),
  realPath: async (path) => realpathSync.native(path),
  sync: { open, delete: deleteTree, deleteIfEmpty },
};
