import { checkOptions, parseSchema, preview, type StructType } from "@rddjs/codec/internal";
import type { TableSaveOptions } from "@rddjs/rdd-core/internal";
import { codecNameOf, COMPRESSIONS, extensionOf, type Compression } from "../compression/codecs";
import { invalidArgument } from "../errors";
import { absolutePath } from "../files/paths";

/** What every format's save has. */
export interface OutputSettings {
  /** The method that was called, for messages. */
  readonly operation: string;
  readonly path: string;
  readonly overwrite: boolean | "partitions";
  readonly compression: Compression | undefined;
  readonly append: boolean;
  readonly singleFile: boolean;
  readonly partitionBy: readonly string[];
  readonly rowType: StructType | undefined;
}

export const TABLE_SAVE_OPTIONS: readonly string[] = ["singleFile", "schema", "partitionBy"];

/** Whether a save adds to an output, and does not replace it whole. */
export function isMerge({ append, overwrite }: OutputSettings): boolean {
  return append || overwrite === "partitions";
}

/** `formatOptions` are the names of further options. Those of `TABLE_SAVE_OPTIONS` are checked here. */
export function outputSettings(
  operation: string,
  path: string,
  options: TableSaveOptions = {},
  formatOptions: readonly string[] = [],
): OutputSettings {
  const check = (holds: boolean, problem: string): void => {
    if (!holds) throw invalidArgument(operation, problem);
  };
  check(
    !options?.singleFile || formatOptions.includes("singleFile"),
    "the parts of this format cannot be joined into a singleFile. Use coalesce(1) for a folder of one part",
  );
  checkOptions(operation, options, ["overwrite", "compression", "append", ...formatOptions]);
  const { overwrite = false, compression, append = false, singleFile = false, partitionBy = [], schema } = options;
  const names = COMPRESSIONS.map((name) => `"${name}"`).join(", ");
  check(
    compression === undefined || COMPRESSIONS.includes(compression),
    `compression must be one of ${names}, or be left out`,
  );
  check(
    Array.isArray(partitionBy) &&
      partitionBy.every((name, i) => typeof name === "string" && name !== "" && partitionBy.indexOf(name) === i),
    `partitionBy must be an array of different field names, not ${preview(partitionBy)}`,
  );
  check(
    overwrite !== "partitions" || partitionBy.length > 0,
    'overwrite: "partitions" needs the partitionBy of a table',
  );
  check(
    typeof overwrite === "boolean" || overwrite === "partitions",
    'overwrite must be true or false, or "partitions"',
  );
  for (const [name, value] of Object.entries({ append, singleFile }))
    check(typeof value === "boolean", `${name} must be true or false`);
  check(!append || !overwrite, "give append or overwrite, and not both");
  check(
    !singleFile || (!append && partitionBy.length === 0),
    "a singleFile cannot be appended to or partitioned. Save a folder",
  );
  const rowType = schema === undefined ? undefined : parseSchema(operation, schema);
  check(
    !rowType?.fields.every(({ name }) => partitionBy.includes(name)),
    "partitionBy must leave a field for the files",
  );
  const output = absolutePath(operation, path);
  return {
    operation,
    path: output,
    overwrite,
    compression,
    append,
    singleFile,
    partitionBy: [...partitionBy],
    rowType,
  };
}

/** Readers know how text is compressed by its extension, so that of a single file decides. */
export function textOutputSettings(...args: Parameters<typeof outputSettings>): OutputSettings {
  const settings = outputSettings(...args);
  const { operation, path, compression, singleFile } = settings;
  if (!singleFile) return settings;
  const named = /\.zip$/i.test(path) ? "zip" : codecNameOf(path);
  if (named === "bzip2" || named === "zip")
    throw invalidArgument(operation, `${named} can be read but not written. End the path with ".gz" or ".zst"`);
  if (compression === undefined || compression === named) return { ...settings, compression: named };
  throw invalidArgument(operation, `the path of a ${compression} file must end with "${extensionOf(compression)}"`);
}
