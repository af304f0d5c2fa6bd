// Turns the reason that a job failed into the error that its action rejects with.
import { decodeBatch, preview, RDDError, warnOnce, type ErrorCode } from "@rddjs/codec/internal";
import { errorOfTask, failedStep, TaskError, type Culprit, type Origin, type Session } from "@rddjs/rdd-core/internal";
import type { Failure } from "@rddjs/scheduler";
import { unpackError, type PackedError } from "../packed-error";
import type { PackedCulprit, TaskOutcome } from "../protocol";
import { explainEngineLimit } from "./engine-limits";
import { memoryAdvice } from "./memory-advice";
import type { Stage } from "./stages";
import type { TaskEnvironment } from "./task-environment";

export type FailedOutcome = Extract<TaskOutcome, { kind: "failed" }>;

/** The same rows would give the same error again. */
const CERTAIN: readonly (ErrorCode | undefined)[] = [
  "BROADCAST_DESTROYED",
  "CHECKPOINT_LOST",
  "INPUT_CHANGED",
  "INPUT_MALFORMED",
  "INVALID_ARGUMENT",
  "INVALID_ROW",
  "GROUP_TOO_LARGE",
  "UNKNOWN_CLASS",
  "VALUE_NOT_ENCODABLE",
  "VALUES_NOT_ORDERED",
];

export function isRetriable({ error, preloading, culprit }: FailedOutcome): boolean {
  if (preloading !== undefined || error.isPermanent || culprit?.isFinal) return false;
  return !CERTAIN.includes(error.code) && explainEngineLimit(error) === undefined;
}

function unpackCulprit(packed: PackedCulprit | undefined): Culprit | undefined {
  try {
    return packed && { ...packed, row: packed.row && [decodeBatch(packed.row)[0]] };
  } catch {
    // The row's class could not be rebuilt here.
    return { ...packed!, row: undefined };
  }
}

/** It may have to count the lines of a file. */
export async function errorFor(
  failure: Exclude<Failure, { kind: "cancelled" }>,
  stage: Stage,
  { environment, session }: { environment: TaskEnvironment; session: Session },
): Promise<Error> {
  const task = {
    plan: stage.plan,
    partitionId: failure.partition,
    attempts: "attempts" in failure ? failure.attempts : 1,
  };
  const { text: where, details } = failedStep(task);
  switch (failure.kind) {
    case "task": {
      const { error, preloading, culprit } = failure.error as FailedOutcome;
      const cause = unpackError(error);
      if (preloading !== undefined) {
        const message = `Preloading ${preloading} failed in an executor: ${error.name}: ${error.message}`;
        return new TaskError("TASK_FAILED", message, {
          ...details,
          operation: "preload",
          callSite: environment.preload!.site,
          cause,
        });
      }
      const what =
        cause instanceof RDDError ? cause.message : error.stack ? `${error.name}: ${error.message}` : preview(cause);
      const limit = explainEngineLimit(error);
      const lines = [`${what}${limit ? `. ${limit}` : ""}`, ...(environment.packages?.explanationsFor(stage) ?? [])];
      return errorOfTask({ ...task, cause, what: lines.join("\n"), culprit: unpackCulprit(culprit) }, session);
    }
    case "executor": {
      const [reason, input] = [String(failure.reason), stage.lastInputs.get(failure.partition)];
      const reading = input === undefined ? "" : `\nIt was reading ${input}.`;
      const advice = memoryAdvice(reason, stage, failure.partition);
      return new TaskError(
        "EXECUTOR_LOST",
        `${where}, because its executor died: ${reason}.${advice}${reading}`,
        details,
      );
    }
    case "fetch":
      return new TaskError(
        "TASK_FAILED",
        `${where}: the shuffle files that it reads were lost or damaged each time they were rebuilt. ` +
          `Check the disk, and that nothing else cleans localDir.`,
        details,
      );
    case "indeterminate":
      return notRepeatableError(stage.plan.originOf(), failure.partition);
  }
}

export function warnOfStrayError({ name, message, stack }: PackedError): void {
  const place = /^\s+at (.*)/m.exec(stack ?? "")?.[1];
  warnOnce(
    undefined,
    place ?? message,
    `Work that a task left running failed after the task had ended: ${name}: ${message}${place ? `, at ${place}` : ""}. ` +
      `Await it in the task, as mapAsync and foreachPartition do with the promise that their function returns.`,
  );
}

export function notRepeatableError({ operation, site }: Origin, partitionId: number): TaskError {
  return new TaskError(
    "TASK_FAILED",
    `The shuffle of ${operation} at ${site} lost some output, which came out differently when computed again, after ` +
      `the action had used the first version. A function before it is not repeatable: seed it, or checkpoint its result.`,
    { partitionId, operation, callSite: site },
  );
}
