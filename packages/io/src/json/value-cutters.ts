// Cut chunks of text into JSON values. JSON.parse then judges each one.
import { TextFault } from "../text-parser";
import { lineBreaksIn } from "../text/line-breaks";

/** Takes the text of a value. `offset` is where it lies, `remedy` ends a fault, and `line` counts those before it. */
export type TakeValue = (json: string, offset: number, remedy: string, line: number) => void;

/** Gives, if it can, a quicker way to take the lines of a text, which says whether it took one. */
export type Shortcut = (text: string) => ((start: number, end: number, line: number) => boolean) | undefined;

export interface ValueCutter {
  /** How many lines have ended so far. */
  readonly lines: number;
  /** `undefined` is the end of the text. */
  push(chunk: string | undefined): void;
}

const MAX_VALUE_LENGTH = 64 * 2 ** 20;
const [QUOTE, COMMA, BACKSLASH, OPEN_BRACKET, CLOSE_BRACKET, OPEN_BRACE, CLOSE_BRACE] = [34, 44, 92, 91, 93, 123, 125];
const NOT_BLANK = /[^ \t\r\n]/;

/** The text of a value that goes on in the next chunk. */
class Unfinished {
  /** Where the value begins, in all the text so far. */
  offset = 0;
  private text = "";

  constructor(private readonly take: (json: string, offset: number, remedy: string, isValue: boolean) => void) {}

  add(more: string): void {
    this.text += more;
    if (this.text.length <= MAX_VALUE_LENGTH) return;
    const problem = "a value is longer than the limit of 64 Mi characters. Put each record on a line of its own.";
    throw new TextFault(this.offset, problem);
  }

  /** Passes on the text that `last` ends, and says whether it was a value. `gap` characters lie before the next. */
  finish(last: string, gap: number, remedy: string): boolean {
    this.add(last);
    const { text, offset } = this;
    this.text = "";
    this.offset += text.length + gap;
    const isValue = text !== "" && (text.charCodeAt(0) > 32 || NOT_BLANK.test(text));
    this.take(text, offset, remedy, isValue);
    return isValue;
  }
}

export class LineCutter implements ValueCutter {
  lines = 0;
  private readonly line: Unfinished;
  private endsInCr = false;

  constructor(
    take: TakeValue,
    private readonly shortcut?: Shortcut,
  ) {
    this.line = new Unfinished((json, offset, remedy, isValue) => isValue && take(json, offset, remedy, this.lines));
  }

  push(given: string | undefined): void {
    const chunk = given ?? "\n";
    const hasCr = this.endsInCr || chunk.includes("\r");
    // A CRLF becomes a blank line, and every offset stays true.
    const text = hasCr ? chunk.replaceAll("\r", "\n") : chunk;
    const takeQuickly = this.shortcut?.(text);
    let start = 0;
    for (let end = text.indexOf("\n"); end >= 0; start = end + 1, end = text.indexOf("\n", start)) {
      // The first may have begun in an earlier chunk.
      if (start > 0 && takeQuickly?.(start, end, this.lines)) this.line.offset += end - start + 1;
      else this.line.finish(text.slice(start, end), 1, "Each line must hold one whole value: correct or remove it.");
      const endsCrLf = hasCr && chunk[end] === "\n" && (end === 0 ? this.endsInCr : chunk[end - 1] === "\r");
      if (!endsCrLf && given !== undefined) this.lines++;
    }
    this.line.add(text.slice(start));
    this.endsInCr = chunk.endsWith("\r");
  }
}

/** The elements of one array, or objects that follow each other, however they are spread over lines. */
export class DocumentCutter implements ValueCutter {
  lines = 0;
  private readonly value: Unfinished;
  private depth = 0;
  private isInString = false;
  private isEscaped = false;
  private hasComma = false;
  private isClosed = false;

  constructor(
    private readonly isArray: boolean,
    take: TakeValue,
    private position = 0,
  ) {
    this.value = new Unfinished((json, offset, remedy, isValue) => {
      if (isValue) take(json, offset, remedy, this.lines + lineBreaksIn(json.slice(0, json.search(NOT_BLANK))));
      this.lines += lineBreaksIn(json);
    });
    this.value.offset = position;
  }

  push(chunk: string | undefined): void {
    if (chunk === undefined) {
      if (this.depth === 0) this.value.finish("", 0, "Remove it.");
      else throw new TextFault(this.position, "the JSON ends too early, so the file was cut short. Write it again.");
      return;
    }
    const start = this.isClosed ? 0 : this.cut(chunk);
    if (!this.isClosed) this.value.add(chunk.slice(start));
    else if (NOT_BLANK.test(chunk.slice(start))) {
      const offset = this.position + start + chunk.slice(start).search(NOT_BLANK);
      throw new TextFault(offset, "there is more after the array. If each line is a row, name the file *.jsonl.");
    }
    this.position += chunk.length;
  }

  /** Gives where in `chunk` the last value or the array ends. */
  private cut(chunk: string): number {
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
        value.finish(chunk.slice(start, i), 1, "Remove it.");
        start = i + 1;
      } else if (isArray && this.depth === 1 && (code === COMMA || code === CLOSE_BRACKET)) {
        this.hasComma ||= code === COMMA;
        if (!value.finish(chunk.slice(start, i), 1, "Correct it.") && this.hasComma) {
          throw new TextFault(this.position + i, "a comma in the array has no value beside it. Remove the comma.");
        }
        start = i + 1;
        if (code === COMMA) continue;
        [this.depth, this.isClosed] = [0, true];
        break;
      } else if ((code === CLOSE_BRACKET || code === CLOSE_BRACE) && --this.depth <= 0) {
        // In an array this is one too many, and the parser says so.
        value.finish(chunk.slice(start, i + 1), 0, "Correct it.");
        start = i + 1;
      }
    }
    return start;
  }
}

/** Whether a line begins with an object that another follows. */
export function holdsSeveralValues(line: string): boolean {
  if (!/^\s*\{/.test(line) || !/\}\s*\{/.test(line)) return false;
  let first: string | undefined;
  new DocumentCutter(false, (json) => (first ??= json)).push(line);
  return first !== undefined && /^\s*\{/.test(line.slice(first.length));
}
