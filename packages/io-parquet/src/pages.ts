// One page of one column: its repetition and definition levels, and its values.
import { pick } from "@rddjs/io/internal";
import type { CompressionCodec, Encoding, PageHeader, SchemaElement } from "hyparquet";
import { decompressPage } from "./codecs";
import { check, Unsupported } from "./failures";
import { cursorOver, reading, type Cursor } from "./libraries";
import { plainInt96, prefixedByteArrays, quickRuns, runs } from "./encodings";
import { plainStrings, type Conversion, type Values } from "./values";

export interface Column {
  readonly element: SchemaElement;
  readonly conversion: Conversion;
  readonly maxDefinition: number;
  readonly maxRepetition: number;
}

/** An entry is a value, or the mark of a null or of an empty list. */
export interface Page {
  readonly entries: number;
  /** How many entries begin a row. */
  readonly rows: number;
  /** Absent when every entry is a value. */
  readonly definitions: Uint8Array | undefined;
  /** Absent when every entry begins a row. */
  readonly repetitions: Uint8Array | undefined;
  /** One for each entry that is a value, or with `indexes`, the dictionary. */
  readonly values: Values;
  readonly indexes?: Int32Array;
  /** About how much memory it takes. */
  readonly bytes: number;
}

/** Some of a page's values, and how many bytes were read for them. */
export interface Slice {
  readonly values: Values;
  readonly bytes: number;
}

export const LENGTH_BYTES = 4;
const WIDTHS: Record<string, number | undefined> = { INT32: 4, FLOAT: 4, INT64: 8, DOUBLE: 8, INT96: 12 };

/** Of a value in the plain encoding. A byte array has none, as it follows its length. */
export function plainWidth({ type, type_length }: SchemaElement): number | undefined {
  return type === "FIXED_LEN_BYTE_ARRAY" ? type_length : WIDTHS[type!];
}

export function isDictionaryEncoding(encoding: Encoding): boolean {
  return encoding === "PLAIN_DICTIONARY" || encoding === "RLE_DICTIONARY";
}

/** About how much memory a decoded value takes, beside its stored bytes. */
export function valueBytes({ element, conversion }: Column): number {
  return conversion.isText ? 40 : element.type!.endsWith("BYTE_ARRAY") ? 100 : 8;
}

/** About how much memory a page or a dictionary takes once it is decoded. */
export function decodedBytes(column: Column, header: PageHeader): number {
  const { num_values: count, encoding } = (header.data_page_header_v2 ??
    header.data_page_header ??
    header.dictionary_page_header)!;
  const isIndexes = header.type !== "DICTIONARY_PAGE" && isDictionaryEncoding(encoding);
  if (isIndexes) return 8 * count;
  const size = header.uncompressed_page_size;
  return column.element.type!.endsWith("BYTE_ARRAY") ? size + count * valueBytes(column) : Math.max(size, 8 * count);
}

function levels(at: Cursor, max: number, entries: number, bytes?: number): Uint8Array | undefined {
  if (max > 0) return runs(at, 32 - Math.clz32(max), new Uint8Array(entries), bytes);
  at.offset += bytes ?? 0;
  return undefined;
}

export function countOf(level: number, all: Uint8Array): number {
  let count = 0;
  for (let i = 0; i < all.length; i++) if (all[i] === level) count++;
  return count;
}

/** `count` is how many of the entries are values. */
export function readLevels(
  column: Column,
  header: PageHeader,
  at: Cursor,
): Pick<Page, "definitions" | "repetitions"> & { count: number } {
  const { data_page_header: v1, data_page_header_v2: v2 } = header;
  const entries = (v2 ?? v1)!.num_values;
  if (column.maxDefinition > 0 && v1?.definition_level_encoding === "BIT_PACKED") {
    throw new Unsupported("has levels in the encoding BIT_PACKED, which is not supported");
  }
  const repetitions = levels(at, column.maxRepetition, entries, v2?.repetition_levels_byte_length);
  const definitions = levels(at, column.maxDefinition, entries, v2?.definition_levels_byte_length);
  // Most columns that may have nulls have none, which `includes` finds far sooner than a loop.
  const isFull = definitions === undefined || (column.maxDefinition === 1 && !definitions.includes(0));
  const count = isFull ? entries : countOf(column.maxDefinition, definitions);
  return { repetitions, definitions: count === entries ? undefined : definitions, count };
}

export function dictionaryIndexes(at: Cursor, count: number): Int32Array {
  const bits = at.view.getUint8(at.offset++);
  return runs(at, bits, new Int32Array(count), at.view.byteLength - at.offset);
}

function checkIndexes(dictionary: Values | undefined, indexes: Int32Array): asserts dictionary is Values {
  check(dictionary !== undefined, "a page has no dictionary");
  const last = dictionary.length - 1;
  let signs = 0;
  for (let i = 0; i < indexes.length; i++) signs |= last - indexes[i];
  check(signs >= 0, "a value is not in the dictionary");
}

function indexesInto(dictionary: Values | undefined, bytes: Uint8Array, count: number): Int32Array {
  const quick = quickRuns(bytes.subarray(1), bytes[0], count, dictionary?.length ?? 0);
  if (quick !== undefined) return quick;
  const indexes = dictionaryIndexes(cursorOver(bytes), count);
  checkIndexes(dictionary, indexes);
  return indexes;
}

export function lookUp(dictionary: Values | undefined, indexes: Int32Array): Values {
  checkIndexes(dictionary, indexes);
  return pick(dictionary, indexes);
}

function storedValues({ type, type_length }: SchemaElement, encoding: Encoding, at: Cursor, count: number): Values {
  const library = reading();
  const filled = <Output>(fill: (at: Cursor, count: number, output: Output) => void, output: Output): Output => {
    fill(at, count, output);
    return output;
  };
  switch (encoding) {
    case "PLAIN":
      return type === "INT96" ? plainInt96(at, count) : library.readPlain(at, type!, count, type_length);
    case "RLE":
      check(type === "BOOLEAN", "only booleans come in runs");
      return Array.from(runs(at, 1, new Uint8Array(count)), Boolean);
    case "BYTE_STREAM_SPLIT":
      return library.byteStreamSplit(at, count, type!, type_length);
    case "DELTA_BINARY_PACKED":
      return filled(library.deltaBinaryUnpack, type === "INT32" ? new Int32Array(count) : new BigInt64Array(count));
    case "DELTA_LENGTH_BYTE_ARRAY":
      return filled(library.deltaLengthByteArray, [] as Uint8Array[]);
    case "DELTA_BYTE_ARRAY":
      return prefixedByteArrays(at, count);
    default:
      throw new Unsupported(`has the encoding ${encoding ?? "of a later Parquet"}, which is not supported`);
  }
}

export function decodeValues(column: Column, encoding: Encoding, bytes: Uint8Array, count: number): Values {
  if (count === 0) return [];
  const at = cursorOver(bytes);
  if (encoding === "PLAIN" && column.conversion.isText) return plainStrings(bytes, count);
  check(encoding !== "PLAIN" || count <= 8 * bytes.length, "a page is too short for its values");
  const stored = storedValues(column.element, encoding, at, count);
  check(encoding === "DELTA_BINARY_PACKED" || at.offset <= bytes.length, "values run past their page");
  return column.conversion.convert(stored);
}

export function decodeDictionary(column: Column, codec: CompressionCodec, header: PageHeader, body: Buffer): Values {
  const bytes = decompressPage(codec, body, header.uncompressed_page_size);
  return decodeValues(column, "PLAIN", bytes, header.dictionary_page_header!.num_values);
}

/** In version 1 the levels are compressed with the values, and each follows its length. In version 2 neither is so. */
export function decodePage(
  column: Column,
  codec: CompressionCodec,
  header: PageHeader,
  body: Buffer,
  dictionary: Values | undefined,
): Page {
  const { data_page_header: v1, data_page_header_v2: v2, uncompressed_page_size: size } = header;
  const { num_values: entries, encoding } = (v2 ?? v1)!;
  const front = v2 ? body : decompressPage(codec, body, size);
  const at = cursorOver(front);
  const { repetitions, definitions, count } = readLevels(column, header, at);
  const rest = front.subarray(at.offset);
  const bytes =
    v2 && count > 0 ? decompressPage(v2.is_compressed ? codec : "UNCOMPRESSED", rest, size - at.offset) : rest;
  const indexes = count > 0 && isDictionaryEncoding(encoding) ? indexesInto(dictionary, bytes, count) : undefined;
  return {
    entries,
    rows: repetitions ? countOf(0, repetitions) : entries,
    definitions,
    repetitions,
    values: indexes ? dictionary! : decodeValues(column, encoding, bytes, count),
    indexes,
    bytes: decodedBytes(column, header),
  };
}
