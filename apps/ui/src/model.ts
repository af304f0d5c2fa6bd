import type {
  AccumulatorValue,
  CallFigures,
  PlannedStage,
  RecordFields,
  RejectedRows,
  TaskMetrics,
  TaskStatus,
} from "@rddjs/runtime/internal";

/** What was running when its program ended is "unfinished". */
export type Status = TaskStatus | "running" | "waiting" | "skipped" | "resumed" | "not run" | "unfinished";

export interface Span {
  status: Status;
  start?: number;
  end?: number;
}

export interface TaskData extends Span, Omit<RecordFields["taskStart"], "stageId"> {
  start: number;
  metrics?: TaskMetrics;
  updates?: readonly AccumulatorValue[];
}

export interface Totals extends TaskMetrics {
  succeeded: number;
  failed: number;
}

/** A stage as one job saw it. */
export interface StageData extends Span {
  readonly jobId: number;
  readonly plan: PlannedStage;
  /** It grows when the stage runs again for outputs that were lost. */
  tasksToRun: number;
  /** The latest of them. `totals` counts all. */
  tasks: TaskData[];
  forgottenTasks: number;
  readonly totals: Totals;
  /** The first of them. */
  readonly failures: { readonly task: TaskData; readonly error: string }[];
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

export const METRICS = ["durationMs", "inputBytes", "shuffleReadBytes", "shuffleWriteBytes", "spilledBytes"] as const;

export function noTotals(): Totals {
  return {
    succeeded: 0,
    failed: 0,
    durationMs: 0,
    inputBytes: 0,
    shuffleReadBytes: 0,
    shuffleWriteBytes: 0,
    spilledBytes: 0,
  };
}

export function totalsOf({ stages }: JobData): Totals {
  const sum = noTotals();
  for (const { totals } of stages.values())
    for (const name of [...METRICS, "succeeded", "failed"] as const) sum[name] += totals[name];
  return sum;
}
