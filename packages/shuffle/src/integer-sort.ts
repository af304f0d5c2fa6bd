// A 32-bit key is one word of the radix sort, so it needs no prefix, and the sorted words are the sorted keys.
import type { Int32Column } from "@rddjs/codec/internal";
import { RadixSorter } from "./radix-sort";

const SIGN_BIT = 0x80000000;

export interface SortedRows {
  readonly addresses: Uint32Array;
  /** Present if the sort gave them. */
  readonly keys?: Int32Array;
}

/** Stable. `addresses` has an entry for each row of `columns`. */
export function sortByIntegers(
  columns: readonly Int32Column[],
  addresses: Uint32Array,
  descending: boolean,
): SortedRows {
  const sorter = new RadixSorter(addresses.length);
  const keys = new Int32Array(sorter.words.buffer);
  const flip = descending ? ~SIGN_BIT : SIGN_BIT;
  for (let i = 0, row = 0; i < columns.length; row += columns[i++].length) keys.set(columns[i].data, row);
  sorter.order.set(addresses);
  flipBits(keys, flip);
  sorter.sort(0, keys.length);
  flipBits(keys, flip);
  return { addresses: sorter.order, keys };
}

function flipBits(words: Int32Array, mask: number): void {
  for (let i = 0; i < words.length; i++) words[i] ^= mask;
}
