// What each of Parquet's types becomes in JavaScript.
import { decimalText, type TimeUnit } from "@rddjs/io";
import { asBuffer, DAY_MS, EXACT_DIGITS, exactInteger, millisecondsOf, TICKS_PER_MS } from "@rddjs/io/internal";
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
  /** Shared values are times, or for a decimal, numbers wherever those are exact enough to give its text again. */
  readonly standsFor?: "date" | "decimal";
}

export const TEXT_ANNOTATIONS: readonly string[] = ["STRING", "UTF8", "ENUM", "JSON"];

const MAX_DATE_MS = 8.64e15;
const JULIAN_DAY_OF_1970 = 2_440_588;
const MAX_SCALE = 10_000;
const MAX_UNITS = 10 ** EXACT_DIGITS - 1;

function each<Stored>(convert: (stored: Stored) => unknown): Conversion["convert"] {
  return (stored) => {
    const values = new Array<unknown>(stored.length);
    for (let i = 0; i < values.length; i++) values[i] = convert(stored[i] as Stored);
    return values;
  };
}

const halvesOf = (longs: BigInt64Array): Int32Array => new Int32Array(longs.buffer, longs.byteOffset, 2 * longs.length);

/** By halves, which spares making a bigint of each. Undefined if one is further from 0 than `limit`. */
function numbersOf(stored: Values, limit: number): Float64Array | undefined {
  if (stored instanceof Int32Array) return new Float64Array(stored);
  if (!(stored instanceof BigInt64Array)) return undefined;
  const halves = halvesOf(stored);
  const numbers = new Float64Array(Buffer.allocUnsafeSlow(8 * stored.length).buffer);
  for (let i = 0; i < numbers.length; i++) {
    if (Math.abs((numbers[i] = halves[2 * i + 1] * 2 ** 32 + (halves[2 * i] >>> 0))) > limit) return undefined;
  }
  return numbers;
}

function signedLongs(stored: Values): Values {
  const halves = halvesOf(stored as BigInt64Array);
  const integers = new Int32Array(stored.length);
  let i = 0;
  while (i < integers.length && halves[2 * i + 1] === (integers[i] = halves[2 * i]) >> 31) i++;
  return i === integers.length ? integers : (numbersOf(stored, Number.MAX_SAFE_INTEGER) ?? each(exactInteger)(stored));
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

/** Big-endian bytes as a number, which is exact wherever it is small enough to be used. */
function unitsOf(bytes: Uint8Array): number {
  let units = (bytes[0] << 24) >> 24;
  for (let i = 1; i < bytes.length; i++) units = 256 * units + bytes[i];
  return units;
}

function decimals(scale: number): Conversion {
  const asText = each((stored: bigint) => decimal(stored, scale));
  if (scale > EXACT_DIGITS) return { convert: asText };
  const unit = Number(`1e${scale}`);
  const convert = (stored: Values): Values => {
    const units = Array.isArray(stored)
      ? Float64Array.from(stored as Uint8Array[], unitsOf)
      : numbersOf(stored, MAX_UNITS);
    if (units === undefined || (Array.isArray(stored) && units.some((count) => Math.abs(count) > MAX_UNITS)))
      return asText(stored);
    // Both are exact, so the quotient is the number that the text would give.
    for (let i = 0; i < units.length; i++) units[i] /= unit;
    return units;
  };
  const own = (value: number | string): string =>
    typeof value === "string" ? value : decimalText(Math.round(value * unit), scale);
  return { convert, own, standsFor: "decimal" };
}

function dates(toTimes: (stored: Values) => Float64Array): Conversion {
  const convert = (stored: Values): Values => {
    const times = toTimes(stored);
    for (let i = 0; i < times.length; i++) {
      if (Math.abs(times[i]) > MAX_DATE_MS) throw new Unsupported("has a time too far from 1970 for a Date");
    }
    return times;
  };
  return { convert, own: (time: number) => new Date(time), standsFor: "date" };
}

function timesOfDays(stored: Values): Float64Array {
  const times = new Float64Array(stored as Int32Array);
  for (let i = 0; i < times.length; i++) times[i] *= DAY_MS;
  return times;
}

function timesOfTicks(stored: Values, unit: TimeUnit, field: string): Float64Array {
  const exactly = (ticks: unknown): number => millisecondsOf(BigInt(ticks as bigint), unit, field);
  const times = numbersOf(stored, Number.MAX_SAFE_INTEGER);
  if (times === undefined) return Float64Array.from(stored, exactly);
  const perMillisecond = Number(TICKS_PER_MS[unit]);
  let hasWarned = false;
  for (let i = 0; i < times.length; i++) {
    const time = Math.floor(times[i] / perMillisecond);
    const rest = times[i] - time * perMillisecond;
    times[i] = rest === 0 || (hasWarned && rest > 0) ? time : exactly(times[i]);
    hasWarned ||= rest !== 0;
  }
  return times;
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
    return decimals(scale);
  }
  if (annotation === "DATE") return dates(timesOfDays);
  if (annotation.startsWith("TIME")) return dates((stored) => timesOfTicks(stored, unitOf(element), name));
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
  if (type === "INT96")
    return dates((stored) => Float64Array.from(stored as bigint[], (time) => int96Time(time, name)));
  if (type === "FLOAT") return { convert: (stored) => new Float64Array(stored as Float32Array) };
  const convert = (stored: Values): Values => stored;
  return type?.endsWith("BYTE_ARRAY") ? { convert, own: (bytes: Uint8Array) => new Uint8Array(bytes) } : { convert };
}
