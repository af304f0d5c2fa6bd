// Between the notation that users write and `DataType`.
import { RDDError } from "../errors";
import { preview } from "../preview";
import { didYouMean } from "../suggestion";
import { MAX_PRECISION, structOf, type DataType, type StructType } from "./data-type";
import type { FieldType, Schema, TypeName } from "./schema";

const MAX_DEPTH = 50;
const nullable = false;

const SCALARS: Record<string, DataType> = {
  string: { kind: "string", nullable },
  boolean: { kind: "boolean", nullable },
  bytes: { kind: "bytes", nullable },
  number: { kind: "float", bits: 64, nullable },
  float32: { kind: "float", bits: 32, nullable },
  int32: { kind: "integer", bits: 32, heldAs: "number", nullable },
  int64: { kind: "integer", bits: 64, heldAs: "number", nullable },
  bigint: { kind: "integer", bits: 64, heldAs: "bigint", nullable },
  date: { kind: "date", nullable },
  timestamp: { kind: "timestamp", unit: "ms", nullable },
};

type Refuse = (problem: string) => never;

function parseName(text: string, refuse: Refuse): DataType {
  if (/[^?]\?$/.test(text)) return { ...parseName(text.slice(0, -1), refuse), nullable: true };
  if (text.endsWith("[]")) return { kind: "list", element: parseName(text.slice(0, -2), refuse), nullable };
  if (Object.hasOwn(SCALARS, text)) return SCALARS[text];
  const match = /^(decimal|scaled)\((\d+), ?(\d+)\)$/.exec(text);
  if (match === null) {
    const names = Object.keys(SCALARS);
    const known = `The types are ${names.join(", ")}, decimal(p,s) and scaled(p,s), each with an optional ? or []`;
    return refuse(`has the unknown type ${preview(text)}.${didYouMean(text, names)} ${known}`);
  }
  const [precision, scale] = [Number(match[2]), Number(match[3])];
  if (precision < 1 || precision > MAX_PRECISION || scale > precision) {
    refuse(`is ${text}, but the precision must be from 1 to ${MAX_PRECISION}, and the scale no more than that`);
  }
  return { kind: "decimal", precision, scale, nullable, ...(match[1] === "scaled" && { heldAs: "bigint" }) };
}

function parseType(operation: string, given: unknown, path: readonly string[], depth: number): DataType {
  const refuse: Refuse = (problem) => {
    const place = path.length === 0 ? "the schema" : `in the schema, the field ${preview(path.join("."))}`;
    throw new RDDError("INVALID_ARGUMENT", `${operation}: ${place} ${problem}.`);
  };
  if (depth > MAX_DEPTH) refuse(`is more than ${MAX_DEPTH} levels deep, or contains itself`);
  if (depth > 0 && typeof given === "string") return parseName(given, refuse);
  if (depth > 0 && Array.isArray(given) && given.length === 1) {
    return { kind: "list", element: parseType(operation, given[0], path, depth + 1), nullable };
  }
  const prototype: unknown = typeof given === "object" && given !== null && Object.getPrototypeOf(given);
  const isPlain = prototype === null || (prototype !== false && Object.getPrototypeOf(prototype) === null);
  const entries = isPlain ? Object.entries(given as object) : [];
  if (entries.length === 0) {
    const forms = depth > 0 ? 'a type such as "string", { id: "int64" } or [{ id: "int64" }]' : '{ id: "int64" }';
    refuse(`must be written as ${forms}, not as ${preview(given)}`);
  }
  const fields = entries.map(([key, field]) => {
    const isOptional = typeof field !== "string" && key.endsWith("?");
    const name = isOptional ? key.slice(0, -1) : key;
    if (isOptional && Object.hasOwn(given as object, name)) refuse(`has both "${name}" and "${key}"`);
    const type = parseType(operation, field, [...path, name], depth + 1);
    return { name, type: isOptional ? { ...type, nullable: true } : type };
  });
  return structOf(fields);
}

/** Checks the option `schema`. */
export function parseSchema(operation: string, schema: unknown): StructType {
  return parseType(operation, schema, [], 0) as StructType;
}

function scalarName(type: DataType): string {
  switch (type.kind) {
    case "float":
      return type.bits === 32 ? "float32" : "number";
    case "integer":
      if (type.heldAs === "bigint") return "bigint";
      return type.bits < 32 || (type.bits === 32 && !type.isUnsigned) ? "int32" : "int64";
    case "decimal":
      if (type.precision > MAX_PRECISION) return "string";
      return `${type.heldAs ? "scaled" : "decimal"}(${type.precision},${type.scale})`;
    case "time":
      return "timestamp";
    default:
      return type.kind;
  }
}

function notationOf(type: DataType): FieldType {
  if (type.kind === "struct") return schemaOf(type);
  if (type.kind === "map")
    return [{ key: notationOf(type.key), ...schemaOf(structOf([{ name: "value", type: type.value }])) }];
  const element = type.kind === "list" ? notationOf(type.element) : undefined;
  if (typeof element === "object") return [element];
  return `${element === undefined ? scalarName(type) : `${element}[]`}${type.nullable ? "?" : ""}` as TypeName;
}

/** The nearest notation that reads these rows. A map is a list of its entries. */
export function schemaOf({ fields }: StructType): Schema {
  const entries = fields.map(({ name, type }) => {
    const notation = notationOf(type);
    return [typeof notation !== "string" && type.nullable ? `${name}?` : name, notation] as const;
  });
  return Object.fromEntries(entries);
}

/** For messages. */
export function describeType(type: DataType): string {
  if (type.kind === "struct") return "an object";
  if (type.kind === "map" || type.kind === "time") return `a ${type.kind}`;
  const notation = notationOf(type);
  return typeof notation === "string" ? notation : "a list";
}
