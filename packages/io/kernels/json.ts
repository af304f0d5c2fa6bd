// Checks a line of JSON, and finds the values of some of its fields.
//
// The pattern is a list of entries of five words: the slot of a field, the offset and length of its name, and the offset
// and count of the entries for the fields wanted inside it, with a count of -1 if its whole value is. Each slot has two
// words of output: where its value starts, or 0 if it is absent, and where it ends, negated for a string with an escape.
import { codeAt, MINUS, PATTERN, setWord, SPACE, TEXT, wordAt, ZERO } from "./memory";

const FAILED = -1;
const MAX_DEPTH = 100;
const ENTRY_BYTES = 20;
const TAB = 9;
const QUOTE = 34;
const PLUS = 43;
const COMMA = 44;
const POINT = 46;
const COLON = 58;
const OPEN_BRACKET = 91;
const BACKSLASH = 92;
const OPEN_BRACE = 123;
const CLOSE_BRACE = 125;
/** The first four letters of each, as a word. */
const TRUE = 0x65757274;
const FALS = 0x736c6166;
const NULL = 0x6c6c756e;

let hasEscape = false;

/** Each of these takes the index at which something begins, and gives the one after it. A line break is never skipped. */
function skipSpace(i: i32): i32 {
  while (codeAt(i) == SPACE || codeAt(i) == TAB) i++;
  return i;
}

function isHex(code: i32): bool {
  return <u32>(code - ZERO) <= 9 || <u32>((code | SPACE) - 97) <= 5;
}

function isEscape(i: i32): bool {
  const code = codeAt(i);
  if (code == 117) return isHex(codeAt(i + 1)) && isHex(codeAt(i + 2)) && isHex(codeAt(i + 3)) && isHex(codeAt(i + 4));
  // The rest of "\/bfnrt.
  return (
    code == QUOTE ||
    code == BACKSLASH ||
    code == 47 ||
    code == 98 ||
    code == 102 ||
    code == 110 ||
    code == 114 ||
    code == 116
  );
}

function skipString(i: i32): i32 {
  i++;
  while (true) {
    const codes = v128.load(TEXT + i);
    const marks = v128.or(i8x16.eq(codes, i8x16.splat(<i8>QUOTE)), i8x16.eq(codes, i8x16.splat(<i8>BACKSLASH)));
    const found = i8x16.bitmask(v128.or(marks, i8x16.lt_u(codes, i8x16.splat(<i8>SPACE))));
    if (found == 0) {
      i += 16;
      continue;
    }
    i += ctz(found);
    if (codeAt(i) == QUOTE) return i + 1;
    if (codeAt(i) != BACKSLASH || !isEscape(i + 1)) return FAILED;
    hasEscape = true;
    i += 2;
  }
}

function skipDigits(i: i32): i32 {
  const start = i;
  while (<u32>(codeAt(i) - ZERO) <= 9) i++;
  return i == start ? FAILED : i;
}

function skipNumber(i: i32): i32 {
  if (codeAt(i) == MINUS) i++;
  i = codeAt(i) == ZERO ? i + 1 : skipDigits(i);
  if (i != FAILED && codeAt(i) == POINT) i = skipDigits(i + 1);
  if (i == FAILED || (codeAt(i) | SPACE) != 101) return i;
  return skipDigits(codeAt(i + 1) == PLUS || codeAt(i + 1) == MINUS ? i + 2 : i + 1);
}

function skipArray(i: i32, depth: i32): i32 {
  if (codeAt((i = skipSpace(i + 1))) == OPEN_BRACKET + 2) return i + 1;
  while ((i = skipValue(i, depth, 0, 0)) != FAILED) {
    if (codeAt((i = skipSpace(i))) != COMMA) return codeAt(i) == OPEN_BRACKET + 2 ? i + 1 : FAILED;
    i = skipSpace(i + 1);
  }
  return FAILED;
}

/** 0 if the key is not wanted. */
function entryFor(key: i32, length: i32, entries: usize, count: i32): usize {
  for (let entry = entries; count > 0; count--, entry += ENTRY_BYTES) {
    if (load<i32>(entry, 8) == length && memory.compare(PATTERN + load<i32>(entry, 4), TEXT + key, length) == 0)
      return entry;
  }
  return 0;
}

function skipObject(i: i32, depth: i32, entries: usize, count: i32): i32 {
  if (codeAt((i = skipSpace(i + 1))) == CLOSE_BRACE) return i + 1;
  while (codeAt(i) == QUOTE) {
    hasEscape = false;
    const keyEnd = inline.always(skipString(i));
    if (keyEnd == FAILED || (hasEscape && count > 0)) return FAILED;
    const entry = count > 0 ? entryFor(i + 1, keyEnd - i - 2, entries, count) : 0;
    if (codeAt((i = skipSpace(keyEnd))) != COLON) return FAILED;
    const start = skipSpace(i + 1);
    if (entry == 0) i = codeAt(start) == QUOTE ? inline.always(skipString(start)) : skipValue(start, depth, 0, 0);
    else {
      const word = 2 * load<i32>(entry);
      // Of two equal keys the last counts, which the full parser sees to.
      if (wordAt(word) != 0) return FAILED;
      i = skipValue(start, depth, PATTERN + load<i32>(entry, 12), load<i32>(entry, 16));
      setWord(word, start);
      setWord(word + 1, hasEscape && codeAt(start) == QUOTE ? -i : i);
    }
    if (i == FAILED) return FAILED;
    if (codeAt((i = skipSpace(i))) != COMMA) return codeAt(i) == CLOSE_BRACE ? i + 1 : FAILED;
    i = skipSpace(i + 1);
  }
  return FAILED;
}

function skipValue(i: i32, depth: i32, entries: usize, count: i32): i32 {
  const code = codeAt(i);
  if (code == QUOTE) return skipString(i);
  if (code <= ZERO + 9) return skipNumber(i);
  if (code == OPEN_BRACE || code == OPEN_BRACKET) {
    if (depth == MAX_DEPTH) return FAILED;
    return code == OPEN_BRACE ? skipObject(i, depth + 1, entries, count) : skipArray(i, depth + 1);
  }
  const letters = load<i32>(TEXT + i);
  if (letters == FALS && codeAt(i + 4) == 101) return i + 5;
  return letters == TRUE || letters == NULL ? i + 4 : FAILED;
}

/** False unless the line is one valid object. The first `count` entries of the pattern are for that. */
export function scanJsonLine(start: i32, end: i32, count: i32, slots: i32): bool {
  for (let slot = 0; slot < slots; slot++) setWord(2 * slot, 0);
  const i = skipSpace(start);
  const after = codeAt(i) == OPEN_BRACE ? skipObject(i, 0, PATTERN, count) : FAILED;
  return after != FAILED && skipSpace(after) == end;
}
