// The quick way through a CSV file: it finds where the cells of many ordinary records lie, and makes no string. It
// stops before any other record, which the `Tokenizer` then reads.
import { allRows } from "../columns/vector";
import { kernels, type Kernels } from "../kernels";
import { lineBreaksIn } from "../text/line-breaks";
import { unquoted, type Syntax } from "./syntax";

const MAX_CELLS = 2 ** 15;
const MAX_ROWS = 2048;
/** The kernels cannot tell the characters from this one on apart. */
const FIRST_WIDE_CODE = 255;

export class CellBlock {
  rows = 0;
  text = "";
  /** Where its records lie in `text`. */
  from = 0;
  to = 0;
  /** How many lines it has, and unless each has one record, how many come before each record. */
  lines = 0;
  lineOffsets: Int32Array | undefined;
  readonly maxRows: number;
  /** For each record, where each cell begins, and then where one more would. A cell ends just before the next. */
  readonly starts: Int32Array;
  readonly stride: number;
  readonly codes: Uint8Array;
  /** -1 if no cell is quoted. */
  readonly quote: number;

  private constructor(
    readonly kernels: Kernels,
    private readonly syntax: Syntax,
    private readonly width: number,
    private readonly maxWidth: number,
  ) {
    this.stride = width + 1;
    this.maxRows = Math.min(MAX_ROWS, Math.ceil(MAX_CELLS / width));
    [this.starts, this.codes] = [kernels.words, kernels.codes];
    this.quote = syntax.quote?.charCodeAt(0) ?? -1;
  }

  /** For records of `width` cells, which may have empty ones after those, up to `maxWidth`. Only some dialects have one. */
  static of(syntax: Syntax, width: number, maxWidth: number): CellBlock | undefined {
    const { separator, isPadded, quote, escape } = syntax;
    const isPlain = separator.length === 1 && !isPadded && (escape === undefined || escape === quote);
    const isNarrow = [separator, quote ?? " "].every((mark) => mark.charCodeAt(0) < FIRST_WIDE_CODE);
    const found = isPlain && isNarrow && width > 0 ? kernels() : undefined;
    return found && new CellBlock(found, syntax, width, maxWidth);
  }

  /** Gives the index after the last record. `version` is another object for each text. */
  cut(text: string, version: object, from: number): number {
    [this.text, this.rows, this.lines, this.lineOffsets, this.from] = [text, 0, 0, undefined, from];
    return this.kernels.loadText(text, version) ? this.cutMore(from, 0) : from;
  }

  /** Adds the records from an index on, after some lines that are left out. */
  cutMore(from: number, skippedLines: number): number {
    const { kernels, syntax, width, rows: first } = this;
    const comment = Math.min(syntax.comment?.charCodeAt(0) ?? -1, FIRST_WIDE_CODE);
    const marks = [syntax.separator.charCodeAt(0), this.quote, comment];
    this.rows = kernels.run.cutRecords(
      from,
      this.text.length,
      ...marks,
      width,
      this.maxWidth - width,
      first,
      this.maxRows,
    );
    const spansLines = kernels.run.spansLines.value === 1;
    if (spansLines || skippedLines > 0) this.lineOffsets ??= allRows(this.maxRows).slice();
    this.lines += skippedLines;
    if (this.lineOffsets === undefined) this.lines += this.rows - first;
    for (let row = first; this.lineOffsets !== undefined && row < this.rows; row++) {
      this.lineOffsets[row] = this.lines;
      this.lines += spansLines ? lineBreaksIn(this.recordAt(row)) : 1;
    }
    return (this.to = kernels.run.recordsEnd.value);
  }

  /** With its line break. */
  recordAt(row: number): string {
    const at = row * this.stride;
    return this.text.slice(this.starts[at], this.text.indexOf("\n", this.starts[at + this.width] - 1) + 1);
  }

  /** The cell whose start is at this index of `starts`. */
  cellAt(at: number): string {
    const from = this.starts[at];
    const to = this.starts[at + 1] - 1;
    if (this.codes[from] !== this.quote) return this.text.slice(from, to);
    return unquoted(this.text.slice(from + 1, to - 1), this.syntax.quote!, this.syntax.quote!);
  }

  isQuoted(at: number): boolean {
    return this.codes[this.starts[at]] === this.quote;
  }
}
