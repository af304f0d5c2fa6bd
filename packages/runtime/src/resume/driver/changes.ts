// Says why a stage's work is not in the store, from the digests of steps and inputs that earlier programs listed.
import { digestOf } from "@rddjs/codec/internal";
import { indexesUpTo, type ResolvedNode, type StagePlan } from "@rddjs/rdd-core/internal";
import type { ProcessView } from "../../process-view";
import type { Reuse } from "./reuse";
import type { StepPrints } from "./step-prints";

const INPUTS_NAMED = 3;

const nameOf = ({ rdd: { origin } }: ResolvedNode): string => `${origin.operation} at ${origin.site}`;

/** For each step, a digest of its code and that of the steps before it in the stage. */
function chainsOf({ steps }: StagePlan, prints: StepPrints, view: ProcessView): string[] {
  const chains: string[] = [];
  for (const { node, inputs } of steps) {
    const before = new Set(inputs.map((input) => ("step" in input ? chains[input.step] : "shuffle")));
    chains.push(digestOf(prints.of(node, view).digest, [...before]));
  }
  return chains;
}

/** What a program lists of a stage that it runs. */
export function marksOf(stage: StagePlan, prints: StepPrints, view: ProcessView): string[] {
  const sources = stage.steps.filter(({ node }) => node.layout.splits !== undefined);
  const splits = sources.flatMap(({ node, partitions }) =>
    indexesUpTo(partitions).flatMap((index) => prints.ofSplit(node, index, view) ?? []),
  );
  return [...chainsOf(stage, prints, view), ...splits];
}

function changeInSource(
  node: ResolvedNode,
  prints: StepPrints,
  view: ProcessView,
  seen: ReadonlySet<string>,
): string | undefined {
  const { op, layout } = node;
  const digests = indexesUpTo(layout.partitions).map((index) => prints.ofSplit(node, index, view));
  if (digests.includes(undefined)) return `${nameOf(node)} has a split without a version`;
  const changed = layout.splits!.filter((_, index) => !seen.has(digests[index]!));
  if (changed.length === 0) return undefined;
  const paths = [
    ...new Set(changed.flatMap(({ listed }) => (op.kind === "scan" && op.driver.source.paths?.(listed)) || [])),
  ];
  const more = paths.length > INPUTS_NAMED ? ` and ${paths.length - INPUTS_NAMED} more` : "";
  const named = paths.length === 0 ? "" : `: ${paths.slice(0, INPUTS_NAMED).join(", ")}${more}`;
  return `the input of ${nameOf(node)} is new or changed${named}`;
}

/** The first reason that lies in the stage itself. */
export function changeIn(
  stage: StagePlan,
  prints: StepPrints,
  view: ProcessView,
  seen: ReadonlySet<string>,
): string | undefined {
  const chains = chainsOf(stage, prints, view);
  const own = stage.steps.flatMap(({ node }, i) => (prints.isCheckpoint(node) ? [] : { node, chain: chains[i] }));
  for (const { node } of own) {
    const { obstacle } = prints.of(node, view);
    if (obstacle !== undefined) return `${nameOf(node)} ${obstacle}`;
  }
  for (const { node, chain } of own) {
    const change = node.layout.splits && changeInSource(node, prints, view, seen);
    if (change?.endsWith("version")) return change;
    if (!seen.has(chain)) return `${nameOf(node)} is new or changed`;
    if (change !== undefined) return change;
  }
  return undefined;
}

/** For a stage in which nothing has changed. */
export function otherReason({ parents, steps, shuffleWidth }: StagePlan, reuse: Reuse): string {
  if (parents.some((parent) => reuse.shuffleDigest(parent) === undefined)) return "a stage that it reads runs again";
  if (steps.some(({ node: { layout } }) => layout.subplan && !reuse.session.resultOf(layout.subplan)))
    return "it waits for a job that runs first";
  return shuffleWidth === undefined
    ? "its result depends on the action"
    : "its work was not finished or not kept, or its partitions changed";
}
