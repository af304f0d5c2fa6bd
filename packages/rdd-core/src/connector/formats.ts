// The simplest form of the connector contract. source.ts and sink.ts have the whole of it.
import type { StructType } from "@rddjs/codec";
import type { TaskContext } from "../task-context";
import type { TypeRequest } from "./source";

/**
 * A source of your own, for `sc.read`. `read` is shipped to the executors like any other function.
 *
 * @example
 * ```ts
 * const squares: InputFormat<number, number> = { splits: () => [2, 3], read: (n) => [n, n * n] };
 * await sc.read(squares).glom().collect(); // => [[2, 4], [3, 9]]
 * ```
 */
export interface InputFormat<T, Split> {
  /**
   * One value for each partition, which is copied as a row would be. Called on the driver, by the first action.
   *
   * @example
   * ```ts
   * await sc.read({ splits: async () => [1, 2, 3], read: (n) => [n] }).getNumPartitions(); // => 3
   * ```
   */
  splits(): Split[] | Promise<Split[]>;
  /**
   * The rows of a split. It may run again after a failure, and should give the same rows.
   *
   * @param split - One of those that `splits` gave.
   * @param task - The task that reads it.
   * @example
   * ```ts
   * await sc.read({ splits: () => ["a"], read: (text, task) => [text + task.partitionId] }).first(); // => "a0"
   * ```
   */
  read(split: Split, task: TaskContext): Iterable<T> | AsyncIterable<T>;
  /**
   * The hosts on which a split is best read. Called on the driver.
   *
   * @param split - One of those that `splits` gave.
   * @example
   * ```ts
   * const rdd = sc.read({ splits: () => ["db1"], read: () => [], preferredLocations: (host) => [host] });
   * await rdd.preferredLocations(0); // => ["db1"]
   * ```
   */
  preferredLocations?(split: Split): string[];
  /**
   * A string that changes whenever the rows of the split do. Called on the driver, when the splits are listed.
   *
   * @param split - One of those that `splits` gave.
   * @example
   * ```ts
   * const rdd = sc.read({ splits: () => [{ day: 1, etag: "a1" }], read: () => [], version: (split) => split.etag });
   * (await rdd.explain()).includes("1 versioned split"); // => true
   * ```
   */
  version?(split: Split): string;
  /**
   * The type of the rows, for `getSchema` and for a save that should keep it. Called on the driver.
   *
   * @param splits - All that `splits` gave.
   * @param request - What the type is wanted for.
   * @example
   * ```ts
   * const fields = [{ name: "day", type: { kind: "date", nullable: false } }] as const;
   * const rowType = () => ({ kind: "struct", nullable: false, fields }) as const;
   * await sc.read({ splits: () => [0], read: () => [], rowType }).getSchema(); // => { day: "date" }
   * ```
   */
  rowType?(splits: readonly Split[], request: TypeRequest): StructType | undefined | Promise<StructType | undefined>;
}

/**
 * A destination of your own, for `rdd.write`. `write` is shipped to the executors like any other function.
 *
 * @example
 * ```ts
 * const counting: OutputFormat<number, number> = {
 *   async write(batches) {
 *     let count = 0;
 *     for await (const rows of batches) count += rows.length;
 *     return count;
 *   },
 *   commit: (counts) => console.log(counts),
 * };
 * await sc.range(0, 9).write(counting);
 * ```
 */
export interface OutputFormat<T, Receipt> {
  /**
   * Writes one partition. It may run more than once, and only one attempt's receipt reaches `commit`.
   *
   * @param batches - The rows of the partition, an array at a time.
   * @param task - The task that writes it.
   * @example
   * ```ts
   * await sc.range(0, 9).write({ write: async (_batches, task) => task.attemptNumber });
   * ```
   */
  write(batches: AsyncIterable<T[]>, task: TaskContext): Promise<Receipt>;
  /**
   * Called on the driver once every partition is written, with their receipts in partition order.
   *
   * @param receipts - What `write` gave for each partition.
   * @example
   * ```ts
   * await sc.range(0, 9).write({ write: async (_, task) => task.partitionId, commit: (ids) => console.log(ids) });
   * ```
   */
  commit?(receipts: Receipt[]): void | Promise<void>;
  /**
   * Called on the driver if the job or `commit` fails.
   *
   * @example
   * ```ts
   * await sc.range(0, 9).write({ write: async () => 0, abort: () => console.log("rolling back") });
   * ```
   */
  abort?(): void | Promise<void>;
}
