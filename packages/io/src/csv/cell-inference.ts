// The schema that a CSV file's cells would fit, for `getSchema`.
import { MAX_PRECISION, structOf, type DataType, type StructType } from "@rddjs/codec/internal";
import type { Fields } from "../record-builder";
import { BadCell, isMissing, numeralOf, provenConventions, type Conventions } from "./cell-types";
import { schemaCellParser, type CellStyle } from "./schema-cells";

const nullable = true;
/** The first that fits is taken. */
const CANDIDATES: readonly DataType[] = [
  { kind: "integer", bits: 64, heldAs: "number", nullable },
  { kind: "integer", bits: 64, heldAs: "bigint", nullable },
  { kind: "float", bits: 64, nullable },
  { kind: "boolean", nullable },
  { kind: "date", nullable },
  { kind: "timestamp", unit: "ms", nullable },
];
/** A number would lose the zero of a postcode, and the plus of a telephone number. */
const CODE = /^(0\d+|\+\d+)$/;

function unlessBad<T>(parse: () => T): T | undefined {
  try {
    return parse();
  } catch (error) {
    if (error instanceof BadCell) return undefined;
    throw error;
  }
}

/** For numerals with more digits than a number keeps. */
function decimalFor(numerals: readonly string[]): DataType | undefined {
  const parts = numerals.map((numeral) => /^-?(\d*)\.?(\d*)$/.exec(numeral));
  const widest = (index: number): number =>
    parts.reduce((most, part) => Math.max(most, part?.[index].length ?? Infinity), 0);
  const [whole, scale] = [widest(1), widest(2)];
  const isRounded = parts.some((part) => part && (part[1] + part[2]).replace(/^0+|0+$/g, "").length > 17);
  const isNeeded = isRounded || whole > 15;
  return isNeeded && whole + scale <= MAX_PRECISION
    ? { kind: "decimal", precision: MAX_PRECISION, scale, nullable }
    : undefined;
}

function typeOfCells(name: string, cells: readonly string[], style: CellStyle): DataType {
  const present = cells.filter((cell) => !isMissing(cell));
  const numerals = unlessBad(() => present.map((cell) => numeralOf(cell, style.mark, style.isPointUsual)));
  const fits = (type: DataType): boolean => {
    // "2.0" shows that the writer had a fraction in mind, and "0:00" a time.
    if (type.kind === "integer" && numerals?.some((numeral) => /[.e]/i.test(numeral))) return false;
    if (type.kind === "date" && present.some((cell) => cell.includes(":"))) return false;
    if (type.kind === "boolean" && !present.every((cell) => /^(true|false|t|f)$/i.test(cell))) return false;
    const parse = schemaCellParser(name, type, style);
    return present.every((cell) => !(parse(cell, false) instanceof BadCell));
  };
  const decimal = numerals && decimalFor(numerals);
  const candidates = decimal ? [...CANDIDATES.slice(0, 2), decimal] : CANDIDATES;
  const found = present.length === 0 || present.some((cell) => CODE.test(cell)) ? undefined : candidates.find(fits);
  if (found === undefined)
    return { kind: "string", nullable: cells.some((cell) => cell === "" || style.nullWords.includes(cell)) };
  return { ...found, nullable: present.length < cells.length };
}

/** `rows` have strings, and the fields of their folders. */
export function inferFromCells(names: readonly string[], rows: readonly Fields[], style: CellStyle): StructType {
  const cellsOf = (name: string): string[] =>
    rows.map((row) => (Object.hasOwn(row, name) ? String((row[name] as string | number | null) ?? "").trim() : ""));
  const proven = (cells: readonly string[]): Conventions => ({
    mark: provenConventions("number", cells).mark,
    order: provenConventions("date", cells).order,
  });
  const first = names.map((name) => cellsOf(name).slice(0, 500));
  const shared = proven(first.flat());
  return structOf(
    names.map((name, i) => {
      const own = proven(first[i]);
      const conventions = {
        mark: style.mark ?? own.mark ?? shared.mark,
        order: style.order ?? own.order ?? shared.order,
      };
      return { name, type: typeOfCells(name, cellsOf(name), { ...style, ...conventions }) };
    }),
  );
}
