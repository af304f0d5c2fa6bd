// Finds the type that holds every value seen in one place of the rows. Partitions are observed apart and then merged.
import { types } from "node:util";
import { RDDError } from "../errors";
import { preview } from "../preview";
import { structOf, type DataType, type StructType } from "./data-type";

/** An "integer" fits both a "long", which has gone past 2^53, and a "double". */
type Kind = "null" | "boolean" | "integer" | "long" | "double" | "string" | "date" | "bytes" | Container;
type Container = "list" | "map" | "struct";

/** What has been seen in one place. It is plain data, so that tasks can send it. */
export interface Observed {
  kind: Kind;
  /** How many values were not null, and how many of those were a bigint or a `Float32Array`. */
  count: number;
  exactCount: number;
  hasNull: boolean;
  /** Why no type holds the values, as a clause that follows the field's name. */
  problem: string | undefined;
  /** A struct's fields, a list's "element", or a map's "key" and "value". */
  readonly parts: Map<string, Observed>;
}

type Fields = Record<string, unknown>;

const MAX_DEPTH = 50;
const MAX_FIELDS = 10_000;
const WORDS: Record<Kind, string> = {
  ...{ null: "nulls", boolean: "booleans", string: "strings", date: "dates", bytes: "bytes" },
  ...{ integer: "numbers", long: "bigints past 2^53", double: "floating-point numbers" },
  ...{ list: "arrays", map: "Maps", struct: "objects" },
};

export function nothingObserved(): Observed {
  return { kind: "null", count: 0, exactCount: 0, hasNull: false, problem: undefined, parts: new Map() };
}

function objectKind(value: object): Kind | undefined {
  if (Array.isArray(value)) return "list";
  if (Object.getPrototypeOf(value) === Object.prototype) return "struct";
  if (types.isDate(value) && !Number.isNaN(value.getTime())) return "date";
  if (types.isUint8Array(value)) return "bytes";
  if (types.isSet(value) || types.isTypedArray(value)) return "list";
  if (types.isMap(value)) return "map";
  return Object.prototype.toString.call(value) === "[object Object]" ? "struct" : undefined;
}

/** Undefined for a value that no table can store. */
function kindOf(value: unknown): Kind | undefined {
  switch (typeof value) {
    case "number":
      return Number.isSafeInteger(value) && !Object.is(value, -0) ? "integer" : "double";
    case "string":
      return value.isWellFormed() ? "string" : undefined;
    case "bigint":
      if (BigInt.asIntN(64, value) !== value) return undefined;
      return Number.isSafeInteger(Number(value)) ? "integer" : "long";
    case "boolean":
      return "boolean";
    default:
      return value === null || value === undefined ? "null" : objectKind(Object(value) as object);
  }
}

function whyUnstorable(value: unknown): string {
  if (typeof value === "string") {
    return "holds half of a surrogate pair, which UTF-8 cannot store. Map it through toWellFormed()";
  }
  const reason = typeof value === "bigint" ? "needs more than 64 bits" : "a table cannot store";
  return `holds ${preview(value)}, which ${reason}. Map it to a string first`;
}

function widen(seen: Observed, kind: Kind): void {
  const holdsIntegers = (wide: Kind): boolean => wide === "long" || wide === "double";
  if (kind === seen.kind || kind === "null" || (kind === "integer" && holdsIntegers(seen.kind))) return;
  if (seen.kind === "null" || (seen.kind === "integer" && holdsIntegers(kind))) seen.kind = kind;
  else seen.problem ??= `holds both ${WORDS[seen.kind]} and ${WORDS[kind]}. Map it to one type first`;
}

function partOf(seen: Observed, name: string): Observed {
  let part = seen.parts.get(name);
  if (part !== undefined) return part;
  part = nothingObserved();
  if (seen.parts.size < MAX_FIELDS) seen.parts.set(name, part);
  else seen.problem ??= `has more than ${MAX_FIELDS} fields. Hold them in a Map`;
  return part;
}

/** Gives false once a value is too deep, since walking on through one that contains itself would not end. */
function observe(seen: Observed, value: unknown, depth: number): boolean {
  const kind = kindOf(value);
  if (kind === "null") return (seen.hasNull = true);
  if (kind === undefined) seen.problem ??= whyUnstorable(value);
  else if (kind !== seen.kind) widen(seen, kind);
  if (depth > MAX_DEPTH) seen.problem ??= `is more than ${MAX_DEPTH} levels deep, or contains itself. Flatten it`;
  if (seen.problem !== undefined) return depth <= MAX_DEPTH;
  seen.count++;
  if (typeof value === "bigint" || (kind === "list" && types.isFloat32Array(value))) seen.exactCount++;
  if (kind === "struct") {
    for (const name of Object.keys(value as Fields)) {
      if (!observe(partOf(seen, name), (value as Fields)[name], depth + 1)) return false;
    }
  } else if (kind === "list") {
    const element = partOf(seen, "element");
    for (const item of value as Iterable<unknown>) if (!observe(element, item, depth + 1)) return false;
  } else if (kind === "map") {
    const [keys, values] = [partOf(seen, "key"), partOf(seen, "value")];
    for (const [key, entry] of value as Map<unknown, unknown>) {
      if (key === null || key === undefined) seen.problem ??= `has the key ${key}. Give every entry a key`;
      if (!observe(keys, key, depth + 1) || !observe(values, entry, depth + 1)) return false;
    }
  }
  return true;
}

function invalid(operation: string, path: readonly string[], problem: string): RDDError {
  const place = path.length === 0 ? "a row" : `the field ${preview(path.join("."))}`;
  return new RDDError("INVALID_ROW", `${operation}: ${place} ${problem}.`);
}

export function observeRows(operation: string, seen: Observed, rows: readonly unknown[]): void {
  for (const row of rows) {
    if (kindOf(row) !== "struct") {
      const remedy = "Name its fields, as in map((value) => ({ value }))";
      throw invalid(operation, [], `is ${preview(row)}, but must be an object. ${remedy}`);
    }
    // This throws, and names the field.
    if (!observe(seen, row, 0)) inferRowType(operation, seen, "loose");
  }
}

export function mergeObserved(seen: Observed, other: Observed): Observed {
  widen(seen, other.kind);
  seen.count += other.count;
  seen.exactCount += other.exactCount;
  seen.hasNull ||= other.hasNull;
  seen.problem ??= other.problem;
  for (const [name, part] of other.parts) mergeObserved(partOf(seen, name), part);
  return seen;
}

/**
 * A "tight" type says all that was seen. A "loose" one leaves room for other rows of the same table, so any field may be
 * null. `known` has the types of the top-level fields that need no inferring.
 */
export function inferRowType(
  operation: string,
  rows: Observed,
  fit: "tight" | "loose",
  known: ReadonlyMap<string, DataType> = new Map(),
): StructType {
  const typeOf = (seen: Observed, path: readonly string[], mayBeAbsent = false): DataType => {
    if (seen.problem !== undefined) throw invalid(operation, path, seen.problem);
    const nullable = fit === "loose" || seen.hasNull || mayBeAbsent;
    const isExact = fit === "tight" && seen.exactCount === seen.count;
    const inner = (name: string): DataType => typeOf(partOf(seen, name), [...path, name]);
    switch (seen.kind) {
      case "struct": {
        if (seen.parts.size === 0) {
          throw invalid(operation, path, "never has a field, which a table cannot store. Give it one, or leave it out");
        }
        const fields = Array.from(seen.parts, ([name, part]) => ({
          name,
          type: (path.length === 0 && known.get(name)) || typeOf(part, [...path, name], part.count < seen.count),
        }));
        return structOf(fields, nullable && path.length > 0);
      }
      case "list":
        return {
          kind: "list",
          nullable,
          element: isExact ? { kind: "float", bits: 32, nullable: false } : inner("element"),
        };
      case "map":
        return { kind: "map", nullable, key: { ...inner("key"), nullable: false }, value: inner("value") };
      case "integer":
      case "long": {
        const isBigint = isExact || (fit === "tight" && seen.kind === "long");
        return { kind: "integer", bits: 64, nullable, ...(isBigint && { heldAs: "bigint" }) };
      }
      case "double":
        return { kind: "float", bits: 64, nullable };
      case "date":
        return { kind: "timestamp", unit: "ms", nullable };
      // Not every reader knows a type for a column of nulls.
      case "null":
        return { kind: "string", nullable };
      default:
        return { kind: seen.kind, nullable };
    }
  };
  return rows.kind === "null" ? structOf([]) : (typeOf(rows, []) as StructType);
}
