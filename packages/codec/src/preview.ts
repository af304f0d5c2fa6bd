import { inspect } from "node:util";

const MAX_LENGTH = 200;

/** A short one-line rendering of a value, for error messages. */
export function preview(value: unknown): string {
  const text = inspect(value, {
    depth: 2,
    breakLength: Infinity,
    compact: true,
    maxArrayLength: 8,
    maxStringLength: 80,
  });
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;
}
