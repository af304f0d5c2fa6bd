import type { Shipped } from "../operators/operator";
import { HashPartitioner, type Partitioner } from "../partitioner";
import type { SortOrder } from "@rddjs/shuffle/internal";
import type { JobRunner, Layout, Parallelism } from "./node";
import type { Once } from "./once";

/** A partitioner as the driver holds it, with what executors need to apply it. */
export type Partitioning = { readonly partitioner: Partitioner } & (
  | { readonly kind: "hash" }
  | { readonly kind: "custom"; readonly code: Shipped<Partitioner> }
  | {
      readonly kind: "range";
      readonly order: SortOrder;
      readonly code: Shipped<SortOrder>;
      readonly bounds: Once<unknown[], JobRunner>;
    }
);

export function hashPartitioning(count: number): Partitioning {
  // An RDD with no partitions shuffles into none, which users cannot ask for.
  return { kind: "hash", partitioner: Object.assign(new HashPartitioner(count || 1), { numPartitions: count }) };
}

export function samePartitioning(a: Partitioning | undefined, b: Partitioning | undefined): boolean {
  if (a === undefined || b === undefined) return false;
  if (a.partitioner === b.partitioner) return true;
  return a.partitioner.numPartitions === b.partitioner.numPartitions && a.partitioner.equals?.(b.partitioner) === true;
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
