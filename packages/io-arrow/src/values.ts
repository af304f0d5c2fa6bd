// The values of a decoded column as rows hold them. flechette's own getters share buffers between rows and trust every
// offset, and the format has no checksum, so these copy and check.
import { dateOfTicks, decimalText, recordBuilder } from "@rddjs/io";
import { Type, type Batch, type DataType, type Field } from "@uwdata/flechette";
import { isUtf8 } from "node:buffer";
import { check } from "./layout";
import { fieldOf, isUuid, UNITS } from "./types";

type Getter = (index: number) => unknown;
type Offsets = Int32Array | BigInt64Array;

/** The parts of flechette's batches, of which each type has some. */
interface Column extends Pick<Batch<unknown>, "length" | "nullCount" | "isValid" | "value"> {
  readonly validity: Uint8Array;
  readonly values: Uint8Array;
  readonly offsets: Offsets;
  readonly sizes: Offsets;
  readonly typeIds: Int8Array;
  readonly children: readonly Column[];
  readonly dictionary: { readonly data: readonly Column[] };
}

/** Tells flechette to leave 64-bit values as they are stored. */
export const EXACT = { useBigInt: true, useBigIntTimestamp: true, useDecimalInt: true };

const exact = (integer: unknown): unknown => (Number.isSafeInteger(Number(integer)) ? Number(integer) : integer);

function textOf(bytes: Uint8Array): string {
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString();
  check(!text.includes("\ufffd") || isUtf8(bytes), "a string is not valid UTF-8");
  return text;
}

function rangeIn(length: number, start: number | bigint, end: number | bigint): [number, number] {
  check(start >= 0 && start <= end && end <= length, "an offset lies outside its buffer");
  return [Number(start), Number(end)];
}

function itemsOf([start, end]: [number, number], item: Getter): unknown[] {
  const items: unknown[] = [];
  for (let i = start; i < end; i++) items.push(item(i));
  return items;
}

/** Of the columns in `wanted`, or of all. */
export function rowGetter(
  fields: readonly Field[],
  columns: readonly unknown[],
  wanted?: readonly string[],
): (index: number) => Record<string, unknown> {
  const uses = new Map<string, number>();
  // As in CSV, a second `a` is `a_2`.
  const kept = fields.flatMap((field, i) => {
    const count = uses.set(field.name, (uses.get(field.name) ?? 0) + 1).get(field.name);
    const name = count === 1 ? field.name : `${field.name}_${count}`;
    return wanted?.includes(name) === false ? [] : { name, field, column: columns[i] as Column };
  });
  const names = kept.map(({ name }) => name);
  check(new Set(names).size === names.length, "several fields have one name");
  const [build, getters] = [recordBuilder(names), kept.map(({ field, column }) => getterOf(field, column))];
  const values: unknown[] = names.map(() => null);
  return (index) => {
    for (let i = 0; i < getters.length; i++) values[i] = getters[i](index);
    return build(values);
  };
}

/** The index of the first of the ascending `ends` that is past `index`. */
function runOf(ends: ArrayLike<number | bigint>, index: number): number {
  let [low, high] = [0, ends.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ends[middle] > index) high = middle;
    else low = middle + 1;
  }
  return low;
}

function nestedGetter(field: Field, type: DataType, column: Column): Getter | undefined {
  const { children, offsets, sizes } = column;
  const child = (fields: readonly Field[], index: number): Getter => getterOf(fields[index], children[index]);
  const between = (i: number): [number, number] => rangeIn(children[0].length, offsets[i], offsets[i + 1]);
  switch (type.typeId) {
    case Type.Struct:
      return rowGetter(type.children, children);
    case Type.List:
    case Type.LargeList: {
      const item = child(type.children, 0);
      return (i) => itemsOf(between(i), item);
    }
    case Type.ListView:
    case Type.LargeListView: {
      const item = child(type.children, 0);
      return (i) => itemsOf(rangeIn(children[0].length, offsets[i], Number(offsets[i]) + Number(sizes[i])), item);
    }
    case Type.FixedSizeList: {
      const item = child(type.children, 0);
      return (i) => itemsOf(rangeIn(children[0].length, i * type.stride, (i + 1) * type.stride), item);
    }
    case Type.Map: {
      const parts = (type.children[0].type as DataType & { children: Field[] }).children;
      const [key, value] = parts.map((part, i) => getterOf(part, children[0].children[i]));
      const entries = (i: number): [string, unknown][] =>
        itemsOf(between(i), (at) => [key(at), value(at)]) as [string, unknown][];
      return fieldOf(parts[0]).type.kind === "string"
        ? (i) => Object.fromEntries(entries(i))
        : (i) => new Map(entries(i));
    }
    case Type.Union: {
      const branches = type.children.map((_, i) => child(type.children, i));
      return (i) => branches[type.typeMap[column.typeIds[i]]](offsets ? Number(offsets[i]) : i);
    }
    case Type.RunEndEncoded: {
      const value = child(type.children, 1);
      return (i) => value(runOf(children[0].values, i));
    }
    case Type.Dictionary: {
      const parts = column.dictionary.data.map((part) => getterOf({ ...field, type: type.dictionary }, part));
      let count = 0;
      const ends = column.dictionary.data.map(({ length }) => (count += length));
      return (i) => {
        const key = Number(column.values[i]);
        check(key >= 0 && key < count, "a key is not in its dictionary");
        const part = runOf(ends, key);
        return parts[part](key - (ends[part - 1] ?? 0));
      };
    }
    default:
      return undefined;
  }
}

function scalarGetter(field: Field, type: DataType, column: Column): Getter {
  const { values, offsets, length } = column;
  const stored = (i: number): unknown => column.value(i);
  const bytes = (i: number): Uint8Array => values.subarray(...rangeIn(values.length, offsets[i], offsets[i + 1]));
  const needed =
    type.typeId === Type.Bool ? length / 8 : "stride" in type ? length * type.stride : offsets ? 0 : length;
  check(type.typeId === Type.Null || values.length >= needed, "a column has too few values");
  switch (type.typeId) {
    case Type.Utf8:
    case Type.LargeUtf8:
      return (i) => textOf(bytes(i));
    case Type.Binary:
    case Type.LargeBinary:
      return (i) => new Uint8Array(bytes(i));
    case Type.BinaryView:
    case Type.FixedSizeBinary:
      if (!isUuid(field)) return (i) => new Uint8Array(stored(i) as Uint8Array);
      return (i) =>
        Buffer.from(stored(i) as Uint8Array)
          .toString("hex")
          .replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
    case Type.Int:
    case Type.Duration:
      return values.BYTES_PER_ELEMENT === 8 ? (i) => exact(values[i]) : stored;
    case Type.Decimal:
      check(Math.abs(type.scale) <= 1000, "a decimal's scale is impossible");
      return (i) => decimalText(stored(i) as bigint, type.scale);
    case Type.Date:
      return (i) => dateOfTicks(stored(i) as number, "ms", field.name);
    case Type.Time:
    case Type.Timestamp:
      return (i) => dateOfTicks(type.unit === 0 ? 1000 * Number(values[i]) : values[i], UNITS[type.unit], field.name);
    case Type.Interval:
      if (type.unit === 0) return (i) => ({ months: values[i], days: 0, nanoseconds: 0 });
      return (i) => {
        const view = new DataView(values.buffer, values.byteOffset + i * 8 * type.unit, 8 * type.unit);
        const [first, second] = [view.getInt32(0, true), view.getInt32(4, true)];
        if (type.unit === 1) return { months: 0, days: first, nanoseconds: exact(BigInt(second) * 1_000_000n) };
        return { months: first, days: second, nanoseconds: exact(view.getBigInt64(8, true)) };
      };
    default:
      return stored;
  }
}

function getterOf(field: Field, column: Column): Getter {
  const get = nestedGetter(field, field.type, column) ?? scalarGetter(field, field.type, column);
  const { length, nullCount, validity } = column;
  const hasNulls = nullCount > 0 && validity !== undefined;
  check(!hasNulls || validity.length >= length / 8, "a column's nulls are not all marked");
  return (index) => {
    check(index < length, "a column is too short");
    return hasNulls && !column.isValid(index) ? null : get(index);
  };
}
