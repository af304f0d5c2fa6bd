import { isShuffle, resolvedNode, type RddIdentity, type ResolvedNode } from "../../plan/node";
import { parentsFirst } from "../../plan/traversal";
import type { ShuffleDemands } from "../pushdown/demands";
import type { RowPlaces } from "../pushdown/projections";
import type { Session } from "../session";

/** What the stages of one job share. */
export interface JobNeeds {
  readonly shuffles: ShuffleDemands;
  /** Of the rows of each shuffle whose stage has been planned. */
  readonly places: Map<RddIdentity, RowPlaces>;
}

/** A pass is a function from the plan of one stage to another that gives the same outcome. */
export type Pass = (root: ResolvedNode, session: Session) => ResolvedNode;
/** One that also depends on the job's other stages. */
export type JobPass = (root: ResolvedNode, session: Session, needs: JobNeeds) => ResolvedNode;

/** The inputs that are computed in the same stage. */
export function narrowInputs(node: ResolvedNode): ResolvedNode[] {
  return node.inputs.filter((input) => !isShuffle(input));
}

/** Replaces each node of a stage with what `rule` gives, from the root down. What does not change is shared. */
export function rewrite(root: ResolvedNode, rule: (node: ResolvedNode) => ResolvedNode): ResolvedNode {
  const rewritten = new Map<ResolvedNode, ResolvedNode>();
  const order = parentsFirst(root, (node) => {
    const replacement = rule(node);
    rewritten.set(node, replacement);
    return narrowInputs(replacement);
  });
  for (const node of order) {
    const { rdd, op, inputs, layout } = rewritten.get(node)!;
    const next = inputs.map((input) => rewritten.get(input) ?? input);
    if (next.some((input, i) => input !== inputs[i])) rewritten.set(node, resolvedNode(rdd, op, next, layout));
  }
  return rewritten.get(root)!;
}

/** The same from the sources up. `rule` also gets the node with its inputs replaced, which it may give back. */
export function rewriteUpwards(
  root: ResolvedNode,
  rule: (node: ResolvedNode, relinked: ResolvedNode) => ResolvedNode,
): ResolvedNode {
  const rewritten = new Map<ResolvedNode, ResolvedNode>();
  for (const node of parentsFirst(root, narrowInputs)) {
    const inputs = node.inputs.map((input) => rewritten.get(input) ?? input);
    const isSame = inputs.every((input, i) => input === node.inputs[i]);
    rewritten.set(node, Object.freeze(rule(node, isSame ? node : { ...node, inputs })));
  }
  return rewritten.get(root)!;
}
