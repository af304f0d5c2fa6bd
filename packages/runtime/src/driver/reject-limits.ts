import { now, setTimeout, type RejectLedger } from "@rddjs/rdd-core/internal";
import type { Attempts } from "./attempts";
import type { Job } from "./job";

/** How long a job that is past its limit waits for earlier partitions, so that the error shows the very first reject. */
const WAIT_FOR_FIRST_MS = 1000;

/** Fails the jobs that have rejected more rows than their limit. */
export class RejectLimits {
  private readonly deadlines = new WeakMap<Job, number>();

  constructor(
    private readonly ledger: RejectLedger,
    private readonly jobs: ReadonlyMap<number, Job>,
    private readonly attempts: Attempts,
    private readonly cancel: (jobId: number) => void,
  ) {}

  /** For whenever a task has sent rejects or ended. */
  check(): void {
    for (const [jobId, job] of this.jobs) {
      const store = job.refusal || job.isEnding ? undefined : this.ledger.excessIn(job.stage.plan);
      if (store === undefined) continue;
      if (!this.deadlines.has(job)) {
        this.deadlines.set(job, now() + WAIT_FOR_FIRST_MS);
        setTimeout(() => this.check(), WAIT_FOR_FIRST_MS + 10).unref();
      }
      if (now() < this.deadlines.get(job)! && this.attempts.mayRejectBefore(jobId, store.all()[0].partition)) continue;
      job.refusal = store.tooMany();
      this.cancel(jobId);
    }
  }

  /** For a job whose tasks have all succeeded. */
  checkFinished(job: Job): void {
    job.refusal ??= this.ledger.excessIn(job.stage.plan)?.tooMany();
  }
}
