import { resolvedNode, type Layout, type LogicalNode, type PlanNode, type ResolvedNode } from "../../plan/node";
import type { LogicalKind, PhysicalKind } from "../../plan/operations";
import type { JobRunner } from "../session";

/**
 * Resolves one kind of node, given its resolved inputs. It returns a plan that stands for the node, which may itself
 * need resolving. A rule that must wait returns a function, which only one action at a time calls.
 */
export type Rule<K extends LogicalKind> = (
  node: LogicalNode<K>,
  inputs: readonly ResolvedNode[],
  runner: JobRunner,
) => PlanNode | (() => Promise<PlanNode>);

/** A node that needs no rewriting: only a layout. */
export type UnchangedKind = LogicalKind & PhysicalKind;

export function withLayout(
  node: LogicalNode<UnchangedKind>,
  inputs: readonly ResolvedNode[],
  layout: Layout,
): ResolvedNode {
  return resolvedNode(node.rdd, node.op, inputs, layout);
}
