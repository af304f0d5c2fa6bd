import * as core from "@rddjs/rdd-core/internal";
import type { Monoid } from "fp-ts/lib/Monoid.js";
import type { Call } from "../call";
import type { Grown, Hint, Merger, Seed } from "../types";
import { ExchangeSaves } from "./exchange-saves";
import type { RDD } from "./rdd";

/**
 * The actions that boil rows down to one value. Partitions' results are merged in partition order. Those that take
 * and give rows get the row type from `this`: with `T`, an RDD of a subtype would no longer be an RDD of its supertype.
 */
export abstract class Reductions<T> extends ExchangeSaves<T> {
  /**
   * How many rows there are.
   *
   * @example
   * ```ts
   * await sc.range(0, 100).count(); // => 100
   * ```
   */
  count(): Promise<number> {
    return this.act("count", core.count);
  }

  /**
   * How many times each row occurs. The map finds object keys by content.
   *
   * @example
   * ```ts
   * await sc.parallelize(["a", "b", "a"]).countByValue(); // => new Map([["a", 2], ["b", 1]])
   * ```
   */
  countByValue(): Promise<Map<T, number>> {
    return this.act("countByValue", (action) =>
      core.countKeys(action, core.reshape(action.origin, this.node, "countOne")),
    );
  }

  /**
   * Estimates the number of distinct rows with no shuffle, to a standard error of `relativeSD`.
   *
   * @example
   * ```ts
   * await sc.range(0, 1000).map((n) => n % 7).countApproxDistinct(); // => 7
   * ```
   */
  countApproxDistinct(relativeSD = 0.05): Promise<number> {
    return this.act("countApproxDistinct", (action, call) =>
      core.countApproxDistinct(action, sketchBitsOf(call, relativeSD)),
    );
  }

  /**
   * Merges all the rows with an associative function, which may mutate its first argument. It rejects if there are
   * none.
   *
   * @example
   * ```ts
   * await sc.parallelize(["a", "b", "c"]).reduce((a, b) => a + b); // => "abc"
   * ```
   */
  reduce<V extends Hint>(this: RDD<V> & RDD<Seed>, f: Merger<NoInfer<Grown<V>>>): Promise<Grown<V>>;
  /** Merges all the rows with an associative function, which may mutate its first argument. It rejects if there are none. */
  reduce<V extends Hint>(this: RDD<V>, f: Merger<V>): Promise<V>;
  reduce(f: unknown): Promise<unknown> {
    return this.act("reduce", (action, call) => aggregate(action, call, reduction(call, f)));
  }

  /**
   * {@link reduce}, merging in up to `depth` levels, so that few results reach the driver.
   *
   * @example
   * ```ts
   * await sc.range(1, 101, 1, 20).treeReduce((a, b) => a + b); // => 5050
   * ```
   */
  treeReduce<V extends Hint>(this: RDD<V> & RDD<Seed>, f: Merger<NoInfer<Grown<V>>>, depth?: number): Promise<Grown<V>>;
  /** {@link reduce}, merging in up to `depth` levels, so that few results reach the driver. */
  treeReduce<V extends Hint>(this: RDD<V>, f: Merger<V>, depth?: number): Promise<V>;
  treeReduce(f: unknown, depth = 2): Promise<unknown> {
    return this.act("treeReduce", (action, call) => aggregate(action, call, reduction(call, f), depth));
  }

  /**
   * {@link reduce} from a neutral `zero`. Each partition starts from its own copy, and so does the driver.
   *
   * @example
   * ```ts
   * await sc.range(1, 5).fold(1, (a, b) => a * b); // => 24
   * ```
   */
  fold<V extends Hint>(
    this: RDD<V> & RDD<Seed>,
    zero: NoInfer<Grown<V>>,
    f: NoInfer<(a: Grown<V>, b: Grown<V>) => Grown<V>>,
  ): Promise<Grown<V>>;
  /** {@link reduce} from a neutral `zero`. Each partition starts from its own copy, and so does the driver. */
  fold<V extends Hint>(this: RDD<V>, zero: NoInfer<V>, f: (a: V, b: V) => V): Promise<V>;
  /**
   * Folds with an fp-ts `Monoid`.
   *
   * @example
   * ```ts
   * await sc.range(1, 5).fold({ empty: 0, concat: (a, b) => a + b }); // => 10
   * ```
   */
  fold<V extends Hint>(this: RDD<V>, monoid: Monoid<V>): Promise<V>;
  fold(...args: unknown[]): Promise<unknown> {
    return this.act("fold", (action, call) => {
      const [zero, merge] = call.zeroAndMerger(args);
      return aggregate(action, call, aggregation(call, zero, merge, merge));
    });
  }

  /**
   * Aggregates into a tuple, whose type follows from `zero`.
   *
   * @example
   * ```ts
   * await sc.range(1, 5).aggregate([0, 0], ([sum, n], x) => [sum + x, n + 1], (a, b) => [a[0] + b[0], a[1] + b[1]]); // => [10, 4]
   * ```
   */
  aggregate<U extends [Hint, ...Hint[]] | null | undefined>(
    zero: U,
    seqOp: (total: U, row: T) => U,
    combOp: (a: U, b: U) => U,
  ): Promise<U>;
  /**
   * Folds each partition into a copy of `zero` with `seqOp`, and merges the results with `combOp`. Both may mutate
   * their first argument.
   *
   * @example
   * ```ts
   * await sc.parallelize(["ab", "c"]).aggregate(0, (n, word) => n + word.length, (a, b) => a + b); // => 3
   * ```
   */
  aggregate<U>(zero: U, seqOp: (total: U, row: T) => U, combOp: (a: U, b: U) => U): Promise<U>;
  aggregate(zero: unknown, seqOp: unknown, combOp: unknown): Promise<unknown> {
    return this.act("aggregate", (action, call) => aggregate(action, call, aggregation(call, zero, seqOp, combOp)));
  }

  /**
   * Aggregates into a tuple, in levels.
   *
   * @example
   * ```ts
   * await sc.range(1, 5).treeAggregate([0, 0], ([sum, n], x) => [sum + x, n + 1], (a, b) => [a[0] + b[0], a[1] + b[1]]); // => [10, 4]
   * ```
   */
  treeAggregate<U extends [Hint, ...Hint[]] | null | undefined>(
    zero: U,
    seqOp: (total: U, row: T) => U,
    combOp: (a: U, b: U) => U,
    depth?: number,
  ): Promise<U>;
  /**
   * {@link aggregate}, merging in up to `depth` levels, so that few results reach the driver.
   *
   * @example
   * ```ts
   * await sc.range(0, 100, 1, 20).treeAggregate(0, (n) => n + 1, (a, b) => a + b); // => 100
   * ```
   */
  treeAggregate<U>(zero: U, seqOp: (total: U, row: T) => U, combOp: (a: U, b: U) => U, depth?: number): Promise<U>;
  treeAggregate(zero: unknown, seqOp: unknown, combOp: unknown, depth = 2): Promise<unknown> {
    return this.act("treeAggregate", (action, call) =>
      aggregate(action, call, aggregation(call, zero, seqOp, combOp), depth),
    );
  }
}

function aggregate(action: core.Action, call: Call, code: core.AggregationCode, depth?: number): Promise<unknown> {
  return core.aggregate(action, code, call.ship(code), depth === undefined ? depth : call.integer(depth, "depth", 1));
}

/** @internal */
export function reduction(call: Call, f: unknown): core.AggregationCode {
  const merge = call.merger(f);
  return { mergeValue: merge, mergeCombiners: merge };
}

/** @internal */
export function aggregation(call: Call, zero: unknown, seqOp: unknown, combOp: unknown): core.AggregationCode {
  return { zero: [zero], mergeValue: call.syncFn(seqOp, "seqOp"), mergeCombiners: call.syncFn(combOp, "combOp") };
}

/** @internal */
export function sketchBitsOf(call: Call, relativeSD: number): number {
  const wanted = `at least ${core.MIN_RELATIVE_SD} (distinct and count are exact)`;
  call.expect(typeof relativeSD === "number" && relativeSD >= core.MIN_RELATIVE_SD, "relativeSD", wanted, relativeSD);
  return core.sketchBitsFor(relativeSD);
}
