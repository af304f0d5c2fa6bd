import { traitsOf } from "@rddjs/codec/internal";
import type { ResolvedNode } from "../../plan/node";
import { codeOf, type Operation, type PhysicalKind } from "../../plan/operations";
import { rewriteUpwards, type Pass } from "./rewrite";

const PER_ROW_KINDS: readonly PhysicalKind[] = ["rowwise", "mapPartitions", "fold", "shuffleWrite"];

/** Unrolls short loops, and gives the functions that get the text of files quicker ways to split it and to parse its numbers. */
export const quickenCode: Pass = (root, session) => {
  const givesText = new Set<ResolvedNode>();
  return rewriteUpwards(root, (node, relinked) => {
    const { op } = node;
    const getsText = node.inputs.some((input) => givesText.has(input));
    const isText = op.kind === "scan" ? traitsOf(op.driver.source)?.isText : getsText;
    if (isText && session.levelOf(node.rdd) === "NONE") givesText.add(node);
    if (!PER_ROW_KINDS.includes(op.kind)) return relinked;
    const code = codeOf(op).map(([name, shipped]) => [name, shipped.insight?.quickened(getsText) ?? shipped]);
    if (codeOf(op).every(([, shipped], i) => shipped === code[i][1])) return relinked;
    return { ...relinked, op: { ...op, code: Object.fromEntries(code) as object } as Operation<PhysicalKind> };
  });
};
