// The driver's objects as the plain data of records.
import { preview } from "@rddjs/codec/internal";
import type { RddNode } from "@rddjs/rdd-core/internal";
import type { BlockTracker } from "../driver/block-tracker";
import type { Stage } from "../driver/stages";
import type { Operator, PlannedStage, StoredRdd } from "./records";

const OPERATORS_AT_EACH_END = 10;
const MAX_ERROR_LENGTH = 8192;
const MAX_CAUSES = 4;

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

/** Stacks and causes only: an error's other fields may hold a client's settings. */
export function describeError(error: unknown, depth = 0): string {
  const { name, message, stack, cause } = Object(error) as Partial<Error>;
  if (typeof message !== "string") return preview(error);
  const text = (typeof stack === "string" ? stack : `${name}: ${message}`).slice(0, MAX_ERROR_LENGTH);
  return cause === undefined || depth >= MAX_CAUSES ? text : `${text}\nCaused by ${describeError(cause, depth + 1)}`;
}
