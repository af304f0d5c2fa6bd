// The driver's objects as the plain data of records.
import type { RddNode } from "@rddjs/rdd-core/internal";
import type { BlockTracker } from "../driver/block-tracker";
import type { Stage } from "../driver/stages";
import type { Operator, PlannedStage, StoredRdd } from "./records";

const OPERATORS_AT_EACH_END = 10;

function operatorOf({ id, origin, name, storageLevel }: RddNode): Operator {
  return { rddId: id, ...origin, name, level: storageLevel === "NONE" ? undefined : storageLevel };
}

export function describeStage({ id, plan, parents }: Stage, blocks: BlockTracker, isSkipped: boolean): PlannedStage {
  const omitted = Math.max(0, plan.nodes.length - 2 * OPERATORS_AT_EACH_END);
  return {
    stageId: id,
    partitions: plan.partitions,
    parents: parents.map((parent) => parent.id),
    operators: plan.nodes
      .toSpliced(OPERATORS_AT_EACH_END, omitted)
      .map((node) => ({ ...operatorOf(node), isCached: blocks.isWhollyCached(node) || undefined })),
    omitted,
    isSkipped,
  };
}

export function describeStorage(blocks: BlockTracker): StoredRdd[] {
  return blocks
    .usage()
    .map(({ node, ...usage }) => ({ ...operatorOf(node), partitions: node.layout.partitions, ...usage }));
}
