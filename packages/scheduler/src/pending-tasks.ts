import type { ExecutorState, ExecutorPool, Place } from "./executor-pool";
import { Heap } from "./heap";
import { PartitionQueue } from "./partition-queue";
import type { Placement } from "./protocol";

export interface Assignment {
  readonly partition: number;
  readonly executor: ExecutorState;
}

/** Up to this many idle executors, it is cheaper to look up their places than to go through the preferred ones. */
const FEW_IDLE = 4;

/** The partitions of one stage that wait for an executor, and the choice among them. */
export class PendingTasks {
  /** When to stop holding out for preferred places. The wait starts when an idle executor is first turned down. */
  waitUntil: number | undefined;
  private readonly all = new PartitionQueue();
  /** Those with no live preferred place. */
  private readonly indifferent = new PartitionQueue();
  private readonly firstChoice: PlaceQueues;
  /** The hosts of tasks that hold out for an executor. */
  private readonly secondChoice: PlaceQueues;

  constructor(
    private readonly pool: ExecutorPool,
    private readonly waitMs: number,
    onPlaceIdle: () => void,
  ) {
    this.firstChoice = new PlaceQueues(pool, onPlaceIdle);
    this.secondChoice = new PlaceQueues(pool, onPlaceIdle);
  }

  get size(): number {
    return this.all.size;
  }

  add(partition: number, placement: Placement | undefined): void {
    const executors = placement?.executors?.map((id): Place => `executor ${id}`) ?? [];
    const hosts = placement?.hosts?.map((host): Place => `host ${host}`) ?? [];
    const isLive = (place: Place): boolean => this.pool.isLive(place);
    this.all.add(partition);
    if (executors.some(isLive)) {
      this.firstChoice.add(partition, executors);
      this.secondChoice.add(partition, hosts);
    } else {
      this.firstChoice.add(partition, executors.concat(hosts));
      if (!hosts.some(isLive)) this.indifferent.add(partition);
    }
  }

  /** Removes the best partition to launch now, if any. `anyIdle` is used when no preferred executor is idle. */
  take(anyIdle: ExecutorState, now: number): Assignment | undefined {
    const assignment = this.choose(anyIdle, now);
    if (assignment) this.delete(assignment.partition);
    return assignment;
  }

  /** The lowest partition that prefers this executor, or else the lowest that prefers none. */
  peekFor(executor: ExecutorState): number | undefined {
    return this.firstChoice.peekFor(executor) ?? this.indifferent.peek();
  }

  delete(partition: number): void {
    for (const queue of [this.all, this.indifferent, this.firstChoice, this.secondChoice]) queue.delete(partition);
    if (this.all.size === 0) this.waitUntil = undefined;
  }

  close(): void {
    this.firstChoice.close();
    this.secondChoice.close();
  }

  private choose(anyIdle: ExecutorState, now: number): Assignment | undefined {
    const lowest = this.all.peek();
    if (lowest === undefined) return undefined;
    const local = this.firstChoice.match();
    if (local) return local;
    const partition = this.indifferent.peek();
    if (partition !== undefined) return { partition, executor: anyIdle };
    this.waitUntil ??= now + this.waitMs;
    if (now >= this.waitUntil) return this.secondChoice.match() ?? { partition: lowest, executor: anyIdle };
    return this.firstChoice.matchOrWatch();
  }
}

interface PlaceQueue {
  readonly place: Place;
  readonly partitions: PartitionQueue;
  readonly promote: () => void;
  /** Its lowest partition when it became a candidate. */
  order: number;
}

/** Partitions by preferred place. A place found busy is not looked at again until the pool says it is idle. */
class PlaceQueues {
  private readonly byPlace = new Map<Place, PlaceQueue>();
  private readonly byPartition = new Map<number, PlaceQueue[]>();
  private readonly candidates = new Heap<PlaceQueue>((a, b) => a.order - b.order);

  constructor(
    private readonly pool: ExecutorPool,
    private readonly onPlaceIdle: () => void,
  ) {}

  add(partition: number, places: readonly Place[]): void {
    if (places.length === 0) return;
    const queues = places.map((place) => this.byPlace.get(place) ?? this.open(place, partition));
    for (const queue of queues) queue.partitions.add(partition);
    this.byPartition.set(partition, queues);
  }

  delete(partition: number): void {
    for (const queue of this.byPartition.get(partition) ?? []) {
      queue.partitions.delete(partition);
      if (queue.partitions.size > 0) continue;
      this.byPlace.delete(queue.place);
      this.candidates.delete(queue);
      this.pool.unwatch(queue.place, queue.promote);
    }
    this.byPartition.delete(partition);
  }

  peekFor({ places }: ExecutorState): number | undefined {
    let lowest = Infinity;
    for (const place of places) lowest = Math.min(lowest, this.byPlace.get(place)?.partitions.peek() ?? Infinity);
    return lowest === Infinity ? undefined : lowest;
  }

  match(): Assignment | undefined {
    if (this.byPlace.size === 0) return undefined;
    if (this.pool.idle.size > FEW_IDLE) return this.matchOrWatch();
    let best: Assignment | undefined;
    for (let i = 0; i < this.pool.idle.size; i++) {
      const executor = this.pool.idle.at(i);
      const partition = this.peekFor(executor) ?? Infinity;
      if (partition < (best?.partition ?? Infinity)) best = { partition, executor };
    }
    return best;
  }

  /** If this finds nothing, `onPlaceIdle` is called as soon as it might. */
  matchOrWatch(): Assignment | undefined {
    for (let queue = this.candidates.peek(); queue; queue = this.candidates.peek()) {
      const executor = this.pool.idleAt(queue.place);
      const partition = queue.partitions.peek();
      if (executor && partition !== undefined) return { partition, executor };
      this.candidates.delete(queue);
      this.pool.watch(queue.place, queue.promote);
    }
    return undefined;
  }

  close(): void {
    for (const queue of this.byPlace.values()) this.pool.unwatch(queue.place, queue.promote);
  }

  private open(place: Place, order: number): PlaceQueue {
    const promote = (): void => {
      queue.order = queue.partitions.peek() ?? 0;
      this.candidates.add(queue);
      this.onPlaceIdle();
    };
    const queue = { place, partitions: new PartitionQueue(), promote, order };
    this.byPlace.set(place, queue);
    this.candidates.add(queue);
    return queue;
  }
}
