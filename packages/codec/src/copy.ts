import { decodeBatch, encodeBatch } from "./batch";
import { isRecordClass } from "./classes";
import { defineField, isPlainArray, type Fields } from "./object-kind";
import { MIN_SLICE_LENGTH } from "./size";
import { isUnencodable } from "./unencodable";

const MAX_PLAIN_DEPTH = 8;

/** The same text, holding no larger string alive. */
function detachString(text: string): string {
  return text.length < MIN_SLICE_LENGTH ? text : (" " + text).slice(1);
}

/** A deep copy that can be mutated and kept. Whatever could not be a row is shared instead. */
export function copyValue<T>(value: T): T {
  if (typeof value === "string") return detachString(value) as T;
  if (typeof value !== "object" || value === null) return value;
  const copy = copyPlain(value, 0);
  return (copy === TOO_DEEP ? copyByEncoding(value) : copy) as T;
}

const TOO_DEEP = Symbol("too deep, perhaps cyclic");

function copyPlain(value: unknown, depth: number): unknown {
  if (typeof value === "string") return detachString(value);
  if (typeof value !== "object" || value === null) return value;
  if (depth > MAX_PLAIN_DEPTH) return TOO_DEEP;
  if (isPlainArray(value)) {
    const copy = value.slice();
    // Arrays of numbers are left as `slice` made them, unboxed.
    if (copy.every(isNumber)) return copy;
    for (let i = 0; i < copy.length; i++) if ((copy[i] = copyPlain(copy[i], depth + 1)) === TOO_DEEP) return TOO_DEEP;
    return copy;
  }
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (prototype === Date.prototype) return new Date((value as Date).getTime());
  const isPlain = prototype === Object.prototype;
  if (!isPlain && !(isRecordClass(prototype, value) && hasOnlyEnumerableFields(value))) return copyByEncoding(value);
  const copy: Fields = { ...value };
  for (const name in copy) {
    const field = copy[name];
    if (typeof field !== "object" && typeof field !== "string") continue;
    const fieldCopy = copyPlain(field, depth + 1);
    if (fieldCopy === TOO_DEEP) return TOO_DEEP;
    if (name === "__proto__") defineField(copy, name, fieldCopy);
    else copy[name] = fieldCopy;
  }
  return isPlain ? copy : Object.setPrototypeOf(copy, prototype);
}

function hasOnlyEnumerableFields(value: object): boolean {
  return Object.getOwnPropertyNames(value).length === Object.keys(value).length;
}

function isNumber(value: unknown): boolean {
  return typeof value === "number";
}

function copyByEncoding(value: object): unknown {
  try {
    return decodeBatch(encodeBatch([value]))[0];
  } catch (error) {
    if (isUnencodable(error)) return value;
    throw error;
  }
}
