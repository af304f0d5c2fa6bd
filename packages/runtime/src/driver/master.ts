// What the driver needs of the machines, whether that is its own or a cluster.
import type { ByteSource } from "@rddjs/codec/internal";
import type { BlockFile } from "@rddjs/storage/internal";
import type { MergeOrder, ToExecutor } from "../protocol";
import { Worker, type WorkerListener, type WorkerSettings } from "../worker/worker";

/** A worker as the driver holds it. */
export interface WorkerHandle {
  readonly id: string;
  readonly host: string;
  /** How many executors it should have. */
  readonly cores: number;
  startExecutors(executorIds: readonly string[]): void;
  send(executorId: string, message: ToExecutor): void;
  killExecutor(executorId: string): void;
  /** Copies a file to the scratch directory, unless it is there, before any later message reaches an executor. */
  putFile(name: string, source: ByteSource): void;
  removeFile(name: string): void;
  defineMerge(order: MergeOrder): void;
  /** Gives the copy that it made of another worker's file, or undefined if it could not. */
  copyFile?(file: BlockFile): Promise<BlockFile | undefined>;
}

export interface MasterListener extends WorkerListener {
  onWorkerJoined(worker: WorkerHandle): void;
  /** Its executors and files are gone with it. */
  onWorkerLost(workerId: string, reason: string): void;
  /** No worker will ever join. */
  onFailure(error: Error): void;
  nextWorkerId(): string;
}

/** Provides the workers, from when it is made until it is stopped. */
export interface Master {
  /** A private folder on the driver's machine. */
  readonly scratchDirectory: string;
  /** Called when there is work, so that it can replace the workers that it lost. */
  wake(): void;
  /** How long a job waits while there is no worker, and what it then fails with. */
  readonly absence?: { readonly timeoutMs: number; explain(): Error };
  /** Does all that it must before the first await, so it also serves a process that is about to exit. */
  stop(): Promise<void>;
}

export type OpenMaster = (listener: MasterListener) => Master;

/** One worker, inside the driver. No socket is opened. */
export function localMaster(settings: WorkerSettings): OpenMaster {
  return (listener) => {
    const worker = new Worker(listener.nextWorkerId(), settings, listener);
    listener.onWorkerJoined(worker);
    return { scratchDirectory: worker.scratchDirectory, wake: () => undefined, stop: () => worker.stop() };
  };
}
