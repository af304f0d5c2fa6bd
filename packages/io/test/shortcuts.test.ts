// Each quick way of reading must give what the general one does.
import { isUtf8 } from "node:buffer";
import { DATE_GETTERS, Form, type ScanRequest } from "@rddjs/codec/internal";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { cases } from "../../../scripts/effort.mts";
import { DateView } from "../src/columns/date-view";
import { csvSource, jsonSource, planSplits, readSplit, type SourceSpec } from "../src/internal";
import { utf8 } from "../src/text/encodings/unicode";
import { fileWith, task } from "./fixtures";
import { damage } from "./table-fixtures";

const platform = vi.hoisted(() => ({ hasWebAssembly: true }));
vi.mock("../src/kernels", async (original) => {
  const { kernels } = await original<typeof import("../src/kernels")>();
  return { kernels: () => (platform.hasWebAssembly ? kernels() : undefined) };
});

const requestFor = (fields: ScanRequest["fields"]) => ({
  fields,
  conditions: [],
  decidedSteps: 0,
  takesColumns: false,
});

async function outcome(spec: SourceSpec, request?: ScanRequest, hasWebAssembly = true): Promise<any> {
  platform.hasWebAssembly = hasWebAssembly;
  try {
    const [split] = await planSplits(spec, 1);
    return split
      ? [...(readSplit(spec, split, { ...task, request } as typeof task) as Iterable<unknown[]>)].flat()
      : [];
  } catch (error) {
    return (error as Error).message;
  }
}

const numerals = fc.oneof(
  fc.integer({ min: -999, max: 999 }).map(String),
  fc.integer({ min: -99_999, max: 99_999 }).map((cents) => (cents / 100).toFixed(2)),
  fc.constantFrom("-0", "-0.00", "007", "00.50", "1.", ".5", "1.5", "1.505", "+1", "-", "1e2", " 1", "1 000", "1.2.3"),
  fc.constantFrom(
    "999.99",
    "1000.00",
    "2147483647",
    "2147483648",
    "-2147483649",
    "999999999999999",
    "9007199254740993",
  ),
);
const days = fc.oneof(
  {
    arbitrary: fc
      .date({ min: new Date("0000-01-01"), max: new Date("9999-12-31"), noInvalidDate: true })
      .map((date) => date.toISOString().slice(0, 10)),
    weight: 6,
  },
  fc.constantFrom(
    "2024-02-29",
    "1900-02-29",
    "2000-02-29",
    "2023-04-31",
    "2023-13-01",
    "2023-00-10",
    "2023-01-00",
    "2o23-01-01",
  ),
  fc.constantFrom("2024-01-31T23:59:59Z", "2024-01-31 00:00:00.500", "31.01.2024"),
);
const texts = fc.constantFrom(
  "a",
  "NA",
  "NULL",
  "\\N",
  "No",
  " ",
  "#1",
  "é",
  "\u012c\u010a\u0122",
  "😀",
  'a"b',
  '"a,""b"""',
  '"a\nb"',
);
const CELLS = {
  number: numerals,
  int32: numerals,
  int64: numerals,
  "decimal(5,2)": numerals,
  "decimal(30,0)": numerals,
  date: days,
  timestamp: days,
  string: texts,
  bigint: numerals,
};

const csvFiles = fc.tuple(fc.constantFrom(...Object.keys(CELLS)), fc.boolean()).chain(([type, isNullable]) => {
  const cell = fc.oneof(
    { arbitrary: CELLS[type] as fc.Arbitrary<string>, weight: 8 },
    fc.constant(""),
    CELLS[type].map((text) => `"${text}"`),
  );
  const lines = fc.array(fc.tuple(cell, fc.constantFrom("\n", "\n", "\n", "\r\n", "\r", "\n\n", ",\n")), {
    maxLength: 4,
  });
  return lines.map((some) => ({
    schema: { key: "string", value: isNullable ? `${type}?` : type } as any,
    text: `key,value\n${some.map(([value, ending]) => `k,${value}${ending}`).join("")}`,
  }));
});

test("CSV by blocks is CSV by records", () =>
  fc.assert(
    fc.asyncProperty(csvFiles, fc.boolean(), async ({ schema, text }, isTyped) => {
      const spec = csvSource(fileWith(text), isTyped ? { schema } : {});
      const expected = await outcome(spec, undefined, false);
      expect(await outcome(spec)).toEqual(expected);
      const numbers = await outcome(spec, requestFor([{ name: "value", forms: Form.ANY }]));
      const converted = (rows) =>
        typeof rows === "string" ? rows : rows.map(({ value }) => (value === null ? null : Number(value)));
      expect(converted(numbers)).toEqual(converted(expected));
    }),
    cases(500),
  ));

const keys = fc.constantFrom("a", "b", "ab", "é", "\u0161", "__proto__", 'a"');
const { value: values } = fc.letrec<{ value: unknown }>((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(
      null,
      true,
      false,
      0,
      -1.5,
      1e21,
      2 ** 53,
      "",
      "x",
      'é\n"\\',
      "\u0122😀",
      "a long string, of more than sixteen",
    ),
    fc.array(tie("value"), { maxLength: 2 }),
    fc.array(fc.tuple(keys, tie("value")), { maxLength: 4 }).map((entries) => Object.fromEntries(entries)),
  ),
}));
const jsonLines = fc
  .array(fc.tuple(keys, values), { maxLength: 4 })
  .map((entries) => `{${entries.map(([key, value]) => `${JSON.stringify(key)}: ${JSON.stringify(value)}`).join()}}`);
const JSON_PIECES = [
  '"',
  "\\",
  "\\u0061",
  "\\u00",
  "{",
  "}",
  "[",
  "]",
  ",",
  ":",
  " ",
  "\t",
  "\0",
  "0",
  "-",
  ".",
  "e",
  "NaN",
  "nul",
];

test("a projection of JSON has the fields, and the errors, of the whole", () =>
  fc.assert(
    fc.asyncProperty(jsonLines, fc.option(damage(JSON_PIECES), { freq: 2 }), async (line, spoil) => {
      const spec = jsonSource(fileWith(`{}\n${spoil ? spoil(line) : line}\n`));
      const leaf = (name: string) => ({ name, forms: Form.EXACT });
      const request = requestFor([leaf("b"), leaf("é"), { ...leaf("a"), fields: [leaf("a"), leaf("__proto__")] }]);
      const isRecord = (value) => Object(value) === value && !Array.isArray(value);
      const kept = (value, fields) =>
        fields && isRecord(value)
          ? fields.map((field) => (Object.hasOwn(value, field.name) ? [kept(value[field.name], field.fields)] : []))
          : value;
      const read = (rows) => (typeof rows === "string" ? rows : rows.map((row) => kept(row, request.fields)));
      expect(read(await outcome(spec, request))).toEqual(read(await outcome(spec)));
    }),
    cases(500),
  ));

test("only the wanted fields are made", async () => {
  const request = requestFor([{ name: "a", forms: Form.ANY, fields: [{ name: "x", forms: Form.ANY }] }]);
  const json = jsonSource(fileWith('{}\n{"a": {"x": 1, "y": 2}, "b": 3}\n'));
  expect(await outcome(json, request)).toEqual([{}, { a: { x: 1 } }]);
  const csv = csvSource(fileWith("a,b\n1970-01-02,x\n"), { schema: { a: "date", b: "string" } });
  expect(await outcome(csv, request)).toEqual([{ a: 86_400_000 }]);
});

test("a view of a date has the getters of the date", () =>
  fc.assert(
    fc.property(
      fc.oneof(
        fc.date({ noInvalidDate: true }),
        fc.integer({ min: -800_000, max: 800_000 }).map((day) => new Date(day * 86_400_000)),
      ),
      (date) => {
        const view = new DateView(date.getTime());
        for (const getter of DATE_GETTERS) expect([getter, view[getter]()]).toEqual([getter, date[getter]()]);
      },
    ),
    cases(200),
  ));

test("long UTF-8 decodes as it does in Node, or is refused at its first invalid byte", () => {
  const pieces = fc.constantFrom("a", "sixteen letters.", "é", "ÿ", "\u0080");
  const odd = fc.constantFrom([], [], [0xc3], [0xa9], [0xc0, 0x80], [0xc3, 0x41], [0xc4, 0x80], [0xe2, 0x82, 0xac]);
  const property = fc.property(fc.array(pieces, { maxLength: 40 }), odd, fc.nat(20), (text, bytes, after) => {
    const start = Buffer.from(`${text.join("")}é`.repeat(9000).slice(0, 20_000));
    const all = Buffer.concat([start, Buffer.from(bytes), Buffer.alloc(after, "z")]);
    expect(utf8.decode(all)).toBe(isUtf8(all) ? all.toString() : start.length);
  });
  fc.assert(property, cases(100));
});
