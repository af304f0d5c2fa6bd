// Rules for operations that need each key's pairs in one partition. They choose the partitioner as Spark does, and put
// a `shuffleWrite` before each input that is not yet placed by it.
import { RangePartitioner } from "../../key-placement";
import { combineByKey, reshape, rowwise } from "../../plan/builders";
import {
  isShuffle,
  newIdentity,
  resolvedNode,
  type LogicalNode,
  type Origin,
  type Partitioning,
  type ResolvedNode,
  type Subplan,
} from "../../plan/node";
import type { Operation } from "../../plan/operations";
import { defaultPartitioning, hashPartitioning, samePartitioning } from "../../plan/partitioning";
import type { JobRunner } from "../session";
import { estimateBytes } from "../size-estimate";
import { rangeBounds } from "../subplans";
import { oneToOne } from "./narrow";
import type { Rule } from "./rule";

type ShuffleWrite = Operation<"shuffleWrite">;

function partitioningFor(node: LogicalNode, inputs: readonly ResolvedNode[], { session }: JobRunner): Partitioning {
  const { placement } = node;
  const [first] = inputs;
  const defaultFor = (nodes: readonly ResolvedNode[]): Partitioning =>
    defaultPartitioning(
      nodes.map(({ layout }) => layout),
      session.settings.parallelism,
    );
  if (placement === undefined || placement.kind === "inPlace") return defaultFor(inputs);
  switch (placement.kind) {
    case "defaultBeforeKeying":
      return defaultFor(first.inputs);
    case "likeFirstInput":
      return first.layout.partitioning ?? hashPartitioning(first.layout.partitions);
    case "sorted": {
      const { order, partitions = Math.max(1, first.layout.partitions) } = placement;
      const partitioner = new RangePartitioner(partitions, order.local);
      const bounds = rangeBounds(node.rdd.origin, first, partitioner, order.code);
      const partitioning = { kind: "range", partitioner, code: order.code, bounds } as const;
      session.rangePartitionings.set(partitioner, partitioning);
      return partitioning;
    }
    default:
      return placement;
  }
}

function shuffleWrite(origin: Origin, input: ResolvedNode, op: ShuffleWrite, subplan?: Subplan): ResolvedNode {
  // A shuffle into no partitions has nowhere to put a row, and so no map tasks.
  const partitions = op.into === 0 ? 0 : input.layout.partitions;
  return resolvedNode(newIdentity(origin), op, [input], { partitions, subplan });
}

/** The input itself if `partitioning` already placed it, or else a shuffle of it. */
function placed(
  origin: Origin,
  input: ResolvedNode,
  partitioning: Partitioning,
  combine?: Operation<"combine">,
): ResolvedNode {
  if (samePartitioning(input.layout.partitioning, partitioning)) return input;
  const op: ShuffleWrite = {
    kind: "shuffleWrite",
    placement: partitioning.kind,
    into: partitioning.partitioner.numPartitions,
    combine: combine?.aggregation,
    code: { placer: partitioning.kind === "hash" ? undefined : partitioning.code, ...combine?.code },
  };
  return shuffleWrite(origin, input, op, partitioning.kind === "range" ? partitioning.bounds : undefined);
}

function keepsKeys(op: Operation): boolean {
  return op.kind === "compareSides" ? op.keeps.endsWith("Pairs") : op.kind !== "flatMapGroups";
}

/** Whether a side's rows count only if the other has their key. */
function needsMatch(op: Operation, side: number): boolean {
  if (op.kind === "join") return !(side === 0 ? op.rightOptional : op.leftOptional);
  return op.kind === "compareSides" && (side === 1 || !op.keeps.startsWith("unmatched"));
}

/** The two sides then run in turn, so the one must seem far smaller. */
function withKeyFilter(op: Operation, sides: readonly ResolvedNode[]): ResolvedNode[] {
  return sides.map((side, i) => {
    const keysFrom = sides[1 - i];
    if (!needsMatch(op, i) || 2 * estimateBytes(keysFrom) >= estimateBytes(side)) return side;
    return resolvedNode(side.rdd, side.op, side.inputs, { ...side.layout, keysFrom });
  });
}

type KeyedKind =
  "group" | "flatMapGroups" | "topByKey" | "keyQuantiles" | "join" | "compareSides" | "sort" | "partitionBy";

export const resolveKeyed: Rule<KeyedKind> = (node, inputs, runner) => {
  const { rdd, op } = node;
  const partitioning = partitioningFor(node, inputs, runner);
  const sides = inputs.map((input) => placed(rdd.origin, input, partitioning));
  // With `resume`, one side's work must not depend on the other's.
  const { settings, resuming } = runner.session;
  const mayFilter =
    settings.optimize && resuming === undefined && partitioning.kind === "hash" && sides.every(isShuffle);
  return resolvedNode(
    rdd,
    op.kind === "partitionBy" ? { kind: "sideBySide" } : op,
    mayFilter ? withKeyFilter(op, sides) : sides,
    { partitions: partitioning.partitioner.numPartitions, partitioning: keepsKeys(op) ? partitioning : undefined },
  );
};

export const resolveBroadcastJoin: Rule<"broadcastJoin"> = ({ rdd, op }, [left, right]) => {
  const gathered = shuffleWrite(rdd.origin, right, { kind: "shuffleWrite", placement: "hash", into: 1, code: {} });
  const { partitions, partitioning } = left.layout;
  return resolvedNode(rdd, op, [left, gathered], { partitions, partitioning });
};

/** Before a shuffle, the map side makes the combiners, and this node only merges them. */
export const resolveCombine: Rule<"combine"> = (node, inputs, runner) => {
  if (node.placement?.kind === "inPlace") return oneToOne(node, inputs, runner);
  const partitioning = partitioningFor(node, inputs, runner);
  const input = placed(node.rdd.origin, inputs[0], partitioning, node.op);
  const op = { ...node.op, input: isShuffle(input) ? "combiners" : "values" } as const;
  return resolvedNode(node.rdd, op, [input], { partitions: partitioning.partitioner.numPartitions, partitioning });
};

export const resolveRepartition: Rule<"repartition"> = ({ rdd, op: { partitions } }, [input]) => {
  const op: ShuffleWrite = { kind: "shuffleWrite", placement: "roundRobin", into: partitions, code: {} };
  return resolvedNode(rdd, { kind: "sideBySide" }, [shuffleWrite(rdd.origin, input, op)], { partitions });
};

export const resolveDistinct: Rule<"distinct"> = ({ rdd, op }, [input]) => {
  const { origin } = rdd;
  const { partitions, partitioning } = input.layout;
  const wanted = op.partitions ?? partitions;
  if (partitioning === undefined || wanted !== partitions) {
    const firsts = combineByKey(origin, reshape(origin, input, "rowAsKey"), "first", hashPartitioning(wanted));
    return rowwise(origin, firsts, "keys");
  }
  // Equal rows have equal keys, so they already share a partition.
  const keyed = resolvedNode(newIdentity(origin), { kind: "reshape", name: "rowAsKey" }, [input], { partitions });
  const combine = { kind: "combine", aggregation: "first", input: "values", code: {} } as const;
  const firsts = resolvedNode(newIdentity(origin), combine, [keyed], { partitions });
  return resolvedNode(rdd, { kind: "rowwise", shape: "keys", code: {} }, [firsts], { partitions, partitioning });
};
