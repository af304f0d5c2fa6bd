import { hashKey, preview, RDDError } from "@rddjs/codec/internal";

/**
 * Decides which partition each key goes to.
 *
 * @example
 * ```ts
 * const byLength: Partitioner<string> = { numPartitions: 2, getPartition: (word) => word.length % 2 };
 * await sc.parallelize([["a", 1], ["bb", 2]]).partitionBy(byLength).keys().glom().collect(); // => [["bb"], ["a"]]
 * ```
 */
export interface Partitioner<K = unknown> {
  /** How many partitions there are. */
  readonly numPartitions: number;
  /**
   * An integer from 0 to `numPartitions - 1`, the same for equal keys.
   *
   * @param key - The key of a pair.
   * @example
   * ```ts
   * const byLength: Partitioner<string> = { numPartitions: 2, getPartition: (word) => word.length % 2 };
   * byLength.getPartition("fig"); // => 1
   * ```
   */
  getPartition(key: K): number;
  /**
   * Whether `other` places every key as this does, so that no shuffle is needed. By default, only itself.
   *
   * @param other - The partitioner to compare with.
   * @example
   * ```ts
   * const partitioner: Partitioner = new HashPartitioner(2);
   * partitioner.equals?.(new HashPartitioner(3)); // => false
   * ```
   */
  equals?(other: Partitioner<never>): boolean;
}

/** More partitions than this would cost more in bookkeeping than any machine gains from them. */
export const MAX_PARTITIONS = 1_000_000;

export function checkPartitionCount(operation: string, count: unknown): number {
  if (typeof count === "number" && Number.isInteger(count) && count >= 1 && count <= MAX_PARTITIONS) return count;
  throw new RDDError(
    "INVALID_ARGUMENT",
    `${operation}: the number of partitions must be an integer from 1 to ${MAX_PARTITIONS}, not ${preview(count)}.`,
  );
}

export function hashPartitionOf(key: unknown, count: number): number {
  const remainder = (hashKey(key) % count) | 0;
  return remainder < 0 ? remainder + count : remainder;
}

/**
 * Places keys by the hash of their content. Integers and strings go where Spark puts them.
 *
 * @example
 * ```ts
 * new HashPartitioner(4).getPartition(6); // => 2
 * ```
 */
export class HashPartitioner implements Partitioner {
  /**
   * How many partitions there are.
   *
   * @example
   * ```ts
   * new HashPartitioner(4).numPartitions; // => 4
   * ```
   */
  readonly numPartitions: number;

  /**
   * A partitioner into so many partitions.
   *
   * @param numPartitions - How many partitions.
   * @example
   * ```ts
   * new HashPartitioner(8);
   * ```
   */
  constructor(numPartitions: number) {
    this.numPartitions = checkPartitionCount("HashPartitioner", numPartitions);
  }

  /**
   * The partition of a key. null and undefined go to 0.
   *
   * @param key - The key of a pair.
   * @example
   * ```ts
   * new HashPartitioner(4).getPartition(-1); // => 3
   * ```
   */
  getPartition(key: unknown): number {
    return hashPartitionOf(key, this.numPartitions);
  }

  /**
   * Hash partitioners are equal when their counts are.
   *
   * @param other - The partitioner to compare with.
   * @example
   * ```ts
   * new HashPartitioner(4).equals(new HashPartitioner(4)); // => true
   * ```
   */
  equals(other: Partitioner<never>): boolean {
    return other.constructor === this.constructor && other.numPartitions === this.numPartitions;
  }
}
