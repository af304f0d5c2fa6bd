import { PIECE_BYTES } from "./disk-pacing";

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
