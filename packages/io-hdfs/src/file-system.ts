import {
  childPath,
  partsOfUri,
  ResumingReader,
  type DirectoryEntry,
  type FileBlock,
  type FileReader,
  type FileStatus,
  type FileSystem,
  type FileWriter,
} from "@rddjs/io/internal";
import { beginRead, beginWrite } from "./data-nodes";
import { ask, HdfsFailure } from "./web-hdfs";

interface Status {
  readonly pathSuffix: string;
  readonly type: string;
  readonly length: number;
  readonly blockSize: number;
  readonly modificationTime: number;
  readonly fileId?: number;
}

interface Listing {
  readonly DirectoryListing: {
    readonly partialListing: { FileStatuses: { FileStatus: Status[] } };
    readonly remainingEntries: number;
  };
}

interface Locations {
  readonly BlockLocations: { readonly BlockLocation: { offset: number; length: number; hosts: string[] }[] };
}

/** The authorities whose servers do not know GETFILEBLOCKLOCATIONS. */
const withoutLocations = new Set<string>();

function statusOf({ type, length, blockSize, fileId: id = 0, modificationTime: modifiedAt }: Status): FileStatus {
  if (type !== "FILE") return { kind: type === "DIRECTORY" ? "directory" : "other", bytes: 0 };
  const version = `${id}-${length}-${modifiedAt}`;
  return { kind: "file", bytes: length, blockBytes: blockSize, version, inode: { id, modifiedAt } };
}

/** Gives undefined for these refusals. */
function unless(...exceptions: string[]): (error: unknown) => undefined {
  return (error) => {
    if (!(error instanceof HdfsFailure && exceptions.includes(error.exception))) throw error;
  };
}

async function existing(uri: string): Promise<FileStatus> {
  return statusOf((await ask<{ FileStatus: Status }>("GET", uri, "GETFILESTATUS")).FileStatus);
}

function stat(uri: string): Promise<FileStatus | undefined> {
  return existing(uri).catch(unless("FileNotFoundException"));
}

async function list(uri: string): Promise<DirectoryEntry[]> {
  const entries: DirectoryEntry[] = [];
  for (let remaining = 1; remaining > 0;) {
    // The parameter is ignored unless it is in lower case.
    const { DirectoryListing: page } = await ask<Listing>("GET", uri, "LISTSTATUS_BATCH", {
      startafter: entries.at(-1)?.name ?? "",
    });
    for (const status of page.partialListing.FileStatuses.FileStatus)
      entries.push({ name: status.pathSuffix, ...statusOf(status) });
    remaining = page.remainingEntries;
  }
  return entries;
}

async function open(uri: string): Promise<FileReader> {
  // A read from the very end is an error, so the size must be known.
  const { bytes: size } = await existing(uri);
  return new ResumingReader(async (offset, wanted) => {
    if (offset >= size) return undefined;
    const body = await beginRead(uri, { offset, length: Math.min(wanted, size - offset) });
    return { body, status: () => existing(uri) };
  });
}

async function create(uri: string, { sync = false } = {}): Promise<FileWriter> {
  const flags = sync ? { createflag: "create,sync_block" } : undefined;
  const { request, response } = await beginWrite(uri, { overwrite: false, createparent: false, ...flags });
  // A refusal can come at any time, and ends whichever write is waiting.
  let interrupt: ((error: unknown) => void) | undefined;
  let failure: { error: unknown } | undefined;
  response.catch((error: unknown) => {
    failure = { error };
    interrupt?.(error);
  });
  return {
    write: (bytes) =>
      new Promise((resolve, reject) => {
        if (failure !== undefined) throw failure.error;
        interrupt = reject;
        request.write(bytes, (error) => (error ? reject(error) : resolve()));
      }),
    async close(): Promise<void> {
      request.end();
      (await response).resume();
    },
    abort: () => Promise.resolve(void request.destroy()),
  };
}

/** Locations only guide the scheduler, so a server that cannot give them is no obstacle. */
async function blocks(uri: string): Promise<FileBlock[]> {
  const { authority } = partsOfUri(uri);
  if (withoutLocations.has(authority)) return [];
  try {
    const { BlockLocations } = await ask<Partial<Locations>>("GET", uri, "GETFILEBLOCKLOCATIONS");
    const located = BlockLocations?.BlockLocation ?? [];
    return located.map(({ offset, length, hosts }) => ({ start: offset, bytes: length, hosts }));
  } catch (error) {
    if (!(error instanceof HdfsFailure && [400, 405, 501].includes(error.status))) throw error;
    withoutLocations.add(authority);
    return [];
  }
}

/** Without options, a rename fails in silence, or moves the source into a directory that is in its way. */
function tryRename(from: string, to: string): Promise<{ boolean: boolean } | undefined> {
  return ask("PUT", from, "RENAME", { destination: partsOfUri(to).path, renameoptions: "NONE" });
}

async function rename(from: string, to: string): Promise<void> {
  const answer = await tryRename(from, to);
  // HttpFS ignores the options, and is known by its answering with a boolean.
  if (answer === undefined) return;
  const nested = childPath(to, from.slice(from.lastIndexOf("/") + 1));
  const isNested =
    answer.boolean && (await stat(to))?.kind === "directory" && (await stat(nested))?.kind === "directory";
  if (answer.boolean && !isNested) return;
  if (isNested) await tryRename(nested, from);
  await existing(from);
  throw new Error(`HDFS did not rename "${from}": "${to}" already exists, or its parent does not`);
}

export const fileSystem: FileSystem = {
  stat,
  list,
  open,
  create,
  blocks,
  delete: (uri) => ask("DELETE", uri, "DELETE", { recursive: true }),
  rename,
  directories: {
    make: (uri) => ask("PUT", uri, "MKDIRS"),
    deleteIfEmpty: (uri) =>
      ask<void>("DELETE", uri, "DELETE", { recursive: false }).catch(unless("PathIsNotEmptyDirectoryException")),
  },
};
