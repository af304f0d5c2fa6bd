// Turns the client's own classes into values that can be rows.
import { exactInteger, Misfit } from "@rddjs/io/internal";
import type { types } from "cassandra-driver";
import { nameOf, type CqlType, type UserType } from "./cql-type";
import { addressText, bigintOf, decimalText, durationText } from "./scalars";

const READ_AS_STRINGS = ["text", "varchar", "ascii", "decimal", "uuid", "timeuuid", "inet", "time"];

function validDate(date: Date): Date {
  if (Number.isNaN(date.getTime())) throw new Misfit("is outside the range of a Date");
  return new Date(date);
}

/** Throws a `Misfit` for a value that has no equal here. */
export function fromCql(value: unknown, type: CqlType): unknown {
  if (typeof value !== "object" || value === null) return value ?? null;
  const parts = type.info as CqlType[];
  switch (nameOf(type)) {
    case "bigint":
    case "counter":
      return exactInteger((value as types.Long).toString());
    case "varint":
      return exactInteger(bigintOf(value as types.Integer));
    case "decimal":
      return decimalText(value as types.BigDecimal);
    case "duration":
      return durationText(value as types.Duration);
    case "inet":
      return addressText((value as types.InetAddress).getBuffer());
    case "timestamp":
      return validDate(value as Date);
    case "date":
      // The client's types leave out the midnight in UTC that it keeps.
      return validDate((value as { date: Date }).date);
    case "list":
      return (value as unknown[]).map((item) => fromCql(item, type.info as CqlType));
    case "set":
      return new Set(Array.from(value as Set<unknown>, (item) => fromCql(item, type.info as CqlType)));
    case "vector":
      return Array.from(value as Iterable<unknown>, (item) => fromCql(item, parts[0]));
    case "tuple":
      return parts.map((part, i) => fromCql((value as types.Tuple).elements[i], part));
    case "map": {
      const entries = Array.from(value as Map<unknown, unknown>, ([key, item]): [unknown, unknown] => [
        fromCql(key, parts[0]),
        fromCql(item, parts[1]),
      ]);
      return READ_AS_STRINGS.includes(nameOf(parts[0])) ? Object.fromEntries(entries) : new Map(entries);
    }
    case "udt": {
      const given = new Map(Object.entries(value));
      const { fields } = type.info as UserType;
      return Object.fromEntries(fields.map((field) => [field.name, fromCql(given.get(field.name), field.type)]));
    }
    default:
      return Buffer.isBuffer(value) ? new Uint8Array(value) : (value as types.Uuid).toString();
  }
}
