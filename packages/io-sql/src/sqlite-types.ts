// How values are read from SQLite and written to it. A column has only an affinity, which its declared type implies, so
// booleans, dates, decimals and JSON go by that declaration.
import { decimalText, type DataType } from "@rddjs/io";
import {
  bytesOf,
  checkPrecision,
  decimalOf,
  exactInteger,
  floatOf,
  integerOf,
  Misfit,
  parseInstant,
  scaledOf,
} from "@rddjs/io/internal";
import { types } from "node:util";
import type { ResultColumn } from "./row-reader";
import { instantOf, jsonOf, readDate, readJson, textOf } from "./values";

const nullable = true;
/** The word TEXT keeps SQLite from turning these into floats. */
const DECIMAL = /^DECIMAL_TEXT\((\d+), ?(\d+)\)$/i;
const JSON_TEXT = /^JSON(_TEXT)?$/i;
const TIME = /^(DATE|DATETIME|TIMESTAMP)\b/i;

export function columnType(type: DataType): string {
  if (type.kind === "decimal") return `DECIMAL_TEXT(${type.precision},${type.scale})`;
  // A primary key of the type INTEGER would make up a value for null.
  const names = {
    string: "TEXT",
    boolean: "BOOLEAN",
    bytes: "BLOB",
    float: "REAL",
    integer: "BIGINT",
    date: "DATE",
    timestamp: "TIMESTAMP",
  };
  return names[type.kind as keyof typeof names] ?? "JSON_TEXT";
}

export function dataTypeOf(declared: string): DataType {
  const decimal = DECIMAL.exec(declared);
  if (decimal) return { kind: "decimal", precision: Number(decimal[1]), scale: Number(decimal[2]), nullable };
  if (JSON_TEXT.test(declared)) return { kind: "mixed", nullable };
  if (/^DATE$/i.test(declared)) return { kind: "date", nullable };
  if (TIME.test(declared)) return { kind: "timestamp", unit: "ms", nullable };
  if (/^BOOL/i.test(declared)) return { kind: "boolean", nullable };
  if (/INT/i.test(declared)) return { kind: "integer", bits: 64, nullable };
  if (/CHAR|CLOB|TEXT/i.test(declared)) return { kind: "string", nullable };
  if (/REAL|FLOA|DOUB/i.test(declared)) return { kind: "float", bits: 64, nullable };
  return { kind: /BLOB/i.test(declared) ? "bytes" : "mixed", nullable };
}

/** Any column may hold any value, and one that is not of its declared type stays as it is. */
export function decoderOf(declared: string): ResultColumn["decode"] {
  const { kind } = dataTypeOf(declared);
  const isJson = JSON_TEXT.test(declared);
  return (cell: unknown, column) => {
    if (typeof cell === "bigint")
      return kind === "boolean" && (cell === 0n || cell === 1n) ? cell === 1n : exactInteger(cell);
    if (types.isUint8Array(cell)) return new Uint8Array(cell);
    if (typeof cell !== "string") return cell;
    if (isJson) return readJson(cell);
    return (kind === "date" || kind === "timestamp") && parseInstant(cell) ? readDate(cell, column) : cell;
  };
}

function stored(value: number): number {
  if (Number.isNaN(value)) throw new Misfit("SQLite stores NaN as null. Replace it with null");
  return value;
}

/** The value of a parameter whose type is not known. The client would send any number as a float. */
export function literalOf(value: unknown): unknown {
  if (value === null || value === undefined) return null;
  if (typeof value === "number" && !Number.isSafeInteger(value)) return stored(value);
  if (["number", "bigint", "boolean"].includes(typeof value)) return BigInt(integerOf(value, 64));
  return types.isUint8Array(value) ? bytesOf(value) : textOf(value);
}

/** A NUMERIC column turns a numeral into a float, of which it keeps 15 digits. */
function numericOf(value: unknown): unknown {
  const literal = literalOf(value);
  if (typeof literal !== "string" || !/^\s*[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?\s*$/i.test(literal)) return literal;
  if (String(decimalOf(literal).digits).replace(/^-|0+$/g, "").length <= 15) return literal;
  throw new Misfit("SQLite would round it to 15 digits. Use a TEXT column");
}

export function encoderOf(declared: string, column: string): (value: unknown) => unknown {
  const type = dataTypeOf(declared);
  switch (type.kind) {
    case "integer":
      return (value) => BigInt(integerOf(value, 64));
    case "boolean":
      return (value) => BigInt(integerOf(value, 1, false));
    case "float":
      return (value) => stored(floatOf(value, 64));
    case "string":
      return (value) => textOf(value);
    case "decimal":
      return (value) =>
        decimalText(
          checkPrecision(scaledOf(value, type.scale), 10n ** BigInt(type.precision), type.precision - type.scale),
          type.scale,
        );
    case "date":
    case "timestamp":
      return (value) => {
        if (!types.isDate(value)) return numericOf(value);
        const text = instantOf(value, type.kind === "date" ? "day" : 3)!.date.toISOString();
        return type.kind === "date" ? text.slice(0, -14) : text;
      };
    default:
      if (JSON_TEXT.test(declared)) return (value) => jsonOf(value, column);
      return declared === "" || type.kind === "bytes" ? literalOf : numericOf;
  }
}
