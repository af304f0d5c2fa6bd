// Reads values from scattered places in many columns. A tight loop for each kind lets their cache misses overlap.
import { Int32Column, isNumeric, StringColumn, StructColumn, type Column } from "./columns";
import type { Values } from "./values";

/** An address is the index of a column, and below it this many bits for the index of a row. */
export const ROW_BITS = 14;
const ROW_MASK = 2 ** ROW_BITS - 1;

/** The values at some addresses. */
export type Gather = (addresses: Uint32Array) => Values;

export function gathererOf(columns: readonly Column[]): Gather {
  if (columns.every((column) => column instanceof Int32Column)) {
    const arrays = columns.map(({ data }) => data);
    return (addresses) => gatherIntegers(arrays, addresses);
  }
  if (columns.every(isNumeric)) {
    const arrays = columns.map(({ data }) => data);
    return (addresses) => gatherDoubles(arrays, addresses);
  }
  if (columns.every((column) => column instanceof StringColumn))
    return (addresses) => gatherStrings(columns, addresses);
  const [first] = columns;
  if (first instanceof StructColumn && columns.every((column) => (column as StructColumn).maker === first.maker)) {
    const parts = first.parts.map((_, i) => gathererOf(columns.map((column) => (column as StructColumn).parts[i])));
    return (addresses) => first.maker.many(parts.map((gather) => gather(addresses)));
  }
  return (addresses) => gatherAnything(columns, addresses);
}

function gatherIntegers(arrays: readonly Int32Array[], addresses: Uint32Array): Int32Array {
  const values = new Int32Array(addresses.length);
  for (let i = 0; i < values.length; i++) values[i] = arrays[addresses[i] >>> ROW_BITS][addresses[i] & ROW_MASK];
  return values;
}

function gatherDoubles(arrays: readonly (Int32Array | Float64Array)[], addresses: Uint32Array): Float64Array {
  const values = new Float64Array(addresses.length);
  for (let i = 0; i < values.length; i++) values[i] = arrays[addresses[i] >>> ROW_BITS][addresses[i] & ROW_MASK];
  return values;
}

/** Two bounds for each string, and last a word that keeps the loads which fill the cache from being optimised away. */
const bounds = new Uint32Array(2 * 2 ** ROW_BITS + 1);

function gatherStrings(columns: readonly StringColumn[], addresses: Uint32Array): string[] {
  const { length } = addresses;
  for (let i = 0; i < length; i++) {
    const { ends } = columns[addresses[i] >>> ROW_BITS];
    const row = addresses[i] & ROW_MASK;
    bounds[2 * i] = row === 0 ? 0 : ends[row - 1];
    bounds[2 * i + 1] = ends[row];
  }
  let touched = 0;
  for (let i = 0; i < length; i++) {
    const { text } = columns[addresses[i] >>> ROW_BITS];
    const start = bounds[2 * i];
    const last = bounds[2 * i + 1] - 1;
    if (last >= start) touched |= text.charCodeAt(start) | text.charCodeAt((start + last) >> 1) | text.charCodeAt(last);
  }
  bounds[bounds.length - 1] = touched;
  const values = new Array<string>(length);
  for (let i = 0; i < length; i++) {
    values[i] = columns[addresses[i] >>> ROW_BITS].text.substring(bounds[2 * i], bounds[2 * i + 1]);
  }
  return values;
}

function gatherAnything(columns: readonly Column[], addresses: Uint32Array): unknown[] {
  const values = new Array<unknown>(addresses.length);
  for (let i = 0; i < values.length; i++) values[i] = columns[addresses[i] >>> ROW_BITS].at(addresses[i] & ROW_MASK);
  return values;
}
