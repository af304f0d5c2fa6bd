// Splits rows into leaf columns, with Dremel's repetition and definition levels.
import { CodeCache, RDDError, type DataType, type StructType } from "@rddjs/codec/internal";
import type { Fields } from "@rddjs/io/internal";
import { leafOf } from "../written-schema";
import { ColumnBuffer } from "./column-buffer";
import { putterOf } from "./plain";

/** Adds a value to the columns under it, and returns about how many bytes that took. */
type Shred = (value: unknown, repetition: number) => number;

/** The greatest levels at a place in the schema. */
interface Levels {
  readonly definition: number;
  readonly repetition: number;
}

interface Shredder {
  /** In the order of the schema's leaves. */
  readonly columns: readonly ColumnBuffer[];
  readonly shred: Shred;
}

export interface RowShredder {
  readonly columns: readonly ColumnBuffer[];
  /** How many rows to give `shredRows` at a time. */
  readonly step: number;
  /** Returns about how many bytes the rows from `start` to `end` took. */
  readonly shredRows: (rows: readonly Fields[], start: number, end: number) => number;
}

/** The buffers of more fields do not stay in the CPU's cache from row to row, so each takes several rows in turn. */
const MAX_NARROW_FIELDS = 200;
const WIDE_STEP = 16;
const TOP: Levels = { definition: 0, repetition: 0 };
const MAX_CACHED = 200;
const structShredders = new CodeCache<(parts: readonly Shred[]) => Shred>(MAX_CACHED);

function addNulls(columns: readonly ColumnBuffer[], repetition: number, definition: number): number {
  for (const column of columns) column.addNull(repetition, definition);
  return 2 * columns.length;
}

/** It takes null too, to spare most values a call. */
function leafShredder(type: DataType, { definition, repetition }: Levels): Shredder {
  const column = new ColumnBuffer({ name: "", ...leafOf(type) }, definition, repetition);
  const put = putterOf(type, column.width);
  const shred: Shred = (value, level) => {
    if (value === null) {
      column.addNull(level, definition - 1);
      return 2;
    }
    const { values } = column;
    const before = values.length;
    put(values, value as never);
    column.addEntry(level);
    return 1 + values.length - before;
  };
  return { columns: [column], shred };
}

/** It is compiled, so that each field has its own property load and call site. */
function structShredder({ fields }: StructType, levels: Levels): Shredder {
  const parts = fields.map(({ type }) => shredderAt(type, levels));
  const steps = fields.map(({ name }, i) => `bytes += parts[${i}](row[${JSON.stringify(name)}], level);`);
  const source = `return (row, level) => { let bytes = 0; ${steps.join(" ")} return bytes; };`;
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- a name is only ever a string literal in it
  const bind = structShredders.get(source, () => new Function("parts", source) as (parts: readonly Shred[]) => Shred);
  return { columns: parts.flatMap(({ columns }) => columns), shred: bind(parts.map(({ shred }) => shred)) };
}

function inside({ definition, repetition }: Levels): Levels {
  return { definition: definition + 1, repetition: repetition + 1 };
}

function listShredder(element: DataType, levels: Levels): Shredder {
  const { columns, shred: shredItem } = shredderAt(element, inside(levels));
  const shred: Shred = (value, level) => {
    const items = value as ArrayLike<unknown>;
    if (items.length === 0) return addNulls(columns, level, levels.definition);
    let bytes = 0;
    for (let i = 0; i < items.length; i++) bytes += shredItem(items[i], i === 0 ? level : levels.repetition + 1);
    return bytes;
  };
  return { columns, shred };
}

function mapShredder(type: DataType & { kind: "map" }, levels: Levels): Shredder {
  const keys = shredderAt({ ...type.key, nullable: false }, inside(levels));
  const values = shredderAt(type.value, inside(levels));
  const columns = [...keys.columns, ...values.columns];
  const shred: Shred = (value, level) => {
    const map = value as Map<unknown, unknown>;
    if (map.size === 0) return addNulls(columns, level, levels.definition);
    let bytes = 0;
    for (const [key, item] of map) {
      if (key === null) throw new RDDError("INVALID_ROW", "A Map has the key null, which Parquet cannot store.");
      bytes += keys.shred(key, level) + values.shred(item, level);
      level = levels.repetition + 1;
    }
    return bytes;
  };
  return { columns, shred };
}

function shredderAt(type: DataType, outer: Levels): Shredder {
  const levels = type.nullable ? { ...outer, definition: outer.definition + 1 } : outer;
  let present: Shredder;
  if (type.kind === "struct") present = structShredder(type, levels);
  else if (type.kind === "list") present = listShredder(type.element, levels);
  else if (type.kind === "map") present = mapShredder(type, levels);
  else return leafShredder(type, levels);
  if (!type.nullable) return present;
  const { columns, shred } = present;
  return {
    columns,
    shred: (value, level) => (value === null ? addNulls(columns, level, outer.definition) : shred(value, level)),
  };
}

function wideRowShredder({ fields }: StructType): RowShredder {
  const parts = fields.map(({ name, type }) => ({ name, ...shredderAt(type, TOP) }));
  const shredRows: RowShredder["shredRows"] = (rows, start, end) => {
    let bytes = 0;
    for (const { name, shred } of parts) for (let i = start; i < end; i++) bytes += shred(rows[i][name], 0);
    return bytes;
  };
  return { columns: parts.flatMap(({ columns }) => columns), step: WIDE_STEP, shredRows };
}

/** For rows that have been checked against the type. */
export function shredderOf(rowType: StructType): RowShredder {
  if (rowType.fields.length > MAX_NARROW_FIELDS) return wideRowShredder(rowType);
  const { columns, shred } = structShredder(rowType, TOP);
  return { columns, step: 1, shredRows: (rows, start) => shred(rows[start], 0) };
}
