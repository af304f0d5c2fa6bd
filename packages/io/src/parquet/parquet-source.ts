import { preview } from "@rddjs/codec/internal";
import { invalidArgument } from "../errors";
import { inputSettings, type FileOptions, type InputSettings } from "../files/input-options";
import { cutIntoSplits, type Split } from "../files/splits";
import { loadOptional, locateOptional } from "../optional-package";
import { defineSource } from "../source";
import { PARQUET, type ParquetPackage } from "./parquet-package";

/**
 * How Parquet files are found and read.
 *
 * @example
 * ```ts
 * await sc.parallelize([{ city: "Oslo", visits: 3 }]).saveAsParquetFile("cities");
 * await sc.parquetFile("cities", { columns: ["city"] }).collect(); // => [{ city: "Oslo" }]
 * ```
 */
export interface ParquetFileOptions extends FileOptions {
  /** The top-level columns to read. The bytes of the others are never fetched. */
  columns?: readonly string[];
}

export interface ParquetSourceSpec extends InputSettings {
  readonly format: "parquet";
  readonly columns: readonly string[] | undefined;
  readonly packageFile: string;
}

defineSource<ParquetSourceSpec>("parquet", {
  async plan({ packageFile }, files, minPartitions) {
    const runs: Split[][] = [];
    for (const split of await cutIntoSplits(files, minPartitions)) {
      if (split.start === 0) runs.push([]);
      runs[runs.length - 1].push(split);
    }
    // The driver reads the footers only of files that were cut.
    const kept: Split[][] = [];
    for (const splits of runs) {
      kept.push(
        splits.length === 1 ? splits : await loadOptional<ParquetPackage>(PARQUET, packageFile).cutAtRowGroups(splits),
      );
    }
    return kept.flat();
  },
  read: ({ packageFile, columns }, split, task) =>
    loadOptional<ParquetPackage>(PARQUET, packageFile).readRowGroups(split, columns, task),
});

export function parquetSource(
  paths: string | readonly string[],
  options: number | ParquetFileOptions = {},
  operation = "parquetFile",
  packageFile = locateOptional(PARQUET),
): ParquetSourceSpec {
  const settings = inputSettings(operation, paths, options, ["columns"]);
  const { columns }: ParquetFileOptions = typeof options === "number" ? {} : options;
  const isList = Array.isArray(columns) && columns.length > 0 && columns.every((name) => typeof name === "string");
  if (columns !== undefined && !isList) {
    throw invalidArgument(operation, `columns must be an array of one or more names, not ${preview(columns)}`);
  }
  return { format: "parquet", ...settings, columns: columns && [...new Set(columns)], packageFile };
}
