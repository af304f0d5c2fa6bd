// Finds the format that a spec names, in any process.
import { csvOutput } from "./csv/csv-sink";
import { csvInput } from "./csv/csv-source";
import type { FileInputFormat, FileOutputFormat } from "./file-format";
import type { FormatSpec } from "./format-spec";
import { jsonOutput } from "./json/json-sink";
import { jsonInput } from "./json/json-source";
import { objectOutput } from "./object/object-sink";
import { objectInput } from "./object/object-source";
import { loadOptional, locateOptional } from "./optional-package";
import { pickleOutput } from "./pickle/pickle-sink";
import { pickleInput } from "./pickle/pickle-source";
import { sequenceOutput } from "./sequence/sequence-sink";
import { sequenceInput } from "./sequence/sequence-source";
import { textOutput } from "./text/text-sink";
import { textInput } from "./text/text-source";
import { binaryFilesInput } from "./whole/binary-files-source";
import { binaryRecordsInput } from "./whole/binary-records-source";
import { wholeTextInput } from "./whole/whole-text-source";

/** What the `/internal` entry of a format's package has. */
interface FormatPackage {
  readonly inputFormat: FileInputFormat;
  readonly outputFormat: FileOutputFormat;
}

const INPUT_FORMATS: Record<string, FileInputFormat> = {
  csv: csvInput,
  json: jsonInput,
  object: objectInput,
  pickle: pickleInput,
  sequence: sequenceInput,
  text: textInput,
  binaryFiles: binaryFilesInput,
  binaryRecords: binaryRecordsInput,
  wholeText: wholeTextInput,
};

const OUTPUT_FORMATS: Record<string, FileOutputFormat> = {
  csv: csvOutput,
  json: jsonOutput,
  object: objectOutput,
  pickle: pickleOutput,
  sequence: sequenceOutput,
  text: textOutput,
};

/** Names the format of the package @rddjs/io-NAME, and fails if that is not installed. */
export function packagedFormat(name: "Parquet" | "Arrow" | "Avro"): FormatSpec {
  const wanted = { name: `@rddjs/io-${name.toLowerCase()}`, neededBy: name };
  return { format: "packaged", package: { ...wanted, file: locateOptional(wanted) } };
}

function packageOf(spec: FormatSpec): FormatPackage | undefined {
  return spec.package && loadOptional<FormatPackage>(spec.package, spec.package.file);
}

export function inputFormatOf(spec: FormatSpec): FileInputFormat {
  if (spec.format === "custom") return spec.code as FileInputFormat;
  return packageOf(spec)?.inputFormat ?? INPUT_FORMATS[spec.format];
}

export function outputFormatOf(spec: FormatSpec): FileOutputFormat {
  if (spec.format === "custom") return spec.code as FileOutputFormat;
  return packageOf(spec)?.outputFormat ?? OUTPUT_FORMATS[spec.format];
}
