import { memory, table, time } from "./format";
import { best, geometricMean, type Row } from "./rows";
import type { Result } from "./run";

const HEADER = [
  "Workload",
  "rddjs",
  "Spark SQL",
  "Times as fast",
  "DuckDB",
  "Times DuckDB's time",
  "First runs",
  "Peak GB",
];

function cellsOf({ workload, ours, spark, others }: Row): string[] {
  const duckdb = others.get("duckdb");
  const ofEach = (figure: (result: Result) => string): string =>
    [ours, spark, duckdb].map((result) => (result ? figure(result) : "-")).join(" / ");
  return [
    workload.name,
    time(best(ours)),
    ...(spark ? [time(best(spark)), `**${(best(spark) / best(ours)).toFixed(1)}**`] : ["", ""]),
    ...(duckdb ? [time(best(duckdb)), (best(ours) / best(duckdb)).toFixed(1)] : ["", ""]),
    ofEach(({ seconds }) => time(seconds[0])),
    ofEach(memory),
  ];
}

function means(rows: readonly Row[]): string[] {
  const counted = rows.filter(({ workload }) => workload.group === "tables");
  const sentence = (ratios: number[], unit: string): string =>
    ratios.length === 0
      ? ""
      : `Geometric mean over ${ratios.length} table workloads: ${geometricMean(ratios).toFixed(2)} ${unit}.`;
  const toSpark = counted.flatMap(({ ours, spark }) => (spark ? [best(spark) / best(ours)] : []));
  const toDuckdb = counted.flatMap(({ ours, others }) => {
    const duckdb = others.get("duckdb");
    return duckdb ? [best(ours) / best(duckdb)] : [];
  });
  return [sentence(toSpark, "times as fast as Spark SQL"), sentence(toDuckdb, "times DuckDB's time")];
}

function withJavaScript({ workload, ours, others }: Row): string {
  const result = others.get("duckdb-js");
  if (result === undefined) return "";
  const figures = `${time(best(result))} s, ${(best(result) / best(ours)).toFixed(1)} times rddjs's time`;
  return `DuckDB calling a JavaScript function, on ${workload.name}: ${figures}.`;
}

/** Paragraphs of Markdown, some of them empty. */
export function reportOnTables(rows: readonly Row[]): string[] {
  return rows.length === 0 ? [] : [table(HEADER, rows.map(cellsOf)), ...means(rows), ...rows.map(withJavaScript)];
}
