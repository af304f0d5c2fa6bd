import { HashPartitioner, type Partitioner } from "../partitioner";
import type { Layout, Partitioning } from "./node";

export interface Parallelism {
  readonly defaultParallelism: number;
  /** Whether the user set it, in which case shuffles follow it too. */
  readonly isExplicit: boolean;
}

export function hashPartitioning(count: number): Partitioning {
  // An RDD with no partitions shuffles into none, which users cannot ask for.
  return { kind: "hash", partitioner: Object.assign(new HashPartitioner(count || 1), { numPartitions: count }) };
}

export function samePartitioning(a: Partitioning | undefined, b: Partitioning | undefined): boolean {
  if (a === undefined || b === undefined) return false;
  const [left, right]: Partitioner[] = [a.partitioner, b.partitioner];
  return left === right || (left.numPartitions === right.numPartitions && left.equals?.(right) === true);
}

/** Spark's rule: reuse the largest input's partitioner, unless it has far too few partitions. */
export function defaultPartitioning(inputs: readonly Layout[], parallelism: Parallelism): Partitioning {
  const most = inputs.reduce((count, { partitions }) => Math.max(count, partitions), 0);
  const wanted = parallelism.isExplicit ? parallelism.defaultParallelism : most;
  let best: Layout | undefined;
  for (const input of inputs) if (input.partitioning && input.partitions > (best?.partitions ?? 0)) best = input;
  if (best?.partitioning && (most < 10 * best.partitions || wanted <= best.partitions)) return best.partitioning;
  return hashPartitioning(wanted);
}
