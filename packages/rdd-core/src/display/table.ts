import { cellText, cutTo, printable, widthOf } from "./cells";
import { fieldsOf } from "./fields";

const GAP = "  ";
/** Rather than cut a column shorter, the table leaves others out. */
const MIN_WIDTH = 14;
const MAX_NAMED = 60;

export interface TableColumn {
  readonly name: string;
  readonly cells: readonly string[];
  readonly isNumeric: boolean;
  readonly width: number;
}

export const terminalWidth = (): number => Math.max(20, process.stdout.columns || 80);

export function columnOf(name: string, values: readonly unknown[], textOf = cellText): TableColumn {
  const [title, cells] = [printable(name), values.map((value) => textOf(value))];
  const isNumeric = values.every((value) => value == null || typeof value === "number" || typeof value === "bigint");
  return {
    name: title,
    cells,
    isNumeric,
    width: cells.reduce((most, cell) => Math.max(most, widthOf(cell)), widthOf(title) || 1),
  };
}

export const totalWidth = (widths: readonly number[]): number =>
  widths.reduce((sum, width) => sum + GAP.length + width, -GAP.length);

/** The columns that fit, with the widest of them cut. A number is cut only if nothing else would show. */
export function tableLines(
  all: readonly TableColumn[],
  room: number,
): { lines: string[]; left: readonly TableColumn[] } {
  const widthsAt = (columns: readonly TableColumn[], most: number): number[] =>
    columns.map(({ width, isNumeric, cells }) =>
      Math.min(width, room, isNumeric ? cells.reduce((widest, { length }) => Math.max(widest, length), most) : most),
    );
  let count = 1;
  while (count < all.length && totalWidth(widthsAt(all.slice(0, count + 1), MIN_WIDTH)) <= room) count++;
  const columns = all.slice(0, count);
  let most = room;
  while (totalWidth(widthsAt(columns, most)) > room) most--;
  const widths = widthsAt(columns, most);
  const line = (textOf: (column: TableColumn, width: number) => string): string =>
    columns
      .map((column, i) => {
        const text = cutTo(textOf(column, widths[i]), widths[i]);
        const padding = " ".repeat(widths[i] - widthOf(text));
        return column.isNumeric ? padding + text : text + padding;
      })
      .join(GAP)
      .trimEnd();
  const body = columns[0].cells.map((_, row) => line(({ cells }) => cells[row]));
  return { lines: [line(({ name }) => name), line((_, width) => "─".repeat(width)), ...body], left: all.slice(count) };
}

function wrapped(words: readonly string[], room: number): string[] {
  const lines: string[] = [];
  for (const word of words.map((text) => cutTo(text, room))) {
    if (lines.length > 0 && widthOf(`${lines.at(-1)} ${word}`) <= room) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** What `show` prints. */
export function rowsText(rows: readonly unknown[], hasMore: boolean, room = terminalWidth()): string {
  if (rows.length === 0) return hasMore ? "(more rows)" : "(no rows)";
  const records = rows.map(fieldsOf);
  const names = [...new Set(records.flatMap((record) => Object.keys(record)))];
  const valuesOf = (name: string): unknown[] =>
    records.map((record) => (Object.hasOwn(record, name) ? record[name] : undefined));
  // No more could fit.
  const columns = names.slice(0, room).map((name) => columnOf(name, valuesOf(name)));
  const { lines, left } = tableLines(columns.length > 0 ? columns : [columnOf("value", rows)], room);
  const hidden = names.slice(columns.length - left.length);
  const listed = hidden.slice(0, MAX_NAMED).map((name, i) => printable(name) + (i + 1 < hidden.length ? "," : ""));
  if (hidden.length > MAX_NAMED) listed.push("…");
  if (hidden.length > 0)
    lines.push(...wrapped([`${hidden.length} more ${hidden.length === 1 ? "field" : "fields"}:`, ...listed], room));
  if (hasMore) lines.push(cutTo(`(the first ${rows.length === 1 ? "row" : `${rows.length} rows`})`, room));
  return lines.join("\n");
}
