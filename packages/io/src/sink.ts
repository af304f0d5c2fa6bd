import { unwritable } from "./errors";
import { childPath, partName } from "./files/paths";
import { fileSystemFor } from "./files/schemes";
import { encodeObjects, type ObjectSinkSpec } from "./object/object-sink";
import { uniqueId } from "./output/staging";
import { encodeLines, type TextSinkSpec } from "./text/text-sink";

/** Where to save and how, as plain data. Each format is one case. */
export type SinkSpec = TextSinkSpec | ObjectSinkSpec;

/** Where and how the tasks of one save write. */
export interface SaveTarget {
  readonly spec: SinkSpec;
  readonly stagingDirectory: string;
}

/** What one attempt wrote. */
export interface Receipt {
  /** The file's name in the output, the same for every attempt at a partition. */
  readonly name: string;
  readonly stagedName: string;
  readonly bytes: number;
}

export interface WriteTask {
  readonly partitionId: number;
  readonly partitionCount: number;
  readonly taskId: number;
  readonly signal: AbortSignal;
}

function encode(spec: SinkSpec, batches: AsyncIterable<unknown[]>, task: WriteTask): AsyncIterable<Uint8Array> {
  switch (spec.format) {
    case "text":
      return encodeLines(batches);
    case "object":
      return encodeObjects(spec, batches, task.partitionCount);
  }
}

/** Writes one attempt's file, or nothing if it fails. An error from `batches` passes through unchanged. */
export async function writePartition(
  { spec, stagingDirectory }: SaveTarget,
  batches: AsyncIterable<unknown[]>,
  task: WriteTask,
): Promise<Receipt> {
  const fail = (error: unknown): never => {
    throw unwritable(spec.path, error);
  };
  const store = fileSystemFor(stagingDirectory);
  const name = partName(task.partitionId);
  const stagedName = `${name}.${task.taskId}-${uniqueId()}`;
  const path = childPath(stagingDirectory, stagedName);
  const file = await store.create(path).catch(fail);
  let bytes = 0;
  try {
    for await (const chunk of encode(spec, batches, task)) {
      task.signal.throwIfAborted();
      await file.write(chunk).catch(fail);
      bytes += chunk.length;
    }
    task.signal.throwIfAborted();
    await file.close().catch(fail);
  } catch (error) {
    // The driver deletes whatever these cannot.
    await file.abort().catch(() => {});
    await store.delete(path).catch(() => {});
    throw error;
  }
  return { name, stagedName, bytes };
}
