// A reduction of numbers by dense integer keys. Each total lies at its key's slot, so a row costs one cache miss.
import { canonical, type Values } from "@rddjs/codec/internal";
import type { Reservation } from "@rddjs/storage/internal";
import type { Fold, Folder } from "./folder";
import { KeyRange } from "./key-range";

/** A total and a flag, and then a key and a total on their way out. */
const BYTES_PER_SLOT = 21;
const NO_TOTALS = new Float64Array(0);
const NO_FLAGS = new Uint8Array(0);

/** Self-contained, as `foldInto` is. It stops at a key outside the range, or after a result that is no number. */
function foldDensely(
  { base, inverse, shift, length }: KeyRange,
  totals: Float64Array,
  isUsed: Uint8Array,
  { merge, onError }: Fold,
  keys: Int32Array,
  values: Int32Array | Float64Array,
  from: number,
  odd: unknown[],
): number {
  let i = from;
  try {
    for (; i < keys.length; i++) {
      const scaled = Math.imul(keys[i] - base, inverse);
      const slot = ((scaled >>> shift) | (scaled << -shift)) >>> 0;
      if (slot >= length) break;
      if (isUsed[slot] === 0) {
        isUsed[slot] = 1;
        totals[slot] = values[i];
        continue;
      }
      const total = merge(totals[slot], values[i]);
      if (typeof total !== "number") return odd.push(keys[i], total) && i + 1;
      totals[slot] = total;
    }
  } catch (error) {
    onError?.(error, keys[i], values[i], i);
    throw error;
  }
  return i;
}

export class DenseCombiners {
  private range: KeyRange | undefined;
  private totals = NO_TOTALS;
  private isUsed = NO_FLAGS;
  /** The key and the result that was no number, if there was one. */
  private readonly odd: unknown[] = [];
  private into: typeof foldDensely | undefined;

  /** The fold's combiners must be its values. */
  constructor(
    private readonly fold: Fold,
    private readonly folder: Folder,
    private readonly reservation: Reservation,
  ) {}

  get isEmpty(): boolean {
    return this.range === undefined;
  }

  /** Gives how many rows it took, or -1 for them all if it can go on. */
  add(keys: Values, values: Int32Array | Float64Array): number {
    if (!(keys instanceof Int32Array)) return 0;
    this.into ??= this.folder.specialize(foldDensely);
    for (let from = 0; ;) {
      if (this.range) from = this.into(this.range, this.totals, this.isUsed, this.fold, keys, values, from, this.odd);
      if (this.odd.length === 0 && from === keys.length) return -1;
      if (this.odd.length > 0 || !this.widen(keys.subarray(from))) return from;
    }
  }

  /** The keys, in order, and their combiners. */
  columns(): [Values, Values] {
    const [keys, totals] = this.used();
    if (this.odd.length === 0) return [keys, canonical(totals)];
    return [keys, Array.from(totals, (total, i) => (keys[i] === this.odd[0] ? this.odd[1] : total))];
  }

  private used(): [Int32Array, Float64Array] {
    const { range, totals, isUsed } = this;
    let count = 0;
    for (let slot = 0; slot < isUsed.length; slot++) count += isUsed[slot];
    const [keys, usedTotals] = [new Int32Array(count), new Float64Array(count)];
    for (let slot = 0, next = 0; next < count; slot++) {
      if (isUsed[slot] === 0) continue;
      keys[next] = range!.keyAt(slot);
      usedTotals[next++] = totals[slot];
    }
    return [keys, usedTotals];
  }

  private widen(coming: Int32Array): boolean {
    const [keys, totals] = this.used();
    const range = KeyRange.over(keys, coming);
    if (range === undefined || !this.reservation.tryResize(BYTES_PER_SLOT * range.length)) return false;
    [this.range, this.totals, this.isUsed] = [range, new Float64Array(range.length), new Uint8Array(range.length)];
    for (let i = 0; i < keys.length; i++) {
      const slot = range.slotOf(keys[i]);
      this.totals[slot] = totals[i];
      this.isUsed[slot] = 1;
    }
    return true;
  }
}
