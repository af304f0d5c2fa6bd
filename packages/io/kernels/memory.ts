// The kernels' memory, which never grows. src/kernels.ts has a view of each part.

export const MAX_TEXT: i32 = 1 << 17;
export const MAX_WORDS: i32 = 1 << 17;
export const MAX_NUMBERS: i32 = 1 << 16;
export const MAX_PATTERN_BYTES: i32 = 1 << 16;
/** A vector may be loaded at the last byte of a part. */
const PADDING = 64;

/** Where the caller puts UTF-16 text, or the bytes of a page. */
export const INPUT: usize = memory.data(2 * MAX_TEXT + PADDING, 16);
/** That text with a byte for each code unit, so that an index into one is an index into the other. */
export const TEXT: usize = memory.data(MAX_TEXT + PADDING, 16);
export const WORDS: usize = memory.data(4 * MAX_WORDS + PADDING, 16);
export const NUMBERS: usize = memory.data(8 * MAX_NUMBERS, 16);
export const PATTERN: usize = memory.data(MAX_PATTERN_BYTES, 16);

export const LF = 10;
export const CR = 13;
export const SPACE = 32;
export const MINUS = 45;
export const ZERO = 48;

export function codeAt(index: i32): i32 {
  return load<u8>(TEXT + index);
}

export function wordAt(index: i32): i32 {
  return load<i32>(WORDS + (index << 2));
}

export function setWord(index: i32, value: i32): void {
  store<i32>(WORDS + (index << 2), value);
}

/** A code unit past Latin-1 becomes 255. A line feed follows the text, and ends every loop over it. */
export function narrowText(length: i32): void {
  const most = i16x8.splat(255);
  for (let i = 0; i < length; i += 16) {
    const low = i16x8.min_u(v128.load(INPUT + 2 * i), most);
    const high = i16x8.min_u(v128.load(INPUT + 2 * i, 16), most);
    v128.store(TEXT + i, i8x16.narrow_i16x8_u(low, high));
  }
  store<u8>(TEXT + length, LF);
}
