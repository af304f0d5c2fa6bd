import { types } from "node:util";
import { RDDError } from "./errors";

/** Anything deeper goes to the writer that looks for cycles. */
const PLAIN_DEPTH = 32;

function notText(what: string): RDDError {
  return new RDDError("INVALID_ROW", `A row cannot be saved as text, because it ${what}. Map it to a string first.`);
}

/** Whether JSON.stringify, which is several times as fast as `writeJson`, loses nothing of the value. */
function isPlain(value: unknown, depth: number): boolean {
  if (typeof value !== "object" || value === null) return typeof value !== "bigint";
  if (depth === PLAIN_DEPTH) return false;
  if (Array.isArray(value)) {
    for (let i = 0; i < value.length; i++) if (!isPlain(value[i], depth + 1)) return false;
    return true;
  }
  if (Object.getPrototypeOf(value) !== Object.prototype || "toJSON" in value) return false;
  for (const key in value) if (!isPlain((value as Record<string, unknown>)[key], depth + 1)) return false;
  return true;
}

function writeJson(original: unknown, ancestors: Set<unknown>): string | undefined {
  const toJSON = typeof original === "object" && (original as { toJSON?: unknown } | null)?.toJSON;
  const value: unknown = typeof toJSON === "function" ? toJSON.call(original) : original;
  if (typeof value === "bigint") return String(value);
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  if (types.isBoxedPrimitive(value)) return writeJson(value.valueOf(), ancestors);
  if (types.isRegExp(value) || types.isNativeError(value)) return JSON.stringify(value.toString());
  if (types.isPromise(value)) throw notText("holds a promise, which needs mapAsync");
  if (ancestors.has(original)) throw notText("contains itself");

  ancestors.add(original);
  const parts: string[] = [];
  const isList = Array.isArray(value) || types.isMap(value) || types.isSet(value) || types.isTypedArray(value);
  if (isList) {
    for (const element of value as Iterable<unknown>) parts.push(writeJson(element, ancestors) ?? "null");
  } else {
    for (const [key, field] of Object.entries(value)) {
      const json = writeJson(field, ancestors);
      if (json !== undefined) parts.push(`${JSON.stringify(key)}:${json}`);
    }
  }
  ancestors.delete(original);
  return isList ? `[${parts.join(",")}]` : `{${parts.join(",")}}`;
}

/** JSON in which a bigint keeps every digit, a Set or typed array is an array, and a Map an array of entries. */
export function toJson(row: unknown): string {
  return (isPlain(row, 0) ? JSON.stringify(row) : writeJson(row, new Set())) ?? "null";
}

/** Whether `toString` is more than what every object or array inherits, in this realm or another. */
function hasOwnToString(row: object): boolean {
  const method: unknown = (row as { toString: unknown }).toString;
  if (typeof method !== "function" || method === Object.prototype.toString || method === Array.prototype.toString) {
    return false;
  }
  if (types.isTypedArray(row)) return Buffer.isBuffer(row);
  let owner = row;
  while (!Object.hasOwn(owner, "toString")) owner = Object.getPrototypeOf(owner) as object;
  return owner === row || (Object.getPrototypeOf(owner) !== null && !Array.isArray(owner));
}

/** A primitive, or an instance with its own `toString`, as that string; anything else as JSON. */
export function rowText(row: unknown): string {
  if (typeof row === "function") throw notText("is a function");
  if (typeof row !== "object" || row === null) return String(row);
  return hasOwnToString(row) ? String((row as { toString(): unknown }).toString()) : toJson(row);
}
