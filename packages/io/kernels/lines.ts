import { codeAt, CR, LF, PATTERN, setWord, TEXT } from "./memory";

/** Of the text that `findLines` last searched. */
export let lineCount: i32 = 0;

function isPatternAt(at: i32, length: i32): bool {
  for (let i = 0; i < length; i++) if (codeAt(at + i) != load<u8>(PATTERN + i)) return false;
  return true;
}

/** The first CR or LF from there on. */
function breakFrom(at: i32): i32 {
  let breaks = 0;
  for (; breaks == 0; at += 16) {
    const text = v128.load(TEXT + at);
    breaks = i8x16.bitmask(v128.or(i8x16.eq(text, i8x16.splat(i8(LF))), i8x16.eq(text, i8x16.splat(i8(CR)))));
  }
  return at - 16 + ctz(breaks);
}

/**
 * Gives the number of lines that have the pattern, or -1 if it is over `most`. Each gets three words: its start, its end
 * and its index. A line feed must follow the text, and the pattern must have no line break.
 */
export function findLines(length: i32, patternLength: i32, most: i32): i32 {
  const first = v128.load8_splat(PATTERN);
  const last = v128.load8_splat(PATTERN + patternLength - 1);
  const lf = i8x16.splat(i8(LF));
  // That line feed ends the last line, unless the text does so itself. After a CR it does no harm.
  const end = codeAt(length - 1) == LF ? length : length + 1;
  let found = 0;
  let line = 0;
  let lineStart = 0;
  for (let at = 0; at < end;) {
    const text = v128.load(TEXT + at);
    const isInText = end - at < 16 ? (1 << (end - at)) - 1 : 0xffff;
    const loneCrs = v128.andnot(i8x16.eq(text, i8x16.splat(i8(CR))), i8x16.eq(v128.load(TEXT + at, 1), lf));
    let breaks = i8x16.bitmask(v128.or(i8x16.eq(text, lf), loneCrs)) & isInText;
    const ends = i8x16.eq(v128.load(TEXT + min(at + patternLength - 1, length)), last);
    let matches = i8x16.bitmask(v128.and(i8x16.eq(text, first), ends)) & isInText;
    while (matches != 0 && !isPatternAt(at + ctz(matches), patternLength)) matches &= matches - 1;
    if (matches != 0) breaks &= (matches & -matches) - 1;
    line += popcnt(breaks);
    lineStart = select(at + 32 - clz(breaks), lineStart, breaks != 0);
    if (matches == 0) {
      at += 16;
      continue;
    }
    if (found == most) return -1;
    at = breakFrom(at + ctz(matches));
    setWord(3 * found, lineStart);
    setWord(3 * found + 1, at);
    setWord(3 * found++ + 2, line);
  }
  lineCount = line;
  return found;
}
