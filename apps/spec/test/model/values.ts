// What "the same" and "before" mean, written without the engine's code. Values are compared through their text.

function textOf(value: any, asKey: boolean): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (Object.is(value, -0) && !asKey) return "-0";
  if (typeof value !== "object" || value === null) return String(value);
  const list = (items: Iterable<unknown>) => Array.from(items, (item) => textOf(item, asKey));
  const unordered = (texts: string[]) => (asKey ? texts.sort() : texts).join(", ");
  if (Array.isArray(value)) return `[${list(value).join(", ")}]`;
  const type = Object.getPrototypeOf(value)?.constructor.name ?? (asKey ? "Object" : "Dictionary");
  if (type === "Date") return `Date(${value.getTime()})`;
  if (type === "RegExp") return String(value);
  if (type === "Map" || type === "Set") return `${type}(${unordered(list(value))})`;
  if (ArrayBuffer.isView(value)) {
    return `${asKey && type === "Buffer" ? "Uint8Array" : type}(${list(value as Uint8Array).join(", ")})`;
  }
  const fields = Object.keys(value).map((name) => `${JSON.stringify(name)}: ${textOf(value[name], asKey)}`);
  const message = type.endsWith("Error") ? `(${JSON.stringify(value.message)})` : "";
  return `${type === "Object" ? "" : type}${message}{${unordered(fields)}}`;
}

/** The same for two values exactly when one is a faithful copy of the other. */
export function exactText(value: unknown): string {
  return textOf(value, false);
}

/** The same for two values exactly when they are equal as keys. */
export function keyText(value: unknown): string {
  return textOf(value, true);
}

/** A small integer that equal keys share. The functions in random programs decide by it. */
export function digest(value: unknown): number {
  const text = keyText(value);
  let sum = 0;
  for (let i = 0; i < text.length; i++) sum = (sum * 33 + text.charCodeAt(i)) % 1009;
  return sum;
}

/** The natural order, for values that have one. */
export function naturalOrder(a: any, b: any): number {
  const tierOf = (value: unknown) => (value === null ? 0 : value === undefined ? 1 : Number.isNaN(value) ? 3 : 2);
  const [tierA, tierB] = [tierOf(a), tierOf(b)];
  if (tierA !== 2 || tierB !== 2) return Math.sign(tierA - tierB);
  if (Array.isArray(a)) {
    const orders = a.slice(0, b.length).map((item, i) => naturalOrder(item, b[i]));
    return orders.find((order) => order !== 0) ?? Math.sign(a.length - b.length);
  }
  if (a instanceof Date) return naturalOrder(a.getTime(), b.getTime());
  return a < b ? -1 : a > b ? 1 : 0;
}

/** A stable sort, in either direction. */
export function sortedBy<T>(rows: readonly T[], rankOf: (row: T) => unknown, ascending = true): T[] {
  const ranked = rows.map((row) => ({ row, rank: rankOf(row) }));
  return ranked.sort((a, b) => (ascending ? 1 : -1) * naturalOrder(a.rank, b.rank)).map(({ row }) => row);
}

/** A rank that many values share. */
export const tier = (value: unknown) => digest(value) % 7;

export const PERCENTS = [50, 0, 100, 7, 50, 99];

/** For each percentage, the least number that has so many of them at or below it. */
export function percentilesOf(numbers: readonly number[], percents = PERCENTS): number[] {
  const sorted = sortedBy(numbers, (number) => number);
  return percents.map((percent) => sorted.find((_, i) => 100 * (i + 1) >= percent * sorted.length)! + 0);
}
