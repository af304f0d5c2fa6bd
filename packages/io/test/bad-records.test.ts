// With rejects, a reader gives the same rows and rejects wherever its file is cut, and together they are the file.
import { join } from "node:path";
import { lineAt, RecordTracker } from "@rddjs/codec/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { cases } from "../../../scripts/effort.mts";
import { readCsv } from "../src";
import { csvSource, jsonSource, planSplits, readSplit, textSource, type SourceSpec } from "../src/internal";
import { directoryWith, task } from "./fixtures";
import { damage } from "./table-fixtures";

const rejects = true as never;

/** The rows and the rejects, with their lines, of a file that is cut at every multiple of `splitBytes`. */
async function read(source: (path: string) => SourceSpec, contents: string | Buffer, splitBytes = Infinity, request?) {
  const spec = source(join(directoryWith({ in: contents }), "in"));
  const [{ path, fileBytes }] = await planSplits(spec, 1);
  const [rows, bad] = [[] as [number, any][], [] as [number, any, string][]];
  for (let start = 0, before = 0; start < fileBytes; start += splitBytes) {
    const tracker = new RecordTracker({
      onBadRecord: (line, record, problem) => bad.push([before + line, record, problem]),
    });
    const split = { path, fileBytes, start, bytes: Math.min(splitBytes, fileBytes - start) };
    for await (const batch of readSplit(spec, split, { ...task, tracker, request } as typeof task)) {
      const lines = tracker.linesOf(batch.length);
      for (const [i, row] of batch.entries()) rows.push([before + lineAt(lines, i), row]);
    }
    before += tracker.lines;
  }
  return { rows, bad };
}

const schema = { id: "int32", text: "string" } as const;
const DIALECT = { schema, separator: ",", escape: '"' };
const csv = (path: string) => csvSource(path, { ...DIALECT, rejects });
const json = (path: string) => jsonSource(path, { schema, rejects });
const lineEnds = fc.constantFrom("\n", "\r\n", "\r");
const splitSizes = fc.integer({ min: 3, max: 60 });
const texts = fc.array(fc.string({ unit: fc.constantFrom(...'ab ,"\né\uFFFD'), minLength: 1, maxLength: 5 }), {
  minLength: 1,
  maxLength: 40,
  size: "max",
});
/** "§" stands for a byte that does not decode. */
const withBadBytes = (text: string) =>
  Buffer.concat(
    text.split("§").flatMap((part, i) => (i === 0 ? [Buffer.from(part)] : [Buffer.of(0xe9), Buffer.from(part)])),
  );
const linesOf = (text: string) => text.replaceAll("§", "\uFFFD").split(/\r\n?|\n/);
const cell = (text: string) => (/[",\n]|^ | $/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);

test("every line of a damaged CSV file is in one row or one reject, wherever it is cut", async () => {
  let rejected = 0;
  const property = fc.asyncProperty(
    texts,
    damage([...'",\nx§']),
    lineEnds,
    splitSizes,
    async (all, edit, end, size) => {
      const text = `id,text\n${edit(all.map((text, id) => `${id},${cell(text)}\n`).join(""))}`.replaceAll("\n", end);
      const whole = await read(csv, withBadBytes(text));
      expect(await read(csv, withBadBytes(text), size), JSON.stringify(text)).toEqual(whole);
      const lines = linesOf(text);
      const records = [...whole.rows, ...whole.bad].sort(([a], [b]) => a - b);
      const BLANK = /^(\n[ ,]*)*$/;
      expect(`\n${lines.slice(1, (records[0]?.[0] ?? Infinity) - 1).join("\n")}`).toMatch(BLANK);
      for (const [i, [line, record]] of records.entries()) {
        const own = lines.slice(line - 1, (records[i + 1]?.[0] ?? Infinity) - 1);
        if (typeof record === "string") {
          expect(own.join(end).slice(0, record.length)).toBe(record);
          expect(own.join(end).slice(record.length).replaceAll(end, "\n")).toMatch(BLANK);
        } else {
          const alone: unknown[] = [];
          for await (const row of readCsv(Buffer.from(["id,text", ...own].join(end)), DIALECT)) alone.push(row);
          expect(alone).toEqual([record]);
        }
      }
      rejected += whole.bad.length;
    },
  );
  await fc.assert(property, cases(30));
  expect(rejected).toBeGreaterThan(10);
});

test("so is every line of damaged JSON Lines", async () => {
  const request = { fields: [], conditions: [], decidedSteps: 0, takesColumns: false };
  const property = fc.asyncProperty(
    texts,
    damage([...'",\n{}[x§']),
    lineEnds,
    splitSizes,
    async (all, edit, end, size) => {
      const good = Array.from({ length: 12 }, (_, id) => `{"id":${id},"text":""}\n`).join("");
      const damaged = edit(
        all
          .slice(0, 5)
          .map((text, id) => `${JSON.stringify({ id, text })}\n`)
          .join(""),
      );
      const text = `${damaged}\n${good}${damaged}`.replaceAll("\n", end);
      const whole = await read(json, withBadBytes(text));
      expect(await read(json, withBadBytes(text), size, request)).toEqual(whole);
      const lines = linesOf(text);
      const seen = new Set([...whole.rows, ...whole.bad].map(([line]) => line));
      expect([...seen].sort((a, b) => a - b)).toEqual(lines.flatMap((line, i) => (line.trim() === "" ? [] : i + 1)));
      for (const [line, record] of whole.bad) expect(lines[line - 1]).toContain(record);
      for (const [line, row] of whole.rows) expect(lines[line - 1]).toContain(`${row.id}`);
    },
  );
  await fc.assert(property, cases(30));
});

test("each kind of bad CSV record is rejected alone, among enough rows to be read in blocks", async () => {
  const BAD = ['7,"stray', "7", "7,a,b", "x,a", ",a", '7,"a"b', "7,caf§", '"7\n",a,b'];
  const lines = Array.from({ length: 9000 }, (_, id) =>
    id % 100 === 0 ? BAD[(id / 100) % 8] : id % 13 ? `${id},a` : `${id},"a\nb"`,
  );
  const text = `id,text\n${lines.join("\n")}\n`;
  let next = 2;
  const placed = lines.map((record, id) => ({
    id,
    record,
    line: (next += linesOf(record).length) - linesOf(record).length,
  }));
  for (const size of [Infinity, 10_007]) {
    const { rows, bad } = await read(csv, withBadBytes(text), size);
    expect(rows.map(([line, { id }]) => [line, id])).toEqual(
      placed.filter(({ id }) => id % 100).map(({ line, id }) => [line, id]),
    );
    expect(bad.map(([line, record]) => [line, record])).toEqual(
      placed.filter(({ id }) => id % 100 === 0).map(({ line, record }) => [line, linesOf(record).join("\n")]),
    );
  }
});

test("a bad first row does not decide the separator, the width or the layout", async () => {
  const guessed = await read((path) => csvSource(path, { rejects }), 'a;b\n"1;2\n3;4\n5;6\n');
  expect(guessed.rows).toEqual([
    [3, { a: "3", b: "4" }],
    [4, { a: "5", b: "6" }],
  ]);
  const bare = await read((path) => csvSource(path, { rejects, header: false }), "1,2,3\n3,4\n5,6\n");
  expect([bare.rows.length, bare.bad[0][1]]).toEqual([2, "1,2,3"]);
  for (const first of ['{"id":1,', "[INFO] started"]) {
    const { rows, bad } = await read(json, `${first}\n{"id":2,"text":"b"}\n`);
    expect([rows, bad[0][1]]).toEqual([[[2, { id: 2, text: "b" }]], first]);
  }
});

test("an array's bad elements are rejected, and it fails where the next cannot be found", async () => {
  const { rows, bad } = await read(json, '[\n{"id":"x","text":""},\n{"id":tru},\n\n {"id":3,\n"text":"c"}]');
  expect(rows).toEqual([[5, { id: 3, text: "c" }]]);
  expect(bad.map(([line, record]) => [line, record])).toEqual([
    [2, '{"id":"x","text":""}'],
    [3, '{"id":tru}'],
  ]);
  for (const text of [
    '[{"id":1,"text":"a},{"id":2,"text":"b"}]',
    '[{"id":1,"text":"a"},{"id":2',
    '[{"text":"a},1,{"text":"},2,"}]',
  ])
    await expect(read(json, text)).rejects.toMatchObject({ code: "INPUT_MALFORMED" });
  await expect(read(csv, 'id,"text\n1,a\n')).rejects.toThrow("line 1");
  await expect(read(csv, withBadBytes("id,t§\n1,a\n"))).rejects.toThrow("line 1");
});

test.each([
  ["utf-8", Buffer.concat([Buffer.from("a\uFFFD\nb"), Buffer.of(0xe2, 0x82), Buffer.from("\nc")]), "a\uFFFD"],
  ["utf-16le", Buffer.from("\uFEFFa\uFFFD\nb\uD800\nc", "utf16le"), "a\uFFFD"],
  ["shift_jis", Buffer.of(0x61, 0x0a, 0x62, 0x81, 0x0a, 0x63), "a"],
])("a line that is not %s is rejected, and one that holds U+FFFD is not", async (encoding, bytes, first) => {
  for (const size of [Infinity, 2, 3]) {
    const { rows, bad } = await read((path) => textSource(path, { rejects, encoding }), bytes, size);
    expect([rows, bad.map(([line, record]) => [line, record])]).toEqual([
      [
        [1, first],
        [3, "c"],
      ],
      [[2, "b\uFFFD"]],
    ]);
  }
});

test("a reader gives the whole of any row that it narrowed, where a CRLF is cut between chunks too", async () => {
  const request = { fields: [{ name: "id", forms: 0 }], conditions: [], decidedSteps: 0, takesColumns: false };
  for (const padding of Array.from({ length: 24 }, (_, i) => "x".repeat(i))) {
    const rows = Array.from({ length: 200 }, (_, id) => ({ id: String(id), text: id === 0 ? padding : "a" }));
    const files = [
      [jsonSource, rows.map((row) => JSON.stringify(row))],
      [csvSource, ["id,text", ...rows.map(({ id, text }) => `${id},${text}`)]],
    ] as const;
    for (const [source, lines] of files) {
      const spec = source(join(directoryWith({ in: lines.join("\r\n") }), "in"));
      const [tracker, whole] = [new RecordTracker(), [] as unknown[]];
      for await (const batch of readSplit(spec, (await planSplits(spec, 1))[0], {
        ...task,
        tracker,
        request,
      } as typeof task)) {
        const placed = tracker.linesOf(batch.length);
        whole.push(...batch.map((row, i) => placed.wholeRow!(lineAt(placed, i)) ?? row));
      }
      expect(whole).toEqual(rows);
    }
  }
});
