import { DriverAccumulator, type OperatorUpdates } from "@rddjs/broadcast-accumulators/internal";
import type { Session } from "@rddjs/rdd-core/internal";
import type { SchedulerEvent } from "@rddjs/scheduler";
import type { Attempt } from "../driver/attempt";
import type { BlockTracker } from "../driver/block-tracker";
import type { Stage, Stages } from "../driver/stages";
import { noMetrics, type EventBus } from "../events";
import { describeStage, describeStorage } from "./describe";
import { describeError, describeErrorWithoutRows } from "./error-text";
import type { AccumulatorValue, EventRecord, RecordFields, RecordSink, RejectedRows } from "./records";

type Named = DriverAccumulator<unknown, unknown> & { readonly name: string };

function namedAccumulatorsOf({ variables }: Stage): Named[] {
  return variables.filter(
    (variable): variable is Named => variable instanceof DriverAccumulator && variable.name !== undefined,
  );
}

/** Tells a sink what the driver does. A context with neither a UI nor an event log has none. */
export class Recorder {
  private readonly jobs = new Map<number, { stageIds: Set<number>; accumulators: Set<Named> }>();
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
    events.on("jobEnd", ({ jobId, ok, error, resumedTasks }) => {
      const named = [...(this.jobs.get(jobId)?.accumulators ?? [])];
      this.jobs.delete(jobId);
      const accumulators = named.map((one) => ({ id: one.id, name: one.name, value: one.describe() }));
      this.record("jobEnd", {
        jobId,
        ok,
        error: ok ? undefined : describeErrorWithoutRows(error),
        accumulators,
        resumedTasks: resumedTasks || undefined,
      });
    });
    events.on("executorLost", (event) => {
      this.record("executorLost", event);
      this.noteStorage();
    });
  }

  record<Name extends keyof RecordFields>(event: Name, fields: RecordFields[Name]): void {
    this.sink({ event, time: Date.now(), ...fields } as EventRecord);
  }

  /** It goes no further back than a skipped stage, or each round of a loop would repeat all those before it. */
  noteJob(job: RecordFields["jobStart"], last: Stage | undefined): void {
    this.jobs.set(job.jobId, { stageIds: new Set(), accumulators: new Set() });
    this.record("jobStart", job);
    if (last === undefined) return;
    const [needed, reached] = [new Set([last]), new Set([last])];
    for (const stage of needed) {
      for (const [i, { lazy }] of this.stages.parentsOf(stage).entries()) {
        const parent = stage.parents[i];
        reached.add(parent);
        if (!lazy && !parent.outputs.isComplete) needed.add(parent);
      }
    }
    for (const stage of reached) this.plan(job.jobId, stage, !needed.has(stage));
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

  private plan(jobId: number, stage: Stage, isSkipped: boolean): void {
    const job = this.jobs.get(jobId);
    if (job === undefined || job.stageIds.has(stage.id)) return;
    job.stageIds.add(stage.id);
    for (const accumulator of namedAccumulatorsOf(stage)) job.accumulators.add(accumulator);
    const isStored = (stage.plan.partitions > 0 && stage.forecast?.stored.size === stage.plan.partitions) || undefined;
    this.record("stagePlanned", {
      jobId,
      stage: { ...describeStage(stage, this.blocks, this.session, isSkipped), isStored },
    });
  }
}

function whyItFailed(report: Attempt["report"], event: SchedulerEvent): string {
  const outcome = report?.outcome;
  if (outcome?.kind === "failed") return describeError(outcome.error);
  if (outcome?.kind === "fetchFailed") return `Map outputs of stage ${outcome.stageId} were lost or damaged.`;
  return event.kind === "executorLost" ? `Its executor died: ${String(event.reason)}.` : "Its worker was lost.";
}
