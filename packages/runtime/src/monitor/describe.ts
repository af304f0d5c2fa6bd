// The driver's objects as the plain data of records.
import type { RddIdentity, Session } from "@rddjs/rdd-core/internal";
import type { BlockTracker } from "../driver/block-tracker";
import type { Stage } from "../driver/stages";
import type { Operator, PlannedStage, StoredRdd } from "./records";

const OPERATORS_AT_EACH_END = 10;

function operatorOf(rdd: RddIdentity, session: Session): Operator {
  const { name, level } = session.stateOf(rdd);
  return { rddId: rdd.id, ...rdd.origin, name, level: level === "NONE" ? undefined : level };
}

export function describeStage(
  { id, plan, parents }: Stage,
  blocks: BlockTracker,
  session: Session,
  isSkipped: boolean,
): PlannedStage {
  const omitted = Math.max(0, plan.steps.length - 2 * OPERATORS_AT_EACH_END);
  return {
    stageId: id,
    partitions: plan.partitions,
    parents: parents.map((parent) => parent.id),
    operators: plan.steps
      .toSpliced(OPERATORS_AT_EACH_END, omitted)
      .map(({ node }) => ({ ...operatorOf(node.rdd, session), isCached: blocks.isWhollyCached(node) || undefined })),
    omitted,
    isSkipped,
  };
}

export function describeStorage(blocks: BlockTracker, session: Session): StoredRdd[] {
  return blocks.usage().map(({ rdd, ...usage }) => ({ ...operatorOf(rdd, session), ...usage }));
}
