import { DriverAccumulator, type OperatorUpdates } from "@rddjs/broadcast-accumulators/internal";
import type { Session } from "@rddjs/rdd-core/internal";
import type { SchedulerEvent } from "@rddjs/scheduler";
import type { Attempt } from "../driver/attempt";
import type { BlockTracker } from "../driver/block-tracker";
import type { JobFailure, JobOwner } from "../driver/job";
import type { Stage, Stages } from "../driver/stages";
import { noMetrics, type EventBus } from "../events";
import { describeStage, describeStorage } from "./describe";
import { describeError } from "./error-text";
import { JobEndings } from "./job-endings";
import type { AccumulatorValue, EventRecord, RecordFields, RecordSink, RejectedRows } from "./records";

type Named = DriverAccumulator<unknown, unknown> & { readonly name: string };

function namedAccumulatorsOf({ variables }: Stage): Named[] {
  return variables.filter(
    (variable): variable is Named => variable instanceof DriverAccumulator && variable.name !== undefined,
  );
}

interface OpenJob {
  readonly owner: JobOwner;
  readonly purpose: string | undefined;
  readonly stageIds: Set<number>;
  readonly accumulators: Set<Named>;
}

/** Tells a sink what the driver does. A context with neither a UI nor an event log has none. */
export class Recorder {
  private readonly jobs = new Map<number, OpenJob>();
  private readonly endings = new JobEndings((ending) => this.record("jobEnd", ending));
  private lastStorage = "[]";

  constructor(
    private readonly sink: RecordSink,
    private readonly events: EventBus,
    private readonly stages: Stages,
    private readonly blocks: BlockTracker,
    private readonly session: Session,
  ) {
    events.on("stageStart", ({ jobId, stageId, tasks }) => {
      // One that lost its outputs may lie beyond those that were planned.
      this.plan(jobId, stages.get(stageId) as Stage, false);
      this.record("stageStart", { jobId, stageId, tasks });
    });
    events.on("stageEnd", (event) => {
      this.record("stageEnd", event);
      this.noteStorage();
    });
    events.on("executorLost", (event) => {
      this.record("executorLost", event);
      this.noteStorage();
    });
  }

  record<Name extends keyof RecordFields>(event: Name, fields: RecordFields[Name]): void {
    this.sink({ event, time: Date.now(), ...fields } as EventRecord);
  }

  noteAction(owner: JobOwner): void {
    this.endings.startAction(owner);
  }

  noteActionEnd(owner: JobOwner, failure: JobFailure | undefined, newJobId: () => number): void {
    this.endings.endAction(owner, failure, () => this.startJob(newJobId(), owner));
  }

  /** It goes no further back than a skipped stage, or each round of a loop would repeat all those before it. */
  noteJob(jobId: number, owner: JobOwner, last?: Stage, purpose?: string): void {
    this.endings.release(owner);
    this.jobs.set(jobId, { owner, purpose, stageIds: new Set(), accumulators: new Set() });
    this.startJob(jobId, owner, purpose);
    if (last === undefined) return;
    const [needed, reached] = [new Set([last]), new Set([last])];
    for (const stage of needed) {
      for (const [i, { lazy }] of this.stages.parentsOf(stage).entries()) {
        const parent = stage.parents[i];
        reached.add(parent);
        if (!lazy && !parent.outputs.isComplete) needed.add(parent);
      }
    }
    for (const stage of reached) this.plan(jobId, stage, !needed.has(stage));
  }

  noteJobEnd(jobId: number, failure: JobFailure | undefined, resumedTasks: number): void {
    const job = this.jobs.get(jobId);
    if (job === undefined) return;
    this.jobs.delete(jobId);
    let accumulators: AccumulatorValue[] = [];
    this.events.guard("An accumulator's monoid", () => {
      accumulators = Array.from(job.accumulators, (one) => ({ id: one.id, name: one.name, value: one.describe() }));
    });
    const totals = { jobId, accumulators, resumedTasks: resumedTasks || undefined };
    this.endings.endJob(job.owner, totals, failure, job.purpose === undefined);
  }

  noteProgress({ taskId, metrics, inputRows, outputRows }: RecordFields["taskProgress"]): void {
    this.record("taskProgress", { taskId, metrics, inputRows, outputRows });
  }

  noteLaunch({ taskId, stageId, partition: partitionId, attemptNumber, executorId }: Attempt["launch"]): void {
    this.record("taskStart", { taskId, stageId, partitionId, attemptNumber, executorId });
  }

  noteEnd({ launch: { taskId }, report, killTimer }: Attempt, event: SchedulerEvent): void {
    const status = event.kind === "taskSucceeded" ? "succeeded" : killTimer === undefined ? "failed" : "killed";
    const error = status === "failed" ? whyItFailed(report, event) : undefined;
    const metrics = report?.metrics ?? noMetrics();
    this.record("taskEnd", {
      taskId,
      status,
      metrics: { ...metrics, durationMs: Math.round(metrics.durationMs * 10) / 10 },
      inputRows: report?.inputRows,
      outputRows: report?.outputRows,
      error,
      isResumed: report?.resume?.isResumed || undefined,
    });
  }

  noteUpdates({ launch, stage }: Attempt, counted: readonly OperatorUpdates[]): void {
    this.events.guard("An accumulator's monoid", () => {
      const totals = counted.flatMap((updates) => updates.totals);
      const updates = namedAccumulatorsOf(stage).flatMap((accumulator): AccumulatorValue[] => {
        const own = totals.filter(([id]) => id === accumulator.id).map(([, total]) => total);
        return own.length === 0
          ? []
          : [{ id: accumulator.id, name: accumulator.name, value: accumulator.describe(own) }];
      });
      if (updates.length > 0) this.record("accumulated", { taskId: launch.taskId, updates });
    });
  }

  noteRejects({ stage }: Attempt, steps: readonly RejectedRows[]): void {
    if (steps.length > 0) this.record("rejected", { stageId: stage.id, steps });
  }

  noteStorage(): void {
    const rdds = describeStorage(this.blocks, this.session);
    const text = JSON.stringify(rdds);
    if (text !== this.lastStorage) this.record("storage", { rdds });
    this.lastStorage = text;
  }

  private startJob(jobId: number, { origin, description }: JobOwner, purpose?: string): number {
    this.record("jobStart", { jobId, ...origin, description, purpose });
    return jobId;
  }

  private plan(jobId: number, stage: Stage, isSkipped: boolean): void {
    const job = this.jobs.get(jobId);
    if (job === undefined || job.stageIds.has(stage.id)) return;
    job.stageIds.add(stage.id);
    const named = namedAccumulatorsOf(stage);
    for (const accumulator of named) job.accumulators.add(accumulator);
    const accumulators = named.length > 0 ? named.map(({ id, name }) => ({ id, name })) : undefined;
    const isStored = (stage.plan.partitions > 0 && stage.forecast?.stored.size === stage.plan.partitions) || undefined;
    this.record("stagePlanned", {
      jobId,
      stage: { ...describeStage(stage, this.blocks, this.session, isSkipped), isStored, accumulators },
    });
  }
}

function whyItFailed(report: Attempt["report"], event: SchedulerEvent): string {
  const outcome = report?.outcome;
  if (outcome?.kind === "failed") return describeError(outcome.error);
  if (outcome?.kind === "fetchFailed") return `Map outputs of stage ${outcome.stageId} were lost or damaged.`;
  return event.kind === "executorLost" ? `Its executor died: ${String(event.reason)}.` : "Its worker was lost.";
}
