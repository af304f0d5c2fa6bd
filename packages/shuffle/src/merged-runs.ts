import type { Column } from "@rddjs/codec/internal";
import { BatchBuilder, type Batch, type BatchLimits } from "@rddjs/storage/internal";

export interface Ranked {
  readonly key: unknown;
  readonly rank: unknown;
}

export interface RunOrder {
  /** What a key is compared by, worked out once for each row. */
  rankOf(key: unknown): unknown;
  compare(a: Ranked, b: Ranked): number;
}

class RunCursor implements Ranked {
  key: unknown;
  rank: unknown;
  private keys!: Column;
  private values!: Column;
  private index = 0;
  private length = 0;

  constructor(
    private readonly batches: Iterator<Batch, void>,
    private readonly order: RunOrder,
    readonly age: number,
  ) {}

  value(): unknown {
    return this.values.at(this.index);
  }

  advance(): boolean {
    if (++this.index >= this.length) {
      const next = this.batches.next();
      if (next.done) return false;
      [this.keys, this.values] = next.value.columns;
      this.index = 0;
      this.length = next.value.length;
    }
    this.key = this.keys.at(this.index);
    this.rank = this.order.rankOf(this.key);
    return true;
  }
}

/** Sorted runs of pairs, read as one. Of equal keys, those of earlier runs come first. */
export class MergedRuns {
  private readonly heap: RunCursor[];

  constructor(
    runs: readonly Iterator<Batch, void>[],
    private readonly order: RunOrder,
  ) {
    this.heap = runs.map((run, age) => new RunCursor(run, order, age)).filter((cursor) => cursor.advance());
    for (let i = this.heap.length >> 1; i > 0; i--) this.sink(i - 1);
  }

  /** The next row's key, until `advance` or `takeValue`. */
  get head(): Ranked | undefined {
    return this.heap.length === 0 ? undefined : this.heap[0];
  }

  takeValue(): unknown {
    const value = this.heap[0].value();
    this.advance();
    return value;
  }

  advance(): void {
    const heap = this.heap;
    if (!heap[0].advance()) {
      const last = heap.pop() as RunCursor;
      if (heap.length === 0) return;
      heap[0] = last;
    }
    this.sink(0);
  }

  *batches(limits: BatchLimits): Generator<Batch, void, void> {
    const builder = new BatchBuilder(limits, limits.rows);
    while (this.heap.length > 0) if (builder.addPair(this.heap[0].key, this.takeValue())) yield builder.take();
    if (!builder.isEmpty) yield builder.take();
  }

  private sink(index: number): void {
    const heap = this.heap;
    const cursor = heap[index];
    for (let child = 2 * index + 1; child < heap.length; child = 2 * index + 1) {
      if (child + 1 < heap.length && this.precedes(heap[child + 1], heap[child])) child++;
      if (!this.precedes(heap[child], cursor)) break;
      heap[index] = heap[child];
      index = child;
    }
    heap[index] = cursor;
  }

  private precedes(a: RunCursor, b: RunCursor): boolean {
    return (this.order.compare(a, b) || a.age - b.age) < 0;
  }
}
