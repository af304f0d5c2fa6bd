// Hadoop's framing of snappy and lz4. A block is its expanded length and then one or more chunks, each of which is
// its own length and a raw block. Lengths take four bytes, big-endian. There is no checksum and no end mark.
import type { ByteStream } from "../files/byte-stream";
import { BadArchive, writableCodec, type Compressor, type WritableCodec } from "./codec";
import type { Cursor } from "./cursor";
import { expandLz4Frames, LZ4_FRAME_MAGIC } from "./lz4-frames";
import { rawLz4, rawSnappy, type RawCodec } from "./raw-blocks";

/** Hadoop's reader needs a chunk to fit 256 KiB both before and after compression. */
const BLOCK_BYTES = 192 * 1024;
const MAX_CHUNK_BYTES = 64 * 2 ** 20;

function* expandBlocks(raw: RawCodec, input: Cursor): ByteStream {
  while (input.remaining > 0) {
    for (let left = (yield* input.take(4)).readUInt32BE(); left > 0;) {
      const length = (yield* input.take(4)).readUInt32BE();
      if (length === 0 || length > MAX_CHUNK_BYTES) throw new BadArchive("a block has an impossible length");
      const bytes = raw.decompress(yield* input.take(length), Math.min(left, MAX_CHUNK_BYTES));
      left -= bytes.length;
      yield bytes;
    }
  }
}

function blockCompressor(raw: RawCodec): Compressor {
  let isEmpty = true;
  return {
    *write(bytes) {
      for (let start = 0; start < bytes.length; start += BLOCK_BYTES) {
        const block = bytes.subarray(start, start + BLOCK_BYTES);
        const chunk = raw.compress(block);
        const lengths = Buffer.allocUnsafe(8);
        lengths.writeUInt32BE(block.length, 0);
        lengths.writeUInt32BE(chunk.length, 4);
        isEmpty = false;
        yield Buffer.concat([lengths, chunk]);
      }
    },
    // Hadoop takes an empty block for the end, so one after data would hide whatever is joined to this file.
    end: () => (isEmpty ? [Buffer.alloc(4)] : []),
    close(): void {},
  };
}

export const snappy: WritableCodec = writableCodec(
  function* (input) {
    if (/^(.{4}sNaPpY|\x82SNAPPY)/s.test((yield* input.peek(10)).toString("latin1", 0, 10))) {
      throw new BadArchive("it has the framing of another snappy tool, and only Hadoop's is supported");
    }
    yield* expandBlocks(rawSnappy, input);
  },
  () => blockCompressor(rawSnappy),
);

/** The lz4 command gives its own framing the same extension. */
export const lz4: WritableCodec = writableCodec(
  function* (input) {
    const head = yield* input.peek(4);
    const isFramed = head.length >= 4 && head.readUInt32LE() === LZ4_FRAME_MAGIC;
    yield* isFramed ? expandLz4Frames(input) : expandBlocks(rawLz4, input);
  },
  () => blockCompressor(rawLz4),
);
