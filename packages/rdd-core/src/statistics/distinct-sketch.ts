import { mixedHash } from "@rddjs/codec/internal";

/** HyperLogLog: the 53-bit hashes themselves while they are few, which counts exactly, and then a register each. */
export type Sketch = Set<number> | Uint8Array;

const MAX_EXACT = 256;
const LOW_BITS = 21;

export const MIN_RELATIVE_SD = 0.0003;

/** The log of the number of registers that give this standard error. */
export function sketchBitsFor(relativeSD: number): number {
  return Math.max(4, Math.ceil(2 * Math.log2(1.054 / relativeSD)));
}

export function newSketch(): Sketch {
  return new Set();
}

export function addToSketch(sketch: Sketch, value: unknown, bits: number): Sketch {
  const high = mixedHash(value, 1);
  // The low bits matter only while hashes are kept, or where the rest of the high ones are all 0.
  if (sketch instanceof Uint8Array && high << bits !== 0) {
    const rank = Math.clz32(high << bits) + 1;
    if (sketch[high >>> (32 - bits)] < rank) sketch[high >>> (32 - bits)] = rank;
    return sketch;
  }
  return addHash(sketch, (high >>> 0) * 2 ** LOW_BITS + (mixedHash(value, 2) >>> (32 - LOW_BITS)), bits);
}

function addHash(sketch: Sketch, hash: number, bits: number): Sketch {
  if (ArrayBuffer.isView(sketch)) {
    const register = (hash / 2 ** LOW_BITS) >>> (32 - bits);
    const rest = Math.floor(hash / 2 ** Math.max(0, LOW_BITS - bits)) << Math.max(0, bits - LOW_BITS);
    sketch[register] = Math.max(sketch[register], Math.clz32(rest) + 1);
    return sketch;
  }
  if (sketch.add(hash).size <= Math.max(MAX_EXACT, 2 ** bits / 32)) return sketch;
  return mergeSketches(new Uint8Array(2 ** bits), sketch, bits);
}

/** May mutate `a`. */
export function mergeSketches(a: Sketch, b: Sketch, bits: number): Sketch {
  if (!ArrayBuffer.isView(b)) {
    for (const hash of b) a = addHash(a, hash, bits);
    return a;
  }
  if (!ArrayBuffer.isView(a)) return mergeSketches(b.slice(), a, bits);
  for (let i = 0; i < a.length; i++) a[i] = Math.max(a[i], b[i]);
  return a;
}

/** Ertl's improved estimator, which needs no table of corrections for small counts. */
export function estimateDistinct(sketch: Sketch): number {
  if (!ArrayBuffer.isView(sketch)) return sketch.size;
  let [empty, sum] = [0, 0];
  for (const register of sketch) {
    if (register === 0) empty++;
    else sum += 2 ** -register;
  }
  const registers = sketch.length;
  let sigma = empty / registers;
  for (let power = sigma ** 2, weight = 1; power > 1e-18; power **= 2, weight *= 2) sigma += power * weight;
  return Math.round((registers * registers) / (2 * Math.LN2) / (registers * sigma + sum));
}
