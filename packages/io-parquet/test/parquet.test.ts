import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { outputSettings, planSplits, readSplit, sinkOf } from "@rddjs/io/internal";
import { outputFormat, parquetSource } from "@rddjs/io-parquet/internal";
import { LocalContext } from "@rddjs/rdd-core";
import fc from "fast-check";
import { parquetMetadata, parquetReadObjects } from "hyparquet";
import { parquetWriteBuffer } from "hyparquet-writer";
import { afterAll, describe, expect, test } from "vitest";
import { cases } from "../../../scripts/effort.mts";
import { rangeOf } from "../src/footer";

const folder = mkdtempSync(join(tmpdir(), "rddjs-parquet-"));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

async function encoded(rows: unknown[], compression?: string) {
  const path = join(folder, "out.parquet");
  const settings = outputSettings(
    "saveAsParquetFile",
    path,
    { compression, overwrite: true, singleFile: true } as never,
    ["singleFile"],
  );
  const sc = new LocalContext();
  await sc
    .parallelize(rows, 1)
    .write(sinkOf({ format: "custom", code: outputFormat, ...settings }))
    .finally(() => sc.stop());
  return readFileSync(path);
}

async function partitionsOf(bytes: Uint8Array | ArrayBuffer, options = {}) {
  writeFileSync(join(folder, "in.parquet"), new Uint8Array(bytes));
  const spec = parquetSource(join(folder, "in.parquet"), options);
  const task = { signal: new AbortController().signal, addInputBytes() {} };
  const partitions: unknown[][] = [];
  for (const split of await planSplits(spec, 1)) {
    const batches: unknown[][] = [];
    for await (const batch of readSplit(spec, split, task)) batches.push(batch);
    partitions.push(batches.flat());
  }
  return partitions;
}

const rowsOf = async (bytes: Uint8Array | ArrayBuffer, options = {}) => (await partitionsOf(bytes, options)).flat();

/** Draws a type, as the arbitrary of its values. */
const { type: anyType } = fc.letrec<{ type: fc.Arbitrary<unknown> }>((tie) => {
  const exact = (value: bigint) => (Number.isSafeInteger(Number(value)) ? Number(value) : value);
  const leaves: fc.Arbitrary<unknown>[] = [
    ...[fc.boolean(), fc.double(), fc.integer(), fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n).map(exact)],
    ...[fc.string({ unit: "binary" }), fc.constant("\ufeffa"), fc.date({ noInvalidDate: true }), fc.uint8Array()],
  ];
  const few = { maxLength: 3 };
  const part = tie("type").map((values) => fc.option(values, { freq: 4 }));
  const type = fc.oneof(
    { maxDepth: 3 },
    fc.nat(leaves.length - 1).map((index) => leaves[index]),
    part.map((element) => fc.array(element, few)),
    part.map((value) => fc.array(fc.tuple(fc.integer(), value), { ...few, minLength: 1 }).map((all) => new Map(all))),
    fc.tuple(part, part).map(([a, b]) => fc.tuple(a, b).map(([x, y]) => ({ "a.b": x, ["__proto__"]: y }))),
  );
  return { type };
});

describe("what is written", () => {
  test("rows of any type read back the same, with any compression", async () => {
    const rows = anyType.chain((values) =>
      fc.array(
        fc.option(values).map((v) => ({ v })),
        { minLength: 1 },
      ),
    );
    const compression = fc.constantFrom("snappy", "gzip", "deflate", "zstd", "lz4");
    const property = fc.asyncProperty(rows, compression, async (expected, name) => {
      expect(await rowsOf(await encoded(expected, name))).toEqual(expected);
    });
    await fc.assert(property, cases(50));
  });

  test("hyparquet's own reader agrees", async () => {
    const rows = Array.from({ length: 50 }, (_, i) => ({ s: `v${i % 3}`, list: [i + 0.5], at: new Date(i) }));
    expect(await parquetReadObjects({ file: new Uint8Array(await encoded(rows)).buffer })).toEqual(rows);
  });

  test("a Map of strings becomes an object, a Set an array and a missing field null", async () => {
    const rows: object[] = [{ m: new Map([["__proto__", 1]]), s: new Set([1n]), constructor: 1 }, {}];
    expect(await rowsOf(await encoded(rows))).toEqual([
      { m: { ["__proto__"]: 1 }, s: [1], constructor: 1 },
      { m: null, s: null, constructor: null },
    ]);
  });

  const cycle = { self: {} };
  cycle.self = cycle;
  test.each([
    [[["a", 1]], /a row is \[ 'a', 1 \], but must be an object/],
    [[{ a: [1, "1"] }], /'a.element' holds both numbers and strings/],
    [[{ a: 0.5 }, { a: 2n ** 60n }], /floating-point numbers and bigints past 2\^53/],
    [[{ a: 2n ** 63n }], /more than 64 bits/],
    [[{ a: "\ud800" }], /surrogate/],
    [[{ a: new Date(NaN) }], /Invalid Date/],
    [[{ a: /x/ }], /cannot store/],
    [[{ a: {} }], /'a' never has a field/],
    [[cycle], /contains itself/],
  ])("rows that Parquet cannot hold are refused (%#)", async (rows, message) => {
    await expect(encoded(rows)).rejects.toThrow(message);
  });
});

describe("reading", () => {
  const ids = Array.from({ length: 3000 }, (_, id) => id);
  const lists = ids.map((id) => Array.from({ length: id % 4 }, () => `s${id}`));
  const rows = ids.map((id) => ({ id, list: lists[id] }));
  const grouped = parquetWriteBuffer({
    schema: [
      { name: "root", num_children: 2 },
      { name: "id", type: "INT32", repetition_type: "REQUIRED" },
      { name: "list", repetition_type: "OPTIONAL", converted_type: "LIST", num_children: 1 },
      { name: "list", repetition_type: "REPEATED", num_children: 1 },
      { name: "element", type: "BYTE_ARRAY", converted_type: "UTF8", repetition_type: "REQUIRED" },
    ],
    columnData: [
      { name: "id", data: ids, encoding: "DELTA_BINARY_PACKED" },
      { name: "list", data: lists, encoding: "DELTA_BYTE_ARRAY" },
    ],
    codec: "UNCOMPRESSED",
    rowGroupSize: 500,
    pageSize: 300,
  });

  test("each row group is read by one split, and no split is empty", async () => {
    for (const minPartitions of [1, 2, 5, 100]) {
      const partitions = await partitionsOf(grouped, { minPartitions });
      expect(partitions.flat()).toEqual(rows);
      expect(partitions).toHaveLength(Math.min(minPartitions, 6));
    }
  });

  test("a large save has several row groups, and its rows share no Date", async () => {
    const many = Array.from({ length: 10_000 }, (_, i) => ({ text: String(i).padEnd(1000), at: new Date(0) }));
    const partitions = await partitionsOf(await encoded(many), { minPartitions: 50 });
    expect(partitions).toHaveLength(3);
    expect(partitions.flat()).toEqual(many);
    expect(new Set(partitions[0].map((row) => (row as { at: Date }).at)).size).toBe(partitions[0].length);
  });

  test("columns that are not chosen are not decoded", async () => {
    const bytes = Buffer.from(grouped.slice(0));
    const { position, length } = rangeOf(parquetMetadata(grouped).row_groups[0].columns[1].meta_data!);
    bytes.fill(0xff, position, position + length);
    expect(await rowsOf(bytes, { columns: ["id"] })).toEqual(ids.map((id) => ({ id })));
    await expect(rowsOf(bytes)).rejects.toThrow('is damaged in the column "list.list.element" of row group 1');
    await expect(rowsOf(bytes, { columns: ["lst"] })).rejects.toThrow('no column "lst". Did you mean "list"?');
  });

  test.each([
    [{ type: "INT64", converted_type: "DECIMAL", scale: 3, precision: 18 }, -5n, "-0.005"],
    [
      { type: "BYTE_ARRAY", converted_type: "DECIMAL", scale: 2, precision: 30 },
      -(10n ** 25n) - 1n,
      `-1${"0".repeat(23)}.01`,
    ],
    [{ type: "INT64", converted_type: "UINT_64" }, 2n ** 64n - 1n, 2n ** 64n - 1n],
    [{ type: "INT32", converted_type: "UINT_32" }, 2 ** 32 - 1, 2 ** 32 - 1],
    [{ type: "INT64", converted_type: "TIMESTAMP_MICROS" }, -1n, new Date(-1)],
    [
      { type: "INT64", logical_type: { type: "TIMESTAMP", unit: "NANOS", isAdjustedToUTC: false } },
      1_999_999n,
      new Date(1),
    ],
    [{ type: "INT32", converted_type: "TIME_MILLIS" }, 5000, new Date(5000)],
    [{ type: "FIXED_LEN_BYTE_ARRAY", type_length: 2, logical_type: { type: "FLOAT16" } }, 1.5, 1.5],
    [
      { type: "FIXED_LEN_BYTE_ARRAY", type_length: 16, logical_type: { type: "UUID" } },
      "00112233-4455-6677-8899-aabbccddeeff",
      "00112233-4455-6677-8899-aabbccddeeff",
    ],
  ] as const)("%j has its value", async (element, stored, v) => {
    const schema = [
      { name: "root", num_children: 1 },
      { name: "v", repetition_type: "OPTIONAL" as const, ...element },
    ];
    expect(await rowsOf(parquetWriteBuffer({ schema, columnData: [{ name: "v", data: [stored] }] }))).toEqual([{ v }]);
  });

  test("another kind of file, or a cut one, is named as that", async () => {
    await expect(rowsOf(readFileSync(__filename))).rejects.toThrow("is not a Parquet file");
    await expect(rowsOf(Buffer.from("P"))).rejects.toThrow("is not a Parquet file");
    await expect(rowsOf(grouped.slice(0, -1))).rejects.toThrow("was cut short");
  });

  const outcomeOf = (bytes: Buffer) =>
    rowsOf(bytes).catch((error) => (error.name === "InputError" ? "refused" : Promise.reject(error as Error)));
  const flipped = (bytes: Uint8Array, at: number, mask: number) =>
    Buffer.from(bytes).fill(bytes[at] ^ mask, at, at + 1);

  test("damage to the pages of a saved file gives the right rows or an InputError", async () => {
    const sample = rows.slice(0, 40).map((row) => ({ ...row, kind: `k${row.id % 2}`, half: row.id / 2 }));
    const bytes = await encoded(sample);
    const footerStart = bytes.length - 8 - bytes.readUInt32LE(bytes.length - 8);
    const property = fc.asyncProperty(fc.nat(footerStart - 1), fc.integer({ min: 1, max: 255 }), async (at, mask) => {
      expect([sample, "refused"]).toContainEqual(await outcomeOf(flipped(bytes, at, mask)));
    });
    await fc.assert(property, cases(125));
  });

  test("damage where there is no checksum gives as many rows as there were, or an InputError", async () => {
    const bytes = Buffer.from(grouped);
    const place = fc.oneof(fc.nat(bytes.length - 1), fc.integer({ min: bytes.length - 900, max: bytes.length - 1 }));
    const property = fc.asyncProperty(place, fc.integer({ min: 1, max: 255 }), async (at, mask) => {
      const outcome = await outcomeOf(flipped(bytes, at, mask));
      if (outcome !== "refused") expect(outcome).toHaveLength(rows.length);
    });
    await fc.assert(property, cases(75));
  });
});
