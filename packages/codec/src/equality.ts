import { isRecordClass } from "./classes";
import { checkKeyDepth, compareKeys } from "./key-content";
import { isClassField, isPlainArray, type Fields } from "./object-kind";

/**
 * Whether two keys have the same content, at any depth and whatever the order of properties.
 * NaN equals NaN and 0 equals -0; 1, 1n and "1" differ.
 *
 * @example
 * ```ts
 * keysEqual({ a: 1, b: [NaN] }, { b: [NaN], a: 1 }); // => true
 * ```
 */
export function keysEqual(a: unknown, b: unknown): boolean {
  return equalAt(a, b, 0);
}

function equalAt(a: unknown, b: unknown, depth: number): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return a !== a && b !== b;
  checkKeyDepth(a, depth);
  // Arrays, records and dates are the common composite keys, so they skip the general comparison.
  if (isPlainArray(a) && isPlainArray(b)) return arraysEqual(a, b, depth + 1);
  const prototype = Object.getPrototypeOf(a) as object | null;
  if (prototype === Object.getPrototypeOf(b)) {
    if (prototype === Object.prototype || isRecordClass(prototype, a))
      return recordsEqual(a as Fields, b as Fields, depth + 1);
    if (prototype === Date.prototype) return Object.is((a as Date).getTime(), (b as Date).getTime());
  }
  return compareKeys(a, b, depth) === 0;
}

function arraysEqual(a: unknown[], b: unknown[], depth: number): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (!equalAt(a[i], b[i], depth)) return false;
  return true;
}

function recordsEqual(a: Fields, b: Fields, depth: number): boolean {
  const names = Object.keys(a);
  const others = Object.keys(b);
  if (names.length !== others.length) return false;
  for (let i = 0; i < names.length; i++) {
    const name = names[i];
    if (name !== others[i] && !Object.prototype.propertyIsEnumerable.call(b, name)) return false;
    if (!equalAt(a[name], b[name], depth) && !(isClassField(name, a[name]) && isClassField(name, b[name])))
      return false;
  }
  return true;
}
