// What the planner and actions need of a context that resumes. Its driver does all the rest, task by task.
import type { ResolvedNode } from "../plan/node";
import type { Shipped } from "../plan/shipped";
import type { StagePlan } from "./stage-plan";

/** A save to files whose rows have a fingerprint. */
export interface EarlierSave {
  /** Where an earlier run's output is, if that is still whole. */
  readonly doneAt: string | undefined;
  /** A save that is done still runs its tasks, and publishes nothing, if they add to accumulators or rejects. */
  readonly mustRun: boolean;
  /** What the sink remembered of that output. */
  readonly remembered: unknown;
  /** Of the rows as they were saved. */
  digest(): string | undefined;
  /** Takes what the sink needs to recognise its output. */
  remember(output: unknown): Promise<void>;
  /** For a save that failed. */
  abandon(): void;
}

export interface Resuming {
  findSave(rows: ResolvedNode, writer: Shipped): Promise<EarlierSave | undefined>;
  /** The fingerprint of all an RDD's rows, if they have one. */
  digestOf(rows: ResolvedNode): Promise<string | undefined>;
  /** Whether the job that computes `rows` is wholly stored, so that running it costs little and changes nothing. */
  isStored(last: StagePlan, rows: ResolvedNode): Promise<boolean>;
  /** For each stage of a job, what will be reused and why the rest will not. */
  describe(last: StagePlan): Promise<(stage: StagePlan) => string>;
}
