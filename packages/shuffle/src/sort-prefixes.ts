// Keys as bytes whose order is the natural order, so that sorting needs neither the keys nor a comparator.
import { ByteWriter } from "@rddjs/codec/internal";
import { types } from "node:util";
import { RadixSorter, type Comparator } from "./radix-sort";

/** Keys that agree for longer than this are told apart by comparing them. */
const MAX_PREFIX = 96;
/** The most that a key writes before it notices that it has passed the limit, and the word read past its end. */
const SLACK = MAX_PREFIX + 16;
const Tag = { End: 0, Null: 1, Undefined: 2, Boolean: 3, Number: 4, Date: 5, String: 6, Array: 7 } as const;

export class SortPrefixes {
  /** False once keys mix types or have none in the natural order. Comparing them then finds the order or the error. */
  isUsable = true;
  /** Whether any key was too long for its prefix to decide its place. */
  isCut = false;
  private readonly out = new ByteWriter();
  private starts = new Uint32Array(1024);
  private count = 0;
  private sharedLength = MAX_PREFIX;
  /** The type at each place in a key, counting depth first. */
  private readonly tags: number[] = [];
  private place = 0;

  get bytes(): number {
    return 1.5 * (this.out.buffer.length + this.starts.byteLength);
  }

  add(key: unknown): void {
    if (!this.isUsable) return;
    const out = this.out;
    const start = out.claim(MAX_PREFIX + SLACK);
    this.place = 0;
    const end = Math.min(this.write(key, start, start + MAX_PREFIX), start + MAX_PREFIX);
    out.length = end;
    this.isCut ||= end - start === MAX_PREFIX;
    const buffer = out.buffer;
    const comparable = Math.min(this.sharedLength, end - start);
    let shared = 0;
    while (shared < comparable && buffer[start + shared] === buffer[shared]) shared++;
    this.sharedLength = shared;
    if (++this.count === this.starts.length) {
      const starts = new Uint32Array(2 * this.count);
      starts.set(this.starts);
      this.starts = starts;
    }
    this.starts[this.count] = end;
    if (end > 2 ** 31) this.isUsable = false;
  }

  /** The indexes of `count` keys, in order. `compare` is for keys that have no prefixes, or whose prefixes were cut. */
  order(count: number, descending: boolean, keyAt: (index: number) => unknown, compare: Comparator): Uint32Array {
    const sorter = new RadixSorter(count);
    const settle = (from: number, to: number): void => sorter.sortByComparing(from, to, keyAt, compare);
    if (this.isUsable) this.sort(sorter, descending, settle);
    else settle(0, count);
    return sorter.order;
  }

  /** Sorts four bytes at a time, going deeper only where keys tie. */
  private sort(sorter: RadixSorter, descending: boolean, settle: (from: number, to: number) => void): void {
    // The start and end of each stretch of keys that are equal so far.
    let ties = this.count > 1 ? [0, this.count] : [];
    for (let depth = this.sharedLength; ties.length > 0; depth += 4) {
      // All the words first, so that their cache misses overlap.
      const unsettled = this.loadWords(sorter, ties, depth, descending ? -1 : 0, settle);
      ties = [];
      for (let i = 0; i < unsettled.length; i += 2) {
        sorter.sort(unsettled[i], unsettled[i + 1]);
        sorter.findTies(unsettled[i], unsettled[i + 1], ties);
      }
    }
  }

  /** Gives the ties whose keys go on past `depth`. */
  private loadWords(
    { words, order }: RadixSorter,
    ties: number[],
    depth: number,
    flip: number,
    settle: (from: number, to: number) => void,
  ): number[] {
    const { starts } = this;
    const { view } = this.out;
    const unsettled: number[] = [];
    for (let tie = 0; tie < ties.length; tie += 2) {
      const from = ties[tie];
      const to = ties[tie + 1];
      const length = starts[order[from] + 1] - starts[order[from]];
      // No whole key is a prefix of another, so when one key of a tie has ended, all of them have.
      if (depth >= length) {
        if (length === MAX_PREFIX) settle(from, to);
        continue;
      }
      unsettled.push(from, to);
      for (let i = from; i < to; i++) {
        const at = starts[order[i]] + depth;
        const left = starts[order[i] + 1] - at;
        words[i] = (left >= 4 ? view.getInt32(at) : view.getInt32(at) & ~(-1 >>> (8 * left))) ^ flip;
      }
    }
    return unsettled;
  }

  private write(key: unknown, at: number, limit: number): number {
    const buffer = this.out.buffer;
    if (typeof key === "string") return writeString(buffer, key, this.tag(Tag.String, at), limit);
    if (typeof key === "number") return this.writeNumber(key, this.tag(Tag.Number, at));
    if (Array.isArray(key)) {
      at = this.tag(Tag.Array, at);
      for (let i = 0; i < key.length && at < limit; i++) at = this.write(key[i], at, limit);
      buffer[at] = Tag.End;
    } else if (key === null || key === undefined) {
      this.place++;
      buffer[at] = key === null ? Tag.Null : Tag.Undefined;
    } else if (typeof key === "boolean") buffer[(at = this.tag(Tag.Boolean, at))] = Number(key);
    else if (types.isDate(key)) return this.writeNumber(key.getTime(), this.tag(Tag.Date, at));
    else if (typeof key === "bigint" && Number.isSafeInteger(Number(key))) return this.write(Number(key), at, limit);
    else this.isUsable = false;
    return at + 1;
  }

  private tag(tag: number, at: number): number {
    if ((this.tags[this.place++] ??= tag) !== tag) this.isUsable = false;
    this.out.buffer[at] = tag;
    return at + 1;
  }

  private writeNumber(value: number, at: number): number {
    const view = this.out.view;
    // Adding 0 turns -0 into 0. Flipping the sign bit, or every bit of a negative, makes the bits order as the values.
    view.setFloat64(at, value + 0);
    const negative = value < 0 ? -1 : 0;
    view.setInt32(at, value === value ? view.getInt32(at) ^ (negative | 0x80000000) : -1);
    view.setInt32(at + 4, value === value ? view.getInt32(at + 4) ^ negative : -1);
    return at + 8;
  }
}

/** One to three bytes for each UTF-16 unit, the first never zero, then a zero. */
function writeString(buffer: Buffer, text: string, at: number, limit: number): number {
  for (let i = 0; i < text.length && at < limit; i++) {
    const unit = text.charCodeAt(i);
    if (unit < 0x7f) buffer[at++] = unit + 1;
    else {
      if (unit >= 0x7f00) buffer[at++] = 0xff;
      buffer[at++] = unit >= 0x7f00 ? unit >> 8 : 0x80 | (unit >> 8);
      buffer[at++] = unit;
    }
  }
  buffer[at] = Tag.End;
  return at + 1;
}
