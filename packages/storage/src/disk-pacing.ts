// Scratch files are read and written synchronously, which costs little while the system caches them. Once they come
// back from the disk, pool threads keep it busy and even, so that tasks seldom wait for it.
import { fdatasync, read } from "node:fs";

export const PIECE_BYTES = 2 ** 20;
/** Pacing has its costs, so it stops once this much has been read or written with no read from the disk. */
const QUIET_BYTES = 256 * 2 ** 20;
const FLUSH_BYTES = 32 * 2 ** 20;
/** A request is freed only by a turn of the event loop, which a user's partition callback may put off for good. */
const MAX_UNFREED_READS = 2 ** 14;

let blocksSeen: number | undefined;
let bytesSinceLook = 0;
let bytesSinceDisk = Infinity;
let sink: Buffer | undefined;
let unfreedReads = 0;
let unflushedBytes = 0;
let isFlushing = false;

/** Only Linux counts the blocks that came from a disk apart from those that were cached. */
function lookForDiskReads(): void {
  if (process.platform !== "linux") return;
  const blocks = process.resourceUsage().fsRead;
  if (blocks > (blocksSeen ?? blocks)) bytesSinceDisk = 0;
  [blocksSeen, bytesSinceLook] = [blocks, 0];
}

/** Node has no fadvise, so this reads the bytes and drops them. The real read follows, and reports any error. */
export function noteComingRead(descriptor: number, start: number, length: number): void {
  bytesSinceDisk += length;
  if ((bytesSinceLook += length) >= PIECE_BYTES) lookForDiskReads();
  if (bytesSinceDisk >= QUIET_BYTES || unfreedReads >= MAX_UNFREED_READS) return;
  unfreedReads++;
  read(descriptor, (sink ??= Buffer.allocUnsafeSlow(PIECE_BYTES)), 0, length, start, () => unfreedReads--);
}

/** Left alone, the system writes gigabytes at once, and reads wait behind them for seconds. */
export function noteWrite(descriptor: number, length: number): void {
  if ((bytesSinceDisk += length) >= QUIET_BYTES || (unflushedBytes += length) < FLUSH_BYTES || isFlushing) return;
  [unflushedBytes, isFlushing] = [0, true];
  // Bytes that fail to reach the disk fail their checksum when they are read.
  fdatasync(descriptor, () => (isFlushing = false));
}
