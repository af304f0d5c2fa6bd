// The text of `rdd.explain()`: the stages that an action would run, in order, with the steps of each.
import { expressionText, type Expression, type FieldRequest } from "@rddjs/codec/internal";
import { fusedSteps, isRowwise } from "../exec/fusion";
import type { PlanNode, RddIdentity, ResolvedNode } from "../plan/node";
import { isConcatenation } from "../plan/partition-reads";
import { parentsFirst } from "../plan/traversal";
import { labelOf } from "./lineage-text";
import { lower } from "./lower";
import { isTest } from "./pushdown/conditions";
import { withFoldersPruned } from "./pushdown/folders";
import { resolve } from "./resolve";
import type { JobRunner, Session } from "./session";
import type { StagePlan, StepInput } from "./stage-plan";
import { evaluate } from "./subplans";

const SUBPLAN_PURPOSES = {
  rangeBounds: "to find the bounds of",
  heads: "to read the first rows for",
  rowOffsets: "to count the rows before",
  lineOffsets: "to count the lines before",
  keyQuotas: "to count the keys of",
};

const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

function pathsOf(fields: readonly FieldRequest[]): string[] {
  return fields.flatMap(({ name, fields: inner }) =>
    inner?.length ? pathsOf(inner).map((path) => `${name}.${path}`) : name,
  );
}

const isLogical = (test: Expression): boolean => test.kind === "operator" && /^[?|]/.test(test.name);

function detailOf({ op, layout }: ResolvedNode): string | undefined {
  switch (op.kind) {
    case "scan": {
      const isVersioned = layout.splits?.every(({ version }) => version !== undefined);
      const splits = plural(layout.partitions, isVersioned ? "versioned split" : "split");
      const { name, fields } = op.driver.source.describe?.() ?? {};
      const read = op.request?.fields ? pathsOf(op.request.fields).join(", ") || "none" : (fields?.join(", ") ?? "all");
      const tests = op.request?.conditions.filter(isTest) ?? [];
      const filters =
        tests
          .map((test) => expressionText(test, undefined, tests.length > 1 && isLogical(test) ? test : undefined))
          .join(" && ") || "none";
      const notes = (op.driver.notes ?? []).map((note) => `\n       ${note}`);
      return `${name === undefined ? "" : `${name}, `}${splits}${op.driver.splits ? " in the folders that pass" : ""}; fields: ${read}; filters: ${filters}${notes.join("")}`;
    }
    case "rowwise":
      return op.splitting && "words are cut without making strings";
    case "project":
      return `drops the fields that are no longer needed`;
    case "shuffleWrite": {
      const placement = op.placement === "roundRobin" ? "round-robin" : op.placement;
      return `${placement} shuffle into ${plural(op.into, "partition")}${op.combine ? ", combined on the map side" : ""}${layout.keysFrom ? ", of the keys that the other side has if that is small" : ""}`;
    }
    case "select":
      return `keeps ${plural(op.kept.length, "partition")}`;
    default:
      return undefined;
  }
}

function describeNode(node: ResolvedNode, session: Session): string {
  const { rdd, op } = node;
  const { operation, site } = rdd.origin;
  const { checkpoint, replacement } = session.stateOf(rdd);
  const kind = op.kind === "rowwise" ? op.shape : op.kind === "reshape" ? op.name : op.kind;
  const isObvious =
    [operation, "scan", "mapAsync", "shuffleWrite", "parallelize"].includes(kind) || isConcatenation(op.kind);
  const detail = detailOf(node);
  return (
    `${operation}${isObvious ? "" : ` (${kind})`} at ${site}${labelOf(rdd, session)}` +
    (replacement ? " [checkpointed]" : checkpoint ? " [to be checkpointed]" : "") +
    (detail === undefined ? "" : `: ${detail}`)
  );
}

function describeSteps(
  { steps, parents }: StagePlan,
  numbers: ReadonlyMap<RddIdentity, number>,
  session: Session,
): string[] {
  const isPersisted = (step: number): boolean => session.levelOf(steps[step].node.rdd) !== "NONE";
  const loopAt = (step: number): number[] =>
    isRowwise(steps[step].op.kind) ? fusedSteps(steps, step, isPersisted) : [step];
  const inputsOf = (step: number): readonly StepInput[] => steps[loopAt(step)[0]].inputs;
  const order = parentsFirst(steps.length - 1, (step) =>
    inputsOf(step).flatMap((input) => ("step" in input ? input.step : [])),
  );
  const lineOf = new Map(order.map((step, i) => [step, i + 1]));
  return order.flatMap((step, i) => {
    const sources = inputsOf(step).map((input) =>
      "step" in input ? `${lineOf.get(input.step)}` : `stage ${numbers.get(parents[input.shuffle].root.rdd)}`,
    );
    // A step that reads only the one above it needs no mention of that.
    const from = sources.length === 0 || sources.join() === `${i}` ? "" : ` <- ${sources.join(", ")}`;
    const texts = loopAt(step).map((fused) => describeNode(steps[fused].node, session));
    if (texts.length === 1) return `  ${i + 1}. ${texts[0]}${from}`;
    return [`  ${i + 1}. fused loop${from}`, ...texts.map((text) => `       ${text}`)];
  });
}

/** Lists files, but runs no job unless resolving needs one or its result is stored, and leaves no stage behind in the session. */
export async function explain(root: PlanNode, runner: JobRunner): Promise<string> {
  const { session } = runner;
  const resolved = await resolve((await withFoldersPruned(root, runner)) ?? root, runner);
  const jobs = new Map<ResolvedNode, string>();
  for (const { rdd, layout } of session.lineageOf(resolved)) {
    const { subplan } = layout;
    if (subplan === undefined || subplan.kind === "constant" || session.resultOf(subplan)) continue;
    const job = await resolve(subplan.plan, runner);
    // The fingerprints of later steps depend on its result.
    if (await session.resuming?.isStored(lower(job, session), job)) await evaluate(subplan, runner);
    else jobs.set(job, `, run first ${SUBPLAN_PURPOSES[subplan.kind]} ${rdd.origin.operation}`);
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
      for (const line of describeSteps(stage, numbers, session)) lines.push(line);
    }
  }
  return lines.join("\n");
}
