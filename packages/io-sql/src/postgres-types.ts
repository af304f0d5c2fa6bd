// How each of PostgreSQL's types is read from its text form, and written to it.
import type { DataType } from "@rddjs/io";
import {
  bytesOf,
  decimalOf,
  exactInteger,
  floatOf,
  integerOf,
  isoText,
  itemsOf,
  Misfit,
  scaledOf,
} from "@rddjs/io/internal";
import { types as kinds } from "node:util";
import { types } from "pg";
import { blobOf, checkSeconds, instantOf, instantText, jsonOf, readDate, readJson, textOf } from "./values";

/** A row of `CATALOG_QUERY`. */
export interface CatalogType {
  readonly oid: number;
  /** Empty unless it is built in. */
  readonly name: string;
  /** For a domain, the type under it and that type's modifier. Otherwise 0 and -1. */
  readonly base: number;
  readonly modifier: number;
  /** For an array, the type of its items. Otherwise 0. */
  readonly item: number;
}

export type Catalog = ReadonlyMap<number, CatalogType>;
type Decoder = (text: string, column: string) => unknown;
type Encoder = (value: unknown) => unknown;

/** Leaves out the row types of tables and their arrays, which may be very many, and arrays not split by commas. */
export const CATALOG_QUERY = `
  SELECT t.oid, CASE WHEN n.nspname = 'pg_catalog' THEN t.typname::text ELSE '' END AS name, t.typbasetype AS base,
    t.typtypmod AS modifier, CASE WHEN t.typcategory = 'A' AND i.typarray = t.oid THEN t.typelem ELSE 0::oid END AS item
  FROM pg_catalog.pg_type t JOIN pg_catalog.pg_namespace n ON n.oid = t.typnamespace
    LEFT JOIN pg_catalog.pg_type i ON i.oid = t.typelem
  WHERE t.typrelid = 0 AND (i.oid IS NULL OR i.typrelid = 0 AND i.typdelim = ',')`;

const OID = { bytea: 17, textArray: 1009 };
/** A type modifier counts this header. */
const HEADER_BYTES = 4;
const MAX_NAME_BYTES = 63;
const [YEAR_1, YEAR_10000] = [Date.parse("0001-01-01"), Date.parse("+010000-01-01")];
const INFINITE = /^-?infinity$/;

const standard = (oid: number): ((text: string) => unknown) => types.getTypeParser(oid) as (text: string) => unknown;
const isList = (value: unknown): boolean => Array.isArray(value) || kinds.isSet(value);
const hasOwnLiteral = (value: unknown): boolean => typeof (value as { toPostgres?: unknown }).toPostgres === "function";
const floatText = (value: number): string => (Object.is(value, -0) ? "-0" : String(value));

export function decoderOf(catalog: Catalog, oid: number): Decoder {
  const { name = "", base = 0, item = 0 } = catalog.get(oid) ?? {};
  if (base !== 0) return decoderOf(catalog, base);
  if (item !== 0) {
    const decode = decoderOf(catalog, item);
    const each = (value: unknown, column: string): unknown => {
      if (Array.isArray(value)) return value.map((inner) => each(inner, column));
      return value === null ? null : decode(value as string, column);
    };
    return (text, column) => each(standard(OID.textArray)(text), column);
  }
  switch (name) {
    case "int8":
      return exactInteger;
    case "interval":
      return (text) => text;
    case "date":
    case "timestamp":
    case "timestamptz":
      return (text, column) => (INFINITE.test(text) ? Number(text.replace("i", "I")) : readDate(text, column));
    case "json":
    case "jsonb":
      return readJson;
    case "bytea":
      return (text) => new Uint8Array(standard(OID.bytea)(text) as Buffer);
    default: {
      const parse = standard(oid);
      return (text) => parse(text);
    }
  }
}

function withoutNul(text: string): string {
  if (text.includes("\0")) throw new Misfit("PostgreSQL's text cannot hold the character NUL");
  return text;
}

function timeText(value: unknown, places: number | "day"): string {
  if (value === Infinity || value === -Infinity) return String(value);
  const instant = instantOf(value, places);
  if (instant === undefined) return withoutNul(value as string);
  const time = instant.date.getTime();
  if (instant.finerDigits === "" && time >= YEAR_1 && time < YEAR_10000) return isoText(instant.date);
  const year = instant.date.getUTCFullYear();
  return year > 0 ? `${instantText(instant, year)}+00` : `${instantText(instant, 1 - year)}+00 BC`;
}

/** The value of a parameter whose type is not known. The server reads it as a literal. */
export function literalOf(value: unknown): unknown {
  if (value === null || value === undefined) return null;
  if (isList(value)) return itemsOf(value).map(literalOf);
  if (kinds.isDate(value)) return timeText(value, 3);
  if (kinds.isUint8Array(value)) return bytesOf(value);
  return hasOwnLiteral(value) ? value : withoutNul(textOf(value));
}

/** The precision is the modifier's upper half, and the scale its lowest 11 bits, with a sign. */
function digitsOf(modifier: number): [precision: number, scale: number] {
  return [(modifier - HEADER_BYTES) >> 16, ((modifier - HEADER_BYTES) << 21) >> 21];
}

function numericEncoder(modifier: number): Encoder {
  const [precision, scale] = modifier < 0 ? [60, 30] : digitsOf(modifier);
  if (scale < 1 || scale >= precision) return (value) => numericText(value, modifier);
  // Most values plainly fit, and need no arithmetic.
  const fits = new RegExp(`^-?\\d{1,${precision - scale}}(?:\\.\\d{1,${scale}})?$`);
  return (value) => (typeof value === "string" && fits.test(value) ? value : numericText(value, modifier));
}

function numericText(value: unknown, modifier: number): string {
  const special = modifier < 0 ? /^(NaN|-?Infinity)$/ : /^NaN$/;
  if (typeof value !== "object" && special.test(textOf(value))) return textOf(value);
  if (modifier < 0) {
    const { digits, scale } = decimalOf(value);
    return `${digits}e${-scale}`;
  }
  const [precision, scale] = digitsOf(modifier);
  const digits = String(scaledOf(value, scale));
  if (digits.replace("-", "").length <= precision) return `${digits}e${-scale}`;
  throw new Misfit(`it must be less than 10^${precision - scale} in magnitude`);
}

function shortText(value: unknown, maxBytes: number): string {
  const text = withoutNul(textOf(value));
  if (Buffer.byteLength(text) <= maxBytes) return text;
  throw new Misfit(`it is longer than ${maxBytes} bytes`);
}

function shapeText(value: unknown, fields: readonly string[]): unknown {
  if (typeof value === "string") return literalOf(value);
  return fields.map((field) => floatText(floatOf((value as Record<string, unknown>)[field], 64))).join();
}

function arrayEncoder(encode: Encoder, canNest: boolean): Encoder {
  const each = (item: unknown): unknown => {
    if (item === null || item === undefined) return null;
    if (!canNest || !isList(item)) return encode(item);
    const items = itemsOf(item);
    if (items.length === 0) throw new Misfit("PostgreSQL's arrays cannot hold an empty array");
    return items.map(each);
  };
  return (value) => (typeof value === "string" ? literalOf(value) : itemsOf(value).map(each));
}

function scalarEncoder(name: string, modifier: number, column: string): Encoder {
  const places = modifier < 0 ? 6 : Math.min(modifier & 0xffff, 6);
  switch (name) {
    case "int2":
    case "int4":
    case "int8": {
      const bits = Number(name.at(-1)) * 8;
      return (value) => String(integerOf(value, bits));
    }
    case "oid":
      return (value) => String(integerOf(value, 32, false));
    case "float4":
    case "float8":
      return (value) => floatText(floatOf(value, name === "float4" ? 32 : 64));
    case "numeric":
      return numericEncoder(modifier);
    case "money":
      return (value) => {
        scaledOf(typeof value === "string" ? value.replace(/[^\d.]/g, "") : value, 2);
        return literalOf(value);
      };
    case "text":
    case "varchar":
    case "bpchar":
      return (value) => withoutNul(textOf(value, modifier < 0 ? Infinity : modifier - HEADER_BYTES));
    case "name":
    case "char":
      return (value) => shortText(value, name === "name" ? MAX_NAME_BYTES : 1);
    case "bytea":
      return (value) => (typeof value === "string" && /^\\x[\da-f]*$/i.test(value) ? value : blobOf(value));
    case "date":
      return (value) => timeText(value, "day");
    case "timestamp":
    case "timestamptz":
      return (value) => timeText(value, places);
    case "time":
    case "timetz":
    case "interval":
      return (value) => {
        if (typeof value !== "object") return checkSeconds(withoutNul(textOf(value)), places);
        if (hasOwnLiteral(value)) return value;
        throw new Misfit("it must be a string such as 12:30:00");
      };
    case "json":
    case "jsonb":
      return (value) => jsonOf(value, column);
    case "point":
    case "circle":
      return (value) => shapeText(value, name === "point" ? ["x", "y"] : ["x", "y", "radius"]);
    default:
      // The client would send bytes as the type's binary form.
      return (value) => literalOf(kinds.isUint8Array(value) ? textOf(value) : value);
  }
}

export function encoderOf(catalog: Catalog, oid: number, modifier: number, column: string): Encoder {
  const { name = "", base = 0, item = 0, modifier: ownModifier = -1 } = catalog.get(oid) ?? {};
  if (base !== 0) return encoderOf(catalog, base, ownModifier, column);
  if (item === 0) return scalarEncoder(name, modifier, column);
  const holdsJson = catalog.get(item)?.name.startsWith("json") ?? false;
  return arrayEncoder(encoderOf(catalog, item, modifier, column), !holdsJson);
}

export function columnType(type: DataType): string {
  switch (type.kind) {
    case "float":
      return type.bits === 32 ? "real" : "double precision";
    case "integer":
      return type.bits === 32 ? "integer" : "bigint";
    case "decimal":
      return `numeric(${type.precision},${type.scale})`;
    case "list":
      return ["list", "struct", "bytes"].includes(type.element.kind) ? "jsonb" : `${columnType(type.element)}[]`;
    default:
      return (
        { string: "text", boolean: "boolean", bytes: "bytea", date: "date", timestamp: "timestamptz" }[
          type.kind as string
        ] ?? "jsonb"
      );
  }
}

/** The type of what `decoderOf` gives. */
export function dataTypeOf(catalog: Catalog, oid: number, modifier: number): DataType {
  const { name = "", base = 0, item = 0, modifier: ownModifier = -1 } = catalog.get(oid) ?? {};
  const nullable = true;
  if (base !== 0) return dataTypeOf(catalog, base, ownModifier);
  if (item !== 0) return { kind: "list", element: dataTypeOf(catalog, item, modifier), nullable };
  if (/^int[248]$/.test(name)) return { kind: "integer", bits: (Number(name[3]) * 8) as 16 | 32 | 64, nullable };
  if (/^float[48]$/.test(name)) return { kind: "float", bits: name === "float4" ? 32 : 64, nullable };
  if (/^timestamp/.test(name)) return { kind: "timestamp", unit: "us", isLocal: name === "timestamp", nullable };
  const [precision, scale] = digitsOf(modifier);
  if (name === "numeric" && modifier >= 0 && scale >= 0 && scale <= precision && precision <= 38)
    return { kind: "decimal", precision, scale, nullable };
  if (/^(text|varchar|bpchar|name|uuid|numeric|time|interval)$/.test(name))
    return { kind: "string", isUuid: name === "uuid", nullable };
  return {
    kind: name === "bool" ? "boolean" : name === "bytea" ? "bytes" : name === "date" ? name : "mixed",
    nullable,
  };
}
