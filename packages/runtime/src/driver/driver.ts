// The driver runs jobs. The scheduler decides everything about tasks but does no I/O, so this is its shell: it gives
// the scheduler each event in turn, and carries out the commands that come back.
import { identifyRowClasses } from "@rddjs/closure/internal";
import {
  clearTimeout,
  now,
  RejectLedger,
  Session,
  setTimeout,
  warnOfGrowth,
  warnOfKeyTypes,
  type OpenFolder,
  type RejectCount,
  type ResultBuffer,
  type SessionSettings,
  type StagePlan,
} from "@rddjs/rdd-core/internal";
import { Scheduler, type Command, type SchedulerEvent } from "@rddjs/scheduler";
import { EventBus } from "../events";
import { Recorder } from "../monitor/recorder";
import type { RecordSink } from "../monitor/records";
import type { TaskEnded, Watcher } from "../protocol";
import type { ResumeSettings } from "../resume/driver/entry-store";
import { Resumer } from "../resume/driver/resumer";
import { AccumulatorLedger } from "./accumulator-ledger";
import { noteChanged } from "./action-history";
import type { Attempt, CommandOf } from "./attempt";
import { Attempts } from "./attempts";
import { BlockTracker } from "./block-tracker";
import { BundleSizes } from "./bundle-sizes";
import { Calls } from "./calls";
import { Cleaner } from "./cleaner";
import { ExecutorReports } from "./executor-reports";
import { Executors } from "./executors";
import { errorFor } from "./failures";
import { Job, type JobFailure, type JobOwner } from "./job";
import type { OpenMaster } from "./master";
import type { Preload } from "./preload";
import { RejectLimits } from "./reject-limits";
import { Stages, type Stage } from "./stages";
import { TaskEnvironment, type Locality } from "./task-environment";

/** Hears all that the UI and the event log show. */
export interface Monitor {
  readonly sink: RecordSink;
  readonly watcher: Watcher;
}

export interface DriverSettings extends SessionSettings {
  readonly openMaster: OpenMaster;
  readonly localDir: string;
  readonly locality: Locality;
  readonly preload: Preload | undefined;
  readonly maxTaskFailures: number;
  readonly speculation: boolean;
  readonly resume: ResumeSettings | undefined;
  readonly monitor: Monitor | undefined;
}

const LOCALITY_WAIT_MS = 500;

export class Driver {
  readonly events = new EventBus();
  readonly session: Session;
  readonly executors: Executors;
  readonly blocks: BlockTracker;
  readonly environment: TaskEnvironment;
  readonly recorder: Recorder | undefined;
  readonly calls: Calls;
  readonly resumer: Resumer | undefined;
  private readonly rejects: RejectLedger;
  private readonly limits: RejectLimits;
  private readonly scheduler: Scheduler;
  private readonly stages: Stages;
  private readonly cleaner = new Cleaner();
  private readonly jobs = new Map<number, Job>();
  private readonly attempts: Attempts;
  private readonly queue: (() => void)[] = [];
  private readonly bundleSizes: BundleSizes;
  private jobsMade = 0;
  private alarm: NodeJS.Timeout | undefined;

  constructor(settings: DriverSettings, openFolder: OpenFolder) {
    this.session = new Session(settings, (rddId) => {
      this.blocks.forget(rddId);
      this.recorder?.noteStorage();
    });
    this.environment = new TaskEnvironment(settings.locality, settings.preload);
    this.executors = new Executors(settings.openMaster, {
      onExecutorStarted: (executorId, { id: workerId, host }) => {
        this.recorder?.record("executorAdded", { executorId, host });
        this.tell({ kind: "executorAdded", executorId, workerId, host });
      },
      onMessage: (executorId, message) => reports.onMessage(executorId, message),
      onExecutorExit: (executorId, reason) => this.enqueue(() => reports.onExecutorExit(executorId, reason)),
      onWorkerGone: (workerId, executorIds, reason) =>
        this.enqueue(() => reports.onWorkerGone(workerId, executorIds, reason)),
      onNoWorkers: (error) => [...this.jobs.values()].forEach(({ owner }) => owner.abort(error)),
    });
    this.blocks = new BlockTracker(this.executors, this.session);
    this.session.resuming = this.resumer =
      settings.resume &&
      new Resumer(settings.resume, {
        session: this.session,
        localDir: settings.localDir,
        preload: () => this.environment.prepare(),
        isCached: (node, partition) => this.blocks.isCached(node, partition),
      });
    this.stages = new Stages(this.session, this.blocks, this.executors, (event) => this.tell(event));
    const { sink, watcher } = settings.monitor ?? {};
    this.bundleSizes = new BundleSizes(watcher);
    this.scheduler = new Scheduler({
      maxTaskFailures: settings.maxTaskFailures,
      speculation: settings.speculation,
      localityWaitMs: LOCALITY_WAIT_MS,
      bundleSize: (stageId) => this.bundleSizes.of(this.stages.get(stageId)?.plan),
      isTooBriefToShare: (stageId) => this.bundleSizes.isTooBriefToShare(this.stages.get(stageId)?.plan),
      placement: (stageId, partition, jobId) => {
        const plan = this.stages.get(stageId)?.plan;
        if (plan === undefined || !(plan.hasHosts || plan.makesCalls || this.blocks.hasPersistedStep(plan)))
          return undefined;
        const executors = this.blocks.executorsFor(plan, partition);
        const calls = this.jobs.get(jobId)?.owner.calls.missingFor(plan, partition) ?? [];
        const produces = [...this.blocks.missingFor(plan, partition), ...calls];
        return { executors, hosts: plan.hostsFor(partition), produces };
      },
    });
    this.recorder = sink && new Recorder(sink, this.events, this.stages, this.blocks, this.session);
    this.rejects = new RejectLedger(this.session);
    const { jobs, stages, executors, blocks, cleaner, environment, events, recorder, session, rejects, resumer } = this;
    const parts = { jobs, stages, executors, recorder };
    const taskParts = { ...parts, blocks, environment, events };
    this.attempts = new Attempts({ ...taskParts, cleaner, session, rejects, resumer, watcher });
    const attemptOf = (taskId: number): Attempt | undefined => this.attempts.get(taskId);
    this.calls = new Calls({ ...parts, attemptOf }, settings.localDir, openFolder);
    this.limits = new RejectLimits(rejects, jobs, this.attempts, (jobId) => this.tell({ kind: "jobCancelled", jobId }));
    const { attempts, calls, limits, bundleSizes } = this;
    const reports = new ExecutorReports({
      ...taskParts,
      attempts,
      calls,
      limits,
      bundleSizes,
      enqueue: (step): void => this.enqueue(step),
      handle: (event): void => this.handle(event),
    });
    identifyRowClasses();
    this.executors.start();
  }

  /** The encoded rows of each partition asked for. */
  runJob(plan: StagePlan, partitions: readonly number[], owner: JobOwner, purpose?: string): Promise<ResultBuffer[]> {
    return new Promise((resolve, reject) => {
      owner.signal.throwIfAborted();
      this.executors.start();
      this.cleaner.cleanIfDue();
      const jobId = this.jobsMade++;
      const stage = this.stages.addJob(plan, (one) =>
        this.resumer?.forecast(one, one === plan ? partitions : undefined, owner.process),
      );
      const cancel = (): void => this.tell({ kind: "jobCancelled", jobId });
      const job = new Job(stage, owner, (failure) => {
        this.jobs.delete(jobId);
        this.executors.setBusy(this.jobs.size > 0);
        this.stages.endJob(stage);
        owner.signal.removeEventListener("abort", cancel);
        const resumedTasks =
          job.resumedTasks + ((failure === undefined && this.resumer?.tally.countSkipped(stage)) || 0);
        this.recorder?.noteJobEnd(jobId, failure, resumedTasks);
        this.events.emit("jobEnd", { jobId, ok: failure === undefined, error: failure?.error, resumedTasks });
        if (failure === undefined) resolve(partitions.map((partition) => job.results.get(partition) as ResultBuffer));
        else reject(failure.error);
      });
      this.jobs.set(jobId, job);
      this.executors.setBusy(true);
      owner.signal.addEventListener("abort", cancel);
      this.enqueue(() => {
        this.recorder?.noteJob(jobId, owner, stage, purpose);
        this.events.emit("jobStart", { jobId, ...owner.origin, description: owner.description });
        this.handle({
          kind: "jobSubmitted",
          jobId,
          stageId: stage.id,
          partitions,
          parents: this.stages.parentsOf(stage),
        });
        this.limits.check();
      });
    });
  }

  /** Tells listeners of a job whose output an earlier run has left. */
  skipJob(resumedTasks: number, owner: JobOwner): void {
    const jobId = this.jobsMade++;
    this.resumer!.tally.resumed += resumedTasks;
    this.recorder?.noteJob(jobId, owner);
    this.events.emit("jobStart", { jobId, ...owner.origin, description: owner.description });
    this.recorder?.noteJobEnd(jobId, undefined, resumedTasks);
    this.events.emit("jobEnd", { jobId, ok: true, error: undefined, resumedTasks });
  }

  endAction(owner: JobOwner, failure: JobFailure | undefined): void {
    this.recorder?.noteActionEnd(owner, failure, () => this.jobsMade++);
  }

  /** By step, with those of the tasks that are running. */
  rejectsIn(stageId: number): RejectCount[] {
    const plan = this.stages.get(stageId)?.plan;
    return plan === undefined ? [] : this.rejects.countsIn(plan, true);
  }

  /** Events are queued, because listeners and aborts can re-enter the driver. */
  private enqueue(step: () => void): void {
    if (this.queue.push(step) > 1) return;
    try {
      for (const queued of this.queue) queued();
    } finally {
      this.queue.length = 0;
    }
  }

  private tell(event: SchedulerEvent): void {
    this.enqueue(() => this.handle(event));
  }

  private handle(event: SchedulerEvent): void {
    for (const command of this.scheduler.handle(event, now())) this.carryOut(command);
    this.attempts.flush();
  }

  private carryOut(command: Command): void {
    switch (command.kind) {
      case "launchTask":
        return this.attempts.launch(command);
      case "killTask":
        return this.attempts.kill(command);
      case "acceptResult": {
        const job = this.jobs.get(command.jobId) as Job;
        const { result } = this.attempts.take(command.taskId, job.owner.ledger);
        job.results.set(command.partition, result);
        return job.owner.noteResult(result.bytes, true);
      }
      case "registerMapOutput":
        return this.registerMapOutput(command);
      case "dropMapOutput":
        return this.stages.get(command.stageId)?.outputs.set(command.partition, undefined);
      case "stageStarted": {
        const { stageId, jobId, tasks } = command;
        const stage = this.stages.get(stageId) as Stage;
        this.cleaner.noteStored(
          0,
          Number(stage.plan.shuffleWidth !== undefined || this.blocks.hasPersistedStep(stage.plan)),
        );
        for (const variable of stage.variables) {
          if (this.executors.watch(variable)) this.cleaner.noteStored(variable.payload?.bytes.length ?? 0, 1);
        }
        this.calls.startStage(stage, jobId);
        this.environment.packages?.startStage(stage, this.jobs.get(jobId)?.owner.origin.site ?? "");
        return this.events.emit("stageStart", { stageId, jobId, tasks, ...stage.plan.originOf() });
      }
      case "stageEnded": {
        const stage = this.stages.get(command.stageId);
        if (command.ok && stage !== undefined) {
          warnOfKeyTypes(stage.plan);
          warnOfGrowth(stage.plan, () => stage.outputs.bytes, this.session);
        }
        if (stage !== undefined) this.environment.packages?.endStage(stage);
        this.calls.endStage(command.stageId);
        for (const link of this.executors.links.values()) link.endStage(command.stageId);
        return this.events.emit("stageEnd", { stageId: command.stageId, jobId: command.jobId, ok: command.ok });
      }
      case "jobSucceeded": {
        const job = this.jobs.get(command.jobId);
        if (job !== undefined) this.limits.checkFinished(job);
        return job?.end(undefined);
      }
      case "jobFailed": {
        const [job, { failure }] = [this.jobs.get(command.jobId) as Job, command];
        if (failure.kind === "cancelled") return job.end({ error: job.owner.signal.reason });
        return job.end(errorFor(failure, this.stages.get(failure.stageId) ?? job.stage, this));
      }
      case "wakeAt":
        clearTimeout(this.alarm);
        this.alarm = setTimeout(
          () => this.tell({ kind: "tick" }),
          Math.max(1, Math.ceil(command.time - now())),
        ).unref();
    }
  }

  private registerMapOutput({
    taskId,
    stageId,
    partition,
    workerId,
    jobIds,
    rebuilt,
    changed,
  }: CommandOf<"registerMapOutput">): void {
    if (changed) {
      const { plan } = this.stages.get(stageId) as Stage;
      noteChanged(plan);
      this.resumer?.doubtForecasts();
      this.blocks.dropDerivedFrom(plan.root.rdd);
    }
    const ownLedger = this.jobs.get(jobIds[0])?.owner.ledger;
    const ledger = ownLedger ?? new AccumulatorLedger();
    const { outcome } = this.attempts.take(taskId, rebuilt ? undefined : ledger).report as TaskEnded;
    const { bytes = 0, pack } = (outcome.kind === "succeeded" && outcome.mapOutput) || {};
    if (ownLedger === undefined) this.events.guard("An accumulator's monoid", () => ledger.settle());
    this.stages.get(stageId)?.outputs.set(partition, { taskId, workerId, bytes, pack });
    this.cleaner.noteStored(bytes);
  }
}
