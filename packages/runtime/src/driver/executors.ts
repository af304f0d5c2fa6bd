import type { SharedVariable } from "@rddjs/broadcast-accumulators/internal";
import { join } from "node:path";
import type { ToExecutor } from "../protocol";
import { LocalWorker, type WorkerListener, type WorkerSettings } from "../worker/local-worker";
import type { BlockHolders } from "./block-tracker";
import { ExecutorLink } from "./executor-link";
import { atExit, whenProgramIsIdle } from "./process-exit";

export interface ExecutorsListener extends WorkerListener {
  onExecutorStarted(executorId: string, workerId: string): void;
  onWorkerStopped(workerId: string): void;
}

/** The driver's executors, with the worker that hosts them. They start on demand, and end with the program. */
export class Executors implements BlockHolders {
  readonly links = new Map<string, ExecutorLink>();
  private worker: LocalWorker | undefined;
  private withdrawals: (() => void)[] = [];
  private workersMade = 0;
  private executorsMade = 0;
  private readonly watched = new WeakSet<SharedVariable>();
  private readonly unreachable = new FinalizationRegistry<number>((id) => this.dropVariable(id, true));

  constructor(
    private readonly settings: WorkerSettings,
    private readonly listener: ExecutorsListener,
  ) {}

  /** Starts whichever are missing. */
  start(): void {
    if (this.worker === undefined) {
      const worker = new LocalWorker(String(this.workersMade++), this.settings, this.listener, () =>
        String(this.executorsMade++),
      );
      this.worker = worker;
      this.withdrawals = [atExit(() => void worker.stop()), whenProgramIsIdle(() => void this.stop())];
    }
    const { worker } = this;
    for (const executorId of worker.fill()) {
      this.links.set(executorId, new ExecutorLink((message) => worker.send(executorId, message)));
      this.listener.onExecutorStarted(executorId, worker.id);
    }
  }

  /** Ends them and removes the scratch files. A later job would start afresh. */
  async stop(): Promise<void> {
    const { worker } = this;
    if (worker === undefined) return;
    this.worker = undefined;
    this.links.clear();
    for (const withdraw of this.withdrawals) withdraw();
    const stopped = worker.stop();
    this.listener.onWorkerStopped(worker.id);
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

  executorIds(): string[] {
    return [...this.links.keys()];
  }

  send(executorId: string, message: ToExecutor): void {
    this.links.get(executorId)?.send(message);
  }

  kill(executorId: string): void {
    this.worker?.killExecutor(executorId);
  }

  scratchPath(name: string): string {
    return join((this.worker as LocalWorker).scratchDirectory, name);
  }

  removeFile(name: string): void {
    this.worker?.removeFile(name);
  }

  private dropVariable(id: number, isForGood: boolean): void {
    for (const link of this.links.values()) link.dropVariable(id, isForGood);
  }
}
