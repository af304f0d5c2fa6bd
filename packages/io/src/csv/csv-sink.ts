import { preview, RDDError, rowText, toJson } from "@rddjs/codec/internal";
import type { CsvSaveOptions } from "@rddjs/rdd-core/internal";
import { types } from "node:util";
import { compressChunks, extensionOf } from "../compression/codecs";
import { invalidArgument } from "../errors";
import type { FileOutputFormat, WriteTask } from "../file-format";
import { isoText } from "../iso-text";
import { TABLE_SAVE_OPTIONS, textOutputSettings, type OutputSettings } from "../output/save-options";
import type { Fields } from "../record-builder";
import { encodeLines } from "../text/text-sink";

export interface CsvSinkSpec extends OutputSettings {
  readonly format: "csv";
  readonly rawCells: boolean;
}

/** Spreadsheets skip white space first, and some take the full-width forms too. */
const STARTS_FORMULA = /^(?:[\t\r]|\s*[-+=@\uff0d\uff0b\uff1d\uff20])/;
const IS_SIGNED_NUMBER = /^[-+]\d+(?:\.\d+)?(?:e[-+]?\d+)?$/i;
/** Also whatever could mislead a reader that detects the separator, trims cells or skips blank rows. */
const NEEDS_QUOTES = /[",;|\t\r\n]|^$|^\s|\s$|^sep=|^#|^\\N$/i;
const IS_ORDINARY = /^[\w.](?:[\w .:/@+-]*[\w.])?$/;

export function csvSink(
  path: string,
  options: CsvSaveOptions<boolean | "partitions"> = {},
  operation = "saveAsCsvFile",
): CsvSinkSpec {
  const settings = textOutputSettings(operation, path, options, [...TABLE_SAVE_OPTIONS, "rawCells"]);
  const { rawCells = false } = options;
  if (typeof rawCells !== "boolean") throw invalidArgument(operation, "rawCells must be true or false");
  return { format: "csv", ...settings, rawCells };
}

export const csvOutput: FileOutputFormat<unknown, CsvSinkSpec> = {
  extension: ({ compression }) => `.csv${extensionOf(compression)}`,
  concatenates: true,
  encode: (batches, task, spec) => compressChunks(spec.compression, encodeLines(csvLines(batches, task, spec))),
};

function textCell(text: string, rawCells: boolean): string {
  if (IS_ORDINARY.test(text)) return text;
  const safe = rawCells || !STARTS_FORMULA.test(text) || IS_SIGNED_NUMBER.test(text) ? text : `'${text}`;
  return NEEDS_QUOTES.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

function cellOf(value: unknown, rawCells: boolean): string {
  if (typeof value === "string") return textCell(value, rawCells);
  if (typeof value === "number") return value === 0 && 1 / value < 0 ? "-0" : `${value}`;
  if (typeof value === "boolean" || typeof value === "bigint") return `${value}`;
  if (value === null || value === undefined) return "";
  if (types.isDate(value) && !Number.isNaN(value.getTime())) return isoText(value);
  return textCell(types.isUint8Array(value) ? toJson([...value]) : rowText(value), rawCells);
}

function invalidRow(row: unknown, problem: string): RDDError {
  return new RDDError("INVALID_ROW", `Cannot write CSV: the row ${preview(row)} ${problem}.`);
}

function isRecord(row: unknown): row is Fields {
  if (typeof row !== "object" || row === null) return false;
  return Object.getPrototypeOf(row) === Object.prototype || Object.prototype.toString.call(row) === "[object Object]";
}

/** The values of `row` under the header `names`. */
function valuesOf(row: unknown, names: readonly string[]): unknown[] {
  if (!isRecord(row)) throw invalidRow(row, "is not an object, as the first row is. Map the rows to one shape");
  const keys = Object.keys(row);
  if (keys.length === names.length && keys.every((key, index) => key === names[index])) return Object.values(row);
  const extra = keys.find((key) => !names.includes(key) && row[key] !== undefined);
  if (extra === undefined) return names.map((name) => (Object.hasOwn(row, name) ? row[name] : null));
  throw invalidRow(
    row,
    `has the field "${extra}", which the header lacks. Give every row that field, or give a schema`,
  );
}

/**
 * Without a schema, readers skip a row of only nulls as blank, so its cell at `quotedIfBlank` gets quotes. That is -1 if
 * every cell could be taken for empty text.
 */
function lineOf(values: readonly unknown[], rawCells: boolean, quotedIfBlank = 0): string {
  let line = cellOf(values[0], rawCells);
  for (let i = 1; i < values.length; i++) line += `,${cellOf(values[i], rawCells)}`;
  if (line.length >= Math.max(1, values.length) || quotedIfBlank < 0) return line;
  return `${line.slice(0, quotedIfBlank)}""${line.slice(quotedIfBlank)}`;
}

/** Objects get a header from their type, or else from the first row. Arrays get none. */
async function* csvLines(
  batches: AsyncIterable<unknown[]>,
  { rowType, startsFile }: WriteTask,
  { rawCells, rowType: declared }: CsvSinkSpec,
): AsyncGenerator<string[], void> {
  const known = rowType?.fields.map(({ name }) => name);
  let toValues = known && ((row: unknown): readonly unknown[] => valuesOf(row, known));
  if (known !== undefined && startsFile) yield [lineOf(known, rawCells)];
  const quotedIfBlank = declared && rowType?.fields.findIndex(({ type }) => type.kind !== "string");
  for await (const rows of batches) {
    if (rows.length === 0) continue;
    if (toValues === undefined) {
      const [first] = rows;
      const names = isRecord(first) ? Object.keys(first) : [];
      const width = Array.isArray(first) ? first.length : names.length;
      if (width === 0)
        throw invalidRow(first, "has no fields. Map it to an object or an array, as in map((value) => ({ value }))");
      if (names.length > 0) yield [lineOf(names, rawCells)];
      toValues = names.length > 0 ? (row) => valuesOf(row, names) : (row) => elementsOf(row, width);
    }
    const convert = toValues;
    yield rows.map((row) => lineOf(convert(row), rawCells, quotedIfBlank));
  }
}

function elementsOf(row: unknown, width: number): readonly unknown[] {
  if (Array.isArray(row) && row.length === width) return row;
  throw invalidRow(row, `is not an array of ${width}, as the first row is. Map the rows to one shape`);
}
