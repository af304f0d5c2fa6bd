import { provenOrder, timeOf } from "./dates";
import { respelled } from "./numbers";

export const MAX_TITLE_ROWS = 20;

export function isValue(cell: string): boolean {
  const text = cell.trim();
  return (
    !!(respelled(text, ".") ?? respelled(text, ",") ?? provenOrder(text)) || !Number.isNaN(timeOf(text, "day first"))
  );
}

/** Whether a header's cell is this name, but for case and surrounding space. */
export function isSpelling(cell: string, name: string): boolean {
  return cell.trim().toLowerCase() === name.trim().toLowerCase();
}

/** Up to its last cell that is not blank. */
function filledWidth({ cells }: SampleRow): number {
  return cells.findLastIndex((cell) => cell.trim() !== "") + 1;
}

/**
 * How many rows lie above the header. A row that names all of `columns` is the header. Failing that, the first row is,
 * unless it is narrower than the table, or mostly blank, and a later row is plainly a header. A wrong "no" ends in an error about a
 * ragged row, while a wrong "yes" would lose a row, so this asks for good evidence.
 */
export function countTitles(
  rows: readonly SampleRow[],
  width: number,
  named: readonly string[],
  separator: string,
): number {
  const top = rows.slice(0, MAX_TITLE_ROWS + 1);
  const namesAll = ({ cells }: SampleRow): boolean =>
    named.every((name) => cells.some((cell) => isSpelling(cell, name)));
  const naming = top.findIndex((row) => namesAll(row) && filledWidth(row) > 1);
  if (named.length > 0 && top.length > 0 && naming < 0 && namesAll(top[0])) return 0;
  if (named.length > 0 && naming >= 0) return naming;

  const filled = Math.max(...rows.filter(({ cells }) => cells.length === width).map(filledWidth));
  const isMostlyFilled = ({ cells }: SampleRow): boolean =>
    cells.length === width && cells.filter((cell) => cell.trim() !== "").length > Math.max(1, filled / 2);
  const index = top.findIndex(isMostlyFilled);
  if (index <= 0 || filledWidth(rows[index]) < filled) return 0;
  const { cells } = rows[index];
  const isOneCellEach = top.slice(0, index).every((row) => filledWidth(row) === 1);
  const isLabel = (cell: string): boolean =>
    !isValue(cell) || (isOneCellEach && filled > 2 && /^(19|20)\d\d$/.test(cell));
  if (!cells.every(isLabel) || isValue(cells[0])) return 0;
  const below = rows.slice(index + 1);
  const standsOut = below.some((row) => row.cells.some((cell, i) => isValue(cell) && !isValue(cells[i] ?? "0")));
  const isSetApart = rows[index].start > rows[index - 1].end && rows[index].end === below[0]?.start;
  // A file of one column may hold a bare ";" or "|" in every cell.
  const isTable = filled > 2 && below.length > 0 && (",\t".includes(separator) || rows[0].cells.length > 1);
  return standsOut || isSetApart || (isOneCellEach && isTable) ? index : 0;
}

export interface SampleRow {
  readonly cells: readonly string[];
  readonly isQuoted: readonly boolean[];
  readonly start: number;
  readonly end: number;
}
