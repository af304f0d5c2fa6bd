import type { KeyRange } from "./key-range";
import { ids } from "./probe";

/** For each key of a range, its id plus one. */
export class DenseSlots {
  private readonly slots: Int32Array;

  /** `keys` are by id. */
  constructor(
    private readonly range: KeyRange,
    keys: Int32Array,
  ) {
    this.slots = new Int32Array(range.length);
    for (let id = 0; id < keys.length; id++) this.slots[range.slotOf(keys[id])] = id + 1;
  }

  /** Writes the id of `keys[from + i]` to `ids[i]`, or else -1. Gives whether every key is in the range. */
  find(keys: Int32Array, from: number, to: number): boolean {
    const { slots } = this;
    const { base, inverse, shift, length } = this.range;
    let fits = true;
    for (let i = from; i < to; i++) {
      const scaled = Math.imul(keys[i] - base, inverse);
      const slot = ((scaled >>> shift) | (scaled << -shift)) >>> 0;
      ids[i - from] = slot < length ? slots[slot] - 1 : -1;
      if (slot >= length) fits = false;
    }
    return fits;
  }

  /** After `find`, gives the keys that it lacked the ids from `count` on. Returns the new count. */
  add(keys: Int32Array, from: number, to: number, byId: Int32Array, count: number): number {
    const { slots, range } = this;
    for (let i = from; i < to; i++) {
      if (ids[i - from] >= 0) continue;
      const slot = range.slotOf(keys[i]);
      if (slots[slot] === 0) {
        byId[count] = keys[i];
        slots[slot] = ++count;
      }
      ids[i - from] = slots[slot] - 1;
    }
    return count;
  }

  /** The ids below `count`, in the order of their keys. */
  order(count: number): Uint32Array {
    const { slots } = this;
    const order = new Uint32Array(count);
    for (let slot = 0, next = 0; slot < slots.length; slot++) {
      const id = slots[slot] - 1;
      if (id >= 0 && id < count) order[next++] = id;
    }
    return order;
  }
}
