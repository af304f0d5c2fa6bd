// A dictionary that stays in a scratch file, in the plain encoding. Its entries are decoded as they are looked up.
import { check } from "./failures";
import type { PageStore, Spilled } from "./page-store";
import { decodeValues, LENGTH_BYTES, plainWidth, type Column, type Slice } from "./pages";

/** Entries that lie this close together are fetched by one read. */
const SPAN_BYTES = 2 ** 22;
/** Up to this, a loop is quicker than a call. */
const SHORT_ENTRY = 32;

let span: Buffer | undefined;

export class SpilledDictionary {
  /** Where each entry begins, and then where the last one ends. Entries of one width need none. */
  private readonly starts: Uint32Array | undefined;
  private readonly width: number;

  constructor(
    private readonly column: Column,
    private readonly page: Spilled,
    readonly length: number,
    private readonly store: PageStore,
  ) {
    const width = plainWidth(column.element);
    this.width = width ?? LENGTH_BYTES;
    check(length >= 0 && length * this.width <= page.length, "a page is too short for its values");
    if (width === undefined) this.starts = this.findStarts();
  }

  get heldBytes(): number {
    return this.starts?.byteLength ?? 0;
  }

  /** The entries at the first of these indexes, until they fill a slice. */
  lookUp(indexes: Int32Array): Slice {
    let [count, bytes, first, last] = [0, 0, indexes[0], 0];
    // Entries are numbered as they first appear, so distinct values are looked up in order.
    let isInOrder = true;
    for (; count < indexes.length && bytes < this.store.sliceBytes; count++) {
      const index = indexes[count];
      check(index >>> 0 < this.length, "a value is not in the dictionary");
      bytes += this.startOf(index + 1) - this.startOf(index);
      isInOrder &&= index === first + count;
      if (index < first) first = index;
      if (index > last) last = index;
    }
    this.store.require("a value", bytes);
    const [start, end] = [this.startOf(first), this.startOf(last + 1)];
    const plain = isInOrder ? this.page.read(start, bytes) : this.gather(indexes.subarray(0, count), bytes, start, end);
    return { values: decodeValues(this.column, "PLAIN", plain, count), bytes };
  }

  release(): void {
    this.page.release();
  }

  /** Copies entries, which all lie between `base` and `end`, into one buffer. */
  private gather(indexes: Int32Array, bytes: number, base: number, end: number): Buffer {
    span ??= Buffer.allocUnsafeSlow(SPAN_BYTES);
    const near = end - base <= SPAN_BYTES ? this.page.read(base, end - base, span) : undefined;
    const plain = Buffer.allocUnsafeSlow(bytes);
    for (let i = 0, at = 0; i < indexes.length; i++) {
      const start = this.startOf(indexes[i]);
      const length = this.startOf(indexes[i] + 1) - start;
      if (near === undefined) this.page.read(start, length, plain.subarray(at));
      else if (length > SHORT_ENTRY) near.copy(plain, at, start - base, start - base + length);
      else for (let k = 0; k < length; k++) plain[at + k] = near[start - base + k];
      at += length;
    }
    return plain;
  }

  private startOf(index: number): number {
    return this.starts === undefined ? index * this.width : this.starts[index];
  }

  private findStarts(): Uint32Array {
    const { page, length } = this;
    this.store.require("a dictionary", 4 * length);
    const starts = new Uint32Array(length + 1);
    const buffer = Buffer.allocUnsafeSlow(2 ** 16);
    for (let i = 0, base = 0, window: Buffer = buffer.subarray(0, 0); i < length; i++) {
      if (starts[i] + LENGTH_BYTES > base + window.length) {
        base = starts[i];
        window = page.read(base, Math.min(buffer.length, page.length - base), buffer);
      }
      const end = starts[i] + LENGTH_BYTES + window.readUInt32LE(starts[i] - base);
      check(end <= page.length, "values run past their page");
      starts[i + 1] = end;
    }
    return starts;
  }
}
