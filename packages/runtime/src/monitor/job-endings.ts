// After its last job an action may still fail: it merges the results, or commits the files. So that job's end waits for it.
import type { JobFailure, JobOwner } from "../driver/job";
import { describeErrorWithoutRows } from "./error-text";
import type { RecordFields } from "./records";

type Ending = RecordFields["jobEnd"];

/** What is known of a job's end besides its outcome. */
export type JobTotals = Pick<Ending, "jobId" | "accumulators" | "resumedTasks">;

interface OpenAction {
  /** The job that last succeeded, unless another has started since. */
  waiting?: JobTotals;
  /** Whether the job that last ended failed. */
  hasFailed: boolean;
}

export class JobEndings {
  private readonly actions = new Map<JobOwner, OpenAction>();

  constructor(private readonly record: (ending: Ending) => void) {}

  startAction(owner: JobOwner): void {
    this.actions.set(owner, { hasFailed: false });
  }

  /** The action has gone on to other work. */
  release(owner: JobOwner): void {
    const action = this.actions.get(owner);
    if (action?.waiting !== undefined) this.end(owner, action.waiting, undefined);
    delete action?.waiting;
  }

  endJob(owner: JobOwner, totals: JobTotals, failure: JobFailure | undefined, mayBeLast: boolean): void {
    this.release(owner);
    const action = this.actions.get(owner);
    if (action !== undefined) action.hasFailed = failure !== undefined;
    if (action !== undefined && failure === undefined && mayBeLast) action.waiting = totals;
    else this.end(owner, totals, failure);
  }

  /** `startJob` is for a failure that no job shows. It gives the id of a new one. */
  endAction(owner: JobOwner, failure: JobFailure | undefined, startJob: () => number): void {
    const { waiting, hasFailed } = this.actions.get(owner)!;
    this.actions.delete(owner);
    if (waiting !== undefined) this.end(owner, waiting, failure);
    else if (failure !== undefined && !hasFailed) this.end(owner, { jobId: startJob(), accumulators: [] }, failure);
  }

  private end(owner: JobOwner, totals: JobTotals, failure: JobFailure | undefined): void {
    this.record({
      ...totals,
      ok: failure === undefined,
      isCancelled: (failure && owner.isCancellation(failure.error)) || undefined,
      error: failure && describeErrorWithoutRows(failure.error),
    });
  }
}
