// Written here, and not taken from a library, because a split must be able to try a reading and see it fail, and
// because rows are built from one reused array of cells.
import { TextFault } from "../text-parser";

/** For a quoted cell that spans lines. A split looks this far ahead to prove that it does not begin inside one. */
export const MAX_SPANNING_CELL = 4 * 2 ** 20;
export const MAX_RECORD = 64 * 2 ** 20;
const MAX_CELLS = 20_480;

const LF = 10;
const CR = 13;
const SPACE = 32;
const QUOTE = 34;
const INCOMPLETE = -1;
const SPARE_CODES = 1024;
const LINE_BREAK = /[\n\r]/;

export interface Syntax {
  readonly separator: string;
  /** Whether spaces around a cell are only layout, as in `a, b, c`. */
  readonly isPadded: boolean;
}

export function rowTooLong(offset: number): TextFault {
  return new TextFault(offset, "a row is longer than the limit of 64 Mi characters. Check that this is CSV.");
}

function skipSpaces(codes: Uint16Array, from: number): number {
  while (codes[from] === SPACE) from++;
  return from;
}

/**
 * Cuts text into records as RFC 4180 has them. Besides, LF or CR alone ends a record, a quote inside an unquoted cell
 * is text, and a record of only blank, unquoted cells is skipped.
 */
export class Tokenizer {
  /** The first `width` are the current record's. The caller may change them. */
  readonly cells: string[] = [];
  width = 0;
  /** Where the current record begins, in all the text so far. */
  start = 0;

  private readonly separator: number;
  private readonly isPadded: boolean;
  private text = "";
  /** The same text and then an LF, since a loop reads these much faster than a string. */
  private codes = new Uint16Array(0);
  private areCodesStale = false;
  private index = 0;
  /** Where `text` begins. */
  private base = 0;
  /** An unfinished record is tried again only once it has doubled, or a long one would take quadratic time. */
  private retryLength = 0;
  /** Whether the text since that try has a line break. Until then, trying would only copy the record. */
  private canComplete = true;
  private hasEnded = false;
  private hasQuotes = false;

  constructor({ separator, isPadded }: Syntax) {
    this.separator = separator.charCodeAt(0);
    this.isPadded = isPadded;
  }

  /** Where the current record ends, after its line break. */
  get end(): number {
    return this.base + this.index;
  }

  /** `undefined` is the end of the text. */
  push(more: string | undefined): void {
    this.base += this.index;
    this.text = this.text.slice(this.index) + (more ?? "\n");
    this.canComplete ||= more === undefined || LINE_BREAK.test(more);
    this.areCodesStale = true;
    this.index = 0;
    this.hasEnded = more === undefined;
  }

  /** Moves to the next record, unless that needs more text. */
  next(): boolean {
    if (!this.canComplete && this.text.length - this.index > MAX_RECORD) throw rowTooLong(this.end);
    if (!this.canComplete || (this.text.length < this.retryLength && !this.hasEnded)) return false;
    this.retryLength = 0;
    if (this.areCodesStale) this.copyCodes();
    while (this.index < this.text.length) {
      this.start = this.end;
      const end = this.readRecord(this.text, this.index);
      const length = (end === INCOMPLETE ? this.text.length : end) - this.index;
      if (length > MAX_RECORD) throw rowTooLong(this.start);
      if (end === INCOMPLETE) {
        this.retryLength = Math.min(2 * length, MAX_RECORD + 1);
        this.canComplete = false;
        return false;
      }
      this.index = end;
      if (this.hasQuotes || !this.isBlank()) return true;
    }
    return false;
  }

  private copyCodes(): void {
    const { length } = this.text;
    if (this.codes.length <= length) this.codes = new Uint16Array(length + SPARE_CODES);
    Buffer.from(this.codes.buffer).write(this.text, "utf16le");
    this.codes[length] = LF;
    this.areCodesStale = false;
  }

  private isBlank(): boolean {
    for (let i = 0; i < this.width; i++) {
      const cell = this.cells[i];
      if (cell !== "" && (cell.charCodeAt(0) > SPACE || !/^[ \t]*$/.test(cell))) return false;
    }
    return true;
  }

  /** The hot loop. Gives the index after the record's line break. */
  private readRecord(text: string, i: number): number {
    const { cells, codes, separator, isPadded } = this;
    const { length } = text;
    let width = 0;
    this.hasQuotes = false;
    for (;;) {
      if (isPadded) i = skipSpaces(codes, i);
      let code = codes[i];
      if (code === QUOTE) {
        i = this.readQuoted(text, i, width++);
        if (i === INCOMPLETE) return INCOMPLETE;
        code = codes[i];
      } else {
        const from = i;
        while (code !== separator && (code > CR || (code !== LF && code !== CR))) code = codes[++i];
        if (i === length) return INCOMPLETE;
        cells[width++] = isPadded ? text.slice(from, i).trimEnd() : text.slice(from, i);
      }
      i++;
      if (width > MAX_CELLS) throw this.tooWide();
      if (code === separator) continue;
      this.width = width;
      return code === CR && i < length && codes[i] === LF ? i + 1 : i;
    }
  }

  /** Gives the index of the separator or line break after the cell. */
  private readQuoted(text: string, open: number, column: number): number {
    let close = text.indexOf('"', open + 1);
    let hasEscapes = false;
    while (close >= 0 && this.codes[close + 1] === QUOTE) {
      hasEscapes = true;
      close = text.indexOf('"', close + 2);
    }
    if (close < 0 && this.hasEnded) throw this.unclosed(open, "is not closed");
    const inner = text.slice(open + 1, close < 0 ? text.length : close);
    if (inner.length > MAX_SPANNING_CELL && LINE_BREAK.test(inner)) {
      throw this.unclosed(open, "is not closed within 4 Mi characters, the limit for a cell that spans lines");
    }
    const after = this.isPadded ? skipSpaces(this.codes, close + 1) : close + 1;
    if (close < 0 || after >= text.length) return INCOMPLETE;
    const code = this.codes[after];
    if (code !== this.separator && code !== LF && code !== CR) {
      const rest = JSON.stringify(text.slice(after, after + 1));
      throw this.unclosed(open, `is closed before ${rest}, and not before a separator or a line break`, inner);
    }
    this.cells[column] = hasEscapes ? inner.replaceAll('""', '"') : inner;
    this.hasQuotes = true;
    return after;
  }

  private tooWide(): TextFault {
    return new TextFault(this.start, `a row has more than ${MAX_CELLS} cells, the limit. Read the file with textFile.`);
  }

  private unclosed(open: number, problem: string, inner = ""): TextFault {
    const remedy = inner.endsWith("\\")
      ? `A quote inside a cell must be doubled, not follow a backslash. In Spark, write with option("escape", "\\"").`
      : "Close the quote, and double each quote inside the cell.";
    return new TextFault(this.base + open, `a quote that opens here ${problem}. ${remedy}`);
  }
}
