import type { CallScope, Origin, ResultBuffer } from "@rddjs/rdd-core/internal";
import type { ProcessView } from "../process-view";
import type { AccumulatorLedger } from "./accumulator-ledger";
import type { Stage } from "./stages";

/** The action that a job runs for. */
export interface JobOwner {
  readonly origin: Origin;
  readonly description: string | undefined;
  /** Aborting it cancels the job. */
  readonly signal: AbortSignal;
  readonly ledger: AccumulatorLedger;
  readonly calls: CallScope;
  readonly process: ProcessView;
  /** Results past this size go to disk. */
  readonly overflowBytes: number | undefined;
  abort(reason: unknown): void;
  /** Whether this error only says that it was told to stop. */
  isCancellation(error: unknown): boolean;
  /** Hears how large a task's result has grown, and whether it now counts. It may abort. */
  noteResult(bytes: number, isAccepted: boolean): void;
}

export type JobFailure = { readonly error: unknown };

/** A job from its submission until its action hears of it. */
export class Job {
  readonly results = new Map<number, ResultBuffer>();
  /** Its tasks that were told to stop. It settles only when they have, so that none writes after it. */
  private readonly dying = new Set<number>();
  /** Those whose work came from the resume folder. */
  resumedTasks = 0;
  isEnding = false;
  /** Set once it has rejected too many rows, which outranks any other ending. */
  refusal: Promise<Error> | undefined;
  private ending: JobFailure | "succeeded" | undefined;

  constructor(
    readonly stage: Stage,
    readonly owner: JobOwner,
    private readonly onSettled: (failure: JobFailure | undefined) => void,
  ) {}

  /** The scheduler is done with it. */
  end(failure: JobFailure | Promise<Error> | undefined): void {
    const end = (ending: JobFailure | undefined): void => {
      this.ending = ending ?? "succeeded";
      this.settleIfQuiet();
    };
    const outcome = this.refusal ?? failure;
    this.isEnding = true;
    if (outcome instanceof Promise) void outcome.catch((error: unknown) => error).then((error) => end({ error }));
    else end(outcome);
  }

  noteKilled(taskId: number): void {
    this.dying.add(taskId);
  }

  noteTaskEnded(taskId: number): void {
    if (this.dying.delete(taskId)) this.settleIfQuiet();
  }

  private settleIfQuiet(): void {
    if (this.ending === undefined || this.dying.size > 0) return;
    const { signal, ledger } = this.owner;
    let failure = this.ending === "succeeded" ? undefined : this.ending;
    if (signal.aborted) failure = { error: signal.reason };
    try {
      // Even if it failed: its finished map tasks will not run again.
      ledger.settle();
    } catch (error) {
      failure ??= { error };
    }
    if (failure !== undefined) for (const result of this.results.values()) result.discard();
    this.onSettled(failure);
  }
}
