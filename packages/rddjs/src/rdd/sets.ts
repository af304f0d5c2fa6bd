import * as core from "@rddjs/rdd-core/internal";
import type { Hint, Ordering, Partitions } from "../types";
import type { RDD } from "./rdd";
import { RowTransformations } from "./rows";

/** The transformations that treat an RDD as a collection. Rows are compared by content, as keys are. */
export abstract class SetTransformations<T> extends RowTransformations<T> {
  /**
   * The rows of both, duplicates included.
   *
   * @example
   * ```ts
   * await sc.parallelize([1, 2]).union(sc.parallelize([2])).collect(); // => [1, 2, 2]
   * ```
   */
  union(other: RDD<T>): RDD<T> {
    return this.transform("union", (call) => core.union(call.origin, this.withOther(call, other)));
  }

  /**
   * The rows that are in both, once each.
   *
   * @example
   * ```ts
   * await sc.parallelize([1, 2, 2]).intersection(sc.parallelize([2, 3])).collect(); // => [2]
   * ```
   */
  intersection(other: RDD<T>, partitions?: Partitions<T>): RDD<T> {
    return this.transform("intersection", (call) =>
      core.intersection(call.origin, this.withOther(call, other), call.optionalPartitioning(partitions)),
    );
  }

  /**
   * Every copy of the rows that `other` does not have.
   *
   * @example
   * ```ts
   * await sc.parallelize([1, 1, 2]).subtract(sc.parallelize([2])).collect(); // => [1, 1]
   * ```
   */
  subtract(other: RDD<T>, partitions?: Partitions<T>): RDD<T> {
    return this.transform("subtract", (call) =>
      core.subtract(call.origin, ...this.withOther(call, other), call.optionalPartitioning(partitions)),
    );
  }

  /**
   * One of each row.
   *
   * @example
   * ```ts
   * await sc.parallelize([{ a: 1 }, { a: 1 }]).distinct().collect(); // => [{ a: 1 }]
   * ```
   */
  distinct(partitions?: number): RDD<T> {
    return this.transform("distinct", (call) => core.distinct(call.origin, this.node, call.optionalCount(partitions)));
  }

  /**
   * Every row paired with every row of `other`.
   *
   * @example
   * ```ts
   * await sc.parallelize([1, 2]).cartesian(sc.parallelize(["a"])).collect(); // => [[1, "a"], [2, "a"]]
   * ```
   */
  cartesian<U>(other: RDD<U>): RDD<[T, U]> {
    return this.transform("cartesian", (call) => core.cartesian(call.origin, ...this.withOther(call, other)));
  }

  /**
   * Groups the rows by `f(row)`. Each group must fit in memory.
   *
   * @example
   * ```ts
   * await sc.range(0, 4).groupBy((n) => n % 2).sortByKey().collect(); // => [[0, [0, 2]], [1, [1, 3]]]
   * ```
   */
  groupBy<K extends Hint>(f: (row: T) => K, partitions?: Partitions<NoInfer<K>>): RDD<[K, T[]]> {
    return this.transform("groupBy", (call) => {
      const { origin } = call;
      const keyed = core.rowwise(origin, this.node, "keyBy", call.rowFn(f));
      return core.groupByKey(origin, keyed, call.optionalPartitioning(partitions), this.node);
    });
  }

  /**
   * Sorts the rows by `f(row)`, in the natural order unless an ordering is given. The sort is stable.
   *
   * @example
   * ```ts
   * await sc.parallelize(["kiwi", "fig"]).sortBy((word) => word.length).collect(); // => ["fig", "kiwi"]
   * ```
   */
  sortBy<K extends Hint>(f: (row: T) => K, ascending = true, partitions?: number, ordering?: Ordering<K>): RDD<T> {
    return this.transform("sortBy", (call) => {
      const { origin } = call;
      const keyed = core.rowwise(origin, this.node, "keyBy", call.rowFn(f));
      const order = call.order(ordering, !call.flag(ascending, "ascending"));
      return core.rowwise(origin, core.sortByKey(origin, keyed, order, call.optionalCount(partitions)), "values");
    });
  }
}
