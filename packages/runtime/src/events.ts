/**
 * What one task did.
 *
 * @example
 * ```ts
 * let written = 0;
 * sc.on("taskEnd", ({ metrics }) => (written += metrics.shuffleWriteBytes));
 * await sc.range(0, 100).repartition(2).count();
 * written > 0; // => true
 * ```
 */
export interface TaskMetrics {
  /** From its start in the executor to its end. */
  durationMs: number;
  /** Read from files and other sources. */
  inputBytes: number;
  /** Read from map outputs. */
  shuffleReadBytes: number;
  /** Written as its map output. */
  shuffleWriteBytes: number;
  /** Written to disk for lack of memory. */
  spilledBytes: number;
}

/**
 * The events of a context, by name, with what each listener gets.
 *
 * @example
 * ```ts
 * const jobs: ContextEvents["jobStart"][] = [];
 * sc.on("jobStart", (job) => jobs.push(job));
 * await sc.range(0, 100).count();
 * jobs.map((job) => job.operation); // => ["count"]
 * ```
 */
export interface ContextEvents {
  /** An action runs one job or several. `operation` and `site` name the call. */
  jobStart: { jobId: number; operation: string; site: string; description: string | undefined };
  /** `error` is what the action rejects with, when `ok` is false. `resumedTasks` came from the `resume` folder, and a listener always gets it. */
  jobEnd: { jobId: number; ok: boolean; error: unknown; resumedTasks?: number };
  /** A stage whose map outputs exist from an earlier job does not start. */
  stageStart: { stageId: number; jobId: number; operation: string; site: string; tasks: number };
  /** The stage has no more tasks to run. */
  stageEnd: { stageId: number; jobId: number; ok: boolean };
  /** One attempt at one partition has ended. */
  taskEnd: {
    stageId: number;
    partitionId: number;
    attemptNumber: number;
    executorId: string;
    ok: boolean;
    metrics: TaskMetrics;
  };
  /** An executor has started. */
  executorAdded: { executorId: string; pid: number };
  /** An executor has died. Another takes its place when there is work. */
  executorLost: { executorId: string; reason: string };
}

export const EVENT_NAMES = [
  "jobStart",
  "jobEnd",
  "stageStart",
  "stageEnd",
  "taskEnd",
  "executorAdded",
  "executorLost",
] as const satisfies readonly (keyof ContextEvents)[];

export function noMetrics(): TaskMetrics {
  return { durationMs: 0, inputBytes: 0, shuffleReadBytes: 0, shuffleWriteBytes: 0, spilledBytes: 0 };
}

type Emitted<Name extends keyof ContextEvents> = ContextEvents[Name] & Required<ContextEvents[Name]>;

export type Listener<Name extends keyof ContextEvents> = (event: Emitted<Name>) => void;

export class EventBus {
  private readonly listeners = new Map<string, readonly ((event: never) => void)[]>();

  on<Name extends keyof ContextEvents>(name: Name, listener: Listener<Name>): void {
    this.listeners.set(name, [...(this.listeners.get(name) ?? []), listener]);
  }

  off<Name extends keyof ContextEvents>(name: Name, listener: Listener<Name>): void {
    const listeners = this.listeners.get(name) ?? [];
    const index = listeners.lastIndexOf(listener);
    if (index >= 0) this.listeners.set(name, listeners.toSpliced(index, 1));
  }

  emit<Name extends keyof ContextEvents>(name: Name, event: Emitted<Name>): void {
    for (const listener of this.listeners.get(name) ?? []) {
      this.guard(`A "${name}" listener`, () => (listener as Listener<Name>)(event));
    }
  }

  /** Runs users' code that no action waits for. A faulty progress display should not cost its user a long job. */
  guard(what: string, callback: () => void): void {
    try {
      callback();
    } catch (error) {
      process.emitWarning(`${what} threw: ${(error as Error | undefined)?.stack ?? String(error)}`, "RDDWarning");
    }
  }
}
