import fc from "fast-check";
import { expect, test } from "vitest";
import { cases } from "../../../scripts/effort.mts";
import { checkOptions } from "../src/options";
import { previewList, truncate, truncateStart } from "../src/preview";
import { didYouMean } from "../src/suggestion";

const known = ["year", "dest", "id", "update", "first_name", "executorMemory", "master", "separator"];

test.each([
  ["yaer", "year"],
  ["ID", "id"],
  ["firstName", "first_name"],
  ["executorMemroy", "executorMemory"],
  ["memory", "executorMemory"],
  ["sep", "separator"],
  ["masterUrl", "master"],
])("%s is near %s", (name, near) => {
  expect(didYouMean(name, known)).toBe(` Did you mean "${near}"?`);
});

test.each(["month", "ip", "x", "", "delimiter", "last"])("nothing is suggested for %j", (name) => {
  expect(didYouMean(name, known)).toBe("");
});

test("an option that is near none gets only the list", () => {
  expect(() => checkOptions("f", { month: 1 }, ["dest"])).toThrow('f: unknown option "month". The options are dest.');
});

test("text is whole or its cut is marked, and no character is split", () => {
  const property = fc.property(
    fc.string({ unit: fc.constantFrom("a", "😀") }),
    fc.integer({ min: 1, max: 9 }),
    (text, length) => {
      const [start, end] = [truncate(text, length), truncateStart(text, length)];
      if (text.length <= length) return start === text && end === text;
      const isMarked = start.endsWith("…") && end.startsWith("…");
      return (
        isMarked && text.startsWith(start.slice(0, -1)) && text.endsWith(end.slice(1)) && (start + end).isWellFormed()
      );
    },
  );
  fc.assert(property, cases(100));
});

test("a list says how many items it leaves out", () => {
  expect([previewList([1, 2], 2), previewList([1, 2, 3, 4], 2)]).toEqual(["1, 2", "1, 2 and 2 more"]);
});
