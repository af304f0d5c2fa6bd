import type { Histogram, Stats } from "@rddjs/rdd-core";
import * as core from "@rddjs/rdd-core/internal";
import { OrderedMethods } from "./ordered";
import type { RDD } from "./rdd";

const MAX_BUCKETS = 10_000_000;

/** The methods of an RDD of numbers. */
export abstract class NumericMethods<T> extends OrderedMethods<T> {
  /**
   * The sum, correctly rounded, so it is the same however the rows are ordered or partitioned.
   *
   * @example
   * ```ts
   * await sc.parallelize([1e100, 1, -1e100]).sum(); // => 1
   * ```
   */
  sum(this: RDD<number>): Promise<number> {
    return this.act("sum", core.sum);
  }

  /**
   * The count, sum, mean, extremes and spread, from one pass.
   *
   * @example
   * ```ts
   * const { count, min, max } = await sc.parallelize([1, 5]).stats();
   * [count, min, max]; // => [2, 1, 5]
   * ```
   */
  stats(this: RDD<number>): Promise<Stats> {
    return this.act("stats", core.stats);
  }

  /**
   * The mean. It is NaN when there are no rows.
   *
   * @example
   * ```ts
   * await sc.parallelize([1, 2]).mean(); // => 1.5
   * ```
   */
  mean(this: RDD<number>): Promise<number> {
    return this.statistic("mean", "mean");
  }

  /**
   * The population variance, which divides by the count.
   *
   * @example
   * ```ts
   * await sc.parallelize([1, 5]).variance(); // => 4
   * ```
   */
  variance(this: RDD<number>): Promise<number> {
    return this.statistic("variance", "variance");
  }

  /**
   * The square root of {@link variance}.
   *
   * @example
   * ```ts
   * await sc.parallelize([1, 5]).stdev(); // => 2
   * ```
   */
  stdev(this: RDD<number>): Promise<number> {
    return this.statistic("stdev", "stdev");
  }

  /**
   * Another name for {@link variance}.
   *
   * @example
   * ```ts
   * await sc.parallelize([1, 5]).popVariance(); // => 4
   * ```
   */
  popVariance(this: RDD<number>): Promise<number> {
    return this.statistic("popVariance", "variance");
  }

  /**
   * Another name for {@link stdev}.
   *
   * @example
   * ```ts
   * await sc.parallelize([1, 5]).popStdev(); // => 2
   * ```
   */
  popStdev(this: RDD<number>): Promise<number> {
    return this.statistic("popStdev", "stdev");
  }

  /**
   * The variance that divides by one less than the count.
   *
   * @example
   * ```ts
   * await sc.parallelize([1, 3, 5]).sampleVariance(); // => 4
   * ```
   */
  sampleVariance(this: RDD<number>): Promise<number> {
    return this.statistic("sampleVariance", "sampleVariance");
  }

  /**
   * The square root of {@link sampleVariance}.
   *
   * @example
   * ```ts
   * await sc.parallelize([1, 3, 5]).sampleStdev(); // => 2
   * ```
   */
  sampleStdev(this: RDD<number>): Promise<number> {
    return this.statistic("sampleStdev", "sampleStdev");
  }

  /**
   * Counts the rows in so many even buckets from the least to the greatest, or in the buckets between ascending
   * edges. Rows outside the edges are left out.
   *
   * @example
   * ```ts
   * await sc.parallelize([0, 1, 10]).histogram(2); // => { edges: [0, 5, 10], counts: [2, 1] }
   * ```
   */
  histogram(this: RDD<number>, buckets: number | readonly number[]): Promise<Histogram> {
    return this.act("histogram", (action, call) => {
      if (Array.isArray(buckets))
        call.expect(areEdges(buckets), "the edges", "two or more numbers in ascending order", buckets);
      else
        call.expect(
          call.integer(buckets, "the count", 1) <= MAX_BUCKETS,
          "the count",
          `at most ${MAX_BUCKETS}`,
          buckets,
        );
      return core.histogram(action, buckets);
    });
  }

  private statistic(operation: string, field: keyof Stats): Promise<number> {
    return this.act(operation, async (action) => (await core.stats(action))[field]);
  }
}

/** As in Spark, the last edge may be NaN, which makes the last bucket take NaN and have no end. */
function areEdges(edges: readonly unknown[]): boolean {
  const numbers = edges.filter((edge) => typeof edge === "number");
  const ordered = Number.isNaN(numbers.at(-1)) ? numbers.slice(0, -1) : numbers;
  return (
    edges.length >= 2 &&
    numbers.length === edges.length &&
    ordered.every((edge, i) => edge >= ordered[Math.max(0, i - 1)])
  );
}
