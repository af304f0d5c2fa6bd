// Parquet on the contract for file formats. @rddjs/io loads `inputFormat` and `outputFormat` in any process that needs them.
import { preview, warnOnce } from "@rddjs/codec/internal";
import {
  cutIntoSplits,
  inspectFile,
  type FileInputFormat,
  type FileOutputFormat,
  type ParquetFileOptions,
  type Split,
} from "@rddjs/io";
import { invalidArgument, tableSettings, type Fields, type SinkSpec, type SourceSpec } from "@rddjs/io/internal";
import { readFooter } from "./footer";
import { cutAtRowGroups, readRowGroups } from "./row-groups";
import { storedTypeOf } from "./stored-type";
import type { GroupSummary } from "./write/group-summary";
import { encodeFooter, encodeRowGroups } from "./writer";

function thisPackage(): Pick<SourceSpec, "format" | "package"> {
  const name = "@rddjs/io-parquet";
  return { format: "packaged", package: { name, neededBy: "Parquet", file: require.resolve(`${name}/internal`) } };
}

export function parquetSource(
  paths: string | readonly string[],
  options: number | ParquetFileOptions = {},
  operation = "parquetFile",
): SourceSpec {
  const settings = tableSettings(operation, paths, options, ["columns"]);
  const { columns }: ParquetFileOptions = typeof options === "number" ? {} : options;
  const isList = Array.isArray(columns) && columns.length > 0 && columns.every((name) => typeof name === "string");
  if (columns !== undefined && !isList) {
    throw invalidArgument(operation, `columns must be an array of one or more names, not ${preview(columns)}`);
  }
  return { ...thisPackage(), ...settings, fields: settings.fields ?? (columns && [...new Set(columns)]) };
}

export const inputFormat: FileInputFormat<Fields, SourceSpec> & {
  readonly appliesSchema: true;
  readonly numbersRows: true;
} = {
  appliesSchema: true,
  numbersRows: true,
  async plan(files, minPartitions) {
    for (const { path } of files.filter(({ status }) => status.bytes === 0)) {
      warnOnce(
        undefined,
        path,
        `"${path}" has no bytes, and is skipped as in Spark. If it should have rows, restore it.`,
      );
    }
    const runs: Split[][] = [];
    for (const split of await cutIntoSplits(files, minPartitions)) {
      if (split.start === 0) runs.push([]);
      runs[runs.length - 1].push(split);
    }
    // The driver reads the footers only of files that were cut.
    const kept: Split[][] = [];
    for (const splits of runs) kept.push(splits.length === 1 ? splits : await cutAtRowGroups(splits));
    return kept.flat();
  },
  read: (split, task, spec) => readRowGroups(split, spec, task),
  storedType: async (file) => storedTypeOf(await inspectFile(file, readFooter(file))),
};

export const outputFormat: FileOutputFormat<Fields, SinkSpec, GroupSummary> = {
  isTyped: true,
  concatenates: true,
  extension: () => ".parquet",
  encode: (batches, task, { compression = "snappy" }) => encodeRowGroups(batches, task, compression),
  footer: (index, rowType) => encodeFooter(index, rowType!),
};
