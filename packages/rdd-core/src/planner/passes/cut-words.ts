import { isShuffle, type ResolvedNode } from "../../plan/node";
import { isRepeatable } from "./push-down";
import { rewriteUpwards, type Pass } from "./rewrite";

const ONE_FOR_ONE = ["map", "filter", "keyBy"];

/** Marks a split whose words go through pure steps into a map-side reduction, so that they need not become strings. */
export const cutWords: Pass = (root, session) => {
  if (root.op.kind !== "shuffleWrite" || root.op.combine === undefined) return root;
  const after: ResolvedNode[] = [];
  for (let [node] = root.inputs; !isShuffle(node) && session.levelOf(node.rdd) === "NONE"; [node] = node.inputs) {
    const { op } = node;
    if (op.kind === "rowwise" && op.shape === "flatMap" && op.rejects === undefined) {
      const splitting = op.code.fn?.insight?.splitting();
      if (splitting === undefined || !after.every(isRepeatable)) return root;
      return rewriteUpwards(root, (one, relinked) =>
        one === node ? { ...relinked, op: { ...op, splitting } } : relinked,
      );
    }
    const isSimple =
      op.kind === "rowwise" ? ONE_FOR_ONE.includes(op.shape) && op.rejects === undefined : op.kind === "reshape";
    if (!isSimple) return root;
    after.push(node);
  }
  return root;
};
