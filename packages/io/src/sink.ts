import { unwritable } from "./errors";
import type { WriteTask } from "./file-format";
import { childPath, partName } from "./files/paths";
import { fileSystemFor } from "./files/schemes";
import type { SinkSpec } from "./format-spec";
import { outputFormatOf } from "./format-table";
import { uniqueId } from "./output/hidden-paths";

/** Where and how the tasks of one save write. */
export interface SaveTarget {
  readonly spec: SinkSpec;
  readonly stagingDirectory: string;
  /** Whether there was an earlier output when the save began. */
  readonly replace: boolean;
}

/** What one attempt wrote. */
export interface Receipt {
  /** The file's name in the output, the same for every attempt at a partition. */
  readonly name: string;
  readonly stagedName: string;
  readonly bytes: number;
}

/** Writes one attempt's file, or nothing if it fails. An error from `batches` passes through unchanged. */
export async function writePartition(
  { spec, stagingDirectory, replace }: SaveTarget,
  batches: AsyncIterable<unknown[]>,
  task: WriteTask,
): Promise<Receipt> {
  const format = outputFormatOf(spec);
  const [part, extension] = [partName(task.partitionId), format.extension?.(spec) ?? ""];
  const name = part + extension;
  const stagedName = `${part}.${task.taskId}-${uniqueId()}${extension}`;
  const path = childPath(stagingDirectory, stagedName);
  try {
    const options = { output: spec.path, sync: replace, signal: task.signal };
    return { name, stagedName, bytes: await writeChunks(path, format.encode(batches, task, spec), options) };
  } catch (error) {
    // The driver deletes whatever this cannot.
    await fileSystemFor(path)
      .delete(path)
      .catch(() => {});
    throw error;
  }
}

/** Writes a whole file and returns its size, or aborts the writer. Errors of the store name `output`. */
export async function writeChunks(
  path: string,
  chunks: AsyncIterable<Uint8Array>,
  { output, sync, signal }: { output: string; sync: boolean; signal: AbortSignal },
): Promise<number> {
  const fail = (error: unknown): never => {
    throw unwritable(output, error);
  };
  const store = fileSystemFor(path);
  const file = await store.create(path, { sync }).catch(fail);
  let bytes = 0;
  try {
    for await (const chunk of chunks) {
      signal.throwIfAborted();
      await file.write(chunk).catch(fail);
      bytes += chunk.length;
    }
    signal.throwIfAborted();
    await file.close().catch(fail);
  } catch (error) {
    await file.abort().catch(() => {});
    throw error;
  }
  return bytes;
}
