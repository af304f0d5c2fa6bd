// A checksummed block is its body's length (Uint32), the body's CRC-32 (Uint32), and the body.
import { ByteReader, corrupt, type ByteWriter } from "@rddjs/codec/internal";
import { crc32 } from "node:zlib";

export const FRAME_HEADER = 8;

/** The first byte of a frame's body, unless that is its number of columns. Only shuffles and spills have these. */
export const FrameKind = { Compressed: 0, SmallRows: 3, SmallPairs: 4 } as const;

/** Up to this length, a loop is quicker than a view and a call into zlib. */
const MAX_LOOPED_BYTES = 32;
let table: Int32Array | undefined;

function makeTable(): Int32Array {
  return new Int32Array(256).map((_, crc) => {
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
    return crc;
  });
}

function checksumOf(bytes: Uint8Array, start: number, end: number): number {
  if (end - start > MAX_LOOPED_BYTES) return crc32(bytes.subarray(start, end));
  const steps = (table ??= makeTable());
  let crc = -1;
  for (let i = start; i < end; i++) crc = steps[(crc ^ bytes[i]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** Starts a block at the end of `out`. Give the result to {@link sealBlock} once the body is written. */
export function openBlock(out: ByteWriter): number {
  return out.claim(FRAME_HEADER);
}

/** Returns the checksum. */
export function sealBlock(out: ByteWriter, start: number): number {
  const checksum = checksumOf(out.buffer, start + FRAME_HEADER, out.length);
  out.view.setUint32(start, out.length - start - FRAME_HEADER, true);
  out.view.setUint32(start + 4, checksum, true);
  return checksum;
}

function wordAt(bytes: Uint8Array, at: number): number {
  return (bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24)) >>> 0;
}

/** Throws unless the block is whole and its checksum holds. */
export function verifyBlock(block: Uint8Array): void {
  const isWhole = block.length > FRAME_HEADER && wordAt(block, 0) === block.length - FRAME_HEADER;
  if (!isWhole || wordAt(block, 4) !== checksumOf(block, FRAME_HEADER, block.length))
    throw corrupt("a checksum does not match");
}

/** The body of a whole block, once its checksum holds. */
export function checkBlock(block: Uint8Array): ByteReader {
  verifyBlock(block);
  const input = new ByteReader(block);
  input.skip(FRAME_HEADER);
  return input;
}
