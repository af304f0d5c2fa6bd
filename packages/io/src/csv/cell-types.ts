// Turns the cells of a typed column into values. A cell that can be read in two ways is refused.
import type { DataType } from "@rddjs/codec/internal";
import { DataFault } from "../errors";
import { warnOfLostPrecision } from "../table/scalars";
import { isoTime, provenOrder, timeOf, withFullYear, type DateOrder } from "./dates";
import { provenMark, respelled, shortNumber, type DecimalMark } from "./numbers";

export const COLUMN_TYPES = ["string", "number", "bigint", "boolean", "date"] as const;
export type ColumnType = (typeof COLUMN_TYPES)[number];

export const COLUMN_DATA_TYPES: Record<ColumnType, DataType> = {
  string: { kind: "string", nullable: true },
  number: { kind: "float", bits: 64, nullable: true },
  bigint: { kind: "integer", bits: 64, heldAs: "bigint", nullable: true },
  boolean: { kind: "boolean", nullable: true },
  date: { kind: "timestamp", unit: "ms", nullable: true },
};

export interface Conventions {
  readonly mark: DecimalMark | undefined;
  readonly order: DateOrder | undefined;
  /** Where a year of two digits stands. Only a locale settles that. */
  readonly shortYear?: "first" | "last";
}

/** Its message goes on from "the cell X in the column Y". */
export class BadCell extends DataFault {}

const MISSING = new Set(["", "null", "NULL", "NA", "N/A", "n/a", "#N/A", "\\N"]);
const TRUE = /^(?:true|t|yes|y|1)$/i;
const FALSE = /^(?:false|f|no|n|0)$/i;
const OR_A_STRING = 'Correct it, or read the column as "string"';
const NAME_A_LOCALE = 'Pass the writer\'s locale, such as { locale: "en-US" } or { locale: "de-DE" }';

export function isMissing(text: string): boolean {
  return text.length <= 4 && MISSING.has(text);
}

export function conventionsOf(locale: string): Conventions {
  const mark = new Intl.NumberFormat(locale, { numberingSystem: "latn" }).format(1.5).includes(",") ? "," : ".";
  const parts = new Intl.DateTimeFormat(locale).formatToParts(0).map((part) => part.type);
  const [year, month, day] = (["year", "month", "day"] as const).map((type) => parts.indexOf(type));
  if (year < month && year < day) return { mark, order: undefined, shortYear: "first" };
  return { mark, order: day < month ? "day first" : "month first", shortYear: "last" };
}

function unanimous<Finding>(cells: readonly string[], prove: (cell: string) => Finding): Finding | undefined {
  const findings = new Set(cells.map((cell) => prove(cell.trim())).filter((finding) => finding !== undefined));
  return findings.size === 1 ? [...findings][0] : undefined;
}

/** What some cells of this type prove about the rest. */
export function provenConventions(type: ColumnType, cells: readonly string[]): Conventions {
  return {
    mark: type === "number" || type === "bigint" ? unanimous(cells, provenMark) : undefined,
    order: type === "date" ? unanimous(cells, provenOrder) : undefined,
  };
}

/** With no mark known, `isPointUsual` lets 1.234 be a little over one. 1,234 is ambiguous either way. */
export function numeralOf(text: string, mark: DecimalMark | undefined, isPointUsual: boolean): string {
  const [point, comma] = [respelled(text, "."), respelled(text, ",")];
  if (point === undefined && comma === undefined) throw new BadCell(`is not a number. ${OR_A_STRING}`);
  if (mark !== undefined) {
    const chosen = mark === "." ? point : comma;
    if (chosen !== undefined) return chosen;
    throw new BadCell(`does not fit the decimal mark "${mark}" of the other rows, or of the locale. ${OR_A_STRING}`);
  }
  if (isPointUsual && point !== undefined && (comma === undefined || !text.includes(","))) return point;
  if (!isPointUsual && (point === undefined || comma === undefined || point === comma)) return (point ?? comma)!;
  const doubt = point === undefined ? "has a decimal comma, unlike the first rows" : `could be ${point} or ${comma}`;
  throw new BadCell(`${doubt}. ${NAME_A_LOCALE}`);
}

function toNumber(text: string, mark: DecimalMark | undefined, isPointUsual: boolean): number {
  if (/^nan$/i.test(text)) return NaN;
  if (/^[-+]?inf(?:inity)?$/i.test(text)) return text.startsWith("-") ? -Infinity : Infinity;
  const spelled = numeralOf(text, mark, isPointUsual);
  const value = Number(spelled);
  if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value;
  if (!Number.isFinite(value)) throw new BadCell(`is too large for a number. ${OR_A_STRING}`);
  if (/[.e]/i.test(spelled) || String(value) === spelled || BigInt(value) === BigInt(spelled)) return value;
  throw new BadCell(
    'has more digits than a number keeps. Read the column with a schema, as a decimal such as "decimal(38,9)", or as "bigint" if all are whole and within 64 bits',
  );
}

function toBigint(text: string, mark: DecimalMark | undefined, isPointUsual: boolean): bigint {
  const spelled = /^-?\d+$/.test(text) ? text : numeralOf(text, mark, isPointUsual);
  if (!/[.e]/i.test(spelled)) return BigInt(spelled);
  throw new BadCell('is not written as a whole number. Read the column as "number", or pass its { locale }');
}

function toBoolean(text: string): boolean {
  if (TRUE.test(text)) return true;
  if (FALSE.test(text)) return false;
  throw new BadCell(`is not true, false, yes, no, 1 or 0. ${OR_A_STRING}`);
}

function toDate(given: string, name: string, { order, shortYear }: Conventions): Date {
  if (/:\d\d[.,]\d{3}0*[1-9]/.test(given)) warnOfLostPrecision(name);
  const text = withFullYear(given, shortYear ?? "last");
  if (text !== given && shortYear === undefined) {
    throw new BadCell(`has no year of four digits, so its order is not known. ${NAME_A_LOCALE}`);
  }
  const time = timeOf(text, order ?? "day first");
  const date = new Date(time);
  if (!Number.isNaN(date.getTime()) && order !== undefined) return date;
  const other = timeOf(text, order === "month first" ? "day first" : "month first");
  if (Number.isNaN(new Date(other).getTime())) {
    if (!Number.isNaN(date.getTime())) return date;
    throw new BadCell(`is not a date with a year of four digits, such as 2024-01-31 or 31.01.2024. ${OR_A_STRING}`);
  }
  if (order !== undefined) throw new BadCell(`is not ${order}, as the other rows or the locale are. ${OR_A_STRING}`);
  if (Number.isNaN(time) || time === other) return new Date(other);
  throw new BadCell(`could have the day or the month first. Pass { locale: "en-GB" } or { locale: "en-US" }`);
}

/** A cell that is empty, or marked as missing, gives null. */
export function cellParser(
  type: Exclude<ColumnType, "string">,
  name: string,
  conventions: Conventions,
  isPointUsual: boolean,
): (cell: string) => unknown {
  const { mark } = conventions;
  const parse = {
    number: (text: string) => toNumber(text, mark, isPointUsual),
    bigint: (text: string) => toBigint(text, mark, isPointUsual),
    boolean: toBoolean,
    date: (text: string) => toDate(text, name, conventions),
  }[type];
  const parseAny = (cell: string): unknown => {
    const text = cell.trim();
    return isMissing(text) ? null : parse(text);
  };
  if (type === "date") {
    return (cell) => {
      const time = isoTime(cell);
      return Number.isNaN(time) ? parseAny(cell) : new Date(time);
    };
  }
  if (type !== "number") return parseAny;
  const markCode = (mark ?? (isPointUsual ? "." : undefined))?.charCodeAt(0) ?? -1;
  return (cell) => {
    const value = shortNumber(cell, markCode);
    return Number.isNaN(value) ? parseAny(cell) : value;
  };
}
