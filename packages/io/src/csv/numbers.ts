// Numbers as people write them: with a decimal point or comma, and with digits in groups.
import { EXACT_DIGITS } from "../table/decimal-units";

export type DecimalMark = "." | ",";

const MINUS = 45;
const ZERO = 48;
const POWERS_OF_TEN = Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`));

/** Groups are of three digits, or of two above the thousands, as in India. */
function grammar(mark: DecimalMark, groupMark: DecimalMark): RegExp {
  const grouped = `[1-9]\\d{0,2}([${groupMark} \u00a0\u202f'\u2019])(?:\\d{2,3}\\3)*\\d{3}`;
  return new RegExp(`^([-+\u2212]?)(?=[${mark}]?\\d)(${grouped}|\\d*)(?:[${mark}](\\d*))?(e[-+]?\\d+)?$`, "i");
}

const GRAMMARS = { ".": grammar(".", ","), ",": grammar(",", ".") };

/** The number in JavaScript's own spelling, if `text` is one where `mark` comes before the fraction. */
export function respelled(text: string, mark: DecimalMark): string | undefined {
  const match = GRAMMARS[mark].exec(text);
  if (match === null) return undefined;
  const [, sign, whole, groupMark, fraction, exponent = ""] = match;
  const digits = groupMark === undefined ? whole : whole.replaceAll(groupMark, "");
  return `${sign === "" || sign === "+" ? "" : "-"}${digits}${fraction ? `.${fraction}` : ""}${exponent}`;
}

/** The mark that `text` proves its writer to use: "1,5" does, and "1,500" does not. */
export function provenMark(text: string): DecimalMark | undefined {
  const [point, comma] = [respelled(text, "."), respelled(text, ",")];
  return (point === undefined) === (comma === undefined) ? undefined : point === undefined ? "," : ".";
}

/** The usual case, quickly: a few digits with perhaps a sign and this mark. It is NaN for anything else. */
export function shortNumber(text: string, markCode: number): number {
  const { length } = text;
  const first = length > 0 && text.charCodeAt(0) === MINUS ? 1 : 0;
  if (length === first || length - first > EXACT_DIGITS) return NaN;
  let digits = 0;
  let markAt = -1;
  for (let i = first; i < length; i++) {
    const code = text.charCodeAt(i);
    if (code >= ZERO && code <= ZERO + 9) digits = digits * 10 + (code - ZERO);
    else if (code === markCode && markAt < 0 && i > first) markAt = i;
    else return NaN;
  }
  // Both are exact, so the quotient is correctly rounded.
  const value = markAt < 0 ? digits : digits / POWERS_OF_TEN[length - 1 - markAt];
  return first === 0 ? value : -value;
}
