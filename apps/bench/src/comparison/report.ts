import { memory, table, time } from "./format";
import { best, geometricMean, medianRows, timesAsFast, type Row } from "./rows";
import type { Result } from "./run";
import { reportOnTables } from "./table-report";
import { isOnTables } from "./workloads";

export function formatResult(result: Result): string {
  const { workload, engine, seconds } = result;
  return `${workload.name.padEnd(21)}${engine.padEnd(14)}${seconds.map(time).join(", ")} s; ${memory(result)} GB`;
}

function againstSpark(rows: readonly Row[]): string {
  const cells = rows.map(({ workload, ours, spark, others, range }) => {
    const duckdb = others.get("duckdb");
    return [
      workload.name,
      time(best(ours)),
      spark ? time(best(spark)) : "",
      spark
        ? `**${(best(spark) / best(ours)).toFixed(1)}**${range ? ` (${range.map((ratio) => ratio.toFixed(1)).join(" to ")})` : ""}`
        : "",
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

function standardMeans(rounds: readonly (readonly Row[])[]): string {
  const ratios = rounds.map((rows) =>
    rows.filter(({ workload, spark }) => spark && workload.group === "standard").map(timesAsFast),
  );
  if (ratios[0].length === 0) return "";
  const means = ratios.map((round) => geometricMean(round).toFixed(2)).join(", ");
  return `Geometric mean over ${ratios[0].length} standard workloads, in each round: ${means} times as fast as Spark.`;
}

/** Markdown. */
export function formatReport(rounds: readonly (readonly Row[])[]): string {
  const rows = medianRows(rounds);
  const onRdds = rows.filter(({ workload }) => !isOnTables(workload));
  const paragraphs = [
    ...(onRdds.length === 0 ? [] : [againstSpark(onRdds), standardMeans(rounds), againstItself(onRdds)]),
    ...reportOnTables(rows.filter(({ workload }) => isOnTables(workload))),
  ];
  return paragraphs.filter(Boolean).join("\n\n");
}
