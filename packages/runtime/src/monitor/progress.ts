import { clearTimeout, setTimeout } from "@rddjs/rdd-core/internal";
import { basename } from "node:path";
import type { EventBus } from "../events";
import { formatBytes, formatCount, formatDuration } from "./figures";
import type { CallFigures, RejectedRows } from "./records";
import { showStatus } from "./status-lines";

interface RunningStage {
  readonly label: string;
  readonly tasks: number;
  readonly startedAt: number;
  readonly done: Set<number>;
  lastDoneAt: number;
  bytes: number;
}

const QUIET_MS = 500;
const REDRAW_MS = 100;
/** Without a terminal, each report is a line of its own. */
const REPORT_MS = 5000;
const MAX_BAR = 30;
const MIN_BAR = 8;
/** The figures get this much, so that the bar does not change its length with them. */
const FIGURES_WIDTH = 42;

export function hasTerminal(): boolean {
  return process.stderr.isTTY && process.env.TERM !== "dumb";
}

function labelOf({ operation, site }: { operation: string; site: string }): string {
  return `${operation} at ${basename(site).replace(/:\d+$/, "")}`.replace(/\p{Cc}/gu, "?");
}

function figuresOf({ tasks, done, bytes, startedAt, lastDoneAt }: RunningStage, now: number): string {
  const count = `${formatCount(done.size)}/${formatCount(tasks)} tasks`;
  if (done.size === 0) return `${count}  ${formatDuration(now - startedAt)} so far`;
  const seconds = Math.max(1, lastDoneAt - startedAt) / 1000;
  const rate =
    bytes > 0 ? `${formatBytes(bytes / seconds)}/s` : `${Number((done.size / seconds).toPrecision(2))} tasks/s`;
  const leftMs = (1000 * seconds * (tasks - done.size)) / done.size - (now - lastDoneAt);
  return `${count}  ${rate}  ${leftMs > 0 ? `${formatDuration(Math.max(1000, leftMs))} left` : `${formatDuration(now - startedAt)} so far`}`;
}

function barOf(stage: RunningStage, now: number): string {
  const room = (process.stderr.columns || 80) - FIGURES_WIDTH - 4;
  const label = stage.label.slice(0, Math.max(0, room - MIN_BAR));
  const width = Math.max(0, Math.min(MAX_BAR, room - label.length));
  const filled = Math.floor((width * stage.done.size) / Math.max(1, stage.tasks));
  const full = "█".repeat(filled);
  return ` ${label} ${process.env.NO_COLOR ? full : `\x1b[36m${full}\x1b[39m`}${"░".repeat(width - filled)} ${figuresOf(stage, now)}`;
}

function callsOf(step: CallFigures): string {
  const { operation, rows, callsPerSecond, retries, memoHits } = step;
  const counts = [`${formatCount(rows)} rows`, `${formatCount(callsPerSecond)} calls/s`];
  return `   ${[operation + ":", ...counts, `${formatCount(retries)} retries`, `${formatCount(memoHits)} memo hits`].join("  ")}`;
}

/** What the steps of a running stage have done so far. */
export interface StepProgress {
  rejectsIn(stageId: number): readonly RejectedRows[];
  callsIn(stageId: number): readonly CallFigures[];
}

/** Shows each running stage on stderr, from when a job has run for half a second until none is running. */
export function showProgress(events: EventBus, steps: StepProgress): void {
  const stages = new Map<number, RunningStage>();
  let jobs = 0;
  let timer: NodeJS.Timeout | undefined;

  const draw = (): void => {
    const now = performance.now();
    const lines = [...stages].flatMap(([stageId, stage]) => [
      hasTerminal() ? barOf(stage, now) : `${stage.label}: ${figuresOf(stage, now)}`,
      ...steps.callsIn(stageId).map(callsOf),
      ...steps.rejectsIn(stageId).map((step) => `   ${formatCount(step.count)} rejected by ${labelOf(step)}`),
    ]);
    if (hasTerminal()) showStatus(stages, lines);
    else for (const line of lines) process.stderr.write(`${line}\n`);
    timer = setTimeout(draw, hasTerminal() ? REDRAW_MS : REPORT_MS).unref();
  };
  events.on("jobStart", () => {
    if (jobs++ === 0) timer = setTimeout(draw, QUIET_MS).unref();
  });
  events.on("jobEnd", () => {
    if (--jobs > 0) return;
    clearTimeout(timer);
    showStatus(stages, []);
  });
  events.on("stageStart", ({ stageId, operation, site, tasks }) => {
    const label = labelOf({ operation, site });
    const startedAt = performance.now();
    stages.set(stageId, { label, tasks, startedAt, lastDoneAt: startedAt, done: new Set(), bytes: 0 });
  });
  events.on("stageEnd", ({ stageId }) => stages.delete(stageId));
  events.on("taskEnd", ({ stageId, partitionId, ok, metrics }) => {
    const stage = stages.get(stageId);
    if (stage === undefined || !ok || stage.done.size >= stage.tasks) return;
    stage.done.add(partitionId);
    stage.lastDoneAt = performance.now();
    stage.bytes += metrics.inputBytes + metrics.shuffleReadBytes;
  });
}
