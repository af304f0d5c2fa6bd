// Decompresses one raw snappy block in pieces. The library takes a block only whole, and a page is one block.
import type { ByteStream, Cursor } from "@rddjs/io/internal";
import { check, Unsupported } from "./failures";

/** Compressors copy from at most 64 KiB back, though the format allows more. */
const HISTORY_BYTES = 2 ** 20;
const PIECE_BYTES = 2 ** 22;
const INPUT_BYTES = 2 ** 18;
const MAX_TAG_BYTES = 5;
const MAX_COPY_BYTES = 64;
/** Below this, a loop is quicker than a call. */
const SHORT_LITERAL = 48;

class Decoder {
  readonly output = Buffer.allocUnsafeSlow(HISTORY_BYTES + PIECE_BYTES + MAX_COPY_BYTES);
  /** The output before `start` was given out, and stays for copies to refer to. */
  start = 0;
  end = 0;
  /** What is left of a literal that the input or the output cut. */
  literal = 0;
  private hasDropped = false;

  get isFull(): boolean {
    return this.end >= HISTORY_BYTES + PIECE_BYTES;
  }

  /** Decodes until the output is full or `input` runs low, and gives how much of it was used. */
  decode(input: Buffer, isLast: boolean): number {
    const { output } = this;
    const { length } = input;
    const room = HISTORY_BYTES + PIECE_BYTES;
    const lastTag = isLast ? length - 1 : length - MAX_TAG_BYTES;
    let { end, literal } = this;
    let i = 0;
    while (end < room) {
      if (literal > 0) {
        const count = Math.min(literal, length - i, room - end);
        if (count === 0) break;
        if (count < SHORT_LITERAL) for (let k = 0; k < count; k++) output[end + k] = input[i + k];
        else input.copy(output, end, i, i + count);
        i += count;
        end += count;
        literal -= count;
        continue;
      }
      if (i > lastTag) break;
      const tag = input[i++];
      const kind = tag & 3;
      let count = (tag >> 2) + 1;
      let distance: number;
      if (kind === 0) {
        literal = count <= 60 ? count : input.readUIntLE(i, count - 60) + 1;
        i += Math.max(0, count - 60);
        continue;
      } else if (kind === 1) {
        count = ((tag >> 2) & 7) + 4;
        distance = ((tag >> 5) << 8) | input[i++];
      } else if (kind === 2) {
        distance = input[i] | (input[i + 1] << 8);
        i += 2;
      } else {
        distance = input.readUInt32LE(i);
        i += 4;
      }
      if (distance === 0 || distance > end) throw this.badCopy(distance);
      // Byte by byte, since a copy may overlap its own output.
      for (const stop = end + count; end < stop; end++) output[end] = output[end - distance];
    }
    check(i <= length, "a snappy block is cut short");
    [this.end, this.literal] = [end, literal];
    return i;
  }

  dropOutput(): void {
    this.output.copyWithin(0, this.end - HISTORY_BYTES, this.end);
    this.start = this.end = HISTORY_BYTES;
    this.hasDropped = true;
  }

  private badCopy(distance: number): Error {
    if (distance === 0 || !this.hasDropped) return new Error("a snappy block copies from before its start");
    return new Unsupported("has a large page whose snappy copies from over 1 MiB back, or is damaged");
  }
}

export function* expandSnappy(input: Cursor): ByteStream {
  // The block begins with its length as a varint, which the page's header gives too.
  while ((yield* input.take(1))[0] >= 0x80);
  const decoder = new Decoder();
  while (input.remaining > 0) {
    const bytes = yield* input.peek(INPUT_BYTES);
    input.skip(decoder.decode(bytes, bytes.length === input.remaining));
    if (!decoder.isFull) continue;
    yield decoder.output.subarray(decoder.start, decoder.end);
    decoder.dropOutput();
  }
  check(decoder.literal === 0, "a snappy block is cut short");
  yield decoder.output.subarray(decoder.start, decoder.end);
}
