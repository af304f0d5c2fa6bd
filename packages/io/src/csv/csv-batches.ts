// Takes ordinary records a block at a time, by column, and the others one by one.
import type { RowLines } from "@rddjs/codec/internal";
import { UNDECODABLE } from "../bad-records";
import { RowBuilder } from "../columns/row-builder";
import { allRows, rowsWithout } from "../columns/vector";
import { BATCH_ROWS } from "../files/reading";
import type { Fields } from "../record-builder";
import type { TableReading } from "../table/scan-request";
import { TextFault } from "../text-parser";
import { linesByIndex, withoutEnding, type LineBreaks } from "../text/line-breaks";
import type { CellBlock } from "./cell-block";
import { CellVector } from "./cell-vectors";
import type { RowShape } from "./row-shape";
import type { Syntax } from "./syntax";
import { Tokenizer } from "./tokenizer";

/** A block has a cost for each column, which fewer rows do not repay. */
const MIN_BLOCK_ROWS = 8;

export class CsvBatches {
  readonly records: Tokenizer;
  /** For a record of a block that is wanted by itself. */
  private readonly single: Tokenizer;
  private readonly columns: ReturnType<RowShape["columns"]>;
  private readonly builder: RowBuilder;
  private readonly bad = new Set<number>();
  /** How many records to take singly when a block cannot be had. It grows while blocks are short. */
  private singles = 1;
  private isBlockNext = true;

  /** `skipped` counts the lines of the split that come before the text. */
  constructor(
    syntax: Syntax,
    private readonly shape: RowShape,
    private readonly reading: TableReading,
    private readonly skipped: LineBreaks,
  ) {
    [this.records, this.single] = [new Tokenizer(syntax), new Tokenizer(syntax)];
    this.columns = shape.columns();
    this.builder = new RowBuilder(shape.built, reading.request);
  }

  /** Undefined when more text is needed. */
  next(): Fields[] | undefined {
    const { records, columns } = this;
    if (columns !== undefined && this.isBlockNext && records.nextBlock(columns.block, this.check)) {
      this.isBlockNext = columns.block.rows >= MIN_BLOCK_ROWS;
      if (this.isBlockNext) this.singles = 1;
      return this.rowsOfBlock(columns.block);
    }
    const [rows, offsets] = [[] as Fields[], [] as number[]];
    const count = columns === undefined ? BATCH_ROWS : this.singles;
    const firstLine = records.lines;
    let taken = 0;
    for (; taken < count && records.next(); taken++) {
      const row = this.rowOf(records, this.lineOf(records.line));
      if (row === undefined) continue;
      rows.push(row);
      offsets.push(records.line - firstLine);
    }
    if (taken === count) this.singles = Math.min(2 * count, BATCH_ROWS);
    this.isBlockNext = true;
    if (taken === 0) return undefined;
    this.reading.tracker?.place({ first: this.lineOf(firstLine), offsets, wholeRow: () => undefined });
    return rows;
  }

  private lineOf(linesBefore: number): number {
    return this.skipped.count + linesBefore + 1;
  }

  /** Undefined for a comment, a blank line or a reject. */
  private rowOf(record: Tokenizer, line: number): Fields | undefined {
    const { reject } = this.reading;
    if (reject === undefined) return this.shape.rowOf(record);
    let problem = record.record.isWellFormed() ? record.fault?.message : UNDECODABLE;
    try {
      if (problem === undefined) return this.shape.rowOf(record);
    } catch (error) {
      if (!(error instanceof TextFault)) throw error;
      problem = error.message;
    }
    reject(line, withoutEnding(record.record).toWellFormed(), problem);
    return undefined;
  }

  private tokenized(record: string): Tokenizer {
    this.single.push(record);
    this.single.next();
    return this.single;
  }

  private rowsOfBlock(block: CellBlock): Fields[] {
    const { lineOffsets } = block;
    const first = this.lineOf(this.records.line);
    const bad = [...this.bad].sort((a, b) => a - b);
    for (const row of bad) this.rowOf(this.tokenized(block.recordAt(row)), first + (lineOffsets?.[row] ?? row));
    const rows = this.builder.build(this.columns!.vectors, block.rows, rowsWithout(block.rows, bad));
    const { built } = this.builder;
    const offsets = lineOffsets === undefined ? built : (built ?? allRows(block.rows)).map((row) => lineOffsets[row]);
    this.reading.tracker?.place({ first, offsets, wholeRow: this.wholeRowsIn(block, first) });
    return rows;
  }

  /** They are found in the text, since the block is soon cut again. */
  private wholeRowsIn({ text, from, to, lineOffsets }: CellBlock, first: number): RowLines["wholeRow"] {
    let lines: ReturnType<typeof linesByIndex> | undefined;
    return (line) => {
      const start = line - first;
      lines ??= linesByIndex(text.slice(from, to));
      return this.shape.rowOf(this.tokenized(lines(start, lineOffsets?.find((next) => next > start) ?? start + 1)));
    };
  }

  /** Unless bad records are rejected, a block with one is taken singly, which finds the first and its line. */
  private readonly check = (): boolean => {
    const { bad, reading } = this;
    const { block, vectors } = this.columns!;
    if (bad.size > 0) bad.clear();
    for (const vector of vectors.values()) if (vector instanceof CellVector) vector.check(bad);
    if (reading.reject === undefined) return bad.size === 0;
    if (!block.text.slice(block.from, block.to).isWellFormed())
      for (let row = 0; row < block.rows; row++) if (!block.recordAt(row).isWellFormed()) bad.add(row);
    return true;
  };
}
