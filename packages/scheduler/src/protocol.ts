/** Where a task would run best. Executors outrank hosts. */
export interface Placement {
  executors?: readonly string[];
  hosts?: readonly string[];
  /** What the task would compute for others to reuse, such as cache blocks. Tasks that share one run in turn. */
  produces?: readonly string[];
}

/** How a scheduler retries and places tasks. */
export interface SchedulerOptions {
  /** Failed attempts at one task that fail its jobs. */
  maxTaskFailures: number;
  /** Times that one map output may prove unreadable before a job gives up on it. Default 8. */
  maxStageAttempts?: number;
  /** How long a stage turns down idle executors that its tasks do not prefer. */
  localityWaitMs: number;
  /** Run a second copy of a task that takes far longer than the others of its stage. */
  speculation: boolean;
  /**
   * Asked when a task becomes pending, and again before its launch if it `produces` something.
   * `jobId` is that of the stage's `stageStarted`.
   * Only advice: it never affects correctness, and a throw counts as none.
   */
  placement?: (stageId: number, partition: number, jobId: number) => Placement | undefined;
  /**
   * The most tasks of a stage to give an idle executor at once, for it to run in turn. 1 by default, and with speculation.
   * If it dies with them, none is blamed, and the stage goes on one task at a time.
   */
  bundleSize?: (stageId: number) => number;
  /** Whether one executor may take more than an even share of a stage, in a bundle. */
  isTooBriefToShare?: (stageId: number) => boolean;
}

/** A map stage whose outputs another stage reads. */
export interface Parent {
  stageId: number;
  /** The reader is believed cached, so this stage runs only after a task reports its output missing. */
  lazy?: boolean;
}

/** What the caller tells the scheduler. */
export type SchedulerEvent =
  /** Once for each map stage, parents first. The stage and its outputs live across jobs. */
  | { kind: "mapStageDefined"; stageId: number; partitions: number; parents: readonly Parent[] }
  /** No job will need this stage again. Its outputs are forgotten without `dropMapOutput`. */
  | { kind: "mapStageReleased"; stageId: number }
  /** `stageId` names the job's own, new result stage. */
  | { kind: "jobSubmitted"; jobId: number; stageId: number; partitions: readonly number[]; parents: readonly Parent[] }
  | { kind: "jobCancelled"; jobId: number }
  /** An executor runs one task at a time. */
  | { kind: "executorAdded"; executorId: string; workerId: string; host: string }
  /** Map outputs live on the worker and survive. `blameTask` counts the loss as a failure of the running task. */
  | { kind: "executorLost"; executorId: string; reason: unknown; blameTask: boolean }
  /** The worker's executors and map outputs are gone. No task is blamed. */
  | { kind: "workerLost"; workerId: string; reason: unknown }
  /**
   * The result counts only if the same call answers with `acceptResult` or `registerMapOutput`. `expected` is the checksum
   * of an earlier run's map output, from which later stages may have taken their work.
   */
  | { kind: "taskSucceeded"; taskId: number; checksum?: number; expected?: number }
  | { kind: "taskFailed"; taskId: number; error: unknown; retriable: boolean }
  /** A task of a bundle was not started. That does not count as an attempt. */
  | { kind: "taskReturned"; taskId: number }
  /** Outputs of `stageId` are missing or corrupt. An output's `taskId` is its writer, if the reader knew of one. */
  | { kind: "fetchFailed"; taskId: number; stageId: number; outputs: readonly { partition: number; taskId?: number }[] }
  | { kind: "tick" };

/** Why a job failed. */
export type Failure =
  /** `attempts` counts the failed ones, and `error` is the last. */
  | { kind: "task"; stageId: number; partition: number; attempts: number; error: unknown }
  /** The last failed attempt took its executor down. */
  | { kind: "executor"; stageId: number; partition: number; attempts: number; reason: unknown }
  /** This task kept failing to read the output of `mapStageId`. */
  | { kind: "fetch"; stageId: number; partition: number; attempts: number; mapStageId: number }
  /** This map output came out differently the second time, and the job had accepted results from the first. */
  | { kind: "indeterminate"; stageId: number; partition: number }
  | { kind: "cancelled" };

/** What the scheduler has the caller do, in order. */
export type Command =
  /** A map task outlives `jobId` if another job needs it. `attemptNumber` starts at 0 after each `stageStarted`. */
  | {
      kind: "launchTask";
      taskId: number;
      jobId: number;
      stageId: number;
      partition: number;
      attemptNumber: number;
      executorId: string;
    }
  /** The executor stays busy until an event ends the task or reports the executor lost. */
  | { kind: "killTask"; taskId: number; executorId: string }
  /** Exactly once for each partition of a job that succeeds. */
  | { kind: "acceptResult"; taskId: number; jobId: number; stageId: number; partition: number }
  | {
      kind: "registerMapOutput";
      taskId: number;
      /** The active jobs that need it. */
      jobIds: number[];
      stageId: number;
      partition: number;
      workerId: string;
      /** This partition had succeeded before. */
      rebuilt: boolean;
      /** It differs from before. Whatever the caller derived from this stage, such as cached blocks, must go. */
      changed: boolean;
    }
  /** Readers must no longer be given this output. */
  | { kind: "dropMapOutput"; stageId: number; partition: number }
  | { kind: "stageStarted"; stageId: number; jobId: number; tasks: number }
  /** `jobId` is that of the matching `stageStarted`, even if that job has ended. */
  | { kind: "stageEnded"; stageId: number; jobId: number; ok: boolean }
  | { kind: "jobSucceeded"; jobId: number }
  | { kind: "jobFailed"; jobId: number; failure: Failure }
  /** Send a `tick` then. Replaces any earlier `wakeAt`; early and extra ticks are harmless. */
  | { kind: "wakeAt"; time: number };

export type EventOf<Kind extends SchedulerEvent["kind"]> = Extract<SchedulerEvent, { kind: Kind }>;
export type Emit = (command: Command) => void;
