import type { SaveOptions, WritableClass } from "@rddjs/rdd-core/internal";
import type { FileOutputFormat } from "../file-format";
import { outputSettings, type OutputSettings } from "../output/save-options";
import { compressorFor, RecordWriter } from "../sequence/record-writer";
import { fullName } from "../sequence/writables/class-names";
import { unsavable, type DataOutput } from "../sequence/writables/data-output";
import { writeByteArrays } from "./java-arrays";
import { Pickler } from "./pickler";

export interface PickleSinkSpec extends OutputSettings {
  readonly format: "pickle";
}

export function pickleSink(path: string, options?: SaveOptions): PickleSinkSpec {
  return { format: "pickle", ...outputSettings("saveAsPickleFile", path, options) };
}

/** What PySpark aims for between its own steps. */
const PICKLE_BYTES = 64 * 1024;

const ONE_PICKLE: WritableClass<unknown> = {
  name: fullName("BytesWritable"),
  write: (output, pickle) => writeByteArrays(output as unknown as DataOutput, pickle as Uint8Array),
};

export const pickleOutput: FileOutputFormat<unknown, PickleSinkSpec> = {
  encode: (batches, _, spec) => encodePickles(spec, batches),
};

async function* encodePickles(
  spec: PickleSinkSpec,
  batches: AsyncIterable<unknown[]>,
): AsyncGenerator<Uint8Array, void> {
  const writer = new RecordWriter("NullWritable", ONE_PICKLE, await compressorFor(spec.compression, "block"));
  const pickler = new Pickler();
  const endPickle = (): void => {
    pickler.endList();
    writer.add(null, pickler.written());
    pickler.length = 0;
  };
  /** Adds the rows from `next` on until a chunk is ready, and says where it stopped. */
  const addRows = (rows: unknown[], next: number): number => {
    try {
      for (; next < rows.length && !writer.hasChunk; next++) {
        if (pickler.length === 0) pickler.beginList();
        pickler.row(rows[next]);
        if (pickler.length >= PICKLE_BYTES) endPickle();
      }
    } catch (error) {
      throw unsavable(rows[next], "pickle file", error);
    }
    return next;
  };
  for await (const rows of batches) {
    for (let next = 0; next < rows.length;) {
      next = addRows(rows, next);
      if (writer.hasChunk) yield writer.takeChunk();
    }
  }
  if (pickler.length > 0) endPickle();
  yield writer.lastChunk();
}
