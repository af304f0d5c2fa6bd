import { compressChunks, extensionOf } from "../compression/codecs";
import { outputSettings, type OutputSettings, type SaveOptions } from "../output/save-options";
import { defineSink } from "../sink";
import { rowText, toJson } from "../text/row-text";
import { encodeLines } from "../text/text-sink";

export interface JsonSinkSpec extends OutputSettings {
  readonly format: "json";
}

export function jsonSink(path: string, options?: SaveOptions): JsonSinkSpec {
  return { format: "json", ...outputSettings("saveAsJsonFile", path, options) };
}

async function* jsonLines(batches: AsyncIterable<unknown[]>): AsyncGenerator<string[], void> {
  // A function would become null, so `rowText` gets to refuse it.
  for await (const rows of batches) yield rows.map((row) => (typeof row === "function" ? rowText(row) : toJson(row)));
}

defineSink<JsonSinkSpec>("json", {
  extension: ({ compression }) => `.json${extensionOf(compression)}`,
  encode: ({ compression }, batches) => compressChunks(compression, encodeLines(jsonLines(batches))),
});
