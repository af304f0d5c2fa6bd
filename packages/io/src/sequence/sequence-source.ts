import { inputSettings, type FileOptions, type InputSettings } from "../files/input-options";
import { defineSource } from "../source";
import { planRecords, readRecords } from "./read-records";
import type { WritableInput } from "./writables/writable-input";
import { checkConverters, type Converters } from "./writables/readers";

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
}

const FORMAT = "SequenceFile";

/** The converters are not in the spec: they travel as the source's code. */
export function sequenceSource(
  paths: string | readonly string[],
  options?: number | SequenceFileOptions,
  operation = "sequenceFile",
): SequenceSourceSpec {
  const settings = inputSettings(operation, paths, options, ["converters"]);
  if (typeof options === "object") checkConverters(operation, options.converters);
  return { format: "sequence", ...settings };
}

const pair = (key: unknown, value: unknown): unknown[] => [key, value];

defineSource<SequenceSourceSpec>("sequence", {
  plan: (_, files, minPartitions) => planRecords(FORMAT, files, minPartitions),
  read: (_, split, task, converters) =>
    readRecords(split, task, { format: FORMAT, converters: converters as Converters | undefined, row: pair }),
});
