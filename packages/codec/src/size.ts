import { kindOf, type Fields } from "./object-kind";

const POINTER = 8;
const SAMPLES = 16;
const MAX_DEPTH = 12;

/**
 * Estimates the memory that a value holds, in bytes, on and off the heap. It samples large collections, so it is
 * quick whatever their size, and it depends on the value alone, so decisions made on it repeat.
 *
 * @example
 * ```ts
 * estimateSize(["word", 1]); // about 100
 * ```
 */
export function estimateSize(value: unknown): number {
  return sizeAt(value, SAMPLES, 0);
}

function sizeAt(value: unknown, samples: number, depth: number): number {
  // Two bytes a character: whether V8 holds a string in one cannot be seen from here.
  if (typeof value === "string") return 24 + 2 * value.length;
  if (typeof value === "number") return (value | 0) === value ? 0 : 16;
  if (typeof value === "bigint") return 32;
  if (typeof value !== "object" || value === null) return 0;
  if (depth > MAX_DEPTH) return 64;
  if (Array.isArray(value)) return 48 + elementsSize(value, samples, depth + 1);
  switch (kindOf(value).builtin) {
    case "view":
    case "arrayBuffer":
      return 200 + (value as ArrayBuffer).byteLength;
    case "map":
    case "set":
      return collectionSize(value as Set<unknown>, samples, depth + 1);
    case "date":
      return 112;
    default:
      return 24 + elementsSize(Object.values(value as Fields), Math.max(samples, 64 >> depth), depth + 1);
  }
}

function elementsSize(elements: readonly unknown[], samples: number, depth: number): number {
  const length = elements.length;
  const taken = Math.min(length, samples);
  let sum = 0;
  // Fewer samples further down bound the work, on cyclic values too.
  const below = Math.max(2, taken > 2 ? samples >> 1 : samples - 2);
  for (let i = 0; i < taken; i++) {
    // An indexed load here would see every kind of array, and V8 would then box the doubles in users' arrays.
    sum += sizeAt(Reflect.get(elements, Math.floor(((i + 0.5) * length) / taken)), below, depth + (taken >> 3));
  }
  return taken === 0 ? 0 : length * POINTER + Math.ceil((sum * length) / taken);
}

function collectionSize(collection: Set<unknown>, samples: number, depth: number): number {
  const first: unknown[] = [];
  for (const entry of collection) if (first.push(entry) === samples) break;
  const perEntry = first.length === 0 ? 0 : 24 + elementsSize(first, samples, depth) / first.length;
  return 200 + Math.ceil(perEntry * collection.size);
}
