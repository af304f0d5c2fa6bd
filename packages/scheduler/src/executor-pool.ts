import { Heap } from "./heap";

/** An executor or a host, in one name space. */
export type Place = `executor ${string}` | `host ${string}`;

export interface ExecutorState {
  readonly id: string;
  readonly workerId: string;
  readonly places: readonly Place[];
  /** Its position on its worker. Using low ranks first spreads tasks over workers and reuses warm executors. */
  readonly rank: number;
  readonly arrival: number;
  /** Those that it has been given and has not ended. */
  readonly taskIds: Set<number>;
  /** Whether they came as several. */
  hasBundle: boolean;
}

const byRank = (a: ExecutorState, b: ExecutorState): number => a.rank - b.rank || a.arrival - b.arrival;

/** The live executors, and which of them are idle where. */
export class ExecutorPool {
  readonly idle = new Heap(byRank);
  private readonly executors = new Map<string, ExecutorState>();
  private readonly workers = new Map<string, Set<ExecutorState>>();
  private readonly places = new Map<Place, { executors: number; idle: Heap<ExecutorState> }>();
  private readonly watchers = new Map<Place, Set<() => void>>();
  private arrivals = 0;

  get size(): number {
    return this.executors.size;
  }

  get(executorId: string): ExecutorState | undefined {
    return this.executors.get(executorId);
  }

  onWorker(workerId: string): ExecutorState[] {
    return [...(this.workers.get(workerId) ?? [])];
  }

  isLive(place: Place): boolean {
    return this.places.has(place);
  }

  idleAt(place: Place): ExecutorState | undefined {
    return this.places.get(place)?.idle.peek();
  }

  idleOutside(workerId: string): ExecutorState | undefined {
    for (let i = 0; i < this.idle.size; i++) if (this.idle.at(i).workerId !== workerId) return this.idle.at(i);
    return undefined;
  }

  add(id: string, workerId: string, host: string): void {
    if (this.executors.has(id)) return;
    const siblings = this.workers.get(workerId) ?? new Set();
    const places: Place[] = [`executor ${id}`, `host ${host}`];
    const executor = {
      id,
      workerId,
      places,
      rank: siblings.size,
      arrival: this.arrivals++,
      taskIds: new Set<number>(),
      hasBundle: false,
    };
    this.executors.set(id, executor);
    this.workers.set(workerId, siblings.add(executor));
    for (const place of places) {
      const entry = this.places.get(place) ?? { executors: 0, idle: new Heap(byRank) };
      entry.executors++;
      this.places.set(place, entry);
    }
    this.free(executor);
  }

  remove(executor: ExecutorState): void {
    this.executors.delete(executor.id);
    this.idle.delete(executor);
    const siblings = this.workers.get(executor.workerId);
    if (siblings?.delete(executor) && siblings.size === 0) this.workers.delete(executor.workerId);
    for (const place of executor.places) {
      const entry = this.places.get(place);
      entry?.idle.delete(executor);
      if (entry && --entry.executors === 0) this.places.delete(place);
    }
  }

  occupy(executor: ExecutorState, taskId: number): void {
    executor.hasBundle = executor.taskIds.add(taskId).size > 1;
    if (executor.hasBundle) return;
    this.idle.suspend(executor);
    for (const place of executor.places) this.places.get(place)?.idle.suspend(executor);
  }

  free(executor: ExecutorState): void {
    this.idle.add(executor);
    for (const place of executor.places) {
      this.places.get(place)?.idle.add(executor);
      const watchers = this.watchers.get(place);
      if (!watchers) continue;
      this.watchers.delete(place);
      for (const notify of watchers) notify();
    }
  }

  /** Calls `notify` once, when an executor next becomes idle at `place`. */
  watch(place: Place, notify: () => void): void {
    this.watchers.set(place, (this.watchers.get(place) ?? new Set<() => void>()).add(notify));
  }

  unwatch(place: Place, notify: () => void): void {
    const watchers = this.watchers.get(place);
    if (watchers?.delete(notify) && watchers.size === 0) this.watchers.delete(place);
  }
}
