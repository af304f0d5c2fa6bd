// The quick way through a CSV file: it finds where the cells of many ordinary records lie, and makes no string. It
// stops before any other record, which the `Tokenizer` then reads.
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
  /** If a record has several lines: how many come before each, and then how many there are. */
  lineOffsets: readonly number[] | undefined;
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
    const { kernels, syntax, width } = this;
    [this.text, this.rows] = [text, 0];
    if (!kernels.loadText(text, version)) return from;
    const comment = Math.min(syntax.comment?.charCodeAt(0) ?? -1, FIRST_WIDE_CODE);
    const marks = [syntax.separator.charCodeAt(0), this.quote, comment];
    this.rows = kernels.run.cutRecords(from, text.length, ...marks, width, this.maxWidth - width, this.maxRows);
    [this.from, this.to] = [from, kernels.run.recordsEnd.value];
    this.lineOffsets = kernels.run.spansLines.value === 1 ? this.countLines() : undefined;
    return this.to;
  }

  /** With its line break. */
  recordAt(row: number): string {
    return this.text.slice(
      this.starts[row * this.stride],
      row + 1 < this.rows ? this.starts[(row + 1) * this.stride] : this.to,
    );
  }

  private countLines(): number[] {
    const offsets = [0];
    for (let row = 0; row < this.rows; row++) offsets.push(offsets[row] + lineBreaksIn(this.recordAt(row)));
    return offsets;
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
