// Actions with a deadline. They compute partitions in a random order, a wave at a time, and estimate from the waves that
// ended. Taking every task that ended would favour the small partitions.
import { RDDError } from "@rddjs/codec/internal";
import { mapOf } from "../content-map";
import { combineByKey } from "../plan/builders";
import { logicalNode, type PlanNode } from "../plan/node";
import { resolve } from "../planner/resolve";
import type { ActionRunner } from "../planner/session";
import { clearTimeout, setTimeout } from "../real-time";
import { indexesUpTo } from "../slices";
import { meanOf, roundTotal } from "../statistics/exact-sum";
import { PartitionSample, type Estimate } from "../statistics/intervals";
import type { Action } from "./action";
import { mergeMoments, noMoments, type Moments } from "./statistics";

export type StoppableAction = Action & { readonly runner: ActionRunner };

export interface Deadline {
  readonly timeoutMs: number;
  readonly confidence: number;
}

/** A wave is at most this part of the partitions before it, so that little is lost with the last one. */
const GROWTH = 1 / 4;

/** The rows of each partition that was drawn. */
async function draw(
  { runner, origin }: StoppableAction,
  node: PlanNode,
  { timeoutMs, confidence }: Deadline,
): Promise<[unknown[][], PartitionSample]> {
  const drawn: unknown[][] = [];
  let partitions = Infinity;
  const work = async (): Promise<void> => {
    partitions = (await resolve(node, runner)).layout.partitions;
    const order = indexesUpTo(partitions);
    for (let i = 1; i < partitions; i++) {
      const other = Math.floor(Math.random() * (i + 1));
      [order[i], order[other]] = [order[other], order[i]];
    }
    const cores = Math.max(1, runner.session.settings.parallelism.defaultParallelism);
    while (drawn.length < partitions) {
      const size = cores * Math.max(1, Math.floor((GROWTH * drawn.length) / cores));
      for (const rows of await runner.run(node, order.slice(drawn.length, drawn.length + size))) drawn.push(rows);
    }
  };
  let timer: NodeJS.Timeout | undefined;
  const expiry = new Promise<"expired">((expire) => (timer = setTimeout(expire, timeoutMs, "expired")));
  if ((await Promise.race([work(), expiry]).finally(() => clearTimeout(timer))) === "expired")
    runner.abort(new RDDError("JOB_CANCELLED", `${origin.operation} at ${origin.site} reached its timeout.`));
  return [[...drawn], new PartitionSample(drawn.length, partitions, confidence)];
}

const sumOf = <T>(items: readonly T[], part: (item: T) => number): number =>
  items.reduce((sum, item) => sum + part(item), 0);

export async function countApprox(action: StoppableAction, deadline: Deadline): Promise<Estimate> {
  const [drawn, sample] = await draw(action, logicalNode(action.origin, { kind: "count" }, [action.node]), deadline);
  return estimateCount(drawn.flat() as number[], sample);
}

export function estimateCount(counts: readonly number[], sample: PartitionSample): Estimate {
  return sample.count(
    sumOf(counts, (count) => count),
    sumOf(counts, (count) => count ** 2),
  );
}

export async function statisticApprox(
  action: StoppableAction,
  name: "sum" | "mean",
  deadline: Deadline,
): Promise<Estimate> {
  const [drawn, sample] = await draw(action, logicalNode(action.origin, { kind: "stats" }, [action.node]), deadline);
  return estimateStatistic(name, drawn.flat() as Moments[], sample);
}

export function estimateStatistic(name: "sum" | "mean", parts: readonly Moments[], sample: PartitionSample): Estimate {
  const { count, spread, total } = parts.reduce(mergeMoments, noMoments());
  const [sum, mean] = [roundTotal(total), meanOf(total, count)];
  const squaresFrom = (centre: number): number => sumOf(parts, (part) => (part.count * (part.mean - centre)) ** 2);
  if (name === "mean") return sample.mean(mean, count, { sum: 0, squares: squaresFrom(mean), rowSquares: spread });
  return sample.total({ sum, squares: squaresFrom(0), rowSquares: count === 0 ? Infinity : spread + sum * mean });
}

/** `ones` has a 1 as every value. */
export async function countKeysApprox(
  action: StoppableAction,
  ones: PlanNode,
  deadline: Deadline,
): Promise<Map<unknown, Estimate>> {
  const [drawn, sample] = await draw(action, combineByKey(action.origin, ones, "sum", { kind: "inPlace" }), deadline);
  const pairs = (drawn.flat() as [unknown, number][]).map(([key, count]) => [key, [count, count ** 2]] as const);
  const totals = mapOf<unknown, readonly [number, number]>(pairs, (a, b) => [a[0] + b[0], a[1] + b[1]]);
  return mapOf(Array.from(totals, ([key, [sum, squares]]) => [key, sample.count(sum, squares)]));
}
