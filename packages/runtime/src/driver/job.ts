import type { Origin, RddNode } from "@rddjs/rdd-core/internal";
import type { ResultBuffer } from "./result-buffer";
import type { Stage } from "./stages";

/** The action that a job runs for. */
export interface JobOwner {
  readonly origin: Origin;
  readonly description: string | undefined;
  /** Aborting it cancels the job. */
  readonly signal: AbortSignal;
  /** Results past this size go to disk. */
  readonly overflowBytes: number | undefined;
  /** Hears how large a task's result has grown, and whether it now counts. It may abort. */
  noteResult(bytes: number, isAccepted: boolean): void;
}

export interface JobRequest {
  readonly root: RddNode;
  readonly partitions: readonly number[];
  readonly owner: JobOwner;
}

export interface Job {
  readonly id: number;
  readonly stage: Stage;
  readonly owner: JobOwner;
  readonly results: Map<number, ResultBuffer>;
  /** Its tasks that were told to stop. It settles only when they have, so that none writes after it. */
  readonly dying: Set<number>;
  /** Set once the scheduler is done with it. */
  ending: { readonly error: unknown } | "succeeded" | undefined;
  settle(): void;
}
