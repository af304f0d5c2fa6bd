// Between the client's own classes and values that can be rows.
import { asBuffer, exactInteger } from "@rddjs/io/internal";
import { types } from "cassandra-driver";
import { types as kinds } from "node:util";

/** A column's type as the client describes it: `info` holds the types inside it. */
export interface CqlType {
  readonly code: number;
  readonly info?: unknown;
}

const CODES = types.dataTypes as unknown as Record<"date" | "list" | "set" | "map" | "tuple" | "udt", number>;
const AS_TEXT = [types.BigDecimal, types.Uuid, types.InetAddress, types.LocalTime, types.Duration];

/** The client's types leave out the midnight in UTC that it keeps. */
const dayOf = (day: types.LocalDate): Date => new Date((day as unknown as { date: Date }).date);

export function fromCql(value: unknown): unknown {
  if (typeof value !== "object" || value === null || kinds.isDate(value)) return value;
  if (value instanceof types.Long || value instanceof types.Integer) return exactInteger(value.toString());
  if (AS_TEXT.some((Class) => value instanceof Class)) return (value as types.Uuid).toString();
  if (value instanceof types.LocalDate) return dayOf(value);
  if (Buffer.isBuffer(value)) return new Uint8Array(value);
  if (value instanceof types.Tuple) return value.elements.map(fromCql);
  if (kinds.isSet(value)) return new Set(Array.from(value, fromCql));
  if (!kinds.isMap(value) && Symbol.iterator in value) return Array.from(value as Iterable<unknown>, fromCql);
  const entries = (kinds.isMap(value) ? [...value] : Object.entries(value)).map(
    (entry) => entry.map(fromCql) as [unknown, unknown],
  );
  return entries.every(([key]) => typeof key === "string") ? Object.fromEntries(entries) : new Map(entries);
}

export function toCql(value: unknown, { code, info }: CqlType): unknown {
  if (typeof value === "bigint") return String(value);
  if (typeof value !== "object" || value === null) return value;
  if (kinds.isUint8Array(value)) return asBuffer(value);
  // The client would take the day in this machine's time zone.
  if (kinds.isDate(value))
    return code === CODES.date
      ? new types.LocalDate(value.getUTCFullYear(), value.getUTCMonth() + 1, value.getUTCDate())
      : value;
  const parts = info as CqlType[];
  const isList = Array.isArray(value) || kinds.isSet(value);
  if (isList && (code === CODES.list || code === CODES.set))
    return Array.from(value, (item) => toCql(item, info as CqlType));
  if (Array.isArray(value) && code === CODES.tuple)
    return new types.Tuple(...value.map((item, i) => toCql(item, parts[i])));
  if (code === CODES.map) {
    const entries = kinds.isMap(value) ? [...value] : Object.entries(value);
    return new Map(entries.map(([key, item]) => [toCql(key, parts[0]), toCql(item, parts[1])]));
  }
  if (code !== CODES.udt) return value;
  const { fields } = info as { fields: { name: string; type: CqlType }[] };
  return Object.fromEntries(
    fields.map(({ name, type }) => [name, toCql((value as Record<string, unknown>)[name] ?? null, type)]),
  );
}
