// A split of a bzip2 file has the blocks that begin in it. Their text is moved at both ends to the next start of a line
// that can be told without the text before, so the splits on both sides of a block's start agree.
import { BlockReader, type PlacedBlock } from "../compression/bzip2/blocks";
import { expandRuns } from "../compression/bzip2/runs";
import type { Cursor } from "../compression/cursor";
import type { ByteStream } from "../files/byte-stream";
import type { Reading } from "../files/parser";
import type { Split } from "../files/splits";
import type { TextOrigin } from "./decoding";
import { lineTooLong, MAX_LINE_BYTES } from "./line-decoder";
import type { Terminator } from "./terminators";

/** The text of a split's blocks and of those that follow. Offsets count from the start of its first block. */
class BlockText {
  /** Where the first block of a later split begins, once that is known. */
  handover: number | undefined;
  isComplete = false;
  length = 0;
  /** Holds the text from `base` to `length`. */
  private buffer = Buffer.alloc(0);
  private base = 0;
  private pieces: Iterator<Buffer, void> = [].values();

  constructor(
    private readonly blocks: BlockReader,
    private readonly splitEnd: number,
  ) {}

  begin(block: PlacedBlock | undefined): void {
    if (block === undefined) return void (this.isComplete = true);
    if (block.position >= this.splitEnd) this.handover ??= this.length;
    this.pieces = expandRuns(block.runs);
  }

  *advance(): Reading<void> {
    const { value: piece } = this.pieces.next();
    if (piece === undefined) return this.begin(yield* this.blocks.next());
    const held = this.length - this.base;
    if (held + piece.length > this.buffer.length) this.buffer = Buffer.concat([this.buffer], 2 * (held + piece.length));
    this.buffer.set(piece, held);
    this.length += piece.length;
  }

  slice(start: number, end = this.length): Buffer {
    return this.buffer.subarray(start - this.base, end - this.base);
  }

  forget(): void {
    this.base = this.length;
  }

  *lineStartAfter(offset: number, terminator: Terminator, origin: TextOrigin): Reading<number> {
    // As in a plain file, the margins show what surrounds each terminator.
    const margin = terminator.maxBytes;
    for (let from = margin - 1; ; yield* this.advance()) {
      const bytes = this.slice(offset);
      const limit = this.isComplete ? bytes.length : bytes.length - margin;
      for (let i = terminator.find(bytes, from); i >= 0 && i < limit; i = terminator.find(bytes, i + 1)) {
        const end = terminator.certainEnd(bytes, i);
        if (end >= 0) return offset + end;
      }
      if (this.isComplete) return this.length;
      from = Math.max(from, limit);
      if (from > MAX_LINE_BYTES + 2 * margin) throw lineTooLong(origin, offset);
    }
  }
}

/** The bytes of a split's lines, in an encoding of one-byte units. `input` is at the split's start. */
export function* bzip2Lines(input: Cursor, split: Split, terminator: Terminator, origin: TextOrigin): ByteStream {
  const splitEnd = split.start + split.bytes;
  const blocks = new BlockReader(input);
  const text = new BlockText(blocks, splitEnd);
  text.begin(split.start === 0 ? yield* blocks.next() : yield* blocks.seek(splitEnd));
  let position = split.start === 0 ? 0 : yield* text.lineStartAfter(0, terminator, origin);
  while (text.handover === undefined && !text.isComplete) {
    yield text.slice(position);
    position = text.length;
    text.forget();
    yield* text.advance();
  }
  const { handover } = text;
  const end = handover === undefined ? text.length : yield* text.lineStartAfter(handover, terminator, origin);
  yield text.slice(position, end);
}
