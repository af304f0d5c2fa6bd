// Cut chunks of text into JSON values. JSON.parse then judges each one.
import { TextFault } from "../text-parser";

/** `offset` is where `json` lies, and `remedy` ends a fault. */
export type ParseValue = (json: string, offset: number, remedy: string) => unknown;

/** Gives, if it can, a quicker way to parse the lines of a text, which gives undefined for a line that it leaves. */
export type Shortcut = (text: string) => ((start: number, end: number) => unknown) | undefined;

export interface ValueCutter {
  /** The values that `chunk` completes. `undefined` is the end of the text. */
  push(chunk: string | undefined): unknown[];
}

const MAX_VALUE_LENGTH = 64 * 2 ** 20;
const [QUOTE, COMMA, BACKSLASH, OPEN_BRACKET, CLOSE_BRACKET, OPEN_BRACE, CLOSE_BRACE] = [34, 44, 92, 91, 93, 123, 125];
const NOT_BLANK = /[^ \t\r\n]/;

/** The text of a value that goes on in the next chunk. */
class Unfinished {
  /** Where the value begins, in all the text so far. */
  offset = 0;
  private text = "";

  constructor(private readonly parse: (json: string, offset: number, remedy: string, values: unknown[]) => void) {}

  add(more: string): void {
    this.text += more;
    if (this.text.length <= MAX_VALUE_LENGTH) return;
    const problem = "a value is longer than the limit of 64 Mi characters. Put each record on a line of its own.";
    throw new TextFault(this.offset, problem);
  }

  /** Adds the value that `last` ends to `values`, unless it is blank. `gap` characters lie before the next. */
  finish(last: string, gap: number, values: unknown[], remedy: string): boolean {
    this.add(last);
    const { text, offset } = this;
    this.text = "";
    this.offset += text.length + gap;
    const isValue = text !== "" && (text.charCodeAt(0) > 32 || NOT_BLANK.test(text));
    if (isValue) this.parse(text, offset, remedy, values);
    return isValue;
  }
}

export class LineCutter implements ValueCutter {
  private readonly line: Unfinished;

  constructor(
    parse: ParseValue,
    private readonly shortcut?: Shortcut,
  ) {
    this.line = new Unfinished((json, offset, remedy, values) => {
      try {
        values.push(parse(json, offset, remedy));
      } catch (error) {
        if (!holdsSeveralValues(json)) throw error;
        const cutter = new DocumentCutter(false, parse, offset);
        for (const value of [...cutter.push(json), ...cutter.push(undefined)]) values.push(value);
      }
    });
  }

  push(chunk = "\n"): unknown[] {
    // A CRLF becomes a blank line, and every offset stays true.
    const text = chunk.includes("\r") ? chunk.replaceAll("\r", "\n") : chunk;
    const values: unknown[] = [];
    const parseQuickly = this.shortcut?.(text);
    let start = 0;
    for (let end = text.indexOf("\n"); end >= 0; start = end + 1, end = text.indexOf("\n", start)) {
      // The first may have begun in an earlier chunk.
      const value = start > 0 ? parseQuickly?.(start, end) : undefined;
      if (value === undefined)
        this.line.finish(
          text.slice(start, end),
          1,
          values,
          "Each line must hold one whole value: correct or remove it.",
        );
      else {
        values.push(value);
        this.line.offset += end - start + 1;
      }
    }
    this.line.add(text.slice(start));
    return values;
  }
}

/** The elements of one array, or objects that follow each other, however they are spread over lines. */
export class DocumentCutter implements ValueCutter {
  private readonly value: Unfinished;
  private depth = 0;
  private isInString = false;
  private isEscaped = false;
  private hasComma = false;
  private isClosed = false;

  constructor(
    private readonly isArray: boolean,
    parse: ParseValue,
    private position = 0,
  ) {
    this.value = new Unfinished((json, offset, remedy, values) => values.push(parse(json, offset, remedy)));
    this.value.offset = position;
  }

  push(chunk: string | undefined): unknown[] {
    const values: unknown[] = [];
    if (chunk === undefined) {
      if (this.depth === 0) this.value.finish("", 0, values, "Remove it.");
      else throw new TextFault(this.position, "the JSON ends too early, so the file was cut short. Write it again.");
      return values;
    }
    const start = this.isClosed ? 0 : this.cut(chunk, values);
    if (!this.isClosed) this.value.add(chunk.slice(start));
    else if (NOT_BLANK.test(chunk.slice(start))) {
      const offset = this.position + start + chunk.slice(start).search(NOT_BLANK);
      throw new TextFault(offset, "there is more after the array. If each line is a row, name the file *.jsonl.");
    }
    this.position += chunk.length;
    return values;
  }

  /** Gives where in `chunk` the last value or the array ends. */
  private cut(chunk: string, values: unknown[]): number {
    const { isArray, value } = this;
    let start = 0;
    for (let i = 0; i < chunk.length; i++) {
      const code = chunk.charCodeAt(i);
      if (this.isInString) {
        this.isInString = this.isEscaped || code !== QUOTE;
        this.isEscaped = !this.isEscaped && code === BACKSLASH;
      } else if (code === QUOTE) {
        this.isInString = true;
      } else if (code === OPEN_BRACKET || code === OPEN_BRACE) {
        if (this.depth++ > 0 || !isArray) continue;
        value.finish(chunk.slice(start, i), 1, values, "Remove it.");
        start = i + 1;
      } else if (isArray && this.depth === 1 && (code === COMMA || code === CLOSE_BRACKET)) {
        this.hasComma ||= code === COMMA;
        if (!value.finish(chunk.slice(start, i), 1, values, "Correct it.") && this.hasComma) {
          throw new TextFault(this.position + i, "a comma in the array has no value beside it. Remove the comma.");
        }
        start = i + 1;
        if (code === COMMA) continue;
        [this.depth, this.isClosed] = [0, true];
        break;
      } else if ((code === CLOSE_BRACKET || code === CLOSE_BRACE) && --this.depth <= 0) {
        // In an array this is one too many, and the parser says so.
        value.finish(chunk.slice(start, i + 1), 0, values, "Correct it.");
        start = i + 1;
      }
    }
    return start;
  }
}

/** Whether a line begins with an object that another follows. */
export function holdsSeveralValues(line: string): boolean {
  if (!/^\s*\{/.test(line) || !/\}\s*\{/.test(line)) return false;
  const [first] = new DocumentCutter(false, (json) => json).push(line) as (string | undefined)[];
  return first !== undefined && /^\s*\{/.test(line.slice(first.length));
}
