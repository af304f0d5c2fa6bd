// The quick way from a decimal's usual text to its units, with no regular expression and no parsing of a bigint.

/** A number holds any integer of this many digits. */
export const EXACT_DIGITS = 15;
const [MINUS, POINT, ZERO] = [0x2d, 0x2e, 0x30];
const long = new BigInt64Array(1);
const halves = new Int32Array(long.buffer);

/** The units of a text such as "-12.50" with exactly `scale` places, or else NaN. They are exact up to `EXACT_DIGITS`. */
export function unitsOfText(text: string, scale: number): number {
  const { length } = text;
  const first = text.charCodeAt(0) === MINUS ? 1 : 0;
  const point = scale === 0 ? length : length - scale - 1;
  if (scale < 0 || point <= first) return NaN;
  let units = 0;
  for (let i = first; i < length; i++) {
    const code = text.charCodeAt(i);
    if (i === point ? code !== POINT : code < ZERO || code > ZERO + 9) return NaN;
    if (i !== point) units = 10 * units + (code - ZERO);
  }
  return first === 1 ? -units : units;
}

/** For a safe integer. It takes less than half the time of `BigInt`, which calls into V8's runtime. */
export function bigintOf(integer: number): bigint {
  halves[0] = integer;
  halves[1] = Math.floor(integer / 2 ** 32);
  return long[0];
}
