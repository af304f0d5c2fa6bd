// How evenly a stage's work fell on its tasks.
import { formatCount, formatDuration } from "@rddjs/runtime/internal";
import type { StageData, TaskData } from "../model";
import { BYTE_FIGURES, elapsed, note, ROW_FIGURES } from "./cells";
import { markup, type Content } from "./html";
import { fixedTable } from "./table";

const QUANTILES = [
  ["Least", 0],
  ["25%", 0.25],
  ["Median", 0.5],
  ["75%", 0.75],
  ["Most", 1],
] as const;
const SKEWED_FROM = 3;
/** Shorter tasks differ by chance. */
const SKEW_MATTERS_MS = 500;
/** With one executor, there is no other to measure warm-up by. */
const LONE_WARM_UP_MS = 2000;

interface Skew {
  readonly figure: number;
  readonly cell: Content;
}

const sortedValues = (tasks: readonly TaskData[], valueOf: (task: TaskData) => number): Float64Array =>
  Float64Array.from(tasks, valueOf).sort();
const quantile = (sorted: Float64Array, share: number): number => sorted[Math.floor(share * (sorted.length - 1))];
const isUnderWay = ({ status }: TaskData): boolean => status === "running" || status === "unfinished";
const rowsOf = ({ figures }: TaskData): number => figures?.inputRows ?? 0;

function timeOf(task: TaskData, now: number): number {
  return isUnderWay(task) ? elapsed(task, now) : (task.figures?.durationMs ?? 0);
}

/** Those that succeeded, and those under way that have already taken longer than half of them. */
function sampleOf({ tasks }: StageData, now: number): TaskData[] {
  const done = tasks.filter(({ status }) => status === "succeeded");
  const median =
    done.length === 0
      ? 0
      : quantile(
          sortedValues(done, (task) => timeOf(task, now)),
          0.5,
        );
  return done.concat(tasks.filter((task) => isUnderWay(task) && timeOf(task, now) >= median));
}

/** An executor's first task also loads and compiles code. It is left out, unless it has more rows or is far slower than another first. */
function withoutWarmUp({ tasks }: StageData, sample: TaskData[], now: number): TaskData[] {
  const firstOn = new Map<string, TaskData>();
  for (const task of tasks) if (!firstOn.has(task.executorId)) firstOn.set(task.executorId, task);
  const firsts = new Set(sample.filter((task) => firstOn.get(task.executorId) === task));
  const quickest = Math.min(...Array.from(firsts, (task) => timeOf(task, now)));
  const allowedMs = firsts.size > 1 ? 2 * quickest + SKEW_MATTERS_MS : LONE_WARM_UP_MS;
  const usualRows = quantile(sortedValues(sample, rowsOf), 0.5);
  const isWarmUp = (task: TaskData): boolean =>
    firsts.has(task) && timeOf(task, now) <= allowedMs && rowsOf(task) <= 2 * usualRows;
  const rest = sample.filter((task) => !isWarmUp(task));
  return rest.length > 0 ? rest : sample;
}

function ratio(most: number, median: number): Skew {
  const figure = Math.max(1, most / median);
  return {
    figure,
    cell: figure === Infinity ? "∞" : `${figure < 10 ? figure.toFixed(1) : formatCount(Math.round(figure))}×`,
  };
}

/** Its longest task over its median one. */
export function skew(stage: StageData, now: number, sample = sampleOf(stage, now)): Skew {
  if (sample.length < 2) return { figure: 0, cell: false };
  const timesOf = (tasks: readonly TaskData[]): Float64Array => sortedValues(tasks, (task) => timeOf(task, now));
  const most = quantile(timesOf(withoutWarmUp(stage, sample, now)), 1);
  const { figure, cell } = ratio(most, Math.max(1, quantile(timesOf(sample), 0.5)));
  const isBad = figure >= SKEWED_FROM && most >= SKEW_MATTERS_MS;
  return { figure, cell: isBad ? markup`<span class="bad">${cell}</span>` : cell };
}

export function spreadTable(stage: StageData, now: number): Content {
  const sample = sampleOf(stage, now);
  const rows = [["durationMs", "Time in the executor", formatDuration] as const, ...ROW_FIGURES, ...BYTE_FIGURES]
    .map(([name, title, format]) => {
      const valueOf = (task: TaskData): number =>
        name === "durationMs" ? timeOf(task, now) : (task.figures?.[name] ?? 0);
      return { name, title, format, sorted: sortedValues(sample, valueOf) };
    })
    .filter(({ sorted }) => quantile(sorted, 1) > 0);
  if (rows.length === 0) return false;
  type Row = (typeof rows)[number];
  const figures = (
    title: string,
    cell: (row: Row) => Content,
  ): { title: string; isFigure: true; cell: typeof cell } => ({ title, isFigure: true, cell });
  const skewOf = ({ name, sorted }: Row): Skew =>
    name === "durationMs" ? skew(stage, now, sample) : ratio(quantile(sorted, 1), quantile(sorted, 0.5));
  return [
    fixedTable<Row>(rows, [
      { title: "Per task", cell: ({ title }) => title },
      ...QUANTILES.map(([title, share]) => figures(title, ({ format, sorted }) => format(quantile(sorted, share)))),
      figures("Skew", (row) => sample.length > 1 && skewOf(row).cell),
      figures("All tasks", ({ name, format }) => format(stage.totals[name])),
    ]),
    note(
      "Skew is the most over the median, less each executor's warm-up. A running task counts once it passes the median time.",
    ),
  ];
}
