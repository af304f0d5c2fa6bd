// The conversions that PostgreSQL and MySQL share, for writing and then for reading.
import { preview } from "@rddjs/codec/internal";
import {
  bytesOf,
  checkDate,
  isoText,
  jsonDocument,
  Misfit,
  parseExactly,
  parseInstant,
  utf8Of,
  wellFormed,
  type Instant,
} from "@rddjs/io/internal";
import { types } from "node:util";

const warned = new Set<string>();

function warnOnce(code: string, column: string, message: () => string): void {
  if (warned.has(`${code} ${column}`)) return;
  warned.add(`${code} ${column}`);
  process.emitWarning(`The column ${preview(column)} ${message()}`, { type: "RDDWarning", code });
}

/** A collection becomes JSON. `maxLength` is in characters: both servers drop the spaces past it without a word. */
export function textOf(value: unknown, maxLength = Infinity): string {
  let text: string;
  if (typeof value === "string") text = wellFormed(value);
  else if (types.isUint8Array(value)) text = utf8Of(value);
  else if (types.isDate(value)) text = checkDate(value, 3).toISOString();
  else if (["number", "bigint", "boolean"].includes(typeof value)) text = String(value);
  else {
    const json = jsonDocument(value, "object");
    // An instance with a toJSON, such as a decimal, would be stored with quotes.
    text = json.startsWith('"') ? wellFormed(JSON.parse(json) as string) : json;
  }
  if (text.length <= maxLength || [...text].length <= maxLength) return text;
  throw new Misfit(`it is longer than ${maxLength} characters`);
}

/** Anything but bytes is stored as its text. */
export function blobOf(value: unknown): Buffer {
  return bytesOf(ArrayBuffer.isView(value) || types.isAnyArrayBuffer(value) ? value : textOf(value));
}

function isJsonCollection(text: string): boolean {
  try {
    return /^\s*[[{]/.test(text) && JSON.parse(text) !== undefined;
  } catch {
    return false;
  }
}

/** A string is stored as a JSON string, unless it is the JSON of an object or an array. */
export function jsonOf(value: unknown, column: string): string {
  if (typeof value !== "string" || !isJsonCollection(value)) return jsonDocument(value, "object");
  warnOnce("RDDJS_JSON_TEXT", column, () => {
    return `was given the string ${preview(value)}, and stores the JSON that it spells. Give the object or array itself.`;
  });
  return wellFormed(value);
}

/** For the text of a time, whose seconds the server would round. */
export function checkSeconds(text: string, places: number): string {
  const fraction = /:\d+\.(\d*?)0*(?!\d)/.exec(text)?.[1] ?? "";
  if (fraction.length <= places) return text;
  throw new Misfit(`the column keeps ${places} digits of a second`);
}

/** Undefined for a string that is not ISO 8601, such as "infinity", which is left to the server. */
export function instantOf(value: unknown, places: number | "day"): Instant | undefined {
  if (types.isDate(value)) return { date: checkDate(value, places), finerDigits: "" };
  if (typeof value !== "string") throw new Misfit("it must be a Date");
  const instant = parseInstant(checkSeconds(wellFormed(value), places === "day" ? 0 : places));
  if (instant !== undefined) checkDate(instant.date, places);
  return instant;
}

/** In UTC, with this number for its year. */
export function instantText({ date, finerDigits }: Instant, year: number): string {
  const text = isoText(date);
  return `${String(year).padStart(4, "0")}${text.slice(-20, -14)} ${text.slice(-13, -1)}${finerDigits}`;
}

export function readDate(text: string, column: string): Date {
  const instant = parseInstant(text);
  if (instant === undefined) throw new Misfit("it is not a date");
  if (instant.finerDigits !== "") {
    warnOnce("RDDJS_PRECISION_LOST", column, () => {
      return `holds ${text}, but a Date keeps only milliseconds. Select it as text to keep the rest.`;
    });
  }
  return instant.date;
}

export function readJson(text: string): unknown {
  try {
    return parseExactly(text, 0, "");
  } catch {
    throw new Misfit("it is not valid JSON, or is nested too deeply");
  }
}
