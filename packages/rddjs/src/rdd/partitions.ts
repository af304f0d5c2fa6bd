import * as core from "@rddjs/rdd-core/internal";
import { Call } from "../call";
import type { Hint, PartitionResult } from "../types";
import type { RDD } from "./rdd";
import { SetTransformations } from "./sets";

/** The transformations that rearrange, number or sample partitions. */
export abstract class PartitionTransformations<T> extends SetTransformations<T> {
  /**
   * Joins neighbouring partitions until there are at most `partitions`, moving no data. With `shuffle`, it is {@link
   * repartition}.
   *
   * @example
   * ```ts
   * await sc.range(0, 4, 1, 4).coalesce(2).glom().collect(); // => [[0, 1], [2, 3]]
   * ```
   */
  coalesce(partitions: number, shuffle = false): RDD<T> {
    return this.transform("coalesce", (call) =>
      (call.flag(shuffle, "shuffle") ? core.repartition : core.coalesce)(
        call.origin,
        this.node,
        call.count(partitions),
      ),
    );
  }

  /**
   * Deals the rows evenly into exactly `partitions`.
   *
   * @example
   * ```ts
   * await sc.range(0, 4, 1, 1).repartition(2).glom().collect(); // => [[0, 2], [1, 3]]
   * ```
   */
  repartition(partitions: number): RDD<T> {
    return this.transform("repartition", (call) => core.repartition(call.origin, this.node, call.count(partitions)));
  }

  /**
   * Pairs rows by position. Both RDDs must have as many partitions, and as many rows in each.
   *
   * @example
   * ```ts
   * await sc.parallelize([1, 2]).zip(sc.parallelize(["a", "b"])).collect(); // => [[1, "a"], [2, "b"]]
   * ```
   */
  zip<U>(other: RDD<U>): RDD<[T, U]> {
    return this.transform("zip", (call) => core.zip(call.origin, ...this.withOther(call, other)));
  }

  /**
   * Calls `f` with the same partition of both RDDs, which must have as many partitions.
   *
   * @example
   * ```ts
   * const [left, right] = [sc.range(0, 2, 1, 2), sc.range(5, 7, 1, 2)];
   * await left.zipPartitions(right, (a, b) => [...a, ...b]).collect(); // => [0, 5, 1, 6]
   * ```
   */
  zipPartitions<U, R extends Hint>(
    other: RDD<U>,
    f: (rows: Iterable<T>, otherRows: Iterable<U>) => PartitionResult<R>,
    preservesPartitioning = false,
  ): RDD<R> {
    return this.transform("zipPartitions", (call) => {
      const keeps = call.flag(preservesPartitioning, "preservesPartitioning");
      return core.zipPartitions(
        call.origin,
        this.withOther(call, other),
        call.ship(call.fn(f, "the second argument")),
        keeps,
      );
    });
  }

  /**
   * Pairs each row with its position. The first action runs an extra job to count the partitions' rows.
   *
   * @example
   * ```ts
   * await sc.parallelize(["a", "b"]).zipWithIndex().collect(); // => [["a", 0], ["b", 1]]
   * ```
   */
  zipWithIndex(): RDD<[T, number]> {
    return this.transform("zipWithIndex", ({ origin }) => core.zipWithIndex(origin, this.node));
  }

  /**
   * Pairs each row with a number that no other has, with no extra job. Row `i` of partition `k` of `n` gets `i * n +
   * k`.
   *
   * @example
   * ```ts
   * await sc.parallelize(["a", "b", "c"], 2).zipWithUniqueId().collect(); // => [["a", 0], ["b", 1], ["c", 3]]
   * ```
   */
  zipWithUniqueId(): RDD<[T, number]> {
    return this.transform("zipWithUniqueId", ({ origin }) => core.zipWithUniqueId(origin, this.node));
  }

  /**
   * Keeps only some partitions, and runs no task for the others. `keep` runs on the driver, at the first action.
   *
   * @example
   * ```ts
   * await sc.range(0, 6, 1, 3).prunePartitions((index) => index === 1).collect(); // => [2, 3]
   * ```
   */
  prunePartitions(keep: (index: number) => boolean): RDD<T> {
    return this.transform("prunePartitions", (call) => core.prunePartitions(call.origin, this.node, call.syncFn(keep)));
  }

  /**
   * Takes each row with the probability `fraction` or, with replacement, that many times on average.
   *
   * @example
   * ```ts
   * const some = await sc.range(0, 10_000).sample(false, 0.1, 42).count();
   * some > 800 && some < 1200; // => true
   * ```
   */
  sample(withReplacement: boolean, fraction: number, seed?: number): RDD<T> {
    return this.transform("sample", (call) => {
      const draw = call.draw(withReplacement, seed);
      return core.sample(call.origin, this.node, draw, call.fraction(fraction, draw));
    });
  }

  /**
   * Puts each row in exactly one of several RDDs, with chances in proportion to the weights.
   *
   * @example
   * ```ts
   * const [training, test] = sc.range(0, 1000).randomSplit([8, 2], 42);
   * (await training.count()) + (await test.count()); // => 1000
   * ```
   */
  randomSplit(weights: readonly number[], seed?: number): RDD<T>[] {
    const call = new Call("randomSplit");
    const areWeights =
      Array.isArray(weights) && weights.every((weight: number) => Number.isFinite(weight) && weight >= 0);
    call.expect(
      areWeights && weights.some((weight: number) => weight > 0),
      "the weights",
      "numbers of at least 0, not all 0",
      weights,
    );
    return core
      .randomSplit(call.origin, this.node, weights, call.draw(false, seed).seed)
      .map((node) => this.derive(node));
  }
}
