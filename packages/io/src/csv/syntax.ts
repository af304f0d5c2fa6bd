// The grammar of one file's cells, and how the text of a quoted or escaped cell is found.

export interface Syntax {
  readonly separator: string;
  /** Whether spaces around a cell are only layout, as in `a, b, c`. */
  readonly isPadded: boolean;
  /** Undefined if no cell is quoted. */
  readonly quote: string | undefined;
  /**
   * What stands before a quote inside a cell: the quote itself, or another character. Without a quote, it escapes in
   * any cell, as in the text formats of PostgreSQL and MySQL. Undefined is the quote itself, or else a backslash in a
   * cell that makes no sense that way.
   */
  readonly escape: string | undefined;
  /** Whether a cell that begins with a quote, and is no quoted cell, is text. So it is between tabs. */
  readonly isQuoteOptional: boolean;
  /** Lines that begin with this are skipped. */
  readonly comment: string | undefined;
  /** Whether a line of only separators is a row. */
  readonly keepsBlankRows: boolean;
  /** Whether a record with a stray quote ends with the line of that quote, rather than ending the reading. */
  readonly recovers: boolean;
}

const LETTERS: Record<string, string> = { n: "\n", r: "\r", t: "\t", b: "\b", f: "\f", v: "\v", 0: "\0", Z: "\x1a" };

/** The index of the quote that closes the cell which opens at `open`, or -1. A doubled quote is always text. */
export function closingQuote(text: string, open: number, quote: string, escape: string): number {
  for (let at = text.indexOf(quote, open + 1); at >= 0; at = text.indexOf(quote, at + 1)) {
    let escapes = 0;
    if (escape !== quote) while (at - escapes - 1 > open && text[at - escapes - 1] === escape) escapes++;
    if (escapes % 2 === 1) continue;
    if (text[at + 1] !== quote) return at;
    at++;
  }
  return -1;
}

/** Replaces each escape and the character after it with what `meaningOf` gives for that, unless that is undefined. */
function replaceEscapes(
  text: string,
  isEscape: (index: number) => boolean,
  meaningOf: (next: string) => string | undefined,
): string {
  let [result, from] = ["", 0];
  for (let at = 0; at < text.length - 1; at++) {
    const meaning = isEscape(at) ? meaningOf(text[at + 1]) : undefined;
    if (meaning === undefined) continue;
    result += text.slice(from, at++) + meaning;
    from = at + 1;
  }
  return result + text.slice(from);
}

export function unquoted(inner: string, quote: string, escape: string): string {
  if (!inner.includes(escape) || escape === quote)
    return inner.includes(quote) ? inner.replaceAll(quote + quote, quote) : inner;
  const isEscape = (at: number): boolean => inner[at] === escape || inner[at] === quote;
  return replaceEscapes(inner, isEscape, (next) =>
    next === quote || next === escape || next === "\n" ? next : undefined,
  );
}

/** `\N` alone is null, and is left for the column to read. */
export function unescaped(cell: string, escape: string): string {
  if (cell === `${escape}N`) return "\\N";
  return replaceEscapes(
    cell,
    (at) => cell[at] === escape,
    (next) => (escape === "\\" && LETTERS[next]) || next,
  );
}
