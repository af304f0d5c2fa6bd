// Dictionary encoding of a column's PLAIN bytes. Comparing bytes serves every type, tells -0 from 0, and holds no string.
import { ByteWriter } from "@rddjs/codec/internal";
import type { ColumnBuffer } from "./column-buffer";
import { endOfValue } from "./plain";
import { bitWidth } from "./rle";

/** Valid until the encoder's next call. */
export interface Dictionary {
  /** The distinct values, in the PLAIN encoding. */
  readonly values: ByteWriter;
  readonly size: number;
  /** One for each value of the column. */
  readonly indexes: Int32Array;
  readonly indexBits: number;
}

const MAX_DICTIONARY_BYTES = 2 ** 20;
/** No value takes less than 4 bytes. */
const MAX_SIZE = MAX_DICTIONARY_BYTES / 4;
const PAGE_HEADER_BYTES = 20;
const MIN_SAMPLE = 1024;
/** A column is given up early if more than this share of its first eighth is distinct. */
const MAX_DISTINCT_SHARE = 0.98;
const GOLDEN_RATIO = 0x9e3779b1;

/** Only the high bits of the result depend on all those of `word`. */
function mix(hash: number, word: number): number {
  return Math.imul(hash ^ (hash >>> 15) ^ word, GOLDEN_RATIO);
}

/** Compares the words between the first and the one at `last`. */
function haveSameMiddle(view: DataView, a: number, b: number, last: number): boolean {
  for (let i = 4; i < last; i += 4) if (view.getInt32(a + i, true) !== view.getInt32(b + i, true)) return false;
  return true;
}

function atLeast(array: Int32Array, length: number): Int32Array {
  return array.length >= length ? array : new Int32Array(length + (length >> 3));
}

/** Its memory serves one column after another. */
export class DictionaryEncoder {
  /** A hash table with linear probing. A slot holds an index plus one, or 0. */
  private slots: Int32Array = new Int32Array(0);
  /** Where each distinct value first occurs. */
  private starts: Int32Array = new Int32Array(0);
  private indexes: Int32Array = new Int32Array(0);
  private readonly values = new ByteWriter(64);

  /** Undefined if the column is better left PLAIN. */
  encode(column: ColumnBuffer): Dictionary | undefined {
    const count = column.entries - column.nulls;
    if (column.element.type === "BOOLEAN" || count < 2) return undefined;
    const size = this.findIndexes(column, count);
    if (size === undefined) return undefined;
    const indexBits = Math.max(1, bitWidth(size - 1));
    const values = this.gather(column, size);
    const isSmaller = PAGE_HEADER_BYTES + values.length + (count * indexBits) / 8 < column.values.length;
    return isSmaller ? { values, size, indexes: this.indexes, indexBits } : undefined;
  }

  /** Returns how many values are distinct, unless too many are. */
  private findIndexes({ values: { view }, width }: ColumnBuffer, count: number): number | undefined {
    const maxSize = Math.min(count >> 1, MAX_SIZE);
    const slotBits = bitWidth(2 * maxSize - 1);
    const mask = (1 << slotBits) - 1;
    const slots = (this.slots = atLeast(this.slots, mask + 1)).fill(0, 0, mask + 1);
    const starts = (this.starts = atLeast(this.starts, maxSize));
    const indexes = (this.indexes = atLeast(this.indexes, count));
    const sample = Math.max(MIN_SAMPLE, count >> 3);
    let size = 0;
    for (let i = 0, at = 0, bytes = 0; i < count; i++) {
      const length = endOfValue(view, at, width) - at;
      // The last word may overlap the one before it. The first holds a byte array's length.
      const last = length - 4;
      const firstWord = view.getInt32(at, true);
      const lastWord = view.getInt32(at + last, true);
      let hash = mix(0, firstWord);
      for (let j = 4; j < last; j += 4) hash = mix(hash, view.getInt32(at + j, true));
      let slot = mix(hash, lastWord) >>> (32 - slotBits);
      for (; slots[slot] !== 0; slot = (slot + 1) & mask) {
        const other = starts[slots[slot] - 1];
        if (view.getInt32(other, true) !== firstWord || view.getInt32(other + last, true) !== lastWord) continue;
        if (last <= 4 || haveSameMiddle(view, at, other, last)) break;
      }
      if (slots[slot] === 0) {
        bytes += length;
        if (size === maxSize || bytes > MAX_DICTIONARY_BYTES) return undefined;
        if (i >= sample && size > MAX_DISTINCT_SHARE * i) return undefined;
        starts[size] = at;
        slots[slot] = ++size;
      }
      indexes[i] = slots[slot] - 1;
      at += length;
    }
    return size;
  }

  private gather({ values: { view }, width }: ColumnBuffer, size: number): ByteWriter {
    const { values, starts } = this;
    values.length = 0;
    for (let index = 0; index < size; index++) {
      const start = starts[index];
      const last = endOfValue(view, start, width) - start - 4;
      const at = values.claim(last + 4);
      for (let i = 0; i < last; i += 4) values.view.setInt32(at + i, view.getInt32(start + i, true), true);
      values.view.setInt32(at + last, view.getInt32(start + last, true), true);
    }
    return values;
  }
}
