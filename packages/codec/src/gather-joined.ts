// Gathers from one copy of many small columns. Each value then costs one cache miss, and none for finding its column.
import { ROW_BITS, ROW_MASK, type Gather } from "./address";
import type { Column } from "./columns";
import type { StringColumn } from "./string-column";

/** The memory that copies may still take. */
export interface Allowance {
  bytes: number;
}

/** Fewer columns stay in the cache. */
const MIN_COLUMNS = 16;
/** Longer strings cost more to copy than a miss does. */
const MAX_MEAN_LENGTH = 32;

/** The index in the copy of each column's first row, and last the number of rows. Undefined if a copy is not worth making. */
export function startsIfJoined(
  columns: readonly Column[],
  bytesPerRow: number,
  allowance: Allowance,
): Int32Array | undefined {
  if (columns.length < MIN_COLUMNS) return undefined;
  const starts = new Int32Array(columns.length + 1);
  columns.forEach(({ length }, i) => (starts[i + 1] = starts[i] + length));
  const bytes = bytesPerRow * starts[columns.length];
  if (bytes > allowance.bytes) return undefined;
  allowance.bytes -= bytes;
  return starts;
}

export function joinedIntegers(
  arrays: readonly Int32Array[],
  starts: Int32Array,
): (addresses: Uint32Array) => Int32Array {
  const all = new Int32Array(starts[arrays.length]);
  arrays.forEach((array, i) => all.set(array, starts[i]));
  return (addresses) => pickIntegers(all, starts, addresses);
}

function pickIntegers(all: Int32Array, starts: Int32Array, addresses: Uint32Array): Int32Array {
  const values = new Int32Array(addresses.length);
  for (let i = 0; i < values.length; i++)
    values[i] = all[starts[addresses[i] >>> ROW_BITS] + (addresses[i] & ROW_MASK)];
  return values;
}

export function joinedStrings(columns: readonly StringColumn[], allowance: Allowance): Gather | undefined {
  let [rows, units] = [0, 0];
  for (const { length, ends } of columns) [rows, units] = [rows + length, units + (ends.at(-1) ?? 0)];
  const starts = units <= MAX_MEAN_LENGTH * rows && startsIfJoined(columns, 4 + (2 * units) / rows, allowance);
  if (!starts) return undefined;
  const bounds = new Int32Array(rows + 1);
  columns.forEach(({ ends }, column) => {
    const at = starts[column];
    const before = bounds[at];
    for (let i = 0; i < ends.length; i++) bounds[at + i + 1] = before + ends[i];
  });
  const text = columns.map((column) => column.text).join("");
  return (addresses) => pickStrings(text, bounds, starts, addresses);
}

/** Two bounds for each string, and last a word that keeps the loads which fill the cache from being optimised away. */
const picked = new Int32Array(2 * 2 ** ROW_BITS + 1);

function pickStrings(text: string, bounds: Int32Array, starts: Int32Array, addresses: Uint32Array): string[] {
  const { length } = addresses;
  for (let i = 0; i < length; i++) {
    const row = starts[addresses[i] >>> ROW_BITS] + (addresses[i] & ROW_MASK);
    picked[2 * i] = bounds[row];
    picked[2 * i + 1] = bounds[row + 1];
  }
  let touched = 0;
  const last = text.length - 1;
  if (last >= 0) for (let i = 0; i < length; i++) touched |= text.charCodeAt(Math.min(picked[2 * i], last));
  picked[picked.length - 1] = touched;
  const values = new Array<string>(length);
  for (let i = 0; i < length; i++) values[i] = text.substring(picked[2 * i], picked[2 * i + 1]);
  return values;
}
