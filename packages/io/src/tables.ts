// CSV and JSON without the engine: the same formats, options and errors, in this process.
import { checkOptions, type RowOf, type Schema } from "@rddjs/codec/internal";
import type { CsvSaveOptions } from "@rddjs/rdd-core/internal";
import { types } from "node:util";
import { csvSink } from "./csv/csv-sink";
import { csvSource, type CsvColumns, type CsvFileOptions, type CsvRow } from "./csv/csv-source";
import { withPath } from "./files/bytes-file-system";
import type { SourceSpec } from "./format-spec";
import { jsonSink } from "./json/json-sink";
import { jsonSource, type JsonFileOptions } from "./json/json-source";
import { writeSingleFile } from "./output/single-file";
import { readAlone } from "./source";

const WRITE_OPTIONS = ["overwrite", "compression", "schema"];

function readRows<Row>(
  input: string | readonly string[] | Uint8Array,
  specOf: (paths: string | readonly string[]) => SourceSpec,
): AsyncGenerator<Row, void> {
  return types.isUint8Array(input)
    ? withPath(input, (path) => readAlone<Row>(specOf(path)))
    : readAlone<Row>(specOf(input));
}

/**
 * An object for each row of CSV files, or of these bytes, as `sc.csvFile` reads them.
 *
 * @example
 * ```ts
 * import { readCsv } from "@rddjs/io";
 *
 * const rows = [];
 * for await (const row of readCsv(Buffer.from("item;price\ntea;2,50"), { schema: { item: "string", price: "number" } })) rows.push(row);
 * rows; // => [{ item: "tea", price: 2.5 }]
 * ```
 */
export function readCsv<const S extends Schema>(
  input: string | readonly string[] | Uint8Array,
  options: Omit<CsvFileOptions, "minPartitions" | "rejects" | "columns" | "schema"> & { schema: S },
): AsyncGenerator<RowOf<S>, void>;
/** Without a schema, fields are strings unless `columns` types them. */
export function readCsv<const Columns extends CsvColumns = Record<never, never>>(
  input: string | readonly string[] | Uint8Array,
  options?: Omit<CsvFileOptions<Columns>, "minPartitions" | "rejects">,
): AsyncGenerator<CsvRow<Columns>, void>;
export async function* readCsv(
  input: string | readonly string[] | Uint8Array,
  options?: CsvFileOptions,
): AsyncGenerator<unknown, void> {
  yield* readRows(input, (paths) => csvSource(paths, options, "readCsv"));
}

/**
 * A value for each line of JSON Lines, or each element of one array, as `sc.jsonFile` reads them.
 *
 * @example
 * ```ts
 * import { readJson } from "@rddjs/io";
 *
 * const rows = [];
 * for await (const row of readJson(Buffer.from('{"id":9007199254740993}'))) rows.push(row);
 * rows; // => [{ id: 9007199254740993n }]
 * ```
 */
export function readJson<const S extends Schema>(
  input: string | readonly string[] | Uint8Array,
  options: Omit<JsonFileOptions, "minPartitions" | "rejects" | "schema"> & { schema: S },
): AsyncGenerator<RowOf<S>, void>;
/** Without a schema, nothing checks that the rows are of type `T`. */
export function readJson<T = Record<string, unknown>>(
  input: string | readonly string[] | Uint8Array,
  options?: Omit<JsonFileOptions, "minPartitions" | "rejects">,
): AsyncGenerator<T, void>;
export async function* readJson(
  input: string | readonly string[] | Uint8Array,
  options?: JsonFileOptions,
): AsyncGenerator<unknown, void> {
  yield* readRows(input, (paths) => jsonSource(paths, options, "readJson"));
}

/**
 * Writes one CSV file, whole or not at all, as `saveAsCsvFile` writes each part. An extension such as `.gz` compresses it.
 *
 * @example
 * ```ts
 * import { writeCsv } from "@rddjs/io";
 *
 * await writeCsv("people.csv.gz", [{ name: "Lee, Ann", age: 31 }]);
 * ```
 */
export async function writeCsv(
  path: string,
  rows: Iterable<unknown> | AsyncIterable<unknown>,
  options?: Pick<CsvSaveOptions, "overwrite" | "compression" | "schema" | "rawCells">,
): Promise<void> {
  checkOptions("writeCsv", options, [...WRITE_OPTIONS, "rawCells"]);
  await writeSingleFile(csvSink(path, { ...options, singleFile: true }, "writeCsv"), rows);
}

/**
 * Writes one JSON Lines file, whole or not at all. An extension such as `.gz` compresses it.
 *
 * @example
 * ```ts
 * import { writeJson } from "@rddjs/io";
 *
 * await writeJson("ids.jsonl", [{ id: 2n ** 60n }]);
 * ```
 */
export async function writeJson(
  path: string,
  rows: Iterable<unknown> | AsyncIterable<unknown>,
  options?: Pick<CsvSaveOptions, "overwrite" | "compression" | "schema">,
): Promise<void> {
  checkOptions("writeJson", options, WRITE_OPTIONS);
  await writeSingleFile(jsonSink(path, { ...options, singleFile: true }, "writeJson"), rows);
}
