import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { cases } from "../../../scripts/effort.mts";
import { readCsv, readJson, writeCsv, writeJson } from "../src/index";
import { directoryWith } from "./fixtures";

async function all<T>(rows: AsyncIterable<T>) {
  const found: T[] = [];
  for await (const row of rows) found.push(row);
  return found;
}

const text = fc.oneof(fc.string({ unit: "grapheme", minLength: 1 }), fc.constantFrom('a,"b"', "x\ny", " ", "=1", ";"));
const records = fc.array(
  fc.record({ name: text, count: fc.integer(), id: fc.bigInt(2n ** 60n, 2n ** 62n) }, { noNullPrototype: true }),
  { maxLength: 20 },
);

test("what is written reads back the same, from its path or its bytes", async () => {
  const law = fc.asyncProperty(records, fc.constantFrom("", ".gz", ".zst"), async (rows, extension) => {
    const [csv, json] = ["t.csv", "new/t.jsonl"].map((name) => join(directoryWith(), name + extension));
    await writeCsv(csv, rows, { rawCells: true });
    await writeJson(
      json,
      (async function* () {
        yield* rows;
      })(),
    );
    const sourcesOf = (path) => (extension === "" ? [path, readFileSync(path)] : [path]);
    for (const input of sourcesOf(csv))
      expect(await all(readCsv(input, { columns: { count: "number", id: "bigint" } }))).toEqual(rows);
    for (const input of sourcesOf(json)) expect(await all(readJson(input))).toEqual(rows);
  });
  await fc.assert(law, cases(30));
});

test("a file is replaced only when asked, and only by a whole one", async () => {
  const folder = directoryWith();
  const path = join(folder, "t.csv.gz");
  await writeCsv(path, [{ a: 1 }]);
  await expect(writeCsv(path, [{ a: 2 }])).rejects.toMatchObject({ code: "OUTPUT_EXISTS" });
  await expect(writeCsv(path, [{ a: 2 }, { b: 3 }], { overwrite: true })).rejects.toThrow(/has the field "b"/);
  expect([readdirSync(folder), String(gunzipSync(readFileSync(path)))]).toEqual([["t.csv.gz"], "a\n1\n"]);
  await writeCsv(path, [{ a: 2 }], { overwrite: true });
  expect(await all(readCsv(path))).toEqual([{ a: "2" }]);
  await expect(writeJson(folder, [], { overwrite: true })).rejects.toThrow(/not a file/);
});

test("errors name the function that was called, and the place in the input", async () => {
  const path = join(directoryWith(), "t.csv");
  await expect(all(readCsv(path, { separator: "" }))).rejects.toThrow(/^readCsv: separator/);
  await expect(all(readJson(Buffer.from('{"a":1}\n{"a"\n')))).rejects.toThrow(/line 2/);
  await expect(writeCsv(path, [], { compression: "gzip" })).rejects.toThrow(/^writeCsv: .* must end with ".gz"/);
  await expect(writeJson(path, "text")).rejects.toThrow(/^writeJson: the rows must be/);
});
