import { checkOptions } from "@rddjs/codec/internal";
import { pipe, type PipeOptions } from "@rddjs/io/internal";
import * as core from "@rddjs/rdd-core/internal";
import type { Call } from "../call";
import type { Eventually, Hint, PartitionResult, Rows, Verdict } from "../types";
import { pipeSpecOf } from "./pipe-spec";
import type { RDD } from "./rdd";
import { StorageMethods } from "./storage";

/** The transformations that turn rows into other rows, within their partition. */
export abstract class RowTransformations<T> extends StorageMethods {
  /**
   * Replaces each row with `f(row)`.
   *
   * @example
   * ```ts
   * await sc.parallelize([1, 2]).map((n) => n * 10).collect(); // => [10, 20]
   * ```
   */
  map<U extends Hint>(f: (row: T) => U): RDD<U> {
    return this.rowwise("map", f);
  }

  /**
   * Keeps the rows that pass a type guard, and narrows their type.
   *
   * @example
   * ```ts
   * await sc.parallelize([1, null]).filter((n) => n !== null).map((n) => n + 1).collect(); // => [2]
   * ```
   */
  filter<S extends T>(f: (row: T) => row is S): RDD<S>;
  /**
   * Keeps the rows for which `f` returns a true value.
   *
   * @example
   * ```ts
   * await sc.range(0, 5).filter((n) => n % 2 === 0).collect(); // => [0, 2, 4]
   * ```
   */
  filter<R>(f: (row: T) => Verdict<R>): RDD<T>;
  filter(f: unknown): RDD<T> {
    return this.rowwise("filter", f);
  }

  /**
   * Replaces each row with any number of rows.
   *
   * @example
   * ```ts
   * await sc.parallelize(["a b", "c"]).flatMap((line) => line.split(" ")).collect(); // => ["a", "b", "c"]
   * ```
   */
  flatMap<U extends Hint>(f: (row: T) => Rows<U>): RDD<U> {
    return this.rowwise("flatMap", f);
  }

  /**
   * Makes each row the value of a pair whose key is `f(row)`.
   *
   * @example
   * ```ts
   * await sc.parallelize(["fig"]).keyBy((word) => word.length).collect(); // => [[3, "fig"]]
   * ```
   */
  keyBy<K extends Hint>(f: (row: T) => K): RDD<[K, T]> {
    return this.rowwise("keyBy", f);
  }

  /**
   * Turns each partition into one row: an array of its rows.
   *
   * @example
   * ```ts
   * await sc.range(0, 4, 1, 2).glom().collect(); // => [[0, 1], [2, 3]]
   * ```
   */
  glom(): RDD<T[]> {
    return this.transform("glom", ({ origin }) => core.glom(origin, this.node));
  }

  /**
   * Calls `f` once for each partition, with its rows as a stream that can be read once. Set `preservesPartitioning`
   * only if `f` leaves the keys of pairs as they are.
   *
   * @example
   * ```ts
   * await sc.range(0, 4, 1, 2).mapPartitions((rows) => [Math.max(...rows)]).collect(); // => [1, 3]
   * ```
   */
  mapPartitions<U extends Hint>(f: (rows: Iterable<T>) => PartitionResult<U>, preservesPartitioning = false): RDD<U> {
    return this.transform("mapPartitions", (call) => this.perPartition(call, f, false, preservesPartitioning));
  }

  /**
   * {@link mapPartitions}, with the index of the partition too.
   *
   * @example
   * ```ts
   * await sc.range(0, 4, 1, 2).mapPartitionsWithIndex((index, rows) => (index === 1 ? rows : [])).collect(); // => [2, 3]
   * ```
   */
  mapPartitionsWithIndex<U extends Hint>(
    f: (index: number, rows: Iterable<T>) => PartitionResult<U>,
    preservesPartitioning = false,
  ): RDD<U> {
    return this.transform("mapPartitionsWithIndex", (call) => this.perPartition(call, f, true, preservesPartitioning));
  }

  /**
   * Replaces each row with what `f` resolves to. Each task has up to `concurrency` calls in flight, 8 by default, and
   * the rows keep their order.
   *
   * @example
   * ```ts
   * await sc.parallelize([1, 2]).mapAsync((n) => Promise.resolve(n + 1), { concurrency: 4 }).collect(); // => [2, 3]
   * ```
   */
  mapAsync<U extends Hint>(f: (row: T) => Eventually<U>, options?: { concurrency?: number }): RDD<U> {
    return this.transform("mapAsync", (call) => {
      checkOptions("mapAsync", options, ["concurrency"]);
      const concurrency = call.integer(options?.concurrency ?? 8, "concurrency", 1);
      return core.mapAsync(call.origin, this.node, call.ship(call.fn(f)), concurrency);
    });
  }

  /**
   * Runs a command for each partition. It gets a line for each row, and its lines of output are the new rows. A
   * string goes through the shell; an array is a program and its arguments, so use that for anything that is data.
   *
   * @example
   * ```ts
   * await sc.parallelize(["a", "b"]).pipe(["tr", "a-z", "A-Z"]).collect(); // => ["A", "B"]
   * ```
   */
  pipe(command: string | readonly string[], options?: PipeOptions): RDD<string> {
    return this.transform("pipe", (call) => pipe(call.origin, this.node, pipeSpecOf(call, command, options)));
  }

  /** @internal */
  protected rowwise<U>(shape: core.RowOperator["shape"], f: unknown): RDD<U> {
    return this.transform(shape, (call) => core.rowwise(call.origin, this.node, shape, call.rowFn(f)));
  }

  private perPartition(call: Call, f: unknown, withIndex: boolean, preservesPartitioning: boolean): core.RddNode {
    const keepsPartitioning = call.flag(preservesPartitioning, "preservesPartitioning");
    return core.mapPartitions(call.origin, this.node, call.ship(call.fn(f)), { withIndex, keepsPartitioning });
  }
}
