import { sizeUpTo, type Values } from "@rddjs/codec/internal";
import type { Batch } from "./batch";
import { noteAllocation } from "./large-allocations";

/** A string that is longer than this is always measured. */
export const LONG_STRING = 1024;
const SMALL_ROW_BYTES = 64 + 4 * LONG_STRING;
/** Its place in an array. */
const ROW_OVERHEAD = 8;
const ARRAY_BYTES = 128;
const MAX_GAP = 127;
const DEFAULT_OBJECT_GAP = 8;
const BYTES_PER_SKIPPED_OBJECT = 64 * 2 ** 20;

export interface MeterLimits {
  /** The most that matters. A row is measured no further than this. */
  readonly bytes: number;
  /** Of rows that hold objects, at least one in this many is measured. */
  readonly objectGap?: number;
}

/** Large objects that come before the first is noticed are not counted, so only a larger budget may skip more of them. */
export function objectGapFor(budgetBytes: number): number {
  const gap = budgetBytes / BYTES_PER_SKIPPED_OBJECT;
  // Below the default, measuring takes much of a job's time, which is worth four times the risk.
  return Math.max(1, Math.floor(gap), Math.min(DEFAULT_OBJECT_GAP, Math.floor(4 * gap)));
}

function isLong(value: unknown): boolean {
  return typeof value === "string" && value.length > LONG_STRING;
}

/** The index of the first long string, or of the first object from `objectsFrom` on, or else `to`. */
function firstDue(values: readonly unknown[], from: number, to: number, objectsFrom: number): number {
  for (let i = from; i < to; i++) {
    const value = values[i];
    if (typeof value === "string" ? value.length > LONG_STRING : i >= objectsFrom && typeof value === "object")
      return i;
  }
  return to;
}

/**
 * Adds up the sizes of a stream of rows, cheaply, wherever the large ones fall. Every long string is measured, and so
 * is every object once a large one has been seen. Other rows are sampled at pseudo-random gaps.
 * The total depends on the rows alone, not on how they are batched, so decisions made on it repeat.
 */
export class RowMeter {
  bytes = 0;
  /** The count of rows at which the next is measured, whatever it is. */
  checkAt = 1;
  /** The count of rows from which the next object is measured. */
  objectsAt = 1;
  private count = 0;
  private measuredCount = 0;
  private usualBytes = ROW_OVERHEAD;
  private objectGap: number;
  private random = 0x2545f491;

  constructor(protected readonly limits: MeterLimits) {
    this.objectGap = limits.objectGap ?? DEFAULT_OBJECT_GAP;
  }

  /** Of the rows themselves, without their places in arrays. */
  get contentBytes(): number {
    return this.bytes - ROW_OVERHEAD * this.measuredCount;
  }

  /** Takes one row, or its key and value. */
  add(row: unknown, value?: unknown): void {
    if (this.isDue(++this.count, row, value)) this.measure(this.count, row, value);
  }

  /** Takes rows, or keys and values, from `from` until `to` or until `bytes` reaches `limit`. Returns where it stopped. */
  addAll(first: Values, second: Values | undefined, from = 0, to = first.length, limit = Infinity): number {
    const rows = ArrayBuffer.isView(first) ? undefined : first;
    const values = ArrayBuffer.isView(second) ? undefined : second;
    const offset = this.count + 1 - from;
    for (let i = from; i < to; i++) {
      if (rows !== undefined && values !== undefined) {
        if (!this.isDue(i + offset, rows[i], values[i])) continue;
      } else {
        const [only, last] = [rows ?? values, Math.min(to, this.checkAt - offset)];
        if ((i = only === undefined ? last : firstDue(only, i, last, this.objectsAt - offset)) >= to) break;
      }
      this.measure(i + offset, first[i], second?.[i]);
      if (this.bytes >= limit) to = i + 1;
    }
    this.count += to - from;
    return to;
  }

  /** Takes all the rows of a batch, and returns what they add. */
  addBatch(batch: Batch): number {
    const columns = batch.values();
    const [first, second]: (Values | undefined)[] = columns.filter((values) => !ArrayBuffer.isView(values));
    const before = this.contentBytes;
    if (first !== undefined && batch.length > 0) {
      const last = batch.length - 1;
      this.addAll(first, second, 0, last);
      // Skipped rows are counted only when a later one is measured.
      this.measure(++this.count, first[last], second?.[last]);
    }
    const slotBytes = (values: Values): number =>
      ArrayBuffer.isView(values) ? values.byteLength : ROW_OVERHEAD * values.length;
    return columns.reduce((sum, values) => sum + ARRAY_BYTES + slotBytes(values), this.contentBytes - before);
  }

  /** Counts from nothing again. */
  restart(): void {
    this.checkAt = this.objectsAt = 1;
    this.count = this.measuredCount = this.bytes = 0;
  }

  /** Whether row number `count` must be measured. The fused loop has the same test in its source. */
  isDue(count: number, row: unknown, value?: unknown): boolean {
    return (
      count === this.checkAt ||
      (typeof row === "string" ? row.length > LONG_STRING : typeof row === "object" && count >= this.objectsAt) ||
      (typeof value === "string" ? value.length > LONG_STRING : typeof value === "object" && count >= this.objectsAt)
    );
  }

  protected measure(count: number, row: unknown, value: unknown): void {
    const limit = this.limits.bytes;
    const bytes = ROW_OVERHEAD + sizeUpTo(row, limit) + sizeUpTo(value, limit);
    const isLarge = bytes > SMALL_ROW_BYTES;
    if (isLarge) noteAllocation(bytes);
    if (isLarge && (typeof row === "object" || typeof value === "object")) this.objectGap = 1;
    // A row that was chosen for being large says nothing about those that were skipped.
    if (!isLarge && !isLong(row) && !isLong(value)) this.usualBytes = bytes;
    this.bytes += bytes + (count - this.measuredCount - 1) * this.usualBytes;
    this.measuredCount = count;
    this.random = (Math.imul(this.random, 1664525) + 1013904223) | 0;
    const fraction = (this.random >>> 16) / 2 ** 16;
    this.checkAt = count + 1 + ((fraction * Math.min(MAX_GAP, 4 * count, limit / (8 * bytes))) | 0);
    this.objectsAt = count + 1 + ((fraction * this.objectGap) | 0);
  }
}
