import { identifyRowClasses, installClasses } from "@rddjs/closure/internal";
import { Scheduler, type Command, type SchedulerEvent } from "@rddjs/scheduler";
import { join } from "node:path";
import { EventBus, noMetrics, type TaskMetrics } from "../events";
import type { FromExecutor, MapOutput, TaskEnded } from "../protocol";
import { LocalWorker, type WorkerSettings } from "../worker/local-worker";
import { ExecutorLink } from "./executor-link";
import { errorFor, isRetriable } from "./failures";
import type { Job, JobRequest } from "./job";
import { atExit, whenProgramIsIdle } from "./process-exit";
import { ResultBuffer } from "./result-buffer";
import { Stages, type Stage } from "./stages";

export interface DriverSettings extends WorkerSettings {
  readonly maxTaskFailures: number;
  readonly speculation: boolean;
}

type CommandOf<Kind> = Extract<Command, { kind: Kind }>;

interface Attempt {
  readonly launch: CommandOf<"launchTask">;
  readonly stage: Stage;
  /** Until the scheduler takes them. */
  result: ResultBuffer | undefined;
  mapOutput?: MapOutput;
  killTimer?: NodeJS.Timeout;
}

const LOCALITY_WAIT_MS = 1000;
/** A task that has not stopped this long after being told to is in a loop, and its executor is killed. */
const KILL_GRACE_MS = 500;

/** The shell around the scheduler: it turns messages into the scheduler's events, and carries out its commands. */
export class Driver {
  readonly events = new EventBus();
  private readonly scheduler: Scheduler;
  private readonly stages: Stages;
  private readonly jobs = new Map<number, Job>();
  private readonly attempts = new Map<number, Attempt>();
  private readonly links = new Map<string, ExecutorLink>();
  private readonly queue: (() => void)[] = [];
  private worker: { readonly process: LocalWorker; readonly withdraw: readonly (() => void)[] } | undefined;
  private readonly made = { jobs: 0, workers: 0, executors: 0 };
  private alarm: NodeJS.Timeout | undefined;

  constructor(private readonly settings: DriverSettings) {
    const { maxTaskFailures, speculation } = settings;
    this.scheduler = new Scheduler({
      maxTaskFailures,
      speculation,
      localityWaitMs: LOCALITY_WAIT_MS,
      placement: (stageId, partition) => ({ hosts: this.stages.get(stageId)?.plan.hostsFor(partition) }),
    });
    this.stages = new Stages(
      (event) => this.tell(event),
      ({ taskId }) => this.worker?.process.removeMapOutput(taskId),
    );
    identifyRowClasses();
    this.startExecutors();
  }

  /** The encoded rows of each partition asked for. `root` must be prepared. */
  runJob({ root, partitions, owner }: JobRequest): Promise<ResultBuffer[]> {
    return new Promise((resolve, reject) => {
      owner.signal.throwIfAborted();
      this.startExecutors();
      const id = this.made.jobs++;
      const stage = this.stages.planJob(root);
      const cancel = (): void => this.tell({ kind: "jobCancelled", jobId: id });
      const settle = (): void => {
        this.jobs.delete(id);
        this.stages.endJob(stage);
        owner.signal.removeEventListener("abort", cancel);
        const failure = owner.signal.aborted
          ? { error: owner.signal.reason as unknown }
          : job.ending === "succeeded"
            ? undefined
            : job.ending;
        this.events.emit("jobEnd", { jobId: id, ok: failure === undefined, error: failure?.error });
        if (failure === undefined)
          return resolve(partitions.map((partition) => job.results.get(partition) as ResultBuffer));
        for (const result of job.results.values()) result.discard();
        reject(failure.error as Error);
      };
      const job: Job = { id, stage, owner, results: new Map(), dying: new Set(), ending: undefined, settle };
      this.jobs.set(id, job);
      owner.signal.addEventListener("abort", cancel);
      this.inTurn(() => {
        this.events.emit("jobStart", { jobId: id, ...owner.origin, description: owner.description });
        this.handle({
          kind: "jobSubmitted",
          jobId: id,
          stageId: stage.id,
          partitions,
          parents: stage.schedulerParents(),
        });
      });
    });
  }

  /** Ends the executors and removes the scratch files. A later job would start afresh. */
  async stopWorker(): Promise<void> {
    const { worker } = this;
    if (worker === undefined) return;
    this.worker = undefined;
    this.links.clear();
    clearTimeout(this.alarm);
    for (const withdraw of worker.withdraw) withdraw();
    const stopped = worker.process.stop();
    this.tell({ kind: "workerLost", workerId: worker.process.id, reason: "it was stopped" });
    await stopped;
  }

  private startExecutors(): void {
    if (this.worker === undefined) {
      const listener = {
        onMessage: (executorId: string, message: FromExecutor) => this.onMessage(executorId, message),
        onExecutorExit: (executorId: string, reason: string) =>
          this.inTurn(() => this.onExecutorExit(executorId, reason)),
      };
      const process = new LocalWorker(String(this.made.workers++), this.settings, listener, () =>
        String(this.made.executors++),
      );
      this.worker = {
        process,
        withdraw: [atExit(() => void process.stop()), whenProgramIsIdle(() => void this.stopWorker())],
      };
    }
    const workerId = this.worker.process.id;
    for (const executorId of this.worker.process.fill()) {
      this.links.set(executorId, new ExecutorLink());
      this.tell({ kind: "executorAdded", executorId, workerId, host: "localhost" });
    }
  }

  /** Listeners and aborts call back in, so each step waits until the one before it is whole. */
  private inTurn(step: () => void): void {
    if (this.queue.push(step) > 1) return;
    try {
      for (const queued of this.queue) queued();
    } finally {
      this.queue.length = 0;
    }
  }

  private tell(event: SchedulerEvent): void {
    this.inTurn(() => this.handle(event));
  }

  private handle(event: SchedulerEvent): void {
    for (const command of this.scheduler.handle(event, performance.now())) this.carryOut(command);
  }

  private carryOut(command: Command): void {
    switch (command.kind) {
      case "launchTask":
        return this.launch(command);
      case "killTask":
        return this.kill(command);
      case "acceptResult": {
        const [job, attempt] = [this.jobs.get(command.jobId) as Job, this.attempts.get(command.taskId) as Attempt];
        const result = attempt.result as ResultBuffer;
        attempt.result = undefined;
        job.results.set(command.partition, result);
        return job.owner.noteResult(result.bytes, true);
      }
      case "registerMapOutput": {
        const attempt = this.attempts.get(command.taskId) as Attempt;
        this.replaceMapOutput(command, attempt.mapOutput);
        attempt.mapOutput = undefined;
        return;
      }
      case "dropMapOutput":
        return this.replaceMapOutput(command, undefined);
      case "stageStarted": {
        const { stageId, jobId, tasks } = command;
        return this.events.emit("stageStart", {
          stageId,
          jobId,
          tasks,
          ...(this.stages.get(stageId) as Stage).root.origin,
        });
      }
      case "stageEnded":
        for (const link of this.links.values()) link.endStage(command.stageId);
        return this.events.emit("stageEnd", { stageId: command.stageId, jobId: command.jobId, ok: command.ok });
      case "jobSucceeded":
      case "jobFailed":
        return this.endJob(command);
      case "wakeAt":
        clearTimeout(this.alarm);
        this.alarm = setTimeout(
          () => this.tell({ kind: "tick" }),
          Math.ceil(command.time - performance.now()) || 1,
        ).unref();
    }
  }

  private launch(launch: CommandOf<"launchTask">): void {
    const stage = this.stages.get(launch.stageId) as Stage;
    const worker = this.worker?.process as LocalWorker;
    const afterBytes = this.jobs.get(launch.jobId)?.owner.overflowBytes;
    const overflow =
      afterBytes === undefined
        ? undefined
        : { afterBytes, path: join(worker.scratchDirectory, `result-${launch.taskId}`) };
    this.attempts.set(launch.taskId, { launch, stage, result: new ResultBuffer(overflow) });
    worker.send(launch.executorId, (this.links.get(launch.executorId) as ExecutorLink).launchMessage(launch, stage));
  }

  private kill({ taskId, executorId }: CommandOf<"killTask">): void {
    const attempt = this.attempts.get(taskId) as Attempt;
    this.jobs.get(attempt.launch.jobId)?.dying.add(taskId);
    this.worker?.process.send(executorId, { kind: "kill", taskId });
    attempt.killTimer = setTimeout(() => this.worker?.process.killExecutor(executorId), KILL_GRACE_MS);
  }

  private replaceMapOutput(
    { stageId, partition }: { stageId: number; partition: number },
    output: MapOutput | undefined,
  ): void {
    const outputs = this.stages.get(stageId)?.outputs;
    if (outputs === undefined) return;
    const old = outputs.files[partition];
    if (old !== undefined) this.worker?.process.removeMapOutput(old.taskId);
    outputs.files[partition] = output;
    outputs.version++;
  }

  private endJob(command: CommandOf<"jobSucceeded" | "jobFailed">): void {
    const job = this.jobs.get(command.jobId) as Job;
    if (command.kind === "jobSucceeded") job.ending = "succeeded";
    else if (command.failure.kind === "cancelled") job.ending = { error: job.owner.signal.reason };
    else job.ending = { error: errorFor(command.failure, this.stages.get(command.failure.stageId) ?? job.stage) };
    if (job.dying.size === 0) job.settle();
  }

  private onMessage(executorId: string, message: FromExecutor): void {
    if (message.kind === "log") process[message.stream].write(message.bytes);
    else if (message.kind === "ready") this.events.emit("executorAdded", { executorId, pid: message.pid });
    else if (message.kind === "rows") this.addRows(message.taskId, message.rows);
    else if (message.classes.length === 0) this.inTurn(() => this.onTaskEnded(message));
    else void installClasses(message.classes).then(() => this.inTurn(() => this.onTaskEnded(message)));
  }

  private addRows(taskId: number, rows: Uint8Array): void {
    const attempt = this.attempts.get(taskId);
    if (attempt?.result === undefined || attempt.killTimer !== undefined || rows.length === 0) return;
    attempt.result.add(rows);
    this.jobs.get(attempt.launch.jobId)?.owner.noteResult(attempt.result.bytes, false);
  }

  private onTaskEnded({ taskId, outcome, metrics }: TaskEnded): void {
    const attempt = this.attempts.get(taskId);
    if (attempt === undefined) return;
    if (outcome.kind === "succeeded") {
      this.addRows(taskId, outcome.rows);
      attempt.mapOutput = outcome.mapOutput && { taskId, bytes: outcome.mapOutput.bytes };
      this.endAttempt(attempt, metrics, { kind: "taskSucceeded", taskId, checksum: outcome.mapOutput?.checksum });
    } else if (outcome.kind === "fetchFailed") this.endAttempt(attempt, metrics, { ...outcome, taskId });
    else {
      const retriable = outcome.kind === "killed" || isRetriable(outcome);
      this.endAttempt(attempt, metrics, { kind: "taskFailed", taskId, error: outcome, retriable });
    }
  }

  private onExecutorExit(executorId: string, exitReason: string): void {
    const attempt = [...this.attempts.values()].find(({ launch }) => launch.executorId === executorId);
    const reason =
      attempt?.killTimer === undefined ? exitReason : "it was killed, since its task did not stop when asked";
    const event = { kind: "executorLost", executorId, reason, blameTask: true } as const;
    this.links.delete(executorId);
    this.events.emit("executorLost", { executorId, reason });
    if (attempt === undefined) this.handle(event);
    else this.endAttempt(attempt, noMetrics(), event);
    if (this.jobs.size > 0) this.startExecutors();
  }

  private endAttempt(attempt: Attempt, metrics: TaskMetrics, event: SchedulerEvent): void {
    const { taskId, jobId, stageId, partition: partitionId, attemptNumber, executorId } = attempt.launch;
    const ok = event.kind === "taskSucceeded";
    clearTimeout(attempt.killTimer);
    this.events.emit("taskEnd", { stageId, partitionId, attemptNumber, executorId, ok, metrics });
    this.handle(event);
    this.attempts.delete(taskId);
    attempt.result?.discard();
    if (!ok || attempt.mapOutput !== undefined) this.worker?.process.removeMapOutput(taskId);
    const job = this.jobs.get(jobId);
    if (job?.dying.delete(taskId) && job.dying.size === 0 && job.ending !== undefined) job.settle();
  }
}
