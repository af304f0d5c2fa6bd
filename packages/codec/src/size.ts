// The memory that a value holds. Every part of it is visited, since a sample misses large parts that are few, or that
// come at a regular step.
import { kindOf, type Fields } from "./object-kind";

const POINTER = 8;
/** Each entry of a Map or Set, with its share of the buckets and spare capacity. */
const ENTRY = 32;
const MAX_DEPTH = 1000;
/** Objects are remembered only this deep, and after so many of them, so that ordinary rows need no Set to end a cycle. */
const TRACKED_DEPTH = 4;
const UNTRACKED_OBJECTS = 64;
const MAX_TRACKED = 2 ** 20;
/** What an object is taken to hold when it is past one of those limits. */
const UNVISITED = 256;
const VECTOR_PROBES = 16;

/** V8 makes a substring of this length or more a slice, which keeps its whole parent alive. */
export const MIN_SLICE_LENGTH = 13;
/** V8 hashes a longer string by its length alone, so tables of such strings take quadratic time. */
export const MAX_HASHED_LENGTH = 16_383;

let deepObjects = 0;
let seen: Set<object> | undefined;
let visitString: ((text: string) => void) | undefined;

/**
 * Estimates the memory that a value holds, in bytes, on and off the heap. It depends on the value alone, so decisions
 * made on it repeat.
 *
 * @example
 * ```ts
 * estimateSize(["word", 1]); // about 100
 * ```
 */
export function estimateSize(value: unknown): number {
  return sizeUpTo(value, Infinity);
}

/** The same, but it stops once past `limit`, and so takes bounded time. */
export function sizeUpTo(value: unknown, limit: number): number {
  if (typeof value !== "object" || value === null) return sizeOf(value, limit, 0);
  deepObjects = 0;
  try {
    return objectSize(value, limit, 0);
  } finally {
    seen = undefined;
  }
}

export function forEachString(value: unknown, visit: (text: string) => void): void {
  visitString = visit;
  try {
    estimateSize(value);
  } finally {
    visitString = undefined;
  }
}

function sizeOf(value: unknown, room: number, depth: number): number {
  if (typeof value === "number") return (value | 0) === value ? 0 : 16;
  if (typeof value === "string") {
    visitString?.(value);
    // Two bytes a character: whether V8 holds a string in one cannot be seen from here.
    return 24 + 2 * value.length;
  }
  if (typeof value === "object") return value === null ? 0 : objectSize(value, room, depth + 1);
  return typeof value === "bigint" ? 32 : 0;
}

function objectSize(value: object, room: number, depth: number): number {
  if (depth >= TRACKED_DEPTH && ++deepObjects > UNTRACKED_OBJECTS) {
    seen ??= new Set();
    if (seen.has(value)) return 0;
    if (depth > MAX_DEPTH || seen.size === MAX_TRACKED) return UNVISITED;
    seen.add(value);
  } else if (seen?.has(value)) return 0;
  if (Array.isArray(value)) return 48 + elementsSize(value, room, depth);
  const { builtin, isInstance } = kindOf(value);
  switch (builtin) {
    case "view":
    case "arrayBuffer":
      return 200 + (value as ArrayBuffer).byteLength;
    case "map":
    case "set":
      return 200 + collectionSize(value as Set<unknown>, room, depth);
    case "date":
      return 112;
    default:
      // for-in is quicker, but would also list the methods that a class put on its prototype by assignment.
      return (
        24 + (isInstance ? elementsSize(Object.values(value), room, depth) : fieldsSize(value as Fields, room, depth))
      );
  }
}

function fieldsSize(record: Fields, room: number, depth: number): number {
  let size = 0;
  for (const name in record) if ((size += POINTER + sizeOf(record[name], room - size, depth)) > room) break;
  return size;
}

// Arrays are read with `at`. An indexed load would see every kind of array, and V8 would then box users' doubles.
function elementsSize(elements: readonly unknown[], room: number, depth: number): number {
  const { length } = elements;
  let size = POINTER * length;
  if (length > 2 * VECTOR_PROBES && room < Infinity && seemsNumeric(elements)) {
    return size + length * sizeOf(elements.at(length >> 1), room, depth);
  }
  for (let i = 0; i < length && size <= room; i++) size += sizeOf(elements.at(i), room - size, depth);
  return size;
}

/** Lets rows of long vectors be sized in constant time. */
function seemsNumeric(elements: readonly unknown[]): boolean {
  for (let i = 0; i <= VECTOR_PROBES; i++) {
    if (typeof elements.at(Math.floor((i * (elements.length - 1)) / VECTOR_PROBES)) !== "number") return false;
  }
  return true;
}

function collectionSize(collection: Set<unknown> | Map<unknown, unknown>, room: number, depth: number): number {
  let size = ENTRY * collection.size;
  for (const parts of "get" in collection ? [collection.keys(), collection.values()] : [collection.values()]) {
    for (const part of parts) if (size > room || (size += sizeOf(part, room - size, depth)) > room) break;
  }
  return size;
}
