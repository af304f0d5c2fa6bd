import { concatenate, RDDError } from "@rddjs/codec/internal";
import { oneToOne, type JobRunner, type Origin, type RddNode } from "../lineage/node";
import type { Compute } from "../operators/operator";

/** One call of an action on a node. Its work in tasks is one more node, whose few rows come to the driver. */
export interface Action {
  readonly runner: JobRunner;
  readonly origin: Origin;
  readonly node: RddNode;
}

/** What `compute` makes of each partition, in partition order. */
export async function summarize(
  { runner, origin, node }: Action,
  compute: Compute,
  partitions?: readonly number[],
): Promise<unknown[]> {
  return concatenate(await runner.run(oneToOne(origin, node, compute), partitions));
}

export function emptyRddError({ operation }: Origin): RDDError {
  return new RDDError(
    "EMPTY_RDD",
    `${operation} needs at least one row, and the RDD is empty. Check isEmpty first, or use fold.`,
  );
}
