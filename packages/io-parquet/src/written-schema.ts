// A type as Parquet's schema, and its values as hyparquet-writer takes them.
import type { Fields } from "@rddjs/io/internal";
import type { SchemaElement } from "hyparquet";
import type { ValueType } from "./value-type";

type Leaf = Omit<SchemaElement, "name">;

const STRING: Leaf = { type: "BYTE_ARRAY", converted_type: "UTF8", logical_type: { type: "STRING" } };
const LEAVES: Partial<Record<ValueType["kind"], Leaf>> = {
  // Not every reader knows Parquet's own type for a column of nulls.
  null: STRING,
  string: STRING,
  boolean: { type: "BOOLEAN" },
  integer: { type: "INT64" },
  long: { type: "INT64" },
  double: { type: "DOUBLE" },
  bytes: { type: "BYTE_ARRAY" },
  date: {
    type: "INT64",
    converted_type: "TIMESTAMP_MILLIS",
    logical_type: { type: "TIMESTAMP", isAdjustedToUTC: true, unit: "MILLIS" },
  },
};

/** A collection that was always empty has no parts. */
function partOf({ parts }: ValueType, name: string): ValueType {
  return parts.get(name) ?? { kind: "null", parts: new Map() };
}

function elementsOf(name: string, type: ValueType, isRequired = false): SchemaElement[] {
  const field: SchemaElement = { name, repetition_type: isRequired ? "REQUIRED" : "OPTIONAL" };
  const collection = (kind: "LIST" | "MAP", entry: string, parts: string[]): SchemaElement[] => [
    { ...field, num_children: 1, converted_type: kind, logical_type: { type: kind } },
    { name: entry, repetition_type: "REPEATED", num_children: parts.length },
    ...parts.flatMap((part) => elementsOf(part, partOf(type, part), part === "key")),
  ];
  if (type.kind === "list") return collection("LIST", "list", ["element"]);
  if (type.kind === "map") return collection("MAP", "key_value", ["key", "value"]);
  if (type.kind === "struct") return [{ ...field, num_children: type.parts.size }, ...fieldElements(type)];
  return [{ ...field, ...LEAVES[type.kind] }];
}

function fieldElements({ parts }: ValueType): SchemaElement[] {
  return [...parts].flatMap(([name, part]) => elementsOf(name, part));
}

export function schemaOf(rowType: ValueType): SchemaElement[] {
  return [{ name: "schema", num_children: rowType.parts.size }, ...fieldElements(rowType)];
}

export function ownField(record: Fields, name: string): unknown {
  return Object.hasOwn(record, name) ? record[name] : null;
}

/** `size.bytes` grows by about what the value takes, so that a row group can end in time. */
export function storable(type: ValueType, value: unknown, size: { bytes: number }): unknown {
  size.bytes += 8;
  if (value === null || value === undefined) return null;
  switch (type.kind) {
    case "integer":
    case "long":
      return BigInt(value as number);
    case "double":
      return Number(value);
    case "date":
      return BigInt((value as Date).getTime());
    case "string":
    case "bytes":
      size.bytes += (value as string).length;
      return value;
    case "list":
      return Array.from(value as Iterable<unknown>, (element) => storable(partOf(type, "element"), element, size));
    case "map":
      return Array.from(value as Map<unknown, unknown>, ([key, entry]) => ({
        key: storable(partOf(type, "key"), key, size),
        value: storable(partOf(type, "value"), entry, size),
      }));
    case "struct": {
      const struct = Object.create(null) as Fields;
      for (const [name, part] of type.parts) struct[name] = storable(part, ownField(value as Fields, name), size);
      return struct;
    }
    default:
      return value;
  }
}
