// With a budget of a few bytes, small files take the paths that pages of gigabytes do.
import { createHash } from "node:crypto";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Cursor, planSplits, rawSnappy, readSplit } from "@rddjs/io/internal";
import { parquetSource } from "@rddjs/io-parquet/internal";
import fc from "fast-check";
import { parquetWriteBuffer } from "hyparquet-writer";
import { afterAll, expect, test } from "vitest";
import { cases } from "../../../scripts/effort.mts";
import { pageCompressor } from "../src/codecs";
import { expandSnappy } from "../src/snappy-stream";

const folder = mkdtempSync(join(tmpdir(), "rddjs-parquet-"));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

/** Scratch files in memory, which counts them. */
function countingWorkspace() {
  const open = new Set();
  const openSpillFile = () => {
    let bytes = Buffer.alloc(0);
    const file = {
      length: 0,
      appendBytes(more) {
        if (file.length + more.length > bytes.length) bytes = Buffer.concat([bytes], 2 * (file.length + more.length));
        bytes.set(more, file.length);
        file.length += more.length;
      },
      readInto: (target, start) => bytes.copy(target, 0, start),
    };
    workspace.made++;
    open.add(file);
    return file;
  };
  const workspace = { open, made: 0, openSpillFile, discard: (file) => open.delete(file) };
  return workspace;
}

async function* batchesOf(bytes, resources) {
  writeFileSync(join(folder, "in.parquet"), new Uint8Array(bytes));
  const spec = parquetSource(join(folder, "in.parquet"), {});
  const task = { signal: new AbortController().signal, addInputBytes() {}, ...resources };
  for (const split of await planSplits(spec, 1)) yield* readSplit(spec, split, task);
}

async function rowsOf(bytes, resources) {
  const rows: unknown[] = [];
  for await (const batch of batchesOf(bytes, resources)) rows.push(...batch);
  return rows;
}

const optional = (name, fields) => ({ name, repetition_type: "OPTIONAL", ...fields });
const TEXT = { type: "BYTE_ARRAY", converted_type: "UTF8" };
const schema = [
  { name: "root", num_children: 6 },
  optional("text", TEXT),
  optional("bytes", { type: "BYTE_ARRAY" }),
  optional("pair", { type: "FIXED_LEN_BYTE_ARRAY", type_length: 2 }),
  { name: "real", type: "DOUBLE", repetition_type: "REQUIRED" },
  optional("flag", { type: "BOOLEAN" }),
  optional("list", { converted_type: "LIST", num_children: 1 }),
  { name: "list", repetition_type: "REPEATED", num_children: 1 },
  optional("element", { type: "INT32" }),
];

async function fileOf(rows, { compression = "snappy", encoding = "PLAIN", ...sizes }: any = {}) {
  const { codec, compress } = await pageCompressor(compression === "none" ? "snappy" : compression);
  const columnData = Object.keys(rows[0]).map((name) => ({
    name,
    data: rows.map((row) => row[name]),
    encoding: name === "flag" ? "PLAIN" : encoding,
  }));
  const codecs = compression === "none" ? { codec: "UNCOMPRESSED" } : { codec, compressors: { [codec]: compress } };
  return parquetWriteBuffer({ schema, columnData, ...codecs, ...sizes });
}

const nullable = (values) => fc.option(values, { freq: 3 });
const anyRow = fc.record(
  {
    text: nullable(fc.oneof(fc.constantFrom("", "é", "x".repeat(700)), fc.string({ unit: "binary" }))),
    bytes: nullable(fc.uint8Array()),
    pair: nullable(fc.uint8Array({ minLength: 2, maxLength: 2 })),
    real: fc.oneof(fc.constant(0.5), fc.double({ min: 1, noNaN: true })),
    flag: nullable(fc.boolean()),
    list: nullable(fc.array(nullable(fc.nat(20)), { maxLength: 30, size: "max" })),
  },
  { noNullPrototype: true },
);
const anyLayout = fc.record({
  compression: fc.constantFrom("snappy", "gzip", "zstd", "lz4", "none"),
  encoding: fc.constantFrom("PLAIN", "RLE_DICTIONARY"),
  pageSize: fc.constantFrom(200, 2 ** 20),
  rowGroupSize: fc.constantFrom(25, 1000),
});
const anyBudget = fc.constantFrom(1, 500, 3000, 20_000);

test("the rows are the same under any budget, and every scratch file is freed", async () => {
  let spills = 0;
  const anyRows = fc.array(anyRow, { minLength: 1, maxLength: 60, size: "max" });
  const property = fc.asyncProperty(anyRows, anyLayout, anyBudget, async (rows, layout, maxRowBytes) => {
    const workspace = countingWorkspace();
    expect(await rowsOf(await fileOf(rows, layout), { workspace, maxRowBytes })).toEqual(rows);
    expect(workspace.open.size).toBe(0);
    spills += workspace.made;
  });
  await fc.assert(property, cases(100));
  expect(spills).toBeGreaterThan(50);
});

const sample = fc.sample(anyRow, { seed: 1, numRuns: 40 });

test("nothing spills when there is room, and a read that stops early frees what did", async () => {
  const [roomy, tight] = [countingWorkspace(), countingWorkspace()];
  const bytes = await fileOf(sample);
  await rowsOf(bytes, { workspace: roomy, maxRowBytes: 2 ** 24 });
  const batches = batchesOf(bytes, { workspace: tight, maxRowBytes: 500 });
  await batches.next();
  expect([roomy.made, tight.open.size]).toEqual([0, 1]);
  await batches.return();
  expect(tight.open.size).toBe(0);
});

test("outside a task, pages spill to the temporary folder", async () => {
  expect(await rowsOf(await fileOf(sample), { maxRowBytes: 500 })).toEqual(sample);
});

test("a full disk is not blamed on the file", async () => {
  const full = Object.assign(new Error("EFBIG"), { syscall: "write" });
  const openSpillFile = () => {
    throw full;
  };
  await expect(rowsOf(await fileOf(sample), { workspace: { openSpillFile }, maxRowBytes: 1 })).rejects.toBe(full);
});

test("damage to spilled pages gives as many rows as there were, or an InputError", async () => {
  const property = fc.asyncProperty(
    anyLayout,
    anyBudget,
    fc.nat(),
    fc.integer({ min: 1, max: 255 }),
    async (layout, maxRowBytes, at, mask) => {
      const bytes = Buffer.from(await fileOf(sample, layout));
      bytes[at % bytes.length] ^= mask;
      const outcome = await rowsOf(bytes, { workspace: countingWorkspace(), maxRowBytes }).catch((error) => error);
      expect([sample.length, "InputError"]).toContain(outcome.length ?? outcome.name);
    },
  );
  await fc.assert(property, cases(25));
});

test("a batch is bounded when large rows lie among many small ones, or share a dictionary's value", async () => {
  const blob = new Uint8Array(200_000);
  const texts = Array.from({ length: 20_000 }, (_, i) => (i < 100 ? `${i}`.padEnd(200_000) : ""));
  for (const column of [
    { data: texts, type: "STRING", encoding: "PLAIN" },
    { data: Array(100).fill(blob), type: "BYTE_ARRAY", encoding: "RLE_DICTIONARY" },
  ] as const) {
    const bytes = parquetWriteBuffer({ columnData: [{ name: "v", ...column }], rowGroupSize: 20_000 });
    const sizes: number[] = [];
    for await (const batch of batchesOf(bytes, {})) {
      sizes.push(batch.reduce((sum: number, { v }: any) => sum + v.length, 0));
    }
    expect([sizes.reduce((a, b) => a + b), Math.max(...sizes) < 5e6]).toEqual([2e7, true]);
  }
});

test("snappy in pieces gives what the library compressed, across the end of its window", () => {
  const parts = Array.from({ length: 40_000 }, (_, i) => {
    const digest = createHash("sha512")
      .update(`${i % 3 === 0 ? i % 200 : i}`)
      .digest();
    return i % 500 === 0 ? Buffer.alloc(90_000, digest.subarray(0, 1 + (i % 7))) : digest.subarray(0, 1 + (i % 64));
  });
  const plain = Buffer.concat(parts);
  const block = rawSnappy.compress(plain);
  const stream = expandSnappy(new Cursor(0, block.length, () => new Error("cut short")));
  const pieces: Buffer[] = [];
  for (let step = stream.next(); !step.done;) {
    const { value } = step;
    if (Buffer.isBuffer(value)) pieces.push(Buffer.from(value));
    step = stream.next(Buffer.isBuffer(value) ? value : block.subarray(value.position, value.position + value.length));
  }
  expect([pieces.length > 1, Buffer.concat(pieces).equals(plain)]).toEqual([true, true]);
});
