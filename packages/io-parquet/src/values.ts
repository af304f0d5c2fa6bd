// What each of Parquet's types becomes in JavaScript.
import { decimalText, type TimeUnit } from "@rddjs/io";
import { asBuffer, DAY_MS, exactInteger, millisecondsOf } from "@rddjs/io/internal";
import type { SchemaElement } from "hyparquet";
import { isAscii, isUtf8 } from "node:buffer";
import { check, Unsupported } from "./failures";
import { reading } from "./libraries";

export type Values = ArrayLike<unknown>;

export interface Conversion {
  /** From stored values to ones that rows may share, as those of a dictionary are. */
  readonly convert: (stored: Values) => Values;
  /** From a shared value to a row's own, where it is mutable. */
  readonly own?: (shared: never) => unknown;
  readonly isText?: boolean;
}

export const TEXT_ANNOTATIONS: readonly string[] = ["STRING", "UTF8", "ENUM", "JSON"];

const MAX_DATE_MS = 8.64e15;
const JULIAN_DAY_OF_1970 = 2_440_588;
const MAX_SCALE = 10_000;

function each<Stored>(convert: (stored: Stored) => unknown): Conversion["convert"] {
  return (stored) => {
    const values = new Array<unknown>(stored.length);
    for (let i = 0; i < values.length; i++) values[i] = convert(stored[i] as Stored);
    return values;
  };
}

/** By halves, which spares making a bigint of each. */
function signedLongs(stored: Values): Values {
  if (stored.length === 0) return [];
  const longs = stored as BigInt64Array;
  const halves = new Int32Array(longs.buffer, longs.byteOffset, 2 * longs.length);
  const values: unknown[] = [];
  for (let i = 0; i < longs.length; i++) {
    const [low, high] = [halves[2 * i], halves[2 * i + 1]];
    const number = high === low >> 31 ? low : high * 2 ** 32 + (low >>> 0);
    values.push(Number.isSafeInteger(number) ? number : longs[i]);
  }
  return values;
}

function text(bytes: Buffer, start: number, end: number): string {
  const decoded = bytes.toString("utf8", start, end);
  if (!decoded.includes("\ufffd") || isUtf8(bytes.subarray(start, end))) return decoded;
  throw new Unsupported("has a string that is not valid UTF-8");
}

/** Strings that each follow their length. Those of an ASCII page are slices of one string, which is far quicker. */
export function plainStrings(page: Uint8Array, count: number): string[] {
  const bytes = asBuffer(page);
  const whole = bytes.length < 2 ** 24 && isAscii(bytes) ? bytes.toString("latin1") : undefined;
  const strings: string[] = [];
  for (let end = 0; strings.length < count;) {
    const start = end + 4;
    end = start + bytes.readUInt32LE(end);
    check(end <= bytes.length, "a string runs past its page");
    strings.push(whole === undefined ? text(bytes, start, end) : whole.slice(start, end));
  }
  return strings;
}

function decimal(stored: number | bigint | Uint8Array, scale: number): string {
  const unscaled =
    typeof stored === "object"
      ? BigInt.asIntN(8 * stored.length, BigInt(`0x0${asBuffer(stored).toString("hex")}`))
      : stored;
  return decimalText(unscaled, scale);
}

function dates<Stored>(toMilliseconds: (stored: Stored) => number): Conversion {
  const own = (time: number): Date => {
    if (Math.abs(time) > MAX_DATE_MS) throw new Unsupported("has a time too far from 1970 for a Date");
    return new Date(time);
  };
  return { convert: each(toMilliseconds), own };
}

/** Older versions of Arrow gave a time before 1970 negative nanoseconds. */
function int96Time(stored: bigint, field: string): number {
  return (Number(stored >> 64n) - JULIAN_DAY_OF_1970) * DAY_MS + millisecondsOf(BigInt.asIntN(64, stored), "ns", field);
}

function uuid(bytes: Uint8Array): string {
  return asBuffer(bytes)
    .toString("hex")
    .replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

/** A file gives a `logical_type`, the older `converted_type`, or both. */
export function annotationOf({ logical_type: logical, converted_type: converted }: SchemaElement): string {
  return logical?.type ?? converted ?? "";
}

export function unitOf({ logical_type: logical, converted_type: converted }: SchemaElement): TimeUnit {
  const name = logical && "unit" in logical ? logical.unit : (converted ?? "");
  return name.endsWith("MILLIS") ? "ms" : name === "NANOS" ? "ns" : "us";
}

export function isUnsigned({ logical_type: logical, converted_type: converted }: SchemaElement): boolean {
  return logical?.type === "INTEGER" ? !logical.isSigned : converted?.startsWith("UINT") === true;
}

export function conversionFor(element: SchemaElement): Conversion {
  const { name, type, logical_type: logical } = element;
  const annotation = annotationOf(element);
  if (annotation === "DECIMAL") {
    const scale = (logical?.type === "DECIMAL" ? logical.scale : element.scale) ?? 0;
    check(scale >= 0 && scale <= MAX_SCALE, "a decimal's scale is impossible");
    return { convert: each((stored: bigint) => decimal(stored, scale)) };
  }
  if (annotation === "DATE") return dates((days: number) => days * DAY_MS);
  if (annotation.startsWith("TIME")) {
    const unit = unitOf(element);
    return dates((ticks: number | bigint) => millisecondsOf(BigInt(ticks), unit, name));
  }
  if (TEXT_ANNOTATIONS.includes(annotation)) {
    return { convert: each((bytes: Uint8Array) => text(asBuffer(bytes), 0, bytes.length)), isText: true };
  }
  if (annotation === "UUID") return { convert: each(uuid) };
  if (annotation === "FLOAT16") return { convert: each(reading().parseFloat16) };
  if (type === "INT32" && isUnsigned(element)) return { convert: each((value: number) => value >>> 0) };
  if (type === "INT64") {
    return {
      convert: isUnsigned(element) ? each((value: bigint) => exactInteger(BigInt.asUintN(64, value))) : signedLongs,
    };
  }
  if (type === "INT96") return dates((stored: bigint) => int96Time(stored, name));
  const convert = (stored: Values): Values => stored;
  return type?.endsWith("BYTE_ARRAY") ? { convert, own: (bytes: Uint8Array) => new Uint8Array(bytes) } : { convert };
}
