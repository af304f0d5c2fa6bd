import { parseSchema, type Schema, type StructType } from "@rddjs/codec/internal";
import { invalidArgument } from "../errors";
import { inputSettings, type FileOptions, type InputSettings } from "../files/input-options";

/**
 * How the files of a table are found and read.
 *
 * @example
 * ```ts
 * await sc.parallelize([{ id: 7, fee: "2.5" }]).saveAsJsonFile("fees");
 * await sc.jsonFile("fees", { schema: { fee: "scaled(9,2)" } }).collect(); // => [{ fee: 250n }]
 * ```
 */
export interface TableFileOptions<S extends Schema = Schema> extends FileOptions {
  /** The fields that rows have, and their types. A value that does not fit is an error. */
  schema?: S;
}

/** What every table's source has. */
export interface TableSettings extends InputSettings {
  readonly rowType?: StructType;
  /** The top-level fields that are read, if not all. */
  readonly fields?: readonly string[];
}

export function tableSettings(
  operation: string,
  paths: string | readonly string[],
  options: number | (TableFileOptions & { columns?: unknown }) = {},
  formatOptions: readonly string[] = [],
): TableSettings {
  const settings = inputSettings(operation, paths, options, ["schema", ...formatOptions]);
  if (typeof options === "number" || options.schema === undefined) return settings;
  if (options.columns !== undefined) throw invalidArgument(operation, "give schema or columns, and not both");
  const rowType = parseSchema(operation, options.schema);
  return { ...settings, rowType, fields: rowType.fields.map(({ name }) => name) };
}
