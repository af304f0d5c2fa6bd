// The Parquet type that holds every value seen in one place of the rows.
import { types } from "node:util";
import { preview, RDDError } from "@rddjs/codec/internal";
import type { Fields } from "@rddjs/io/internal";

/** An "integer" fits both a "long", which has gone past 2^53, and a "double". */
type Kind = "null" | "boolean" | "integer" | "long" | "double" | "string" | "date" | "bytes" | Container;
type Container = "list" | "map" | "struct";

export interface ValueType {
  kind: Kind;
  /** A struct's fields, a list's "element", or a map's "key" and "value". */
  readonly parts: Map<string, ValueType>;
}

const MAX_DEPTH = 50;
const MAX_FIELDS = 10_000;
const WORDS: Record<Kind, string> = {
  ...{ null: "nulls", boolean: "booleans", string: "strings", date: "dates", bytes: "bytes" },
  ...{ integer: "numbers", long: "bigints past 2^53", double: "floating-point numbers" },
  ...{ list: "arrays", map: "Maps", struct: "objects" },
};

/** Thrown up through the parts of a type, each of which adds its name. */
class Misfit extends Error {
  readonly path: string[] = [];
}

export function noValues(): ValueType {
  return { kind: "null", parts: new Map() };
}

function objectKind(value: object): Kind {
  if (Array.isArray(value)) return "list";
  if (Object.getPrototypeOf(value) === Object.prototype) return "struct";
  if (types.isDate(value) && !Number.isNaN(value.getTime())) return "date";
  if (types.isUint8Array(value)) return "bytes";
  if (types.isSet(value) || types.isTypedArray(value)) return "list";
  if (types.isMap(value)) return "map";
  if (Object.prototype.toString.call(value) === "[object Object]") return "struct";
  throw new Misfit(`holds ${preview(value)}, which Parquet cannot store. Map it to a string first`);
}

function kindOf(value: unknown): Kind {
  switch (typeof value) {
    case "number":
      return Number.isSafeInteger(value) && !Object.is(value, -0) ? "integer" : "double";
    case "string":
      if (value.isWellFormed()) return "string";
      throw new Misfit("holds half of a surrogate pair, which UTF-8 cannot store. Map it through toWellFormed()");
    case "bigint":
      if (BigInt.asIntN(64, value) === value) return Number.isSafeInteger(Number(value)) ? "integer" : "long";
      throw new Misfit(`holds ${preview(value)}, which needs more than 64 bits. Map it to a string first`);
    case "boolean":
      return "boolean";
    default:
      return value === null || value === undefined ? "null" : objectKind(Object(value) as object);
  }
}

function widen(type: ValueType, kind: Kind): void {
  const holdsIntegers = (wide: Kind): boolean => wide === "long" || wide === "double";
  if (kind === type.kind || kind === "null" || (kind === "integer" && holdsIntegers(type.kind))) return;
  if (type.kind !== "null" && !(type.kind === "integer" && holdsIntegers(kind))) {
    throw new Misfit(`holds both ${WORDS[type.kind]} and ${WORDS[kind]}. Map it to one type first`);
  }
  type.kind = kind;
}

type Visit<Seen> = (type: ValueType, seen: Seen, depth: number) => void;

function visitPart<Seen>(type: ValueType, name: string, visit: Visit<Seen>, seen: Seen, depth: number): void {
  let part = type.parts.get(name);
  if (part === undefined) {
    if (type.parts.size === MAX_FIELDS) throw new Misfit(`has more than ${MAX_FIELDS} fields. Hold them in a Map`);
    if (depth === MAX_DEPTH) throw new Misfit(`is more than ${MAX_DEPTH} levels deep, or contains itself. Flatten it`);
    type.parts.set(name, (part = noValues()));
  }
  try {
    visit(part, seen, depth + 1);
  } catch (error) {
    if (error instanceof Misfit) error.path.unshift(name);
    throw error;
  }
}

function addValue(type: ValueType, value: unknown, depth: number): void {
  const kind = kindOf(value);
  if (kind !== type.kind) widen(type, kind);
  if (kind === "struct") {
    for (const name of Object.keys(value as Fields)) visitPart(type, name, addValue, (value as Fields)[name], depth);
  } else if (kind === "list") {
    for (const element of value as Iterable<unknown>) visitPart(type, "element", addValue, element, depth);
  } else if (kind === "map") {
    for (const [key, entry] of value as Map<unknown, unknown>) {
      if (key === null || key === undefined) throw new Misfit(`has the key ${key}. Give every entry a key`);
      visitPart(type, "key", addValue, key, depth);
      visitPart(type, "value", addValue, entry, depth);
    }
  }
}

function addType(type: ValueType, other: ValueType, depth: number): void {
  widen(type, other.kind);
  for (const [name, part] of other.parts) visitPart(type, name, addType, part, depth);
}

function refuseEmptyStructs(type: ValueType, _: undefined, depth: number): void {
  if (type.kind === "struct" && type.parts.size === 0) {
    throw new Misfit("never has a field, which Parquet cannot store. Give it one, or leave it out");
  }
  for (const name of type.parts.keys()) visitPart(type, name, refuseEmptyStructs, undefined, depth);
}

function explained(work: () => void): void {
  try {
    work();
  } catch (error) {
    if (!(error instanceof Misfit)) throw error;
    const place = error.path.length === 0 ? "a row" : `the field ${preview(error.path.join("."))}`;
    throw new RDDError("INVALID_ROW", `saveAsParquetFile: ${place} ${error.message}.`);
  }
}

/** Widens `type` until it holds the rows too. */
export function addRows(type: ValueType, rows: readonly unknown[]): void {
  explained(() => {
    for (const row of rows) {
      if (kindOf(row) !== "struct") {
        throw new Misfit(
          `is ${preview(row)}, but must be an object. Name its fields, as in map((value) => ({ value }))`,
        );
      }
      addValue(type, row, 0);
    }
  });
}

/** The type that holds the rows of every partition. */
export function commonType(ofPartitions: readonly ValueType[]): ValueType {
  const type = noValues();
  explained(() => {
    for (const other of ofPartitions) addType(type, other, 0);
    refuseEmptyStructs(type, undefined, 0);
  });
  return type;
}
