// Parquet on the contract for file formats. @rddjs/io loads `inputFormat` and `outputFormat` in any process that needs them.
import { preview } from "@rddjs/codec/internal";
import {
  cutIntoSplits,
  type FileInputFormat,
  type FileOutputFormat,
  type ParquetFileOptions,
  type SaveOptions,
  type Split,
} from "@rddjs/io";
import {
  inputSettings,
  invalidArgument,
  outputSettings,
  type Fields,
  type SinkSpec,
  type SourceSpec,
} from "@rddjs/io/internal";
import { cutAtRowGroups, readRowGroups } from "./row-groups";
import { addRows, commonType, noValues, type ValueType } from "./value-type";
import { encodeRowGroups } from "./writer";

function thisPackage(): Pick<SourceSpec, "format" | "package"> {
  const name = "@rddjs/io-parquet";
  return { format: "packaged", package: { name, neededBy: "Parquet", file: require.resolve(`${name}/internal`) } };
}

export function parquetSource(
  paths: string | readonly string[],
  options: number | ParquetFileOptions = {},
  operation = "parquetFile",
): SourceSpec {
  const settings = inputSettings(operation, paths, options, ["columns"]);
  const { columns }: ParquetFileOptions = typeof options === "number" ? {} : options;
  const isList = Array.isArray(columns) && columns.length > 0 && columns.every((name) => typeof name === "string");
  if (columns !== undefined && !isList) {
    throw invalidArgument(operation, `columns must be an array of one or more names, not ${preview(columns)}`);
  }
  return { ...thisPackage(), ...settings, fields: columns && [...new Set(columns)] };
}

export function parquetSink(path: string, options?: SaveOptions): SinkSpec {
  return { ...thisPackage(), ...outputSettings("saveAsParquetFile", path, options) };
}

export const inputFormat: FileInputFormat<Fields, SourceSpec> = {
  async plan(files, minPartitions) {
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
  read: (split, task, { fields }) => readRowGroups(split, fields, task),
};

export const outputFormat: FileOutputFormat<unknown, SinkSpec, ValueType> = {
  extension: () => ".parquet",
  // Every file must have the same schema, which must hold the last row as well as the first.
  inspection: {
    async summarize(batches) {
      const type = noValues();
      for await (const rows of batches) addRows(type, rows);
      return type;
    },
    merge: commonType,
  },
  encode: (batches, { summary }, { compression = "snappy" }) => encodeRowGroups(summary!, batches, compression),
};
