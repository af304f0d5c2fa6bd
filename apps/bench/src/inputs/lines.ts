import { h } from "../jobs/job";
import { cachedInput } from "./cache";

export function* linesOf(count: number, line: (i: number) => string): Generator<string> {
  for (let from = 0; from < count; from += 1000) {
    yield Array.from({ length: Math.min(1000, count - from) }, (_, i) => `${line(from + i)}\n`).join("");
  }
}

/** Lines of 100 bytes, each with a different key in its first 10. */
export function sortLines(count: number): string {
  const digits = (n: number, width: number): string => n.toString(36).padStart(width, "0").slice(-width);
  const line = (i: number): string =>
    (digits(h(Math.imul(h(i), i)), 5) + digits(i, 5) + digits(h(i), 6).repeat(15)).slice(0, 99);
  return cachedInput(`sort-${count}-v1.txt`, () => linesOf(count, line));
}

/** JSON Lines, of which one in five has a field that the others lack. */
export function orders(count: number): string {
  const line = (id: number): string =>
    JSON.stringify({
      id,
      customer: `customer-${h(id) % 300_000}@example.test`,
      country: `country-${h(id) % 199}`,
      day: id % 365,
      cents: h(id) % 50_000,
      items: Array.from({ length: 1 + (id % 4) }, (_, item) => `sku-${h(id + item) % 20_000}`),
      coupon: h(id) % 5 === 0 ? `SAVE${id % 30}` : undefined,
    });
  return cachedInput(`orders-${count}-v1.jsonl`, () => linesOf(count, line));
}
