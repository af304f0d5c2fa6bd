import type { Engine } from "./engines";
import type { Result } from "./run";
import type { Workload } from "./workloads";

/** The warmed-up time. */
export const best = ({ seconds }: Result): number => Math.min(...seconds);

/** One workload's results. Spark's is that of its better serialiser. */
export interface Row {
  readonly workload: Workload;
  readonly ours: Result;
  readonly spark: Result | undefined;
  readonly others: ReadonlyMap<string, Result>;
  /** The least and the greatest of its ratios to Spark, if it had several rounds. */
  readonly range?: readonly [number, number];
}

export function rowsOf(results: readonly Result[]): Row[] {
  return results
    .filter(({ engine }) => engine === "rddjs")
    .map((ours) => {
      const all = results.filter(({ workload }) => workload === ours.workload);
      const [spark] = all.filter(({ engine }) => engine.startsWith("spark")).sort((a, b) => best(a) - best(b));
      return { workload: ours.workload, ours, spark, others: new Map(all.map((result) => [result.engine, result])) };
    });
}

export function geometricMean(ratios: readonly number[]): number {
  return Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
}

export const timesAsFast = ({ ours, spark }: Row): number => (spark ? best(spark) / best(ours) : NaN);

/** For each workload, the row of the round with the median ratio to Spark. */
export function medianRows(rounds: readonly (readonly Row[])[]): Row[] {
  return rounds[0].map((_, i) => {
    const rows = rounds.map((round) => round[i]).sort((a, b) => timesAsFast(a) - timesAsFast(b));
    const range = rows.length > 1 ? ([timesAsFast(rows[0]), timesAsFast(rows.at(-1)!)] as const) : undefined;
    return { ...rows[(rows.length - 1) >> 1], range };
  });
}

/** The same engines, but for each workload only the serialiser that was Spark's better. */
export function withBetterSpark(engines: readonly Engine[], rows: readonly Row[]): Engine[] {
  return engines.map((engine) => {
    const only = rows.filter(({ spark }) => spark?.engine === engine.name).map(({ workload }) => workload.name);
    return engine.name.startsWith("spark") ? { ...engine, only } : engine;
  });
}
