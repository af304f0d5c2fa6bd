// The driver's objects as the plain data of records.
import { describeSteps, type RddIdentity, type Session } from "@rddjs/rdd-core/internal";
import type { BlockTracker } from "../driver/block-tracker";
import type { Stage } from "../driver/stages";
import type { Operator, PlannedStage, StoredRdd } from "./records";

const OPERATORS_AT_EACH_END = 10;
const STEPS_AT_EACH_END = 30;

function stepsOf({ plan, parents }: Stage, session: Session): string[] {
  const steps = describeSteps(plan, { session, parentNumbers: parents.map(({ id }) => id), hidesSecrets: true });
  const omitted = steps.length - 2 * STEPS_AT_EACH_END;
  return omitted > 1 ? steps.toSpliced(STEPS_AT_EACH_END, omitted, `  … ${omitted} more`) : steps;
}

function operatorOf(rdd: RddIdentity, session: Session): Operator {
  const { name, level } = session.stateOf(rdd);
  return { rddId: rdd.id, ...rdd.origin, name, level: level === "NONE" ? undefined : level };
}

export function describeStage(stage: Stage, blocks: BlockTracker, session: Session, isSkipped: boolean): PlannedStage {
  const { id, plan, parents } = stage;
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
    steps: isSkipped ? undefined : stepsOf(stage, session),
  };
}

export function describeStorage(blocks: BlockTracker, session: Session): StoredRdd[] {
  return blocks.usage().map(({ rdd, ...usage }) => ({ ...operatorOf(rdd, session), ...usage }));
}
