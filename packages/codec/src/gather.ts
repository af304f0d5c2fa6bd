// Reads values from scattered places in many columns. A tight loop for each kind lets their cache misses overlap.
import { ROW_BITS, ROW_MASK, type Gather } from "./address";
import { Int32Column, isNumeric, StructColumn, type Column } from "./columns";
import { joinedIntegers, joinedStrings, startsIfJoined, type Allowance } from "./gather-joined";
import { stringGathererOf } from "./gather-strings";
import { StringColumn } from "./string-column";
import { VariantColumn } from "./variants";

export function gathererOf(columns: readonly Column[], allowance: Allowance): Gather {
  if (columns.every((column) => column instanceof Int32Column)) {
    const arrays = columns.map(({ data }) => data);
    const starts = startsIfJoined(columns, 4, allowance);
    return starts ? joinedIntegers(arrays, starts) : (addresses) => gatherIntegers(arrays, addresses);
  }
  if (columns.every(isNumeric)) {
    const arrays = columns.map(({ data }) => data);
    return (addresses) => gatherDoubles(arrays, addresses);
  }
  if (columns.every((column) => column instanceof StringColumn))
    return joinedStrings(columns, allowance) ?? stringGathererOf(columns);
  const [first] = columns;
  if (first instanceof StructColumn && columns.every((column) => (column as StructColumn).maker === first.maker)) {
    const parts = first.parts.map((_, i) =>
      gathererOf(
        columns.map((column) => (column as StructColumn).parts[i]),
        allowance,
      ),
    );
    return (addresses) => first.maker.many(parts.map((gather) => gather(addresses)));
  }
  const isOfOneKind = columns.every(
    (column) => columnKindOf(column) === columnKindOf(first) && !(column instanceof VariantColumn),
  );
  return (
    (isOfOneKind ? undefined : gathererByKind(columns, allowance)) ??
    ((addresses): unknown[] => gatherAnything(columns, addresses))
  );
}

const MAX_KINDS = 32;

function columnKindOf(column: Column): unknown {
  return column instanceof StructColumn ? column.maker : isNumeric(column) ? "number" : column.constructor;
}

/** Sorts the addresses by the kind of column that holds each value, and gathers each kind in its own way. */
function gathererByKind(columns: readonly Column[], allowance: Allowance): Gather | undefined {
  const kinds = new Map<unknown, { index: number; parts: Column[] }>();
  // For each part of each column: its kind, and the address of its first row among the parts of that kind.
  const routes = columns.map((column) =>
    Uint32Array.from(
      (column instanceof VariantColumn ? column.parts : [column]).flatMap((part) => {
        const kind = kinds.get(columnKindOf(part)) ?? { index: kinds.size, parts: [] };
        kinds.set(columnKindOf(part), kind);
        return [kind.index, (kind.parts.push(part) - 1) << ROW_BITS];
      }),
    ),
  );
  const all = [...kinds.values()];
  if (all.length > MAX_KINDS || all.some(({ parts }) => parts.length > 2 ** (32 - ROW_BITS))) return undefined;
  const gatherers = all.map(({ parts }) => gathererOf(parts, allowance));
  // For each row: its place in its part, and below that the index of the part.
  const codes = columns.map((column) => {
    const rows = new Int32Array(column.length);
    if (!(column instanceof VariantColumn)) for (let i = 0; i < rows.length; i++) rows[i] = i << 8;
    else for (let i = 0; i < rows.length; i++) rows[i] = (column.places[i] << 8) | column.variants[i];
    return new Int32Column(rows);
  });
  const gatherCodes = gathererOf(codes, allowance);
  return (addresses) => {
    const { length } = addresses;
    const [kindAt, counts, sorted] = [
      gatherCodes(addresses) as Int32Array,
      new Int32Array(all.length),
      new Uint32Array(all.length * length),
    ];
    for (let i = 0; i < length; i++) {
      const route = routes[addresses[i] >>> ROW_BITS];
      const code = kindAt[i];
      const kind = (kindAt[i] = route[2 * (code & 0xff)]);
      sorted[kind * length + counts[kind]++] = route[2 * (code & 0xff) + 1] + (code >> 8);
    }
    const gathered = gatherers.map((gather, kind) =>
      gather(sorted.subarray(kind * length, kind * length + counts[kind])),
    );
    const values = new Array<unknown>(length);
    for (let i = length - 1; i >= 0; i--) values[i] = gathered[kindAt[i]][--counts[kindAt[i]]];
    return values;
  };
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

function gatherAnything(columns: readonly Column[], addresses: Uint32Array): unknown[] {
  const values = new Array<unknown>(addresses.length);
  for (let i = 0; i < values.length; i++) values[i] = columns[addresses[i] >>> ROW_BITS].at(addresses[i] & ROW_MASK);
  return values;
}
