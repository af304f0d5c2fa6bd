import { ByteWriter, preview, RDDError } from "@rddjs/codec/internal";
import { types } from "node:util";

/** The most that a record, or the keys or the values of a block, may take, compressed or not. */
export const MAX_RECORD_BYTES = 256 * 2 ** 20;
/** Below this length a loop in JavaScript beats a call into Node. */
const SHORT_TEXT = 24;

/** A value that the format cannot hold. Whoever knows its row makes an error of it. */
export class Unfit extends Error {
  constructor(
    problem: string,
    readonly remedy?: string,
  ) {
    super(problem);
  }
}

export function mustBe(wanted: string, value: unknown): Unfit {
  return new Unfit(`${preview(value)} is not ${wanted}`);
}

export function checkSize(bytes: number): void {
  if (bytes <= MAX_RECORD_BYTES) return;
  throw new Unfit(`it takes more than ${MAX_RECORD_BYTES / 2 ** 20} MiB`, "Cut it into several rows.");
}

/** What a user sees of an error that writing `row` raised. */
export function unsavable(row: unknown, format: string, error: unknown, usualRemedy = ""): unknown {
  if (!(error instanceof Unfit)) return error;
  const message = `The row ${preview(row)} cannot be saved to a ${format}: ${error.message}. ${error.remedy ?? usualRemedy}`;
  return new RDDError("INVALID_ROW", message.trimEnd());
}

function checkInteger(value: number | bigint, bits: number): number {
  const number = typeof value === "bigint" ? Number(value) : value;
  if (typeof number === "number" && (number << (32 - bits)) >> (32 - bits) === number) return number;
  throw mustBe(`an integer of ${bits} bits`, value);
}

function checkLong(value: number | bigint): bigint {
  if (typeof value === "bigint" || Number.isInteger(value)) {
    const long = BigInt(value);
    if (BigInt.asIntN(64, long) === long) return long;
  }
  throw mustBe("an integer of 64 bits", value);
}

/** Big-endian values as Java and Hadoop read them. Callers may be JavaScript, so each value is checked. */
export class DataOutput extends ByteWriter {
  writeBoolean(value: boolean): void {
    if (typeof value !== "boolean") throw mustBe("a boolean", value);
    this.byte(value ? 1 : 0);
  }

  writeByte(value: number): void {
    this.byte(checkInteger(value, 8));
  }

  writeShort(value: number): void {
    const at = this.claim(2);
    this.view.setInt16(at, checkInteger(value, 16));
  }

  writeInt(value: number): void {
    const at = this.claim(4);
    this.view.setInt32(at, checkInteger(value, 32));
  }

  writeLong(value: number | bigint): void {
    const at = this.claim(8);
    if (!Number.isSafeInteger(value)) return this.view.setBigInt64(at, checkLong(value));
    this.view.setInt32(at, Math.floor((value as number) / 2 ** 32));
    this.view.setUint32(at + 4, (value as number) >>> 0);
  }

  writeFloat(value: number): void {
    if (typeof value !== "number" || Number.isFinite(value) !== Number.isFinite(Math.fround(value))) {
      throw mustBe("a number in the range of a float", value);
    }
    const at = this.claim(4);
    this.view.setFloat32(at, value);
  }

  writeDouble(value: number): void {
    if (typeof value !== "number") throw mustBe("a number", value);
    const at = this.claim(8);
    this.view.setFloat64(at, value);
  }

  writeVInt(value: number): void {
    this.writeVLong(checkInteger(value, 32));
  }

  writeVLong(value: number | bigint): void {
    if (typeof value === "number" && value === (value | 0)) {
      if (value >= -112 && value <= 127) return this.byte(value);
      const magnitude = value < 0 ? ~value : value;
      const count = 4 - (Math.clz32(magnitude) >> 3);
      this.byte((value < 0 ? -120 : -112) - count);
      for (let shift = 8 * count - 8; shift >= 0; shift -= 8) this.byte(magnitude >> shift);
      return;
    }
    const long = checkLong(value);
    if (BigInt.asIntN(32, long) === long) return this.writeVLong(Number(long));
    const digits = (long < 0 ? ~long : long).toString(16);
    const bytes = Buffer.from(digits.length % 2 === 0 ? digits : `0${digits}`, "hex");
    this.byte((long < 0 ? -120 : -112) - bytes.length);
    this.bytes(bytes);
  }

  writeBytes(value: Uint8Array): void {
    if (!types.isUint8Array(value)) throw mustBe("a Uint8Array", value);
    this.bytes(value);
  }

  /** Writes a byte of length and then the text, if that is short and ASCII. */
  wroteShortAscii(text: string): boolean {
    const count = text.length;
    if (count > SHORT_TEXT) return false;
    const at = this.claim(count + 1);
    const { buffer } = this;
    let bits = 0;
    buffer[at] = count;
    for (let i = 0; i < count; i++) bits |= buffer[at + 1 + i] = text.charCodeAt(i);
    if (bits >= 0x80) this.length = at;
    return bits < 0x80;
  }

  writeText(value: string): void {
    if (typeof value !== "string") throw mustBe("a string", value);
    if (this.wroteShortAscii(value)) return;
    if (!value.isWellFormed()) {
      const remedy = "Cut strings between characters, or map them through toWellFormed().";
      throw new Unfit("it holds half of a surrogate pair, which UTF-8 cannot store", remedy);
    }
    const count = Buffer.byteLength(value);
    this.writeVLong(count);
    const at = this.claim(count);
    this.buffer.write(value, at);
  }

  /** Java's modified UTF-8: each UTF-16 unit in one to three bytes, and NUL in two. */
  writeUTF(value: string): void {
    if (typeof value !== "string") throw mustBe("a string", value);
    const at = this.claim(2);
    for (let i = 0; i < value.length; i++) {
      const unit = value.charCodeAt(i);
      if (unit >= 0x800) this.byte(0xe0 | (unit >> 12));
      if (unit > 0 && unit < 0x80) this.byte(unit);
      else {
        this.byte(unit >= 0x800 ? 0x80 | ((unit >> 6) & 0x3f) : 0xc0 | (unit >> 6));
        this.byte(0x80 | (unit & 0x3f));
      }
    }
    if (this.length - at - 2 > 0xffff) throw mustBe("a string of at most 65,535 bytes", value);
    this.view.setUint16(at, this.length - at - 2);
  }

  /** Bounds the buffer, which an object that a row holds many times over could otherwise fill without end. */
  checkRoom(start: number): void {
    checkSize(this.length - start);
  }
}
