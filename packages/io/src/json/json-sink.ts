import { rowText, toJson } from "@rddjs/codec/internal";
import type { TableSaveOptions } from "@rddjs/rdd-core/internal";
import { compressChunks, extensionOf } from "../compression/codecs";
import type { FileOutputFormat } from "../file-format";
import { TABLE_SAVE_OPTIONS, textOutputSettings, type OutputSettings } from "../output/save-options";
import { encodeLines } from "../text/text-sink";

export interface JsonSinkSpec extends OutputSettings {
  readonly format: "json";
}

export function jsonSink(path: string, options?: TableSaveOptions, operation = "saveAsJsonFile"): JsonSinkSpec {
  return { format: "json", ...textOutputSettings(operation, path, options, TABLE_SAVE_OPTIONS) };
}

async function* jsonLines(batches: AsyncIterable<unknown[]>): AsyncGenerator<string[], void> {
  // A function would become null, so `rowText` gets to refuse it.
  for await (const rows of batches) yield rows.map((row) => (typeof row === "function" ? rowText(row) : toJson(row)));
}

export const jsonOutput: FileOutputFormat<unknown, JsonSinkSpec> = {
  extension: ({ compression }) => `.json${extensionOf(compression)}`,
  concatenates: true,
  encode: (batches, _, { compression }) => compressChunks(compression, encodeLines(jsonLines(batches))),
};
