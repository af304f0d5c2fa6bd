import type { SharedVariable } from "@rddjs/broadcast-accumulators/internal";
import { atExit, clearTimeout, setTimeout, whenProgramIsIdle } from "@rddjs/rdd-core/internal";
import type { BlockFile } from "@rddjs/storage/internal";
import { join } from "node:path";
import type { MergeOrder, ToExecutor } from "../protocol";
import type { WorkerListener } from "../worker/worker";
import type { BlockHolders } from "./block-holders";
import { ExecutorLink } from "./executor-link";
import type { Master, OpenMaster, WorkerHandle } from "./master";
import { PayloadFiles } from "./payload-files";

export interface ExecutorsListener extends WorkerListener {
  onExecutorStarted(executorId: string, worker: WorkerHandle): void;
  /** `reason` is undefined when the driver stopped it. */
  onWorkerGone(workerId: string, executorIds: readonly string[], reason: string | undefined): void;
  /** Whatever is running cannot go on. */
  onNoWorkers(error: Error): void;
}

/** The driver's executors, with the workers that host them. They start on demand, and end with the program. */
export class Executors implements BlockHolders {
  readonly links = new Map<string, ExecutorLink>();
  private readonly workers = new Map<string, { handle: WorkerHandle; executorIds: Set<string> }>();
  private master: Master | undefined;
  private withdrawals: (() => void)[] = [];
  private absenceTimer: NodeJS.Timeout | undefined;
  private workersMade = 0;
  private executorsMade = 0;
  private readonly watched = new WeakSet<SharedVariable>();
  private readonly unreachable = new FinalizationRegistry<number>((id) => this.dropVariable(id, true));

  constructor(
    private readonly openMaster: OpenMaster,
    private readonly listener: ExecutorsListener,
  ) {}

  /** Starts whichever are missing. */
  start(): void {
    this.master ??= this.open();
    this.master.wake();
    for (const workerId of this.workers.keys()) this.fill(workerId);
  }

  /** While there is work, being without workers for too long is a failure. */
  setBusy(isBusy: boolean): void {
    const absence = isBusy && this.workers.size === 0 ? this.master?.absence : undefined;
    if (absence === undefined) this.absenceTimer = void clearTimeout(this.absenceTimer);
    else {
      this.absenceTimer ??= setTimeout(() => {
        this.absenceTimer = undefined;
        this.listener.onNoWorkers(absence.explain());
      }, absence.timeoutMs).unref();
    }
  }

  /** Ends them and removes the scratch files. A later job would start afresh. */
  async stop(): Promise<void> {
    const { master } = this;
    if (master === undefined) return;
    this.master = undefined;
    for (const withdraw of this.withdrawals) withdraw();
    const stopped = master.stop();
    for (const workerId of [...this.workers.keys()]) this.lose(workerId, undefined);
    await stopped;
  }

  /** Drops the executors' copies when the variable is freed or unreachable. Returns false if it does so already. */
  watch(variable: SharedVariable): boolean {
    if (this.watched.has(variable)) return false;
    this.watched.add(variable);
    if (variable.kind === "broadcast") variable.releaseListeners.add((id) => this.dropVariable(id, false));
    this.unreachable.register(variable, variable.id);
    return true;
  }

  workerIds(): string[] {
    return [...this.workers.keys()];
  }

  executorIds(workerId?: string): string[] {
    return [...(workerId === undefined ? this.links.keys() : (this.workers.get(workerId)?.executorIds ?? []))];
  }

  workerOf(executorId: string): string | undefined {
    return this.links.get(executorId)?.workerId;
  }

  send(executorId: string, message: ToExecutor): void {
    this.links.get(executorId)?.send(message);
  }

  kill(executorId: string): void {
    this.handleOf(this.workerOf(executorId))?.killExecutor(executorId);
  }

  scratchPath(name: string): string {
    return join((this.master as Master).scratchDirectory, name);
  }

  removeFile({ workerId, name }: { workerId: string | undefined; name: string }): void {
    this.handleOf(workerId)?.removeFile(name);
  }

  defineMerge(workerId: string, order: MergeOrder): void {
    this.handleOf(workerId)?.defineMerge(order);
  }

  async copyFile(file: BlockFile, workerId: string): Promise<BlockFile | undefined> {
    return this.handleOf(workerId)?.copyFile?.(file);
  }

  private handleOf(workerId: string | undefined): WorkerHandle | undefined {
    return workerId === undefined ? undefined : this.workers.get(workerId)?.handle;
  }

  private open(): Master {
    const { listener } = this;
    const master = this.openMaster({
      nextWorkerId: () => String(this.workersMade++),
      onWorkerJoined: (handle) => {
        this.workers.set(handle.id, { handle, executorIds: new Set() });
        this.setBusy(false);
        if (this.master !== undefined) this.fill(handle.id);
      },
      onWorkerLost: (workerId, reason) => this.lose(workerId, reason),
      onFailure: (error) => {
        listener.onNoWorkers(error);
        void this.stop();
      },
      onMessage: (executorId, message) => listener.onMessage(executorId, message),
      onExecutorExit: (executorId, reason) => {
        this.workers.get(this.workerOf(executorId) ?? "")?.executorIds.delete(executorId);
        this.links.delete(executorId);
        listener.onExecutorExit(executorId, reason);
      },
    });
    this.withdrawals = [atExit(() => void master.stop()), whenProgramIsIdle(() => void this.stop())];
    return master;
  }

  private fill(workerId: string): void {
    const worker = this.workers.get(workerId);
    if (worker === undefined || worker.executorIds.size >= worker.handle.cores) return;
    const { handle, executorIds } = worker;
    const added = Array.from({ length: handle.cores - executorIds.size }, () => String(this.executorsMade++));
    handle.startExecutors(added);
    for (const executorId of added) {
      executorIds.add(executorId);
      this.links.set(
        executorId,
        new ExecutorLink(workerId, PayloadFiles.of(handle), (message) => handle.send(executorId, message)),
      );
    }
    for (const executorId of added) this.listener.onExecutorStarted(executorId, handle);
  }

  private lose(workerId: string, reason: string | undefined): void {
    const executorIds = this.executorIds(workerId);
    this.workers.delete(workerId);
    for (const executorId of executorIds) this.links.delete(executorId);
    this.listener.onWorkerGone(workerId, executorIds, reason);
  }

  private dropVariable(id: number, isForGood: boolean): void {
    for (const link of this.links.values()) link.dropVariable(id, isForGood);
  }
}
