// Tells whether a row is the one that an earlier pass had in its place. Unlike a key's hash, it takes any value.
import { mixedHash } from "@rddjs/codec/internal";
import { types } from "node:util";
import { crc32 } from "node:zlib";

/** A row may be cyclic, or refer to a client with all its sockets. */
const MAX_OBJECTS = 2000;
const MAX_DEPTH = 16;

let objectsLeft = 0;

function partsOf(value: object): unknown[] {
  if (Array.isArray(value)) return value;
  if (types.isDate(value)) return [value.getTime()];
  if (types.isMap(value) || types.isSet(value)) return [...value];
  if (types.isAnyArrayBuffer(value)) return [new Uint8Array(value)];
  const fields = Object.values(value) as unknown[];
  // A URL and its like hide their state, and show it as text.
  return fields.length === 0 && "toString" in value ? [(value as { toString(): unknown }).toString()] : fields;
}

function absorb(hash: number, value: unknown, depth: number): number {
  if (typeof value === "function" || typeof value === "symbol") return hash;
  if (typeof value !== "object" || value === null) return mixedHash(value, hash);
  if (ArrayBuffer.isView(value)) return crc32(value as Uint8Array, hash >>> 0) | 0;
  if (depth > MAX_DEPTH || objectsLeft-- < 0) return hash;
  if (value.constructor === Object) {
    for (const name in value) hash = absorb(hash, (value as Record<string, unknown>)[name], depth + 1);
    return mixedHash(null, hash);
  }
  const parts = partsOf(value);
  for (let i = 0; i < parts.length; i++) hash = absorb(hash, parts[i], depth + 1);
  return mixedHash(parts.length, hash);
}

export function rowDigest(row: unknown): number {
  objectsLeft = MAX_OBJECTS;
  try {
    return absorb(0, row, 0);
  } catch {
    // A getter or a proxy threw. No other row is taken for this one.
    return (Math.random() * 2 ** 32) | 0;
  }
}
