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
  return truncate(text, MAX_LENGTH);
}

/** The first `length` characters of `text`, and "…" if there were more. A surrogate pair is never split. */
export function truncate(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, "")}…` : text;
}

/** The last `length` characters of `text`, after "…" if there were more. */
export function truncateStart(text: string, length: number): string {
  return text.length > length ? `…${text.slice(-length).replace(/^[\udc00-\udfff]/, "")}` : text;
}

/** The first `count` items, and how many more there are. */
export function previewList<T>(items: readonly T[], count: number, show: (item: T) => string = preview): string {
  const shown = items.slice(0, count).map((item) => show(item));
  return shown.join(", ") + (items.length > count ? ` and ${items.length - count} more` : "");
}
