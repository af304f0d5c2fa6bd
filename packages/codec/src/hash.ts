import { isRecordClass } from "./classes";
import { checkKeyDepth, contentOf, refuseKey } from "./key-content";
import { isClassField, isPlainArray, type Fields } from "./object-kind";

const double = new Float64Array(1);
const doubleWords = new Int32Array(double.buffer);
const NAN_HIGH_WORD = 0x7ff80000;

/** From this length, copying a string out in one call costs less than `charCodeAt` does. */
const LEAST_COPIED = 44;
const units = new Uint16Array(2048);
const unitPairs = new Int32Array(units.buffer);
const unitBytes = Buffer.from(units.buffer);

function copyUnits(text: string): boolean {
  return text.length >= LEAST_COPIED && text.length <= units.length && unitBytes.write(text, "utf16le") > 0;
}

/**
 * The 32-bit hash that places a key in a partition. Equal keys have equal hashes, on every machine.
 * Strings, booleans, null and numbers hash as on the JVM, so they land in the partitions that Spark gives them.
 *
 * @example
 * ```ts
 * hashKey("spark"); // => 109638365
 * ```
 */
export function hashKey(key: unknown): number {
  if (typeof key === "number") return (key | 0) === key ? key | 0 : hashWideNumber(key);
  if (typeof key === "string") {
    if (copyUnits(key)) return hashUnits(key.length);
    let hash = 0;
    for (let i = 0; i < key.length; i++) hash = (Math.imul(hash, 31) + key.charCodeAt(i)) | 0;
    return hash;
  }
  if (key === null || key === undefined) return 0;
  if (typeof key === "boolean") return key ? 1231 : 1237;
  return mixedHash(key, 0);
}

/** Four at a time, so that fewer multiplications wait for each other. */
function hashUnits(length: number): number {
  let [hash, i] = [0, 0];
  for (; i + 3 < length; i += 4) {
    const four = Math.imul(units[i], 31 ** 3) + 31 ** 2 * units[i + 1] + 31 * units[i + 2] + units[i + 3];
    hash = (Math.imul(hash, 31 ** 4) + four) | 0;
  }
  for (; i < length; i++) hash = (Math.imul(hash, 31) + units[i]) | 0;
  return hash;
}

function hashWideNumber(key: number): number {
  if (Number.isSafeInteger(key)) return (key | 0) ^ Math.floor(key / 2 ** 32);
  if (key !== key) return NAN_HIGH_WORD;
  double[0] = key;
  return doubleWords[0] ^ doubleWords[1];
}

/** Spreads every bit of a word over all the others. A bijection. */
export function avalanche(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}

function absorb(hash: number, word: number): number {
  hash = Math.imul(hash ^ word, 0x9e3779b1);
  return hash ^ (hash >>> 15);
}

/** A well-mixed hash of a key's content, for hash tables and sketches. Different seeds give independent hashes. */
export function mixedHash(key: unknown, seed: number): number {
  return avalanche(absorbKey(seed ^ 0x2545f491, key, 0));
}

function absorbKey(hash: number, key: unknown, depth: number): number {
  switch (typeof key) {
    case "number":
      if ((key | 0) === key) return absorb(absorb(hash, 1), key);
      if (key !== key) return absorb(hash, NAN_HIGH_WORD);
      double[0] = key;
      return absorb(absorb(hash, doubleWords[1]), doubleWords[0]);
    case "string":
      return absorbString(hash, key);
    case "bigint":
      return absorbString(absorb(hash, 2), key.toString(32));
    case "boolean":
      return absorb(hash, key ? 3 : 4);
    case "undefined":
      return absorb(hash, 5);
    case "object":
      return key === null ? absorb(hash, 6) : absorbObject(hash, key, depth);
    default:
      return refuseKey(key, `a ${typeof key} has no content to compare`);
  }
}

function absorbString(hash: number, text: string): number {
  const length = text.length;
  hash = absorb(hash, ~length);
  let i = 0;
  if (copyUnits(text)) for (; i + 1 < length; i += 2) hash = absorb(hash, unitPairs[i >> 1]);
  else for (; i + 1 < length; i += 2) hash = absorb(hash, text.charCodeAt(i) | (text.charCodeAt(i + 1) << 16));
  return i < length ? absorb(hash, text.charCodeAt(i)) : hash;
}

function absorbObject(hash: number, key: object, depth: number): number {
  checkKeyDepth(key, depth);
  let parts = key as ArrayLike<unknown>;
  if (!isPlainArray(key)) {
    const prototype = Object.getPrototypeOf(key) as object | null;
    if (prototype === Object.prototype || isRecordClass(prototype, key))
      return absorbFields(hash, key as Fields, depth);
    // What the general way below would give for a date's one part.
    if (prototype === Date.prototype) return absorbKey(absorb(hash, 1 + 7), (key as Date).getTime(), depth + 1);
    const content = contentOf(key, depth);
    if (content.type === "Object") return absorbFields(hash, key as Fields, depth);
    parts = content.parts;
  }
  hash = absorb(hash, parts.length + 7);
  for (let i = 0; i < parts.length; i++) hash = absorbKey(hash, parts[i], depth + 1);
  return hash;
}

/** A sum, so that the order of the fields does not matter. */
function absorbFields(hash: number, record: Fields, depth: number): number {
  let sum = 0;
  for (const name of Object.keys(record)) {
    const value = record[name];
    if (!isClassField(name, value)) sum = (sum + avalanche(absorbKey(absorbString(hash, name), value, depth + 1))) | 0;
  }
  return absorb(hash, sum);
}
