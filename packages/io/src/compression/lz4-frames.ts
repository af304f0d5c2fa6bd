// The lz4 command's format. The library reads it only whole, into memory.
import type { ByteStream } from "../files/byte-stream";
import { BadArchive } from "./codec";
import type { Cursor } from "./cursor";
import { decompressLz4, rawLz4 } from "./raw-blocks";
import { skipMetadataFrame } from "./skippable-frames";
import { XxHash32 } from "./xxhash32";

export const LZ4_FRAME_MAGIC = 0x184d2204;
const HISTORY_BYTES = 64 * 1024;
const FLAG = { dictionary: 1, contentChecksum: 4, contentSize: 8, blockChecksums: 16, independentBlocks: 32 };

const checksumOf = (bytes: Buffer): number => new XxHash32().update(bytes).digest();

function* expandFrame(input: Cursor): ByteStream {
  if ((yield* input.take(4)).readUInt32LE() !== LZ4_FRAME_MAGIC) throw new BadArchive("no frame begins there");
  const flags = (yield* input.peek(1))[0];
  const header = yield* input.take(3 + (flags & FLAG.contentSize ? 8 : 0) + (flags & FLAG.dictionary ? 4 : 0));
  if (flags >> 6 !== 1 || ((checksumOf(header.subarray(0, -1)) >>> 8) & 0xff) !== header.at(-1)) {
    throw new BadArchive("a frame's header is wrong");
  }
  if (flags & FLAG.dictionary) throw new BadArchive("it needs a dictionary, which is not supported");
  const maxBytes = 2 ** (8 + 2 * ((header[1] >> 4) & 7));
  const content = flags & FLAG.contentChecksum ? new XxHash32() : undefined;
  let history: Buffer | undefined;
  for (let word; (word = (yield* input.take(4)).readInt32LE()) !== 0;) {
    const length = word & 0x7fffffff;
    if (length > maxBytes) throw new BadArchive("a block has an impossible length");
    const block = yield* input.take(length + (flags & FLAG.blockChecksums ? 4 : 0));
    const stored = block.subarray(0, length);
    if (block.length > length && block.readUInt32LE(length) !== checksumOf(stored)) {
      throw new BadArchive("a block's checksum does not match");
    }
    const bytes = word < 0 ? stored : decompressLz4(stored, maxBytes, history);
    content?.update(bytes);
    if (!(flags & FLAG.independentBlocks)) {
      history = Buffer.concat([history ?? Buffer.alloc(0), bytes.subarray(-HISTORY_BYTES)]).subarray(-HISTORY_BYTES);
    }
    yield bytes;
  }
  if (content !== undefined && (yield* input.take(4)).readUInt32LE() !== content.digest()) {
    throw new BadArchive("a frame's checksum does not match");
  }
}

export function* expandLz4Frames(input: Cursor): ByteStream {
  while (input.remaining > 0) if (!(yield* skipMetadataFrame(input))) yield* expandFrame(input);
}

/** One frame of independent blocks of 4 MiB, with a checksum of its content. */
export function encodeLz4Frame(bytes: Buffer): Buffer {
  const word = (value: number): Buffer => Buffer.from(Uint32Array.of(value).buffer);
  const descriptor = Buffer.of(0x40 | FLAG.independentBlocks | FLAG.contentChecksum, 0x70);
  const pieces = [word(LZ4_FRAME_MAGIC), descriptor, Buffer.of(checksumOf(descriptor) >>> 8)];
  for (let start = 0; start < bytes.length; start += 2 ** 22) {
    const plain = bytes.subarray(start, start + 2 ** 22);
    const block = rawLz4.compress(plain);
    pieces.push(
      ...(block.length < plain.length ? [word(block.length), block] : [word(plain.length | (1 << 31)), plain]),
    );
  }
  return Buffer.concat([...pieces, word(0), word(checksumOf(bytes))]);
}
