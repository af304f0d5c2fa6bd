// Takes ordinary records a block at a time, by column, and the others one by one.
import type { RowLines } from "@rddjs/codec/internal";
import { UNDECODABLE, type RejectRecord } from "../bad-records";
import { RowBuilder } from "../columns/row-builder";
import { pick, rowsWithout } from "../columns/vector";
import { BATCH_ROWS } from "../files/reading";
import type { Fields } from "../record-builder";
import type { TableReading } from "../table/scan-request";
import { TextFault } from "../text-parser";
import { linesByIndex, withoutEnding, type LineBreaks } from "../text/line-breaks";
import type { CellBlock } from "./cell-block";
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
    if (columns !== undefined && this.isBlockNext && records.nextBlock(columns.block, this.accepts)) {
      const rows = this.rowsOfBlock(columns.block);
      this.isBlockNext = columns.block.rows >= MIN_BLOCK_ROWS;
      if (this.isBlockNext) this.singles = 1;
      return rows;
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
    this.reading.tracker?.place({
      first: this.lineOf(firstLine),
      offsets: new Int32Array(offsets),
      wholeRow: () => undefined,
    });
    return rows;
  }

  private lineOf(linesBefore: number): number {
    return this.skipped.count + linesBefore + 1;
  }

  /** Undefined for a comment, a blank line or a reject. */
  private rowOf(record: Tokenizer, line: number): Fields | undefined {
    const { reject } = this.reading;
    if (reject === undefined) return this.shape.rowOf(record);
    let problem = record.record.isWellFormed() ? this.shape.shapeProblem(record) : UNDECODABLE;
    try {
      if (problem === undefined) return this.shape.rowOf(record);
    } catch (error) {
      if (!(error instanceof TextFault)) throw error;
      problem = error.message;
    }
    reject(line, withoutEnding(record.record).toWellFormed(), problem);
    return undefined;
  }

  private rowsOfBlock(block: CellBlock): Fields[] {
    const first = this.lineOf(this.records.line);
    const bad = this.reading.reject === undefined ? [] : this.rejectIn(block, first, this.reading.reject);
    const rows = this.builder.build(this.columns!.vectors, block.rows, rowsWithout(block.rows, bad));
    const [{ built }, lineOffsets] = [this.builder, block.lineOffsets?.subarray(0, block.rows)];
    const offsets = lineOffsets && built ? (pick(lineOffsets, built) as Int32Array) : (lineOffsets ?? built);
    this.reading.tracker?.place({ first, offsets, wholeRow: this.wholeRowsIn(block, lineOffsets, first) });
    return rows;
  }

  /** Extends a block past ragged records and stray quotes, rejects those and its own bad rows, and gives the latter. */
  private rejectIn(block: CellBlock, first: number, reject: RejectRecord): number[] {
    const { records, shape } = this;
    const found: [line: number, record: string, problem: string][] = [];
    const isRejected = (): boolean => {
      const problem = shape.shapeProblem(records);
      return problem !== undefined && found.push([this.lineOf(records.line), records.record, problem]) > 0;
    };
    while (records.extendBlock(block, isRejected));
    const bad = new Map<number, string>();
    for (const vector of this.columns!.checked) {
      vector.check((row, column, fault) => {
        if (!bad.has(row)) bad.set(row, shape.cellProblem(block.cellAt(row * block.stride + column), column, fault));
      });
    }
    if (!block.text.slice(block.from, block.to).isWellFormed())
      for (let row = 0; row < block.rows; row++) if (!block.recordAt(row).isWellFormed()) bad.set(row, UNDECODABLE);
    for (const [row, problem] of bad)
      found.push([first + (block.lineOffsets?.[row] ?? row), block.recordAt(row), problem]);
    for (const [line, record, problem] of found.sort(([a], [b]) => a - b))
      reject(line, withoutEnding(record).toWellFormed(), record.isWellFormed() ? problem : UNDECODABLE);
    return [...bad.keys()].sort((a, b) => a - b);
  }

  /** They are found in the text, since the block is soon cut again. */
  private wholeRowsIn(
    { text, from, to }: CellBlock,
    lineOffsets: Int32Array | undefined,
    first: number,
  ): RowLines["wholeRow"] {
    let lines: ReturnType<typeof linesByIndex> | undefined;
    return (line) => {
      const start = line - first;
      const end = lineOffsets === undefined ? start + 1 : (lineOffsets.find((next) => next > start) ?? Infinity);
      return this.shape.rowOf(this.single.readAlone((lines ??= linesByIndex(text.slice(from, to)))(start, end)));
    };
  }

  /** Unless bad records are rejected, a block with one is taken singly, which finds the first and its line. */
  private readonly accepts = (): boolean => {
    let isSound = true;
    if (this.reading.reject === undefined)
      for (const vector of this.columns!.checked) vector.check(() => (isSound = false));
    return isSound;
  };
}
