// Reads some fields of a JSON object and only checks the rest, which takes a fraction of the time of `JSON.parse`. It
// gives up on anything that is invalid or unusual, so that the full parser judges that.
import type { FieldRequest } from "@rddjs/codec/internal";
import { recordBuilder, setField, type Fields, type RecordBuilder } from "../record-builder";
import { parseExactly } from "./exact-json";

const [TAB, LF, CR, SPACE, QUOTE, PLUS, COMMA, MINUS, POINT, ZERO, NINE, COLON] = [9, 10, 13, 32, 34, 43, 44, 45, 46, 48, 57, 58];
const [OPEN_BRACKET, BACKSLASH, CLOSE_BRACKET, LOWER_E, OPEN_BRACE, CLOSE_BRACE] = [91, 92, 93, 101, 123, 125];
const FAILED = -1;
const MAX_DEPTH = 100;
const MAX_LENGTH = 2 ** 17;
/** Up to this many characters, a number is one that a double holds as `JSON.parse` would give it. */
const SHORT_NUMBER = 15;
const WORDS = ["true", "false", "null"];
const ESCAPE = /["\\/bfnrt]|u[\da-fA-F]{4}/y;

/** The text, and then a zero, which ends every loop. They are read much faster than a string. */
const codes = new Uint16Array(MAX_LENGTH + 1);
const codeBytes = Buffer.from(codes.buffer);
let text = "";
/** Whether a string has had an escape since this was last cleared. */
let hasEscape = false;

function skipSpace(i: number): number {
  let code = codes[i];
  while (code <= SPACE && (code === SPACE || code === LF || code === TAB || code === CR)) code = codes[++i];
  return i;
}

/** Each of these takes the index at which something begins, and gives the one after it. */
function skipString(i: number): number {
  for (;;) {
    let code = codes[++i];
    while (code > QUOTE && code !== BACKSLASH) code = codes[++i];
    if (code === QUOTE) return i + 1;
    if (code < SPACE) return FAILED;
    if (code !== BACKSLASH) continue;
    hasEscape = true;
    ESCAPE.lastIndex = ++i;
    if (!ESCAPE.test(text)) return FAILED;
  }
}

function skipDigits(i: number): number {
  const from = i;
  while (codes[i] >= ZERO && codes[i] <= NINE) i++;
  return i === from ? FAILED : i;
}

function skipNumber(i: number): number {
  if (codes[i] === MINUS) i++;
  i = codes[i] === ZERO ? i + 1 : skipDigits(i);
  if (i !== FAILED && codes[i] === POINT) i = skipDigits(i + 1);
  if (i === FAILED || (codes[i] | SPACE) !== LOWER_E) return i;
  return skipDigits(codes[i + 1] === PLUS || codes[i + 1] === MINUS ? i + 2 : i + 1);
}

function spells(word: string, i: number): boolean {
  for (let k = 0; k < word.length; k++) if (codes[i + k] !== word.charCodeAt(k)) return false;
  return true;
}

function skipValue(i: number, depth: number): number {
  const first = codes[i];
  if (first === QUOTE) return skipString(i);
  if (first <= NINE) return skipNumber(i);
  if (first !== OPEN_BRACE && first !== OPEN_BRACKET) {
    const word = WORDS[first === 116 ? 0 : first === 102 ? 1 : 2];
    return spells(word, i) ? i + word.length : FAILED;
  }
  const close = first === OPEN_BRACE ? CLOSE_BRACE : CLOSE_BRACKET;
  if (depth > MAX_DEPTH) return FAILED;
  if (codes[(i = skipSpace(i + 1))] === close) return i + 1;
  for (;;) {
    if (first === OPEN_BRACE) {
      if (codes[i] !== QUOTE || (i = skipString(i)) === FAILED || codes[(i = skipSpace(i))] !== COLON) return FAILED;
      i = skipSpace(i + 1);
    }
    if ((i = codes[i] === QUOTE ? skipString(i) : skipValue(i, depth + 1)) === FAILED) return FAILED;
    if (codes[(i = skipSpace(i))] !== COMMA) return codes[i] === close ? i + 1 : FAILED;
    i = skipSpace(i + 1);
  }
}

function valueIn(from: number, to: number): unknown {
  const first = codes[from];
  if (first === QUOTE && !hasEscape) return text.slice(from + 1, to - 1);
  if (first !== QUOTE && first <= NINE && to - from <= SHORT_NUMBER) {
    const number = Number(text.slice(from, to));
    if (Math.abs(number) <= Number.MAX_SAFE_INTEGER) return number;
  }
  return parseExactly(text.slice(from, to), 0, "");
}

/** The wanted fields of one object. */
export class JsonProjection {
  private readonly names: readonly string[];
  private readonly inner: readonly (JsonProjection | undefined)[];
  private readonly values: unknown[];
  private readonly build: RecordBuilder;
  private object: Fields = {};

  constructor(fields: readonly Pick<FieldRequest, "name" | "fields">[]) {
    this.names = fields.map(({ name }) => name);
    this.inner = fields.map((field) => field.fields && new JsonProjection(field.fields));
    this.values = fields.map(() => undefined);
    this.build = recordBuilder(this.names);
  }

  /** Undefined if the full parser must read it. */
  parse(json: string): Fields | undefined {
    if (json.length > MAX_LENGTH) return undefined;
    codeBytes.write((text = json), "utf16le");
    codes[json.length] = 0;
    const start = skipSpace(0);
    const end = codes[start] === OPEN_BRACE ? this.read(start, 0) : FAILED;
    return end !== FAILED && skipSpace(end) === json.length ? this.object : undefined;
  }

  private slotOf(from: number, length: number): number {
    const { names } = this;
    for (let slot = 0; slot < names.length; slot++) if (names[slot].length === length && spells(names[slot], from)) return slot;
    return -1;
  }

  /** Leaves the result in `object`. */
  private read(i: number, depth: number): number {
    const { values } = this;
    for (let slot = 0; slot < values.length; slot++) values[slot] = undefined;
    for (i = skipSpace(i + 1); ; i = skipSpace(i + 1)) {
      hasEscape = false;
      const keyEnd = codes[i] === QUOTE ? skipString(i) : FAILED;
      if (keyEnd === FAILED || hasEscape) return FAILED;
      const slot = this.slotOf(i + 1, keyEnd - i - 2);
      if (codes[(i = skipSpace(keyEnd))] !== COLON) return FAILED;
      const from = skipSpace(i + 1);
      const inner = slot >= 0 && codes[from] === OPEN_BRACE ? this.inner[slot] : undefined;
      if ((i = inner === undefined ? skipValue(from, depth) : inner.read(from, depth + 1)) === FAILED) return FAILED;
      if (slot >= 0) values[slot] = inner === undefined ? valueIn(from, i) : inner.object;
      if (codes[(i = skipSpace(i))] !== COMMA) break;
    }
    this.object = values.includes(undefined) ? this.partial() : this.build(values);
    return codes[i] === CLOSE_BRACE ? i + 1 : FAILED;
  }

  private partial(): Fields {
    const object: Fields = {};
    for (const [slot, value] of this.values.entries()) if (value !== undefined) setField(object, this.names[slot], value);
    return object;
  }
}
