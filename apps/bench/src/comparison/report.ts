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

const time = (seconds: number): string => seconds.toFixed(seconds < 10 ? 2 : 1);
const memory = ({ peakMb }: Result): string => (peakMb === undefined ? "?" : (peakMb / 1024).toFixed(1));

export function formatResult(result: Result): string {
  const { workload, engine, seconds } = result;
  return `${workload.name.padEnd(21)}${engine.padEnd(14)}${seconds.map(time).join(", ")} s; ${memory(result)} GB`;
}

function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const widths = header.map((_, i) => Math.max(...[header, ...rows].map((cells) => cells[i].length)));
  const lines = [header, widths.map((width) => "-".repeat(width)), ...rows];
  return lines.map((cells) => `| ${cells.map((cell, i) => cell.padEnd(widths[i])).join(" | ")} |`).join("\n");
}

function againstSpark(rows: readonly Row[]): string {
  const cells = rows.map(({ workload, ours, spark, others }) => {
    const duckdb = others.get("duckdb");
    return [
      workload.name,
      time(best(ours)),
      spark ? time(best(spark)) : "",
      spark ? `**${(best(spark) / best(ours)).toFixed(1)}**` : "",
      `${time(ours.seconds[0])} / ${spark ? time(spark.seconds[0]) : ""}`,
      `${memory(ours)} / ${spark ? memory(spark) : ""}`,
      duckdb ? `${time(best(duckdb))} (${(best(ours) / best(duckdb)).toFixed(1)})` : "",
    ];
  });
  return table(["Workload", "rddjs", "Spark", "Times as fast", "First runs", "Peak GB", "DuckDB (times ours)"], cells);
}

function againstItself(rows: readonly Row[]): string {
  const names = new Set(rows.flatMap(({ others }) => [...others.keys()]));
  const variants = [...names].filter((name) => !/^(rddjs|spark|duckdb)/.test(name));
  const ratio = (ours: Result, other?: Result): string => (other ? (best(other) / best(ours)).toFixed(2) : "");
  const cells = rows.map(({ workload, ours, others }) => [
    workload.name,
    ...variants.map((name) => ratio(ours, others.get(name))),
  ]);
  return variants.length === 0 ? "" : table(["Times as long with", ...variants], cells);
}

function geometricMean(rows: readonly Row[]): string {
  const logs = rows.flatMap(({ workload, ours, spark }) =>
    spark && workload.group === "standard" ? [Math.log(best(spark) / best(ours))] : [],
  );
  if (logs.length === 0) return "";
  const mean = Math.exp(logs.reduce((a, b) => a + b) / logs.length);
  return `Geometric mean over ${logs.length} standard workloads: ${mean.toFixed(2)} times as fast as Spark.`;
}

/** Markdown. */
export function formatReport(rows: readonly Row[]): string {
  return [againstSpark(rows), geometricMean(rows), againstItself(rows)].filter(Boolean).join("\n\n");
}
