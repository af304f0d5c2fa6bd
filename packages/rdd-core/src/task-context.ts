import { AsyncLocalStorage } from "node:async_hooks";

/** The task that began the running asynchronous work. It may have ended since. */
export const originatingTask = new AsyncLocalStorage<TaskContext>();

let lookUp = (): TaskContext | undefined => originatingTask.getStore();

/** For an executor process, in which all code that runs during a task belongs to it. */
export function setTaskLookUp(find: () => TaskContext | undefined): void {
  lookUp = find;
}

/**
 * What a function can learn about the task that runs it.
 *
 * @example
 * ```ts
 * await sc.parallelize(["a", "b"], 2).map(() => TaskContext.get()?.partitionId).collect(); // => [0, 1]
 * ```
 */
export interface TaskContext {
  /** The partition that this task computes, from 0. */
  readonly partitionId: number;
  /** 0 the first time, and one more on each retry. */
  readonly attemptNumber: number;
  /** Differs for every attempt at every task of a context. */
  readonly taskAttemptId: number;
  /** How many partitions this task's stage has. */
  readonly numPartitions: number;
  /** The stage that this task belongs to. */
  readonly stageId: number;
  /** The executor that runs this task. */
  readonly executorId: string;
  /** Aborted when the task's result is no longer wanted. Pass it to `fetch` and the like. */
  readonly signal: AbortSignal;
  /**
   * Runs `callback` when the task ends, however it ends, latest first. A promise is awaited.
   *
   * @param callback - Frees what the task opened.
   * @example
   * ```ts
   * await sc.range(0, 4).foreachPartition(() => TaskContext.get()?.onComplete(() => console.log("ended")));
   * ```
   */
  onComplete(callback: () => unknown): void;
}

/** The way to the running task. */
export const TaskContext = {
  /**
   * The running task, or undefined outside one.
   *
   * @example
   * ```ts
   * TaskContext.get(); // => undefined
   * ```
   */
  get(): TaskContext | undefined {
    return lookUp();
  },
};
