// The contract for file formats, which the built-in ones implement too. A format sees splits and bytes, never a store:
// listing, version checks, retries and the atomic commit are the same for all of them.
import type { StructType } from "@rddjs/codec";
import type { InputFile } from "./files/listing";
import type { ReadTask } from "./files/reading";
import type { Split } from "./files/splits";

/** How the rows of files are read. `Options` are those of the built-in formats; yours can close over its own. */
export interface FileInputFormat<T = unknown, Options = unknown> {
  /** Makes one split for each partition, as with {@link cutIntoSplits}. It runs on the driver. */
  plan(files: readonly InputFile[], minPartitions: number, options: Options): Split[] | Promise<Split[]>;
  /** The rows of a split, as arrays that the engine may keep. Read its bytes with {@link parseFile}. */
  read(split: Split, task: ReadTask, options: Options): Iterable<T[]> | AsyncIterable<T[]>;
  /**
   * Makes the format a table, whose rows are objects that the engine may change. It then takes a `schema` and has the
   * fields of partition folders. This gives the type that a file stores, if it has one. It runs on the driver.
   */
  storedType?(file: Split, options: Options): StructType | undefined | Promise<StructType | undefined>;
}

/** The task that writes one file, or one section of a `singleFile`. */
export interface WriteTask<Entry = unknown> {
  /** The partition that it writes, from 0. */
  readonly partitionId: number;
  /** How many partitions the output has. */
  readonly partitionCount: number;
  /** Differs for every attempt. */
  readonly taskId: number;
  /** Aborted when the file is no longer wanted. */
  readonly signal: AbortSignal;
  /** The type of the rows, for a format that `isTyped`. It has no fields if there is no row and no schema. */
  readonly rowType?: StructType;
  /** Whether these bytes begin a file, and so need its header. */
  readonly startsFile: boolean;
  /** Records an entry for `footer`, at the position of the next chunk. It is copied as a row would be. */
  addToIndex(entry: Entry): void;
}

/** An entry of `addToIndex`, and where it lies in the finished file. */
export interface IndexEntry<Entry> {
  readonly position: number;
  readonly entry: Entry;
}

/** How rows are written to a file. */
export interface FileOutputFormat<T = unknown, Options = unknown, Entry = unknown> {
  /** What follows `part-00000` in a file's name. The driver calls it first, so it may refuse the options. */
  extension?(options: Options): string;
  /** The bytes of one file, less any footer. A chunk need only stay valid until the next one is asked for. */
  encode(batches: AsyncIterable<T[]>, task: WriteTask<Entry>, options: Options): AsyncIterable<Uint8Array>;
  /** The bytes that end a file. */
  footer?(index: readonly IndexEntry<Entry>[], rowType: StructType | undefined, options: Options): Uint8Array;
  /** Whether the bytes of several tasks, end to end, make one file. It then takes `singleFile`. */
  readonly concatenates?: boolean;
  /**
   * Whether the files store a schema. The format then takes `schema` and `partitionBy`, and its rows have been checked
   * against `rowType`: each has every field, a decimal is a bigint of its units, and a map is a `Map`.
   */
  readonly isTyped?: boolean;
}
