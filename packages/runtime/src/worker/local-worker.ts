import { rmSync } from "node:fs";
import { join } from "node:path";
import type { FromExecutor, ToExecutor } from "../protocol";
import type { ExecutorHandle } from "./executor-handle";
import { ExecutorProcess } from "./executor-process";
import { InlineExecutor } from "./inline-executor";
import { Reaper } from "./reaper";
import type { MemoryPlan } from "./resources";
import { createScratch, removeScratch, sweepAbandonedScratch } from "./scratch";

export interface WorkerSettings {
  readonly executors: number;
  readonly isInline: boolean;
  readonly localDir: string;
  readonly memory: MemoryPlan;
  readonly batchRows?: number;
}

export interface WorkerListener {
  onMessage(executorId: string, message: FromExecutor): void;
  onExecutorExit(executorId: string, reason: string): void;
}

/** The worker of the driver's own machine. It owns the scratch directory and starts executors, and runs no user code. */
export class LocalWorker {
  readonly scratchDirectory: string;
  private readonly executors = new Map<string, ExecutorHandle>();
  private reaper: Reaper | undefined;
  private isStopped = false;

  constructor(
    readonly id: string,
    private readonly settings: WorkerSettings,
    private readonly listener: WorkerListener,
    private readonly nextExecutorId: () => string,
  ) {
    this.scratchDirectory = createScratch(settings.localDir);
  }

  /** Starts as many executors as are missing, and returns their ids. */
  fill(): string[] {
    const started: string[] = [];
    while (this.executors.size < this.settings.executors) started.push(this.startExecutor());
    if (started.length === 0) return started;
    // Only now, so that this overlaps with the executors' start-up.
    if (this.reaper === undefined) sweepAbandonedScratch(this.settings.localDir);
    this.reaper ??= new Reaper(this.scratchDirectory);
    this.updateReaper();
    return started;
  }

  send(executorId: string, message: ToExecutor): void {
    this.executors.get(executorId)?.send(message);
  }

  killExecutor(executorId: string): void {
    void this.executors.get(executorId)?.kill();
  }

  removeFile(name: string): void {
    rmSync(join(this.scratchDirectory, name), { force: true });
  }

  /** Does its work before the first await, so it also serves a process that is about to exit. */
  async stop(): Promise<void> {
    this.isStopped = true;
    const exits = [...this.executors.values()].map((executor) => executor.kill());
    removeScratch(this.scratchDirectory);
    await Promise.all([...exits, this.reaper?.dismiss()]);
    removeScratch(this.scratchDirectory);
  }

  private startExecutor(): string {
    const { memory, batchRows, isInline } = this.settings;
    const executorId = this.nextExecutorId();
    const { operatorBytes, maxRowBytes } = memory;
    const settings = { executorId, scratchDirectory: this.scratchDirectory, operatorBytes, maxRowBytes, batchRows };
    const listener = {
      onMessage: (message: FromExecutor) => this.isStopped || this.listener.onMessage(executorId, message),
      onExit: (reason: string) => {
        this.executors.delete(executorId);
        if (this.isStopped) return;
        this.updateReaper();
        this.listener.onExecutorExit(executorId, reason);
      },
    };
    this.executors.set(
      executorId,
      isInline ? new InlineExecutor(settings, listener) : new ExecutorProcess(settings, memory, listener),
    );
    return executorId;
  }

  private updateReaper(): void {
    this.reaper?.watch([...this.executors.values()].flatMap(({ pid }) => pid ?? []));
  }
}
