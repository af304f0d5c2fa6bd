// Finds the cells of ordinary CSV records, and reads those of plainly spelt numbers and days.
import { codeAt, CR, LF, MINUS, NUMBERS, setWord, SPACE, TEXT, wordAt, ZERO } from "./memory";

const HASH = 35;
const EXACT_DIGITS = 15;
const DAY_MS: f64 = 86400000;
const POWERS_OF_TEN = memory.data<f64>([
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
]);
const DAYS_BEFORE_MONTH = memory.data<u16>([0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365]);

/** The index after the last record that `cutRecords` took. */
export let recordsEnd = 0;
/** Whether a record that it took has a line break. */
export let spansLines = 0;

/** The first index from `i` on that has one of three codes. */
function findAny(i: i32, a: v128, b: v128, c: v128): i32 {
  while (true) {
    const codes = v128.load(TEXT + i);
    const found = i8x16.bitmask(v128.or(i8x16.eq(codes, a), v128.or(i8x16.eq(codes, b), i8x16.eq(codes, c))));
    if (found != 0) return i + ctz(found);
    i += 16;
  }
}

function isBlank(i: i32, separator: i32): bool {
  let code = codeAt(i);
  while (code != LF && code != CR && (code <= SPACE || code == separator)) code = codeAt(++i);
  return code == LF || code == CR;
}

/**
 * For each record, the words get the start of each cell, and then where one more would start. It stops at a record that
 * may be a comment, is blank or unfinished, or has another width than `width` and up to `spare` empty cells. It adds
 * to the `rows` that are there, and gives how many there are then.
 */
export function cutRecords(
  i: i32,
  length: i32,
  separator: i32,
  quote: i32,
  comment: i32,
  width: i32,
  spare: i32,
  rows: i32,
  maxRows: i32,
): i32 {
  const separators = i8x16.splat(<i8>separator);
  const quotes = i8x16.splat(<i8>quote);
  const lineFeeds = i8x16.splat(<i8>LF);
  const returns = i8x16.splat(<i8>CR);
  let at = rows * (width + 1);
  let hasBreak = 0;
  while (true) {
    spansLines = hasBreak;
    recordsEnd = i;
    let code = codeAt(i);
    if (rows == maxRows || code == HASH || code == comment || isBlank(i, separator)) return rows;
    for (let left = width; ; i++) {
      setWord(at++, i);
      if (codeAt(i) != quote) code = codeAt((i = findAny(i, separators, lineFeeds, returns)));
      else {
        do {
          while ((i = findAny(i + 1, quotes, lineFeeds, returns)) < length && codeAt(i) != quote) hasBreak = 1;
          if (i == length) return rows;
          code = codeAt(++i);
        } while (code == quote);
      }
      if (--left == 0) break;
      if (code != separator) return rows;
    }
    setWord(at++, i + 1);
    for (let left = spare; code == separator && left > 0; left--) code = codeAt(++i);
    if (code == CR && i + 1 < length && codeAt(i + 1) == LF) code = codeAt(++i);
    if (code != LF || i++ >= length) return rows;
    rows++;
  }
}

/**
 * This and `readDays` read the cell at word `at` and every `stride` words after it, into the numbers from `first` on. They
 * put NaN for a cell that they do not know, and give how many those are.
 */
export function readNumbers(
  at: i32,
  stride: i32,
  rows: i32,
  first: i32,
  quote: i32,
  mark: i32,
  maxPlaces: i32,
  min: f64,
  max: f64,
  zero: f64,
): i32 {
  let unknown = 0;
  for (let row = 0; row < rows; row++, at += stride) {
    const quotes = i32(codeAt(wordAt(at)) == quote);
    const end = wordAt(at + 1) - 1 - quotes;
    const isNegative = codeAt(wordAt(at) + quotes) == MINUS;
    const start = wordAt(at) + quotes + i32(isNegative);
    let digits: i64 = 0;
    let places = 0;
    let i = start;
    for (; i < end; i++) {
      const digit = codeAt(i) - ZERO;
      if (<u32>digit <= 9) digits = 10 * digits + digit;
      else if (digit == mark - ZERO && places == 0 && i > start && i < end - 1) places = end - 1 - i;
      else break;
    }
    let value = NaN;
    if (i == end && end > start && end - start <= EXACT_DIGITS && places <= maxPlaces) {
      // Both are exact, so the quotient is correctly rounded.
      value = places == 0 ? <f64>digits : <f64>digits / load<f64>(POWERS_OF_TEN + (places << 3));
      if (isNegative) value = zero - value;
    }
    const fits = value >= min && value <= max;
    store<f64>(NUMBERS + ((first + row) << 3), fits ? value : NaN);
    unknown += i32(!fits);
  }
  return unknown;
}

/** Of a day such as 2024-01-31, from the year 1000 on. */
function midnightAt(i: i32): f64 {
  const lowest = i8x16(49, 48, 48, 48, 45, 48, 48, 45, 48, 48, 0, 0, 0, 0, 0, 0);
  const spans = i8x16(8, 9, 9, 9, 0, 9, 9, 0, 9, 9, -1, -1, -1, -1, -1, -1);
  if (v128.any_true(i8x16.gt_u(i8x16.sub(v128.load(TEXT + i), lowest), spans))) return NaN;
  const year = 1000 * codeAt(i) + 100 * codeAt(i + 1) + 10 * codeAt(i + 2) + codeAt(i + 3) - 1111 * ZERO;
  const month = 10 * codeAt(i + 5) + codeAt(i + 6) - 11 * ZERO;
  const day = 10 * codeAt(i + 8) + codeAt(i + 9) - 11 * ZERO;
  if (<u32>(month - 1) > 11 || day == 0) return NaN;
  const before = <i32>load<u16>(DAYS_BEFORE_MONTH + ((month - 1) << 1));
  if (day > <i32>load<u16>(DAYS_BEFORE_MONTH + (month << 1)) - before) {
    if (month != 2 || day != 29 || year % 4 != 0 || (year % 100 == 0 && year % 400 != 0)) return NaN;
  }
  const leapYears = <u32>(year - i32(month < 3));
  const leapDays = <i32>(leapYears / 4 - leapYears / 100 + leapYears / 400);
  return <f64>(365 * year + leapDays + before + day - 719528) * DAY_MS;
}

export function readDays(at: i32, stride: i32, rows: i32, first: i32, quote: i32): i32 {
  let unknown = 0;
  for (let row = 0; row < rows; row++, at += stride) {
    const quotes = i32(codeAt(wordAt(at)) == quote);
    const time = wordAt(at + 1) - wordAt(at) - 2 * quotes == 11 ? midnightAt(wordAt(at) + quotes) : NaN;
    store<f64>(NUMBERS + ((first + row) << 3), time);
    unknown += i32(time != time);
  }
  return unknown;
}

/** Whether a cell of the column could be a word for null, each of which is empty, or short and begins with N or \. */
export function mayHaveNull(at: i32, stride: i32, rows: i32): bool {
  for (let row = 0; row < rows; row++, at += stride) {
    const length = wordAt(at + 1) - wordAt(at) - 1;
    const code = codeAt(wordAt(at));
    if (i32(length == 0) | (i32(<u32>(length - 2) <= 2) & (i32(code == 78) | i32(code == 92)))) return true;
  }
  return false;
}
