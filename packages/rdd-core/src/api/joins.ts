import { checkOptions } from "@rddjs/codec/internal";
import type { LogicalNode, PlanNode } from "../plan/node";
import type { Operation } from "../plan/operations";
import type { Call } from "./call";

/**
 * In place of the partitions of `join`, `leftOuterJoin`, `semiJoin` or `subtractByKey`.
 *
 * @example
 * ```ts
 * const options: JoinOptions = { broadcast: true };
 * await sc.parallelize([[2, "b"], [1, "a"]]).semiJoin(sc.parallelize([[1, 0], [2, 0]]), options).collect(); // => [[2, "b"], [1, "a"]]
 * ```
 */
export interface JoinOptions {
  /**
   * Whether each executor holds all of the other RDD in memory. This one is then not shuffled, and keeps its partitions,
   * partitioner and order.
   */
  broadcast: boolean;
}

const JOINS = {
  join: [{ kind: "join", leftOptional: false, rightOptional: false }, "matches"],
  leftOuterJoin: [{ kind: "join", leftOptional: false, rightOptional: true }, "matchesOrNone"],
  rightOuterJoin: [{ kind: "join", leftOptional: true, rightOptional: false }, undefined],
  fullOuterJoin: [{ kind: "join", leftOptional: true, rightOptional: true }, undefined],
  semiJoin: [{ kind: "compareSides", keeps: "matchedPairs" }, "matchedPairs"],
  subtractByKey: [{ kind: "compareSides", keeps: "unmatchedPairs" }, "unmatchedPairs"],
} satisfies Record<string, [Operation<"join" | "compareSides">, Operation<"broadcastJoin">["keeps"] | undefined]>;

export type JoinName = keyof typeof JOINS;

/** `given` is the partitions or the options. */
export function joinNode(call: Call, name: JoinName, inputs: readonly PlanNode[], given: unknown): LogicalNode {
  const [op, keeps] = JOINS[name];
  const isOptions = typeof given === "object" && given !== null && "broadcast" in given && !("getPartition" in given);
  if (isOptions) checkOptions(name, given, ["broadcast"]);
  if (isOptions && call.flag(given.broadcast ?? false, "broadcast")) {
    const remedy =
      "it keeps the other side's unmatched rows, so it cannot broadcast them. Swap the sides, or leave the option out";
    return call.node({ kind: "broadcastJoin", keeps: keeps ?? call.refuse(remedy) }, inputs);
  }
  const placement = isOptions ? undefined : call.optionalPartitioning(given);
  return call.node(op, inputs, placement ?? (op.kind === "compareSides" ? { kind: "likeFirstInput" } : undefined));
}
