// From what a file or a store gave to what a schema promises, where that loses nothing.
import type { DataType } from "@rddjs/codec/internal";
import { types } from "node:util";
import { DAY_MS } from "../iso-text";
import { checkDate, floatOf, integerOf, Misfit, parseInstant, scaledOf, utf8Of } from "../stores/column-values";
import type { Convert, Rules } from "./conversion";
import { checkPrecision, decimalText, warnOfLostPrecision } from "./scalars";

const BASE64 = /^[A-Za-z\d+/]*={0,2}$/;
const PLAIN_FRACTION = /^-?\d{1,40}\.\d{1,40}$/;

function toText(value: unknown): string {
  if (typeof value === "string") return value;
  if (typeof value === "number" || typeof value === "bigint" || typeof value === "boolean") return String(value);
  if (types.isUint8Array(value)) return utf8Of(value);
  if (types.isDate(value)) return value.toISOString();
  throw new Misfit("it is not text");
}

function toBoolean(value: unknown): boolean {
  if (value === true || value === 1 || value === "true") return true;
  if (value === false || value === 0 || value === "false") return false;
  throw new Misfit("it is not true or false");
}

function toBytes(value: unknown, isText: boolean): Uint8Array {
  if (types.isUint8Array(value)) return value;
  if (Array.isArray(value) && value.every((byte) => byte === (byte & 0xff))) return Uint8Array.from(value);
  if (typeof value === "string" && !isText) return new TextEncoder().encode(value);
  if (typeof value === "string" && value.length % 4 === 0 && BASE64.test(value)) {
    return new Uint8Array(Buffer.from(value, "base64"));
  }
  throw new Misfit("it is not bytes, or their base64");
}

function toNumber(value: unknown, isText: boolean): number {
  if (typeof value === "number") return value;
  // JSON spells a large double as an integer, with zeros for the digits that do not matter.
  const digits = isText && (typeof value === "bigint" || typeof value === "string") ? String(value) : undefined;
  if (digits !== undefined && String(Number(digits)) === digits) return Number(digits);
  return typeof value === "string" && PLAIN_FRACTION.test(value) ? Number(value) : floatOf(value, 64);
}

/** Text has no binary form to keep, so its nearest float is the value that was meant. */
function toFloat32(value: unknown, isText: boolean): number {
  const double = floatOf(toNumber(value, isText), 32);
  if (isText || Object.is(Math.fround(double), double)) return Math.fround(double);
  throw new Misfit('it would be rounded. Read it as "number"');
}

/** Gives the representation that `heldAs` names. */
export function integerConverter({ bits, isUnsigned, heldAs }: DataType & { kind: "integer" }): Convert {
  const max = Math.min(Number.MAX_SAFE_INTEGER, 2 ** (isUnsigned ? bits : bits - 1) - 1);
  const min = isUnsigned ? 0 : Math.max(Number.MIN_SAFE_INTEGER, -(2 ** (bits - 1)));
  return (value) => {
    const isUsual = typeof value === "number" && value >= min && value <= max && Number.isInteger(value);
    // Adding 0 turns -0 into 0.
    const integer = isUsual ? value + 0 : integerOf(value, bits, !isUnsigned);
    if (heldAs === "bigint") return BigInt(integer);
    if (Number.isSafeInteger(Number(integer))) return Number(integer);
    if (heldAs === undefined) return integer;
    throw new Misfit('a number cannot hold it exactly. Use the type "bigint"');
  };
}

function decimalConverter({ precision, scale, heldAs }: DataType & { kind: "decimal" }): Convert {
  const limit = 10n ** BigInt(precision);
  const whole = precision === scale ? "0" : `(?:0|[1-9]\\d{0,${precision - scale - 1}})`;
  const canonical = new RegExp(`^(?:-(?=.*[1-9]))?${whole}${scale === 0 ? "" : `\\.\\d{${scale}}`}$`);
  return (value) => {
    if (typeof value === "string" && canonical.test(value)) return heldAs ? BigInt(value.replace(".", "")) : value;
    const units = checkPrecision(scaledOf(value, scale), limit, precision - scale);
    return heldAs ? units : decimalText(units, scale);
  };
}

/** pandas writes milliseconds. Only these could not just as well be seconds or microseconds. */
function isMilliseconds(count: number): boolean {
  const size = Math.abs(count);
  return Number.isInteger(count) && size < 1e13 && (size >= 1e10 || count === 0);
}

function toDate(value: unknown, field: string, isText: boolean): Date {
  if (types.isDate(value)) return value;
  if (typeof value === "number") {
    if (isText && isMilliseconds(value)) return new Date(value);
    throw new Misfit('its unit is not known. Read it as "number", and make the Date in a map');
  }
  const instant = typeof value === "string" ? parseInstant(value) : undefined;
  if (instant === undefined) throw new Misfit("it is not a date such as 2024-01-31 or 2024-01-31T12:00:00Z");
  if (instant.finerDigits !== "") warnOfLostPrecision(field);
  return instant.date;
}

function toDay(date: Date): Date {
  if (date.getTime() % DAY_MS === 0) return checkDate(date, "day");
  throw new Misfit('it has a time of day in UTC. Read it as "timestamp"');
}

function readingRules(isText: boolean): Rules {
  const scalar = (type: DataType, field: string): Convert => {
    switch (type.kind) {
      case "boolean":
        return toBoolean;
      case "bytes":
        return (value) => toBytes(value, isText);
      case "float":
        return type.bits === 64 ? (value) => toNumber(value, isText) : (value) => toFloat32(value, isText);
      case "integer":
        return integerConverter(type);
      case "decimal":
        return decimalConverter(type);
      case "date":
        return (value) => toDay(toDate(value, field, isText));
      case "timestamp":
        return (value) => toDate(value, field, isText);
      default:
        return toText;
    }
  };
  return { scalar, refusesOtherFields: false };
}

/** For the values of a binary format or a database. */
export const FROM_STORED = readingRules(false);
/** For JSON, and the text of a cell or a folder's name. */
export const FROM_TEXT = readingRules(true);
