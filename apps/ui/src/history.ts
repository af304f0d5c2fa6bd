import type { EventRecord, RecordFields, StoredRdd } from "@rddjs/runtime/internal";
import { Failures } from "./failures";
import {
  FIGURES,
  noTotals,
  type ExecutorData,
  type JobData,
  type Span,
  type StageData,
  type TaskData,
  type Totals,
} from "./model";

/** A live history shares the driver's heap, and a replay has its own. */
export const LIMITS = {
  live: { jobs: 1000, stages: 10_000, tasks: 200_000 },
  replay: { jobs: 100_000, stages: 300_000, tasks: 2_000_000 },
};
const MAX_LOST_EXECUTORS = 200;
const ROWS = ["inputRows", "outputRows"] as const;

interface StageTask {
  readonly task: TaskData;
  readonly stage: StageData;
}

/** What a context has done, built from its records. Past its limits it forgets the oldest. */
export class History {
  appName = "";
  master = "";
  /** That of the latest record. */
  time = 0;
  isLive = true;
  /** Said at the top of every page. */
  readonly notices: string[] = [];
  readonly jobs = new Map<number, JobData>();
  forgottenJobs = 0;
  readonly executors = new Map<string, ExecutorData>();
  storage: readonly StoredRdd[] = [];
  /** Tells it from another run that is later served at the same address. */
  private readonly id = crypto.randomUUID().slice(0, 8);
  private records = 0;
  private readonly runningJobs = new Set<JobData>();
  private readonly runningStages = new Map<number, StageData>();
  private readonly runningTasks = new Map<number, StageTask>();
  /** A task's accumulator updates follow its end, and so does the end of a stage that it failed. */
  private lastEnded: (StageTask & { readonly error: string | undefined }) | undefined;
  /** Oldest first. */
  private readonly stagesWithTasks = new Set<StageData>();
  private readonly lostExecutors: string[] = [];
  private readonly kept = { stages: 0, tasks: 0 };

  /** `eventLog` is where a live run can be replayed from. */
  constructor(
    readonly source: keyof typeof LIMITS,
    readonly eventLog?: string,
  ) {}

  get now(): number {
    return this.isLive ? Date.now() : this.time;
  }

  /** Changes whenever a page may. While a job runs its times move on, so there is none. */
  get version(): string | undefined {
    return this.runningJobs.size > 0 ? undefined : `${this.id}-${this.records}${this.isLive ? "" : "-ended"}`;
  }

  /** It passes over events that it does not know. */
  add(record: EventRecord): void {
    this.time = record.time;
    this.records++;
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
        return this.startJob(record);
      case "stagePlanned":
        return this.planStage(record);
      case "stageStart":
        return this.startStage(record);
      case "taskStart":
        return this.startTask(record);
      case "taskProgress":
        return this.setFigures(this.runningTasks.get(record.taskId), record);
      case "taskEnd":
        return this.endTask(record);
      case "accumulated":
        return this.accumulate(record);
      case "called":
        return void Object.assign(this.runningStages.get(record.stageId) ?? {}, { called: [...record.steps] });
      case "rejected":
        return void Object.assign(this.runningStages.get(record.stageId) ?? {}, { rejected: [...record.steps] });
      case "stageEnd":
        return this.endStage(record);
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
    for (const span of [...this.runningJobs, ...this.runningStages.values(), ...tasks]) this.finish(span, "unfinished");
    for (const job of this.runningJobs) this.settleWaiting(job, "not run");
    for (const running of [this.runningJobs, this.runningStages, this.runningTasks]) running.clear();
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

  private startJob(record: RecordFields["jobStart"]): void {
    const job: JobData = { ...record, status: "running", start: this.time, stages: new Map(), accumulators: [] };
    this.jobs.set(job.jobId, job);
    this.runningJobs.add(job);
  }

  private planStage({ jobId, stage: plan }: RecordFields["stagePlanned"]): void {
    const job = this.jobs.get(jobId);
    if (job === undefined || plan.operators.length === 0) return;
    const status = !plan.isSkipped ? "waiting" : plan.isStored ? "resumed" : "skipped";
    job.stages.set(plan.stageId, {
      jobIds: new Set([jobId]),
      plan,
      status,
      tasksToRun: 0,
      tasks: [],
      forgottenTasks: 0,
      totals: noTotals(),
      failures: new Failures(),
      called: [],
      rejected: [],
      accumulators: new Map(plan.accumulators?.map(({ id, name }) => [id, { name, tasks: 0, sum: 0 }])),
    });
    this.kept.stages++;
    this.share(this.runningStages.get(plan.stageId), job);
  }

  private share(running: StageData | undefined, job: JobData): void {
    if (running === undefined || job.stages.get(running.plan.stageId)?.status !== "waiting") return;
    job.stages.set(running.plan.stageId, running);
    running.jobIds.add(job.jobId);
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
    stage.failures.fatal = undefined;
    this.runningStages.set(stageId, stage);
    for (const job of this.runningJobs) this.share(stage, job);
  }

  /** A stage that did not finish has failed only if one of its own tasks stopped it. */
  private endStage({ stageId, ok }: RecordFields["stageEnd"]): void {
    const stage = this.runningStages.get(stageId);
    if (stage === undefined) return;
    this.runningStages.delete(stageId);
    const { task, error } = this.lastEnded?.stage === stage ? this.lastEnded : {};
    if (!ok && task !== undefined && error !== undefined) stage.failures.fatal = { task, error };
    this.finish(stage, ok ? "succeeded" : stage.failures.fatal ? "failed" : "cancelled");
  }

  private startTask({ taskId, stageId, partitionId, attemptNumber, executorId }: RecordFields["taskStart"]): void {
    const stage = this.runningStages.get(stageId);
    if (stage === undefined) return;
    this.lastEnded = undefined;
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

  private totalsFor({ task, stage }: StageTask): Totals[] {
    return [stage.totals, this.executors.get(task.executorId)?.totals ?? noTotals()];
  }

  private setFigures(running: StageTask | undefined, record: Omit<RecordFields["taskEnd"], "status">): void {
    if (running === undefined) return;
    const { task } = running;
    const figures = { inputRows: record.inputRows ?? 0, outputRows: record.outputRows ?? 0, ...record.metrics };
    for (const totals of this.totalsFor(running))
      for (const name of FIGURES) totals[name] += figures[name] - (task.figures?.[name] ?? 0);
    task.figures = figures;
  }

  private endTask(record: RecordFields["taskEnd"]): void {
    const { taskId, status, error, isResumed } = record;
    const running = this.runningTasks.get(taskId);
    this.lastEnded = running && { ...running, error };
    if (running === undefined) return;
    const { task, stage } = running;
    this.runningTasks.delete(taskId);
    this.finish(task, isResumed && status === "succeeded" ? "resumed" : status);
    this.setFigures(running, record);
    if (status === "succeeded" || status === "failed") for (const totals of this.totalsFor(running)) totals[status]++;
    // Its rows are read again, or are not needed.
    if (status !== "succeeded") for (const name of ROWS) stage.totals[name] -= task.figures![name];
    if (error !== undefined) stage.failures.add({ task, error });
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

  private endJob({ jobId, ok, isCancelled, error, accumulators, resumedTasks }: RecordFields["jobEnd"]): void {
    const job = this.jobs.get(jobId);
    if (job === undefined) return;
    this.runningJobs.delete(job);
    Object.assign(job, { error, resumedTasks, accumulators: [...accumulators] });
    this.finish(job, ok ? "succeeded" : isCancelled ? "cancelled" : "failed");
    this.settleWaiting(job, ok ? "skipped" : "not run");
    const limits = LIMITS[this.source];
    for (const oldest of this.jobs.values()) {
      if (this.jobs.size <= limits.jobs && this.kept.stages <= limits.stages) break;
      if (oldest.status !== "running" && oldest !== job) this.forgetJob(oldest);
    }
  }

  private settleWaiting({ stages }: JobData, status: Span["status"]): void {
    for (const stage of stages.values()) if (stage.status === "waiting") stage.status = status;
  }

  private forgetJob({ jobId, stages }: JobData): void {
    for (const stage of stages.values()) {
      stage.jobIds.delete(jobId);
      if (stage.jobIds.size === 0) this.forgetTasks(stage, Infinity);
    }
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
