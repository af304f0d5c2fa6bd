import type { RddNode } from "./node";

/** Past this the indent stops growing, so that the text stays linear in the lineage. */
const MAX_INDENT = 20;

/** The lineage of a resolved node, a line for each RDD, indented at each shuffle. */
export function describeLineage(root: RddNode): string {
  const lines: string[] = [];
  const seen = new Set<RddNode>();
  const pending = [{ node: root, depth: 0, opensStage: true }];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const { node, depth, opensStage } = next;
    const { partitions, dependencies } = node.layout;
    const margin = "    ".repeat(Math.min(depth, MAX_INDENT) - Number(depth > 0));
    const lead = opensStage ? `${depth > 0 ? " +- " : ""}(${partitions})` : `${depth > 0 ? "    " : ""} | `;
    const repeated = seen.has(node) && dependencies.length > 0 ? " (see above)" : "";
    lines.push(
      `${margin}${lead} ${node.origin.operation}[${node.id}] at ${node.origin.site}${labelOf(node)}${repeated}`,
    );
    if (seen.has(node)) continue;
    seen.add(node);
    for (const { kind, rdd } of dependencies.toReversed()) {
      pending.push({ node: rdd, depth: depth + Number(kind === "shuffle"), opensStage: kind === "shuffle" });
    }
  }
  return lines.join("\n");
}

function labelOf({ name, storageLevel }: RddNode): string {
  return `${name === undefined ? "" : ` ${JSON.stringify(name)}`}${storageLevel === "NONE" ? "" : ` [${storageLevel}]`}`;
}
