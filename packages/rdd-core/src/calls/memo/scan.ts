import { nextTurn } from "../../real-time";
import { isIntact, KEY_AT, MARKER, recordSize, VALUE_AT, type Extent } from "./format";

const CHUNK_BYTES = 2 ** 20;

export interface Scanned {
  /** The end of the last whole record. What follows is torn, or still being written. */
  readonly end: number;
  /** How many bytes before that belong to no whole record. */
  readonly damagedBytes: number;
}

/** Finds the whole records from `start` up to `end`. `found` gets bytes that hold the key, and the record's position. */
export async function scanRecords(
  extent: Extent,
  start: number,
  end: number,
  found: (bytes: Buffer, keyAt: number, position: number) => void,
): Promise<Scanned> {
  let buffer = Buffer.allocUnsafeSlow(Math.min(CHUNK_BYTES, end - start));
  let [position, wholeUntil, damagedBytes, needed] = [start, start, 0, VALUE_AT];
  while (position + VALUE_AT <= end) {
    if (needed > buffer.length) buffer = Buffer.allocUnsafeSlow(needed);
    const wanted = Math.min(buffer.length, end - position);
    const chunk = buffer.subarray(0, extent.read(buffer.subarray(0, wanted), position));
    if (chunk.length < wanted) end = position + chunk.length;
    let at = 0;
    for (needed = VALUE_AT; at + VALUE_AT <= chunk.length;) {
      const size = recordSize(chunk, at);
      const fits = size > 0 && position + at + size <= end;
      if (fits && at + size > chunk.length) {
        needed = size;
        break;
      }
      if (fits && isIntact(chunk, at, size)) {
        found(chunk, at + KEY_AT, position + at);
        damagedBytes += position + at - wholeUntil;
        wholeUntil = position + (at += size);
      } else {
        const next = chunk.indexOf(MARKER, at + 1);
        at = next < 0 ? chunk.length - MARKER.length + 1 : next;
      }
    }
    position += at;
    if (position + VALUE_AT <= end) await nextTurn();
  }
  return { end: wholeUntil, damagedBytes };
}
