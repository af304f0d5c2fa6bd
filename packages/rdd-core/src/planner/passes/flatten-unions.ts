import type { ResolvedNode } from "../../plan/node";
import { appended } from "../rules/narrow";
import { rewrite, type Pass } from "./rewrite";

/** Makes a union of unions one union, so that a task does not descend through a step for each RDD folded into it. */
export const flattenUnions: Pass = (root, session) =>
  rewrite(root, (union) => {
    if (union.op.kind !== "append") return union;
    const inputs: ResolvedNode[] = [];
    const pending = union.inputs.toReversed();
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      if (node.op.kind !== "append" || session.levelOf(node.rdd) !== "NONE") inputs.push(node);
      else for (const input of node.inputs.toReversed()) pending.push(input);
    }
    return appended(union.rdd, inputs);
  });
