import type { FieldDescription } from "../statistics/field-summary";
import { cellText } from "./cells";
import { columnOf, tableLines, terminalWidth, totalWidth, type TableColumn } from "./table";

type Name = keyof FieldDescription;

const COUNTS: readonly Name[] = ["type", "count", "nulls", "distinct"];
const VALUES: readonly Name[] = ["min", "max", "mean", "median"];

function rounded(value: unknown): string {
  if (typeof value !== "number" || Number.isInteger(value)) return cellText(value);
  return String(Math.abs(value) >= 1e6 ? Math.round(value) : Number(value.toPrecision(6)));
}

/** One table if that fits, or else two. */
export function descriptionText(fields: readonly FieldDescription[], room = terminalWidth()): string {
  if (fields.length === 0) return "(no fields)";
  const column = (name: Name): TableColumn =>
    columnOf(
      name,
      fields.map((field) => field[name]),
      rounded,
    );
  const [field, ...rest] = ["field" as const, ...COUNTS, ...VALUES].map(column);
  const fits = totalWidth([field, ...rest].map(({ width }) => width)) <= room;
  const tables: string[] = [];
  for (let left of fits ? [rest] : [rest.slice(0, COUNTS.length), rest.slice(COUNTS.length)]) {
    while (left.length > 0) {
      const beside = tableLines([field, ...left], room);
      const table = beside.left.length < left.length ? beside : tableLines(left, room);
      tables.push(table.lines.join("\n"));
      left = [...table.left];
    }
  }
  return tables.join("\n\n");
}
