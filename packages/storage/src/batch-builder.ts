import { SliceGuard, sliceValues, type Values } from "@rddjs/codec/internal";
import { Batch } from "./batch";
import { RowMeter, type MeterLimits } from "./row-meter";

export interface BatchLimits extends MeterLimits {
  readonly rows: number;
}

const ROWS_BETWEEN_SLICE_CHECKS = 32;

/** Decides when a batch is full. It depends on the rows alone, so it repeats. */
export class BatchSizer extends RowMeter {
  declare protected readonly limits: BatchLimits;
  /** The most rows that the current batch may have. */
  capacity: number;

  /** Batches start small, so that a reader who wants one row does not wait for a thousand. */
  constructor(limits: BatchLimits, firstCapacity = 1) {
    super(limits);
    this.capacity = firstCapacity;
  }

  /** Takes a row that `isDue`, or its key and value. After answering true, it counts the next batch. */
  isFull(count: number, row: unknown, value?: unknown): boolean {
    this.measure(count, row, value);
    if (count >= this.capacity || this.bytes >= this.limits.bytes) {
      this.capacity = Math.min(4 * count, this.limits.rows);
      this.restart();
      return true;
    }
    this.checkAt = Math.min(this.checkAt, this.capacity);
    return false;
  }
}

/** Gathers rows, or keys and values, into batches. */
export class BatchBuilder {
  private readonly sizer: BatchSizer;
  private readonly slices = new SliceGuard();
  private first: unknown[] = [];
  private second: unknown[] = [];

  constructor(limits: BatchLimits, firstCapacity?: number) {
    this.sizer = new BatchSizer(limits, firstCapacity);
  }

  /** Returns whether the batch is now full, and must be taken. */
  addRow(row: unknown): boolean {
    const count = this.first.push(row);
    // These rows come from users' iterators, which may have read any amount of input for each.
    if (count % ROWS_BETWEEN_SLICE_CHECKS === 0) this.slices.checkHeld(this.first);
    return this.sizer.isDue(count, row) && this.sizer.isFull(count, row);
  }

  /** Returns whether the batch is now full, and must be taken. */
  addPair(key: unknown, value: unknown): boolean {
    this.second.push(value);
    const count = this.first.push(key);
    return this.sizer.isDue(count, key, value) && this.sizer.isFull(count, key, value);
  }

  get isEmpty(): boolean {
    return this.first.length === 0;
  }

  take(): Batch {
    const batch = this.second.length === 0 ? Batch.of(this.first) : Batch.of(this.first, this.second);
    this.first = [];
    this.second = [];
    this.sizer.restart();
    return batch;
  }
}

export function* batchesOf(
  rows: Iterable<unknown>,
  limits: BatchLimits,
  firstCapacity?: number,
): Generator<Batch, void, void> {
  const builder = new BatchBuilder(limits, firstCapacity);
  for (const row of rows) if (builder.addRow(row)) yield builder.take();
  if (!builder.isEmpty) yield builder.take();
}

/** Cuts keys and values, of which there are at most `limits.rows`, into batches that are not too large. */
export function* batchesOfPairs(keys: Values, values: Values, limits: BatchLimits): Generator<Batch, void, void> {
  const meter = new RowMeter(limits);
  const isNumeric = ArrayBuffer.isView(keys) && ArrayBuffer.isView(values);
  for (let from = 0, to; from < keys.length; from = to) {
    to = isNumeric ? keys.length : meter.addAll(keys, values, from, keys.length, meter.bytes + limits.bytes);
    yield Batch.of(sliceValues(keys, from, to), sliceValues(values, from, to));
  }
}
