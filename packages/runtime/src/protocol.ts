// What the driver and an executor say to each other. Everything here is plain data.
import type { ClassDefinition } from "@rddjs/closure/internal";
import type { SplitsByStep, Step } from "@rddjs/rdd-core/internal";
import type { MapOutputSummary } from "@rddjs/shuffle/internal";
import type { TaskMetrics } from "./events";
import type { PackedError } from "./packed-error";

export interface ExecutorSettings {
  readonly executorId: string;
  readonly scratchDirectory: string;
  /** What operators and the cache may hold together. */
  readonly operatorBytes: number;
  readonly maxRowBytes: number;
  readonly batchRows?: number;
}

export interface MapOutput {
  /** The task that wrote it, which names its file. */
  readonly taskId: number;
  readonly bytes: number;
}

export interface ShuffleOutputs {
  readonly partitionCount: number;
  /** By map partition. Undefined where the driver knows of none. */
  readonly outputs: readonly (MapOutput | undefined)[];
}

export interface Launch {
  readonly kind: "launch";
  readonly taskId: number;
  readonly stageId: number;
  readonly partition: number;
  readonly attemptNumber: number;
  /** Only with an executor's first task of a stage. */
  readonly steps?: readonly Step[];
  /** By map stage. Only when they have changed since the executor's last task of this stage. */
  readonly shuffles?: ReadonlyMap<number, ShuffleOutputs>;
  readonly splits: SplitsByStep;
  readonly classes: readonly ClassDefinition[];
  /** Stages that the executor can forget. */
  readonly endedStages: readonly number[];
}

export type ToExecutor = Launch | { readonly kind: "kill"; readonly taskId: number };

export interface UnreadableOutputs {
  readonly stageId: number;
  readonly outputs: readonly { readonly partition: number; readonly taskId?: number }[];
}

export type TaskOutcome =
  | { readonly kind: "succeeded"; readonly rows: Uint8Array; readonly mapOutput?: MapOutputSummary }
  | { readonly kind: "failed"; readonly error: PackedError; readonly rddId?: number }
  | ({ readonly kind: "fetchFailed" } & UnreadableOutputs)
  | { readonly kind: "killed" };

export interface TaskEnded {
  readonly kind: "taskEnded";
  readonly taskId: number;
  readonly outcome: TaskOutcome;
  readonly metrics: TaskMetrics;
  readonly classes: readonly ClassDefinition[];
}

export type FromExecutor =
  | { readonly kind: "ready"; readonly pid: number }
  /** Whole lines. */
  | { readonly kind: "log"; readonly stream: "stdout" | "stderr"; readonly bytes: Uint8Array }
  /** Frames of a result that is too large for one message. Its last frames come with its outcome. */
  | { readonly kind: "rows"; readonly taskId: number; readonly rows: Uint8Array }
  | TaskEnded;

export function mapOutputName(taskId: number): string {
  return `map-${taskId}`;
}
