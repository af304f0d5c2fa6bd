// Numbers travel through the engine in typed arrays. In plain arrays they would be boxed by the first shared loop
// that had also seen objects, since V8 converts every array at a site to the most general kind seen there.
import { ArrayColumn, Float64Column, Int32Column, isNumeric, type Column } from "./columns";

/** The values of a column, decoded. */
export type Values = readonly unknown[] | Int32Array | Float64Array;

export function columnOf(values: Values): Column {
  if (values instanceof Int32Array) return new Int32Column(values);
  return values instanceof Float64Array ? new Float64Column(values) : new ArrayColumn(values as unknown[]);
}

export function valuesOf(column: Column): Values {
  return isNumeric(column) ? column.data : column.slice(0, column.length);
}

export function sliceValues(values: Values, from: number, to: number): Values {
  if (to - from === values.length) return values;
  return ArrayBuffer.isView(values) ? values.subarray(from, to) : values.slice(from, to);
}

/** The values at `order[from]` up to `order[to]`. */
export function gatherValues(values: Values, order: Uint32Array, from: number, to: number): Values {
  if (ArrayBuffer.isView(values)) {
    const numbers = values instanceof Int32Array ? new Int32Array(to - from) : new Float64Array(to - from);
    for (let i = from; i < to; i++) numbers[i - from] = values[order[i]];
    return numbers;
  }
  const gathered = new Array<unknown>(to - from);
  for (let i = from; i < to; i++) gathered[i - from] = values[order[i]];
  return gathered;
}

/** Not -0, which a typed array of integers would lose. */
export function isInt32(value: unknown): value is number {
  return typeof value === "number" && (value | 0) === value && (value !== 0 || 1 / value > 0);
}

/** A typed array if all are numbers, else the array itself. It is self-contained, so that callers can compile a copy. */
export function typedIfNumbers(values: readonly unknown[]): Values {
  const { length } = values;
  if (typeof values[0] !== "number") return values;
  let fitsInt32 = true;
  for (let i = 0; i < length; i++) {
    const value = values[i];
    if (typeof value !== "number") return values;
    if ((value | 0) !== value || (value === 0 && 1 / value < 0)) fitsInt32 = false;
  }
  const numbers = fitsInt32 ? new Int32Array(length) : new Float64Array(length);
  numbers.set(values as number[]);
  return numbers;
}

const MAX_ARGUMENTS = 8192;

/** Joins arrays with the built-in `concat`, which copies doubles without boxing them. */
export function concatenate<T>(arrays: readonly (readonly T[])[]): T[] {
  if (arrays.length <= MAX_ARGUMENTS) return ([] as T[]).concat(...arrays);
  const parts: T[][] = [];
  for (let i = 0; i < arrays.length; i += MAX_ARGUMENTS) parts.push(concatenate(arrays.slice(i, i + MAX_ARGUMENTS)));
  return concatenate(parts);
}
