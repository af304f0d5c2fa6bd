// A table for keys that are all 32-bit integers. Its slots are half the size, so twice as many stay in the cache.

const MAX_LOAD = 0.5;

/** Numbers distinct integers from 0, in order of first appearance. */
export class IntegerTable {
  count = 0;
  /** Only here so that the loads which fill the cache are not optimised away. */
  touched = 0;
  /** Two words each: the key, then its id plus one. */
  private slots = new Int32Array(2 * 64);
  private byId = new Int32Array(64 * MAX_LOAD);
  private shift = 32 - 6;

  constructor(private readonly salt: number) {}

  get keys(): Int32Array {
    return this.byId.subarray(0, this.count);
  }

  /** Writes the id of `keys[from + i]` to `ids[i]`, adding those that are new. */
  lookUp(keys: Int32Array, from: number, to: number, ids: Int32Array): void {
    const length = to - from;
    while (this.count + length > this.byId.length) this.grow();
    const { slots, byId, shift, salt } = this;
    let touched = 0;
    for (let i = 0; i < length; i++) touched |= slots[(ids[i] = (hashOf(keys[from + i], salt) >>> shift) << 1)];
    this.touched = touched;
    const mask = slots.length - 1;
    let { count } = this;
    for (let i = 0; i < length; i++) {
      const key = keys[from + i];
      let slot = ids[i];
      while (slots[slot + 1] !== 0 && slots[slot] !== key) slot = (slot + 2) & mask;
      if (slots[slot + 1] === 0) {
        slots[slot] = byId[count] = key;
        slots[slot + 1] = ++count;
      }
      ids[i] = slots[slot + 1] - 1;
    }
    this.count = count;
  }

  private grow(): void {
    const old = this.slots;
    const bits = old.length < 2 ** 17 ? 2 : 1;
    const slots = (this.slots = new Int32Array(old.length << bits));
    const shift = (this.shift -= bits);
    const mask = slots.length - 1;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = (hashOf(old[from], this.salt) >>> shift) << 1;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
    const byId = new Int32Array(this.byId.length << bits);
    byId.set(this.byId);
    this.byId = byId;
  }
}

function hashOf(key: number, salt: number): number {
  const hash = Math.imul(key ^ salt, 0x9e3779b1);
  return Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
}
