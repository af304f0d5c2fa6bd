// The quick way through a CSV file: it finds where the cells of many ordinary records lie, and makes no string. It
// stops before any other record, which the `Tokenizer` then reads.
import { unquoted, type Syntax } from "./syntax";

const LF = 10;
const CR = 13;
const SPACE = 32;
const HASH = 35;
const MAX_CELLS = 2 ** 15;
const MAX_ROWS = 2048;
/** Longer text has a record that may be past a limit, which the tokenizer checks. */
const MAX_TEXT_LENGTH = 2 ** 20;

export class CellBlock {
  rows = 0;
  text = "";
  codes: Uint16Array = new Uint16Array(0);
  /** For each record, where each cell begins, and then where one more would. A cell ends just before the next. */
  readonly starts: Int32Array;
  readonly stride: number;
  /** -1 if no cell is quoted. */
  readonly quote: number;
  private readonly separator: number;

  /** Records have `width` cells, and may have empty ones after those, up to `maxWidth`. */
  constructor(
    private readonly syntax: Syntax,
    private readonly width: number,
    private readonly maxWidth: number,
  ) {
    this.stride = width + 1;
    this.starts = new Int32Array(this.stride * Math.min(MAX_ROWS, Math.ceil(MAX_CELLS / width)));
    this.separator = syntax.separator.charCodeAt(0);
    this.quote = syntax.quote?.charCodeAt(0) ?? -1;
  }

  static suits({ separator, isPadded, quote, escape }: Syntax): boolean {
    return separator.length === 1 && !isPadded && (escape === undefined || escape === quote);
  }

  /** Gives the index after the last record. `codes` has the text, and then a line feed. */
  cut(text: string, codes: Uint16Array, from: number): number {
    [this.text, this.codes, this.rows] = [text, codes, 0];
    const comment = this.syntax.comment?.charCodeAt(0) ?? HASH;
    for (let at = 0; at < this.starts.length && text.length <= MAX_TEXT_LENGTH; at += this.stride) {
      const first = codes[from];
      const isUnusual = first === HASH || first === comment || ((first <= SPACE || first === this.separator) && this.isBlank(from));
      const end = isUnusual ? -1 : this.cutRecord(codes, from, text.length, at);
      if (end < 0) break;
      from = end;
      this.rows++;
    }
    return from;
  }

  /** The cell whose start is at this index of `starts`. */
  cellAt(at: number): string {
    const from = this.starts[at];
    const to = this.starts[at + 1] - 1;
    if (!this.isQuoted(at)) return this.text.slice(from, to);
    return unquoted(this.text.slice(from + 1, to - 1), this.syntax.quote!, this.syntax.quote!);
  }

  isQuoted(at: number): boolean {
    return this.codes[this.starts[at]] === this.quote;
  }

  private isBlank(i: number): boolean {
    const { codes } = this;
    while (codes[i] !== LF && codes[i] !== CR && (codes[i] <= SPACE || codes[i] === this.separator)) i++;
    return codes[i] === LF || codes[i] === CR;
  }

  /** The hot loop. Gives the index after the record's line break, or -1. */
  private cutRecord(codes: Uint16Array, i: number, length: number, at: number): number {
    const { starts, separator, quote } = this;
    const last = at + this.width;
    let code: number;
    for (;;) {
      starts[at++] = i;
      code = codes[i];
      if (code !== quote) {
        while (code !== separator && (code > CR || (code !== LF && code !== CR))) code = codes[++i];
      } else {
        do {
          do code = codes[++i];
          while (code !== quote && i < length);
          if (code !== quote) return -1;
        } while ((code = codes[++i]) === quote);
      }
      if (at === last) break;
      if (code !== separator) return -1;
      i++;
    }
    starts[at] = i + 1;
    for (let spare = this.maxWidth - this.width; code === separator && spare > 0; spare--) code = codes[++i];
    if (code === CR && codes[i + 1] === LF) code = codes[++i];
    return code === LF && i < length ? i + 1 : -1;
  }
}
