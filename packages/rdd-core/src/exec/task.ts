import type { MapOutputSummary, OutputPack } from "@rddjs/shuffle/internal";
import { Workspace, type MemoryBudget } from "@rddjs/storage/internal";
import { sep } from "node:path";
import type { CallClient } from "../calls/task/client";
import type { KeyTypes } from "../key-types";
import type { Rejecting } from "../plan/operations";
import type { LineCount } from "../planner/line-offsets";
import { nextTurn } from "../real-time";
import type { RejectChunk } from "../rejects/reject";
import { RejectWriter } from "../rejects/writer";
import type { TaskContext } from "../task-context";
import type { Culprit } from "./culprit";
import type { FlowHost } from "./flow";
import type { LoopCompiler } from "./loop-compiler";

export interface TaskSettings {
  readonly executorId: string;
  readonly scratchDirectory: string;
  /** The most that a single row, which cannot spill, may take. */
  readonly maxRowBytes: number;
  readonly batchRows?: number;
}

export interface TaskIdentity {
  readonly taskId: number;
  readonly stageId: number;
  readonly partition: number;
  readonly partitions: number;
  readonly attemptNumber: number;
}

/** What the driver must hear while a task runs. */
export interface TaskListener {
  onRejects(chunk: RejectChunk): void;
  /** Before each file is read, in case the executor does not survive it. */
  onInput?(input: string): void;
  /** After each batch that it reads. */
  onProgress?(): void;
}

/** The name of a task's map output in the scratch directory. */
export function mapOutputName(taskId: number): string {
  return `map-${taskId}`;
}

const OWN_SIGNAL: PropertyDescriptor = {
  enumerable: true,
  get(this: Context): AbortSignal {
    return Context.taskOf(this).signal;
  },
};

/** Every member is its own, so that users can spread and destructure it. */
class Context implements TaskContext {
  readonly partitionId: number;
  readonly numPartitions: number;
  readonly attemptNumber: number;
  readonly taskAttemptId: number;
  readonly stageId: number;
  declare readonly signal: AbortSignal;
  readonly #task: Task;

  constructor(
    task: Task,
    launch: TaskIdentity,
    readonly executorId: string,
  ) {
    this.#task = task;
    this.partitionId = launch.partition;
    this.numPartitions = launch.partitions;
    this.attemptNumber = launch.attemptNumber;
    this.taskAttemptId = launch.taskId;
    this.stageId = launch.stageId;
    Object.defineProperty(this, "signal", OWN_SIGNAL);
  }

  static taskOf(context: Context): Task {
    return context.#task;
  }

  readonly onComplete = (callback: () => unknown): void => this.#task.onComplete(callback);
}

/** One attempt at one partition: what its operators may use, and what must be undone when it ends. */
export class Task implements FlowHost {
  readonly id: number;
  readonly context: TaskContext;
  readonly workspace: Workspace;
  readonly maxRowBytes: number;
  /** Where a map task writes, and what it wrote there. */
  readonly mapOutput: { readonly path: string; pack?: OutputPack; summary?: MapOutputSummary };
  inputBytes = 0;
  /** From sources, shuffles and the cache. */
  inputRows = 0;
  /** To its shuffle or its action. */
  outputRows = 0;
  /** Whether it failed because it had been told to stop. */
  wasKilled = false;
  readonly keyTypes = new Map<number, KeyTypes[]>();
  /** Of the splits that it read to their end. */
  readonly lineCounts: LineCount[] = [];
  /** Whether it has been told to stop, or has failed. */
  isAborted = false;
  private readonly killListeners: (() => void)[] = [];
  private isKilled = false;
  /** Set when the task is aborted, or failed from outside its own flow. */
  private interruption: { readonly error: unknown } | undefined;
  private rejectWork: ((error: unknown) => void) | undefined;
  /** The latest error, and the operator that threw it. */
  private culprit: (Culprit & { readonly error: unknown }) | undefined;
  private rejectPasses = 0;
  /** Made on demand: a signal is slow to make, and keeps its whole task alive until a full collection. */
  private controller: AbortController | undefined;
  private readonly cleanUps: (() => unknown)[] = [];
  private readonly listeners: (() => unknown)[] = [];

  constructor(
    private readonly launch: TaskIdentity,
    settings: TaskSettings,
    memory: MemoryBudget,
    readonly compiler: LoopCompiler,
    readonly calls: CallClient,
    readonly listener: TaskListener,
  ) {
    this.id = launch.taskId;
    this.workspace = new Workspace(memory, settings.scratchDirectory, settings.batchRows);
    this.maxRowBytes = settings.maxRowBytes;
    this.mapOutput = {
      path: `${settings.scratchDirectory}${sep}${mapOutputName(launch.taskId)}`,
      pack: undefined,
      summary: undefined,
    };
    this.context = Object.freeze(new Context(this, launch, settings.executorId));
  }

  get signal(): AbortSignal {
    this.controller ??= new AbortController();
    if (this.isAborted) this.controller.abort();
    return this.controller.signal;
  }

  /** Resolves when it is told to stop. */
  get killed(): Promise<void> {
    return new Promise((resolve) => (this.isKilled ? resolve() : this.killListeners.push(resolve)));
  }

  /** As that of `signal`, without making one. */
  throwIfAborted(): void {
    if (this.isAborted) this.signal.throwIfAborted();
  }

  /** Ends `run` from outside the task's own flow. */
  fail(error: unknown): void {
    this.interruption ??= { error };
    this.rejectWork?.(error);
  }

  /** A context for a source, with what that gets besides. */
  contextWith<Extra extends object>(extra: Extra): TaskContext & Extra {
    return Object.assign(new Context(this, this.launch, this.context.executorId), extra);
  }

  noteInputRows(count: number): void {
    this.inputRows += count;
    this.listener.onProgress?.();
  }

  onComplete(callback: () => unknown): void {
    this.listeners.push(callback);
  }

  /** Where an operator with several inputs records the types of their keys, for the driver to compare. */
  keyTypesOf(rddId: number, sides: number): KeyTypes[] {
    const types = this.keyTypes.get(rddId) ?? Array.from({ length: sides }, (): KeyTypes => new Map());
    this.keyTypes.set(rddId, types);
    return types;
  }

  defer(cleanUp: () => unknown): void {
    this.cleanUps.push(cleanUp);
  }

  blame(error: unknown, culprit: Culprit): void {
    if (this.culprit === undefined || !Object.is(this.culprit.error, error)) this.culprit = { ...culprit, error };
  }

  /** The step that threw this error, if one did. */
  culpritOf(error: unknown): Culprit | undefined {
    return Object.is(this.culprit?.error, error) ? this.culprit : undefined;
  }

  /** For one computation of a partition. What it still holds is sent as the task ends. */
  rejectWriter(rddId: number, partition: number, { limit }: Rejecting): RejectWriter {
    const header = { rddId, partition, pass: this.rejectPasses++ };
    const writer = new RejectWriter(header, limit, this.workspace.batchLimits, (chunk) =>
      this.listener.onRejects(chunk),
    );
    this.defer(() => writer.flush());
    return writer;
  }

  /** Does the task's work, and then its clean-up whether or not that failed. */
  async run<T>(work: () => Promise<T>): Promise<T> {
    this.calls.startTask(this.id);
    try {
      const result = await new Promise<T>((resolve, reject) => {
        this.rejectWork = reject;
        work().then(resolve, reject);
        if (this.interruption !== undefined) this.fail(this.interruption.error);
      });
      this.workspace.checkSpills();
      if (this.cleanUps.length + this.listeners.length > 0) await this.complete();
      // Node reports unhandled rejections only once the pending promise jobs have run.
      await nextTurn();
      if (this.interruption !== undefined) throw this.interruption.error;
      return result;
    } catch (error) {
      this.wasKilled = this.isAborted;
      this.interrupt();
      await this.complete().catch(() => undefined);
      throw error;
    } finally {
      this.calls.endTask();
    }
  }

  abort(): void {
    this.isKilled = true;
    for (const listener of this.killListeners.splice(0)) listener();
    this.interrupt();
  }

  private interrupt(): void {
    this.isAborted = true;
    this.fail(this.signal.reason);
  }

  /** Runs the engine's clean-ups and then the user's, all of them, and throws the first error. */
  private async complete(): Promise<void> {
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
