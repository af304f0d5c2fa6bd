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
