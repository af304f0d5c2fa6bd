// A task knows only where a row lies in its split. Each reports how many lines its split had, and their sums give the
// lines of the file. Only a split that no task has read to its end has to be counted, and only once.
import { fileTraitsOf, warnOnce, type FileTraits } from "@rddjs/codec/internal";
import type { SplitId } from "@rddjs/storage/internal";
import {
  logicalNode,
  newIdentity,
  resolvedNode,
  type Origin,
  type PlanNode,
  type ResolvedNode,
  type Subplan,
} from "../plan/node";
import type { Kind } from "../plan/operations";
import { parentsFirst } from "../plan/traversal";
import type { Source } from "../rejects/reject";
import { indexesUpTo } from "../slices";
import type { Session } from "./session";
import type { StagePlan } from "./stage-plan";

export interface LineInSplit {
  readonly split: SplitId;
  readonly line: number;
}

export type LineCount = readonly [scanId: number, partition: number, lines: number];

/** The lines before each split, by the id of its scan. */
export type LineOffsets = ReadonlyMap<number, readonly number[]>;

const MAX_CONCURRENT_COUNTS = 8;

/** Each of their rows comes from one row of their input. */
const KEEPING_LINES = new Set<Kind>([
  ...(["rowwise", "reshape", "mapAsync", "zipWithIndex", "zipWithUniqueId", "zipWithSource"] as const),
  ...(["sample", "randomSplit", "sampleByKey", "sampleByKeyExact", "filterByRange"] as const),
  ...(["union", "append", "sideBySide", "coalesce", "prunePartitions", "select"] as const),
]);

/** The scans that a node's rows come from, or else the step at which their lines are lost, as a phrase. */
export function scansBehind<Node extends PlanNode>(root: Node, session: Session): Node[] | string {
  const scans: Node[] = [];
  const keepsLines = ({ op }: Node): boolean => KEEPING_LINES.has(op.kind);
  for (const node of parentsFirst(root, (next) => (keepsLines(next) ? (next.inputs as Node[]) : []))) {
    const { operation, site } = session.stateOf(node.rdd).checkpoint?.origin ?? node.rdd.origin;
    const isFiles = node.op.kind === "scan" && node.op.lines !== undefined;
    if (session.stateOf(node.rdd).checkpoint || !(isFiles || keepsLines(node))) return `${operation} at ${site}`;
    if (isFiles) scans.push(node);
  }
  return scans;
}

function traitsOf({ op }: ResolvedNode): FileTraits {
  return fileTraitsOf((op as Extract<typeof op, { kind: "scan" }>).driver.source)!;
}

function countsOf(scan: ResolvedNode, session: Session): Map<number, number> {
  return (session.stateOf(scan.rdd).lineCounts ??= new Map<number, number>());
}

function continues(scan: ResolvedNode, partition: number): boolean {
  const [previous, split] = partition === 0 ? [] : scan.layout.splits!.slice(partition - 1, partition + 1);
  return previous !== undefined && split !== undefined && traitsOf(scan).continues(split.listed, previous.listed);
}

export function noteLineCounts(plan: StagePlan, counts: readonly LineCount[], session: Session): void {
  for (const [scanId, partition, lines] of counts) countsOf(plan.nodeOf(scanId)!, session).set(partition, lines);
}

async function linesBefore(scan: ResolvedNode, partition: number, session: Session): Promise<number> {
  const counts = countsOf(scan, session);
  const offsets = (session.stateOf(scan.rdd).lineOffsets ??= new Map<number, number>());
  let first = partition;
  while (!offsets.has(first) && continues(scan, first)) first--;
  const missing = indexesUpTo(partition, first).filter((index) => !counts.has(index));
  const count = async (): Promise<void> => {
    for (let index; (index = missing.pop()) !== undefined;)
      counts.set(index, await traitsOf(scan).countLines(scan.layout.splits![index].listed));
  };
  await Promise.all(missing.slice(0, MAX_CONCURRENT_COUNTS).map(count));
  let lines = offsets.get(first) ?? 0;
  for (let index = first; index < partition; index++) offsets.set(index + 1, (lines += counts.get(index)!));
  return lines;
}

/** The driver reads whatever has yet to be counted. There is no `scan` once a checkpoint has cut it off. */
export async function sourceAt(
  scan: ResolvedNode | undefined,
  place: LineInSplit | undefined,
  session: Session,
): Promise<Source | undefined> {
  if (scan === undefined || place === undefined) return undefined;
  const { file, partition } = place.split;
  try {
    return { file, line: place.line + (await linesBefore(scan, partition, session)) };
  } catch (error) {
    warnOnce(
      undefined,
      `lines ${file}`,
      `The lines of "${file}" could not be counted, so its bad rows have no source. ${String(error)}`,
    );
    return undefined;
  }
}

function offsetsOf(scans: readonly ResolvedNode[], session: Session): LineOffsets {
  return new Map(
    scans.map((scan) => {
      const counts = countsOf(scan, session);
      let lines = 0;
      const offsetOf = (index: number): number => (lines = continues(scan, index) ? lines + counts.get(index - 1)! : 0);
      return [scan.rdd.id, indexesUpTo(scan.layout.partitions).map(offsetOf)];
    }),
  );
}

/** For `zipWithSource`: a job that counts the lines of the splits which others go on from. */
export function lineOffsets(origin: Origin, scans: readonly ResolvedNode[], session: Session): Subplan {
  const counted = scans.flatMap((scan) => {
    const isNeeded = (index: number): boolean => continues(scan, index + 1) && !countsOf(scan, session).has(index);
    const kept = indexesUpTo(scan.layout.partitions).filter(isNeeded);
    return kept.length === 0 || scan.op.kind !== "scan" ? [] : { scan, op: scan.op, kept };
  });
  if (counted.length === 0) return { kind: "constant", value: offsetsOf(scans, session) };
  const inputs = counted.map(({ scan, op, kept }) => {
    const counting = { ...op, lines: "only", rejects: undefined } as const;
    const all = resolvedNode(newIdentity(scan.rdd.origin), counting, [], scan.layout);
    return resolvedNode(newIdentity(origin), { kind: "select", kept }, [all], { partitions: kept.length });
  });
  const splits = counted.flatMap(({ scan, kept }) => kept.map((partition) => [scan, partition] as const));
  return { kind: "lineOffsets", plan: logicalNode(origin, { kind: "union" }, inputs), scans, splits };
}

/** `counts` is the result of the subplan's job. */
export function lineOffsetsFrom(
  counts: readonly unknown[][],
  { scans, splits }: Extract<Subplan, { kind: "lineOffsets" }>,
  session: Session,
): LineOffsets {
  for (const [i, [lines]] of counts.entries()) countsOf(splits[i][0], session).set(splits[i][1], lines as number);
  return offsetsOf(scans, session);
}
