// From what a row holds to what a writer takes. Nothing is coerced, since a string where a number belongs is a fault of
// the program, and nothing is rounded but to a 32-bit float.
import type { DataType } from "@rddjs/codec/internal";
import { types } from "node:util";
import { DAY_MS } from "../iso-text";
import { checkDate, floatOf, Misfit, scaledOf, wellFormed } from "../stores/column-values";
import type { Convert, Rules } from "./conversion";
import { bigintOf, EXACT_DIGITS, unitsOfText } from "./decimal-units";
import { integerConverter } from "./read-values";
import { checkPrecision, decimalText } from "./scalars";

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;
/** 64 bits of nanoseconds reach from 1677 to 2262. */
const MAX_NANOSECOND_MS = 9_223_372_036_854;

function expected<T>(value: unknown, holds: boolean, wanted: string): T {
  if (holds) return value as T;
  throw new Misfit(`it must be ${wanted}`);
}

const numeric = (value: unknown): number | bigint =>
  expected(value, typeof value === "number" || typeof value === "bigint", "a number");

/** It tells a Date as `types.isDate` does, without a call into Node. */
function timeOf(value: unknown): number {
  try {
    return Date.prototype.getTime.call(value);
  } catch {
    throw new Misfit("it must be a Date");
  }
}

function date(value: unknown, places: 3 | "day"): Date {
  const time = timeOf(value);
  const fits = places === "day" ? Math.floor(time / DAY_MS) * DAY_MS === time : !Number.isNaN(time);
  return fits ? (value as Date) : checkDate(value as Date, places);
}

function decimalConverter({ precision, scale, heldAs }: DataType & { kind: "decimal" }): Convert {
  const limit = 10n ** BigInt(precision);
  const fitted = (units: bigint): bigint => checkPrecision(units, limit, precision - scale);
  if (heldAs) return (value) => fitted(expected(value, typeof value === "bigint", `a bigint of units of 10^-${scale}`));
  const canonical = new RegExp(`^-?\\d{1,40}${scale === 0 ? "" : `\\.\\d{${scale}}`}$`);
  const exactLimit = 10 ** Math.min(precision, EXACT_DIGITS);
  return (value) => {
    const units = typeof value === "string" ? unitsOfText(value, scale) : NaN;
    if (Math.abs(units) < exactLimit) return bigintOf(units);
    if (typeof value === "string" && canonical.test(value)) return fitted(BigInt(value.replace(".", "")));
    if (typeof value !== "bigint" || scale === 0) return fitted(scaledOf(value, scale));
    throw new Misfit(`a bigint could count ones or units of 10^-${scale}. Give a string, or a schema with "scaled"`);
  };
}

function scalar(type: DataType): Convert {
  switch (type.kind) {
    case "boolean":
      return (value) => expected(value, typeof value === "boolean", "true or false");
    case "bytes":
      return (value) => expected(value, types.isUint8Array(value), "a Uint8Array");
    case "float":
      if (type.bits === 32) return (value) => Math.fround(floatOf(numeric(value), 32));
      return (value) => (typeof value === "number" ? value : floatOf(numeric(value), 64));
    case "integer": {
      const convert = integerConverter(type);
      if (type.heldAs === "bigint" || type.bits < 32) return (value) => convert(numeric(value));
      const min = type.isUnsigned ? 0 : -(2 ** 31);
      // The usual value needs no more checks. `| 0` also turns -0 into 0.
      return (value) =>
        typeof value === "number" && (value | 0) === value && value >= min ? value | 0 : convert(numeric(value));
    }
    case "decimal":
      return decimalConverter(type);
    case "date":
      return (value) => date(value, "day");
    case "timestamp":
      if (type.unit !== "ns") return (value) => date(value, 3);
      return (value) => expected(value, Math.abs(+date(value, 3)) <= MAX_NANOSECOND_MS, "from 1678 to 2261");
    case "time":
      return (value) => expected(value, +date(value, 3) >= 0 && +date(value, 3) <= DAY_MS, "on 1 January 1970");
    case "string":
      if (type.isUuid)
        return (value) => expected(value, typeof value === "string" && UUID.test(value), "a UUID in lower case");
      return (value) => wellFormed(expected(value, typeof value === "string", "a string"));
    default:
      return () => {
        throw new Misfit("the table has several types there, and so cannot be written to");
      };
  }
}

/** A decimal becomes a bigint of its units, a map a `Map`, and a missing field null. The rest stays as it is. */
export const TO_STORED: Rules = { scalar, refusesOtherFields: true };

function decimalTextConverter(type: DataType & { kind: "decimal" }): Convert {
  const { precision, scale, heldAs } = type;
  const unitsOf = decimalConverter(type);
  const convert: Convert = (value) => decimalText(unitsOf(value) as bigint, scale);
  if (heldAs || scale < 1 || scale >= precision) return convert;
  // Most values are spelt as they will be written, and need no arithmetic.
  const fits = new RegExp(`^(?:0|-?[1-9]\\d{0,${precision - scale - 1}})\\.\\d{${scale}}$`);
  return (value) => (typeof value === "string" && fits.test(value) ? value : convert(value));
}

/** As `TO_STORED`, for a writer that takes a decimal as its text. */
export const TO_STORED_TEXT: Rules = {
  ...TO_STORED,
  scalar: (type) => (type.kind === "decimal" ? decimalTextConverter(type) : scalar(type)),
};
