// From the cells of a record to a row.
import { didYouMean, preview, previewList, truncate } from "@rddjs/codec/internal";
import { recordBuilder, setField, type Fields } from "../record-builder";
import { TextFault } from "../text-parser";
import { BadCell, cellParser, provenConventions, type ColumnType } from "./cell-types";
import type { CsvSourceSpec } from "./csv-spec";
import type { TableHead } from "./table-head";
import { isSpelling } from "./title-rows";
import type { Tokenizer } from "./tokenizer";

interface TypedColumn {
  readonly index: number;
  readonly parse: (cell: string) => unknown;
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

/** Without a header, `columns` names the cells in order, unless its names are the `_c0`, `_c1`, … that they have. */
function givenNames({ columns }: CsvSourceSpec, { header, rows }: TableHead): string[] {
  if (header !== undefined)
    return headerNames(
      header.cells,
      columns.map(([name]) => name),
    );
  const names = columns.every(([name]) => /^_c\d+$/.test(name)) ? [] : columns.map(([name]) => name);
  return rows[0].cells.map((_, index) => names[index] ?? "");
}

function typedColumns(spec: CsvSourceSpec, head: TableHead, names: readonly string[]): TypedColumn[] {
  const columns = spec.columns.map(([name, type]) => {
    if (names.includes(name)) return { index: names.indexOf(name), type };
    throw new TextFault(
      (head.header ?? head.rows[0]).start,
      `there is no column "${name}".${didYouMean(name, names)} The columns are ${previewList(names, 50)}.`,
    );
  });
  const cellsAt = (index: number): string[] => head.rows.map(({ cells }) => cells[index] ?? "");
  const cellsOf = (type: ColumnType): string[] =>
    columns.flatMap((column) => (column.type === type ? cellsAt(column.index) : []));
  const { mark } = provenConventions("number", cellsOf("number"));
  const { order } = provenConventions("date", cellsOf("date"));
  return columns.flatMap(({ index, type }) => {
    if (type === "string") return [];
    const own = provenConventions(type, cellsAt(index));
    const conventions = {
      mark: spec.conventions?.mark ?? own.mark ?? mark,
      order: spec.conventions?.order ?? own.order ?? order,
    };
    return [{ index, parse: cellParser(type, conventions, head.separator !== ";") }];
  });
}

export class RowShape {
  private readonly names: readonly string[];
  /** The columns past this one have no name and, in the first rows, nothing in them: they are trailing separators. */
  private readonly fields: number;
  private readonly maxWidth: number;
  private readonly build: (cells: readonly unknown[]) => Fields;
  private readonly typed: readonly TypedColumn[];

  constructor(
    spec: CsvSourceSpec,
    private readonly head: TableHead,
  ) {
    const isEmpty = head.header === undefined && head.rows.length === 0;
    const given = isEmpty ? spec.columns.map(([name]) => name) : givenNames(spec, head);
    this.names = distinctNames(given);
    const isUsed = (name: string, index: number): boolean =>
      name !== "" || head.header === undefined || head.rows.some(({ cells }) => cells[index]);
    this.fields = Math.min(given.length, Math.max(1, given.findLastIndex(isUsed) + 1));
    const allEndInSeparator = head.rows.every(({ cells }) => cells.length === given.length + 1 && !cells.at(-1));
    this.maxWidth = given.length + (allEndInSeparator && head.rows.length > 1 ? 1 : 0);
    this.build = recordBuilder(this.names.slice(0, this.fields));
    this.typed = typedColumns(spec, head, this.names.slice(0, this.fields));
  }

  rowOf(record: Tokenizer): Fields {
    const { typed } = this;
    const { cells, width } = record;
    if (width < this.fields || width > this.maxWidth) throw this.ragged(record);
    let i = 0;
    try {
      for (; i < typed.length; i++) (cells as unknown[])[typed[i].index] = typed[i].parse(cells[typed[i].index]);
    } catch (error) {
      if (!(error instanceof BadCell)) throw error;
      const [cell, name] = [cells[typed[i].index], this.names[typed[i].index]];
      throw new TextFault(record.start, `${preview(cell)} in the column ${preview(name)} ${error.message}.`);
    }
    const row = this.build(cells);
    for (let index = this.fields; index < width; index++) {
      if (cells[index] === "") continue;
      if (index >= this.names.length) throw this.ragged(record);
      setField(row, this.names[index], cells[index]);
    }
    return row;
  }

  private ragged({ start, width }: Tokenizer): TextFault {
    const { header, separator } = this.head;
    const model = header ? `the header ${preview(truncate(header.cells.join(separator), 60))}` : "the first row";
    const remedy = width > this.names.length ? "Quote each cell that holds the separator" : "Add the missing cells";
    return new TextFault(
      start,
      `the row has ${width} ${width === 1 ? "cell" : "cells"}, but ${model} has ${this.names.length}. ${remedy}. ` +
        `If the separator is not ${JSON.stringify(separator)}, pass { separator }` +
        (header ? "; if that header is a title, name a real column in { columns }." : "."),
    );
  }
}
