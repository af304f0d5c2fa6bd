import type { ResultBuffer } from "@rddjs/rdd-core/internal";
import type { Command, SchedulerEvent } from "@rddjs/scheduler";
import type { PersistedSteps, TaskEnded } from "../protocol";
import type { ResumePlan } from "../resume/entry";
import { isRetriable } from "./failures";
import type { Stage } from "./stages";

export type CommandOf<Kind> = Extract<Command, { kind: Kind }>;

/** A task that an executor is running, as the driver sees it. */
export interface Attempt {
  readonly launch: CommandOf<"launchTask">;
  /** It, and those that its executor was given with it. */
  readonly bundle: readonly Attempt[];
  hasStarted: boolean;
  readonly workerId: string;
  readonly stage: Stage;
  readonly persisted: PersistedSteps;
  readonly result: ResultBuffer;
  readonly resume: ResumePlan | undefined;
  /** Its executor's report, once that has come. */
  report?: TaskEnded;
  /** The file that it last began to read, in words. */
  input?: string;
  /** Whether the scheduler took its result or its map output. */
  isTaken: boolean;
  /** Set once it has been told to stop. */
  killTimer?: NodeJS.Timeout;
}

export function schedulerEventFor({ taskId, outcome }: TaskEnded, attempt: Attempt | undefined): SchedulerEvent {
  const expected = attempt?.stage.forecast?.stored.get(attempt.launch.partition);
  if (outcome.kind === "succeeded") {
    const { mapOutput } = outcome;
    return { kind: "taskSucceeded", taskId, ...(mapOutput && { checksum: mapOutput.checksum >>> 0, expected }) };
  }
  if (outcome.kind === "fetchFailed") {
    const outputs = attempt?.stage.parents.find(({ id }) => id === outcome.stageId)?.outputs.blamedBy(outcome) ?? [];
    return { kind: "fetchFailed", taskId, stageId: outcome.stageId, outputs };
  }
  return { kind: "taskFailed", taskId, error: outcome, retriable: outcome.kind === "killed" || isRetriable(outcome) };
}
