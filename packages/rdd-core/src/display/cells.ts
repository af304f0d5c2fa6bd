// Values as text that is safe to print, and its width on a terminal.
import { inspect, types } from "node:util";

/** Control characters, those that reorder or break a line, and halves of surrogate pairs. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029]/gu;
const WITHOUT_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/gu;
const ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };
/** No cell shows more. */
const MAX_LENGTH = 1000;

let stringWidth: ((text: string) => number) | undefined;
let segmenter: Intl.Segmenter | undefined;

/** With escapes that JavaScript reads as the same characters. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (unit) => ESCAPES[unit] ?? `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

export function cellText(value: unknown): string {
  if (typeof value === "string") return printable(value.slice(0, MAX_LENGTH));
  if (value === undefined) return "";
  if (typeof value === "bigint") return String(value);
  if (types.isDate(value)) return value.toJSON()?.replace("T00:00:00.000Z", "").replace(".000Z", "Z") ?? "Invalid Date";
  const options = { depth: 4, breakLength: Infinity, compact: true, maxArrayLength: 50, maxStringLength: MAX_LENGTH };
  return printable(inspect(value, options).slice(0, MAX_LENGTH));
}

const isAscii = (text: string): boolean => /^[ -~]*$/.test(text);

function graphemesOf(text: string): [text: string, width: number][] {
  stringWidth ??= require("string-width") as (text: string) => number;
  return Array.from((segmenter ??= new Intl.Segmenter()).segment(text), ({ segment }) => [
    segment,
    stringWidth!(/\p{Extended_Pictographic}/u.test(segment) ? segment : segment.replace(WITHOUT_WIDTH, "")),
  ]);
}

export function widthOf(text: string): number {
  return isAscii(text) ? text.length : graphemesOf(text).reduce((sum, [, width]) => sum + width, 0);
}

/** Ends in "…" if it was cut. */
export function cutTo(text: string, width: number): string {
  if (widthOf(text) <= width) return text;
  if (isAscii(text)) return `${text.slice(0, width - 1)}…`;
  let [kept, room] = ["", width - 1];
  for (const [grapheme, size] of graphemesOf(text)) {
    if ((room -= size) < 0) break;
    kept += grapheme;
  }
  return `${kept}…`;
}
