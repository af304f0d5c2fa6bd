import {
  partsOfUri,
  ResumingReader,
  type DirectoryEntry,
  type FileBlock,
  type FileReader,
  type FileStatus,
  type FileSystem,
  type FileWriter,
} from "@rddjs/io/internal";
import { ask, begin, HdfsFailure, locate, send } from "./web-hdfs";

interface Status {
  readonly pathSuffix: string;
  readonly type: string;
  readonly length: number;
  readonly blockSize: number;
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

function statusOf({ type, length, blockSize }: Status): FileStatus {
  if (type === "FILE") return { kind: "file", bytes: length, blockBytes: blockSize };
  return { kind: type === "DIRECTORY" ? "directory" : "other", bytes: 0 };
}

/** Gives undefined for these refusals. */
function unless(...exceptions: string[]): (error: unknown) => undefined {
  return (error) => {
    if (!(error instanceof HdfsFailure && exceptions.includes(error.exception))) throw error;
  };
}

async function stat(uri: string): Promise<FileStatus | undefined> {
  const found = await ask<{ FileStatus: Status }>("GET", uri, "GETFILESTATUS").catch(unless("FileNotFoundException"));
  return found && statusOf(found.FileStatus);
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
  const { length: size } = (await ask<{ FileStatus: Status }>("GET", uri, "GETFILESTATUS")).FileStatus;
  return new ResumingReader(async (offset, wanted) =>
    offset >= size
      ? undefined
      : send("GET", await locate("GET", uri, "OPEN", { offset, length: Math.min(wanted, size - offset) })),
  );
}

async function create(uri: string): Promise<FileWriter> {
  const { request, response } = begin(
    "PUT",
    await locate("PUT", uri, "CREATE", { overwrite: false, createparent: false }),
  );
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

async function blocks(uri: string): Promise<FileBlock[]> {
  const { BlockLocations } = await ask<Locations>("GET", uri, "GETFILEBLOCKLOCATIONS");
  return BlockLocations.BlockLocation.map(({ offset, length, hosts }) => ({ start: offset, bytes: length, hosts }));
}

export const fileSystem: FileSystem = {
  stat,
  list,
  open,
  create,
  blocks,
  delete: (uri) => ask("DELETE", uri, "DELETE", { recursive: true }),
  // Without options, a rename fails in silence, or moves the source into a directory that is in its way.
  rename: (from, to) => ask("PUT", from, "RENAME", { destination: partsOfUri(to).path, renameoptions: "NONE" }),
  directories: {
    make: (uri) => ask("PUT", uri, "MKDIRS"),
    deleteIfEmpty: (uri) =>
      ask<void>("DELETE", uri, "DELETE", { recursive: false }).catch(unless("PathIsNotEmptyDirectoryException")),
  },
};
