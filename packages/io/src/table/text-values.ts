// Rewrites the values whose meaning depends on their type, for a writer that sees only values. A bigint of cents
// becomes "12.50", and a Date that is a day "2024-01-31".
import type { DataType } from "@rddjs/codec/internal";
import { types } from "node:util";
import { asBuffer } from "../compression/codec";
import { DAY_MS } from "../iso-text";
import { setField, type Fields } from "../record-builder";
import type { Convert } from "./conversion";
import { dayText, decimalText } from "./scalars";

/** Gives the rewriting of a scalar type, if it has one. It must pass on a value that is not of that type. */
type Rewriting = (type: DataType, depth: number) => Convert | undefined;

/** Undefined if nothing in the type is rewritten. It copies what it changes. */
export function rewriter(type: DataType, rewriting: Rewriting, depth = 0): Convert | undefined {
  const inner = (part: DataType): Convert | undefined => rewriter(part, rewriting, depth + 1);
  if (type.kind === "list") {
    const convert = inner(type.element);
    const isList = (value: unknown): value is unknown[] => Array.isArray(value) || types.isFloat32Array(value);
    return convert && ((value) => (isList(value) ? Array.from(value, (item) => convert(item)) : value));
  }
  if (type.kind !== "struct") return rewriting(type, depth);
  const fields = type.fields.flatMap(({ name, type }) => {
    const convert = inner(type);
    return convert ? [{ name, convert }] : [];
  });
  if (fields.length === 0) return undefined;
  return (value) => {
    if (typeof value !== "object" || value === null || Symbol.iterator in value) return value;
    const copy: Fields = { ...value };
    for (const { name, convert } of fields) if (Object.hasOwn(copy, name)) setField(copy, name, convert(copy[name]));
    return copy;
  };
}

export const decimalsAsText: Rewriting = (type) =>
  type.kind === "decimal" ? (value) => (typeof value === "bigint" ? decimalText(value, type.scale) : value) : undefined;

/** For rows that have not been through `TO_STORED`, where only these decimals are bigints. */
export const scaledAsText: Rewriting = (type, depth) =>
  type.kind === "decimal" && type.heldAs ? decimalsAsText(type, depth) : undefined;

export const daysAsText: Rewriting = (type) =>
  type.kind === "date" ? (value) => (types.isDate(value) && +value % DAY_MS === 0 ? dayText(value) : value) : undefined;

/** Seven digits, where they give the same float, make 0.1 of 0.10000000149011612. */
function shortFloat32(value: number): number {
  const short = Number(value.toPrecision(7));
  return value !== 0 && Math.fround(short) === value ? short : value;
}

/** Spellings that a reader with the same schema gives back. Scalars at `cellDepth` are CSV cells, and the rest JSON. */
export function storedAsText(cellDepth?: number): Rewriting {
  return (type, depth) => {
    if (type.kind === "bytes") {
      const [prefix, encoding] = depth === cellDepth ? (["\\x", "hex"] as const) : (["", "base64"] as const);
      return (value) => (types.isUint8Array(value) ? prefix + asBuffer(value).toString(encoding) : value);
    }
    if (type.kind !== "float") return decimalsAsText(type, depth) ?? daysAsText(type, depth);
    return (value) => {
      if (typeof value !== "number") return value;
      if (!Number.isFinite(value)) return depth === cellDepth ? value : String(value);
      return type.bits === 32 ? shortFloat32(value) : value;
    };
  };
}
