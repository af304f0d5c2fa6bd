import type { Fields } from "./object-kind";
import { isInt32 } from "./values";

export type Elements = readonly unknown[];

/** The elements of the lists, unless one of them is no number. */
export function numbersOf(lists: readonly Elements[], count: number): Float64Array | undefined {
  // The loop below then meets few lists of objects, which would make V8 box the numbers of the others.
  if (typeof Reflect.get(lists.find(({ length }) => length > 0) as Elements, 0) !== "number") return undefined;
  const numbers = new Float64Array(count);
  for (let i = 0, at = 0; i < lists.length; i++) {
    const list = lists[i];
    for (let j = 0; j < list.length; j++) {
      const value = list[j];
      if (typeof value !== "number") return undefined;
      numbers[at++] = value;
    }
  }
  return numbers;
}

export function canonical(numbers: Float64Array): Int32Array | Float64Array {
  let integers = 0;
  while (integers < numbers.length && isInt32(numbers[integers])) integers++;
  if (integers === numbers.length) return new Int32Array(numbers);
  return numbers.includes(NaN) ? numbers.map((value) => (value === value ? value : NaN)) : numbers;
}

export function hasTypeOf(sample: unknown): (value: unknown) => boolean {
  return (value) => typeof value === typeof sample;
}

/** Asking for a constructor is several times as quick as for a prototype. */
export function allAreArrays(values: Elements, constructor: unknown): boolean {
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (!Array.isArray(value) || value.constructor !== constructor) return false;
  }
  return true;
}

export function allInherit(values: Elements, prototype: unknown): boolean {
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (typeof value !== "object" || value === null || Object.getPrototypeOf(value) !== prototype) return false;
  }
  return true;
}

/** Whether all are of the first's own class. `getPrototypeOf` would call into V8's runtime for each date. */
export function allAreLike(values: Elements, first: object): boolean {
  const { constructor } = first;
  if (typeof constructor !== "function" || constructor.prototype !== Object.getPrototypeOf(first)) return false;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (!(value instanceof constructor) || value.constructor !== constructor) return false;
  }
  return true;
}

export function splitFields(rows: readonly Fields[], names: readonly string[]): unknown[][] | undefined {
  const columns = names.map(() => new Array<unknown>(rows.length));
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    let field = 0;
    // for-in reads fields by position, so it stays quick however many shapes pass through here.
    for (const name in row) {
      if (name !== names[field]) return undefined;
      columns[field++][i] = row[name];
    }
    if (field !== names.length) return undefined;
  }
  return columns;
}
