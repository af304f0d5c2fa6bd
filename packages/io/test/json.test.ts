import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { cases } from "../../../scripts/effort.mts";
import { jsonSink, jsonSource } from "../src/internal";
import { directoryWith, fileWith } from "./fixtures";
import { damage, outcomeOf, savedPart, splitRows } from "./table-fixtures";

const rowsAt = async (path: string, splitBytes?: number) => (await splitRows(jsonSource(path), splitBytes)).flat();
const rowsOf = (text: string | Buffer, splitBytes?: number) => rowsAt(fileWith(text), splitBytes);

const text = fc.string({ unit: fc.constantFrom(...'a"\\,[]{}\n\u2028é'), maxLength: 4 });
const value = fc.oneof(text, fc.integer(), fc.constant(null), fc.array(text, { maxLength: 2 }), fc.record({ k: text }));
const records = fc.array(fc.record({ a: value }, { noNullPrototype: true }), { maxLength: 4 });
const LAYOUTS = {
  lines: (rows) => rows.map((row) => `${JSON.stringify(row)}\n`).join(""),
  "CRLF lines and blank ones": (rows) => `\ufeff\r\n${rows.map((row) => JSON.stringify(row)).join("\r\n \r\n")}`,
  "an array on one line": (rows) => `${JSON.stringify(rows)}\n`,
  "an indented array": (rows) => JSON.stringify(rows, null, 1),
  "indented objects": (rows) => rows.map((row) => JSON.stringify(row, null, 1)).join("\n"),
};

test.each(Object.entries(LAYOUTS))("%s give the same rows for any split size", async (_, write) => {
  const property = fc.asyncProperty(records, fc.integer({ min: 1, max: 40 }), async (rows, size) => {
    expect(await rowsOf(write(rows), size)).toEqual(rows);
  });
  await fc.assert(property, cases(10));
});

test.each(Object.entries(LAYOUTS))("%s may be many chunks long", async (_, write) => {
  const rows = Array.from({ length: 9000 }, (_, id) => ({ id, text: '\\"],'.repeat(id % 7) }));
  expect(await rowsOf(write(rows), 100_000)).toEqual(rows);
});

function attempt(parse: () => unknown) {
  try {
    return parse();
  } catch {
    return "refused";
  }
}

test("damaged lines or arrays give what JSON.parse does, or are refused", async () => {
  const edits = damage([...'"\\,[]{}\n1 ']);
  const outcomes = new Set<boolean>();
  const property = fc.asyncProperty(records, edits, fc.integer({ min: 5, max: 40 }), async (rows, edit, size) => {
    const lines = `{}\n${edit(LAYOUTS.lines(rows))}`;
    // Objects may follow each other on a line.
    fc.pre(!/\} *\{/.test(lines));
    const parsed = attempt(() => lines.split("\n").flatMap((line) => (/^ *$/.test(line) ? [] : [JSON.parse(line)])));
    expect(await outcomeOf(rowsOf(lines, size))).toEqual(parsed);
    const array = `[\n${edit(JSON.stringify(rows).slice(1))}`;
    expect(await outcomeOf(rowsOf(array, size))).toEqual(attempt(() => JSON.parse(array)));
    outcomes.add(parsed === "refused");
  });
  await fc.assert(property, cases(75));
  expect(outcomes.size).toBe(2);
});

test("an integer past 2^53 is a bigint, wherever it is", async () => {
  const line = String.raw`{"a":[9007199254740991,-9007199254740993],"s":"\"9007199254740993\\","f":1e30,"__proto__":{"n":18446744073709551615}}`;
  const [row, bare] = await rowsOf(`${line}\n9007199254740992`);
  expect(Object.entries(row as object)).toEqual([
    ["a", [9007199254740991, -9007199254740993n]],
    ["s", '"9007199254740993\\'],
    ["f", 1e30],
    ["__proto__", { n: 18446744073709551615n }],
  ]);
  expect(bare).toBe(9007199254740992n);
  expect(await rowsOf("[9007199254740993]")).toEqual([9007199254740993n]);
});

test("NaN and the infinities are read as Python writes them", async () => {
  expect(await rowsOf('{"a":[NaN,-Infinity,9007199254740993],"s":"NaN"}\nInfinity')).toEqual([
    { a: [NaN, -Infinity, 9007199254740993n], s: "NaN" },
    Infinity,
  ]);
  for (const line of ["1NaN", "-NaN", "{NaN:1}", "NaNa"]) await expect(rowsOf(line)).rejects.toThrow("not valid JSON");
});

test("lines that are arrays are rows", async () => {
  expect(await rowsOf('["a",1]\n["b",2]\n', 4)).toEqual([
    ["a", 1],
    ["b", 2],
  ]);
  expect(await rowsAt(join(directoryWith({ "one.jsonl": '["a",1]\n' }), "one.jsonl"))).toEqual([["a", 1]]);
});

test.each([[[["a", 1]]], [[[]]], [["text", 1.5, null, { id: 2n ** 63n }]]])(
  "%s is saved and read back",
  async (rows) => {
    for (const compression of [undefined, "zstd"] as const) {
      expect(await rowsAt(await savedPart((path) => jsonSink(path, { compression }), rows))).toEqual(rows);
    }
  },
);

test.each([
  ['{"a":1}\r\n\r\n{"a":}\r\n', /line 3: this is not valid JSON/],
  ['[\n{"a":1},\n{"a":\n1 2}\n]', /line 4: this is not valid JSON/],
  ['[\n{"a":1},\n{"a"', /line 3: .*cut short/],
  ["[1,\n2]\n[3]", /line 3: there is more after the array/],
  ["[\n1,\n]", /line 3: a comma/],
  [`{}\n${"[".repeat(2000)}${"]".repeat(2000)}`, /line 2: .*1000 levels/],
])("a fault is named by its line (%#)", async (json, message) => {
  for (const size of [undefined, 500, 5].slice(0, json.length > 100 ? 2 : 3)) {
    await expect(rowsOf(json, size)).rejects.toThrow(message);
  }
});
