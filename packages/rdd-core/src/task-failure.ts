// The errors of a task that threw, with the row and its line, as every kind of context reports them.
import { countFromTop, RDDError } from "@rddjs/codec/internal";
import type { Culprit } from "./exec/culprit";
import { sourceAt } from "./planner/line-offsets";
import type { Session } from "./planner/session";
import type { StagePlan } from "./planner/stage-plan";
import { describeSource } from "./rejects/reject";
import { TaskError } from "./task-error";

const NARROWED = "Its row has only what the job reads, in the cheapest form. With optimize: false it is whole.";

export interface TaskFailure {
  readonly plan: StagePlan;
  readonly partitionId: number;
  readonly attempts: number;
  readonly cause: unknown;
  /** The cause in words. */
  readonly what: string;
  readonly culprit: Culprit | undefined;
}

export function failedStep(
  { plan, partitionId, attempts }: Pick<TaskFailure, "plan" | "partitionId" | "attempts">,
  rddId?: number,
): { text: string; details: { partitionId: number; operation: string; callSite: string } } {
  const { operation, site } = plan.originOf(rddId);
  const text = `${operation} at ${site} failed${attempts > 1 ? ` ${attempts} times` : ""} in partition ${partitionId}`;
  return { text, details: { partitionId, operation, callSite: site } };
}

export async function errorOfTask(failure: TaskFailure, session: Session): Promise<Error> {
  const { plan, cause, what, culprit } = failure;
  const { place, row } = culprit ?? {};
  const source = await sourceAt(plan.nodeOf(place?.split.scanId), place, session);
  if (cause instanceof RDDError && cause.name === "InputError") {
    if (source !== undefined && row === undefined) countFromTop(cause, source.line - place!.line);
    return cause;
  }
  const { text, details } = failedStep(failure, culprit?.rddId);
  const message = `${text}: ${what}${source ? `\nThe row is from ${describeSource(source)}.` : ""}`;
  const error = new TaskError("TASK_FAILED", message, { ...details, cause, source, ...(row && { row: row[0] }) });
  // Not in the message, which is the same with and without the optimizer.
  if (culprit?.isNarrowed) error.stack += `\n${NARROWED}`;
  return error;
}
