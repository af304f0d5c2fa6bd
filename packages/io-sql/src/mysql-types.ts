// How each type of MySQL and MariaDB is read and written.
import { preview } from "@rddjs/codec/internal";
import type { DataType } from "@rddjs/io";
import { bytesOf, exactInteger, floatOf, integerOf, itemsOf, Misfit, scaledOf, wellFormed } from "@rddjs/io/internal";
import { Types, type FieldPacket } from "mysql2";
import { types } from "node:util";
import type { ResultColumn } from "./row-reader";
import { blobOf, checkSeconds, instantOf, instantText, jsonOf, readDate, readJson, textOf } from "./values";

/** MariaDB's JSON is text with a check, which keeps every digit. MySQL's is binary. */
export const MARIADB_JSON = "json as text";

const INTEGER_BITS: Record<string, number> = { tinyint: 8, smallint: 16, mediumint: 24, int: 32, bigint: 64 };
const DATE_TYPES = [Types.DATE, Types.NEWDATE, Types.DATETIME, Types.TIMESTAMP];
const [UNSIGNED_FLAG, BINARY_CHARSET] = [32, 63];
const ESCAPES: Record<string, string> = { n: "\n", r: "\r", 0: "\0" };

/** `settings` are those of the URL, which may ask for dates or JSON as text. */
export function decoderOf(field: FieldPacket, settings: URLSearchParams): ResultColumn["decode"] {
  const { columnType = Types.NULL, extendedFormat } = field as FieldPacket & { extendedFormat?: string };
  if (columnType === Types.JSON || extendedFormat === "json")
    return settings.get("jsonStrings") === "true" ? undefined : readJson;
  if (DATE_TYPES.includes(columnType)) return settings.get("dateStrings") === "true" ? undefined : readDate;
  if (columnType === Types.LONGLONG) return exactInteger;
  return (cell: unknown) => (Buffer.isBuffer(cell) ? new Uint8Array(cell) : cell);
}

function timeText(value: unknown, places: number | "day"): string {
  const instant = instantOf(value, places);
  // The server makes a date of almost any text that has digits.
  if (instant === undefined) throw new Misfit("it must be a Date, or a string such as 2024-03-01 12:00:00");
  const year = instant.date.getUTCFullYear();
  if (year < 0 || year > 9999) throw new Misfit("its year must be from 0 to 9999");
  return instantText(instant, year);
}

function finite(value: number): number {
  if (Number.isFinite(value)) return value;
  throw new Misfit(`MySQL has no ${value}. Replace it with null`);
}

/** The value of a parameter whose type is not known. */
export function literalOf(value: unknown): unknown {
  if (value === null || value === undefined) return null;
  if (typeof value === "number") return finite(value);
  if (typeof value === "boolean") return value;
  if (types.isDate(value)) return timeText(value, 3);
  return ArrayBuffer.isView(value) || types.isAnyArrayBuffer(value) ? bytesOf(value) : textOf(value);
}

/** A boolean is 0 or 1 here, and a date is written as SQL writes it. */
function characters(value: unknown, maxLength: number): string {
  return textOf(
    typeof value === "boolean" ? Number(value) : types.isDate(value) ? timeText(value, 3) : value,
    maxLength,
  );
}

/** The server would take a number as a position in the list, and ignore case and trailing spaces. */
function memberEncoder(list: string, isSet: boolean): (value: unknown) => string {
  const members = Array.from(list.matchAll(/'((?:[^']|'')*)'/g), ([, quoted]) =>
    quoted.replace(/''|\\(.)/g, (_, escaped?: string) => (escaped === undefined ? "'" : (ESCAPES[escaped] ?? escaped))),
  );
  return (value) => {
    let given = [value];
    if (isSet) given = typeof value === "string" ? (value.match(/[^,]+/g) ?? []) : itemsOf(value);
    const chosen = given.map((item) => textOf(item));
    // The server lists a character outside the Basic Multilingual Plane as "?".
    const isMember = (text: string): boolean =>
      members.includes(text) || members.includes(text.replace(/[^\0-\uffff]/gu, "?"));
    if (chosen.every(isMember)) return chosen.join();
    throw new Misfit(`it must be among ${preview(members)}`);
  };
}

function hasWideInteger(json: unknown): boolean {
  if (typeof json === "bigint") return json < -(2n ** 63n) || json >= 2n ** 64n;
  return typeof json === "object" && json !== null && Object.values(json).some(hasWideInteger);
}

/** `type` is as SHOW COLUMNS gives it, such as "decimal(12,2) unsigned". */
export function encoderOf(type: string, column: string): (value: unknown) => unknown {
  const [, name, list = ""] = /^(\w*)(?:\((.*)\))?/s.exec(type)!;
  const [size, places] = list.split(",").map((part) => (part === "" ? undefined : Number(part)));
  if (Object.hasOwn(INTEGER_BITS, name)) {
    const isSigned = !type.includes("unsigned");
    return (value) => String(integerOf(value, INTEGER_BITS[name], isSigned));
  }
  switch (name) {
    case "year":
      return (value) => {
        const year = integerOf(value);
        if ((year >= 1901 && year <= 2155) || Number(year) === 0) return String(year).padStart(4, "0");
        throw new Misfit("it must be from 1901 to 2155");
      };
    case "float":
    case "double":
      return (value) => {
        if (places !== undefined) scaledOf(value, places);
        return finite(floatOf(value, name === "float" ? 32 : 64));
      };
    case "decimal":
      return (value) => `${scaledOf(value, places ?? 0)}e-${places ?? 0}`;
    case "char":
      return (value) => {
        const text = characters(value, size ?? 1);
        if (text.endsWith(" ")) throw new Misfit("a CHAR drops trailing spaces. Remove them with trimEnd()");
        return text;
      };
    case "varchar":
    case "tinytext":
    case "text":
    case "mediumtext":
    case "longtext":
      return (value) => characters(value, name === "varchar" ? (size ?? Infinity) : Infinity);
    case "enum":
    case "set":
      return memberEncoder(list, name === "set");
    case "binary":
    case "varbinary":
    case "tinyblob":
    case "blob":
    case "mediumblob":
    case "longblob":
      return (value) => {
        const bytes = blobOf(value);
        if (name === "binary" && bytes.length !== size) throw new Misfit(`it must be exactly ${size} bytes long`);
        return bytes;
      };
    case "bit":
      return (value) => {
        if (types.isUint8Array(value)) return bytesOf(value);
        // The digits of a string would be stored as its bytes.
        const hex = integerOf(value, size, false).toString(16);
        return Buffer.from(hex.padStart(hex.length + (hex.length % 2), "0"), "hex");
      };
    case "date":
      return (value) => timeText(value, "day").slice(0, 10);
    case "datetime":
    case "timestamp":
      return (value) => timeText(value, size ?? 0);
    case "time":
      return (value) => {
        if (typeof value === "string" && /^-?(\d+ )?\d+:\d+/.test(value))
          return checkSeconds(wellFormed(value), size ?? 0);
        throw new Misfit("it must be a string such as 12:30:00");
      };
    case "json":
      return (value) => {
        const json = jsonOf(value, column);
        if (type === MARIADB_JSON || !/\d{19}/.test(json) || !hasWideInteger(readJson(json))) return json;
        throw new Misfit("MySQL rounds a JSON integer past 64 bits. Make it a string");
      };
    default:
      return literalOf;
  }
}

/** A key compares by code point, so that "a", "A" and "a " are three keys, as they are in the rows. */
export function columnType(type: DataType, isKey: boolean, isMariaDb: boolean): string {
  switch (type.kind) {
    case "string":
      return isKey
        ? `VARCHAR(255) COLLATE ${isMariaDb ? "utf8mb4_nopad_bin" : "utf8mb4_0900_bin"}`
        : "LONGTEXT CHARACTER SET utf8mb4";
    case "bytes":
      return isKey ? "VARBINARY(255)" : "LONGBLOB";
    case "float":
      return type.bits === 32 ? "FLOAT" : "DOUBLE";
    case "integer":
      return type.bits === 32 ? "INT" : "BIGINT";
    case "decimal":
      return `DECIMAL(${type.precision},${type.scale})`;
    default:
      return { boolean: "BOOLEAN", date: "DATE", timestamp: "DATETIME(3)" }[type.kind as string] ?? "JSON";
  }
}

/** The type of what `decoderOf` gives. */
export function dataTypeOf(field: FieldPacket): DataType {
  const {
    columnType: code = Types.NULL,
    columnLength = 0,
    decimals: scale,
    characterSet,
    extendedFormat,
  } = field as FieldPacket & { extendedFormat?: string };
  const [nullable, isUnsigned] = [true, (Number(field.flags) & UNSIGNED_FLAG) !== 0];
  const bits = (
    { [Types.TINY]: 8, [Types.SHORT]: 16, [Types.INT24]: 32, [Types.LONG]: 32, [Types.LONGLONG]: 64 } as const
  )[code];
  if (bits !== undefined) return { kind: "integer", bits, isUnsigned, nullable };
  if (code === Types.FLOAT || code === Types.DOUBLE)
    return { kind: "float", bits: code === Types.FLOAT ? 32 : 64, nullable };
  // The length counts the point and the sign.
  const precision = columnLength - (scale > 0 ? 1 : 0) - (isUnsigned ? 0 : 1);
  if (code === Types.NEWDECIMAL)
    return precision <= 38 ? { kind: "decimal", precision, scale, nullable } : { kind: "string", nullable };
  if (code === Types.DATE) return { kind: "date", nullable };
  if (DATE_TYPES.includes(code)) return { kind: "timestamp", unit: "us", isLocal: code === Types.DATETIME, nullable };
  const isText = [Types.VAR_STRING, Types.STRING, Types.BLOB].includes(code) && extendedFormat !== "json";
  return { kind: !isText ? "mixed" : characterSet === BINARY_CHARSET ? "bytes" : "string", nullable };
}
