import type { ByteSource } from "@rddjs/codec/internal";
import { createScratch, removeFile, removeScratch, sweepAbandonedScratch } from "@rddjs/storage/internal";
import { statSync } from "node:fs";
import { join } from "node:path";
import { packError } from "../packed-error";
import type { FromExecutor, MergeOrder, ToExecutor } from "../protocol";
import type { ExecutorHandle } from "./executor-handle";
import { ExecutorProcess, type ShippedCode } from "./executor-process";
import { appendPiece, piecesOf, type FilePiece } from "./file-pieces";
import { InlineExecutor } from "./inline-executor";
import type { MemoryPlan } from "./memory-plan";
import { Merges } from "./merges";
import { Reaper } from "./reaper";

export interface WorkerSettings {
  readonly cores: number;
  readonly isInline: boolean;
  readonly localDir: string;
  readonly memory: MemoryPlan;
  readonly batchRows?: number;
}

export interface WorkerListener {
  onMessage(executorId: string, message: FromExecutor): void;
  onExecutorExit(executorId: string, reason: string): void;
}

/** One for each machine. It owns the scratch directory and starts executors, and runs no user code. */
export class Worker {
  readonly host = "localhost";
  readonly cores: number;
  readonly scratchDirectory: string;
  readonly merges: Merges;
  /** Where the code is, when the driver shipped it. */
  shipped: ShippedCode | undefined;
  private readonly executors = new Map<string, ExecutorHandle>();
  private reaper: Reaper | undefined;
  private isStopped = false;

  constructor(
    readonly id: string,
    private readonly settings: WorkerSettings,
    private readonly listener: WorkerListener,
  ) {
    this.cores = settings.cores;
    this.scratchDirectory = createScratch(settings.localDir);
    this.merges = new Merges(this.scratchDirectory);
  }

  startExecutors(executorIds: readonly string[]): void {
    for (const executorId of executorIds) this.startExecutor(executorId);
    // Only now, so that this overlaps with the executors' start-up.
    if (this.reaper === undefined) sweepAbandonedScratch(this.settings.localDir);
    this.reaper ??= new Reaper(this.scratchDirectory);
    this.updateReaper();
  }

  send(executorId: string, message: ToExecutor): void {
    this.executors.get(executorId)?.send(message);
  }

  killExecutor(executorId: string): void {
    void this.executors.get(executorId)?.kill();
  }

  /** While it is paused, executors that have more to say wait. */
  setPaused(isPaused: boolean): void {
    for (const executor of this.executors.values()) executor.setPaused?.(isPaused);
  }

  putFile(name: string, source: ByteSource): void {
    if (statSync(join(this.scratchDirectory, name), { throwIfNoEntry: false })?.size === source.length) return;
    this.removeFile(name);
    for (const piece of piecesOf(name, source)) this.appendPiece(piece);
  }

  appendPiece(piece: FilePiece): void {
    appendPiece(this.scratchDirectory, piece);
  }

  defineMerge(order: MergeOrder): void {
    this.merges.define(order);
  }

  removeFile(name: string): void {
    this.merges.forget(name);
    removeFile(join(this.scratchDirectory, name));
  }

  /** Does its work before the first await, so it also serves a process that is about to exit. */
  async stop(): Promise<void> {
    this.isStopped = true;
    this.merges.clear();
    const exits = [...this.executors.values()].map((executor) => executor.kill());
    removeScratch(this.scratchDirectory);
    await Promise.all([...exits, this.reaper?.dismiss()]);
    removeScratch(this.scratchDirectory);
  }

  private startExecutor(executorId: string): void {
    const { memory, batchRows, isInline } = this.settings;
    const { shipped } = this;
    const { totalBytes, operatorBytes, maxRowBytes } = memory;
    const settings = {
      executorId,
      workerId: this.id,
      packageMirror: shipped?.packageMirror,
      scratchDirectory: this.scratchDirectory,
      totalBytes,
      operatorBytes,
      maxRowBytes,
      batchRows,
    };
    const listener = {
      onMessage: (message: FromExecutor) => this.isStopped || this.hear(executorId, message),
      onExit: (reason: string) => {
        this.executors.delete(executorId);
        if (this.isStopped) return;
        this.updateReaper();
        this.listener.onExecutorExit(executorId, reason);
      },
    };
    this.executors.set(
      executorId,
      isInline ? new InlineExecutor(settings, listener) : new ExecutorProcess(settings, memory, listener, shipped),
    );
  }

  private hear(executorId: string, message: FromExecutor): void {
    if (message.kind !== "mergeWanted") return this.listener.onMessage(executorId, message);
    const { name, requestId } = message;
    void this.merges
      .get(name)
      .catch(packError)
      .then((file) => this.send(executorId, { kind: "merged", requestId, file }));
  }

  private updateReaper(): void {
    this.reaper?.watch([...this.executors.values()].flatMap(({ pid }) => pid ?? []));
  }
}
