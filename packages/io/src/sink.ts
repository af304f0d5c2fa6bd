// What the tasks of a save do: write a file for each partition, or for each of its folders, in a staging directory.
import type { StructType } from "@rddjs/codec/internal";
import { crc32 } from "node:zlib";
import { unwritable } from "./errors";
import type { IndexEntry, WriteTask } from "./file-format";
import { childPath, parentPath, partName } from "./files/paths";
import { fileSystemFor } from "./files/schemes";
import { chunksOf } from "./files/store-calls";
import type { SinkSpec } from "./format-spec";
import { outputFormatOf } from "./format-table";
import { uniqueId } from "./output/hidden-paths";

/** Where and how the tasks of one save write. */
export interface SaveTarget {
  readonly spec: SinkSpec;
  readonly stagingDirectory: string;
  /** Whether earlier output will be deleted, so that the new must be on the disk first. */
  readonly replace: boolean;
  /** The fields of the files. */
  readonly rowType?: StructType;
  /** For the header of a file that gets no row to take one from. */
  readonly typeIfEmpty?: StructType;
  /** Set if the save may be resumed. With "dry", its output is there already, and nothing will be published. */
  readonly resuming?: "real" | "dry";
}

export type Attempt = Pick<WriteTask, "partitionId" | "partitionCount" | "taskId" | "signal">;

/** A file that one attempt wrote. */
export interface Receipt {
  /** The file's path in the output, the same for every attempt at a partition. */
  readonly name: string;
  readonly stagedName: string;
  readonly bytes: number;
  /** The CRC-32 of the file, in a save that may be resumed. */
  readonly checksum?: number;
  readonly isEmpty?: boolean;
  /** Of a section of a single file. */
  readonly index?: readonly IndexEntry<unknown>[];
}

/** Writes a file, or nothing if it fails. An error from `chunks` passes through unchanged. */
export async function stage(
  { spec, stagingDirectory, replace, resuming }: SaveTarget,
  { partitionId, taskId, signal }: Attempt,
  folder: string,
  chunks: AsyncIterable<Uint8Array>,
): Promise<Receipt> {
  const store = fileSystemFor(stagingDirectory);
  const [part, extension] = [folder + partName(partitionId), outputFormatOf(spec).extension?.(spec) ?? ""];
  // Where nothing can be renamed, the staging directory may have to be read in place of the output.
  const stagedName = `${store.rename ? partName(partitionId) : part}.${taskId}-${uniqueId()}${extension}`;
  const path = childPath(stagingDirectory, stagedName);
  const fail = (error: unknown): never => {
    throw unwritable(spec.path, error);
  };
  if (stagedName.includes("/")) await store.directories?.make(parentPath(path)).catch(fail);
  const file = await store.create(path, { sync: replace }).catch(fail);
  let [bytes, checksum] = [0, 0];
  try {
    for await (const chunk of chunks) {
      signal.throwIfAborted();
      if (resuming) checksum = crc32(chunk, checksum);
      await file.write(chunk).catch(fail);
      bytes += chunk.length;
    }
    signal.throwIfAborted();
    await file.close().catch(fail);
  } catch (error) {
    await file.abort().catch(() => {});
    // The driver deletes whatever this cannot.
    await store.delete(path).catch(() => {});
    throw error;
  }
  return { name: part + extension, stagedName, bytes, ...(resuming && { checksum }) };
}

/** Writes one attempt's file. `folder` is empty, or ends in "/". */
export async function writePartition(
  target: SaveTarget,
  batches: AsyncIterable<unknown[]>,
  attempt: Attempt,
  folder = "",
): Promise<Receipt> {
  const { spec } = target;
  const format = outputFormatOf(spec);
  const isSection = spec.singleFile && attempt.partitionCount > 1;
  const index: IndexEntry<unknown>[] = [];
  let isEmpty = true;
  async function* chunks(): AsyncGenerator<Uint8Array, void> {
    const source = batches[Symbol.asyncIterator]();
    try {
      let first = await source.next();
      while (!first.done && first.value.length === 0) first = await source.next();
      isEmpty = first.done === true;
      const all = async function* (): AsyncGenerator<unknown[], void> {
        for (let step = first; !step.done; step = await source.next()) yield step.value;
      };
      let position = 0;
      const rowType = target.rowType ?? (isEmpty ? target.typeIfEmpty : undefined);
      const startsFile = !isSection || attempt.partitionId === 0;
      const addToIndex = (entry: unknown): void => void index.push({ position, entry });
      for await (const chunk of format.encode(all(), { ...attempt, rowType, startsFile, addToIndex }, spec)) {
        position += chunk.length;
        yield chunk;
      }
      if (format.footer && !isSection) yield format.footer(index, rowType, spec);
    } finally {
      await source.return?.();
    }
  }
  const receipt = await stage(target, attempt, folder, chunks());
  return { ...receipt, isEmpty, ...(isSection && { index }) };
}

/** Copies the bytes of a single file's sections end to end, and adds the footer. */
export function joinSections(target: SaveTarget, sections: readonly Receipt[], attempt: Attempt): Promise<Receipt> {
  const { spec, stagingDirectory, rowType } = target;
  async function* chunks(): AsyncGenerator<Uint8Array, void> {
    const whole: IndexEntry<unknown>[] = [];
    let start = 0;
    for (const { stagedName, bytes, index = [] } of sections) {
      let copied = 0;
      try {
        for await (const chunk of chunksOf(fileSystemFor(stagingDirectory), childPath(stagingDirectory, stagedName))) {
          copied += chunk.length;
          yield chunk;
        }
        if (copied !== bytes) throw new Error(`a staged section has ${copied} of its ${bytes} bytes`);
      } catch (error) {
        throw unwritable(spec.path, error);
      }
      for (const { position, entry } of index) whole.push({ position: start + position, entry });
      start += bytes;
    }
    const footer = outputFormatOf(spec).footer?.(whole, rowType, spec);
    if (footer !== undefined) yield footer;
  }
  return stage(target, attempt, "", chunks());
}
