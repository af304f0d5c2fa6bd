import { corrupt } from "@rddjs/codec/internal";
import { checkBlock, FrameFile, readFrame, type Batch } from "@rddjs/storage/internal";

/** Up to this size, reading the whole file costs less than three reads of its parts. */
const SMALL_FILE_BYTES = 4000;

export interface MapOutputFile {
  readonly path: string;
  readonly bytes: number;
  readonly partitionCount: number;
}

/** One partition's rows, in the order written. Damage anywhere on their way gives a CORRUPT_DATA error. */
export function* readMapOutput(
  output: MapOutputFile,
  partition: number,
  onRead?: (bytes: number) => void,
): Generator<Batch, void, void> {
  const file = FrameFile.open(output.path);
  try {
    if (output.bytes <= SMALL_FILE_BYTES) file.prefetch(output.bytes);
    const frames = framesOfPartition(file, output, partition);
    for (let i = 0; i < frames.length; i += 2) {
      onRead?.(frames[i + 1]);
      yield file.withBytes(frames[i], frames[i + 1], readFrame);
    }
  } finally {
    file.close();
  }
}

/** The offset and then the length of each frame. */
export function framesOfPartition(
  file: FrameFile,
  { bytes, partitionCount }: Omit<MapOutputFile, "path">,
  partition: number,
): number[] {
  const entry = bytes - 8 * (partitionCount + 1 - partition);
  const [start, end] = file.withBytes(entry, 16, (offsets) => [offsets.readDoubleLE(0), offsets.readDoubleLE(8)]);
  const isInside = Number.isInteger(start) && Number.isInteger(end) && start >= 0 && start < end && end <= bytes;
  if (!isInside) throw corrupt("the index points outside the file");
  return file.withBytes(start, end - start, (block) => {
    const input = checkBlock(block);
    if (input.varint() !== partition) throw corrupt("the index points to another partition");
    return Array.from({ length: input.remaining / 8 }, () => input.double());
  });
}
