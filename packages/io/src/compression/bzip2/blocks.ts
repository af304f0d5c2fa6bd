// A bzip2 file is one or more streams: "BZh" and a digit, blocks, and an end with a checksum of their checksums.
// A block or an end begins with a mark of 48 bits, which need not start at a byte.
import type { Reading } from "../../files/parser";
import { BadArchive, cutShort, readOnlyCodec, type Codec } from "../codec";
import type { Cursor } from "../cursor";
import { Bits } from "./bits";
import { decodeBlock, type Block } from "./decode-block";
import { expandRuns } from "./runs";

const BLOCK_MARK = 0x314159265359;
const END_MARK = 0x177245385090;
const MARK_BYTES = 7;
/** 900,000 codes of 20 bits, and their tables. */
const MAX_STORED_BYTES = 2_400_000;

const readMark = (bits: Bits): number => bits.read(24) * 2 ** 24 + bits.read(24);

/** For each value of the byte after the one in which a block's mark begins, the bit at which it would begin. */
const OFFSET_BY_SECOND_BYTE = new Int8Array(256).fill(-1);
for (let offset = 0; offset < 8; offset++) OFFSET_BY_SECOND_BYTE[(0x3141 >> offset) & 0xff] = offset;

/** The bit at which the first block's mark in the first `count` bytes begins, or -1. */
function findMark(bytes: Buffer, count: number): number {
  for (let i = 0; i < count; i++) {
    const offset = OFFSET_BY_SECOND_BYTE[bytes[i + 1]];
    if (offset >= 0 && readMark(new Bits(bytes, 8 * i + offset)) === BLOCK_MARK) return 8 * i + offset;
  }
  return -1;
}

export interface PlacedBlock extends Block {
  /** The byte of the file in which its mark begins. */
  readonly position: number;
}

export class BlockReader {
  /** The bits of the byte at the cursor that were read already. */
  private offset = 0;
  private place: "fileStart" | "inStream" | "afterStream" = "fileStart";
  /** Of the stream so far; unknown when reading began inside it. */
  private checksum: number | undefined;

  constructor(private readonly input: Cursor) {}

  /**
   * The first block that begins before byte `end`, from anywhere in a file. Data can look like a mark, so one counts
   * only if its block decodes. A damaged block is thus passed over here, and reported by the reader of the one before.
   */
  *seek(end: number): Reading<PlacedBlock | undefined> {
    const { input } = this;
    this.place = "inStream";
    while (input.position < end && input.remaining > MARK_BYTES) {
      const bytes = yield* input.peek(2 * MARK_BYTES);
      const count = Math.min(bytes.length - MARK_BYTES, end - input.position);
      const bit = findMark(bytes, count);
      input.skip(bit < 0 ? count : bit >> 3);
      if (bit < 0) continue;
      this.offset = bit & 7;
      try {
        return yield* this.next();
      } catch (error) {
        if (!(error instanceof BadArchive)) throw error;
        input.skip(1);
      }
    }
    return undefined;
  }

  /** The next block, in this stream or one that is joined to it. */
  *next(): Reading<PlacedBlock | undefined> {
    const { input } = this;
    for (;;) {
      if (this.place === "afterStream" && input.remaining === 0) return undefined;
      if (this.place !== "inStream") yield* this.beginStream();
      const { position } = input;
      const bits = new Bits(yield* input.peek(MAX_STORED_BYTES), this.offset);
      const block = this.readBlockOrEnd(bits);
      if (block === undefined) bits.position += -bits.position & 7;
      input.skip(bits.position >> 3);
      this.offset = bits.position & 7;
      if (block !== undefined) return { ...block, position };
      this.place = "afterStream";
    }
  }

  private *beginStream(): Reading<void> {
    if (!/^BZh[1-9]/.test((yield* this.input.take(4)).toString("latin1"))) {
      throw new BadArchive("no stream begins there");
    }
    this.place = "inStream";
    this.checksum = 0;
  }

  private readBlockOrEnd(bits: Bits): Block | undefined {
    const { checksum } = this;
    let block: Block | undefined;
    try {
      const mark = readMark(bits);
      if (mark === BLOCK_MARK) block = decodeBlock(bits);
      else if (mark !== END_MARK) throw new BadArchive("no block begins there");
      else if (bits.readInt32() !== checksum && checksum !== undefined) {
        throw new BadArchive("a stream's checksum does not match");
      }
    } catch (error) {
      if (!bits.isPastEnd) throw error;
    }
    if (bits.isPastEnd) throw cutShort();
    if (block && checksum !== undefined) this.checksum = ((checksum << 1) | (checksum >>> 31)) ^ block.checksum;
    return block;
  }
}

export const bzip2: Codec = readOnlyCodec(function* (input) {
  const blocks = new BlockReader(input);
  for (let block; (block = yield* blocks.next()) !== undefined;) yield* expandRuns(block.runs);
});
