import { isUtf8 } from "node:buffer";
import { exactInteger } from "../../exact-integer";
import { BadData } from "./bad-data";

const fromCodes = String.fromCharCode;
/** Up to this length, building ASCII in JavaScript beats a call into Node, and V8 keeps the string flat. */
const SHORT_TEXT = 12;

function shortAscii(bytes: Buffer, start: number, end: number): string | undefined {
  let text = "";
  let bits = 0;
  let i = start;
  for (; i + 4 <= end; i += 4) {
    bits |= bytes[i] | bytes[i + 1] | bytes[i + 2] | bytes[i + 3];
    text += fromCodes(bytes[i], bytes[i + 1], bytes[i + 2], bytes[i + 3]);
  }
  for (; i < end; i++) {
    bits |= bytes[i];
    text += fromCodes(bytes[i]);
  }
  return bits < 0x80 ? text : undefined;
}

/** Big-endian values as Java and Hadoop write them, from a stretch of a buffer. It never reads past `end`. */
export class DataInput {
  buffer!: Buffer;
  view!: DataView;
  offset = 0;
  end = 0;

  constructor(bytes: Uint8Array = new Uint8Array(0)) {
    this.reset(bytes);
  }

  reset(bytes: Uint8Array): void {
    this.buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.offset = 0;
    this.end = bytes.length;
  }

  get remaining(): number {
    return this.end - this.offset;
  }

  /** Moves past `count` bytes, and returns their offset. */
  skip(count: number): number {
    const offset = this.offset;
    if (!(count >= 0 && count <= this.end - offset)) {
      throw new BadData(`a value needs ${count} bytes, where ${this.end - offset} are left`);
    }
    this.offset = offset + count;
    return offset;
  }

  /** The next bytes, not copied. */
  slice(count: number): Buffer {
    return this.buffer.subarray(this.skip(count), this.offset);
  }

  /** The next bytes as text, or `undefined` if they are not UTF-8. */
  utf8(count: number): string | undefined {
    const { buffer } = this;
    const start = this.skip(count);
    const ascii = count <= SHORT_TEXT ? shortAscii(buffer, start, start + count) : undefined;
    if (ascii !== undefined) return ascii;
    const text = buffer.toString(undefined, start, start + count);
    return text.includes("\ufffd") && !isUtf8(buffer.subarray(start, start + count)) ? undefined : text;
  }

  readBoolean(): boolean {
    return this.readByte() !== 0;
  }

  readByte(): number {
    return this.view.getInt8(this.skip(1));
  }

  readShort(): number {
    return this.view.getInt16(this.skip(2));
  }

  readInt(): number {
    return this.view.getInt32(this.skip(4));
  }

  readLong(): number | bigint {
    const at = this.skip(8);
    const value = this.view.getInt32(at) * 2 ** 32 + this.view.getUint32(at + 4);
    return Number.isSafeInteger(value) ? value : this.view.getBigInt64(at);
  }

  readFloat(): number {
    return this.view.getFloat32(this.skip(4));
  }

  readDouble(): number {
    return this.view.getFloat64(this.skip(8));
  }

  /** From -112 up, the first byte is the value. Below, it gives the sign and the count of the bytes that follow. */
  readVLong(): number | bigint {
    const first = this.readByte();
    if (first >= -112) return first;
    const isNegative = first < -120;
    const count = (isNegative ? -120 : -112) - first;
    const at = this.skip(count);
    if (count <= 6) {
      const magnitude = this.buffer.readUIntBE(at, count);
      return isNegative ? -1 - magnitude : magnitude;
    }
    const magnitude = BigInt(`0x${this.buffer.toString("hex", at, at + count)}`);
    return exactInteger(BigInt.asIntN(64, isNegative ? ~magnitude : magnitude));
  }

  readVInt(): number {
    const value = this.readVLong();
    if (typeof value !== "number" || value !== (value | 0)) throw new BadData(`${value} is too large for a VInt`);
    return value;
  }

  readBytes(count: number): Uint8Array {
    return new Uint8Array(this.slice(Math.trunc(count)));
  }

  readText(): string {
    const text = this.utf8(this.readVInt());
    if (text !== undefined) return text;
    throw new BadData(
      "a Text is not valid UTF-8",
      "If the file is whole, take the bytes with converters: { Text: (input) => input.readBytes(input.readVInt()) }.",
    );
  }

  /** Java's modified UTF-8: each UTF-16 unit in one to three bytes. */
  readUTF(): string {
    const bytes = this.slice(this.readShort() & 0xffff);
    let text = "";
    for (let i = 0; i < bytes.length;) {
      const first = bytes[i++];
      const more = first < 0x80 ? 0 : first >> 5 === 6 ? 1 : first >> 4 === 14 ? 2 : -1;
      let unit = more === 0 ? first : first & (0x3f >> more);
      let isValid = more >= 0;
      for (const end = i + more; i < end; i++) {
        isValid &&= bytes[i] >> 6 === 2;
        unit = (unit << 6) | (bytes[i] & 0x3f);
      }
      if (!isValid) throw new BadData("a string is not in Java's form of UTF-8");
      text += fromCodes(unit);
    }
    return text;
  }
}
