// Every call blocks. A trip through the thread pool costs more than a read from the page cache,
// and one call at a time holds one descriptor at a time.
import {
  closeSync,
  fstatSync,
  fsync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readlinkSync,
  readSync,
  realpathSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeSync,
  type Stats,
} from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { promisify } from "node:util";
import { systemCode } from "../errors";
import type { DirectoryEntry, FileStatus, FileSystem, FileWriter, SyncFileReader } from "./file-system";

const NOTHING_THERE = new Set<string | undefined>(["ENOENT", "ENOTDIR", "ENAMETOOLONG", "ELOOP"]);
/** How file systems that have no such call answer fsync. */
const CANNOT_SYNC = new Set<string | undefined>(["EINVAL", "ENOTSUP", "ENOSYS"]);
/** Some mounts renumber their directories all the time. */
const LIST_ATTEMPTS = 3;
const OTHER: FileStatus = { kind: "other", bytes: 0 };

function unlessMissing(look: () => Stats | undefined): Stats | undefined {
  try {
    return look();
  } catch (error) {
    if (NOTHING_THERE.has(systemCode(error))) return undefined;
    throw error;
  }
}

function statusOf(stats: Stats): FileStatus {
  if (!stats.isFile()) return stats.isDirectory() ? { kind: "directory", bytes: 0 } : OTHER;
  const { ino: id, size: bytes, mtimeMs: modifiedAt, ctimeMs: changedAt, birthtimeMs: createdAt } = stats;
  const version = `${id}-${bytes}-${modifiedAt}-${changedAt}`;
  return { kind: "file", bytes, version, inode: { id, modifiedAt, changedAt, createdAt } };
}

function stat(path: string): FileStatus | undefined {
  const stats = unlessMissing(() => statSync(path, { throwIfNoEntry: false }));
  if (stats === undefined) return unlessMissing(() => lstatSync(path, { throwIfNoEntry: false })) && OTHER;
  return statusOf(stats);
}

function entriesOf(directory: string): DirectoryEntry[] {
  return readdirSync(directory, { withFileTypes: true }).map((entry) => ({
    ...(stat(join(directory, entry.name)) ?? OTHER),
    name: entry.name,
    isLink: entry.isSymbolicLink(),
  }));
}

/** An overwrite in between would pair the names of the old output with the files of the new. */
function list(directory: string): DirectoryEntry[] {
  for (let attempt = 1; ; attempt++) {
    const { ino } = statSync(directory);
    const entries = entriesOf(directory);
    if (attempt === LIST_ATTEMPTS || statSync(directory).ino === ino) return entries;
  }
}

function open(path: string): SyncFileReader {
  const descriptor = openSync(path, "r");
  return {
    read: (target, position) => readSync(descriptor, target, 0, target.length, position),
    status: () => statusOf(fstatSync(descriptor)),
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

/** Node's recursive mkdir never returns where a file system answers ENOENT to every name, as /proc does. */
function makeDirectory(path: string, makesParents = true): void {
  try {
    mkdirSync(path);
  } catch (error) {
    if (stat(path)?.kind === "directory") return;
    if (systemCode(error) !== "ENOENT" || !makesParents || dirname(path) === path) throw error;
    makeDirectory(dirname(path));
    makeDirectory(path, false);
  }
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

/** The one call that does not block: it can take seconds, and several at once share a commit of the journal. */
async function flush(path: string): Promise<void> {
  // Windows syncs only what is open for writing, and no directory.
  const isWindows = process.platform === "win32";
  if (isWindows && stat(path)?.kind === "directory") return;
  const descriptor = openSync(path, isWindows ? "r+" : "r");
  try {
    await promisify(fsync)(descriptor);
  } catch (error) {
    if (!CANNOT_SYNC.has(systemCode(error))) throw error;
  } finally {
    closeSync(descriptor);
  }
}

/** A broken link gives the path that it points to. */
function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch (error) {
    if (systemCode(error) !== "ENOENT") throw error;
    const parent = realpathSync.native(dirname(path));
    const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
    return isLink ? realPath(resolve(parent, readlinkSync(path))) : join(parent, basename(path));
  }
}

export const localFileSystem: FileSystem = {
  stat: async (path) => stat(path),
  list: async (directory) => list(directory),
  open: async (path) => {
    const file = open(path);
    return {
      read: async (target, position) => file.read(target, position),
      status: () => file.status(),
      close: async () => file.close(),
    };
  },
  create: async (path) => create(path),
  delete: async (path) => deleteTree(path),
  directories: {
    make: async (path) => makeDirectory(path),
    deleteIfEmpty: async (path) => deleteIfEmpty(path),
  },
  rename: async (from, to) => renameSync(from, to),
  realPath: async (path) => realPath(path),
  flush,
  sync: { stat, open, delete: deleteTree, deleteIfEmpty },
};
