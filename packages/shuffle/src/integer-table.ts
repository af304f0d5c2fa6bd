// A table for keys that are all 32-bit integers. Its slots are half the size, so twice as many stay in the cache.

const MAX_LOAD = 0.5;
/** Mixed keys need about half a step past their first slot. */
const STEPS_ALLOWED_PER_KEY = 2;
const STRIDE_SAMPLE = 64;

/**
 * Numbers distinct integers from 0, in order of first appearance. Ids tend to be dense, or evenly spaced once they are
 * partitioned, so keys take slots in their own order, where they never collide. Keys that do collide are mixed instead.
 * While keys arrive in ascending order, as those of a sorted table do, each is the last or a new one, and needs no slot.
 */
export class IntegerTable {
  count = 0;
  /** Only here so that the loads which fill the cache are not optimised away. */
  touched = 0;
  /** Two words each: the key, then its id plus one. */
  private slots = new Int32Array(0);
  private byId = new Int32Array(64 * MAX_LOAD);
  /** The stride between keys is 2^shift times an odd number, which `inverse` undoes. */
  private shift = 0;
  private inverse = 1;
  private isAscending = true;
  private isMixed = false;
  private stepsLeft = 1024;

  constructor(private readonly salt: number) {}

  get keys(): Int32Array {
    return this.byId.subarray(0, this.count);
  }

  /** Writes the id of `keys[from + i]` to `ids[i]`, adding those that are new. */
  lookUp(keys: Int32Array, from: number, to: number, ids: Int32Array): void {
    const length = to - from;
    if (this.isAscending && this.lookUpAscending(keys, from, to, ids)) return;
    while (this.count + length > this.byId.length) this.rebuild(this.count < 2 ** 15 ? 4 : 2);
    this.findHomes(keys, from, to, ids);
    const { slots, byId } = this;
    const mask = slots.length - 1;
    let { count } = this;
    let steps = 0;
    for (let i = 0; i < length; i++) {
      const key = keys[from + i];
      let slot = ids[i];
      for (; slots[slot] !== key && slots[slot + 1] !== 0; steps++) slot = (slot + 2) & mask;
      if (slots[slot + 1] === 0) {
        slots[slot] = byId[count] = key;
        slots[slot + 1] = ++count;
      }
      ids[i] = slots[slot + 1] - 1;
    }
    this.count = count;
    if (!this.canAfford(steps, length)) this.rebuild(1);
  }

  /** The same, with -1 for a key that it lacks. */
  find(keys: Int32Array, from: number, to: number, ids: Int32Array): void {
    if (this.isAscending) {
      this.isAscending = false;
      this.rebuild(1);
    }
    this.findHomes(keys, from, to, ids);
    const { slots } = this;
    const mask = slots.length - 1;
    let steps = 0;
    for (let i = from; i < to; i++) {
      let slot = ids[i - from];
      for (; slots[slot] !== keys[i] && slots[slot + 1] !== 0; steps++) slot = (slot + 2) & mask;
      ids[i - from] = slots[slot + 1] - 1;
    }
    if (!this.canAfford(steps, to - from)) this.rebuild(1);
  }

  /** Gives false, and has given the earlier keys their slots, if the order ends here. */
  private lookUpAscending(keys: Int32Array, from: number, to: number, ids: Int32Array): boolean {
    while (this.count + to - from > this.byId.length) this.growIds(this.count < 2 ** 15 ? 4 : 2);
    const { byId } = this;
    let { count } = this;
    for (let i = from; i < to; i++) {
      const key = keys[i];
      if (count === 0 || key > byId[count - 1]) byId[count++] = key;
      else if (key < byId[count - 1]) {
        this.isAscending = false;
        this.rebuild(1);
        return false;
      }
      ids[i - from] = count - 1;
    }
    this.count = count;
    return true;
  }

  private growIds(growth: number): void {
    const { keys } = this;
    if (growth > 1) (this.byId = new Int32Array(growth * this.byId.length)).set(keys);
  }

  private findHomes(keys: Int32Array, from: number, to: number, homes: Int32Array): void {
    const { slots, shift, inverse, isMixed, salt } = this;
    const mask = slots.length - 1;
    let touched = 0;
    for (let i = from; i < to; i++) {
      const home = ((isMixed ? mix(keys[i], salt) : Math.imul(keys[i] >> shift, inverse)) << 1) & mask;
      homes[i - from] = home;
      touched |= slots[home];
    }
    this.touched = touched;
  }

  /** Once this is false, the slots must be rebuilt. */
  private canAfford(steps: number, keyCount: number): boolean {
    if (this.isMixed) return true;
    this.stepsLeft = Math.min(this.stepsLeft + STEPS_ALLOWED_PER_KEY * keyCount - steps, 2 ** 20);
    return !(this.isMixed = this.stepsLeft < 0);
  }

  private rebuild(growth: number): void {
    this.growIds(growth);
    const { keys } = this;
    const slots = (this.slots = new Int32Array((2 * this.byId.length) / MAX_LOAD));
    this.fitStride(keys);
    const [mask, homes] = [slots.length - 1, new Int32Array(256)];
    for (let from = 0; from < keys.length; from += homes.length) {
      const to = Math.min(from + homes.length, keys.length);
      this.findHomes(keys, from, to, homes);
      let steps = 0;
      for (let id = from; id < to; id++) {
        let slot = homes[id - from];
        for (; slots[slot + 1] !== 0; steps++) slot = (slot + 2) & mask;
        slots[slot] = keys[id];
        slots[slot + 1] = id + 1;
      }
      if (!this.canAfford(steps, to - from)) return this.rebuild(1);
    }
  }

  private fitStride(keys: Int32Array): void {
    let stride = 0;
    for (let i = 1; i < keys.length; i += Math.ceil(keys.length / STRIDE_SAMPLE)) {
      for (let gap = Math.abs(keys[i] - keys[0]); gap !== 0;) [stride, gap] = [gap, stride % gap];
    }
    stride ||= 1;
    this.shift = 31 - Math.clz32(stride & -stride);
    const odd = stride >>> this.shift;
    // Newton's method, in which each round doubles the bits that are right.
    let inverse = odd | 0;
    for (let round = 0; round < 4; round++) inverse = Math.imul(inverse, 2 - Math.imul(odd, inverse));
    this.inverse = inverse;
  }
}

function mix(key: number, salt: number): number {
  let hash = Math.imul(key ^ salt, 0x9e3779b1);
  hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
  return hash ^ (hash >>> 16);
}
