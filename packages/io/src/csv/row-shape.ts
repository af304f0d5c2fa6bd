// From the cells of a record to a row.
import { preview, truncate } from "@rddjs/codec/internal";
import { constantVector, type Vector } from "../columns/vector";
import type { Split } from "../files/splits";
import { recordBuilder, setField, type Fields } from "../record-builder";
import { TextFault } from "../text-parser";
import { CellBlock } from "./cell-block";
import { BadCell } from "./cell-types";
import { CellVector } from "./cell-vectors";
import { columnNames, constantFields, typedColumns, warnOfEscapes, type TypedColumn } from "./columns";
import { holdsValues, PROSE } from "./comments";
import type { CsvSourceSpec } from "./csv-spec";
import type { TableHead } from "./table-head";
import type { Tokenizer } from "./tokenizer";

export class RowShape {
  /** Whether a line of only separators is a row of nulls, which it is if the schema allows one. */
  readonly takesBlankRows: boolean;
  private readonly names: readonly string[];
  /** The columns past this one are trailing separators. */
  private readonly fields: number;
  private readonly maxWidth: number;
  /** The fields of a row. */
  readonly built: readonly string[];
  private readonly build: (values: readonly unknown[]) => Fields;
  private readonly typed: readonly TypedColumn[];
  private readonly constants: readonly (readonly [slot: number, value: () => unknown])[];
  /** With a schema, the values of a row in its order. Otherwise they replace the cells. */
  private readonly values: unknown[] | undefined;
  /** Whether "# …" is a comment even where it has the table's width. */
  private readonly skipsProse: boolean;
  private readonly shownNames: string[] = [];
  /** What sets the width, in words. */
  private model: string | undefined;

  constructor(
    private readonly spec: CsvSourceSpec,
    private readonly head: TableHead,
    split: Split,
  ) {
    const width = (head.header ?? head.rows.at(0))?.cells.length;
    const isComment = ({ cells }: TableHead["rows"][number]): boolean =>
      cells[0].startsWith("#") && (cells.length !== width || PROSE.test(cells[0]));
    const table = { ...head, rows: head.rows.filter((row, i) => !isComment(row) || (i === 0 && !head.header)) };
    const { all, used } = columnNames(
      spec,
      table,
      split.folderFields?.map(([name]) => name),
    );
    [this.names, this.fields] = [all, used.length];
    const allEndInSeparator = table.rows.every(({ cells }) => cells.length === all.length + 1 && !cells.at(-1));
    this.maxWidth = all.length + (allEndInSeparator && table.rows.length > 1 ? 1 : 0);
    const constants = constantFields(spec, table, split, used);
    const built = spec.fields ?? [...used, ...constants.keys()];
    this.constants = Array.from(constants, ([name, value]) => [built.indexOf(name), value]);
    this.build = recordBuilder((this.built = built));
    this.typed = typedColumns(spec, table, used);
    this.values =
      spec.fields?.map(() => null) ?? (constants.size > 0 || spec.ragged ? built.map(() => null) : undefined);
    this.takesBlankRows =
      spec.rowType !== undefined && width !== undefined && this.typed.every(({ mayBeNull }) => mayBeNull);
    warnOfEscapes(spec, table, split.path);
    this.skipsProse = head.hasComments === true || holdsValues(table.rows, 0);
  }

  /** A block for this table's ordinary records, and a vector for each field of them. */
  columns(): { block: CellBlock; vectors: Map<string, Vector>; checked: CellVector[] } | undefined {
    const block = CellBlock.of(this.head, this.fields, this.maxWidth);
    if (block === undefined) return undefined;
    const typed = new Map(this.typed.map((column) => [column.index, column]));
    const vectors = new Map<string, Vector>(
      this.constants.map(([slot, make]) => [this.built[slot], constantVector(make)]),
    );
    for (const [index, name] of this.names.slice(0, this.fields).entries()) {
      if (this.spec.rowType === undefined || typed.has(index))
        vectors.set(name, new CellVector(block, index, typed.get(index)));
    }
    // In the order of `rowOf`, so that both find the same fault in a record.
    return { block, vectors, checked: this.typed.map(({ index }) => vectors.get(this.names[index]) as CellVector) };
  }

  /** Undefined for a comment or a blank line. */
  rowOf(record: Tokenizer): Fields | undefined {
    const { typed, constants } = this;
    const { cells, width } = record;
    if (record.beginsWithHash && this.isComment(record)) return undefined;
    if (width < this.fields || width > this.maxWidth) {
      if (this.isBlankRow(record)) return undefined;
      if (width > this.maxWidth || !this.spec.ragged) throw this.ragged(record);
    }
    const values: unknown[] = this.values ?? cells;
    if (values !== cells && this.spec.rowType === undefined)
      for (let i = 0; i < this.fields; i++) values[i] = i < width ? cells[i] : null;
    let i = 0;
    try {
      for (; i < typed.length; i++) {
        const { index, slot, parse } = typed[i];
        const value = index < width ? parse(cells[index], record.isQuoted(index)) : parse("\\N", false);
        if (value instanceof BadCell) throw value;
        values[slot] = value;
      }
    } catch (error) {
      if (!(error instanceof BadCell)) throw error;
      if (record.beginsWithHash && this.spec.comment === undefined && PROSE.test(record.record)) return undefined;
      const { index } = typed[i];
      throw new TextFault(record.start, this.cellProblem(index < width ? cells[index] : undefined, index, error), true);
    }
    for (let j = 0; j < constants.length; j++) values[constants[j][0]] = constants[j][1]();
    const row = this.build(values);
    for (let index = this.fields; index < width; index++) {
      if (cells[index] === "") continue;
      if (index >= this.names.length) throw this.ragged(record);
      if (this.spec.rowType === undefined) setField(row, this.names[index], cells[index]);
    }
    return row;
  }

  cellProblem(cell: string | undefined, column: number, { message }: BadCell): string {
    const name = (this.shownNames[column] ??= preview(this.names[column]));
    return `${cell === undefined ? "the absent cell" : preview(cell)} in the column ${name} ${message}.`;
  }

  /** What `rowOf` would find wrong with a record whatever its cells hold. */
  shapeProblem(record: Tokenizer): string | undefined {
    const { width, fault } = record;
    if (fault !== undefined) return fault.message;
    const isRagged = width > this.maxWidth || (width < this.fields && !this.spec.ragged);
    return isRagged && !record.beginsWithHash && !this.isBlankRow(record) ? this.ragged(record).message : undefined;
  }

  private isBlankRow({ record }: Tokenizer): boolean {
    return this.takesBlankRows && /^[\s,;|]*$/.test(record);
  }

  private isComment({ cells, width }: Tokenizer): boolean {
    if (this.spec.comment !== undefined) return false;
    if (this.skipsProse && PROSE.test(cells[0])) return true;
    return width > this.maxWidth || (width < this.fields && (!this.spec.ragged || PROSE.test(cells[0])));
  }

  private ragged({ start, width, record }: Tokenizer): TextFault {
    const { header, separator, escape } = this.head;
    const model = (this.model ??= header
      ? `the header ${preview(truncate(header.cells.join(separator), 60))}`
      : "the first row");
    let remedy =
      width > this.names.length
        ? "Quote each cell that holds the separator"
        : "Add the missing cells, or pass { ragged: true }";
    if (escape === undefined && record.includes('\\"'))
      remedy = 'If a backslash escapes a quote, pass { escape: "\\\\" }';
    else if (/(^|[,;\t|])'/.test(record)) remedy += `. If ' is the quote, pass { quote: "'" }`;
    return new TextFault(
      start,
      `the row has ${width} ${width === 1 ? "cell" : "cells"}, but ${model} has ${this.names.length}. ${remedy}. ` +
        `If the separator is not ${JSON.stringify(separator)}, pass { separator }` +
        (header ? "; if that header is a title, pass { skipRows }." : "."),
      true,
    );
  }
}
