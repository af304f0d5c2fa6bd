import { preview, RDDError } from "@rddjs/codec/internal";
import { rankComparatorOf, rankerOf, type SortOrder } from "@rddjs/shuffle/internal";
import { hashPartitionOf, type Partitioner } from "./partitioner";

/** An integer is its own hash, and a mask is several times as quick as a division. */
export function placeIntegers(keys: Int32Array, count: number, partitions: Int32Array, at: number): void {
  if ((count & (count - 1)) === 0) for (let i = 0; i < keys.length; i++) partitions[at + i] = keys[i] & (count - 1);
  else for (let i = 0; i < keys.length; i++) partitions[at + i] = hashPartitionOf(keys[i], count);
}

/** Each bound is the highest rank of its partition. As in Spark, they ascend even when the sort descends. */
export function rangePlacer(order: SortOrder, bounds: readonly unknown[]): (key: unknown) => number {
  const rankOf = rankerOf(order);
  const compare = rankComparatorOf({ ...order, descending: false });
  return (key) => {
    const rank = rankOf(key);
    let low = 0;
    for (let high = bounds.length; low < high;) {
      const middle = (low + high) >> 1;
      if (compare(rank, bounds[middle]) > 0) low = middle + 1;
      else high = middle;
    }
    return order.descending ? bounds.length - low : low;
  };
}

export function checkedPlacer(partitioner: Partitioner, count: number): (key: unknown) => number {
  return (key) => {
    const partition = partitioner.getPartition(key);
    if (Number.isInteger(partition) && partition >= 0 && partition < count) return partition;
    throw new RDDError(
      "INVALID_ROW",
      `The partitioner gave ${preview(partition)} for the key ${preview(key)}. It must give an integer from 0 to ${count - 1}.`,
    );
  };
}

/** The partitioner of a sort. A program gets hold of it only after a job has found its bounds. */
export class RangePartitioner implements Partitioner {
  bounds: readonly unknown[] = [];

  constructor(
    readonly numPartitions: number,
    readonly order: SortOrder,
  ) {}

  getPartition(key: unknown): number {
    return rangePlacer(this.order, this.bounds)(key);
  }
}
