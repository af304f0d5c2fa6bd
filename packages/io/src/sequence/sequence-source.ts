import { BadRow } from "../bad-records";
import type { FileInputFormat } from "../file-format";
import { inputSettings, type FileOptions, type InputSettings } from "../files/input-options";
import { planRecords, readRecords } from "./read-records";
import type { BadData } from "./writables/bad-data";
import { checkConverters, type Converters } from "./writables/readers";
import type { WritableInput } from "./writables/writable-input";

/**
 * How SequenceFiles are read.
 *
 * @example
 * ```ts
 * await sc.parallelize([["a", 1n]]).saveAsSequenceFile("ids");
 * const options: SequenceFileOptions = { converters: { LongWritable: (input) => BigInt(input.readLong()) } };
 * await sc.sequenceFile("ids", options).collect(); // => [["a", 1n]]
 * ```
 */
export interface SequenceFileOptions extends FileOptions {
  /**
   * How to read a Writable, by the name of its Java class. `org.apache.hadoop.io.` may be left out. A converter is
   * needed for an ArrayWritable or a custom class, and may replace the way that any other is read.
   */
  converters?: Readonly<Record<string, (input: WritableInput) => unknown>>;
}

export interface SequenceSourceSpec extends InputSettings {
  readonly format: "sequence";
  readonly code: Converters | undefined;
}

const FORMAT = "SequenceFile";

export function sequenceSource(
  paths: string | readonly string[],
  options?: number | SequenceFileOptions,
  operation = "sequenceFile",
): SequenceSourceSpec {
  const settings = inputSettings(operation, paths, options, ["converters"]);
  const converters = typeof options === "object" ? options.converters : undefined;
  checkConverters(operation, converters);
  return { format: "sequence", ...settings, code: converters };
}

const pair = (key: unknown, value: unknown): unknown[] => [key, value];

export const sequenceInput: FileInputFormat<unknown, SequenceSourceSpec> = {
  plan: (files, minPartitions) => planRecords(FORMAT, files, minPartitions),
  read(split, task, { code: converters, rejects }) {
    const badRow = (record: unknown, error: BadData): BadRow => {
      if (rejects === undefined) throw Object.assign(error, { isOfRecord: true });
      return new BadRow(record, `${error.message}.`);
    };
    return readRecords<unknown>(split, task, { format: FORMAT, converters, row: pair, badRow });
  },
};
