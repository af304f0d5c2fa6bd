// Rows in the text format of PostgreSQL's COPY.
import { prepareValue } from "pg/lib/utils";

const SPECIAL = /[\\\t\n\r]/;
const ESCAPES: Record<string, string> = { "\\": "\\\\", "\t": "\\t", "\n": "\\n", "\r": "\\r" };

function cellOf(parameter: unknown): string {
  if (typeof parameter === "number") return `${parameter}`;
  const value = typeof parameter === "string" || parameter === null ? parameter : prepareValue(parameter);
  if (value === null) return "\\N";
  if (typeof value !== "string") return `\\\\x${value.toString("hex")}`;
  return SPECIAL.test(value) ? value.replace(/[\\\t\n\r]/g, (character) => ESCAPES[character]) : value;
}

/** `values` are the parameters of whole rows. */
export function copyText(values: readonly unknown[], width: number): Buffer {
  let text = "";
  for (let start = 0; start < values.length; start += width) {
    let line = cellOf(values[start]);
    for (let i = 1; i < width; i++) line += `\t${cellOf(values[start + i])}`;
    text += `${line}\n`;
  }
  return Buffer.from(text);
}
