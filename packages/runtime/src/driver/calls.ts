import {
  CallCoordinator,
  CallScope,
  now,
  type CallingTask,
  type CallProgress,
  type Envelope,
  type OpenFolder,
} from "@rddjs/rdd-core/internal";
import type { Recorder } from "../monitor/recorder";
import type { Attempt } from "./attempt";
import type { Executors } from "./executors";
import type { Job } from "./job";
import type { Stage, Stages } from "./stages";

const RECORD_EVERY_MS = 1000;

export interface CallsHost {
  readonly jobs: ReadonlyMap<number, Job>;
  readonly stages: Stages;
  readonly executors: Executors;
  readonly recorder: Recorder | undefined;
  attemptOf(taskId: number): Attempt | undefined;
}

/** Connects the tasks of `mapAsync` and `mapBatches` to their coordinator, and their progress to the recorder. */
export class Calls {
  private readonly coordinator: CallCoordinator;
  /** The running stages that make calls. One that jobs share makes them for the job that started it. */
  private readonly running = new Map<number, { readonly jobId: number; recordedAt: number }>();

  constructor(
    private readonly host: CallsHost,
    localDir: string,
    openFolder: OpenFolder,
  ) {
    this.coordinator = new CallCoordinator((taskId) => this.taskOf(taskId), localDir, openFolder);
  }

  startStage({ id, plan }: Stage, jobId: number): void {
    if (plan.makesCalls) this.running.set(id, { jobId, recordedAt: 0 });
  }

  endStage(stageId: number): void {
    if (this.running.delete(stageId)) this.record(stageId, true);
  }

  receive(envelopes: readonly Envelope[]): void {
    this.coordinator.receive(envelopes);
    for (const [stageId, stage] of this.host.recorder ? this.running : []) {
      if (now() - stage.recordedAt < RECORD_EVERY_MS) continue;
      stage.recordedAt = now();
      this.record(stageId, false);
    }
  }

  endTask(taskId: number): void {
    this.coordinator.endTask(taskId);
  }

  progressIn(stageId: number, hasEnded = false): CallProgress[] {
    const plan = this.host.stages.get(stageId)?.plan;
    return plan === undefined ? [] : this.coordinator.progressIn(plan, hasEnded);
  }

  close(): Promise<void> {
    return this.coordinator.close();
  }

  private record(stageId: number, hasEnded: boolean): void {
    const steps = this.progressIn(stageId, hasEnded);
    if (steps.length > 0) this.host.recorder?.record("called", { stageId, steps });
  }

  private taskOf(taskId: number): CallingTask | undefined {
    const { jobs, executors } = this.host;
    const attempt = this.host.attemptOf(taskId);
    if (attempt === undefined) return undefined;
    const { launch, stage, workerId } = attempt;
    const job = jobs.get(this.running.get(stage.id)?.jobId ?? launch.jobId) ?? jobs.get(launch.jobId);
    return {
      plan: stage.plan,
      scope: job?.owner.calls ?? CallScope.ofNoAction(executors),
      workerId,
      reply: (replies) => executors.send(launch.executorId, { kind: "callReplies", replies }),
    };
  }
}
