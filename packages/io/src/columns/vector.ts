// A reader gives each column of a batch as a `Vector`. Values are made only for the rows that pass the filters, in the
// cheapest form that the program allows.
import { Form, type Values } from "@rddjs/codec/internal";
import { newDoubles, newIntegers } from "./arena";
import { DateView } from "./date-view";

/** Indexes of rows, ascending. */
export type Selection = Int32Array;

export interface Vector {
  /** The values of these rows. `forms` has bits of `Form`. */
  gather(rows: Selection, forms: number): Values;
  /** Set if each row that is not null is an index into `entries`, which is the same object for many batches. */
  readonly dictionary?: {
    readonly entries: Vector;
    readonly size: number;
    readonly indexes: Int32Array;
    /** 0 where a row is null. */
    readonly present: Uint8Array | undefined;
  };
}

let ascending = new Int32Array(0);

/** The result is shared, and must not be changed. */
export function allRows(count: number): Selection {
  if (ascending.length < count) ascending = Int32Array.from({ length: 2 * count }, (_, i) => i);
  return ascending.subarray(0, count);
}

/** `left` is ascending. */
export function rowsWithout(count: number, left: readonly number[]): Selection {
  if (left.length === 0) return allRows(count);
  const rows = allRows(count - left.length).slice();
  const all = allRows(count);
  for (let i = 0; i < left.length; i++) rows.set(all.subarray(left[i] + 1, left[i + 1]), left[i] - i);
  return rows;
}

/** `make` is called for each row, so that no two share an object. */
export function constantVector(make: () => unknown): Vector {
  return {
    gather({ length }) {
      const value = make();
      return typeof value === "object" && value !== null
        ? Array.from({ length }, make)
        : new Array<unknown>(length).fill(value);
    },
  };
}

// Each kind of array has a loop of its own, which then sees only that kind.
function pickIntegers(values: Int32Array, places: Int32Array, rows: Selection | undefined): Int32Array {
  const { length } = rows ?? places;
  const picked = newIntegers(length);
  if (rows === undefined) for (let i = 0; i < length; i++) picked[i] = values[places[i]];
  else for (let i = 0; i < length; i++) picked[i] = values[places[rows[i]]];
  return picked;
}

function pickDoubles(values: Float64Array, places: Int32Array, rows: Selection | undefined): Float64Array {
  const { length } = rows ?? places;
  const picked = newDoubles(length);
  if (rows === undefined) for (let i = 0; i < length; i++) picked[i] = values[places[i]];
  else for (let i = 0; i < length; i++) picked[i] = values[places[rows[i]]];
  return picked;
}

function pickObjects(values: ArrayLike<unknown>, places: Int32Array, rows: Selection | undefined): unknown[] {
  const { length } = rows ?? places;
  const picked = new Array<unknown>(length);
  if (rows === undefined) for (let i = 0; i < length; i++) picked[i] = values[places[i]];
  else for (let i = 0; i < length; i++) picked[i] = values[places[rows[i]]];
  return picked;
}

/** The values at these places, or at the places of some `rows`, in a new array. */
export function pick(values: ArrayLike<unknown>, places: Int32Array, rows?: Selection): Values {
  if (values instanceof Int32Array) return pickIntegers(values, places, rows);
  if (values instanceof Float64Array) return pickDoubles(values, places, rows);
  return pickObjects(values, places, rows);
}

export function arrayVector(values: ArrayLike<unknown>): Vector {
  return { gather: (rows) => pick(values, rows) };
}

/** Times, as numbers, views or `Date`s. */
export function datesOf(times: Values, forms: number): Values {
  if (forms & Form.DATE_AS_NUMBER) return times;
  const dates = new Array<unknown>(times.length);
  if (forms & Form.DATE_AS_VIEW) for (let i = 0; i < dates.length; i++) dates[i] = new DateView(times[i] as number);
  else for (let i = 0; i < dates.length; i++) dates[i] = new Date(times[i] as number);
  return dates;
}

/** An array that can take any value. V8 would box the numbers of every array from a site that had seen other values. */
export function loosened(values: Values): unknown[] {
  if (!ArrayBuffer.isView(values)) return values as unknown[];
  const loose = new Array<unknown>(values.length);
  for (let i = 0; i < loose.length; i++) loose[i] = values[i];
  return loose;
}
