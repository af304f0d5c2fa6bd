// The first pass: from logical nodes to resolved ones, by the rule for each kind. It is the only pass that can wait,
// since a source lists its splits here. Its results are kept in the session, so every action sees the same listing.
import { isResolved, resolvedNode, type LogicalNode, type PlanNode, type ResolvedNode } from "../plan/node";
import { parentsFirst } from "../plan/traversal";
import { applyRule } from "./rules/rule-table";
import type { JobRunner } from "./session";

/** Visits only the nodes that no earlier action resolved. */
export async function resolve(root: PlanNode, runner: JobRunner): Promise<ResolvedNode> {
  const { session } = runner;
  const known = (node: PlanNode): ResolvedNode | undefined =>
    isResolved(node) ? node : session.stateOf(node.rdd).resolved;
  const resolveOne = (node: LogicalNode): Promise<void> | undefined => {
    const keep = ({ op, inputs, layout }: ResolvedNode): undefined => {
      session.stateOf(node.rdd).resolved = resolvedNode(node.rdd, op, inputs, layout);
    };
    const answer = applyRule(
      node,
      node.inputs.map((input) => session.current(known(input)!)),
      runner,
    );
    if ("layout" in answer) return keep(answer);
    const isDone = (): boolean => known(node) !== undefined;
    return session.flights.run(node, isDone, async () =>
      keep(await resolve(typeof answer === "function" ? await answer() : answer, runner)),
    );
  };
  for (const node of parentsFirst(root, (next) => (known(next) ? [] : next.inputs))) {
    const pending = known(node) ? undefined : resolveOne(node as LogicalNode);
    if (pending !== undefined) await pending;
  }
  return session.current(known(root)!);
}
