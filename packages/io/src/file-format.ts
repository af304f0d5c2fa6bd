// The contract for file formats, which the built-in ones implement too. A format sees splits and bytes, never a store:
// listing, version checks, retries and the atomic commit are the same for all of them.
import type { InputFile } from "./files/listing";
import type { ReadTask } from "./files/reading";
import type { Split } from "./files/splits";

/** How the rows of files are read. `Options` are those of the built-in formats; yours can close over its own. */
export interface FileInputFormat<T = unknown, Options = unknown> {
  /** Makes one split for each partition, as with {@link cutIntoSplits}. It runs on the driver. */
  plan(files: readonly InputFile[], minPartitions: number, options: Options): Split[] | Promise<Split[]>;
  /** The rows of a split, as arrays that the engine may keep. Read its bytes with {@link parseFile}. */
  read(split: Split, task: ReadTask, options: Options): Iterable<T[]> | AsyncIterable<T[]>;
}

/** The task that writes one file. */
export interface WriteTask<Summary = unknown> {
  /** The partition that it writes, from 0. */
  readonly partitionId: number;
  /** How many files the output has. */
  readonly partitionCount: number;
  /** Differs for every attempt. */
  readonly taskId: number;
  /** Aborted when the file is no longer wanted. */
  readonly signal: AbortSignal;
  /** What the format's `inspection` found in all the partitions. */
  readonly summary?: Summary;
}

/** How rows are written to a file. */
export interface FileOutputFormat<T = unknown, Options = unknown, Summary = unknown> {
  /** What follows `part-00000` in a file's name. */
  extension?(options: Options): string;
  /** The bytes of one file. A chunk need only stay valid until the next one is asked for. */
  encode(batches: AsyncIterable<T[]>, task: WriteTask<Summary>, options: Options): AsyncIterable<Uint8Array>;
  /** A first pass over the rows, for a format whose files must agree on a schema. */
  readonly inspection?: {
    /** Runs in a task. The result is copied as a row would be. */
    summarize(batches: AsyncIterable<T[]>): Promise<Summary>;
    /** Runs on the driver. */
    merge(summaries: Summary[]): Summary;
  };
}
