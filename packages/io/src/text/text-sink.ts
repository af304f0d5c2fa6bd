import { RDDError, rowText, truncate } from "@rddjs/codec/internal";
import type { SaveOptions } from "@rddjs/rdd-core/internal";
import { compressChunks, extensionOf } from "../compression/codecs";
import type { FileOutputFormat } from "../file-format";
import { textOutputSettings, type OutputSettings } from "../output/save-options";

export interface TextSinkSpec extends OutputSettings {
  readonly format: "text";
}

/** Lines are joined into runs that stay under V8's large-object size, above which this takes 3 times as long. */
const RUN_UNITS = 48 * 1024;
const CHUNK_BYTES = 512 * 1024;
const MAX_BYTES_PER_UNIT = 3;

export function textSink(path: string, options?: SaveOptions): TextSinkSpec {
  return { format: "text", ...textOutputSettings("saveAsTextFile", path, options, ["singleFile"]) };
}

export const textOutput: FileOutputFormat<unknown, TextSinkSpec> = {
  extension: ({ compression }) => extensionOf(compression),
  concatenates: true,
  encode: (batches, _, { compression }) => compressChunks(compression, encodeLines(batches)),
};

function halfCharacter(lines: string[]): RDDError {
  const row = truncate(
    lines.find((line) => !line.isWellFormed())!,
    80,
  );
  return new RDDError(
    "INVALID_ROW",
    `The row ${JSON.stringify(row)} holds half of a surrogate pair, which UTF-8 cannot store. ` +
      `Cut strings between characters, or map the rows through toWellFormed().`,
  );
}

/** One line of UTF-8 for each row. A chunk is valid until the next one is asked for. */
export async function* encodeLines(batches: AsyncIterable<unknown[]>): AsyncGenerator<Uint8Array, void> {
  const chunk = Buffer.allocUnsafeSlow(CHUNK_BYTES);
  let length = 0;
  for await (const rows of batches) {
    for (let next = 0; next < rows.length;) {
      const lines = nextRun(rows, next);
      next += lines.length;
      lines.push("");
      const text = lines.join("\n");
      if (!text.isWellFormed()) throw halfCharacter(lines);
      const room = text.length * MAX_BYTES_PER_UNIT;
      if (length > 0 && length + room > CHUNK_BYTES) {
        yield chunk.subarray(0, length);
        length = 0;
      }
      if (room > CHUNK_BYTES) yield Buffer.from(text);
      else length += chunk.write(text, length);
    }
  }
  if (length > 0) yield chunk.subarray(0, length);
}

function nextRun(rows: unknown[], from: number): string[] {
  const lines: string[] = [];
  for (let i = from, units = 0; i < rows.length && units < RUN_UNITS; i++) {
    const row = rows[i];
    const line = typeof row === "string" ? row : rowText(row);
    units += line.length + 1;
    lines.push(line);
  }
  return lines;
}
