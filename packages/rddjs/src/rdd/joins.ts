import * as core from "@rddjs/rdd-core/internal";
import type { Option } from "../option";
import type { Pair, Partitions } from "../types";
import { nodeOf, RDDBase } from "./base";
import { ByKeyMethods } from "./by-key";
import type { RDD } from "./rdd";

/** An array of values for each of these RDDs of pairs. */
export type GroupsOf<Others> = { [I in keyof Others]: Others[I] extends RDD<Pair<unknown, infer W>> ? W[] : never };

/** The methods that match RDDs of pairs by key. A side that already has the result's partitioner is not shuffled. */
export abstract class JoinMethods<T> extends ByKeyMethods<T> {
  /**
   * Each value with each value of the same key in `other`. A key may have more values than fit in memory.
   *
   * @example
   * ```ts
   * await sc.parallelize([[1, "a"], [2, "b"]]).join(sc.parallelize([[1, true]])).collect(); // => [[1, ["a", true]]]
   * ```
   */
  join<K, V, W>(this: RDD<Pair<K, V>>, other: RDD<Pair<K, W>>, partitions?: Partitions<NoInfer<K>>): RDD<[K, [V, W]]> {
    return this.joined("join", other, partitions, { leftOptional: false, rightOptional: false });
  }

  /**
   * {@link join}, keeping the pairs that `other` has no match for.
   *
   * @example
   * ```ts
   * await sc.parallelize([[2, "b"]]).leftOuterJoin(sc.parallelize([[1, true]])).collect(); // => [[2, ["b", Option.none]]]
   * ```
   */
  leftOuterJoin<K, V, W>(
    this: RDD<Pair<K, V>>,
    other: RDD<Pair<K, W>>,
    partitions?: Partitions<NoInfer<K>>,
  ): RDD<[K, [V, Option<W>]]> {
    return this.joined("leftOuterJoin", other, partitions, { leftOptional: false, rightOptional: true });
  }

  /**
   * {@link join}, keeping the pairs of `other` that have no match.
   *
   * @example
   * ```ts
   * await sc.parallelize([[1, "a"]]).rightOuterJoin(sc.parallelize([[1, true]])).collect(); // => [[1, [Option.some("a"), true]]]
   * ```
   */
  rightOuterJoin<K, V, W>(
    this: RDD<Pair<K, V>>,
    other: RDD<Pair<K, W>>,
    partitions?: Partitions<NoInfer<K>>,
  ): RDD<[K, [Option<V>, W]]> {
    return this.joined("rightOuterJoin", other, partitions, { leftOptional: true, rightOptional: false });
  }

  /**
   * {@link join}, keeping the pairs of either side that have no match.
   *
   * @example
   * ```ts
   * await sc.parallelize([[2, "b"]]).fullOuterJoin(sc.parallelize([[1, true]])).count(); // => 2
   * ```
   */
  fullOuterJoin<K, V, W>(
    this: RDD<Pair<K, V>>,
    other: RDD<Pair<K, W>>,
    partitions?: Partitions<NoInfer<K>>,
  ): RDD<[K, [Option<V>, Option<W>]]> {
    return this.joined("fullOuterJoin", other, partitions, { leftOptional: true, rightOptional: true });
  }

  /**
   * The pairs whose key `other` does not have.
   *
   * @example
   * ```ts
   * await sc.parallelize([[1, "a"], [2, "b"]]).subtractByKey(sc.parallelize([[1, true]])).collect(); // => [[2, "b"]]
   * ```
   */
  subtractByKey<K, V>(
    this: RDD<Pair<K, V>>,
    other: RDD<Pair<K, unknown>>,
    partitions?: Partitions<NoInfer<K>>,
  ): RDD<[K, V]> {
    return this.transform("subtractByKey", (call) =>
      core.subtractByKey(call.origin, this.withOther(call, other), call.optionalPartitioning(partitions)),
    );
  }

  /**
   * Each key of any of the RDDs, with an array of its values from each. The last argument may be the partitions.
   *
   * @example
   * ```ts
   * await sc.parallelize([[1, "a"], [1, "b"]]).cogroup(sc.parallelize([[1, true]]), 4).collect(); // => [[1, [["a", "b"], [true]]]]
   * ```
   */
  cogroup<K, V, Others extends RDD<Pair<K, unknown>>[]>(
    this: RDD<Pair<K, V>>,
    ...others: Others
  ): RDD<[K, [V[], ...GroupsOf<Others>]]>;
  /** Each key of any of the RDDs, with an array of its values from each, in these partitions. */
  cogroup<K, V, Others extends RDD<Pair<K, unknown>>[]>(
    this: RDD<Pair<K, V>>,
    ...args: [...others: Others, partitions: Partitions<NoInfer<K>> | undefined]
  ): RDD<[K, [V[], ...GroupsOf<Others>]]>;
  cogroup(...args: unknown[]): unknown {
    return this.cogrouped("cogroup", args);
  }

  /**
   * Another name for {@link cogroup}.
   *
   * @example
   * ```ts
   * await sc.parallelize([[1, "a"]]).groupWith(sc.parallelize([[1, true]])).collect(); // => [[1, [["a"], [true]]]]
   * ```
   */
  groupWith<K, V, Others extends RDD<Pair<K, unknown>>[]>(
    this: RDD<Pair<K, V>>,
    ...others: Others
  ): RDD<[K, [V[], ...GroupsOf<Others>]]>;
  /** Another name for {@link cogroup}. */
  groupWith<K, V, Others extends RDD<Pair<K, unknown>>[]>(
    this: RDD<Pair<K, V>>,
    ...args: [...others: Others, partitions: Partitions<NoInfer<K>> | undefined]
  ): RDD<[K, [V[], ...GroupsOf<Others>]]>;
  groupWith(...args: unknown[]): unknown {
    return this.cogrouped("groupWith", args);
  }

  private joined<U>(operation: string, other: unknown, partitions: unknown, sides: core.JoinSides): RDD<U> {
    return this.transform(operation, (call) =>
      core.join(call.origin, this.withOther(call, other), sides, call.optionalPartitioning(partitions)),
    );
  }

  private cogrouped<U>(operation: string, args: readonly unknown[]): RDD<U> {
    return this.transform(operation, (call) => {
      const count = args.length <= 1 || args.at(-1) instanceof RDDBase ? args.length : args.length - 1;
      if (count === 0) call.refuse("give it at least one other RDD");
      const others = args.slice(0, count).map((other) => nodeOf(call, this.context, other));
      return core.cogroup(call.origin, [this.node, ...others], call.optionalPartitioning(args[count]));
    });
  }
}
