// Plans that several methods of `RDD` share, or that take more than one node.
import { checkOptions } from "@rddjs/codec/internal";
import type { Action } from "../actions/action";
import { aggregate } from "../actions/reducing";
import { combineByKey, reshape } from "../plan/builders";
import type { LogicalNode, Partitioning, PlanNode } from "../plan/node";
import type { AggregationCode, PartitionFunction } from "../plan/operations";
import type { Call } from "./call";

export function perPartition(
  call: Call,
  inputs: readonly PlanNode[],
  fn: PartitionFunction,
  withIndex: boolean,
  preservesPartitioning: boolean,
): LogicalNode {
  const keepsPartitioning = call.flag(preservesPartitioning, "preservesPartitioning");
  return call.node({ kind: "mapPartitions", withIndex, keepsPartitioning, code: { fn: call.ship(fn) } }, inputs);
}

export function combined(call: Call, input: PlanNode, code: AggregationCode, partitions: unknown): LogicalNode {
  return combineByKey(call.origin, input, call.ship(code), call.optionalPartitioning(partitions));
}

export function topByKey(call: Call, input: PlanNode, count: number, ordering: unknown): LogicalNode {
  call.integer(count, "the count", 0);
  const code = { order: call.order(ordering, true).code };
  return call.node({ kind: "topByKey", count, code }, [call.node({ kind: "dropBeaten", count, code }, [input])]);
}

/** `given` is the partitions or the options. */
export function flatMapGroups(call: Call, input: PlanNode, f: unknown, given: unknown): LogicalNode {
  const isOptions =
    typeof given === "object" && given !== null && !("getPartition" in given || "numPartitions" in given);
  const { ordering, partitions } = (isOptions ? given : { partitions: given }) as Record<string, unknown>;
  if (isOptions) checkOptions(call.origin.operation, given, ["ordering", "partitions"]);
  if (isOptions && ordering === undefined)
    call.refuse(
      "the options need an ordering, such as orderBy((value) => value). Without one, pass the partitions alone",
    );
  const code = { fn: call.ship(call.syncFn(f)), order: isOptions ? call.order(ordering, false).code : undefined };
  return call.node({ kind: "flatMapGroups", code }, [input], call.optionalPartitioning(partitions));
}

export function sorted(
  call: Call,
  input: PlanNode,
  ascending: boolean,
  partitions: unknown,
  ordering: unknown,
): LogicalNode {
  const order = call.order(ordering, !call.flag(ascending, "ascending"));
  const placement = { kind: "sorted", order, partitions: call.optionalCount(partitions) } as const;
  return call.node({ kind: "sort", code: { order: order.code } }, [input], placement);
}

export function intersection(call: Call, inputs: readonly PlanNode[], wanted?: Partitioning): LogicalNode {
  const keyed = inputs.map((input) => reshape(call.origin, input, "rowAsKey"));
  return call.node({ kind: "compareSides", keeps: "sharedKeys" }, keyed, wanted);
}

export function subtract(call: Call, [left, right]: readonly PlanNode[], wanted?: Partitioning): LogicalNode {
  // A row travels as the value too, since rows that are equal may still differ, as 0 and -0 do.
  const keyed = [reshape(call.origin, left, "rowAsKeyAndValue"), reshape(call.origin, right, "rowAsKey")];
  return call.node({ kind: "compareSides", keeps: "unmatchedValues" }, keyed, wanted ?? { kind: "likeFirstInput" });
}

export function aggregateRows(action: Action, call: Call, code: AggregationCode, depth?: number): Promise<unknown> {
  return aggregate(action, code, call.ship(code), depth === undefined ? depth : call.integer(depth, "depth", 1));
}
