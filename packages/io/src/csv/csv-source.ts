import { preview } from "@rddjs/codec/internal";
import { invalidArgument } from "../errors";
import type { FileInputFormat } from "../file-format";
import { inputSettings } from "../files/input-options";
import { parseText } from "../text-parser";
import { textSettings } from "../text/text-options";
import type { TextFileOptions } from "../text/text-source";
import { planText } from "../text/text-splits";
import { COLUMN_TYPES, conventionsOf, type Conventions } from "./cell-types";
import { parseCsv } from "./csv-parser";
import type { CsvSourceSpec } from "./csv-spec";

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
export interface CsvFileOptions<Columns extends CsvColumns = CsvColumns> extends Omit<TextFileOptions, "delimiter"> {
  /** Whether each file begins with the names of its columns, which is the default. */
  header?: boolean;
  /** One character. By default a comma, semicolon, tab or `|` is detected. */
  separator?: string;
  /** Types by column name. Without a header these also name the columns, in order; others are `_c0`, `_c1`, … */
  columns?: Columns;
  /** The writer's locale, such as `"de-DE"`. It settles what `1.234` and `01/02/2024` mean in typed columns. */
  locale?: string;
}

export const csvInput: FileInputFormat<unknown, CsvSourceSpec> = {
  plan: planText,
  read: (split, task, spec) => parseText(spec, split, task, parseCsv(spec, split)),
};

const OPTION_NAMES = ["header", "separator", "columns", "locale", "encoding", "invalidBytes"];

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
    if (!header && /^\d+$/.test(name)) {
      throw invalidArgument(
        operation,
        `without a header, columns are named in order, and an object moves "${name}" to the front. Rename it`,
      );
    }
  }
  return entries;
}

function checkedLocale(operation: string, locale: string): Conventions {
  const isTag = typeof locale === "string" && /^[a-z]{2,3}(-[A-Za-z]{4})?(-[A-Za-z]{2}|-\d{3})?$/.test(locale);
  if (isTag && Intl.NumberFormat.supportedLocalesOf(locale).length > 0) return conventionsOf(locale);
  throw invalidArgument(operation, `locale must be a known tag such as "en-US" or "de-DE", not ${preview(locale)}`);
}

export function csvSource(
  paths: string | readonly string[],
  options: number | CsvFileOptions = {},
  operation = "csvFile",
): CsvSourceSpec {
  const settings = inputSettings(operation, paths, options, OPTION_NAMES);
  const given: CsvFileOptions = typeof options === "number" ? {} : options;
  const { header = true, separator, columns = {}, locale } = given;
  if (typeof header !== "boolean")
    throw invalidArgument(operation, `header must be true or false, not ${preview(header)}`);
  if (separator !== undefined && !(typeof separator === "string" && /^[^"\r\n\ud800-\udfff]$/.test(separator))) {
    throw invalidArgument(
      operation,
      `separator must be one character other than a quote or a line break, not ${preview(separator)}`,
    );
  }
  return {
    format: "csv",
    ...settings,
    ...textSettings(operation, given),
    header,
    separator,
    columns: checkedColumns(operation, columns, header),
    conventions: locale === undefined ? undefined : checkedLocale(operation, locale),
  };
}
