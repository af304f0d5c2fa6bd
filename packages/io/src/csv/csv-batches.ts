// Takes ordinary records a block at a time, by column, and the others one by one.
import type { ScanRequest } from "@rddjs/codec/internal";
import { RowBuilder } from "../columns/row-builder";
import { BATCH_ROWS } from "../files/reading";
import type { Fields } from "../record-builder";
import { BadCell } from "./cell-types";
import { CellVector } from "./cell-vectors";
import type { RowShape } from "./row-shape";
import type { Tokenizer } from "./tokenizer";

/** A block has a cost for each column, which fewer rows do not repay. */
const MIN_BLOCK_ROWS = 8;

export class CsvBatches {
  private readonly columns: ReturnType<RowShape["columns"]>;
  private readonly builder: RowBuilder;
  /** How many records to take singly when a block cannot be had. It grows while blocks are short. */
  private singles = 1;
  private isBlockNext = true;

  constructor(
    private readonly records: Tokenizer,
    private readonly shape: RowShape,
    request: ScanRequest | undefined,
  ) {
    this.columns = shape.columns();
    this.builder = new RowBuilder(shape.built, request);
  }

  /** Undefined when more text is needed. */
  next(): Fields[] | undefined {
    const { records, columns } = this;
    if (columns !== undefined && this.isBlockNext && records.nextBlock(columns.block, this.check)) {
      const { rows } = columns.block;
      this.isBlockNext = rows >= MIN_BLOCK_ROWS;
      if (this.isBlockNext) this.singles = 1;
      return this.builder.build(columns.vectors, rows);
    }
    const rows: Fields[] = [];
    const count = columns === undefined ? BATCH_ROWS : this.singles;
    while (rows.length < count && records.next()) {
      const row = this.shape.rowOf(records);
      if (row !== undefined) rows.push(row);
    }
    if (rows.length === count) this.singles = Math.min(2 * count, BATCH_ROWS);
    this.isBlockNext = true;
    return rows.length > 0 ? rows : undefined;
  }

  /** With a bad cell, the records are taken singly, which finds the first and its line. */
  private readonly check = (): boolean => {
    try {
      for (const vector of this.columns!.vectors.values()) if (vector instanceof CellVector) vector.check();
      return true;
    } catch (error) {
      if (error instanceof BadCell) return false;
      throw error;
    }
  };
}
