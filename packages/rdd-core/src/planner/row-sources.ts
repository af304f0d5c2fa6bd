// Finds the sources whose rows reach a node unchanged, so that their types still describe them. A row may travel as the
// key or the value of a pair on the way, as it does through `distinct` and `sortBy`.
import { mergeStructs, traitsOf, type StructType } from "@rddjs/codec/internal";
import type { TypeRequest } from "../connector/source";
import type { ResolvedNode } from "../plan/node";
import { isConcatenation } from "../plan/partition-reads";
import type { Session } from "./session";

type Slot = "row" | "key" | "value";

/** Where an operation's inputs have what its output has in `slot`. Undefined if the operation makes it. */
function slotInInput({ op }: ResolvedNode, slot: Slot): Slot | undefined {
  const moves = (from: Slot, ...to: Slot[]): Slot | undefined => (to.includes(slot) ? from : undefined);
  switch (op.kind) {
    case "rowwise":
      if (op.shape === "keyBy") return moves("row", "value");
      if (op.shape === "keys" || op.shape === "values") return moves(op.shape === "keys" ? "key" : "value", "row");
      return op.shape === "filter" ? slot : undefined;
    case "reshape":
      if (op.name === "rowAsKeyAndValue") return moves("row", "key", "value");
      return op.name === "rowAsKey" ? moves("row", "key") : undefined;
    case "compareSides":
      return op.keeps.endsWith("Pairs") ? slot : moves(op.keeps === "sharedKeys" ? "key" : "value", "row");
    case "broadcastJoin":
      return op.keeps.endsWith("Pairs") ? slot : undefined;
    case "combine":
      return op.aggregation === "first" ? slot : undefined;
    case "sideBySide":
    case "append":
    case "select":
    case "coalesce":
    case "shuffleWrite":
    case "sort":
    case "filterByRange":
    case "sample":
    case "randomSplit":
    case "sampleByKey":
    case "sampleByKeyExact":
      return slot;
    default:
      return undefined;
  }
}

/** The scans that give all of a node's rows. Undefined if any row comes from elsewhere. */
export function rowSourcesOf(root: ResolvedNode, session: Session): ResolvedNode[] | undefined {
  const scans = new Set<ResolvedNode>();
  const visited = new Set<string>();
  const pending: [ResolvedNode, Slot][] = [[root, "row"]];
  for (const [node, slot] of pending) {
    const key = `${node.rdd.id} ${slot}`;
    if (visited.has(key)) continue;
    visited.add(key);
    const { replacement, rowSources } = session.stateOf(node.rdd);
    if (replacement !== undefined || node.op.kind === "scan") {
      const found = slot !== "row" ? undefined : replacement ? rowSources : [node];
      if (found === undefined) return undefined;
      for (const scan of found) scans.add(scan);
      continue;
    }
    const before = slotInInput(node, slot);
    if (before === undefined) return undefined;
    for (const input of node.inputs.slice(0, "keeps" in node.op ? 1 : undefined)) {
      pending.push([input, before]);
    }
  }
  return [...scans];
}

/** Whether the rows are sure to fit the schema that they were read with, since no function could have changed them. */
export function fitsSourceSchema(root: ResolvedNode, session: Session): boolean {
  const lineage = session.lineageOf(root);
  const leavesAlone = ({ op }: ResolvedNode): boolean => {
    if (op.kind === "scan") return traitsOf(op.driver.source)?.hasSchema === true;
    if (op.kind !== "rowwise")
      return isConcatenation(op.kind) || ["sample", "randomSplit", "shuffleWrite"].includes(op.kind);
    const translation =
      op.shape === "filter" && op.code.fn?.insight?.factsOf()?.translate("filter", { fields: new Map(), others: true });
    return !!translation && translation.obstacle === undefined;
  };
  const isCached = ({ rdd }: ResolvedNode): boolean => session.levelOf(rdd) !== "NONE";
  const scans = lineage.filter(({ op }) => op.kind === "scan");
  return session.settings.optimize && scans.length === 1 && !lineage.some(isCached) && lineage.every(leavesAlone);
}

/** The type of the tables that a node's rows came from unchanged, if they did. */
export async function sourceRowType(
  node: ResolvedNode,
  session: Session,
  request: TypeRequest,
): Promise<StructType | undefined> {
  let merged: StructType | undefined;
  for (const { op, layout } of rowSourcesOf(node, session) ?? []) {
    const splits = layout.splits!.map(({ listed }) => listed);
    const type = op.kind === "scan" ? await op.driver.source.rowType?.(splits, request) : undefined;
    if (type === undefined) return undefined;
    merged = merged ? mergeStructs(merged, type) : type;
  }
  return merged;
}
