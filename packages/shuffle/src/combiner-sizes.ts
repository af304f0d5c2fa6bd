import { estimateSize } from "@rddjs/codec/internal";
import type { Folder } from "./folder";

/** Growth that is only presumed may take this part of the limit, so that measurements stay few beside the rows. */
const PRESUMED_PART = 1 / 8;
const SMALL_COMBINER_BYTES = 4096;
/** Each row pays for measuring this much of a combiner between full measurements. */
const PROBED_BYTES_PER_ROW = 16;

/**
 * The memory of a table's combiners. It measures them all now and then. In between, it presumes that they keep every
 * value that they are given, or go on growing as they did, whichever is more.
 */
export class CombinerSizes {
  /** How fast they grew between the last two measurements. */
  bytesPerRow = 0;
  private measured = { bytes: 0, largest: 0, rows: 0, givenBytes: 0 };
  private probeAt = 0;

  constructor(private readonly folder: Folder) {}

  /** `rows` and `givenBytes` count all the values and new combiners so far. `room` is what the keys leave of `limit`. */
  estimate(rows: number, givenBytes: number, latestId: number, room: number, limit: number): number {
    const { measured } = this;
    const presumed = Math.max(givenBytes - measured.givenBytes, this.bytesPerRow * (rows - measured.rows));
    const matters = presumed > 2 * measured.bytes || measured.bytes + presumed > room;
    const isStale = rows >= 4 * measured.rows || (matters && presumed > PRESUMED_PART * limit);
    return isStale || this.hasJumped(latestId, rows) ? this.measure(rows, givenBytes) : measured.bytes + presumed;
  }

  /** Notices a function that starts to make large combiners out of small values. */
  private hasJumped(id: number, rows: number): boolean {
    if (rows < this.probeAt) return false;
    const bytes = estimateSize(this.folder.combiners.at(id));
    this.probeAt = rows + bytes / PROBED_BYTES_PER_ROW;
    return bytes > 2 * this.measured.largest + SMALL_COMBINER_BYTES;
  }

  private measure(rows: number, givenBytes: number): number {
    const { combiners } = this.folder;
    let [bytes, largest] = [0, 0];
    for (let id = 0; id < combiners.length; id++) {
      // An indexed load would make V8 box the combiners that are doubles.
      const size = estimateSize(combiners.at(id));
      bytes += size;
      if (size > largest) largest = size;
    }
    this.bytesPerRow = Math.max(0, bytes - this.measured.bytes) / (rows - this.measured.rows);
    this.measured = { bytes, largest, rows, givenBytes };
    return bytes;
  }
}
