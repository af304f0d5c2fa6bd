// A table for keys that are all 32-bit integers. Its slots are at most half the size, so more of them stay in the cache.
import { DenseSlots } from "./dense-slots";
import { KeyRange } from "./key-range";
import { ids, PROBE_ROWS } from "./probe";

const MAX_LOAD = 0.5;
const NO_KEYS = new Int32Array(0);

/**
 * Numbers distinct integers from 0, in order of first appearance. While keys arrive in ascending order, as those of a
 * sorted table do, each is the last or a new one, and needs no slot. After that they are hashed, unless they are dense.
 */
export class IntegerTable {
  count = 0;
  /** Only here so that the loads which fill the cache are not optimised away. */
  touched = 0;
  /** Two words each: the key, then its id plus one. */
  private slots = NO_KEYS;
  private dense: DenseSlots | undefined;
  private byId = new Int32Array(16);
  private isAscending = true;

  constructor(private readonly salt: number) {}

  get keys(): Int32Array {
    return this.byId.subarray(0, this.count);
  }

  /** The ids below `count` in the order of their keys, if that takes no sort. */
  order(count: number): Uint32Array | undefined {
    if (!this.isAscending) return this.dense?.order(count);
    const order = new Uint32Array(count);
    for (let id = 0; id < count; id++) order[id] = id;
    return order;
  }

  /** Writes the id of `keys[from + i]` to `ids[i]`, adding those that are new. */
  lookUp(keys: Int32Array, from: number, to: number): void {
    const length = to - from;
    const grows = this.count + length > this.byId.length;
    if (grows) this.growIds(this.count + length);
    if (this.isAscending && this.lookUpAscending(keys, from, to)) return;
    if (this.dense !== undefined && this.lookUpDense(this.dense, keys, from, to)) return;
    if (grows || this.slots === NO_KEYS) this.rebuild(keys.subarray(from, to));
    if (this.dense !== undefined) return void this.lookUpDense(this.dense, keys, from, to);
    this.findHomes(keys, from, to);
    const { slots, byId } = this;
    const mask = slots.length - 1;
    let { count } = this;
    for (let i = 0; i < length; i++) {
      const key = keys[from + i];
      let slot = ids[i];
      while (slots[slot] !== key && slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      if (slots[slot + 1] === 0) {
        slots[slot] = byId[count] = key;
        slots[slot + 1] = ++count;
      }
      ids[i] = slots[slot + 1] - 1;
    }
    this.count = count;
  }

  /** The same, with -1 for a key that it lacks. */
  find(keys: Int32Array, from: number, to: number): void {
    if (this.isAscending) this.rebuild(NO_KEYS);
    const { slots, dense } = this;
    if (dense !== undefined) return void dense.find(keys, from, to);
    this.findHomes(keys, from, to);
    const mask = slots.length - 1;
    for (let i = from; i < to; i++) {
      let slot = ids[i - from];
      while (slots[slot] !== keys[i] && slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      ids[i - from] = slots[slot + 1] - 1;
    }
  }

  /** Gives false, and has added nothing, if the order ends here. */
  private lookUpAscending(keys: Int32Array, from: number, to: number): boolean {
    const { byId } = this;
    let { count } = this;
    for (let i = from; i < to; i++) {
      const key = keys[i];
      if (count === 0 || key > byId[count - 1]) byId[count++] = key;
      else if (key < byId[count - 1]) return false;
      ids[i - from] = count - 1;
    }
    this.count = count;
    return true;
  }

  /** Gives false, and has added nothing, if a key has no slot. */
  private lookUpDense(dense: DenseSlots, keys: Int32Array, from: number, to: number): boolean {
    if (!dense.find(keys, from, to)) return false;
    this.count = dense.add(keys, from, to, this.byId, this.count);
    return true;
  }

  private growIds(least: number): void {
    let { length } = this.byId;
    while (length < least) length *= length < 2 ** 15 ? 4 : 2;
    const { keys } = this;
    (this.byId = new Int32Array(length)).set(keys);
  }

  /** Leaves them in `ids`. */
  private findHomes(keys: Int32Array, from: number, to: number): void {
    const { slots, salt } = this;
    const mask = slots.length - 1;
    let touched = 0;
    for (let i = from; i < to; i++) touched |= slots[(ids[i - from] = (mix(keys[i], salt) << 1) & mask)];
    this.touched = touched;
  }

  private rebuild(coming: Int32Array): void {
    const { keys } = this;
    this.isAscending = false;
    this.slots = NO_KEYS;
    const range = KeyRange.over(keys, coming);
    this.dense = range && new DenseSlots(range, keys);
    if (range !== undefined) return;
    const slots = (this.slots = new Int32Array((2 * this.byId.length) / MAX_LOAD));
    const mask = slots.length - 1;
    for (let from = 0; from < keys.length; from += PROBE_ROWS) {
      const to = Math.min(from + PROBE_ROWS, keys.length);
      this.findHomes(keys, from, to);
      for (let id = from; id < to; id++) {
        let slot = ids[id - from];
        while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
        slots[slot] = keys[id];
        slots[slot + 1] = id + 1;
      }
    }
  }
}

function mix(key: number, salt: number): number {
  let hash = Math.imul(key ^ salt, 0x9e3779b1);
  hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
  return hash ^ (hash >>> 16);
}
