import { compareNatural } from "@rddjs/codec/internal";
import * as core from "@rddjs/rdd-core/internal";
import type { Ordering, Pair, Partitions } from "../types";
import { JoinMethods } from "./joins";
import type { RDD } from "./rdd";

/** The methods of an RDD of pairs whose keys have an order. Sorts are stable. */
export abstract class OrderedMethods<T> extends JoinMethods<T> {
  /**
   * Sorts by key, in the natural order unless an ordering is given. The first action runs an extra job to sample the
   * keys.
   *
   * @example
   * ```ts
   * await sc.parallelize([["b", 1], ["a", 2]]).sortByKey().collect(); // => [["a", 2], ["b", 1]]
   * ```
   */
  sortByKey<K, V>(this: RDD<Pair<K, V>>, ascending = true, partitions?: number, ordering?: Ordering<K>): RDD<[K, V]> {
    return this.transform("sortByKey", (call) => {
      const order = call.order(ordering, !call.flag(ascending, "ascending"));
      return core.sortByKey(call.origin, this.node, order, call.optionalCount(partitions));
    });
  }

  /**
   * Moves each pair to the partition of its key, and sorts each partition, in one shuffle.
   *
   * @example
   * ```ts
   * await sc.parallelize([3, 2, 1, 0]).keyBy((n) => n).repartitionAndSortWithinPartitions(2).keys().glom().collect(); // => [[0, 2], [1, 3]]
   * ```
   */
  repartitionAndSortWithinPartitions<K, V>(
    this: RDD<Pair<K, V>>,
    partitions: Partitions<NoInfer<K>>,
    ordering?: Ordering<K>,
  ): RDD<[K, V]> {
    return this.transform("repartitionAndSortWithinPartitions", (call) =>
      core.sortWithinPartitions(call.origin, this.node, call.partitioning(partitions), call.order(ordering, false)),
    );
  }

  /**
   * The pairs whose key is from `low` to `high` in the natural order, both included. After a sort, only the
   * partitions that can hold such keys remain, and the partitioner is dropped.
   *
   * @example
   * ```ts
   * await sc.range(0, 9).keyBy((n) => n).filterByRange(3, 5).keys().collect(); // => [3, 4, 5]
   * ```
   */
  filterByRange<K, V>(this: RDD<Pair<K, V>>, low: NoInfer<K>, high: NoInfer<K>): RDD<[K, V]> {
    return this.transform("filterByRange", (call) => {
      // Ends that have no order are refused here rather than in a task.
      compareNatural(low, high);
      return core.filterByRange(call.origin, this.node, [low, high], call.ship([low, high] as const));
    });
  }
}
