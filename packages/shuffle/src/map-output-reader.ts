import { corrupt } from "@rddjs/codec/internal";
import { checkBlock, FrameFile, readFrame, type Batch } from "@rddjs/storage/internal";
import { dirname, sep } from "node:path";
import { SMALL_OUTPUT_BYTES, type PackPlace } from "./output-pack";

const MAX_SMALL_OUTPUTS = 256;

/** In place of a partition's number. */
export const EVERY_PARTITION = -1;

export interface MapOutputFile {
  readonly path: string;
  readonly bytes: number;
  /** If set, it is in this file of the same folder instead. */
  readonly pack?: PackPlace;
}

export function openMapOutput({ path, bytes, pack }: MapOutputFile): FrameFile {
  const file = pack ? FrameFile.open(`${dirname(path)}${sep}${pack.name}`, pack.start) : FrameFile.open(path);
  try {
    if (bytes <= SMALL_OUTPUT_BYTES) file.prefetch(0, bytes);
    return file;
  } catch (error) {
    file.close();
    throw error;
  }
}

/** Small outputs that have been read whole, by path. */
export type SmallOutputs = Map<string, { readonly file: FrameFile; readonly index: readonly number[] }>;

/**
 * One partition's rows, in the order written. Damage anywhere on their way gives a CORRUPT_DATA error. With `small`, the
 * next partition of a small output takes no system call.
 */
export function* readMapOutput(
  output: MapOutputFile,
  partition: number,
  onRead?: (bytes: number) => void,
  small?: SmallOutputs,
): Generator<Batch, void, void> {
  const known = small?.get(output.path);
  const file = known?.file ?? openMapOutput(output);
  try {
    const index = known?.index ?? indexOfMapOutput(file, output.bytes);
    if (output.bytes <= SMALL_OUTPUT_BYTES && small !== undefined && small.size < MAX_SMALL_OUTPUTS)
      small.set(output.path, { file, index });
    const frames = framesIn(index, partition);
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
  return framesIn(indexOfMapOutput(file, bytes), partition);
}

function framesIn(index: readonly number[], partition: number): number[] {
  const frames: number[] = [];
  for (let i = 0, offset = 0; i < index.length; offset += index[i + 1], i += 2)
    if (index[i] === partition || partition === EVERY_PARTITION) frames.push(offset, index[i + 1]);
  return frames;
}
