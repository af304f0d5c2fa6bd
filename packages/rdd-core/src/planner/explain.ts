// The text of `rdd.explain()`: the stages that an action would run, in order, with the steps of each.
import type { PlanNode, RddIdentity, ResolvedNode } from "../plan/node";
import { parentsFirst } from "../plan/traversal";
import { lower } from "./lower";
import { withFoldersPruned } from "./pushdown/folders";
import { resolve } from "./resolve";
import type { JobRunner } from "./session";
import { describeSteps, plural } from "./stage-text";
import { evaluate, purposeOf } from "./subplans";

/** Lists files, but runs no job unless resolving needs one or its result is stored, and leaves no stage behind in the session. */
export async function explain(root: PlanNode, runner: JobRunner): Promise<string> {
  const { session } = runner;
  const resolved = await resolve((await withFoldersPruned(root, runner)) ?? root, runner);
  const jobs = new Map<ResolvedNode, string>();
  for (const { layout } of session.lineageOf(resolved)) {
    const { subplan } = layout;
    if (subplan === undefined || subplan.kind === "constant" || session.resultOf(subplan)) continue;
    const job = await resolve(subplan.plan, runner);
    // The fingerprints of later steps depend on its result.
    if (await session.resuming?.isStored(lower(job, session), job)) await evaluate(subplan, runner);
    else jobs.set(job, `, run first ${purposeOf(subplan)}`);
  }
  jobs.set(resolved, "");

  const lines: string[] = [];
  const numbers = new Map<RddIdentity, number>();
  for (const [job, purpose] of jobs) {
    const last = lower(job, session);
    const reuseOf = await session.resuming?.describe(last);
    // Jobs share the map stages that they have in common.
    for (const stage of parentsFirst(last, ({ parents }) => parents.filter(({ root }) => !numbers.has(root.rdd)))) {
      numbers.set(stage.root.rdd, numbers.size + 1);
      lines.push(`Stage ${numbers.size}: ${plural(stage.partitions, "task")}${stage === last ? purpose : ""}`);
      if (reuseOf !== undefined) lines.push(`  resume: ${reuseOf(stage)}`);
      const parentNumbers = stage.parents.map(({ root }) => numbers.get(root.rdd)!);
      for (const line of describeSteps(stage, { session, parentNumbers })) lines.push(line);
    }
  }
  return lines.join("\n");
}
