import type { SortOutput } from "@rddjs/shuffle/internal";
import type { ResolvedNode } from "../../plan/node";
import { isConcatenation } from "../../plan/partition-reads";
import { chainAfter, readersIn } from "./push-down";
import { rewriteUpwards, type Pass } from "./rewrite";

const dropsKeys = ({ op }: ResolvedNode): boolean => op.kind === "rowwise" && op.shape === "values";

/** What the steps after a sort need of it, and how many of them then carry stand-ins for the rest. */
function neededBy(chain: readonly ResolvedNode[]): [SortOutput, number] {
  const passed = chain.findIndex((node, i) => !(isConcatenation(node.op.kind) || (i === 0 && dropsKeys(node))));
  if (chain[passed]?.op.kind === "count") return ["count", passed];
  return [chain.length > 0 && dropsKeys(chain[0]) ? "values" : "pairs", 0];
}

/** Gathering rows into their order is half of a sort. `sortBy` needs no keys after it, and `zipWithIndex` first only counts. */
export const trimSorts: Pass = (root, session) => {
  let readers: ReturnType<typeof readersIn> | undefined;
  const hollow = new Set<ResolvedNode>();
  return rewriteUpwards(root, (node, relinked) => {
    const { op } = node;
    if (hollow.has(node)) return { ...relinked, isPartial: true };
    if (op.kind !== "sort") return relinked;
    const chain = chainAfter(node, (readers ??= readersIn(root)), session);
    const [gives, hollowSteps] = neededBy(chain);
    for (const step of chain.slice(0, hollowSteps)) hollow.add(step);
    return gives === "pairs" ? relinked : { ...relinked, op: { ...op, gives }, isPartial: true };
  });
};
