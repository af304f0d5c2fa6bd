import type { ExecutorState, ExecutorPool } from "./executor-pool";
import { Heap } from "./heap";
import { type Assignment, PendingTasks } from "./pending-tasks";
import type { Producers } from "./producers";
import type { Placement, SchedulerOptions } from "./protocol";
import type { JobState, StageState } from "./stage";

/** Once this share of a run has succeeded, a task is slow after so many times the median duration. */
const SPECULATION = { share: 0.75, timesMedian: 3, atLeastMs: 100 };

const NOTHING: readonly string[] = [];

/** An attempt whose outcome still matters: it has not ended or been killed. */
export interface RunningTask {
  readonly id: number;
  readonly run: StageRun;
  readonly slot: Slot;
  readonly job: JobState;
  readonly executor: ExecutorState;
  readonly launchedAt: number;
  readonly produces: readonly string[];
}

/** The attempts at one partition in one run. */
export interface Slot {
  readonly partition: number;
  /** One at most, or two with speculation. */
  running: readonly RunningTask[];
  launches: number;
  failures: number;
  /** Failed reads that no lost or replaced map output accounts for. */
  unexplainedReads: number;
}

/** A stage from `stageStarted` to `stageEnded`. It pauses while a parent is being recomputed. */
export class StageRun {
  readonly tasks = new Set<RunningTask>();
  /** When `take` may next succeed through the passing of time alone, as the dispatcher last noted it. */
  wakeTime = Infinity;
  mayBundle = true;
  private readonly slots = new Map<number, Slot>();
  private readonly pending: PendingTasks;
  /** Tasks that speculation may copy, oldest first. */
  private readonly copyable = new Heap<RunningTask>((a, b) => a.id - b.id);
  private readonly durations: number[] = [];
  private readonly durationsNeeded: number;
  private slowAfterMs = Infinity;
  /** What pending partitions would produce, when last asked. */
  private readonly products = new Map<number, readonly string[]>();
  private isClosed = false;

  constructor(
    readonly stage: StageState,
    readonly jobId: number,
    private readonly options: SchedulerOptions,
    private readonly pool: ExecutorPool,
    private readonly producers: Producers,
    /** Called when `take` may succeed again. */
    private readonly onChance: () => void,
  ) {
    this.pending = new PendingTasks(pool, options.localityWaitMs, onChance);
    this.durationsNeeded = Math.max(1, Math.floor(stage.missing.size * SPECULATION.share));
    for (const partition of [...stage.missing].sort((a, b) => a - b)) this.enqueue(partition);
  }

  /** The partition must be neither pending nor running. */
  enqueue(partition: number, placement = this.advice(partition)): void {
    if (placement?.produces?.length) this.products.set(partition, placement.produces);
    this.pending.add(partition, placement);
  }

  /** What to launch next, which the caller must then do. */
  take(anyIdle: ExecutorState, now: number): Assignment | undefined {
    if (this.stage.blockers > 0) return undefined;
    while (this.pending.size > 0) {
      const assignment = this.pending.take(anyIdle, now);
      if (!assignment || !this.defers(assignment.partition)) return assignment;
    }
    const oldest = this.copyable.peek();
    if (!oldest || now < this.nextChance()) return undefined;
    return { partition: oldest.slot.partition, executor: this.pool.idleOutside(oldest.executor.workerId) ?? anyIdle };
  }

  /** No more than an even share of what is left, if the stage is worth sharing. */
  bundleSize(): number {
    const { bundleSize, isTooBriefToShare, speculation } = this.options;
    if (bundleSize === undefined || speculation || !this.mayBundle) return 1;
    const sharers = isTooBriefToShare?.(this.stage.id) ? 1 : this.pool.size;
    return Math.min(bundleSize(this.stage.id), Math.ceil((this.pending.size + this.tasks.size) / sharers));
  }

  /** Another task for an executor that has just been given one. */
  takeFor(executor: ExecutorState): Assignment | undefined {
    const partition = this.pending.peekFor(executor);
    if (partition === undefined || this.products.has(partition)) return undefined;
    this.pending.delete(partition);
    return { partition, executor };
  }

  /** After `take` gave nothing: when to ask again if nothing else happens. */
  nextChance(): number {
    if (this.stage.blockers > 0) return Infinity;
    if (this.pending.size > 0) return this.pending.waitUntil ?? Infinity;
    return (this.copyable.peek()?.launchedAt ?? Infinity) + this.slowAfterMs;
  }

  attach(id: number, job: JobState, { partition, executor }: Assignment, now: number): RunningTask {
    const slot = this.slots.get(partition) ?? { partition, running: [], launches: 0, failures: 0, unexplainedReads: 0 };
    this.slots.set(partition, slot);
    const produces = this.products.get(partition) ?? NOTHING;
    this.products.delete(partition);
    this.producers.claim(produces);
    const task: RunningTask = { id, run: this, slot, job, executor, launchedAt: now, produces };
    slot.launches++;
    this.tasks.add(task);
    this.setRunning(slot, [...slot.running, task]);
    return task;
  }

  detach(task: RunningTask): void {
    this.tasks.delete(task);
    const others = task.slot.running.filter((other) => other !== task);
    this.setRunning(task.slot, others);
    this.producers.release(task.produces, task.executor.id);
  }

  /** After an attempt came to nothing: queues the partition again, unless a copy is still running. */
  retry(slot: Slot): void {
    if (slot.running.length === 0) this.enqueue(slot.partition);
    else this.setRunning(slot, slot.running);
  }

  recordSuccess(task: RunningTask, now: number): void {
    task.slot.failures = 0;
    if (!this.options.speculation || this.durations.length === this.durationsNeeded) return;
    if (this.durations.push(now - task.launchedAt) < this.durationsNeeded) return;
    const median = this.durations.sort((a, b) => a - b)[this.durations.length >> 1];
    this.slowAfterMs = Math.max(SPECULATION.atLeastMs, median * SPECULATION.timesMedian);
  }

  close(): void {
    this.isClosed = true;
    this.pending.close();
  }

  /** Puts a partition back if another task is computing what it would, or has done so since it was queued. */
  private defers(partition: number): boolean {
    const before = this.products.get(partition);
    if (before === undefined) return false;
    this.products.delete(partition);
    const placement = this.advice(partition);
    const produces = placement?.produces ?? NOTHING;
    const resume = (executorId: string): void => {
      if (this.isClosed) return;
      this.enqueue(partition, { executors: [executorId], produces });
      this.onChance();
    };
    if (this.producers.waitFor(produces, resume)) return true;
    if (produces.length < before.length) this.enqueue(partition, placement);
    else this.products.set(partition, produces);
    return produces.length < before.length;
  }

  private setRunning(slot: Slot, running: readonly RunningTask[]): void {
    for (const task of slot.running) this.copyable.delete(task);
    slot.running = running;
    const { speculation, maxTaskFailures } = this.options;
    if (speculation && running.length === 1 && slot.failures < maxTaskFailures) this.copyable.add(running[0]);
  }

  private advice(partition: number): Placement | undefined {
    try {
      return this.options.placement?.(this.stage.id, partition, this.jobId);
    } catch {
      // Letting it through would leave the event half applied.
      return undefined;
    }
  }
}
