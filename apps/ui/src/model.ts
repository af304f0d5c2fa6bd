import type {
  AccumulatorValue,
  CallFigures,
  PlannedStage,
  RecordFields,
  RejectedRows,
  TaskMetrics,
  TaskStatus,
} from "@rddjs/runtime/internal";
import type { Failures } from "./failures";

/** What was running when its program ended is "unfinished". */
export type Status =
  TaskStatus | "running" | "waiting" | "skipped" | "resumed" | "not run" | "cancelled" | "unfinished";

export interface Span {
  status: Status;
  start?: number;
  end?: number;
}

export interface Figures extends TaskMetrics {
  inputRows: number;
  outputRows: number;
}

export interface TaskData extends Span, Omit<RecordFields["taskStart"], "stageId"> {
  start: number;
  /** So far, while it runs. */
  figures?: Figures;
  updates?: readonly AccumulatorValue[];
}

export interface Totals extends Figures {
  succeeded: number;
  failed: number;
}

/** One run of a stage. Jobs that wait for the same run share it. */
export interface StageData extends Span {
  /** Those that are kept. */
  readonly jobIds: Set<number>;
  readonly plan: PlannedStage;
  /** It grows when the stage runs again for outputs that were lost. */
  tasksToRun: number;
  /** The latest of them. `totals` counts all. */
  tasks: TaskData[];
  forgottenTasks: number;
  /** With what its running tasks have done so far. */
  readonly totals: Totals;
  readonly failures: Failures;
  called: readonly CallFigures[];
  rejected: readonly RejectedRows[];
  /** `sum` is undefined unless the updates are numbers. */
  readonly accumulators: Map<number, { name: string; tasks: number; sum: number | undefined }>;
}

export interface JobData extends Span, Readonly<RecordFields["jobStart"]> {
  readonly stages: Map<number, StageData>;
  error?: string;
  accumulators: readonly AccumulatorValue[];
  resumedTasks?: number;
}

export interface ExecutorData {
  readonly executorId: string;
  readonly host: string;
  readonly totals: Totals;
  lostBecause?: string;
}

const NO_FIGURES: Figures = {
  durationMs: 0,
  inputRows: 0,
  outputRows: 0,
  inputBytes: 0,
  shuffleReadBytes: 0,
  shuffleWriteBytes: 0,
  spilledBytes: 0,
};

export const FIGURES = Object.keys(NO_FIGURES) as (keyof Figures)[];

export const noTotals = (): Totals => ({ succeeded: 0, failed: 0, ...NO_FIGURES });

export function totalsOf({ stages }: JobData): Totals {
  const sum = noTotals();
  for (const { totals } of stages.values())
    for (const name of [...FIGURES, "succeeded", "failed"] as const) sum[name] += totals[name];
  return sum;
}
