// Appends a value to a column's bytes in the PLAIN encoding. A boolean takes a byte, until its page is packed.
import type { ByteWriter, DataType } from "@rddjs/codec/internal";
import { DAY_MS, TICKS_PER_MS } from "@rddjs/io/internal";
import type { SchemaElement } from "hyparquet";

export type Put = (output: ByteWriter, value: never) => void;

/** A byte array follows its length. */
export const LENGTH_BYTES = 4;
const WORD = 2 ** 32;
/** Up to this length a loop in JavaScript beats a call into Node. */
const SHORT_TEXT = 48;
const scratch = new DataView(new ArrayBuffer(8));
/** V8 compiles a store of a bigint to a typed array, and not one to a `DataView`. */
const long = new BigInt64Array(1);
const halves = new Int32Array(long.buffer);

/** It is 0 for byte arrays, whose lengths vary. */
export function widthOf({ type, type_length }: SchemaElement): number {
  if (type === "BOOLEAN") return 1;
  if (type === "INT32" || type === "FLOAT") return 4;
  return type === "INT64" || type === "DOUBLE" ? 8 : (type_length ?? 0);
}

/** Where the value that begins at `start` ends. */
export function endOfValue(view: DataView, start: number, width: number): number {
  return width > 0 ? start + width : start + LENGTH_BYTES + view.getInt32(start, true);
}

function putInt32(output: ByteWriter, value: number): void {
  const at = output.claim(4);
  output.view.setInt32(at, value, true);
}

/** Writes `value` × `factor` by halves, which is exact past 2^53 for a factor up to 2^21, and makes no bigint. */
function putProduct(output: ByteWriter, value: number, factor: number): void {
  const at = output.claim(8);
  const low = (value >>> 0) * factor;
  output.view.setInt32(at, low, true);
  output.view.setInt32(at + 4, Math.floor(value / WORD) * factor + Math.floor(low / WORD), true);
}

function putBigInt64(output: ByteWriter, value: bigint): void {
  const at = output.claim(8);
  long[0] = value;
  output.view.setInt32(at, halves[0], true);
  output.view.setInt32(at + 4, halves[1], true);
}

function putInt64(output: ByteWriter, value: number | bigint): void {
  if (typeof value === "number") putProduct(output, value, 1);
  else putBigInt64(output, value);
}

function putFloat(output: ByteWriter, value: number): void {
  const at = output.claim(4);
  output.view.setFloat32(at, value, true);
}

/** Two's complement, with the high byte first. */
function putWideDecimal(output: ByteWriter, units: bigint, width: number): void {
  const last = output.claim(width) + width - 1;
  for (let i = 0; i < width; i++) {
    if (i % 8 === 0) scratch.setBigInt64(0, i === 0 ? units : (units >>= 64n), true);
    output.buffer[last - i] = scratch.getUint8(i % 8);
  }
}

function putBytes(output: ByteWriter, bytes: Uint8Array): void {
  putInt32(output, bytes.length);
  output.bytes(bytes);
}

function putUtf8(output: ByteWriter, text: string): void {
  const length = Buffer.byteLength(text);
  putInt32(output, length);
  const at = output.claim(length);
  output.buffer.write(text, at, length, length === text.length ? "latin1" : "utf8");
}

function putText(output: ByteWriter, text: string): void {
  const { length } = text;
  if (length > SHORT_TEXT) return putUtf8(output, text);
  const at = output.claim(LENGTH_BYTES + length);
  const { view } = output;
  view.setInt32(at, length, true);
  for (let i = 0; i < length; i++) {
    const code = text.charCodeAt(i);
    if (code > 0x7f) {
      output.length = at;
      return putUtf8(output, text);
    }
    view.setUint8(at + LENGTH_BYTES + i, code);
  }
}

function putUuid(output: ByteWriter, text: string): void {
  const at = output.claim(16);
  output.buffer.write(text.replaceAll("-", ""), at, "hex");
}

/** `width` is that of the type's column. */
export function putterOf(type: DataType, width: number): Put {
  switch (type.kind) {
    case "boolean":
      return (output, value: boolean) => output.byte(value ? 1 : 0);
    case "bytes":
      return putBytes;
    case "float":
      return width === 4 ? putFloat : (output, value: number) => output.double(value);
    case "integer":
      return width === 4 ? putInt32 : putInt64;
    case "decimal":
      if (width === 4) return (output, units: bigint) => putInt32(output, Number(units));
      return width === 8 ? putBigInt64 : (output, units: bigint) => putWideDecimal(output, units, width);
    case "date":
      return (output, date: Date) => putInt32(output, date.getTime() / DAY_MS);
    case "timestamp":
    case "time": {
      if (width === 4) return (output, date: Date) => putInt32(output, date.getTime());
      const ticks = Number(TICKS_PER_MS[type.unit]);
      return (output, date: Date) => putProduct(output, date.getTime(), ticks);
    }
    default:
      return width === 0 ? putText : putUuid;
  }
}
