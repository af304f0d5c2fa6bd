import { preview, type Schema } from "@rddjs/codec/internal";
import { invalidArgument } from "../errors";
import { readingOf } from "../table/scan-request";
import { tableSettings, type TableFileOptions } from "../table/table-options";
import type { TextTableFormat } from "../table/table-source";
import { parseText } from "../text-parser";
import { textSettings } from "../text/text-options";
import type { TextFileOptions } from "../text/text-source";
import { planText } from "../text/text-splits";
import { COLUMN_TYPES, conventionsOf, type Conventions } from "./cell-types";
import { parseCsv } from "./csv-parser";
import type { CsvSourceSpec } from "./csv-spec";
import { csvRowType, suggestedCsvType } from "./csv-types";

/**
 * The types of some of a CSV file's columns, by name.
 *
 * @example
 * ```ts
 * const columns = { price: "number", sold: "date" } satisfies CsvColumns;
 * ```
 */
export type CsvColumns = Readonly<Record<string, "string" | "number" | "bigint" | "boolean" | "date">>;

/**
 * A row of a CSV file: the typed columns, and strings for the rest. An empty cell of a typed column is `null`, as in
 * Spark, which this type leaves for you to check.
 *
 * @example
 * ```ts
 * const price = (row: CsvRow<{ price: "number" }>): number => row.price;
 * ```
 */
export type CsvRow<Columns extends CsvColumns> = {
  -readonly [Name in keyof Columns]: {
    string: string;
    number: number;
    bigint: bigint;
    boolean: boolean;
    date: Date;
  }[Columns[Name]];
} & Record<string, string>;

/**
 * How CSV files are found and read.
 *
 * @example
 * ```ts
 * await sc.parallelize(["item;grams", "tea;1.200"], 1).saveAsTextFile("stock");
 * const stock = sc.csvFile("stock", { columns: { grams: "number" }, locale: "de-DE" });
 * await stock.first(); // => { item: "tea", grams: 1200 }
 * ```
 */
export interface CsvFileOptions<Columns extends CsvColumns = CsvColumns, S extends Schema = Schema>
  extends Omit<TextFileOptions, "delimiter">, TableFileOptions<S> {
  /** Whether each file begins with the names of its columns, which is the default. */
  header?: boolean;
  /** One or more characters. By default a comma, semicolon, tab or `|` is detected. */
  separator?: string;
  /** The character around a cell, `"` by default. `false` makes every quote text. */
  quote?: string | false;
  /** The character before a quote inside a cell. By default a doubled quote and `\"` are both detected. */
  escape?: string;
  /** Lines that begin with this are skipped. By default, those that begin with `#` and do not fit the table are. */
  comment?: string;
  /** How many lines to skip at the top of each file. */
  skipRows?: number;
  /** Gives null for the cells that a short row lacks. */
  ragged?: boolean;
  /** Types by column name, where `schema` is not given. Without a header these also name the columns, in order; others are `_c0`, `_c1`, … */
  columns?: Columns;
  /** The writer's locale, such as `"de-DE"`. It settles what `1.234` and `01/02/2024` mean in typed columns. */
  locale?: string;
}

export const csvInput: TextTableFormat<CsvSourceSpec> = {
  isText: true,
  appliesSchema: true,
  storedType: csvRowType,
  suggestedType: suggestedCsvType,
  plan: planText,
  read: (split, task, spec) => parseText(spec, split, task, parseCsv(spec, split, readingOf(spec, task))),
};

const OPTION_NAMES = [
  "header",
  "separator",
  "quote",
  "escape",
  "comment",
  "skipRows",
  "ragged",
  "columns",
  "locale",
  "encoding",
  "invalidBytes",
];

function movedName(operation: string, name: string): Error {
  return invalidArgument(
    operation,
    `without a header, columns are named in order, and an object moves "${name}" to the front. Rename it`,
  );
}

function checkedColumns(operation: string, columns: CsvColumns, header: boolean): CsvSourceSpec["columns"] {
  if (typeof columns !== "object" || columns === null || Symbol.iterator in columns) {
    throw invalidArgument(operation, `columns must be an object such as { price: "number" }, not ${preview(columns)}`);
  }
  const entries = Object.entries(columns);
  for (const [name, type] of entries) {
    if (!COLUMN_TYPES.includes(type)) {
      throw invalidArgument(
        operation,
        `the type of "${name}" must be one of ${COLUMN_TYPES.join(", ")}, not ${preview(type)}`,
      );
    }
    if (!header && /^\d+$/.test(name)) throw movedName(operation, name);
  }
  return entries;
}

function checkedLocale(operation: string, locale: string): Conventions {
  const isTag = typeof locale === "string" && /^[a-z]{2,3}(-[A-Za-z]{4})?(-[A-Za-z]{2}|-\d{3})?$/.test(locale);
  if (isTag && Intl.NumberFormat.supportedLocalesOf(locale).length > 0) return conventionsOf(locale);
  throw invalidArgument(operation, `locale must be a known tag such as "en-US" or "de-DE", not ${preview(locale)}`);
}

function checkedSyntax(
  operation: string,
  options: CsvFileOptions,
): Pick<CsvSourceSpec, "separator" | "quote" | "escape" | "comment" | "skipRows" | "ragged"> {
  const { separator, quote, escape, comment, skipRows = 0, ragged = false } = options;
  const expect = (name: keyof CsvFileOptions, holds: boolean, wanted: string): void => {
    if (options[name] !== undefined && !holds)
      throw invalidArgument(operation, `${name} must be ${wanted}, not ${preview(options[name])}`);
  };
  const isText = (value: unknown): value is string =>
    typeof value === "string" && /^[^\r\n]+$/.test(value) && value.isWellFormed();
  const isMark = (value: unknown): boolean =>
    isText(value) && value.length === 1 && !(separator ?? ",;\t|").includes(value);
  const hasNoQuote = isText(separator) && (quote !== undefined || !separator.includes('"'));
  expect("separator", hasNoQuote, "text without the quote or a line break");
  expect("quote", quote === false || isMark(quote), "false, or one character that is no separator");
  expect("escape", isMark(escape), "one character that is no separator");
  expect("comment", isText(comment), "the text that begins a comment");
  expect("skipRows", Number.isSafeInteger(skipRows) && skipRows >= 0, "a whole number of at least 0");
  expect("ragged", typeof ragged === "boolean", "true or false");
  return { separator, quote, escape, comment, skipRows, ragged };
}

export function csvSource(
  paths: string | readonly string[],
  options: number | CsvFileOptions = {},
  operation = "csvFile",
): CsvSourceSpec {
  const settings = tableSettings(operation, paths, options, OPTION_NAMES);
  const given: CsvFileOptions = typeof options === "number" ? {} : options;
  const { header = true, columns = {}, locale } = given;
  if (typeof header !== "boolean")
    throw invalidArgument(operation, `header must be true or false, not ${preview(header)}`);
  const moved = header ? undefined : settings.fields?.find((name) => /^\d+$/.test(name));
  if (moved !== undefined) throw movedName(operation, moved);
  return {
    format: "csv",
    ...settings,
    ...textSettings(operation, given),
    header,
    ...checkedSyntax(operation, given),
    columns: checkedColumns(operation, columns, header),
    conventions: locale === undefined ? undefined : checkedLocale(operation, locale),
  };
}
