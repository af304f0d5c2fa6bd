// Grouped rows have one order, by hash and then by content, whether or not they spilled.
import { compareKeys, hashKey, type Values } from "@rddjs/codec/internal";
import type { RunOrder } from "./merged-runs";
import { RadixSorter } from "./radix-sort";

export const HASH_ORDER: RunOrder = {
  rankOf: hashKey,
  compare: (a, b) => (a.rank as number) - (b.rank as number) || compareKeys(a.key, b.key),
};

/** The indexes of distinct keys, in hash order. */
export function inHashOrder(keys: Values): Uint32Array {
  const sorter = new RadixSorter(keys.length);
  const { words } = sorter;
  if (keys instanceof Int32Array) for (let i = 0; i < keys.length; i++) words[i] = keys[i] ^ 0x80000000;
  else for (let i = 0; i < keys.length; i++) words[i] = hashKey(keys[i]) ^ 0x80000000;
  sorter.sort(0, keys.length);
  const ties: number[] = [];
  sorter.findTies(0, keys.length, ties);
  for (let i = 0; i < ties.length; i += 2) sorter.sortByComparing(ties[i], ties[i + 1], (id) => keys[id], compareKeys);
  return sorter.order;
}
