// Searching the text of a file for a filter's lines, and unrolling loops, must change nothing.
import fc from "fast-check";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { failureOf, openContext, partitionsOf } from "./contexts";
import { forAllAsync } from "./effort";

const contexts = [openContext({ optimize: false }), openContext()];
const folder = mkdtempSync(join(tmpdir(), "spec-lines-"));
afterAll(() => rmSync(folder, { recursive: true }));

let files = 0;
function fileOf(text: string): string {
  const path = join(folder, `${files++}.txt`);
  writeFileSync(path, text);
  return path;
}

const LONG = "0123456789".repeat(4);
const pieces = fc.constantFrom("a", "b", "ab", "é", "ÿ", "Ж", LONG, "\n", "\n", "\r\n", "\r", "x".repeat(14));
const FILTERS = [
  (text) => (line) => line.includes(text),
  (text) => (line) => line.startsWith(text) && line.length > 3,
  (text) => (line) => line.endsWith(text),
  (text) => (line) => line.includes(text) || line === "",
];

test("a filter for some text keeps the same lines with and without optimization", () =>
  forAllAsync(
    fc.tuple(
      fc.array(pieces, { minLength: 1, maxLength: 40, size: "max" }),
      fc.constantFrom("a", "ab", "ba", "ÿ", "Ж", "Я", `${LONG}a`, "", "a\n"),
      fc.constantFrom(...FILTERS),
    ),
    25,
    async ([parts, wanted, filter]) => {
      const part = parts.join("");
      const path = fileOf(part.repeat(50_000 / part.length));
      const [plain, quick] = await Promise.all(
        contexts.map((sc) => partitionsOf(sc.textFile(path, 2).filter(filter(wanted)))),
      );
      expect(JSON.stringify(quick) === JSON.stringify(plain)).toBe(true);
    },
  ));

test.each(["\n", "\r\n", "\r"])("an error names its line among those left out, which end with %j", async (ending) => {
  const lines = Array.from({ length: 60_000 }, (_, i) =>
    i % 97 === 0 ? `found ${i}` : i % 5 === 0 ? "" : `line ${i}`,
  );
  const found = contexts[1].textFile(fileOf(lines.join(ending)), 2).filter((line) => line.includes("found"));
  expect(await found.explain()).toContain('filters: line.includes("found")');
  const error = await failureOf(found.map((line: any) => (line === "found 58200" ? line.no.such : line)).count());
  expect(error.message).toContain("line 58201");
});

test("lines that are cached stay whole after a search", async () => {
  const lines = contexts[1].textFile(fileOf("some text\n".repeat(20_000)), 1).cache();
  expect(await lines.filter((line) => line.includes("other")).count()).toBe(0);
  expect(await lines.count()).toBe(20_000);
});

const WIDTH = 4;
const LOOPS: ((x) => unknown)[] = [
  (x) => {
    let sum = 0;
    for (let j = 0; j < WIDTH; j++) sum = sum / 3 + Math.abs(x[j] - j);
    return sum;
  },
  (x) => {
    const y = [...x];
    for (let round = 0; round < x.length; round++)
      if (round % 2 === 0)
        for (let j = 1; j < WIDTH; ++j) {
          const before = y[j - 1];
          y[j] += -before;
        }
      else y.reverse();
    return y;
  },
  (x) => {
    let text = "";
    for (let j = 0; j < 3; j++) text += x[(j += 1)];
    return text;
  },
  (x) => {
    let row = x;
    for (let j = 0; j < 3; j++) row = row[j];
    return row;
  },
];

test.each(LOOPS)("a short loop gives the same rows and errors with and without optimization: %#", async (loop) => {
  const outcomes = (rows) =>
    Promise.all(
      contexts.map((sc) =>
        sc
          .parallelize(rows, 1)
          .map(loop)
          .collect()
          .catch((error) => [error.message, error.cause.stack.split("\n")[1]]),
      ),
    );
  for (const rows of [
    [
      [1, 2.5, -0, 7],
      [
        [
          [1, 2, 3],
          [4, 5, 6],
        ],
        "b",
        3,
        4,
      ],
    ],
    [[1]],
    [null],
  ]) {
    const [plain, quick] = await outcomes(rows);
    expect(quick).toEqual(plain);
  }
});
