// What a footer says of the values of a column in a row group.
import type { DataType } from "@rddjs/io";
import type { Range } from "@rddjs/io/internal";
import type { ColumnMetaData, SchemaElement } from "hyparquet";
import { types } from "node:util";

/** The library scales a decimal's bounds by a rounded factor. */
const DECIMAL_ERROR = 1e-12;

function boundsOf(type: DataType, element: SchemaElement, min: unknown, max: unknown): Range["bounds"] {
  if (type.kind === "string")
    return typeof min === "string" && typeof max === "string" && !type.isUuid ? [min, max] : undefined;
  // It rounds a time towards 1970, and rows round theirs down.
  if (types.isDate(min) && types.isDate(max)) return [min.getTime() - (type.kind === "date" ? 0 : 1), max.getTime()];
  if (![min, max].every((bound) => typeof bound === "number" || typeof bound === "bigint")) return undefined;
  const [low, high] = [Number(min), Number(max)];
  if (type.kind === "integer" || type.kind === "float") return [low, high];
  // Some writers have ordered decimals that are stored as bytes as if they had no sign.
  const isScaled =
    type.kind === "decimal" && element.converted_type === "DECIMAL" && (element.scale ?? 0) === type.scale;
  return isScaled && element.type!.startsWith("INT")
    ? [low - Math.abs(low) * DECIMAL_ERROR, high + Math.abs(high) * DECIMAL_ERROR]
    : undefined;
}

const RANGE_TYPES: Partial<Record<DataType["kind"], Range["type"]>> = {
  integer: "number",
  float: "number",
  string: "string",
  decimal: "decimal",
  date: "date",
  timestamp: "date",
};

/**
 * Of a column that is not nested. Only `min_value` and `max_value` count, since the older `min` and `max` compared
 * bytes as signed. Undefined for other types, and for integers that may be bigints.
 */
export function rangeIn({ statistics }: ColumnMetaData, element: SchemaElement, stored: DataType): Range | undefined {
  const type = RANGE_TYPES[stored.kind];
  if (type === undefined) return undefined;
  const found =
    element.type === "INT96" ? undefined : boundsOf(stored, element, statistics?.min_value, statistics?.max_value);
  const bounds = found && found[0] <= found[1] ? found : undefined;
  if (stored.kind === "integer" && stored.bits === 64 && !bounds?.every(Number.isSafeInteger)) return undefined;
  const mayBeNull = stored.nullable && statistics?.null_count !== 0n;
  return { type, bounds, exceptions: [...(mayBeNull ? [null] : []), ...(stored.kind === "float" ? [NaN] : [])] };
}

/** Whether every value of a column is one that a schema's type takes, as it is or, for a decimal, as its number. */
export function fitsType(stored: DataType, range: Range | undefined, wanted: DataType): boolean {
  if (!wanted.nullable && stored.nullable && (range?.exceptions.includes(null) ?? true)) return false;
  switch (wanted.kind) {
    case "float":
      if (stored.kind === "float") return stored.bits <= wanted.bits;
      return (
        wanted.bits === 64 &&
        (stored.kind === "decimal" ? stored.scale > 0 && stored.precision <= 38 : range?.type === "number")
      );
    case "integer": {
      if (stored.kind !== "integer" || wanted.heldAs === "bigint" || range === undefined) return false;
      const limit = 2 ** (wanted.isUnsigned ? wanted.bits : wanted.bits - 1);
      const [min, max] = (range.bounds ?? [-(2 ** 31), 2 ** 32]) as [number, number];
      return min >= (wanted.isUnsigned ? 0 : -limit) && max < limit;
    }
    case "decimal":
      return (
        stored.kind === "decimal" &&
        !wanted.heldAs &&
        stored.scale === wanted.scale &&
        stored.precision <= wanted.precision
      );
    case "timestamp":
      return stored.kind === "timestamp" || stored.kind === "date";
    default:
      return stored.kind === wanted.kind && ["string", "boolean", "bytes", "date"].includes(wanted.kind);
  }
}
