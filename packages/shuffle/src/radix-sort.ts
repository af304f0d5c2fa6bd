import { countDigits, countsToStarts, takePlaces } from "./counting-sort";

const INSERTION_LIMIT = 32;
const WIDE_DIGIT_FROM = 4096;
const counts = new Int32Array(2 ** 11);
const digits = new Int32Array(2 ** 10);

/** Sorts stretches of `order` by the unsigned word beside each entry. Stable. */
export class RadixSorter {
  readonly words: Uint32Array;
  readonly order: Uint32Array;
  private readonly spareWords: Uint32Array;
  private readonly spareOrder: Uint32Array;

  /** `order` starts as 0, 1, 2… */
  constructor(length: number) {
    this.words = new Uint32Array(length);
    this.order = new Uint32Array(length);
    for (let i = 0; i < length; i++) this.order[i] = i;
    this.spareWords = new Uint32Array(length);
    this.spareOrder = new Uint32Array(length);
  }

  sort(from: number, to: number): void {
    if (to - from <= INSERTION_LIMIT) return this.insertionSort(from, to);
    let { words, order, spareWords, spareOrder } = this;
    let varying = 0;
    for (let i = from; i < to; i++) varying |= words[i] ^ words[from];
    const bits = to - from < WIDE_DIGIT_FROM ? 8 : 11;
    const mask = (1 << bits) - 1;
    for (let shift = 0; shift < 32; shift += bits) {
      if (((varying >>> shift) & mask) === 0) continue;
      distribute(words, order, spareWords, spareOrder, from, to, shift, mask);
      [words, spareWords] = [spareWords, words];
      [order, spareOrder] = [spareOrder, order];
    }
    if (words === this.words) return;
    this.words.set(words.subarray(from, to), from);
    this.order.set(order.subarray(from, to), from);
  }

  /** Appends the start and end of each stretch of two or more equal words to `ties`. */
  findTies(from: number, to: number, ties: number[]): void {
    const words = this.words;
    for (let start = from, end = from + 1; start < to; start = end++) {
      while (end < to && words[end] === words[start]) end++;
      if (end - start > 1) ties.push(start, end);
    }
  }

  /** Sorts a stretch by comparing what `valueOf` gives for its entries. Stable. */
  sortByComparing(from: number, to: number, valueOf: (entry: number) => unknown, compare: Comparator): void {
    const entries = this.order.slice(from, to);
    const values = Array.from(entries, valueOf);
    const places = values.map((_, place) => place).sort((a, b) => compare(values[a], values[b]));
    places.forEach((place, i) => (this.order[from + i] = entries[place]));
  }

  private insertionSort(from: number, to: number): void {
    const { words, order } = this;
    for (let i = from + 1; i < to; i++) {
      const word = words[i];
      const entry = order[i];
      let j = i;
      for (; j > from && words[j - 1] > word; j--) {
        words[j] = words[j - 1];
        order[j] = order[j - 1];
      }
      words[j] = word;
      order[j] = entry;
    }
  }
}

export type Comparator = (a: unknown, b: unknown) => number;

function distribute(
  words: Uint32Array,
  order: Uint32Array,
  intoWords: Uint32Array,
  intoOrder: Uint32Array,
  from: number,
  to: number,
  shift: number,
  mask: number,
): void {
  const digitsAt = (start: number): number => {
    const length = Math.min(digits.length, to - start);
    for (let i = 0; i < length; i++) digits[i] = (words[start + i] >>> shift) & mask;
    return length;
  };
  counts.fill(0, 0, mask + 1);
  for (let start = from; start < to; start += digits.length) countDigits(digits, digitsAt(start), counts);
  countsToStarts(counts, mask + 1, from);
  for (let start = from; start < to; start += digits.length) {
    const length = digitsAt(start);
    takePlaces(digits, length, counts);
    for (let i = 0; i < length; i++) {
      const place = digits[i];
      const word = words[start + i];
      const entry = order[start + i];
      intoWords[place] = word;
      intoOrder[place] = entry;
    }
  }
}
