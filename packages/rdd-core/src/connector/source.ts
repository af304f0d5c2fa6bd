// The reading half of the connector contract. Files, databases and sources of the user's all reach the engine as this.
import type { StructType } from "@rddjs/codec";
import type { TaskContext } from "../task-context";

/** What a source is told when it lists its splits. */
export interface SplitRequest {
  /** The number of partitions to aim for, unless the user asked for another. */
  readonly defaultParallelism: number;
}

/** Why a source is asked for the type of its rows. */
export interface TypeRequest {
  /**
   * To "save" rows with the types that they had, which may go by a sample. Or to "describe" them for `getSchema`, where
   * text should have the type that it would fit.
   */
  readonly purpose: "save" | "describe";
}

/** The task that reads a split. */
export interface SourceTask extends TaskContext {
  /** Adds to the `inputBytes` of the task's metrics. */
  addInputBytes(bytes: number): void;
}

/** The members of a {@link DataSource} that run on the driver. */
export interface SplitLister<Split> {
  /** One value for each partition, which is copied as a row would be. The first action calls it, once. */
  splits(request: SplitRequest): Split[] | Promise<Split[]>;
  /** The hosts on which a split is best read. */
  preferredLocations?(split: Split): readonly string[] | undefined;
  /** A string that changes whenever the rows of the split do, or undefined if there is none. */
  version?(split: Split): string | undefined;
  /** The files that a split reads. A save refuses to overwrite them. */
  paths?(split: Split): readonly string[];
  /** The type of the rows, if the source is a table and knows it. */
  rowType?(splits: readonly Split[], request: TypeRequest): StructType | undefined | Promise<StructType | undefined>;
  /** For `explain`: what is read, and which fields if not all. */
  describe?(): { readonly name: string; readonly fields?: readonly string[] };
}

/**
 * A source of rows, for `read`. Unlike an `InputFormat`, it gives whole batches, and can report what it reads.
 *
 * @example
 * ```ts
 * const pages: DataSource<number, number> = { splits: () => [0, 10], readBatches: (start) => [[start, start + 1]] };
 * await sc.read(pages).collect(); // => [0, 1, 10, 11]
 * ```
 */
export interface DataSource<T, Split> extends SplitLister<Split> {
  /**
   * The rows of a split, as arrays that the engine may keep. It is shipped to the executors like any other function.
   * It may run again after a failure, and should give the same rows.
   */
  readBatches(split: Split, task: SourceTask): Iterable<T[]> | AsyncIterable<T[]>;
}
