import { RDDError } from "./errors";

/** One that Latin-1 lacks. */
export const WIDE_CHARACTER = /[^\0-\xff]/;
/** Below this length a loop in JavaScript beats a call into Node. */
const SHORT_TEXT = 24;
/** V8 gives a much longer string pages of its own, which are slow to get and to free. */
export const JOINED_UNITS = 2 ** 15;

/** A growing buffer of little-endian values. */
export class ByteWriter {
  buffer: Buffer;
  view: DataView;
  length = 0;

  constructor(capacity = 4096) {
    this.buffer = Buffer.allocUnsafeSlow(capacity);
    this.view = new DataView(this.buffer.buffer);
  }

  /** Appends `count` bytes for the caller to fill, and returns their offset. `buffer` and `view` may change. */
  claim(count: number): number {
    const offset = this.length;
    if (offset + count > this.buffer.length) {
      const grown = Buffer.allocUnsafeSlow(Math.max(offset + count, Math.min(2 * this.buffer.length, 2 ** 32 - 1)));
      this.buffer.copy(grown, 0, 0, offset);
      this.buffer = grown;
      this.view = new DataView(grown.buffer);
    }
    this.length = offset + count;
    return offset;
  }

  byte(value: number): void {
    const offset = this.claim(1);
    this.buffer[offset] = value;
  }

  /** An integer below 2^32, seven bits to a byte. */
  varint(value: number): void {
    for (; value > 0x7f; value >>>= 7) this.byte((value & 0x7f) | 0x80);
    this.byte(value);
  }

  double(value: number): void {
    const offset = this.claim(8);
    // NaN has many bit patterns, and equal rows must give equal bytes.
    this.view.setFloat64(offset, value === value ? value : NaN, true);
  }

  bytes(bytes: Uint8Array): void {
    const offset = this.claim(bytes.length);
    this.buffer.set(bytes, offset);
  }

  /** Latin-1 when it fits, else UTF-16, which unlike UTF-8 keeps lone surrogates and needs no transcoding. */
  text(text: string): void {
    const wide = WIDE_CHARACTER.test(text);
    this.varint(text.length * 2 + Number(wide));
    const offset = this.claim(wide ? text.length * 2 : text.length);
    if (wide || text.length > SHORT_TEXT) this.buffer.write(text, offset, wide ? "utf16le" : "latin1");
    else for (let i = 0; i < text.length; i++) this.buffer[offset + i] = text.charCodeAt(i);
  }

  /** The same as `text` of these joined, which have `length` units in all. */
  texts(texts: readonly string[], length: number): void {
    if (length <= JOINED_UNITS) return this.text(texts.join(""));
    const start = this.length;
    if (this.pieces(texts, length, false)) return;
    this.length = start;
    this.pieces(texts, length, true);
  }

  /** Gives false at a wide character, unless `wide`. */
  private pieces(texts: readonly string[], length: number, wide: boolean): boolean {
    this.varint(length * 2 + Number(wide));
    for (let from = 0, to = 0; from < texts.length; from = to) {
      for (let units = 0; to < texts.length && units < JOINED_UNITS; to++) units += texts[to].length;
      const piece = texts.slice(from, to).join("");
      if (!wide && WIDE_CHARACTER.test(piece)) return false;
      const offset = this.claim(wide ? piece.length * 2 : piece.length);
      this.buffer.write(piece, offset, wide ? "utf16le" : "latin1");
    }
    return true;
  }

  /** What was written. Valid until the next write. */
  written(): Buffer {
    return this.buffer.subarray(0, this.length);
  }
}

export function corrupt(what: string): RDDError {
  return new RDDError("CORRUPT_DATA", `The encoded rows are damaged: ${what}.`);
}

/** Reads what a {@link ByteWriter} wrote, and refuses to read past the end. */
export class ByteReader {
  buffer: Buffer;
  offset = 0;

  constructor(bytes: Uint8Array) {
    this.buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  get remaining(): number {
    return this.buffer.length - this.offset;
  }

  /** Moves past `count` bytes, and returns their offset. */
  skip(count: number): number {
    const offset = this.offset;
    if (count > this.buffer.length - offset) throw corrupt("they end early");
    this.offset = offset + count;
    return offset;
  }

  byte(): number {
    return this.buffer[this.skip(1)];
  }

  varint(): number {
    let value = 0;
    for (let shift = 0; shift < 35; shift += 7) {
      const byte = this.byte();
      value |= (byte & 0x7f) << shift;
      if (byte < 0x80) return value >>> 0;
    }
    throw corrupt("a length is too long");
  }

  double(): number {
    return this.buffer.readDoubleLE(this.skip(8));
  }

  /** A copy in a buffer of its own, so it is aligned and the source can be reused. */
  bytes(count: number): ArrayBuffer {
    const offset = this.skip(count);
    const copy = Buffer.allocUnsafeSlow(count);
    this.buffer.copy(copy, 0, offset, offset + count);
    return copy.buffer;
  }

  text(): string {
    const header = this.varint();
    const wide = (header & 1) === 1;
    const offset = this.skip(wide ? header - 1 : header / 2);
    return this.buffer.toString(wide ? "utf16le" : "latin1", offset, this.offset);
  }
}
