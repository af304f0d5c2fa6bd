import { rowText, toJson } from "@rddjs/codec/internal";
import type { SaveOptions } from "@rddjs/rdd-core/internal";
import { compressChunks, extensionOf } from "../compression/codecs";
import type { FileOutputFormat } from "../file-format";
import { outputSettings, type OutputSettings } from "../output/save-options";
import { encodeLines } from "../text/text-sink";

export interface JsonSinkSpec extends OutputSettings {
  readonly format: "json";
}

export function jsonSink(path: string, options?: SaveOptions, operation = "saveAsJsonFile"): JsonSinkSpec {
  return { format: "json", ...outputSettings(operation, path, options) };
}

async function* jsonLines(batches: AsyncIterable<unknown[]>): AsyncGenerator<string[], void> {
  // A function would become null, so `rowText` gets to refuse it.
  for await (const rows of batches) yield rows.map((row) => (typeof row === "function" ? rowText(row) : toJson(row)));
}

export const jsonOutput: FileOutputFormat<unknown, JsonSinkSpec> = {
  extension: ({ compression }) => `.json${extensionOf(compression)}`,
  encode: (batches, _, { compression }) => compressChunks(compression, encodeLines(jsonLines(batches))),
};
