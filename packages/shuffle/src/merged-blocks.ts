// Reads the blocks of a merged file. Between workers they travel unchanged, as a stream in which each is followed by the
// frames that it points to, so serving small frames takes no work for each.
import { corrupt } from "@rddjs/codec/internal";
import { checkBlock, FRAME_HEADER, FrameFile, type Extent } from "@rddjs/storage/internal";
import type { FramePlace } from "./frame-places";
import { EVERY_PARTITION } from "./map-output-reader";
import { MAX_COPIED_BYTES, type MergedFile } from "./merged-outputs";
import type { Stretch } from "./stretches";

const MAX_HELD_BYTES = 2 ** 18;

/** Partitions that follow each other. */
export interface PartitionRange {
  readonly first: number;
  readonly count: number;
}

export function rangeOf(partition: number, count: number, partitionCount: number): PartitionRange {
  return partition === EVERY_PARTITION ? { first: 0, count: partitionCount } : { first: partition, count };
}

/** Gives where a frame is that a block points to. */
type Locate = (id: number, offset: number, length: number) => Stretch;

class BlockReader {
  readonly places: FramePlace[] = [];
  private room = MAX_HELD_BYTES;
  private isHeld = false;

  constructor(
    private readonly file: FrameFile,
    private readonly locate: Locate,
  ) {}

  /** If there is room, reads the next blocks in one call, and their places come with their bytes. */
  expect(start: number, end: number): void {
    this.isHeld = end - start <= this.room;
    if (!this.isHeld) return;
    this.room -= end - start;
    this.file.prefetch(start, end - start);
  }

  read(partition: number, start: number, end: number): void {
    this.file.withBytes(start, end - start, (block) => this.addPlaces(partition, start, block));
  }

  private addPlaces(partition: number, blockStart: number, block: Buffer): void {
    const input = checkBlock(block);
    if (input.varint() !== partition) throw corrupt("the index points to another partition");
    while (input.remaining > 0) {
      const map = input.varint();
      const length = input.varint();
      if (length <= MAX_COPIED_BYTES) {
        const at = input.skip(length);
        const bytes = this.isHeld ? block.subarray(at, at + length) : undefined;
        this.places.push({ partition, map, path: this.file.path, start: blockStart + at, length, bytes });
      } else {
        const { path, start } = this.locate(input.double(), input.double(), length);
        this.places.push({ partition, map, path, start, length, bytes: undefined });
      }
    }
  }
}

/** Where some blocks of a run begin, and where the last of them ends. */
function offsetsIn(file: FrameFile, run: number, { first, count }: PartitionRange): number[] {
  return file.withBytes(run + 8 * first, 8 * (count + 1), (bytes) => {
    const offsets: number[] = [];
    for (let i = 0, last = -1; i <= count; i++) {
      const offset = bytes.readDoubleLE(8 * i);
      if (!(Number.isInteger(offset) && offset > last && offset <= run))
        throw corrupt("the index points outside the file");
      offsets.push((last = offset));
    }
    return offsets;
  });
}

/** The frames of each map are in the order written. `pathOf` gives a map output's file. */
export function placesInMerged(
  merged: MergedFile,
  range: PartitionRange,
  pathOf: (id: number) => string,
): FramePlace[] {
  return FrameFile.withFile(merged.path, (file) => {
    const reader = new BlockReader(file, (id, start, length) => ({ path: pathOf(id), start, length }));
    for (const run of merged.runs) {
      const offsets = offsetsIn(file, run, range);
      reader.expect(offsets[0], offsets[range.count]);
      for (let i = 0; i < range.count; i++) reader.read(range.first + i, offsets[i], offsets[i + 1]);
    }
    return reader.places;
  });
}

/** What the stream of some partitions is made of. */
export function streamOfMerged(merged: MergedFile, range: PartitionRange, pathOf: (id: number) => string): Stretch[] {
  const stream: Stretch[] = [];
  const add = (start: number, end: number): unknown => stream.push({ path: merged.path, start, length: end - start });
  FrameFile.withFile(merged.path, (file) => {
    for (const run of merged.runs) {
      const offsets = offsetsIn(file, run, range);
      if (!merged.hasPointers) add(offsets[0], offsets[range.count]);
      else {
        const reader = new BlockReader(file, (id, start, length) => {
          stream.push({ path: pathOf(id), start, length });
          return stream.at(-1)!;
        });
        for (let i = 0; i < range.count; i++) {
          add(offsets[i], offsets[i + 1]);
          reader.read(range.first + i, offsets[i], offsets[i + 1]);
        }
      }
    }
  });
  return stream;
}

/** Of a stream that has been written to a file. */
export function placesInStream(path: string, { start, end }: Extent, range: PartitionRange): FramePlace[] {
  return FrameFile.withFile(path, (file) => {
    let [at, blocks] = [start, 0];
    const take = (length: number): number => {
      if (length > end - at) throw corrupt("a stream of blocks ends early");
      return (at += length) - length;
    };
    const reader = new BlockReader(file, (_id, _offset, length) => ({ path, start: take(length), length }));
    reader.expect(start, end);
    while (at < end || blocks % range.count > 0) {
      const block = take(FRAME_HEADER);
      take(file.withBytes(block, FRAME_HEADER, (header) => header.readUInt32LE()));
      reader.read(range.first + (blocks++ % range.count), block, at);
    }
    return reader.places;
  });
}
