import {
  ArrayColumn,
  columnOf,
  estimateSize,
  preview,
  RDDError,
  ROW_BITS,
  rowPlanOf,
  rowReaderOf,
  StructColumn,
  valuesOf,
  type Column,
  type RowPlan,
  type RowReader,
  type Values,
} from "@rddjs/codec/internal";
import type { BatchLines } from "./batch-lines";

/** No batch is longer, so a row's place in its batch fits an address. */
export const MAX_BATCH_ROWS = 2 ** ROW_BITS;

/**
 * Rows on the move: one column of whole rows, or a column of keys and one of values, so that no pair is allocated.
 * A batch never changes, and neither may the arrays that it hands out.
 */
export class Batch {
  readonly length: number;
  /** Kept, since a cached batch is read in every round. In a WeakMap it would keep every batch alive for a collection. */
  #plan: RowPlan | undefined | null = null;

  constructor(
    readonly columns: readonly Column[],
    /** The memory that encoded columns hold. Undefined when the rows are objects on the heap. */
    readonly encodedBytes: number | undefined = undefined,
    /** Whether the cache holds these objects, so that there is nothing to gain by encoding them. */
    readonly isCached = false,
    /** Set where the rows are known to come from these lines of a file. */
    readonly lines: BatchLines | undefined = undefined,
  ) {
    this.length = columns[0].length;
  }

  /** Not by `map`, whose result changes its kind once V8 inlines it, which deoptimises whatever reads that. */
  static of(...columns: Values[]): Batch {
    return new Batch(columns.length === 1 ? [columnOf(columns[0])] : [columnOf(columns[0]), columnOf(columns[1])]);
  }

  at(lines: BatchLines | undefined): Batch {
    return lines === this.lines ? this : new Batch(this.columns, this.encodedBytes, this.isCached, lines);
  }

  /** The memory that it holds. */
  get bytes(): number {
    return this.encodedBytes ?? this.values().reduce((sum, all) => sum + estimateSize(all), 0);
  }

  get isPaired(): boolean {
    return this.columns.length === 2;
  }

  /** Each column, with numbers left in their typed arrays. */
  values(): Values[] {
    const { columns } = this;
    return this.isPaired ? [valuesOf(columns[0]), valuesOf(columns[1])] : [valuesOf(columns[0])];
  }

  /** Builds one row at a time. Undefined if `values` is as quick. */
  rowReader(): RowReader | undefined {
    if (this.#plan === null) this.#plan = rowPlanOf(this.columns);
    return this.#plan && rowReaderOf(this.#plan);
  }

  arrays(): unknown[][] {
    const { columns, length } = this;
    const first = columns[0].slice(0, length);
    return this.isPaired ? [first, columns[1].slice(0, length)] : [first];
  }

  rows(): unknown[] {
    const first = this.columns[0].slice(0, this.length);
    if (!this.isPaired) return first;
    const second = this.columns[1].slice(0, this.length);
    const rows = new Array<unknown>(this.length);
    for (let i = 0; i < rows.length; i++) rows[i] = [first[i], second[i]];
    return rows;
  }

  /** The same rows as keys and values. Throws at a row that is not a pair. */
  paired(): Batch {
    if (this.isPaired) return this;
    const [column] = this.columns;
    if (isPairColumn(column)) return new Batch(column.parts, this.encodedBytes, false, this.lines);
    const rows = this.rows();
    const keys = new Array<unknown>(rows.length);
    const values = new Array<unknown>(rows.length);
    for (let i = 0; i < rows.length; i++) {
      const row = asPair(rows[i]);
      keys[i] = row[0];
      values[i] = row[1];
    }
    return new Batch([new ArrayColumn(keys), new ArrayColumn(values)], undefined, this.isCached, this.lines);
  }
}

export function isPairColumn(column: Column): column is StructColumn {
  return column instanceof StructColumn && column.parts.length === 2 && Array.isArray(column.at(0));
}

export function asPair(row: unknown): readonly unknown[] {
  if (!Array.isArray(row) || row.length !== 2) throw notAPair(row);
  return row;
}

export function notAPair(row: unknown): RDDError {
  return new RDDError(
    "INVALID_ROW",
    `Expected a [key, value] pair, but the row is ${preview(row)}. Make pairs first, with map or keyBy.`,
  );
}
