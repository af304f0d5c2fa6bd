// The frames of some partitions of a wide shuffle, wherever they lie.
import { FrameFile, isLostFile, isSmallFrame, readFrame, SmallFrameRows, type Batch } from "@rddjs/storage/internal";
import type { Stretch } from "./stretches";

export interface FramePlace extends Stretch {
  readonly partition: number;
  readonly map: number;
  /** Set if it has been read already. */
  readonly bytes: Buffer | undefined;
}

const WINDOW_BYTES = 2 ** 16;
/** Frames this close together are read in one call. */
const MAX_GAP = 64;

function readAt(path: string, start: number, bytes: Buffer): Buffer {
  FrameFile.withFile(path, (file) => file.readInto(bytes, start));
  return bytes;
}

/** Reads places in their order, with few system calls, and no file left open. */
export class PlaceReader {
  /** For each place, the next in the same file. */
  private readonly next: Int32Array;
  private readonly windows = new Map<string, { readonly start: number; readonly bytes: Buffer }>();
  private large = Buffer.alloc(0);

  /** `onLost` gives the error to throw for a frame that is missing. */
  constructor(
    private readonly places: readonly FramePlace[],
    private readonly onLost?: (map: number) => Error,
  ) {
    const later = new Map<string, number>();
    this.next = new Int32Array(places.length);
    for (let i = places.length - 1; i >= 0; i--) {
      if (places[i].bytes !== undefined) continue;
      this.next[i] = later.get(places[i].path) ?? -1;
      later.set(places[i].path, i);
    }
  }

  /** They last until the next call, unless `areKept`. */
  bytesAt(index: number, areKept = false): Buffer {
    try {
      return this.places[index].bytes ?? this.read(index, areKept);
    } catch (error) {
      throw this.onLost && isLostFile(error) ? this.onLost(this.places[index].map) : error;
    }
  }

  private read(index: number, areKept: boolean): Buffer {
    const { places, next } = this;
    const { path, start, length } = places[index];
    let window = this.windows.get(path);
    if (window === undefined || start < window.start || start + length > window.start + window.bytes.length) {
      let end = start + length;
      for (let i = next[index]; i >= 0 && places[i].start >= end && places[i].start - end <= MAX_GAP; i = next[i]) {
        if (places[i].start + places[i].length - start > WINDOW_BYTES) break;
        end = places[i].start + places[i].length;
      }
      if (end === start + length && !areKept) {
        if (this.large.length < length) this.large = Buffer.allocUnsafe(length);
        return readAt(path, start, this.large.subarray(0, length));
      }
      this.windows.set(path, (window = { start, bytes: readAt(path, start, Buffer.allocUnsafe(end - start)) }));
    }
    if (next[index] < 0) this.windows.delete(path);
    return window.bytes.subarray(start - window.start, start - window.start + length);
  }
}

/** In order of map. `onLost` gives the error to throw for a frame that is missing or damaged. */
export function readPlaces(unordered: FramePlace[], onLost?: (map: number) => Error): Generator<Batch, void, void> {
  const places = unordered.sort((a, b) => a.map - b.map);
  const reader = new PlaceReader(places, onLost);
  return readFramesOfMaps(places, (index) => reader.bytesAt(index), onLost);
}

/** Small frames that follow each other give one batch. */
export function* readFramesOfMaps(
  frames: readonly { readonly map: number }[],
  bytesAt: (index: number) => Buffer,
  onLost?: (map: number) => Error,
): Generator<Batch, void, void> {
  let small: SmallFrameRows | undefined;
  for (let i = 0; i < frames.length; i++) {
    const frame = bytesAt(i);
    let batch: Batch | undefined;
    try {
      if (isSmallFrame(frame)) (small ??= new SmallFrameRows()).add(frame);
      else batch = readFrame(frame);
    } catch (error) {
      throw onLost && isLostFile(error) ? onLost(frames[i].map) : error;
    }
    if (small !== undefined && (batch !== undefined || small.isFull || i === frames.length - 1)) {
      yield small.toBatch();
      small = undefined;
    }
    if (batch !== undefined) yield batch;
  }
}
