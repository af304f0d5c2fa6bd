import * as core from "@rddjs/rdd-core/internal";
import type { Monoid } from "fp-ts/lib/Monoid.js";
import type { Call } from "../call";
import type { Grown, Hint, Merger, Pair, Partitions, Rows, Seed } from "../types";
import { PairMethods } from "./pairs";
import type { RDD } from "./rdd";
import { aggregation, reduction, sketchBitsOf } from "./reductions";

/** The methods of an RDD of pairs that bring a key's values together. They keep their input order. */
export abstract class ByKeyMethods<T> extends PairMethods<T> {
  /**
   * Merges the values of each key with an associative function, which may mutate its first argument. Values that
   * start as arrays of one element may grow to any length.
   *
   * @example
   * ```ts
   * await sc.parallelize([["a", 1], ["a", 2]]).reduceByKey((a, b) => a + b).collect(); // => [["a", 3]]
   * await sc.parallelize([["a", [1]], ["a", [2]]]).reduceByKey((a, b) => a.concat(b)).collect(); // => [["a", [1, 2]]]
   * ```
   */
  reduceByKey<K, V extends Hint>(
    this: RDD<Pair<K, V>> & RDD<Pair<unknown, Seed>>,
    f: Merger<NoInfer<Grown<V>>>,
    partitions?: Partitions<NoInfer<K>>,
  ): RDD<[K, Grown<V>]>;
  /** Merges the values of each key with an associative function, which may mutate its first argument. */
  reduceByKey<K, V extends Hint>(this: RDD<Pair<K, V>>, f: Merger<V>, partitions?: Partitions<NoInfer<K>>): RDD<[K, V]>;
  reduceByKey(f: unknown, partitions?: unknown): unknown {
    return this.transform("reduceByKey", (call) => combine(call, this.node, reduction(call, f), partitions));
  }

  /**
   * {@link reduceByKey} with no shuffle, finished on the driver. The map finds object keys by content.
   *
   * @example
   * ```ts
   * await sc.parallelize([["a", 1], ["a", 2]]).reduceByKeyLocally((a, b) => a + b); // => new Map([["a", 3]])
   * ```
   */
  reduceByKeyLocally<K, V extends Hint>(
    this: RDD<Pair<K, V>> & RDD<Pair<unknown, Seed>>,
    f: Merger<NoInfer<Grown<V>>>,
  ): Promise<Map<K, Grown<V>>>;
  /** {@link reduceByKey} with no shuffle, finished on the driver. The map finds object keys by content. */
  reduceByKeyLocally<K, V extends Hint>(this: RDD<Pair<K, V>>, f: Merger<V>): Promise<Map<K, V>>;
  reduceByKeyLocally(f: unknown): Promise<unknown> {
    return this.act("reduceByKeyLocally", (action, call) => {
      const code = reduction(call, f);
      const node = core.combineInPlace(call.origin, this.node, { kind: "user", code: call.ship(code) });
      return core.collectMap({ ...action, node }, code.mergeCombiners);
    });
  }

  /**
   * {@link reduceByKey} from a neutral `zero`. Each key starts from its own copy in each partition.
   *
   * @example
   * ```ts
   * await sc.parallelize([["a", 2], ["a", 3]]).foldByKey(1, (a, b) => a * b).collect(); // => [["a", 6]]
   * ```
   */
  foldByKey<K, V extends Hint>(
    this: RDD<Pair<K, V>> & RDD<Pair<unknown, Seed>>,
    zero: NoInfer<Grown<V>>,
    f: NoInfer<(a: Grown<V>, b: Grown<V>) => Grown<V>>,
    partitions?: Partitions<NoInfer<K>>,
  ): RDD<[K, Grown<V>]>;
  /** {@link reduceByKey} from a neutral `zero`. Each key starts from its own copy in each partition. */
  foldByKey<K, V extends Hint>(
    this: RDD<Pair<K, V>>,
    zero: NoInfer<V>,
    f: (a: V, b: V) => V,
    partitions?: Partitions<NoInfer<K>>,
  ): RDD<[K, V]>;
  /**
   * Folds each key's values with an fp-ts `Monoid`.
   *
   * @example
   * ```ts
   * await sc.parallelize([["a", 2], ["a", 3]]).foldByKey({ empty: 0, concat: (a, b) => a + b }).collect(); // => [["a", 5]]
   * ```
   */
  foldByKey<K, V extends Hint>(
    this: RDD<Pair<K, V>>,
    monoid: Monoid<V>,
    partitions?: Partitions<NoInfer<K>>,
  ): RDD<[K, V]>;
  foldByKey(...args: unknown[]): unknown {
    return this.transform("foldByKey", (call) => {
      const [zero, merge, partitions] = call.zeroAndMerger(args);
      return combine(call, this.node, aggregation(call, zero, merge, merge), partitions);
    });
  }

  /**
   * Aggregates each key's values into a tuple, whose type follows from `zero`.
   *
   * @example
   * ```ts
   * const sales = sc.parallelize([["a", 2], ["a", 4]]);
   * await sales.aggregateByKey([0, 0], ([sum, n], x) => [sum + x, n + 1], (a, b) => [a[0] + b[0], a[1] + b[1]]).collect(); // => [["a", [6, 2]]]
   * ```
   */
  aggregateByKey<K, V, U extends [Hint, ...Hint[]] | null | undefined>(
    this: RDD<Pair<K, V>>,
    zero: U,
    seqOp: (total: U, value: V) => U,
    combOp: (a: U, b: U) => U,
    partitions?: Partitions<NoInfer<K>>,
  ): RDD<[K, U]>;
  /**
   * Folds each key's values into a copy of `zero` with `seqOp`, and merges the partitions' results with `combOp`.
   * Both may mutate their first argument.
   *
   * @example
   * ```ts
   * await sc.parallelize([["a", "xy"], ["a", "z"]]).aggregateByKey(0, (n, text) => n + text.length, (a, b) => a + b).collect(); // => [["a", 3]]
   * ```
   */
  aggregateByKey<K, V, U>(
    this: RDD<Pair<K, V>>,
    zero: U,
    seqOp: (total: U, value: V) => U,
    combOp: (a: U, b: U) => U,
    partitions?: Partitions<NoInfer<K>>,
  ): RDD<[K, U]>;
  aggregateByKey(zero: unknown, seqOp: unknown, combOp: unknown, partitions?: unknown): unknown {
    return this.transform("aggregateByKey", (call) =>
      combine(call, this.node, aggregation(call, zero, seqOp, combOp), partitions),
    );
  }

  /**
   * The most general way to aggregate by key: `create` makes a combiner of a key's first value in a partition,
   * `mergeValue` adds the others, and `mergeCombiners` merges the partitions. Both merges may mutate their first
   * argument.
   *
   * @example
   * ```ts
   * const visits = sc.parallelize([["ann", "/"], ["ann", "/"]]);
   * await visits.combineByKey((page) => new Set([page]), (set, page) => set.add(page), (a, b) => new Set([...a, ...b])).collect(); // => [["ann", new Set(["/"])]]
   * ```
   */
  combineByKey<K, V, C extends Hint>(
    this: RDD<Pair<K, V>>,
    create: (value: V) => C,
    mergeValue: (combiner: Grown<C>, value: V) => Grown<C>,
    mergeCombiners: (a: Grown<C>, b: Grown<C>) => Grown<C>,
    partitions?: Partitions<NoInfer<K>>,
  ): RDD<[K, Grown<C>]>;
  /** Aggregates by key into a combiner whose type is a type parameter of yours. */
  combineByKey<K, V, C>(
    this: RDD<Pair<K, V>>,
    create: (value: V) => C,
    mergeValue: (combiner: C, value: V) => C,
    mergeCombiners: (a: C, b: C) => C,
    partitions?: Partitions<NoInfer<K>>,
  ): RDD<[K, C]>;
  combineByKey(create: unknown, mergeValue: unknown, mergeCombiners: unknown, partitions?: unknown): unknown {
    return this.transform("combineByKey", (call) => {
      const code = {
        create: call.syncFn(create, "create"),
        mergeValue: call.syncFn(mergeValue, "mergeValue"),
        mergeCombiners: call.syncFn(mergeCombiners, "mergeCombiners"),
      };
      return combine(call, this.node, code, partitions);
    });
  }

  /**
   * Estimates the number of distinct values of each key, to a standard error of `relativeSD`.
   *
   * @example
   * ```ts
   * await sc.parallelize([["a", 1], ["a", 1], ["a", 2]]).countApproxDistinctByKey().collect(); // => [["a", 2]]
   * ```
   */
  countApproxDistinctByKey<K>(
    this: RDD<Pair<K, unknown>>,
    relativeSD = 0.05,
    partitions?: Partitions<NoInfer<K>>,
  ): RDD<[K, number]> {
    return this.transform("countApproxDistinctByKey", (call) => {
      const kind = { sketchBits: sketchBitsOf(call, relativeSD) };
      return core.estimateSketches(
        call.origin,
        core.combineByKey(call.origin, this.node, { kind }, call.optionalPartitioning(partitions)),
      );
    });
  }

  /**
   * Each key with an array of its values. Each array must fit in memory; {@link flatMapGroups} has no such limit.
   *
   * @example
   * ```ts
   * await sc.parallelize([["a", 1], ["a", 2]]).groupByKey().collect(); // => [["a", [1, 2]]]
   * ```
   */
  groupByKey<K, V>(this: RDD<Pair<K, V>>, partitions?: Partitions<NoInfer<K>>): RDD<[K, V[]]> {
    return this.transform("groupByKey", (call) =>
      core.groupByKey(call.origin, this.node, call.optionalPartitioning(partitions)),
    );
  }

  /**
   * Calls `f` for each key with a stream of its values, however many there are. The stream can be read once.
   *
   * @example
   * ```ts
   * await sc.parallelize([["a", 1], ["a", 5]]).flatMapGroups((key, values) => [[key, Math.max(...values)]]).collect(); // => [["a", 5]]
   * ```
   */
  flatMapGroups<K, V, U extends Hint>(
    this: RDD<Pair<K, V>>,
    f: (key: K, values: Iterable<V>) => Rows<U>,
    partitions?: Partitions<NoInfer<K>>,
  ): RDD<U> {
    return this.transform("flatMapGroups", (call) =>
      core.flatMapGroups(call.origin, this.node, call.ship(call.syncFn(f)), call.optionalPartitioning(partitions)),
    );
  }
}

function combine(call: Call, node: core.RddNode, code: core.AggregationCode, partitions: unknown): core.RddNode {
  return core.combineByKey(
    call.origin,
    node,
    { kind: "user", code: call.ship(code) },
    call.optionalPartitioning(partitions),
  );
}
