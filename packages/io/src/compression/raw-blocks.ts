import type * as lz4 from "lz4-napi";
import type * as snappy from "snappy";
import { messageOf } from "../errors";
import { asBuffer, BadArchive, tooLarge } from "./codec";

/** A compression of one block, with no framing and no checksum. */
export interface RawCodec {
  compress(bytes: Uint8Array): Buffer;
  decompress(bytes: Uint8Array, maxBytes: number): Buffer;
}

/** No block expands more, so a false length cannot make a small input allocate much. */
const MAX_SNAPPY_RATIO = 22;
const MAX_LZ4_RATIO = 255;

let snappyLibrary: typeof snappy | undefined;
let lz4Library: typeof lz4 | undefined;
const loadSnappy = (): typeof snappy => (snappyLibrary ??= require("snappy") as typeof snappy);
const loadLz4 = (): typeof lz4 => (lz4Library ??= require("lz4-napi") as typeof lz4);

function decoded(decode: () => Buffer): Buffer {
  try {
    return decode();
  } catch (error) {
    throw new BadArchive(`a block does not decode (${messageOf(error)})`, error);
  }
}

/** The varint that a block begins with. */
function snappyLength(bytes: Uint8Array): number {
  let length = 0;
  for (let i = 0; i < Math.min(5, bytes.length); i++) {
    length += (bytes[i] & 0x7f) * 2 ** (7 * i);
    if (bytes[i] < 0x80) break;
  }
  return length;
}

export const rawSnappy: RawCodec = {
  compress: (bytes) => loadSnappy().compressSync(bytes),
  decompress(bytes, maxBytes) {
    const length = snappyLength(bytes);
    if (length > MAX_SNAPPY_RATIO * bytes.length) throw new BadArchive("a block has an impossible length");
    if (length > maxBytes) throw tooLarge(maxBytes);
    const library = loadSnappy();
    // Without the copy, the output is freed only in a later turn of the event loop, which a partition callback delays.
    return decoded(() => library.uncompressSync(bytes, { asBuffer: true, copyOutputData: true }) as Buffer);
  },
};

/** `history` is the output before the block, for a block that may refer to it. */
export function decompressLz4(bytes: Uint8Array, maxBytes: number, history?: Uint8Array): Buffer {
  // The library wants the room for the output in front of the block.
  const sized = Buffer.allocUnsafe(4 + bytes.length);
  sized.writeUInt32LE(Math.min(maxBytes, MAX_LZ4_RATIO * bytes.length, 2 ** 31 - 1));
  sized.set(bytes, 4);
  const library = loadLz4();
  return decoded(() => library.uncompressSync(sized, history));
}

export const rawLz4: RawCodec = {
  compress: (bytes) => loadLz4().compressSync(asBuffer(bytes)).subarray(4),
  decompress: (bytes, maxBytes) => decompressLz4(bytes, maxBytes),
};
