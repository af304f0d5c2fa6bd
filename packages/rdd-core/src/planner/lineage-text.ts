import { isShuffle, type Origin, type PlanNode, type RddIdentity, type ResolvedNode } from "../plan/node";
import type { RddState, Session } from "./session";

/** Past this the indent stops growing, so that the text stays linear in the lineage. */
const MAX_INDENT = 20;

export interface Dependency {
  readonly kind: "narrow" | "shuffle";
  readonly node: ResolvedNode;
}

/** The RDDs that a node reads, as Spark shows them: the map side of a shuffle is no RDD of its own. */
export function dependenciesOf(node: ResolvedNode, session: Session): Dependency[] {
  return session
    .inputsOf(node)
    .map((input) =>
      isShuffle(input) ? { kind: "shuffle", node: session.inputsOf(input)[0] } : { kind: "narrow", node: input },
    );
}

/** The name and storage level of an RDD, each after a space if it has one. */
export function labelOf(rdd: RddIdentity, session: Session): string {
  const { name, level } = session.stateOf(rdd);
  return `${name === undefined ? "" : ` ${JSON.stringify(name)}`}${level === "NONE" ? "" : ` [${level}]`}`;
}

/** A line for each RDD, indented at each shuffle. */
export function describeLineage(root: ResolvedNode, session: Session): string {
  const lines: string[] = [];
  const seen = new Set<RddIdentity>();
  const pending = [{ node: root, depth: 0, opensStage: true }];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const { node, depth, opensStage } = next;
    const { rdd, layout } = node;
    const dependencies = dependenciesOf(node, session);
    const margin = "    ".repeat(Math.min(depth, MAX_INDENT) - Number(depth > 0));
    const lead = opensStage ? `${depth > 0 ? " +- " : ""}(${layout.partitions})` : `${depth > 0 ? "    " : ""} | `;
    const repeated = seen.has(rdd) && dependencies.length > 0 ? " (see above)" : "";
    const { operation, site } = rdd.origin;
    lines.push(`${margin}${lead} ${operation}[${rdd.id}] at ${site}${labelOf(rdd, session)}${repeated}`);
    if (seen.has(rdd)) continue;
    seen.add(rdd);
    for (const { kind, node: parent } of dependencies.toReversed()) {
      pending.push({ node: parent, depth: depth + Number(kind === "shuffle"), opensStage: kind === "shuffle" });
    }
  }
  return lines.join("\n");
}

const MAX_CALLS_SHOWN = 6;

/** One line about an RDD, with the calls that led to it. It lists no file and runs no job. */
export function summaryOf(node: PlanNode, { name, level }: RddState): string {
  const calls: Origin[] = [];
  for (let next: PlanNode | undefined = node; next && calls.length <= MAX_CALLS_SHOWN + 1; next = next.inputs.at(0))
    if (next.rdd.origin !== calls[0]) calls.unshift(next.rdd.origin);
  const earlier = calls.slice(0, -1).map(({ operation }) => operation);
  if (earlier.length > MAX_CALLS_SHOWN) earlier[0] = "…";
  const { id, origin } = node.rdd;
  const title = `RDD ${id}${name === undefined ? "" : ` ${JSON.stringify(name)}`}: ${origin.operation} at ${origin.site}`;
  return title + (earlier.length > 0 ? `, after ${earlier.join(" → ")}` : "") + (level === "NONE" ? "" : `, ${level}`);
}
