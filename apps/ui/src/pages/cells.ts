// The pieces that several pages show.
import { formatBytes, formatCount, formatDuration, type Operator } from "@rddjs/runtime/internal";
import type { Figures, JobData, Span, StageData, Status } from "../model";
import { markup, type Content, type Html } from "./html";
import type { Column } from "./table";

/** What a page is asked for. */
export interface Request {
  readonly now: number;
  readonly query: URLSearchParams;
}

export interface Page {
  readonly title: string;
  readonly body: Content;
}

type Call = Pick<Operator, "operation" | "site">;

export const classOf = (status: Status): string => status.replace(" ", "-");
export const badge = (status: Status): Html => markup`<span class="badge ${classOf(status)}">${status}</span>`;
export const note = (text: Content): Html => markup`<p class="note">${text}</p>`;
/** A live page knows a section by its id, when another appears above it. */
export const section = (title: string, body: Content): Html =>
  markup`<section id="section-${title.replaceAll(" ", "-")}"><h2>${title}</h2>${body}</section>`;
export const stageUrl = ({ jobId }: JobData, { plan }: StageData): string => `/jobs/${jobId}/stages/${plan.stageId}`;
export const lastOperator = ({ plan }: StageData): Operator => plan.operators[plan.operators.length - 1];
export const statusOf = ({ status }: Span): Status => status;

/** The file's name and the line. */
export function shortSite(site: string): string {
  return site.replace(/^.*[/\\]/, "").replace(/(:\d+):\d+$/, "$1");
}

export function call({ operation, site }: Call): Html {
  return markup`${operation} <span class="site" title="${site}">${shortSite(site)}</span>`;
}

/** A long message scrolls by itself, so that its frames stay in sight. */
export function errorText(text: string, isFailure = true): Html {
  const parts = text.split(/\n((?: +at .*(?:\n|$))+)/);
  const blocks = parts.map(
    (part, i) => part !== "" && markup`<span class="${i % 2 === 0 && "message"}">${part.trimEnd()}</span>`,
  );
  return markup`<pre class="panel ${isFailure && "error"}">${blocks}</pre>`;
}

export function purposeOf({ purpose }: JobData): Content {
  return purpose !== undefined && markup`<span class="purpose">run first ${purpose}</span>`;
}

export function elapsed({ start, end }: Span, now: number): number {
  return start === undefined ? 0 : (end ?? now) - start;
}

export function textColumn<Row>(title: string, value: (row: Row) => number | string): Column<Row> {
  return { title, value, cell: value };
}

export function callColumn<Row extends Call>(title: string): Column<Row> {
  return { title, value: ({ operation, site }) => `${operation} ${site}`, cell: call };
}

export function statusColumn<Row extends Span>(): Column<Row> {
  return { title: "Status", value: statusOf, cell: ({ status }) => badge(status) };
}

export function figureColumn<Row>(title: string, value: (row: Row) => number, format = formatCount): Column<Row> {
  return { title, value, isFigure: true, cell: (row) => value(row) > 0 && format(value(row)) };
}

export function durationColumn<Row extends Span>(now: number): Column<Row> {
  return {
    title: "Duration",
    isFigure: true,
    value: (row) => elapsed(row, now),
    cell: (row) => row.start !== undefined && formatDuration(elapsed(row, now)),
  };
}

export const ROW_FIGURES = [
  ["inputRows", "Rows in", formatCount],
  ["outputRows", "Rows out", formatCount],
] as const;

export const BYTE_FIGURES = [
  ["inputBytes", "Input", formatBytes],
  ["shuffleReadBytes", "Shuffle read", formatBytes],
  ["shuffleWriteBytes", "Shuffle write", formatBytes],
  ["spilledBytes", "Spilled", formatBytes],
] as const;

export function byteColumns<Row>(figuresOf: (row: Row) => Figures | undefined): Column<Row>[] {
  return BYTE_FIGURES.map(([name, title, format]) => figureColumn(title, (row) => figuresOf(row)?.[name] ?? 0, format));
}

/** Rows that were read and none given are worth a 0. An older log has neither figure. */
export function rowColumns<Row>(figuresOf: (row: Row) => Figures | undefined): Column<Row>[] {
  return ROW_FIGURES.map(([name, title]) => ({
    ...figureColumn(title, (row) => figuresOf(row)?.[name] ?? 0),
    cell: (row) => {
      const figures = figuresOf(row);
      return figures !== undefined && figures.inputRows + figures.outputRows > 0 && formatCount(figures[name]);
    },
  }));
}

function taskCounts(stages: Iterable<StageData>): { done: number; all: number; failed: number } {
  let [done, all, failed] = [0, 0, 0];
  for (const { status, totals, tasksToRun, plan } of stages) {
    done += Math.min(totals.succeeded, tasksToRun);
    all += status === "waiting" || status === "not run" ? plan.partitions : tasksToRun;
    failed += totals.failed;
  }
  return { done, all, failed };
}

export function taskProgress(stages: Iterable<StageData>): Content {
  const { done, all, failed } = taskCounts(stages);
  const failures = failed > 0 && markup`, <span class="bad">${formatCount(failed)} failed</span>`;
  return all > 0 && markup`<span>${progress(done, all)}${failures}</span>`;
}

export function progress(done: number, all: number): Html {
  return markup`<progress value="${done}" max="${all}"></progress> ${formatCount(done)}/${formatCount(all)}`;
}

export function tasksColumn<Row>(stagesOf: (row: Row) => Iterable<StageData>): Column<Row> {
  return { title: "Tasks", value: (row) => taskCounts(stagesOf(row)).all, cell: (row) => taskProgress(stagesOf(row)) };
}

export function accumulatorValue(value: number | string): string {
  return Number.isInteger(value) ? formatCount(value as number) : String(value);
}
