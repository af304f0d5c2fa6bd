import { unwritable } from "./errors";
import { childPath, partName } from "./files/paths";
import { fileSystemFor } from "./files/schemes";
import { uniqueId } from "./output/hidden-paths";
import type { OutputSettings } from "./output/save-options";

/** Where to save and how, as plain data. */
export interface SinkSpec extends OutputSettings {
  readonly format: string;
}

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

export interface WriteTask {
  readonly partitionId: number;
  readonly partitionCount: number;
  readonly taskId: number;
  readonly signal: AbortSignal;
}

export interface SinkFormat<Spec extends SinkSpec> {
  /** What follows `part-00000` in a file's name. */
  extension?(spec: Spec): string;
  /** One file. A chunk need only stay valid until the next one is asked for. `code` is as in a source. */
  encode(spec: Spec, batches: AsyncIterable<unknown[]>, task: WriteTask, code: unknown): AsyncIterable<Uint8Array>;
}

const formats = new Map<string, SinkFormat<SinkSpec>>();

/** Makes a format writable in this process. */
export function defineSink<Spec extends SinkSpec>(name: Spec["format"], format: SinkFormat<Spec>): void {
  formats.set(name, format);
}

/** Writes one attempt's file, or nothing if it fails. An error from `batches` passes through unchanged. */
export async function writePartition(
  { spec, stagingDirectory, replace }: SaveTarget,
  batches: AsyncIterable<unknown[]>,
  task: WriteTask,
  code?: unknown,
): Promise<Receipt> {
  const fail = (error: unknown): never => {
    throw unwritable(spec.path, error);
  };
  const store = fileSystemFor(stagingDirectory);
  const format = formats.get(spec.format)!;
  const [part, extension] = [partName(task.partitionId), format.extension?.(spec) ?? ""];
  const name = part + extension;
  const stagedName = `${part}.${task.taskId}-${uniqueId()}${extension}`;
  const path = childPath(stagingDirectory, stagedName);
  const file = await store.create(path, { sync: replace }).catch(fail);
  let bytes = 0;
  try {
    for await (const chunk of format.encode(spec, batches, task, code)) {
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
