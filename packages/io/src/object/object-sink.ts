import { ByteWriter, type EncodeOptions } from "@rddjs/codec/internal";
import type { SaveOptions } from "@rddjs/rdd-core/internal";
import { BatchBuilder, writeFrame } from "@rddjs/storage/internal";
import { asBuffer } from "../compression/codec";
import { loadCodec } from "../compression/codecs";
import type { FileOutputFormat } from "../file-format";
import { outputSettings, type OutputSettings } from "../output/save-options";
import { compressFrame } from "./compressed-frames";
import { header, indexAndTrailer, type FrameEntry } from "./layout";

export interface ObjectSinkSpec extends OutputSettings {
  readonly format: "object";
  /** A checkpoint may hold classes that only the running program knows. */
  readonly isCheckpoint: boolean;
}

/** A frame is read back as one batch. `bytes` is what its rows take on the heap. */
const FRAME_LIMITS = { rows: 2048, bytes: 2 ** 20 };

const ONLY_REGISTERED: EncodeOptions = {
  refuseClass: ({ registered }) =>
    registered ? undefined : "a file holds only the name of a class, so give it one with registerClass",
};

export function objectSink(path: string, options?: SaveOptions): ObjectSinkSpec {
  return { format: "object", isCheckpoint: false, ...outputSettings("saveAsObjectFile", path, options) };
}

export function checkpointSink(path: string): ObjectSinkSpec {
  return { format: "object", isCheckpoint: true, ...outputSettings("checkpoint", path) };
}

export const objectOutput: FileOutputFormat<unknown, ObjectSinkSpec> = {
  encode: (batches, task, spec) => encodeObjects(spec, batches, task.partitionCount),
};

/** One object file. A chunk is valid until the next one is asked for. */
export async function* encodeObjects(
  spec: ObjectSinkSpec,
  batches: AsyncIterable<unknown[]>,
  partCount: number,
): AsyncGenerator<Uint8Array, void> {
  const codec = spec.compression && (await loadCodec(spec.compression));
  const builder = new BatchBuilder(FRAME_LIMITS, FRAME_LIMITS.rows);
  const out = new ByteWriter();
  const frames: FrameEntry[] = [];
  const nextFrame = (): Uint8Array => {
    const batch = builder.take();
    out.length = 0;
    writeFrame(out, batch.arrays(), spec.isCheckpoint ? {} : ONLY_REGISTERED);
    const frame = codec ? compressFrame(asBuffer(out.written()), codec) : asBuffer(out.written());
    frames.push({ bytes: frame.length, rows: batch.length, checksum: frame.readUInt32LE(4) });
    return frame;
  };
  yield header(spec.compression);
  for await (const rows of batches) {
    for (let i = 0; i < rows.length; i++) if (builder.addRow(rows[i])) yield nextFrame();
  }
  if (!builder.isEmpty) yield nextFrame();
  yield indexAndTrailer(frames, partCount);
}
