import type { ResultBuffer } from "@rddjs/rdd-core/internal";
import type { Command, SchedulerEvent } from "@rddjs/scheduler";
import type { PersistedSteps, TaskEnded } from "../protocol";
import { isRetriable } from "./failures";
import type { Stage } from "./stages";

export type CommandOf<Kind> = Extract<Command, { kind: Kind }>;

/** A task that an executor is running, as the driver sees it. */
export interface Attempt {
  readonly launch: CommandOf<"launchTask">;
  readonly workerId: string;
  readonly stage: Stage;
  readonly persisted: PersistedSteps;
  readonly result: ResultBuffer;
  /** Its executor's report, once that has come. */
  report?: TaskEnded;
  /** The file that it last began to read, in words. */
  input?: string;
  /** Whether the scheduler took its result or its map output. */
  isTaken: boolean;
  /** Set once it has been told to stop. */
  killTimer?: NodeJS.Timeout;
}

export function schedulerEventFor({ taskId, outcome }: TaskEnded): SchedulerEvent {
  if (outcome.kind === "succeeded") return { kind: "taskSucceeded", taskId, checksum: outcome.mapOutput?.checksum };
  if (outcome.kind === "fetchFailed") return { ...outcome, taskId };
  return { kind: "taskFailed", taskId, error: outcome, retriable: outcome.kind === "killed" || isRetriable(outcome) };
}
