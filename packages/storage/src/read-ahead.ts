// Scratch files are read synchronously, so a task stands still while the disk finds what the system no longer caches.
// Node has no fadvise. Reading the same bytes earlier, on a pool thread, brings them back into that cache.
import { read } from "node:fs";

const PIECE_BYTES = 2 ** 20;
/** Reading twice costs a copy, so it stops once this much has gone by without the disk. */
const QUIET_BYTES = 64 * 2 ** 20;
/** A request is freed only by a turn of the event loop, which a user's partition callback may put off for good. */
const MAX_UNFREED_REQUESTS = 2 ** 14;

let sink: Buffer | undefined;
let unfreedRequests = 0;
let blocksSeen: number | undefined;
let bytesSinceLook = 0;
let bytesSinceDisk = Infinity;

/** Only Linux counts the blocks that came from a disk apart from those that were cached. */
function isDiskInUse(bytes: number): boolean {
  if (process.platform !== "linux") return false;
  bytesSinceDisk += bytes;
  if ((bytesSinceLook += bytes) >= PIECE_BYTES) {
    const blocks = process.resourceUsage().fsRead;
    if (blocks > (blocksSeen ?? blocks)) bytesSinceDisk = 0;
    [blocksSeen, bytesSinceLook] = [blocks, 0];
  }
  return bytesSinceDisk < QUIET_BYTES;
}

/** The outcome does not matter: the real read follows, and reports any error. */
export function warmIfOnDisk(descriptor: number, start: number, length: number): void {
  if (!isDiskInUse(length) || unfreedRequests >= MAX_UNFREED_REQUESTS) return;
  unfreedRequests++;
  read(descriptor, (sink ??= Buffer.allocUnsafeSlow(PIECE_BYTES)), 0, length, start, () => unfreedRequests--);
}

/**
 * Keeps about `lead` bytes ahead of a reader. `stretches` has the offset and then the length of each, in the order of
 * reading. Call the result before each read, with its length.
 */
export function readAhead(
  stretches: readonly number[],
  lead: number,
  request: (start: number, length: number) => void,
): (bytesRead: number) => void {
  let [stretch, offset, ahead] = [0, 0, 0];
  return (bytesRead) => {
    ahead -= bytesRead;
    while (ahead < lead && stretch < stretches.length) {
      // What the reader has passed already is skipped.
      const length = Math.min(stretches[stretch + 1] - offset, ahead < 0 ? -ahead : PIECE_BYTES);
      if (ahead >= 0) request(stretches[stretch] + offset, length);
      ahead += length;
      offset += length;
      if (offset === stretches[stretch + 1]) [stretch, offset] = [stretch + 2, 0];
    }
  };
}
