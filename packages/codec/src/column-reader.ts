import { ByteReader, corrupt } from "./bytes";
import { rowClassById } from "./classes";
import {
  ComputedColumn,
  Float64Column,
  GeneralColumn,
  Int32Column,
  ListColumn,
  StructColumn,
  type Column,
} from "./columns";
import { ColumnTag, MAX_COLUMN_DEPTH, MAX_COLUMN_PARTS } from "./format";
import { recordMaker, tupleMaker } from "./row-maker";
import { StringColumn } from "./string-column";
import { ValueReader } from "./value-reader";
import { MAX_VARIANTS, VariantColumn } from "./variants";

/** Reads a column of `length` values. It copies what it needs, so the input's buffer can be reused. */
export function readColumn(input: ByteReader, length: number, depth = 0): Column {
  if (depth > MAX_COLUMN_DEPTH) throw corrupt("columns are nested too deep");
  const tag = input.byte();
  switch (tag) {
    case ColumnTag.Int32:
      return new Int32Column(new Int32Array(input.bytes(4 * length)));
    case ColumnTag.Float64:
      return new Float64Column(new Float64Array(input.bytes(8 * length)));
    case ColumnTag.String:
      return readStrings(input, length);
    case ColumnTag.Null:
      input.skip(Math.ceil(length / 8));
      return new ComputedColumn(length, () => null);
    case ColumnTag.Boolean: {
      const flags = new Uint8Array(input.bytes(length));
      return new ComputedColumn(length, (index) => flags[index] === 1);
    }
    case ColumnTag.Date: {
      const times = new Float64Array(input.bytes(8 * length));
      return new ComputedColumn(length, (index) => new Date(times[index]));
    }
    case ColumnTag.List: {
      const ends = readEnds(input, length);
      return new ListColumn(ends, readColumn(input, ends.at(-1) ?? 0, depth + 1));
    }
    case ColumnTag.Tuple: {
      const parts = readParts(input, input.varint(), length, depth);
      return new StructColumn(parts, tupleMaker(parts.map((part) => part.constructor.name)));
    }
    case ColumnTag.Record:
      return readRecords(input, length, depth);
    case ColumnTag.Variants:
      return readVariants(input, length, depth);
    case ColumnTag.General: {
      const withReferences = input.byte() === 1;
      const ends = readEnds(input, length);
      const values = new ByteReader(new Uint8Array(input.bytes(ends.at(-1) ?? 0)));
      return new GeneralColumn(ends, new ValueReader(values, readNames(input), withReferences));
    }
    default:
      throw corrupt(`unknown column tag ${tag}`);
  }
}

/** Below this many bytes each, strings are as cheap to move decoded. */
const LONG_STRING = 32;
let keepsBytes = false;

/**
 * Has long strings stay off the heap until they are read, which takes a tenth off a sort of text. Such memory is freed
 * late, by up to 100 MB, so this is for processes that can spare that.
 */
export function keepLongStringsAsBytes(): void {
  keepsBytes = true;
}

function readStrings(input: ByteReader, length: number): Column {
  const ends = readEnds(input, length);
  const header = input.varint();
  if (header >>> 1 !== (ends.at(-1) ?? 0)) throw corrupt("strings do not match their lengths");
  const isWide = (header & 1) === 1;
  const bytes = isWide ? header - 1 : header / 2;
  if (keepsBytes && bytes >= Math.max(LONG_STRING * length, 4096))
    return new StringColumn(ends, Buffer.from(input.bytes(bytes)), isWide);
  const start = input.skip(bytes);
  return new StringColumn(ends, input.buffer.toString(isWide ? "utf16le" : "latin1", start, input.offset), isWide);
}

function readVariants(input: ByteReader, length: number, depth: number): Column {
  const count = input.byte();
  if (count > MAX_VARIANTS) throw corrupt(`a column has ${count} kinds`);
  const variants = new Uint8Array(input.bytes(length));
  const [places, lengths] = [new Uint32Array(length), new Uint32Array(count)];
  for (let i = 0; i < length; i++) {
    if (variants[i] >= count) throw corrupt("a value is of no kind");
    places[i] = lengths[variants[i]]++;
  }
  return new VariantColumn(
    variants,
    places,
    Array.from(lengths, (size) => readColumn(input, size, depth + 1)),
  );
}

function readRecords(input: ByteReader, length: number, depth: number): Column {
  const classId = input.text();
  const names = readNames(input);
  if (names.includes("__proto__")) throw corrupt("a record column has a field named __proto__");
  const prototype = classId === "" ? undefined : rowClassById(classId).prototype;
  return new StructColumn(readParts(input, names.length, length, depth), recordMaker(names, prototype));
}

function readParts(input: ByteReader, count: number, length: number, depth: number): Column[] {
  if (count === 0 || count > MAX_COLUMN_PARTS) throw corrupt(`a column has ${count} parts`);
  const parts: Column[] = [];
  while (parts.length < count) parts.push(readColumn(input, length, depth + 1));
  return parts;
}

function readEnds(input: ByteReader, length: number): Uint32Array {
  const ends = new Uint32Array(input.bytes(4 * length));
  // Values that overlapped could take far more memory than their bytes.
  for (let i = 1; i < length; i++) if (ends[i] < ends[i - 1]) throw corrupt("offsets go backwards");
  return ends;
}

function readNames(input: ByteReader): string[] {
  const names: string[] = [];
  for (let left = input.varint(); left > 0; left--) names.push(input.text());
  return names;
}

/** Reads a column of one value. A general one is read in place, which takes a third of the time. */
export function readOnlyValue(input: ByteReader): unknown {
  if (input.buffer[input.offset] !== ColumnTag.General) return readColumn(input, 1).at(0);
  const withReferences = input.buffer[input.skip(2) + 1] === 1;
  const start = input.skip(input.buffer.readUInt32LE(input.skip(4)));
  const end = input.offset;
  const names = readNames(input);
  const after = input.offset;
  const value = new ValueReader(input, names, withReferences).row(start, end);
  input.offset = after;
  return value;
}
