// The hottest code of every keyed operator, so it is plain loops over typed arrays.
import { copyValue, estimateSize, keysEqual, mixedHash, type Values } from "@rddjs/codec/internal";
import { ids, PROBE_ROWS } from "./probe";

// A slot is four words: a three-word fingerprint, then the key's id plus one. A fingerprint is the whole key for
// numbers and for Latin-1 strings of up to 11 characters, whose length is its top byte. These mark the other kinds.
const INTEGER = 0x10 << 24;
const DOUBLE = 0x11 << 24;
const HASH_ONLY = 0x12 << 24;
const MAX_INLINE_LENGTH = 11;

/** Longer probes cost less than the cache misses of a table twice the size. */
const MAX_LOAD = 0.75;

/** Fewer keys stay in the processor's cache. */
const MIN_UNCACHED_KEYS = 2 ** 13;

/** Of the keys that are being looked up. */
const fingerprints = new Int32Array(4 * PROBE_ROWS);
const double = new Float64Array(1);
const doubleWords = new Int32Array(double.buffer);

/** Numbers distinct keys of any kind from 0, in order of first appearance. */
export class FingerprintTable {
  readonly keys: unknown[] = [];
  keyBytes = 0;
  /** Only here so that the loads which fill the cache are not optimised away. */
  touched = 0;
  /** How many of the keys have slots. */
  private placed = 0;
  private slots = new Int32Array(4 * 64);
  private shift = 32 - 6;

  constructor(private readonly salt: number) {}

  get count(): number {
    return this.keys.length;
  }

  /** Writes the id of `keys[from + i]` to `ids[i]`, adding those that are new, or else writing -1. */
  lookUp(keys: Values, from: number, to: number, adds = true): void {
    if (this.placed < this.keys.length) this.placeAppended();
    takeFingerprints(keys, from, to);
    const count = to - from;
    if (adds) this.makeRoom(count);
    const { slots, shift, salt } = this;
    let touched = 0;
    for (let at = 0; at < 4 * count; at += 4) {
      const slot = (slotHash(fingerprints[at], fingerprints[at + 1], fingerprints[at + 2], salt) >>> shift) << 2;
      fingerprints[at + 3] = slot;
      touched |= slots[slot + 3];
    }
    this.touched = touched | this.touchKeys(count);
    const mask = slots.length - 1;
    for (let i = 0; i < count; i++) {
      const a = fingerprints[4 * i];
      const b = fingerprints[4 * i + 1];
      const c = fingerprints[4 * i + 2];
      for (let slot = fingerprints[4 * i + 3]; ; slot = (slot + 4) & mask) {
        const id = slots[slot + 3] - 1;
        if (id < 0) {
          ids[i] = -1;
          if (!adds) break;
          slots[slot] = a;
          slots[slot + 1] = b;
          slots[slot + 2] = c;
          ids[i] = (slots[slot + 3] = this.keep(keys[from + i], c)) - 1;
          break;
        }
        if (((slots[slot] ^ a) | (slots[slot + 1] ^ b) | (slots[slot + 2] ^ c)) !== 0) continue;
        if (c === HASH_ONLY && !keysEqual(this.keys[id], keys[from + i])) continue;
        ids[i] = id;
        break;
      }
    }
  }

  /** Adds a string that it is known to lack. That gets a slot only if anything is looked up later. */
  append(text: string): number {
    this.keyBytes += text.length <= MAX_INLINE_LENGTH ? 32 : estimateSize(text);
    return this.keys.push(text);
  }

  /** Loads the long strings that will be compared, each of which is several cache misses away. */
  private touchKeys(count: number): number {
    const { keys, slots } = this;
    let touched = 0;
    if (keys.length < MIN_UNCACHED_KEYS) return touched;
    const mask = slots.length - 1;
    let found = 0;
    for (let at = 0; at < 4 * count; at += 4) {
      if (fingerprints[at + 2] !== HASH_ONLY) continue;
      let slot = fingerprints[at + 3];
      while (slots[slot + 3] !== 0 && slots[slot] !== fingerprints[at]) slot = (slot + 4) & mask;
      if (slots[slot + 3] !== 0) ids[found++] = slots[slot + 3] - 1;
    }
    for (let i = 0; i < found; i++) {
      const key = keys[ids[i]];
      if (typeof key === "string") touched |= key.length;
    }
    for (let i = 0; i < found; i++) {
      const key = keys[ids[i]];
      if (typeof key === "string" && key.length > 0) touched |= key.charCodeAt(0) | key.charCodeAt(key.length - 1);
    }
    return touched;
  }

  private keep(key: unknown, kind: number): number {
    this.placed++;
    if (typeof key === "string") return this.append(kind === HASH_ONLY ? copyValue(key) : key);
    if (kind === HASH_ONLY) {
      key = copyValue(key);
      this.keyBytes += estimateSize(key);
    } else if (kind !== INTEGER) this.keyBytes += 32;
    return this.keys.push(key);
  }

  private placeAppended(): void {
    this.makeRoom(0);
    for (const { keys, slots } = this; this.placed < keys.length;) {
      takeFingerprints(keys, this.placed, ++this.placed);
      fingerprints[3] = this.placed;
      this.place(fingerprints, 0, slots);
    }
  }

  private makeRoom(count: number): void {
    while (this.keys.length + count > (MAX_LOAD * this.slots.length) / 4) this.grow();
  }

  private grow(): void {
    const old = this.slots;
    const bits = old.length < 2 ** 18 ? 2 : 1;
    const slots = (this.slots = new Int32Array(old.length << bits));
    this.shift -= bits;
    for (let from = 0; from < old.length; from += 4) if (old[from + 3] !== 0) this.place(old, from, slots);
  }

  /** Copies the four words at `from` to a free slot. */
  private place(words: Int32Array, from: number, slots: Int32Array): void {
    let slot = (slotHash(words[from], words[from + 1], words[from + 2], this.salt) >>> this.shift) << 2;
    while (slots[slot + 3] !== 0) slot = (slot + 4) & (slots.length - 1);
    slots[slot] = words[from];
    slots[slot + 1] = words[from + 1];
    slots[slot + 2] = words[from + 2];
    slots[slot + 3] = words[from + 3];
  }
}

function slotHash(a: number, b: number, c: number, salt: number): number {
  let hash = Math.imul(a ^ salt, 0x9e3779b1);
  hash = Math.imul(hash ^ (hash >>> 15) ^ b, 0x85ebca6b);
  return Math.imul(hash ^ (hash >>> 13) ^ c, 0xc2b2ae35);
}

function takeFingerprints(keys: Values, from: number, to: number): void {
  for (let i = from, at = 0; i < to; i++, at += 4) {
    const key = keys[i];
    let a = 0;
    let b = 0;
    let c = HASH_ONLY;
    if (typeof key === "number") {
      if ((key | 0) === key) {
        a = key | 0;
        c = INTEGER;
      } else {
        double[0] = key;
        a = key === key ? doubleWords[0] : 0;
        b = key === key ? doubleWords[1] : 0;
        c = DOUBLE;
      }
    } else if (typeof key === "string" && key.length <= MAX_INLINE_LENGTH) {
      const length = key.length;
      let allBits = 0;
      c = 0;
      for (let j = 0; j < length; j++) {
        const unit = key.charCodeAt(j);
        allBits |= unit;
        c = (c << 8) | (b >>> 24);
        b = (b << 8) | (a >>> 24);
        a = (a << 8) | unit;
      }
      c = allBits > 0xff ? HASH_ONLY : c | (length << 24);
    }
    if (c === HASH_ONLY) {
      a = mixedHash(key, 0);
      b = 0;
    }
    fingerprints[at] = a;
    fingerprints[at + 1] = b;
    fingerprints[at + 2] = c;
  }
}
