import { Compiler, type KeyTypes, type Task, type TaskContext } from "@rddjs/rdd-core/internal";
import { Workspace, type MemoryBudget } from "@rddjs/storage/internal";
import { join } from "node:path";
import { noMetrics } from "../events";
import { mapOutputName, type ExecutorSettings, type Launch } from "../protocol";

/** The state of one attempt: what its operators may use, and what must be undone when it ends. */
export class RunningTask implements Task {
  readonly id: number;
  readonly context: TaskContext;
  readonly workspace: Workspace;
  readonly compiler = new Compiler();
  readonly maxRowBytes: number;
  readonly mapOutput: Task["mapOutput"];
  readonly metrics = noMetrics();
  readonly keyTypes = new Map<number, KeyTypes[]>();
  readonly signal: AbortSignal;
  /** Rejects when the task is aborted, or failed from outside its own flow. */
  readonly interrupted: Promise<never>;
  fail!: (error: unknown) => void;
  /** The latest error, and the operator that threw it. */
  culprit: { error: unknown; rddId: number } | undefined;
  private readonly controller = new AbortController();
  private readonly cleanUps: (() => unknown)[] = [];
  private readonly listeners: (() => unknown)[] = [];

  constructor(launch: Launch, settings: ExecutorSettings, memory: MemoryBudget) {
    this.id = launch.taskId;
    this.signal = this.controller.signal;
    this.interrupted = new Promise((_, reject) => (this.fail = reject));
    this.signal.addEventListener("abort", this.fail);
    this.workspace = new Workspace(memory, settings.scratchDirectory, settings.batchRows);
    this.maxRowBytes = settings.maxRowBytes;
    this.mapOutput = { path: join(settings.scratchDirectory, mapOutputName(launch.taskId)) };
    this.context = Object.freeze({
      partitionId: launch.partition,
      attemptNumber: launch.attemptNumber,
      stageId: launch.stageId,
      executorId: settings.executorId,
      signal: this.signal,
      onComplete: (callback: () => unknown) => void this.listeners.push(callback),
    });
  }

  addInputBytes(bytes: number): void {
    this.metrics.inputBytes += bytes;
  }

  keyTypesOf(rddId: number, sides: number): KeyTypes[] {
    const types = this.keyTypes.get(rddId) ?? Array.from({ length: sides }, (): KeyTypes => new Map());
    this.keyTypes.set(rddId, types);
    return types;
  }

  defer(cleanUp: () => unknown): void {
    this.cleanUps.push(cleanUp);
  }

  blame(error: unknown, rddId: number): void {
    if (this.culprit === undefined || !Object.is(this.culprit.error, error)) this.culprit = { error, rddId };
  }

  abort(): void {
    this.controller.abort();
  }

  /** Runs the engine's clean-ups and then the user's, all of them, and throws the first error. */
  async complete(): Promise<void> {
    const errors: unknown[] = [];
    for (let step; (step = this.cleanUps.shift() ?? this.listeners.pop());) {
      try {
        await step();
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) throw errors[0];
  }
}
