// An action adds one more step to a plan, which reduces each partition to a few rows, runs that as a job, and merges
// the rows on the driver in partition order. Each file here has both halves of a family of actions.
import { concatenate, RDDError } from "@rddjs/codec/internal";
import { logicalNode, type Origin, type PlanNode } from "../plan/node";
import type { LogicalKind, Operation } from "../plan/operations";
import { withFoldersPruned } from "../planner/pushdown/folders";
import type { JobRunner } from "../planner/session";
import { TaskError } from "../task-error";

/** One call of an action on a node. */
export interface Action {
  readonly runner: JobRunner;
  readonly origin: Origin;
  readonly node: PlanNode;
  /** Set if it only prepares another action. */
  readonly purpose?: string;
}

/** The rows of a node, in order. */
export async function rowsOf(
  runner: JobRunner,
  node: PlanNode,
  partitions?: readonly number[],
  purpose?: string,
): Promise<unknown[]> {
  const pruned = partitions === undefined ? await withFoldersPruned(node, runner) : undefined;
  try {
    return concatenate(await runner.run(pruned ?? node, partitions, purpose));
  } catch (error) {
    // It names a partition that the RDD does not have. Nothing can tell that the job runs again, for the true error.
    if (pruned === undefined || !(error instanceof TaskError)) throw error;
    return concatenate(await runner.run(node, undefined, purpose));
  }
}

/** What `op` makes of each partition, in partition order. */
export function summarize(
  { runner, origin, node, purpose }: Action,
  op: Operation<LogicalKind>,
  partitions?: readonly number[],
): Promise<unknown[]> {
  return rowsOf(runner, logicalNode(origin, op, [node]), partitions, purpose);
}

/** The same for summaries that are too large to bring together on the driver: one more task merges them as they stream. */
export function summarizeInTwoSteps(
  { runner, origin, node }: Action,
  op: Operation<"describe" | "sketchNumbers">,
): Promise<unknown[]> {
  const gathered = logicalNode(origin, { kind: "repartition", partitions: 1 }, [logicalNode(origin, op, [node])]);
  return rowsOf(runner, logicalNode(origin, { ...op, merges: true }, [gathered]));
}

export function emptyRddError({ operation }: Origin, remedy = "Check isEmpty first"): RDDError {
  return new RDDError("EMPTY_RDD", `${operation} needs at least one row, and the RDD is empty. ${remedy}.`);
}

export async function onlyRow(action: Action, found: Promise<unknown[]>): Promise<unknown> {
  const rows = await found;
  if (rows.length === 0) throw emptyRddError(action.origin);
  return rows[0];
}
