// Converts a row's field to what a column of a database holds. Clients and servers round, wrap and replace values
// without a word, so each function here gives the same value in the column's terms, or throws a `Misfit`.
import { preview, RDDError } from "@rddjs/codec/internal";
import { isUtf8 } from "node:buffer";
import { types } from "node:util";
import { asBuffer } from "../compression/codec";
import { DataFault } from "../errors";
import { DAY_MS } from "../iso-text";

/** Why a value cannot be stored or read unchanged, as a clause such as "it has a fraction". */
export class Misfit extends DataFault {}

/** The number `digits` × 10^-`scale`. */
export interface Decimal {
  readonly digits: bigint;
  readonly scale: number;
}

const NUMERAL = /^\s*([+-]?)(?=\.?\d)(\d*)\.?(\d*)(?:e([+-]?\d{1,10}))?\s*$/i;
/** More than any store takes, and few enough to compute with. */
const MAX_EXPONENT = 200_000;

/** The error for a value that was being written. Anything but a `Misfit` is left as it is. */
export function misfitError(error: unknown, value: unknown, column: string, type: string): unknown {
  if (!(error instanceof Misfit)) return error;
  const place = `the column ${preview(column)} (${type})`;
  return new RDDError("INVALID_ROW", `${preview(value)} does not fit ${place}: ${error.message}.`);
}

/** UTF-8 would replace a lone surrogate with U+FFFD. */
export function wellFormed(text: string): string {
  if (text.isWellFormed()) return text;
  throw new Misfit("it has a lone surrogate, which UTF-8 cannot hold. Remove it with toWellFormed()");
}

export function bytesOf(value: unknown): Buffer {
  if (typeof value === "string") return Buffer.from(wellFormed(value));
  if (ArrayBuffer.isView(value)) return asBuffer(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
  if (types.isAnyArrayBuffer(value)) return Buffer.from(value);
  throw new Misfit("it must be a Uint8Array");
}

export function utf8Of(bytes: Uint8Array): string {
  if (isUtf8(bytes)) return asBuffer(bytes).toString();
  throw new Misfit("it has bytes that are not UTF-8");
}

/** The items of an array, a `Set` or a typed array. */
export function itemsOf(value: unknown): unknown[] {
  if (Array.isArray(value) || types.isSet(value) || types.isTypedArray(value))
    return Array.from(value as Iterable<unknown>);
  throw new Misfit("it must be an array or a Set");
}

/** Takes a number, a bigint, a numeral, or an instance of a decimal class. */
export function decimalOf(value: unknown): Decimal {
  const isList = Array.isArray(value) || types.isTypedArray(value);
  const hasText = !isList && typeof (value as { toString?: unknown } | null | undefined)?.toString === "function";
  const parts = hasText ? NUMERAL.exec((value as { toString(): string }).toString()) : null;
  if (parts === null) throw new Misfit("it must be a finite number, a bigint or a string of digits");
  const [, sign, whole, fraction, exponent = "0"] = parts;
  return { digits: BigInt(`${sign}${whole}${fraction}`), scale: fraction.length - Number(exponent) };
}

/** The value in units of 10^-`places`. */
export function scaledOf(value: unknown, places: number): bigint {
  const { digits, scale } = decimalOf(value);
  if (Math.abs(places - scale) > MAX_EXPONENT) throw new Misfit("its exponent is out of range");
  const factor = 10n ** BigInt(Math.abs(places - scale));
  if (places >= scale) return digits * factor;
  if (digits % factor === 0n) return digits / factor;
  throw new Misfit(`it has ${places === 0 ? "a fraction" : `more than ${places} decimal places`}. Round it first`);
}

/** Without `bits`, any integer fits. */
export function integerOf(value: unknown, bits?: number, isSigned = true): number | bigint {
  const given = typeof value === "boolean" ? Number(value) : value;
  let integer: number | bigint;
  if (typeof given === "bigint" || Number.isSafeInteger(given)) integer = given as number | bigint;
  // A large number prints with its last digits rounded.
  else integer = Number.isInteger(given) ? BigInt(given as number) : scaledOf(given, 0);
  if (bits === undefined) return integer;
  const limit = 2 ** (isSigned ? bits - 1 : bits);
  const min = isSigned ? -limit : 0;
  if (integer >= min && integer < limit) return integer;
  throw new Misfit(`it must be from ${BigInt(min)} to ${BigInt(limit) - 1n}`);
}

/** A fraction becomes the nearest float. A bigint must be exact in a double, and nothing overflows or underflows. */
export function floatOf(value: unknown, bits: 32 | 64): number {
  let double = value as number;
  if (typeof value === "string" && /^(NaN|[+-]?Infinity)$/.test(value)) return Number(value);
  if (typeof value !== "number") {
    const { digits, scale } = decimalOf(value);
    double = Number(`${digits}e${-scale}`);
    if (!Number.isFinite(double) || (double === 0 && digits !== 0n)) throw new Misfit("it is out of range");
    if (scale === 0 && BigInt(double) !== digits) throw new Misfit("it would be rounded. Convert it with Number first");
  }
  const nearest = bits === 32 ? Math.fround(double) : double;
  if (Number.isFinite(nearest) === Number.isFinite(double) && (nearest === 0) === (double === 0)) return double;
  throw new Misfit("it is out of range");
}

/** `places` is how many digits of a second the column keeps, or "day" if it keeps no time. */
export function checkDate(date: Date, places: number | "day"): Date {
  const time = date.getTime();
  if (Number.isNaN(time)) throw new Misfit("it is not a valid date");
  if (places === "day") {
    if (time % DAY_MS === 0) return date;
    throw new Misfit("it is not midnight in UTC. Cut the time off with setUTCHours(0, 0, 0, 0)");
  }
  if (places >= 3 || time % 10 ** (3 - places) === 0) return date;
  throw new Misfit(`the column keeps ${places} digits of a second. Cut the rest off with setUTCMilliseconds(0)`);
}

/** A moment, with the digits of its second that lie past the milliseconds. */
export interface Instant {
  readonly date: Date;
  readonly finerDigits: string;
}

const ISO_DATE =
  /^([+-]?\d{4,})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:\.(\d+))?)?)? ?(?:Z|([+-])(\d\d)(?::?(\d\d))?)?( BC)?$/;

/** Reads ISO 8601 as SQL writes it, in UTC unless it has an offset. Other text gives undefined. */
export function parseInstant(text: string): Instant | undefined {
  const parts = ISO_DATE.exec(text);
  if (parts === null) return undefined;
  const [, year, month, day, hour = 0, minute = 0, second = 0, fraction = "", sign, hours = 0, minutes = 0, bc] = parts;
  const date = new Date(0);
  // Unlike Date.UTC, this does not move the years 0 to 99 to the 1900s.
  date.setUTCFullYear(bc ? 1 - +year : +year, +month - 1, +day);
  const offset = (sign === "-" ? -1 : 1) * (+hours * 60 + +minutes);
  const isReal = date.getUTCMonth() === +month - 1 && +hour <= 24 && +minute < 60 && +second < 60;
  date.setUTCHours(+hour, +minute - offset, +second, +fraction.slice(0, 3).padEnd(3, "0"));
  if (Number.isNaN(date.getTime())) throw new Misfit("it is outside the range of a Date");
  if (!isReal) throw new Misfit("it is not a date of the calendar");
  return { date, finerDigits: fraction.slice(3).replace(/0+$/, "") };
}
