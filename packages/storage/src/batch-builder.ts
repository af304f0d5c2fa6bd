import { estimateSize, sliceValues, type Values } from "@rddjs/codec/internal";
import { Batch } from "./batch";

export interface BatchLimits {
  readonly rows: number;
  readonly bytes: number;
}

const MAX_STRIDE = 64;

/** Decides when a batch is full by weighing an occasional row. It depends on the rows alone, so it repeats. */
export class BatchSizer {
  /** The most rows that the current batch may have. */
  capacity: number;
  /** The count of rows at which to call `isFull` next. */
  checkAt = 1;
  private checkedRows = 0;
  private bytes = 0;

  /** Batches start small, so that a reader who wants one row does not wait for a thousand. */
  constructor(
    private readonly limits: BatchLimits,
    firstCapacity = 1,
  ) {
    this.capacity = firstCapacity;
  }

  /** Takes the latest row, or its key and value. After answering true, it counts the next batch. */
  isFull(count: number, row: unknown, value?: unknown): boolean {
    const rowBytes = 16 + estimateSize(row) + estimateSize(value);
    this.bytes += rowBytes * (count - this.checkedRows);
    if (count >= this.capacity || this.bytes >= this.limits.bytes) {
      this.capacity = Math.min(4 * count, this.limits.rows);
      this.restart();
      return true;
    }
    // An odd stride does not fall in step with rows that alternate between large and small.
    const stride = Math.min(MAX_STRIDE, 2 * count, this.limits.bytes / (16 * rowBytes)) | 1;
    this.checkedRows = count;
    this.checkAt = Math.min(this.capacity, count + stride);
    return false;
  }

  restart(): void {
    this.checkAt = 1;
    this.checkedRows = 0;
    this.bytes = 0;
  }
}

/** Gathers rows, or keys and values, into batches. */
export class BatchBuilder {
  private readonly sizer: BatchSizer;
  private first: unknown[] = [];
  private second: unknown[] = [];

  constructor(limits: BatchLimits, firstCapacity?: number) {
    this.sizer = new BatchSizer(limits, firstCapacity);
  }

  /** Returns whether the batch is now full, and must be taken. */
  addRow(row: unknown): boolean {
    const count = this.first.push(row);
    return count === this.sizer.checkAt && this.sizer.isFull(count, row);
  }

  /** Returns whether the batch is now full, and must be taken. */
  addPair(key: unknown, value: unknown): boolean {
    this.second.push(value);
    const count = this.first.push(key);
    return count === this.sizer.checkAt && this.sizer.isFull(count, key, value);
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
  const sizer = new BatchSizer(limits, limits.rows);
  const isNumeric = ArrayBuffer.isView(keys) && ArrayBuffer.isView(values);
  for (let from = 0, to = isNumeric ? keys.length : 0; from < keys.length; from = to) {
    while (to < keys.length) {
      to = Math.min(from + sizer.checkAt, keys.length);
      if (sizer.isFull(to - from, keys[to - 1], values[to - 1])) break;
    }
    yield Batch.of(sliceValues(keys, from, to), sliceValues(values, from, to));
  }
}

export function sizeOfBatch(batch: Batch): number {
  return batch.encodedBytes ?? batch.values().reduce((bytes, values) => bytes + estimateSize(values), 0);
}
