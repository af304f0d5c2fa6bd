// Tells the lines that begin with "#" and are comments from those that are a header, as "#id,name" is, or a row.
import { isMissing } from "./cell-types";
import { isSpelling, isValue, type SampleRow } from "./title-rows";

const LEADING_LINES = /(?:#[^\r\n]*(?:\r\n?|\n)[\r\n]*)+/y;

/** As a comment is written, and "#7" or "#DIV/0!" is not. */
export const PROSE = /^#(?:[#\s]|$)/;

/** Where each of the "#" lines at `start` begins, and then where the last of them ends. */
export function hashLineStarts(text: string, start: number): number[] {
  LEADING_LINES.lastIndex = start;
  const block = LEADING_LINES.exec(text)?.[0] ?? "";
  return [...Array.from(block.matchAll(/^#/gm), ({ index }) => start + index), start + block.length];
}

/** Whether each cell of a column is a number or a date, and some are there. */
export function holdsValues(rows: readonly SampleRow[], index: number): boolean {
  const cells = rows.map(({ cells }) => cells[index] ?? "").filter((cell) => !isMissing(cell.trim()));
  return cells.length > 0 && cells.every(isValue);
}

/**
 * Whether a "#" line at the top, which has as many cells as the table, is its first row after all. `rows` are those
 * below all such lines.
 */
export function fitsTable(
  { cells }: SampleRow,
  [first, ...below]: readonly SampleRow[],
  named: readonly string[],
  hasHeader: boolean,
): boolean {
  const isSpaced = (row: readonly string[]): boolean =>
    row.length > 1 && row.slice(1).every((cell) => cell.startsWith(" "));
  const readsAsProse = PROSE.test(cells[0]) && isSpaced(cells) && !isSpaced(first.cells);
  if (!hasHeader) return !readsAsProse && !(PROSE.test(cells[0]) && holdsValues([first, ...below], 0));
  const names = (row: readonly string[]): number =>
    named.filter((name) => row.some((cell) => isSpelling(cell, name))).length;
  if (names(cells) !== names(first.cells)) return names(cells) > names(first.cells);
  if (first.cells.some((cell) => isValue(cell) || (cell !== "" && isMissing(cell)))) return true;
  return !readsAsProse && !first.cells.some((cell, index) => cell !== "" && holdsValues(below, index));
}
