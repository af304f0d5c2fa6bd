// The columns of a `CellBlock`. Every typed cell is checked, the usual spellings without making a string of them, and
// the rest by the column's own parser.
import { Form, type Values } from "@rddjs/codec/internal";
import { newIntegers } from "../columns/arena";
import { datesOf, loosened, pick, type Selection, type Vector } from "../columns/vector";
import { EXACT_DIGITS } from "../table/decimal-units";
import { decimalText } from "../table/scalars";
import type { CellBlock } from "./cell-block";
import { BadCell } from "./cell-types";
import type { TypedColumn } from "./columns";
import { isoTime } from "./dates";
import type { Spelling } from "./schema-cells";

const MAX_EXACT_UNITS = 10 ** EXACT_DIGITS;
const [POINT, ZERO, N, BACKSLASH] = [46, 48, 78, 92];

/** Every word for null is short, and begins so. */
function mayBeNull({ codes, starts }: CellBlock, at: number): boolean {
  const length = starts[at + 1] - starts[at] - 1;
  return length <= 4 && length !== 1 && (length === 0 || codes[starts[at]] === N || codes[starts[at]] === BACKSLASH);
}

export type OnBadCell = (row: number, column: number, fault: BadCell) => void;

/** One column of a block. Its values are valid until the block is cut again. */
export class CellVector implements Vector {
  private readonly numbers: Float64Array;
  /** By row, the values that the parser gave. */
  private parsed: unknown[] = [];
  private hasParsed = false;

  /** Without `typed`, the cells are strings as they stand. */
  constructor(
    private readonly block: CellBlock,
    private readonly column: number,
    private readonly typed: TypedColumn | undefined,
  ) {
    this.numbers = block.kernels.numbers.subarray(column * block.maxRows, (column + 1) * block.maxRows);
  }

  /** Passes each bad cell to `bad`. Those must not be gathered. */
  check(bad: OnBadCell): void {
    const { block, column, typed, numbers } = this;
    if (typed === undefined) return;
    const { spelling } = typed;
    if (spelling?.kind === "string") {
      this.hasParsed = block.kernels.run.mayHaveNull(column, block.stride, block.rows) === 1;
      if (this.hasParsed && !typed.mayBeNull) this.checkStrings(bad);
      return;
    }
    this.hasParsed = false;
    for (let row = 0, left = this.readPlainCells(spelling); left > 0; row++) {
      if (!Number.isNaN(numbers[row])) continue;
      left--;
      if (spelling?.kind === "timestamp") numbers[row] = isoTime(block.cellAt(column + row * block.stride));
      const value = Number.isNaN(numbers[row]) ? this.parseOrReport(row, bad) : undefined;
      if (value === undefined) continue;
      if (!this.hasParsed) this.parsed = new Array<unknown>(block.rows);
      this.hasParsed = true;
      this.parsed[row] = value;
    }
  }

  gather(rows: Selection, forms: number): Values {
    const spelling = this.typed?.spelling;
    if (this.typed === undefined || spelling?.kind === "string") return this.strings(rows);
    let values = pick(this.numbers, rows);
    if (spelling?.kind === "date" || spelling?.kind === "timestamp") values = datesOf(values, forms);
    else if (spelling?.kind === "integer") values = asIntegers(values as Float64Array);
    else if (spelling?.kind === "decimal" && !(forms & Form.DECIMAL_AS_NUMBER))
      values = this.decimals(rows, spelling.maxFractionDigits);
    if (!this.hasParsed || rows.every((row) => this.parsed[row] === undefined)) return values;
    const mixed = loosened(values);
    for (let i = 0; i < rows.length; i++) if (this.parsed[rows[i]] !== undefined) mixed[i] = this.parsed[rows[i]];
    return mixed;
  }

  /** Fills `numbers`, with NaN for a cell that is spelt otherwise, and gives how many those are. */
  private readPlainCells(spelling: Spelling | undefined): number {
    const { column, block } = this;
    const { kernels, stride, rows, maxRows, quote } = block;
    if (spelling === undefined) return this.numbers.subarray(0, rows).fill(NaN).length;
    if (!("mark" in spelling)) return kernels.run.readDays(column, stride, rows, column * maxRows, quote);
    const { kind, mark, maxFractionDigits, min, max } = spelling;
    // Only a float has a negative zero.
    const zero = kind === "number" ? -0 : 0;
    return kernels.run.readNumbers(
      column,
      stride,
      rows,
      column * maxRows,
      quote,
      mark,
      maxFractionDigits,
      min,
      max,
      zero,
    );
  }

  private parse(at: number): unknown {
    return this.typed!.parse(this.block.cellAt(at), this.block.isQuoted(at));
  }

  private parseOrReport(row: number, bad: OnBadCell): unknown {
    let value: unknown;
    try {
      value = this.parse(this.column + row * this.block.stride);
    } catch (error) {
      if (!(error instanceof BadCell)) throw error;
      value = error;
    }
    return value instanceof BadCell ? void bad(row, this.column, value) : value;
  }

  private checkStrings(bad: OnBadCell): void {
    const { block, column } = this;
    for (let row = 0; row < block.rows; row++)
      if (mayBeNull(block, column + row * block.stride)) this.parseOrReport(row, bad);
  }

  private strings(rows: Selection): unknown[] {
    const { block, column, hasParsed } = this;
    const strings = new Array<unknown>(rows.length);
    for (let i = 0; i < rows.length; i++) {
      const at = column + rows[i] * block.stride;
      strings[i] = hasParsed && mayBeNull(block, at) ? this.parse(at) : block.cellAt(at);
    }
    return strings;
  }

  /** Most cells are spelt as their value is. */
  private decimals(rows: Selection, scale: number): unknown[] {
    const { block, column, numbers } = this;
    const { codes, starts, text } = block;
    const decimals = new Array<unknown>(rows.length);
    for (let i = 0; i < rows.length; i++) {
      if (Number.isNaN(numbers[rows[i]])) continue;
      const at = column + rows[i] * block.stride;
      const from = starts[at];
      const to = starts[at + 1] - 1;
      const first = numbers[rows[i]] < 0 ? from + 1 : from;
      const isExact =
        scale > 0 &&
        to - scale - 1 > first &&
        codes[to - scale - 1] === POINT &&
        (codes[first] > ZERO || (codes[first] === ZERO && first + 1 === to - scale - 1));
      const units = Math.round(numbers[rows[i]] * 10 ** scale);
      if (isExact && !block.isQuoted(at)) decimals[i] = text.slice(from, to);
      else decimals[i] = Math.abs(units) < MAX_EXACT_UNITS ? decimalText(units, scale) : this.parse(at);
    }
    return decimals;
  }
}

/** So that rows hold small integers, rather than boxed doubles. */
function asIntegers(numbers: Float64Array): Values {
  const integers = newIntegers(numbers.length);
  for (let i = 0; i < numbers.length; i++)
    if ((integers[i] = numbers[i] | 0) !== numbers[i] && !Number.isNaN(numbers[i])) return numbers;
  return integers;
}
