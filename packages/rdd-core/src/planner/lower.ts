// Cuts a resolved plan into stages at its shuffles, and applies the passes to each. Passes work within a stage, since
// a map stage is shared by every later job that reads its shuffle.
import { isShuffle, type ResolvedNode } from "../plan/node";
import { parentsFirst } from "../plan/traversal";
import { flattenUnions } from "./passes/flatten-unions";
import { readCheckpoints } from "./passes/read-checkpoints";
import { narrowInputs, type Pass } from "./passes/rewrite";
import type { Session } from "./session";
import { StagePlan } from "./stage-plan";

const REQUIRED_PASSES: readonly Pass[] = [readCheckpoints];
const OPTIMIZATIONS: readonly Pass[] = [flattenUnions];

function applyPasses(root: ResolvedNode, session: Session): ResolvedNode {
  const passes = session.settings.optimize ? [...REQUIRED_PASSES, ...OPTIMIZATIONS] : REQUIRED_PASSES;
  return passes.reduce((plan, pass) => pass(plan, session), root);
}

/** Map stages that the session has are reused. `onMapStage` gets each new one, parents first. */
export function lower(root: ResolvedNode, session: Session, onMapStage?: (stage: StagePlan) => void): StagePlan {
  const nodesByRoot = new Map<ResolvedNode, ResolvedNode[]>();
  const stages = new Map<ResolvedNode, StagePlan>();
  const stageOf = (writer: ResolvedNode): StagePlan | undefined =>
    stages.get(writer) ?? session.stateOf(writer.rdd).stage;
  const roots = parentsFirst(root, (stageRoot) => {
    const nodes = parentsFirst(applyPasses(stageRoot, session), narrowInputs);
    nodesByRoot.set(stageRoot, nodes);
    return nodes.flatMap(({ inputs }) => inputs.filter((input) => isShuffle(input) && stageOf(input) === undefined));
  });
  for (const stageRoot of roots) {
    const stage = new StagePlan(nodesByRoot.get(stageRoot)!, (writer) => stageOf(writer)!);
    stages.set(stageRoot, stage);
    if (stageRoot !== root) onMapStage?.(stage);
  }
  return stages.get(root)!;
}
