// How evenly a stage's work fell on its tasks.
import { formatBytes, formatDuration, type TaskMetrics } from "@rddjs/runtime/internal";
import type { StageData } from "../model";
import { BYTE_TITLES } from "./cells";
import { markup, type Content } from "./html";
import { table } from "./table";

const QUANTILES = [
  ["Least", 0],
  ["25%", 0.25],
  ["Median", 0.5],
  ["75%", 0.75],
  ["Most", 1],
] as const;
const SKEWED_FROM = 3;
/** Shorter tasks differ by chance and by warm-up. */
const SKEW_MATTERS_MS = 500;

function sortedValues({ tasks }: StageData, metric: keyof TaskMetrics): Float64Array {
  const values = new Float64Array(tasks.length);
  let count = 0;
  for (const { status, metrics } of tasks) if (status === "succeeded" && metrics) values[count++] = metrics[metric];
  return values.subarray(0, count).sort();
}

const quantile = (sorted: Float64Array, share: number): number => sorted[Math.floor(share * (sorted.length - 1))];
const skewOf = (sorted: Float64Array): number =>
  sorted.length < 2 ? 0 : quantile(sorted, 1) / Math.max(1, quantile(sorted, 0.5));
const ratio = (skew: number): Content => skew >= 1 && `${skew.toFixed(skew < 10 ? 1 : 0)}×`;

/** Its longest task over its median one. */
export function skew(stage: StageData): { figure: number; cell: Content } {
  const durations = sortedValues(stage, "durationMs");
  const figure = skewOf(durations);
  const isBad = figure >= SKEWED_FROM && quantile(durations, 1) >= SKEW_MATTERS_MS;
  return { figure, cell: isBad ? markup`<span class="bad">${ratio(figure)}</span>` : ratio(figure) };
}

export function spreadTable(stage: StageData): Content {
  const rows = [["durationMs", "Time in the executor"] as const, ...BYTE_TITLES]
    .map(([metric, title]) => ({
      metric,
      title,
      sorted: sortedValues(stage, metric),
      format: metric === "durationMs" ? formatDuration : formatBytes,
    }))
    .filter(({ sorted }) => quantile(sorted, 1) > 0);
  type Row = (typeof rows)[number];
  const figures = (
    title: string,
    figure: (row: Row) => number,
  ): { title: string; figure: typeof figure; cell(row: Row): string } => ({
    title,
    figure,
    cell: (row) => row.format(figure(row)),
  });
  return (
    rows.length > 0 &&
    table(rows, [
      { title: "Per task", cell: ({ title }) => title },
      ...QUANTILES.map(([title, share]) => figures(title, ({ sorted }) => quantile(sorted, share))),
      {
        title: "Skew",
        figure: ({ sorted }) => skewOf(sorted),
        cell: ({ sorted }) => quantile(sorted, 0.5) > 0 && ratio(skewOf(sorted)),
      },
      figures("All tasks", ({ metric }) => stage.totals[metric]),
    ])
  );
}
