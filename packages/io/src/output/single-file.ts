// Writes rows as one file, outside any job. A reader sees the old file or the new one, never a part of either.
import { preview, RDDError } from "@rddjs/codec/internal";
import { codecNameOf, extensionOf } from "../compression/codecs";
import { invalidArgument, unwritable } from "../errors";
import { childPath, parentPath } from "../files/paths";
import { fileSystemFor, schemeOf } from "../files/schemes";
import type { SinkSpec } from "../format-spec";
import { outputFormatOf } from "../format-table";
import { writeChunks } from "../sink";
import { uniqueId } from "./hidden-paths";
import { canRename, type RenamingStore } from "./publish-by-rename";

const BATCH_ROWS = 1024;

async function* batchesOf(rows: Iterable<unknown> | AsyncIterable<unknown>): AsyncGenerator<unknown[], void> {
  // `for await` over a plain iterable would take a promise for each row.
  const batch: unknown[] = [];
  if (Symbol.iterator in rows) {
    for (const row of rows) if (batch.push(row) === BATCH_ROWS) yield batch.splice(0);
  } else {
    for await (const row of rows) if (batch.push(row) === BATCH_ROWS) yield batch.splice(0);
  }
  if (batch.length > 0) yield batch;
}

/** Readers know the compression by the file's extension, so the two must agree. */
function compressionFor(operation: string, { path, compression }: SinkSpec): SinkSpec["compression"] {
  const named = codecNameOf(path);
  if (named === "bzip2")
    throw invalidArgument(operation, 'bzip2 can be read but not written. End the path with ".gz" or ".zst"');
  if (compression === undefined || compression === named) return named;
  throw invalidArgument(operation, `the path of a ${compression} file must end with "${extensionOf(compression)}"`);
}

async function replace(store: RenamingStore, staged: string, path: string, exists: boolean): Promise<void> {
  await store.flush?.(staged);
  // Only a local rename takes the place of what is there.
  if (!exists || schemeOf(path) === undefined) return store.rename(staged, path);
  await store.rename(path, `${staged}.old`);
  await store.rename(staged, path);
  await store.delete(`${staged}.old`);
}

export async function writeSingleFile(
  operation: string,
  given: SinkSpec,
  rows: Iterable<unknown> | AsyncIterable<unknown>,
): Promise<void> {
  if (typeof rows !== "object" || rows === null || !(Symbol.iterator in rows || Symbol.asyncIterator in rows)) {
    throw invalidArgument(operation, `the rows must be an array or another iterable, not ${preview(rows)}`);
  }
  const spec = { ...given, compression: compressionFor(operation, given) };
  const { path } = spec;
  const store = fileSystemFor(path);
  const fail = (error: unknown): never => {
    throw unwritable(path, error);
  };
  const status = await store.stat(path).catch(fail);
  if (status !== undefined && (!spec.overwrite || status.kind !== "file")) {
    const remedy = status.kind === "file" ? ", or pass { overwrite: true } to replace it" : ", since it is not a file";
    throw new RDDError("OUTPUT_EXISTS", `The output "${path}" already exists. Write to another path${remedy}.`);
  }
  await store.directories?.make(parentPath(path)).catch(fail);
  const task = { partitionId: 0, partitionCount: 1, taskId: 0, signal: new AbortController().signal };
  const chunks = outputFormatOf(spec).encode(batchesOf(rows), task, spec);
  const options = { output: path, sync: status !== undefined, signal: task.signal };
  // A store that cannot rename shows an object only once it is closed.
  if (!canRename(store)) return void (await writeChunks(path, chunks, options));
  const staged = childPath(parentPath(path), `.${uniqueId()}.tmp`);
  try {
    await writeChunks(staged, chunks, options);
    await replace(store, staged, path, status !== undefined).catch(fail);
  } finally {
    await store.delete(staged).catch(() => {});
  }
}
