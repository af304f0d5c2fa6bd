// Turns a row's field into what the client sends unchanged. The client passes a Buffer through as the value's bytes.
import { preview } from "@rddjs/codec/internal";
import {
  bytesOf,
  checkDate,
  floatOf,
  integerOf,
  itemsOf,
  Misfit,
  parseInstant,
  utf8Of,
  wellFormed,
} from "@rddjs/io/internal";
import { types } from "cassandra-driver";
import { types as kinds } from "node:util";
import { nameOf, type CqlType, type UserType } from "./cql-type";
import { addressBytes, decimalBytes, parseDuration, parseTime, varintBytes } from "./scalars";

const INTEGER_BITS: Record<string, number> = { tinyint: 8, smallint: 16, int: 32 };
const UUID = /^[\da-f]{8}(-?[\da-f]{4}){3}-?[\da-f]{12}$/i;
/** The client would send null for an empty list or set. */
const NO_ITEMS = Buffer.alloc(4);
/** The client checks these against the column's type itself. */
const CLIENT_CLASSES = [types.Uuid, types.InetAddress, types.LocalDate, types.LocalTime, types.Duration, types.Tuple];

function stringOf(value: unknown): string {
  if (typeof value === "string") return wellFormed(value);
  if (typeof value === "bigint") return String(value);
  if (kinds.isUint8Array(value)) return utf8Of(value);
  throw new Misfit("it must be a string");
}

function dateOf(value: unknown, places: 3 | "day"): Date {
  if (kinds.isDate(value)) return checkDate(value, places);
  if (places === 3 && ["number", "bigint"].includes(typeof value))
    return checkDate(new Date(Number(integerOf(value))), 3);
  const instant = typeof value === "string" ? parseInstant(value) : undefined;
  if (instant === undefined) throw new Misfit("it must be a Date");
  if (instant.finerDigits !== "") throw new Misfit("the column keeps 3 digits of a second");
  return checkDate(instant.date, places);
}

function entriesOf(value: unknown): [unknown, unknown][] {
  if (kinds.isMap(value)) return [...value];
  if (Object.prototype.toString.call(value) === "[object Object]") return Object.entries(value as object);
  throw new Misfit("it must be an object or a Map");
}

function itemOf(value: unknown, type: CqlType): unknown {
  if (value === null || value === undefined) throw new Misfit("a collection cannot hold null");
  return toCql(value, type);
}

function structureOf(value: unknown, name: string, info: unknown): unknown {
  const parts = info as CqlType[];
  switch (name) {
    case "list":
    case "set": {
      const items = itemsOf(value).map((item) => itemOf(item, info as CqlType));
      return items.length === 0 ? NO_ITEMS : items;
    }
    case "map":
      return new Map(entriesOf(value).map(([key, item]) => [itemOf(key, parts[0]), itemOf(item, parts[1])]));
    case "tuple": {
      const items = itemsOf(value);
      if (items.length === 0 || items.length > parts.length) throw new Misfit(`it must have ${parts.length} items`);
      return new types.Tuple(...items.map((item, i) => toCql(item ?? null, parts[i])));
    }
    case "vector": {
      const [type, length] = info as [CqlType, number];
      const items = itemsOf(value instanceof types.Vector ? [...value] : value).map((item) => itemOf(item, type));
      if (items.length !== length) throw new Misfit(`it must have ${length} items`);
      return new types.Vector(items);
    }
    case "udt": {
      const [{ fields }, given] = [info as UserType, new Map(entriesOf(value))];
      const stray = [...given.keys()].find((key) => !fields.some((field) => field.name === key));
      if (stray !== undefined) throw new Misfit(`its type has no field ${preview(stray)}`);
      return Object.fromEntries(fields.map((field) => [field.name, toCql(given.get(field.name) ?? null, field.type)]));
    }
    default:
      return kinds.isUint8Array(value) ? bytesOf(value) : value;
  }
}

/** Throws a `Misfit` for a value that would be stored as another. Undefined leaves a column as it is. */
export function toCql(value: unknown, type: CqlType): unknown {
  if (value === null || value === undefined || value === types.unset) return value;
  if (typeof value === "object" && CLIENT_CLASSES.some((Class) => value instanceof Class)) return value;
  const name = nameOf(type);
  switch (name) {
    case "tinyint":
    case "smallint":
    case "int":
      return Number(integerOf(value, INTEGER_BITS[name]));
    case "bigint":
    case "counter": {
      const integer = integerOf(value, 64);
      return typeof integer === "number" ? integer : String(integer);
    }
    case "varint":
      return varintBytes(BigInt(integerOf(value)));
    case "float":
    case "double":
      return floatOf(value, name === "float" ? 32 : 64);
    case "decimal":
      return decimalBytes(value);
    case "boolean":
      if (typeof value === "boolean" || value === 0 || value === 1) return value;
      throw new Misfit("it must be true or false");
    case "text":
    case "varchar":
      return stringOf(value);
    case "ascii":
      if (/^\p{ASCII}*$/u.test(stringOf(value))) return stringOf(value);
      throw new Misfit("it has a character that is not ASCII");
    case "blob":
      return bytesOf(value);
    case "uuid":
    case "timeuuid":
      if (kinds.isUint8Array(value) && value.length === 16) return bytesOf(value);
      if (typeof value === "string" && UUID.test(value)) return Buffer.from(value.replaceAll("-", ""), "hex");
      throw new Misfit("it must be a UUID");
    case "inet":
      return kinds.isUint8Array(value) && [4, 16].includes(value.length)
        ? bytesOf(value)
        : addressBytes(stringOf(value));
    case "date": {
      // The client would take the day in this machine's time zone.
      const day = dateOf(value, "day");
      return new types.LocalDate(day.getUTCFullYear(), day.getUTCMonth() + 1, day.getUTCDate());
    }
    case "timestamp":
      return dateOf(value, 3).getTime();
    case "time":
      return parseTime(stringOf(value));
    case "duration":
      return parseDuration(stringOf(value));
    default:
      return structureOf(value, name, type.info);
  }
}
