import { corrupt } from "@rddjs/codec/internal";
import { checkBlock, FrameFile, readFrame, type Batch } from "@rddjs/storage/internal";

/** Up to this size, reading the whole file costs less than three reads of its parts. */
const SMALL_FILE_BYTES = 4000;

/** In place of a partition's number. */
export const EVERY_PARTITION = -1;

export interface MapOutputFile {
  readonly path: string;
  readonly bytes: number;
}

export function openMapOutput({ path, bytes }: MapOutputFile): FrameFile {
  const file = FrameFile.open(path);
  try {
    if (bytes <= SMALL_FILE_BYTES) file.prefetch(bytes);
    return file;
  } catch (error) {
    file.close();
    throw error;
  }
}

/** One partition's rows, in the order written. Damage anywhere on their way gives a CORRUPT_DATA error. */
export function* readMapOutput(
  output: MapOutputFile,
  partition: number,
  onRead?: (bytes: number) => void,
): Generator<Batch, void, void> {
  const file = openMapOutput(output);
  try {
    const frames = framesOfPartition(file, output.bytes, partition);
    for (let i = 0; i < frames.length; i += 2) {
      onRead?.(frames[i + 1]);
      yield file.withBytes(frames[i], frames[i + 1], readFrame);
    }
  } finally {
    file.close();
  }
}

/** The partition and then the length of each frame, in the file's order. */
export function indexOfMapOutput(file: FrameFile, bytes: number): number[] {
  const length = file.withBytes(bytes - 4, 4, (trailer) => trailer.readUInt32LE());
  if (length > bytes - 4) throw corrupt("the index is longer than its file");
  return file.withBytes(bytes - 4 - length, length, (block) => {
    const input = checkBlock(block);
    const index = new Array<number>(2 * input.varint());
    for (let i = 0; i < index.length; i++) index[i] = input.varint();
    return index;
  });
}

/** The offset and then the length of each frame. */
export function framesOfPartition(file: FrameFile, bytes: number, partition: number): number[] {
  const [index, frames] = [indexOfMapOutput(file, bytes), [] as number[]];
  for (let i = 0, offset = 0; i < index.length; offset += index[i + 1], i += 2)
    if (index[i] === partition || partition === EVERY_PARTITION) frames.push(offset, index[i + 1]);
  return frames;
}
