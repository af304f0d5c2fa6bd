// A type as Parquet's schema.
import type { DataType, StructType } from "@rddjs/io";
import type { SchemaElement } from "hyparquet";

type Leaf = Omit<SchemaElement, "name">;

/** The one column of a file with no row and no schema. DuckDB opens no file without one. */
export const PLACEHOLDER = "_empty";

const UNITS = { ms: "MILLIS", us: "MICROS", ns: "NANOS" } as const;
const STRING: Leaf = { type: "BYTE_ARRAY", converted_type: "UTF8", logical_type: { type: "STRING" } };

export function leafOf(type: DataType): Leaf {
  switch (type.kind) {
    case "boolean":
      return { type: "BOOLEAN" };
    case "bytes":
      return { type: "BYTE_ARRAY" };
    case "float":
      return { type: type.bits === 32 ? "FLOAT" : "DOUBLE" };
    case "integer": {
      const { bits, isUnsigned } = type;
      if (bits >= 32 && !isUnsigned) return { type: bits === 64 ? "INT64" : "INT32" };
      const logical = { type: "INTEGER", bitWidth: bits, isSigned: !isUnsigned } as const;
      return {
        type: bits === 64 ? "INT64" : "INT32",
        converted_type: `${isUnsigned ? "UINT" : "INT"}_${bits}`,
        logical_type: logical,
      };
    }
    case "decimal": {
      const { precision, scale } = type;
      const annotated = {
        converted_type: "DECIMAL",
        precision,
        scale,
        logical_type: { type: "DECIMAL", precision, scale },
      } as const;
      if (precision <= 18) return { ...annotated, type: precision <= 9 ? "INT32" : "INT64" };
      return {
        ...annotated,
        type: "FIXED_LEN_BYTE_ARRAY",
        type_length: Math.ceil((precision * Math.log2(10) + 1) / 8),
      };
    }
    case "date":
      return { type: "INT32", converted_type: "DATE", logical_type: { type: "DATE" } };
    case "timestamp":
    case "time": {
      const [name, unit] = [type.kind === "time" ? "TIME" : "TIMESTAMP", UNITS[type.unit]] as const;
      return {
        type: name === "TIME" && unit === "MILLIS" ? "INT32" : "INT64",
        converted_type: type.isLocal || unit === "NANOS" ? undefined : `${name}_${unit}`,
        logical_type: { type: name, isAdjustedToUTC: !type.isLocal, unit },
      };
    }
    default:
      return "isUuid" in type && type.isUuid
        ? { type: "FIXED_LEN_BYTE_ARRAY", type_length: 16, logical_type: { type: "UUID" } }
        : STRING;
  }
}

function elementsOf(name: string, type: DataType): SchemaElement[] {
  const field: SchemaElement = { name, repetition_type: type.nullable ? "OPTIONAL" : "REQUIRED" };
  const collection = (kind: "LIST" | "MAP", entry: string, parts: Record<string, DataType>): SchemaElement[] => [
    { ...field, num_children: 1, converted_type: kind, logical_type: { type: kind } },
    { name: entry, repetition_type: "REPEATED", num_children: Object.keys(parts).length },
    ...Object.entries(parts).flatMap((part) => elementsOf(...part)),
  ];
  if (type.kind === "list") return collection("LIST", "list", { element: type.element });
  if (type.kind === "map")
    return collection("MAP", "key_value", { key: { ...type.key, nullable: false }, value: type.value });
  if (type.kind === "struct") return [{ ...field, num_children: type.fields.length }, ...fieldElements(type)];
  return [{ ...field, ...leafOf(type) }];
}

function fieldElements({ fields }: StructType): SchemaElement[] {
  return fields.flatMap(({ name, type }) => elementsOf(name, type));
}

export function schemaOf(rowType: StructType): SchemaElement[] {
  if (rowType.fields.length > 0)
    return [{ name: "schema", num_children: rowType.fields.length }, ...fieldElements(rowType)];
  return [{ name: "schema", num_children: 1 }, ...elementsOf(PLACEHOLDER, { kind: "string", nullable: true })];
}
