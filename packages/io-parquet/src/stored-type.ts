// A file's schema as the type of the rows that assembly.ts builds from it.
import type { DataType, StructType, TimeUnit } from "@rddjs/io";
import type { SchemaElement, SchemaTree } from "hyparquet";
import { shapeOf } from "./assembly";
import { leavesOf, type Footer } from "./footer";
import { annotationOf, isUnsigned, TEXT_ANNOTATIONS, unitOf } from "./values";
import { PLACEHOLDER } from "./written-schema";

const nullable = false;

function leafType(element: SchemaElement, isLarge: boolean): DataType {
  const { type, logical_type: logical } = element;
  const annotation = annotationOf(element);
  if (annotation === "DECIMAL") {
    const { precision = 38, scale = 0 } = logical?.type === "DECIMAL" ? logical : element;
    return { kind: "decimal", precision, scale, nullable };
  }
  if (annotation.startsWith("TIME") || type === "INT96") {
    const unit: TimeUnit = type === "INT96" ? "us" : unitOf(element);
    const isLocal = logical !== undefined && "isAdjustedToUTC" in logical && !logical.isAdjustedToUTC;
    return { kind: /^TIME(_|$)/.test(annotation) ? "time" : "timestamp", unit, isLocal, nullable };
  }
  if (annotation === "DATE") return { kind: "date", nullable };
  if (annotation === "UUID") return { kind: "string", isUuid: true, nullable };
  if (annotation === "NULL" || TEXT_ANNOTATIONS.includes(annotation)) return { kind: "string", nullable };
  if (annotation === "FLOAT16" || type === "FLOAT") return { kind: "float", bits: 32, nullable };
  if (type === "DOUBLE") return { kind: "float", bits: 64, nullable };
  if (type !== "INT32" && type !== "INT64") return { kind: type === "BOOLEAN" ? "boolean" : "bytes", nullable };
  const width = logical?.type === "INTEGER" ? logical.bitWidth : Number(/INT_(\d+)$/.exec(annotation)?.[1]);
  const bits = type === "INT64" ? 64 : width === 8 || width === 16 ? width : 32;
  return { kind: "integer", bits, isUnsigned: isUnsigned(element), nullable, ...(isLarge && { heldAs: "bigint" }) };
}

/** Undefined for a file that was saved with no row and no schema. */
export function storedTypeOf({ schema, groups }: Footer): StructType | undefined {
  const names = schema.children.map(({ element }) => element.name);
  if (groups.length === 0 && (names.length === 0 || names.join() === PLACEHOLDER)) return undefined;
  const isUnsafe = (bound: unknown): boolean => typeof bound === "bigint" && !Number.isSafeInteger(Number(bound));
  // A schema that says "int64" could not read a column whose statistics go past 2^53.
  const large = leavesOf(schema).filter((_, i) =>
    groups.some(({ chunks }) => isUnsafe(chunks[i].statistics?.min_value) || isUnsafe(chunks[i].statistics?.max_value)),
  );
  const valueType = (field: SchemaTree): DataType => {
    if (field.element.type !== undefined) return leafType(field.element, large.includes(field));
    const shape = shapeOf(field);
    if (shape.kind === "map")
      return { kind: "map", key: fieldType(shape.key), value: fieldType(shape.value), nullable };
    if (shape.kind === "struct") return structType(field);
    return { kind: "list", element: shape.wrapped ? fieldType(shape.wrapped) : valueType(shape.item), nullable };
  };
  const fieldType = (field: SchemaTree): DataType => {
    const { repetition_type: repetition } = field.element;
    const type = valueType(field);
    return repetition === "REPEATED"
      ? { kind: "list", element: type, nullable }
      : { ...type, nullable: repetition !== "REQUIRED" };
  };
  const structType = ({ children }: SchemaTree): StructType => ({
    kind: "struct",
    fields: children.map((child) => ({ name: child.element.name, type: fieldType(child) })),
    nullable,
  });
  return structType(schema);
}
