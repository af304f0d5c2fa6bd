// What the head of a file and the options say of its columns: their names, and how each cell is parsed.
import { warnOnce, type DataType } from "@rddjs/codec/internal";
import type { Split } from "../files/splits";
import { FieldMisfit, valueConverter } from "../table/conversion";
import { FROM_TEXT } from "../table/read-values";
import { missingColumn } from "../table/table-source";
import { TextFault } from "../text-parser";
import { cellParser, COLUMN_DATA_TYPES, provenConventions } from "./cell-types";
import { holdsValues } from "./comments";
import { namedColumns, type CsvSourceSpec } from "./csv-spec";
import { schemaCellParser, spellingOf, type CellParser, type CellStyle, type Spelling } from "./schema-cells";
import type { TableHead } from "./table-head";
import { isSpelling } from "./title-rows";

export interface TypedColumn {
  readonly index: number;
  /** Its place among the values from which a row is built. */
  readonly slot: number;
  readonly parse: CellParser;
  readonly spelling: Spelling | undefined;
  readonly mayBeNull: boolean;
}

/** As in Spark, a column without a name is `_c` and its index. A name that is taken gets `_2`, `_3` and so on. */
function distinctNames(given: readonly string[]): string[] {
  const taken = new Set(given);
  const uses = new Map<string, number>();
  return given.map((text, index) => {
    const base = text || `_c${index}`;
    let count = uses.get(base) ?? 0;
    let name: string;
    do name = ++count === 1 ? base : `${base}_${count}`;
    while (name !== text && taken.has(name));
    uses.set(base, count);
    taken.add(name);
    return name;
  });
}

/** A name in `columns` that only one cell spells, in any case, is that column's name. */
function headerNames(cells: readonly string[], typed: readonly string[]): string[] {
  const names = cells.map((cell) => cell.trim());
  for (const name of typed.filter((name) => !names.includes(name))) {
    const places = names.flatMap((cell, index) => (isSpelling(cell, name) && !typed.includes(cell) ? [index] : []));
    if (places.length === 1) names[places[0]] = name;
  }
  return names;
}

/** Without a header, the options name the cells in order, unless their names are the `_c0`, `_c1`, … that those have. */
function givenNames(spec: CsvSourceSpec, { header, rows }: TableHead, folders: readonly string[]): string[] {
  const named = namedColumns(spec);
  if (header !== undefined) return headerNames(header.cells, named);
  if (rows.length === 0) return [...named];
  const names = named.every((name) => /^_c\d+$/.test(name)) ? [] : named.filter((name) => !folders.includes(name));
  const width = spec.ragged ? Math.max(names.length, ...rows.map(({ cells }) => cells.length)) : rows[0].cells.length;
  return Array.from({ length: width }, (_, index) => names[index] ?? "");
}

/** The columns past those that are `used` have no name and, in the first rows, nothing in them. */
export function columnNames(
  spec: CsvSourceSpec,
  head: TableHead,
  folders: readonly string[] = [],
): { all: string[]; used: string[] } {
  const given = givenNames(spec, head, folders);
  const isUsed = (name: string, index: number): boolean =>
    name !== "" || head.header === undefined || head.rows.some(({ cells }) => cells[index]);
  const all = distinctNames(given);
  return { all, used: all.slice(0, Math.max(1, given.findLastIndex(isUsed) + 1)) };
}

/** MySQL's client writes NULL between tabs. In a file that leaves cells empty, only one among numbers shows that. */
function writesNullWord({ separator, rows }: TableHead): boolean {
  if (separator !== "\t") return false;
  const columns = new Set(rows.flatMap(({ cells }) => cells.flatMap((cell, index) => (cell === "NULL" ? index : []))));
  return !rows.some(({ cells }) => cells.includes("")) || [...columns].some((index) => holdsValues(rows, index));
}

/** That client also escapes with backslashes, which nothing in a file tells from those of a Windows path. */
export function warnOfEscapes({ quote, escape }: CsvSourceSpec, head: TableHead, path: string): void {
  const has = (pattern: RegExp): boolean => head.rows.some(({ cells }) => cells.some((cell) => pattern.test(cell)));
  if (head.separator !== "\t" || (quote ?? escape ?? head.escape) !== undefined || !has(/^NULL$/) || !has(/\\[tn\\]/))
    return;
  const remedy =
    'If they are escapes, as from MySQL, pass { quote: false, escape: "\\\\" }, and otherwise { quote: false }.';
  warnOnce(undefined, "backslashes", `The backslashes in "${path}" are read as text. ${remedy}`);
}

/** A writer that quotes all its text, as R does, leaves only its word for null bare. */
export function cellStyleOf({ conventions }: CsvSourceSpec, head: TableHead): CellStyle {
  const { header, separator } = head;
  const quotesText =
    header?.isQuoted.every((isQuoted) => isQuoted) === true && header.cells.some((cell) => /^\w+$/.test(cell));
  const nullWords = ["\\N", ...(quotesText ? ["NA"] : []), ...(quotesText || writesNullWord(head) ? ["NULL"] : [])];
  return { mark: undefined, order: undefined, ...conventions, isPointUsual: separator !== ";", nullWords };
}

export function typedColumns(spec: CsvSourceSpec, head: TableHead, names: readonly string[]): TypedColumn[] {
  const wanted = spec.rowType?.fields ?? spec.columns.map(([name, type]) => ({ name, type: COLUMN_DATA_TYPES[type] }));
  const columns = wanted
    .map((field, place) => ({ ...field, place, index: names.indexOf(field.name) }))
    .filter(({ index }) => index >= 0);
  const cellsAt = (index: number): string[] => head.rows.map(({ cells }) => cells[index] ?? "");
  const familyOf = ({ kind }: DataType): "number" | "date" | "string" =>
    ["float", "integer", "decimal"].includes(kind)
      ? "number"
      : kind === "date" || kind === "timestamp"
        ? "date"
        : "string";
  const cellsOf = (family: string): string[] =>
    columns.flatMap(({ type, index }) => (familyOf(type) === family ? cellsAt(index) : []));
  const { mark } = provenConventions("number", cellsOf("number"));
  const { order } = provenConventions("date", cellsOf("date"));
  const shared = cellStyleOf(spec, head);
  return columns.flatMap(({ name, type, index, place }) => {
    const own = provenConventions(familyOf(type), cellsAt(index));
    const style = { ...shared, mark: shared.mark ?? own.mark ?? mark, order: shared.order ?? own.order ?? order };
    const spelling = spellingOf(type, style);
    if (spec.rowType)
      return { index, slot: place, parse: schemaCellParser(name, type, style), spelling, mayBeNull: type.nullable };
    const [, columnType] = spec.columns[place];
    if (columnType === "string") return [];
    return {
      index,
      slot: index,
      parse: cellParser(columnType, name, style, style.isPointUsual),
      spelling,
      mayBeNull: true,
    };
  });
}

/** The values of the fields that no cell gives: those of folders, and null for the columns that the file lacks. */
export function constantFields(
  spec: CsvSourceSpec,
  head: TableHead,
  split: Split,
  names: readonly string[],
): Map<string, () => unknown> {
  const fault = (problem: string): TextFault => new TextFault((head.header ?? head.rows.at(0))?.start ?? 0, problem);
  const folders = new Map(split.folderFields?.filter(([name]) => !names.includes(name)));
  const constants = new Map<string, () => unknown>(
    spec.rowType ? [] : Array.from(folders, ([name, value]) => [name, () => value]),
  );
  for (const [place, name] of namedColumns(spec).entries()) {
    if (names.includes(name)) continue;
    const problem = missingColumn(spec, split, name, names);
    if (problem !== undefined) throw fault(`there is ${problem}`);
    const convert = valueConverter(
      spec.rowType?.fields[place].type ?? COLUMN_DATA_TYPES[spec.columns[place][1]],
      FROM_TEXT,
      name,
    );
    try {
      const value = convert(folders.get(name));
      constants.set(name, value instanceof Date ? () => new Date(value) : () => value);
    } catch (error) {
      if (!(error instanceof FieldMisfit)) throw error;
      error.path.unshift(name);
      throw fault(`in the name of its folder, ${error.problem}.`);
    }
  }
  return constants;
}
