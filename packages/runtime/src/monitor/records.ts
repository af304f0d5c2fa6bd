// The records of the event log, which also feed the live UI. Stored logs must open in every later release: add
// optional fields or new events freely, and raise the version for anything else.
import type { TaskMetrics } from "../events";
import type { TaskFigures } from "../protocol";

export const EVENT_LOG_FORMAT = "rddjs-events";
export const EVENT_LOG_VERSION = 1;

export interface Operator {
  readonly rddId: number;
  readonly operation: string;
  /** Never the text of that line, which may hold credentials. */
  readonly site: string;
  readonly name?: string;
  /** Its storage level, if it is persisted. */
  readonly level?: string;
  /** Whether all its partitions were cached when the job began. */
  readonly isCached?: boolean;
}

export interface PlannedStage {
  readonly stageId: number;
  readonly partitions: number;
  readonly parents: readonly number[];
  /** Inputs first. A long chain has only its two ends, and `omitted` counts the rest. */
  readonly operators: readonly Operator[];
  readonly omitted: number;
  /** Whether the job can do without it, thanks to an earlier job's map outputs or cached blocks. */
  readonly isSkipped: boolean;
  /** Whether the resume folder has the work of all its tasks. */
  readonly isStored?: boolean;
  /** Its steps as `explain()` gives them, without what may be a credential. A skipped stage has none. */
  readonly steps?: readonly string[];
  /** The named ones that its functions use. */
  readonly accumulators?: readonly Omit<AccumulatorValue, "value">[];
}

/** Blocks in one executor's memory, or on the disk that some executors share. */
export interface BlockPlace {
  readonly medium: "memory" | "disk";
  readonly executorIds: readonly string[];
  partitions: number;
  bytes: number;
}

export interface StoredRdd extends Operator {
  readonly partitions: number;
  readonly cachedPartitions: number;
  readonly memoryBytes: number;
  readonly diskBytes: number;
  readonly places?: readonly BlockPlace[];
}

export interface AccumulatorValue {
  readonly id: number;
  readonly name: string;
  /** A number for long and double accumulators, and otherwise a short preview. */
  readonly value: number | string;
}

/** Never the rows themselves. */
export interface RejectedRows extends Pick<Operator, "rddId" | "operation" | "site"> {
  readonly count: number;
}

/** What a step of `mapAsync` or `mapBatches` has done. Every try is a call. */
export interface CallFigures extends Pick<Operator, "rddId" | "operation" | "site"> {
  readonly rows: number;
  readonly calls: number;
  /** Over the last few seconds, or in a stage's last record, over all its time. */
  readonly callsPerSecond: number;
  readonly retries: number;
  readonly memoHits: number;
}

export type TaskStatus = "succeeded" | "failed" | "killed";

/** A stage that another job of the context shares is planned in each, and runs in the one that `stageStart` names. */
export interface RecordFields {
  start: { format: string; version: number; appName: string; master: string };
  executorAdded: { executorId: string; host: string };
  executorLost: { executorId: string; reason: string };
  /** A job with a `purpose` only prepares its action's own. An action that fails with no job of its own gets one here. */
  jobStart: { jobId: number; operation: string; site: string; description?: string; purpose?: string };
  stagePlanned: { jobId: number; stage: PlannedStage };
  stageStart: { jobId: number; stageId: number; tasks: number };
  taskStart: { taskId: number; stageId: number; partitionId: number; attemptNumber: number; executorId: string };
  /** Only the live UI gets these. */
  taskProgress: { taskId: number } & TaskFigures;
  taskEnd: {
    taskId: number;
    status: TaskStatus;
    metrics: TaskMetrics;
    inputRows?: number;
    outputRows?: number;
    error?: string;
    isResumed?: boolean;
  };
  /** What a task added to named accumulators, as far as it counts. */
  accumulated: { taskId: number; updates: readonly AccumulatorValue[] };
  /** How many rows each step of a stage has rejected so far. */
  rejected: { stageId: number; steps: readonly RejectedRows[] };
  /** About once a second while a stage makes calls, and at its end. */
  called: { stageId: number; steps: readonly CallFigures[] };
  stageEnd: { jobId: number; stageId: number; ok: boolean };
  /** An action's last job ends when the action's promise settles, and as that does. */
  jobEnd: {
    jobId: number;
    ok: boolean;
    isCancelled?: boolean;
    error?: string;
    accumulators: readonly AccumulatorValue[];
    resumedTasks?: number;
  };
  /** All that is persisted now. */
  storage: { rdds: readonly StoredRdd[] };
  stop: object;
}

/** `time` is in milliseconds since 1970. */
export type EventRecord = {
  [Name in keyof RecordFields]: { readonly event: Name; readonly time: number } & Readonly<RecordFields[Name]>;
}[keyof RecordFields];

export type RecordSink = (record: EventRecord) => void;
