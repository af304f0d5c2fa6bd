// The pieces that several pages show.
import { formatBytes, formatCount, formatDuration, type Operator, type TaskMetrics } from "@rddjs/runtime/internal";
import type { Span, StageData, Status } from "../model";
import { markup, type Content, type Html } from "./html";
import type { Column } from "./table";

export const classOf = (status: Status): string => status.replace(" ", "-");
export const badge = (status: Status): Html => markup`<span class="badge ${classOf(status)}">${status}</span>`;
export const note = (text: Content): Html => markup`<p class="note">${text}</p>`;
export const section = (title: string, body: Content): Html => markup`<h2>${title}</h2>${body}`;
export const stageUrl = ({ jobId, plan }: StageData): string => `/jobs/${jobId}/stages/${plan.stageId}`;
export const lastOperator = ({ plan }: StageData): Operator => plan.operators[plan.operators.length - 1];

/** The file's name and the line. */
export function shortSite(site: string): string {
  return site.replace(/^.*[/\\]/, "").replace(/(:\d+):\d+$/, "$1");
}

export function call({ operation, site }: { operation: string; site: string }): Html {
  return markup`${operation} <span class="site" title="${site}">${shortSite(site)}</span>`;
}

export function elapsed({ start, end }: Span, now: number): number {
  return start === undefined ? 0 : (end ?? now) - start;
}

export function figureColumn<Row>(title: string, figure: (row: Row) => number, format = formatCount): Column<Row> {
  return { title, figure, cell: (row) => figure(row) > 0 && format(figure(row)) };
}

export function durationColumn<Row extends Span>(now: number): Column<Row> {
  return {
    title: "Duration",
    figure: (row) => elapsed(row, now),
    cell: (row) => row.start !== undefined && formatDuration(elapsed(row, now)),
  };
}

export const BYTE_TITLES = [
  ["inputBytes", "Input"],
  ["shuffleReadBytes", "Shuffle read"],
  ["shuffleWriteBytes", "Shuffle write"],
  ["spilledBytes", "Spilled"],
] as const;

export function byteColumns<Row>(metricsOf: (row: Row) => TaskMetrics | undefined): Column<Row>[] {
  return BYTE_TITLES.map(([name, title]) => figureColumn(title, (row) => metricsOf(row)?.[name] ?? 0, formatBytes));
}

export function taskProgress(stages: Iterable<StageData>): Content {
  let [done, all, failed] = [0, 0, 0];
  for (const { status, totals, tasksToRun, plan } of stages) {
    done += Math.min(totals.succeeded, tasksToRun);
    all += status === "waiting" ? plan.partitions : tasksToRun;
    failed += totals.failed;
  }
  const failures = failed > 0 && markup`, <span class="bad">${formatCount(failed)} failed</span>`;
  return (
    all > 0 &&
    markup`<progress value="${done}" max="${all}"></progress> ${formatCount(done)}/${formatCount(all)}${failures}`
  );
}

export function accumulatorValue(value: number | string): string {
  return Number.isInteger(value) ? formatCount(value as number) : String(value);
}

export function failures(stages: readonly StageData[]): Content {
  const all = stages.reduce((sum, { totals }) => sum + totals.failed, 0);
  const shown = stages.flatMap((stage) => stage.failures.map((failure) => ({ stage, ...failure }))).slice(0, 20);
  const blocks = shown.map(({ stage, task, error }) => [
    note(
      `Stage ${stage.plan.stageId}, partition ${task.partitionId}, attempt ${task.attemptNumber}, executor ${task.executorId}`,
    ),
    markup`<pre class="panel">${error}</pre>`,
  ]);
  return (
    all > 0 &&
    section("Failed tasks", [blocks, all > shown.length && note(`These are the first of ${formatCount(all)}.`)])
  );
}
