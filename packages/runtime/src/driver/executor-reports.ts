import { installClasses, type ClassDefinition } from "@rddjs/closure/internal";
import type { SchedulerEvent } from "@rddjs/scheduler";
import { unpackReport } from "../brief-messages";
import type { FromExecutor, TaskEnded } from "../protocol";
import { schedulerEventFor, type Attempt } from "./attempt";
import type { AttemptHost, Attempts } from "./attempts";
import type { BundleSizes } from "./bundle-sizes";
import type { Calls } from "./calls";
import { warnOfStrayError } from "./failures";
import type { RejectLimits } from "./reject-limits";
import { RemoteBlockFetches } from "./remote-block-fetches";

export interface ReportHost extends Pick<
  AttemptHost,
  "jobs" | "executors" | "blocks" | "environment" | "events" | "recorder"
> {
  readonly attempts: Attempts;
  readonly calls: Calls;
  readonly limits: RejectLimits;
  readonly bundleSizes: BundleSizes;
  /** Runs a step after those that are under way. */
  enqueue(step: () => void): void;
  /** Tells the scheduler, from within such a step. */
  handle(event: SchedulerEvent): void;
}

/** Routes each executor's messages to the part of the driver that they concern, and turns endings into the scheduler's events. */
export class ExecutorReports {
  private readonly fetches: RemoteBlockFetches;
  private installing = 0;

  constructor(private readonly host: ReportHost) {
    this.fetches = new RemoteBlockFetches(host.blocks, host.executors);
  }

  onMessage(executorId: string, message: FromExecutor): void {
    switch (message.kind) {
      case "log":
        return void process[message.stream].write(message.bytes);
      case "ready":
        return this.host.events.emit("executorAdded", { executorId, pid: message.pid });
      case "rows":
        return this.host.attempts.addRows(message.taskId, message.rows);
      case "rejects":
        this.host.attempts.addRejects(message.taskId, message.chunk);
        return this.host.limits.check();
      case "callRequests":
        return this.host.calls.receive(message.envelopes);
      case "progress":
        return this.host.enqueue(() => this.host.recorder?.noteProgress(message));
      case "input":
        return this.host.attempts.noteInput(message.taskId, message.input);
      case "packages":
        return this.host.environment.packages?.receive(message.snapshots);
      case "strayError":
        return warnOfStrayError(message.error);
      case "blockEvents":
        return this.host.blocks.apply(executorId, message.events, true);
      case "blockWanted":
        return void this.fetches.request(executorId, message);
      case "fetchWanted":
      case "mergeWanted":
        // The executor's worker answers these itself.
        return;
      case "blockExported":
        return this.fetches.answer(message.exportId, message.file);
      case "tasksReturned":
        return this.host.enqueue(() =>
          this.takeBack(message.taskIds.flatMap((taskId) => this.host.attempts.get(taskId) ?? [])),
        );
      case "tasksEnded": {
        const reports = message.reports.map(unpackReport);
        const classes = reports.flatMap((report) => report.classes);
        const end = (): void => reports.forEach((report) => this.host.enqueue(() => this.onTaskEnded(report)));
        return classes.length === 0 && this.installing === 0 ? end() : void this.afterInstalling(classes).then(end);
      }
    }
  }

  /** Reports that come meanwhile wait too, so that those of a bundle stay in order. */
  private async afterInstalling(classes: readonly ClassDefinition[]): Promise<void> {
    this.installing++;
    await installClasses(classes);
    this.installing--;
  }

  private onTaskEnded(report: TaskEnded): void {
    const attempt = this.host.attempts.noteReport(report);
    if (attempt === undefined) return;
    this.host.bundleSizes.note(attempt.stage.plan, report.metrics.durationMs);
    this.endAttempt(attempt, schedulerEventFor(report, attempt));
    const { bundle } = attempt;
    const next = bundle.indexOf(attempt) + 1;
    if (report.continues) this.host.attempts.noteStart(bundle[next]);
    else this.takeBack(bundle.slice(next).filter(({ launch }) => this.host.attempts.get(launch.taskId)));
  }

  private takeBack(unstarted: readonly Attempt[]): void {
    for (const attempt of unstarted) this.endAttempt(attempt, { kind: "taskReturned", taskId: attempt.launch.taskId });
  }

  private endAttempt(attempt: Attempt | undefined, event: SchedulerEvent): void {
    if (attempt === undefined) return;
    this.host.calls.endTask(attempt.launch.taskId);
    this.host.attempts.announceEnd(attempt, event);
    this.host.handle(event);
    this.host.attempts.release(attempt);
    this.host.limits.check();
  }

  /** The scheduler must hear of a loss once, and ending an attempt tells it. */
  private endAttempts(attempts: readonly Attempt[], loss: SchedulerEvent): void {
    for (const [i, attempt] of attempts.entries()) this.endAttempt(attempt, i === 0 ? loss : { kind: "tick" });
    if (attempts.length === 0) this.host.handle(loss);
  }

  onExecutorExit(executorId: string, exitReason: string): void {
    const attempts = this.host.attempts.on([executorId]);
    const reason =
      attempts.at(0)?.killTimer === undefined ? exitReason : "it was killed, since its task did not stop when asked";
    const event = { kind: "executorLost", executorId, reason, blameTask: true } as const;
    this.forgetExecutor(executorId, reason);
    this.endAttempts(attempts, event);
    if (this.host.jobs.size > 0) this.host.executors.start();
  }

  onWorkerGone(workerId: string, executorIds: readonly string[], reason: string | undefined): void {
    const event = { kind: "workerLost", workerId, reason } as const;
    const attempts = this.host.attempts.on(executorIds);
    for (const executorId of executorIds) this.forgetExecutor(executorId, reason && `its worker was lost: ${reason}`);
    this.host.blocks.loseFilesOf(workerId);
    this.endAttempts(attempts, event);
    if (reason === undefined || this.host.jobs.size === 0) return;
    this.host.executors.start();
    this.host.executors.setBusy(true);
  }

  private forgetExecutor(executorId: string, reason: string | undefined): void {
    this.host.blocks.loseExecutor(executorId);
    this.fetches.loseExecutor(executorId);
    if (reason !== undefined) this.host.events.emit("executorLost", { executorId, reason });
  }
}
