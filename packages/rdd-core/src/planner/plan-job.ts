// The planner's entry. A job goes one way through it: resolve, run what must come first, then lower to stages.
import type { PlanNode, ResolvedNode } from "../plan/node";
import { parentsFirst } from "../plan/traversal";
import { ensureCheckpoint } from "./checkpoints";
import { lower } from "./lower";
import { shuffleDemands } from "./pushdown/demands";
import { resolve } from "./resolve";
import type { JobRunner } from "./session";
import type { StagePlan } from "./stage-plan";
import { evaluate } from "./subplans";

/** Runs the subplans and writes the checkpoints that the lineage of `root` is still waiting for. */
async function prepare(root: ResolvedNode, runner: JobRunner): Promise<void> {
  const { session } = runner;
  // A checkpoint that is requested meanwhile starts a new set, which must not learn from this walk.
  const { prepared } = session;
  let isComplete = true;
  for (const node of parentsFirst(root, (next) => (prepared.has(next.rdd) ? [] : session.inputsOf(next)))) {
    const { subplan } = node.layout;
    const { checkpoint } = session.stateOf(node.rdd);
    if (subplan !== undefined) await evaluate(subplan, runner);
    if (checkpoint !== undefined && !(await ensureCheckpoint(checkpoint, runner))) isComplete = false;
    if (isComplete) prepared.add(node.rdd);
  }
}

/** The stage that computes `root`, ready to run. Its parents are the map stages that it needs. */
export async function planJob(root: PlanNode, runner: JobRunner): Promise<StagePlan> {
  const { session } = runner;
  const resolved = await resolve(root, runner);
  for (const [rdd, demand] of shuffleDemands(resolved, session)) session.stateOf(rdd).wanted = demand;
  await prepare(resolved, runner);
  return lower(resolved, session, true);
}
