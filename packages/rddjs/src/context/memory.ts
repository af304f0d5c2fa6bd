import * as core from "@rddjs/rdd-core/internal";
import type { RDD } from "../rdd/rdd";
import type { Hint, Rows } from "../types";
import { ContextBase } from "./base";

/** RDDs of rows that the program has or counts. */
export abstract class MemorySources extends ContextBase {
  /**
   * An RDD of these rows, copied now and cut into `partitions` even slices.
   *
   * @example
   * ```ts
   * await sc.parallelize([1, 2, 3], 2).glom().collect(); // => [[1], [2, 3]]
   * ```
   */
  parallelize<T extends Hint>(rows: Rows<T>, partitions: number = this.defaultParallelism): RDD<T> {
    const call = this.source("parallelize");
    call.expect(typeof rows?.[Symbol.iterator] === "function", "the rows", "an array or another iterable", rows);
    const count = call.count(partitions);
    return this.rdd(core.parallelize(call.origin, Array.isArray(rows) ? rows : [...rows], count));
  }

  /**
   * Another name for {@link parallelize}.
   *
   * @example
   * ```ts
   * await sc.makeRDD(new Set(["a", "b"])).collect(); // => ["a", "b"]
   * ```
   */
  makeRDD<T extends Hint>(rows: Rows<T>, partitions?: number): RDD<T> {
    return this.parallelize(rows, partitions);
  }

  /**
   * The integers from `start` up to but not including `end`.
   *
   * @example
   * ```ts
   * await sc.range(10, 0, -3).collect(); // => [10, 7, 4, 1]
   * ```
   */
  range(start: number, end: number, step = 1, partitions: number = this.defaultParallelism): RDD<number> {
    const call = this.source("range");
    for (const [name, value] of Object.entries({ start, end, step }))
      call.expect(Number.isSafeInteger(value), name, "a safe integer", value);
    call.expect(Number.isSafeInteger(end - start), "end - start", "a safe integer", end - start);
    if (step === 0) call.refuse("step must not be 0");
    return this.rdd(core.range(call.origin, start, end, step, call.count(partitions)));
  }

  /**
   * An RDD with no partitions.
   *
   * @example
   * ```ts
   * await sc.emptyRDD<string>().getNumPartitions(); // => 0
   * ```
   */
  emptyRDD<T = never>(): RDD<T> {
    return this.rdd(core.emptyRdd(this.source("emptyRDD").origin));
  }
}
