// Ids tend to be dense, or evenly spaced once they are partitioned. Such keys need no hashing: each has a slot of its own.

/** The slots may be this many for each key. */
const SLOTS_PER_KEY = 4;
/** Keys that arrive at random look sparse at first, so a small table may have far more. */
const EARLY_SLOTS_PER_KEY = 2048;
const MAX_EARLY_SLOTS = 2 ** 19;
const MIN_INT32 = -(2 ** 31);
const MAX_INT32 = 2 ** 31 - 1;

function greatestDivisor(a: number, b: number): number {
  while (b !== 0) [a, b] = [b, a % b];
  return a;
}

/** The integers `base`, `base + stride` and so on, numbered from 0 as slots. */
export class KeyRange {
  /** The stride is 2^shift times an odd number, which `inverse` undoes. */
  readonly shift: number;
  readonly inverse: number;

  private constructor(
    readonly base: number,
    private readonly stride: number,
    readonly length: number,
  ) {
    this.shift = 31 - Math.clz32(stride & -stride);
    const odd = stride >>> this.shift;
    // Newton's method, in which each round doubles the bits that are right.
    let inverse = odd | 0;
    for (let round = 0; round < 4; round++) inverse = Math.imul(inverse, 2 - Math.imul(odd, inverse));
    this.inverse = inverse;
  }

  /** One with these keys, and some more at each end. Undefined if they are too sparse. `known` are distinct. */
  static over(known: Int32Array, coming: Int32Array): KeyRange | undefined {
    const first = known.length > 0 ? known[0] : coming[0];
    const early = Math.min(EARLY_SLOTS_PER_KEY * Math.max(known.length, coming.length), MAX_EARLY_SLOTS);
    let [low, high, stride] = [first, first, 0];
    for (const keys of [coming, known]) {
      for (let i = 0; i < keys.length; i++) {
        const key = keys[i];
        if (key < low) low = key;
        if (key > high) high = key;
        const gap = Math.abs(key - first);
        if (stride !== 1 && (stride === 0 || gap % stride !== 0)) stride = greatestDivisor(gap, stride);
      }
    }
    stride ||= 1;
    const span = (high - low) / stride + 1;
    const margin = Math.ceil(span / 4) + 16;
    if (!(span + 2 * margin <= Math.max(SLOTS_PER_KEY * known.length, early))) return undefined;
    const before = Math.min(margin, Math.floor((low - MIN_INT32) / stride));
    const after = Math.min(margin, Math.floor((MAX_INT32 - high) / stride));
    return new KeyRange(low - before * stride, stride, before + span + after);
  }

  /** Past the end for a key that has none, since the rotation brings any remainder to the top. */
  slotOf(key: number): number {
    const scaled = Math.imul(key - this.base, this.inverse);
    return ((scaled >>> this.shift) | (scaled << -this.shift)) >>> 0;
  }

  keyAt(slot: number): number {
    return this.base + slot * this.stride;
  }
}
