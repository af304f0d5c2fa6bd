import { preview } from "@rddjs/codec/internal";
import type { SequenceSaveOptions } from "@rddjs/rdd-core/internal";
import { asPair } from "@rddjs/storage/internal";
import { invalidArgument } from "../errors";
import type { FileOutputFormat } from "../file-format";
import { outputSettings, type OutputSettings } from "../output/save-options";
import { compressorFor, RecordWriter } from "./record-writer";
import { unsavable } from "./writables/data-output";
import { checkWritableClass, classFor } from "./writables/writers";

export interface SequenceSinkSpec extends OutputSettings {
  readonly format: "sequence";
  readonly compressionType: "block" | "record";
  readonly code: Classes | undefined;
}

type Classes = Pick<SequenceSaveOptions<unknown, unknown>, "keyClass" | "valueClass">;

const OPERATION = "saveAsSequenceFile";
const ONE_CLASS =
  "All the keys of a SequenceFile are of one class, and so are all the values, with no nulls among them. " +
  "Make the rows alike, or choose other classes with keyClass and valueClass.";

export function sequenceSink(path: string, options: SequenceSaveOptions<never, never> = {}): SequenceSinkSpec {
  const settings = outputSettings(OPERATION, path, options, ["compressionType", "keyClass", "valueClass"]);
  const { keyClass, valueClass, compressionType } = options;
  if (keyClass !== undefined) checkWritableClass(OPERATION, "keyClass", keyClass);
  if (valueClass !== undefined) checkWritableClass(OPERATION, "valueClass", valueClass);
  if (compressionType !== undefined && compressionType !== "block" && compressionType !== "record") {
    throw invalidArgument(OPERATION, `compressionType must be "block" or "record", not ${preview(compressionType)}`);
  }
  if (compressionType !== undefined && settings.compression === undefined) {
    throw invalidArgument(OPERATION, 'compressionType needs compression too, such as "deflate"');
  }
  const code = (keyClass ?? valueClass) && ({ keyClass, valueClass } as Classes);
  return { format: "sequence", ...settings, compressionType: compressionType ?? "block", code };
}

export const sequenceOutput: FileOutputFormat<unknown, SequenceSinkSpec> = {
  encode: (batches, _, spec) => encodePairs(spec, batches, spec.code),
};

/** Adds the rows from `next` on until a chunk is ready, and says where it stopped. */
function addPairs(writer: RecordWriter, rows: unknown[], next: number): number {
  try {
    for (; next < rows.length && !writer.hasChunk; next++) {
      const pair = asPair(rows[next]);
      writer.add(pair[0], pair[1]);
    }
  } catch (error) {
    throw unsavable(rows[next], "SequenceFile", error, ONE_CLASS);
  }
  return next;
}

async function* encodePairs(
  spec: SequenceSinkSpec,
  batches: AsyncIterable<unknown[]>,
  { keyClass, valueClass }: Classes = {},
): AsyncGenerator<Uint8Array, void> {
  const compressor = await compressorFor(spec.compression, spec.compressionType);
  const writerFor = (first: unknown): RecordWriter => {
    const [key, value] = asPair(first);
    try {
      return new RecordWriter(keyClass ?? classFor(key), valueClass ?? classFor(value), compressor);
    } catch (error) {
      throw unsavable(first, "SequenceFile", error);
    }
  };
  let writer: RecordWriter | undefined;
  for await (const rows of batches) {
    for (let next = 0; next < rows.length;) {
      writer ??= writerFor(rows[0]);
      next = addPairs(writer, rows, next);
      if (writer.hasChunk) yield writer.takeChunk();
    }
  }
  yield (writer ?? writerFor([null, null])).lastChunk();
}
