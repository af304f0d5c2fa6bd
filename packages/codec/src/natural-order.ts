import { types } from "node:util";
import { RDDError } from "./errors";
import { preview } from "./preview";

/** By value, with NaN last. */
export function compareNumeric(a: number | bigint, b: number | bigint): number {
  if (a < b) return -1;
  if (a > b) return 1;
  return Number(a !== a) - Number(b !== b);
}

/**
 * The natural order: null, then undefined, then numbers and bigints by value with NaN last, strings by UTF-16 unit,
 * false before true, dates by time, arrays element by element. It throws for any other mixture.
 *
 * @example
 * ```ts
 * [3, NaN, 10n, null].sort(compareNatural); // => [null, 3, 10n, NaN]
 * ```
 */
export function compareNatural(a: unknown, b: unknown): number {
  if (typeof a === "number" && typeof b === "number") return compareNumeric(a, b);
  if (typeof a === "string" && typeof b === "string") return a < b ? -1 : a === b ? 0 : 1;
  if (Array.isArray(a) && Array.isArray(b)) {
    const shared = Math.min(a.length, b.length);
    for (let i = 0; i < shared; i++) {
      const order = compareNatural(a[i], b[i]);
      if (order !== 0) return order;
    }
    return Math.sign(a.length - b.length);
  }
  if (a == null || b == null) return Math.sign(absenceRank(a) - absenceRank(b));
  if (isNumeric(a) && isNumeric(b)) return compareNumeric(a, b);
  if (typeof a === "boolean" && typeof b === "boolean") return Number(a) - Number(b);
  if (types.isDate(a) && types.isDate(b)) return compareNumeric(a.getTime(), b.getTime());
  throw new RDDError(
    "VALUES_NOT_ORDERED",
    `${preview(a)} and ${preview(b)} have no natural order. ` +
      `Map them to numbers, strings, dates or arrays of those, or, to a method that takes an ordering, ` +
      `pass one such as orderBy((row) => row.name) or a comparator.`,
  );
}

function absenceRank(value: unknown): number {
  return value === null ? 0 : value === undefined ? 1 : 2;
}

function isNumeric(value: unknown): value is number | bigint {
  return typeof value === "number" || typeof value === "bigint";
}
