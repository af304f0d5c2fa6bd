import type { EventRecord, RecordFields, StoredRdd } from "@rddjs/runtime/internal";
import { METRICS, noTotals, type ExecutorData, type JobData, type Span, type StageData, type TaskData } from "./model";

/** A live history shares the driver's heap, and a replay has its own. */
export const LIMITS = {
  live: { jobs: 1000, stages: 10_000, tasks: 200_000 },
  replay: { jobs: 100_000, stages: 300_000, tasks: 2_000_000 },
};
const MAX_LOST_EXECUTORS = 200;
const FAILURES_PER_STAGE = 20;

/** What a context has done, built from its records. Past its limits it forgets the oldest. */
export class History {
  appName = "";
  master = "";
  /** That of the latest record. */
  time = 0;
  /** Grows with every record. */
  version = 0;
  isLive = true;
  /** Said at the top of every page. */
  readonly notices: string[] = [];
  readonly jobs = new Map<number, JobData>();
  forgottenJobs = 0;
  readonly executors = new Map<string, ExecutorData>();
  storage: readonly StoredRdd[] = [];
  private readonly runningStages = new Map<number, StageData>();
  private readonly runningTasks = new Map<number, { task: TaskData; stage: StageData }>();
  /** A task's accumulator updates follow its end. */
  private lastEnded: { task: TaskData; stage: StageData } | undefined;
  /** Oldest first. */
  private readonly stagesWithTasks = new Set<StageData>();
  private readonly lostExecutors: string[] = [];
  private readonly kept = { stages: 0, tasks: 0 };

  constructor(readonly source: keyof typeof LIMITS) {}

  get now(): number {
    return this.isLive ? Date.now() : this.time;
  }

  /** It passes over events that it does not know. */
  add(record: EventRecord): void {
    this.time = record.time;
    this.version++;
    switch (record.event) {
      case "start":
        return void ({ appName: this.appName, master: this.master } = record);
      case "executorAdded":
        return void this.executors.set(record.executorId, {
          executorId: record.executorId,
          host: record.host,
          totals: noTotals(),
        });
      case "executorLost":
        return this.loseExecutor(record);
      case "jobStart":
        return void this.jobs.set(record.jobId, {
          ...record,
          status: "running",
          start: record.time,
          stages: new Map(),
          accumulators: [],
        });
      case "stagePlanned":
        return this.planStage(record);
      case "stageStart":
        return this.startStage(record);
      case "taskStart":
        return this.startTask(record);
      case "taskEnd":
        return this.endTask(record);
      case "accumulated":
        return this.accumulate(record);
      case "called":
        return void Object.assign(this.runningStages.get(record.stageId) ?? {}, { called: [...record.steps] });
      case "rejected":
        return void Object.assign(this.runningStages.get(record.stageId) ?? {}, { rejected: [...record.steps] });
      case "stageEnd":
        this.finish(this.runningStages.get(record.stageId), record.ok ? "succeeded" : "failed");
        return void this.runningStages.delete(record.stageId);
      case "jobEnd":
        return this.endJob(record);
      case "storage":
        return void (this.storage = [...record.rdds]);
      case "stop":
        return this.close();
    }
  }

  /** No more records will come. */
  close(): void {
    this.isLive = false;
    const tasks = Array.from(this.runningTasks.values(), ({ task }) => task);
    for (const span of [...this.jobs.values(), ...this.runningStages.values(), ...tasks]) {
      if (span.status === "running") this.finish(span, "unfinished");
    }
  }

  private finish(span: Span | undefined, status: Span["status"]): void {
    if (span !== undefined) [span.status, span.end] = [status, this.time];
  }

  private loseExecutor({ executorId, reason }: RecordFields["executorLost"]): void {
    const executor = this.executors.get(executorId);
    if (executor !== undefined) executor.lostBecause = reason;
    if (this.lostExecutors.push(executorId) > MAX_LOST_EXECUTORS)
      this.executors.delete(this.lostExecutors.shift() as string);
  }

  private planStage({ jobId, stage: plan }: RecordFields["stagePlanned"]): void {
    const job = this.jobs.get(jobId);
    if (job === undefined || plan.operators.length === 0) return;
    const status = !plan.isSkipped ? "waiting" : plan.isStored ? "resumed" : "skipped";
    job.stages.set(plan.stageId, {
      jobId,
      plan,
      status,
      tasksToRun: 0,
      tasks: [],
      forgottenTasks: 0,
      totals: noTotals(),
      failures: [],
      called: [],
      rejected: [],
      accumulators: new Map(),
    });
    this.kept.stages++;
  }

  private startStage({ jobId, stageId, tasks }: RecordFields["stageStart"]): void {
    const stage = this.jobs.get(jobId)?.stages.get(stageId);
    if (stage === undefined) return;
    Object.assign(stage, {
      status: "running",
      start: stage.start ?? this.time,
      end: undefined,
      tasksToRun: stage.totals.succeeded + tasks,
    });
    this.runningStages.set(stageId, stage);
  }

  private startTask({ taskId, stageId, partitionId, attemptNumber, executorId }: RecordFields["taskStart"]): void {
    const stage = this.runningStages.get(stageId);
    if (stage === undefined) return;
    const task: TaskData = { taskId, partitionId, attemptNumber, executorId, status: "running", start: this.time };
    this.runningTasks.set(taskId, { task, stage });
    stage.tasks.push(task);
    this.stagesWithTasks.add(stage);
    // A tenth at a time, since removing from the front of an array moves the rest.
    const limit = LIMITS[this.source].tasks;
    if (++this.kept.tasks > limit)
      for (const oldest of this.stagesWithTasks) {
        this.forgetTasks(oldest, this.kept.tasks - 0.9 * limit);
        if (this.kept.tasks <= 0.9 * limit) break;
      }
  }

  private endTask({ taskId, status, metrics, error, isResumed }: RecordFields["taskEnd"]): void {
    if ((this.lastEnded = this.runningTasks.get(taskId)) === undefined) return;
    const { task, stage } = this.lastEnded;
    this.runningTasks.delete(taskId);
    this.finish(task, isResumed && status === "succeeded" ? "resumed" : status);
    for (const totals of [stage.totals, this.executors.get(task.executorId)?.totals ?? noTotals()]) {
      for (const name of METRICS) totals[name] += metrics[name];
      if (status === "succeeded" || status === "failed") totals[status]++;
    }
    task.metrics = metrics;
    if (error !== undefined && stage.failures.length < FAILURES_PER_STAGE) stage.failures.push({ task, error });
  }

  private accumulate({ taskId, updates }: RecordFields["accumulated"]): void {
    if (this.lastEnded?.task.taskId !== taskId) return;
    const { task, stage } = this.lastEnded;
    for (const { id, name, value } of updates) {
      const { tasks, sum } = stage.accumulators.get(id) ?? { tasks: 0, sum: 0 };
      stage.accumulators.set(id, {
        name,
        tasks: tasks + 1,
        sum: typeof value === "number" && sum !== undefined ? sum + value : undefined,
      });
    }
    task.updates = updates;
  }

  private endJob({ jobId, ok, error, accumulators, resumedTasks }: RecordFields["jobEnd"]): void {
    const job = this.jobs.get(jobId);
    if (job === undefined) return;
    this.finish(
      Object.assign(job, { error, resumedTasks, accumulators: [...accumulators] }),
      ok ? "succeeded" : "failed",
    );
    // If the job succeeded without running one, another job ran it.
    for (const stage of job.stages.values()) if (stage.status === "waiting") stage.status = ok ? "skipped" : "not run";
    const limits = LIMITS[this.source];
    for (const oldest of this.jobs.values()) {
      if (this.jobs.size <= limits.jobs && this.kept.stages <= limits.stages) break;
      if (oldest.status !== "running" && oldest !== job) this.forgetJob(oldest);
    }
  }

  private forgetJob({ jobId, stages }: JobData): void {
    for (const stage of stages.values()) this.forgetTasks(stage, Infinity);
    this.kept.stages -= stages.size;
    this.jobs.delete(jobId);
    this.forgottenJobs++;
  }

  private forgetTasks(stage: StageData, most: number): void {
    const { length } = stage.tasks.splice(0, most);
    stage.forgottenTasks += length;
    this.kept.tasks -= length;
    if (stage.tasks.length === 0) this.stagesWithTasks.delete(stage);
  }
}
