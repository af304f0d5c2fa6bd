// Turns a cell into a value of its field in a schema.
import { describeType, type DataType } from "@rddjs/codec/internal";
import { parseExactly } from "../json/exact-json";
import { Misfit } from "../stores/column-values";
import { FieldMisfit, valueConverter } from "../table/conversion";
import { FROM_TEXT } from "../table/read-values";
import { TextFault } from "../text-parser";
import { BadCell, cellParser, isMissing, numeralOf, type Conventions } from "./cell-types";
import { shortNumber } from "./numbers";

export type CellParser = (cell: string, isQuoted: boolean) => unknown;

/** What the whole file shows about its cells. */
export interface CellStyle extends Conventions {
  readonly isPointUsual: boolean;
  /** Text that, without quotes, is null even where a string belongs. */
  readonly nullWords: readonly string[];
}

/** The cells of a column that need no parser. */
export type Spelling =
  | { readonly kind: "string" | "date" | "timestamp" }
  | {
      readonly kind: "number" | "integer" | "decimal";
      /** The code of the decimal mark, or -1. */
      readonly mark: number;
      readonly maxFractionDigits: number;
      readonly min: number;
      readonly max: number;
    };

const JSON_START = /^\s*[[{]/;

function jsonIn(cell: string): unknown {
  try {
    return parseExactly(cell, 0, "");
  } catch (error) {
    throw error instanceof TextFault ? new BadCell('is not JSON. Correct it, or read the column as "string"') : error;
  }
}

/** Gives null for a cell that is marked as missing. */
function presentParser(name: string, type: DataType, style: CellStyle): CellParser {
  const { nullWords, isPointUsual } = style;
  const scalar = FROM_TEXT.scalar(type, name);
  const unlessMissing = (parse: (text: string) => unknown) => (cell: string) => {
    const text = cell.trim();
    return isMissing(text) ? null : parse(text);
  };
  const thenScalar = (parse: (cell: string) => unknown) => (cell: string) => {
    const value = parse(cell);
    return value === null ? null : scalar(value);
  };
  const exactly = unlessMissing((text) => scalar(numeralOf(text, style.mark, isPointUsual)));
  switch (type.kind) {
    case "string": {
      const words = type.nullable ? ["", ...nullWords] : nullWords;
      return (cell, isQuoted) => (cell.length <= 4 && !isQuoted && words.includes(cell) ? null : cell);
    }
    case "boolean":
      return cellParser("boolean", name, style, isPointUsual);
    case "float": {
      const parse = cellParser("number", name, style, isPointUsual);
      return type.bits === 64 ? parse : thenScalar(parse);
    }
    case "integer":
      return (cell) => {
        const value = shortNumber(cell, -1);
        return Number.isNaN(value) ? exactly(cell) : scalar(value);
      };
    case "decimal": {
      const hasPoint = (style.mark ?? (isPointUsual ? "." : undefined)) === ".";
      return (cell) => (hasPoint && !Number.isNaN(shortNumber(cell, 46)) ? scalar(cell) : exactly(cell));
    }
    case "date":
    case "timestamp":
      return thenScalar(cellParser("date", name, style, isPointUsual));
    case "bytes":
      return (cell) => {
        if (/^\\x([\da-f]{2})*$/i.test(cell)) return new Uint8Array(Buffer.from(cell.slice(2), "hex"));
        if (/^\[[\d,]*\]$/.test(cell)) return scalar(jsonIn(cell));
        if (cell.includes("\\x")) throw new BadCell('mixes text and \\x escapes. Read the column as "string"');
        return isMissing(cell) ? null : new TextEncoder().encode(cell);
      };
    default: {
      const convert = valueConverter(type, FROM_TEXT, name);
      return unlessMissing((text) => convert(JSON_START.test(text) ? jsonIn(text) : text));
    }
  }
}

/** It gives a `BadCell` rather than throwing it again, which would take as long as reading a hundred cells. */
export function schemaCellParser(name: string, type: DataType, style: CellStyle): CellParser {
  const parse = presentParser(name, type, style);
  const { nullable } = type;
  return (cell, isQuoted) => {
    let value: unknown;
    try {
      value = parse(cell, isQuoted);
    } catch (error) {
      if (error instanceof BadCell) return error;
      if (error instanceof Misfit) return new BadCell(`does not fit ${describeType(type)}: ${error.message}`);
      if (!(error instanceof FieldMisfit)) throw error;
      error.path.unshift(name);
      return new BadCell(`does not fit: ${error.problem}`);
    }
    if (value !== null || nullable) return value;
    return new BadCell('is a missing value. To allow that, put a "?" after its type in the schema');
  };
}

/** The cells for which a column's parser is sure to give what they plainly say. */
export function spellingOf(type: DataType, { mark, isPointUsual }: CellStyle): Spelling | undefined {
  const markCode = (mark ?? (isPointUsual ? "." : undefined))?.charCodeAt(0) ?? -1;
  switch (type.kind) {
    case "string":
    case "date":
    case "timestamp":
      return { kind: type.kind };
    case "float":
      if (type.bits !== 64) return undefined;
      return { kind: "number", mark: markCode, maxFractionDigits: 2 ** 8, min: -Infinity, max: Infinity };
    case "integer": {
      const limit = 2 ** (type.isUnsigned ? type.bits : type.bits - 1);
      const range = { min: type.isUnsigned ? 0 : -limit, max: limit - 1 };
      return type.heldAs === "bigint" ? undefined : { kind: "integer", mark: -1, maxFractionDigits: 0, ...range };
    }
    case "decimal": {
      if (type.heldAs !== undefined || markCode !== ".".charCodeAt(0) || type.scale < 0) return undefined;
      // Just short of the least value with too many digits.
      const max = 10 ** (type.precision - type.scale) * (1 - Number.EPSILON);
      return { kind: "decimal", mark: markCode, maxFractionDigits: type.scale, min: -max, max };
    }
    default:
      return undefined;
  }
}
