// The columns of a `CellBlock`. Every typed cell is checked, the usual spellings without making a string of them, and
// the rest by the column's own parser.
import { Form, type Values } from "@rddjs/codec/internal";
import { datesOf, loosened, pick, type Selection, type Vector } from "../columns/vector";
import { DAY_MS } from "../table/scalars";
import type { CellBlock } from "./cell-block";
import type { TypedColumn } from "./columns";
import { isoTime } from "./dates";
import { EXACT_DIGITS, POWERS_OF_TEN } from "./numbers";

/** The cells of a column that need no parser. */
export type Spelling =
  | { readonly kind: "string" | "date" | "timestamp" }
  | {
      readonly kind: "number" | "integer" | "decimal";
      /** The code of the decimal mark, or -1. */
      readonly mark: number;
      readonly maxFractionDigits: number;
      readonly min: number;
      readonly max: number;
    };

const [MINUS, POINT, ZERO, N, BACKSLASH] = [45, 46, 48, 78, 92];
const DAYS_BEFORE_MONTH = Int32Array.of(0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365);

/** Each of these fills `numbers`, with NaN for a cell that it does not know, and gives how many those are. */
function readNumbers(block: CellBlock, column: number, spelling: Extract<Spelling, { mark: number }>, numbers: Float64Array): number {
  const { codes, starts, stride, quote, rows } = block;
  const { mark, maxFractionDigits, min, max } = spelling;
  const zero = spelling.kind === "number" ? -0 : 0;
  let unknown = 0;
  for (let row = 0, at = column; row < rows; row++, at += stride) {
    let i = starts[at];
    let end = starts[at + 1] - 1;
    if (codes[i] === quote) {
      i++;
      end--;
    }
    const isNegative = codes[i] === MINUS;
    const first = isNegative ? ++i : i;
    let digits = 0;
    let markAt = -1;
    for (; i < end; i++) {
      const digit = codes[i] - ZERO;
      if (digit >>> 0 <= 9) digits = 10 * digits + digit;
      else if (digit === mark - ZERO && markAt < 0 && i > first && i < end - 1) markAt = i;
      else break;
    }
    const places = markAt < 0 ? 0 : end - 1 - markAt;
    let value = NaN;
    if (i === end && end > first && end - first <= EXACT_DIGITS && places <= maxFractionDigits) {
      value = places === 0 ? digits : digits / POWERS_OF_TEN[places];
      // Only a float has a negative zero.
      if (isNegative) value = zero - value;
    }
    const fits = value >= min && value <= max;
    numbers[row] = fits ? value : NaN;
    if (!fits) unknown++;
  }
  return unknown;
}

/** Negative if they are not digits. */
function twoDigits(codes: Uint16Array, i: number): number {
  const tens = codes[i] - ZERO;
  const ones = codes[i + 1] - ZERO;
  return (10 * tens + ones) | ((tens | ones | (9 - tens) | (9 - ones)) >> 31);
}

/** Of a day such as 2024-01-31, from the year 1000 on. */
function midnightAt(codes: Uint16Array, i: number): number {
  const century = twoDigits(codes, i);
  const yearOfCentury = twoDigits(codes, i + 2);
  const month = twoDigits(codes, i + 5);
  const day = twoDigits(codes, i + 8);
  const year = 100 * century + yearOfCentury;
  const isInRange = ((century - 10) | yearOfCentury | (month - 1) | (12 - month) | (day - 1)) >= 0;
  if (!isInRange || codes[i + 4] !== MINUS || codes[i + 7] !== MINUS) return NaN;
  if (day > DAYS_BEFORE_MONTH[month] - DAYS_BEFORE_MONTH[month - 1]) {
    if (month !== 2 || day !== 29 || year % 4 !== 0 || (year % 100 === 0 && year % 400 !== 0)) return NaN;
  }
  const leapYears = year + ((month - 3) >> 31);
  const centuries = (leapYears / 100) | 0;
  const leapDays = (leapYears >> 2) - centuries + (centuries >> 2);
  return (365 * year + leapDays + DAYS_BEFORE_MONTH[month - 1] + day - 719_528) * DAY_MS;
}

function readTimes(block: CellBlock, column: number, hasClock: boolean, times: Float64Array): number {
  const { codes, starts, stride, quote, rows } = block;
  let unknown = 0;
  for (let row = 0, at = column; row < rows; row++, at += stride) {
    const quotes = codes[starts[at]] === quote ? 1 : 0;
    const isDay = starts[at + 1] - starts[at] - 2 * quotes === 11;
    const time = isDay ? midnightAt(codes, starts[at] + quotes) : hasClock ? isoTime(block.cellAt(at)) : NaN;
    if (Number.isNaN((times[row] = time))) unknown++;
  }
  return unknown;
}

/** Every word for null is short, and begins so. */
function mayBeNull({ codes, starts }: CellBlock, at: number): boolean {
  const length = starts[at + 1] - starts[at] - 1;
  return length <= 4 && length !== 1 && (length === 0 || codes[starts[at]] === N || codes[starts[at]] === BACKSLASH);
}

/** One column of a block. Its values are valid until the block is cut again. */
export class CellVector implements Vector {
  private readonly numbers: Float64Array;
  /** By row, the values that the parser gave. */
  private readonly parsed: unknown[] = [];
  private hasParsed = false;

  /** Without `typed`, the cells are strings as they stand. */
  constructor(
    private readonly block: CellBlock,
    private readonly column: number,
    private readonly typed: TypedColumn | undefined,
  ) {
    this.numbers = new Float64Array(typed ? block.starts.length / block.stride : 0);
  }

  /** Throws a `BadCell`. */
  check(): void {
    const { block, column, typed, numbers } = this;
    if (typed === undefined) return;
    const { spelling } = typed;
    if (spelling?.kind === "string") {
      if (!typed.mayBeNull) this.checkStrings();
      return;
    }
    if (spelling === undefined) numbers.fill(NaN, 0, block.rows);
    this.hasParsed =
      spelling === undefined ||
      ("mark" in spelling ? readNumbers(block, column, spelling, numbers) : readTimes(block, column, spelling.kind === "timestamp", numbers)) > 0;
    for (let row = 0; this.hasParsed && row < block.rows; row++) {
      this.parsed[row] = Number.isNaN(numbers[row]) ? this.parse(column + row * block.stride) : undefined;
    }
  }

  gather(rows: Selection, forms: number): Values {
    const spelling = this.typed?.spelling;
    if (this.typed === undefined || spelling?.kind === "string") return this.strings(rows);
    let values = pick(this.numbers, rows);
    if (spelling?.kind === "date" || spelling?.kind === "timestamp") values = datesOf(values, forms);
    else if (spelling?.kind === "integer") values = asIntegers(values as Float64Array);
    else if (spelling?.kind === "decimal" && !(forms & Form.DECIMAL_AS_NUMBER)) values = this.decimals(rows, spelling.maxFractionDigits);
    if (!this.hasParsed) return values;
    const mixed = loosened(values);
    for (let i = 0; i < rows.length; i++) if (this.parsed[rows[i]] !== undefined) mixed[i] = this.parsed[rows[i]];
    return mixed;
  }

  private parse(at: number): unknown {
    return this.typed!.parse(this.block.cellAt(at), this.block.isQuoted(at));
  }

  private checkStrings(): void {
    const { block } = this;
    for (let at = this.column; at < block.rows * block.stride; at += block.stride) if (mayBeNull(block, at)) this.parse(at);
  }

  private strings(rows: Selection): unknown[] {
    const { block, column, typed } = this;
    const strings = new Array<unknown>(rows.length);
    for (let i = 0; i < rows.length; i++) {
      const at = column + rows[i] * block.stride;
      strings[i] = typed !== undefined && mayBeNull(block, at) ? this.parse(at) : block.cellAt(at);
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
      const isExact = scale > 0 && to - scale - 1 > first && codes[to - scale - 1] === POINT && (codes[first] > ZERO || (codes[first] === ZERO && first + 1 === to - scale - 1));
      decimals[i] = isExact && !block.isQuoted(at) ? text.slice(from, to) : this.parse(at);
    }
    return decimals;
  }
}

/** So that rows hold small integers, rather than boxed doubles. */
function asIntegers(numbers: Float64Array): Values {
  const integers = new Int32Array(numbers.length);
  for (let i = 0; i < numbers.length; i++) if ((integers[i] = numbers[i] | 0) !== numbers[i] && !Number.isNaN(numbers[i])) return numbers;
  return integers;
}
