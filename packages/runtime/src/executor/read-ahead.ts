import { PlaceReader, type FramePlace } from "@rddjs/shuffle/internal";

const MAX_BYTES = 2 ** 18;

export interface HeldFrame {
  readonly map: number;
  readonly bytes: Buffer;
}

/** The next few partitions of a wide shuffle, so that a bundle of brief tasks reads and fetches once. */
export class ReadAhead {
  private readonly held = new Map<number, HeldFrame[]>();
  private hasOverflowed = false;

  /** How many partitions to ask for, of the `wanted` that tasks are waiting to read. */
  countFor(wanted: number, meanBytes: number): number {
    return this.hasOverflowed ? 1 : Math.max(1, Math.min(wanted, Math.floor(MAX_BYTES / 2 / meanBytes)));
  }

  /** Holds nothing if they are too large, as under skew. `onLost` gives the error for a frame that cannot be read. */
  hold(first: number, count: number, places: readonly FramePlace[], onLost: (map: number) => Error): void {
    this.held.clear();
    this.hasOverflowed = places.reduce((total, { length }) => total + length, 0) > MAX_BYTES;
    if (this.hasOverflowed) return;
    const frames = Array.from({ length: count }, (): HeldFrame[] => []);
    const reader = new PlaceReader(places, onLost);
    places.forEach(({ partition, map }, i) => frames[partition - first].push({ map, bytes: reader.bytesAt(i, true) }));
    frames.forEach((own, i) => this.held.set(first + i, own));
  }

  /** In order of map. */
  take(partition: number): HeldFrame[] | undefined {
    const frames = this.held.get(partition);
    this.held.delete(partition);
    return frames?.sort((a, b) => a.map - b.map);
  }
}
