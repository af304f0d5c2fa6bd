import { isUtf8 } from "node:buffer";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import type { DataType, IndexEntry, StructType, WriteTask } from "@rddjs/io";
import { DAY_MS, TICKS_PER_MS, type Fields } from "@rddjs/io/internal";
import { readParquet } from "@rddjs/io-parquet";
import fc from "fast-check";
import { parquetMetadata, type ColumnMetaData } from "hyparquet";
import { deserializeTCompactProtocol } from "hyparquet/src/thrift.js";
import { afterAll, expect, test } from "vitest";
import { cases } from "../../../scripts/effort.mts";
import { encodeFooter, encodeRowGroups } from "../src/writer";
import { asRead, leavesOf, tables } from "./typed-rows";

const folder = mkdtempSync(join(tmpdir(), "rddjs-parquet-writing-"));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

async function encoded(rowType: StructType, rows: Fields[]): Promise<Buffer> {
  const chunks: Buffer[] = [];
  const index: IndexEntry<any>[] = [];
  let position = 0;
  const addToIndex = (entry: unknown): void => void index.push({ position, entry });
  const task = { rowType, startsFile: true, addToIndex } as WriteTask;
  for await (const chunk of encodeRowGroups(Readable.from([rows]), task, "snappy")) {
    chunks.push(Buffer.from(chunk));
    position += chunk.length;
  }
  return Buffer.concat([...chunks, encodeFooter(index, rowType)]);
}

async function rowsOf(file: Buffer): Promise<unknown[]> {
  writeFileSync(join(folder, "in.parquet"), file);
  const rows: unknown[] = [];
  for await (const row of readParquet(join(folder, "in.parquet"))) rows.push(row);
  return rows;
}

const tableOf = (types: Record<string, object>): StructType => ({
  kind: "struct",
  nullable: false,
  fields: Object.entries(types).map(([name, type]) => ({ name, type: { nullable: true, ...type } as DataType })),
});

const chunksOf = (file: Buffer): ColumnMetaData[][] =>
  parquetMetadata(new Uint8Array(file).buffer).row_groups.map(({ columns }) => columns.map((c) => c.meta_data!));

interface Statistics {
  nulls: number;
  max?: Buffer;
  min?: Buffer;
  isMaxExact?: boolean;
  isMinExact?: boolean;
}

/** Those of the first row group, as they are stored. */
function statisticsOf(file: Buffer): Statistics[] {
  const footer = new Uint8Array(file.subarray(-8 - file.readUInt32LE(file.length - 8)));
  const { field_4: groups } = deserializeTCompactProtocol({ view: new DataView(footer.buffer), offset: 0 });
  return groups[0].field_1.map(({ field_3: { field_12: fields } }: any) => ({
    nulls: Number(fields.field_3),
    max: fields.field_5 && Buffer.from(fields.field_5),
    min: fields.field_6 && Buffer.from(fields.field_6),
    isMaxExact: fields.field_7,
    isMinExact: fields.field_8,
  }));
}

/** JavaScript's `<` orders these as Parquet orders the values. Bytes are in hex. */
type Key = number | bigint | string;

function keyOfValue(type: DataType, value: unknown): Key {
  if (type.kind === "float") return value as number;
  if (type.kind === "string" && type.isUuid) return (value as string).replaceAll("-", "");
  if (type.kind === "string" || type.kind === "bytes") return Buffer.from(value as string).toString("hex");
  if (type.kind === "date") return BigInt(Number(value) / DAY_MS);
  return "unit" in type ? BigInt(Number(value)) * TICKS_PER_MS[type.unit] : BigInt(value as number);
}

function keyOfBound(type: DataType, bound: Buffer): Key {
  if (type.kind === "float") return type.bits === 32 ? bound.readFloatLE() : bound.readDoubleLE();
  if (type.kind === "string" || type.kind === "bytes") return bound.toString("hex");
  const bits = BigInt(`0x${(bound.length > 8 ? bound : Buffer.from(bound).reverse()).toString("hex")}`);
  return "isUnsigned" in type ? bits : BigInt.asIntN(8 * bound.length, bits);
}

function expectBounds(type: DataType, entries: readonly unknown[], statistics: Statistics): void {
  const values = entries.filter((entry) => entry !== null);
  expect(statistics.nulls).toBe(entries.length - values.length);
  const keys = values.map((value) => keyOfValue(type, value)).filter((key) => !Number.isNaN(key));
  if (keys.length === 0) return expect([statistics.min, statistics.max]).toEqual([undefined, undefined]);
  const [least, greatest] = [keys.reduce((a, b) => (b < a ? b : a)), keys.reduce((a, b) => (b > a ? b : a))];
  if (statistics.max === undefined) return expect(greatest).toMatch(/^((ff){64}|(f48fbfbf){16})../);
  const [min, max] = [keyOfBound(type, statistics.min!), keyOfBound(type, statistics.max)];
  if (statistics.isMinExact) expect(min).toBe(least === 0 ? -0 : least);
  else expect(min < least).toBe(true);
  if (statistics.isMaxExact) expect(max).toBe(greatest === 0 ? 0 : greatest);
  else expect(max > greatest).toBe(true);
  if (type.kind === "string" && !type.isUuid) expect(isUtf8(statistics.min!) && isUtf8(statistics.max)).toBe(true);
}

test("rows of any schema read back the same, and the statistics bound their values", async () => {
  const property = fc.asyncProperty(tables, async ({ rowType, rows }) => {
    const file = await encoded(rowType, rows);
    expect(await rowsOf(file)).toEqual(rows.map((row) => asRead(rowType, row)));
    const statistics = statisticsOf(file);
    leavesOf(rowType, rows).forEach(({ type, entries }, i) => expectBounds(type, entries, statistics[i]));
  });
  await fc.assert(property, cases(150));
});

test.each([
  ["x".repeat(63) + "éa", "x".repeat(62) + "y"],
  ["x".repeat(61) + "\ud7ffa", "x".repeat(61) + "\ue000"],
  ["a" + "\u{10ffff}".repeat(20), "b"],
  ["\u{10ffff}".repeat(20), undefined],
])("a long maximum is rounded up to valid text, or left out (%#)", async (text, max) => {
  const [statistics] = statisticsOf(await encoded(tableOf({ text: { kind: "string" } }), [{ text }]));
  expect(statistics.max?.toString()).toBe(max);
});

test("a column has a dictionary only if it is small and saves space", async () => {
  const rowType = tableOf({ few: { kind: "string" }, distinct: { kind: "string" }, large: { kind: "string" } });
  const rows = Array.from({ length: 3000 }, (_, i) => ({
    few: `k${i % 300}`,
    distinct: `k${i}`,
    large: String(i >> 1).padEnd(800),
  }));
  const file = await encoded(rowType, rows);
  expect(chunksOf(file)[0].map(({ encodings }) => encodings.includes("RLE_DICTIONARY"))).toEqual([true, false, false]);
  expect(await rowsOf(file)).toEqual(rows);
});

test("long columns are cut into pages and row groups", async () => {
  const listOf = (element: object): object => ({ kind: "list", element: { nullable: true, ...element } });
  const rowType = tableOf({ flags: listOf({ kind: "boolean" }), codes: listOf({ kind: "integer", bits: 32 }) });
  const rows = Array.from({ length: 7000 }, (_, row) => ({
    flags: Array.from({ length: row % 201 }, (_, i) => (row < 3000 && i % 50 === 0 ? null : i % 3 === 0)),
    codes: Array.from({ length: 99 }, (_, i) => (row > 6500 && i === 5 ? null : (row * i) % 1000)),
  }));
  const file = await encoded(rowType, rows);
  const groups = chunksOf(file);
  expect(groups).toHaveLength(2);
  for (const { encoding_stats: pages } of groups[0]) expect(pages!.at(-1)!.count).toBeGreaterThan(1);
  expect(JSON.stringify(await rowsOf(file)) === JSON.stringify(rows)).toBe(true);
});

test("a wide table has larger row groups", async () => {
  const names = Array.from({ length: 1100 }, (_, i) => `c${i}`);
  const rowType = tableOf(Object.fromEntries(names.map((name) => [name, { kind: "string" }])));
  const rows = Array.from({ length: 50 }, (_, row) =>
    Object.fromEntries(names.map((name, i) => [name, i === row ? null : `${row} ${i}`.padEnd(100)])),
  );
  const file = await encoded(rowType, rows);
  expect(chunksOf(file)).toHaveLength(1);
  expect(await rowsOf(file)).toEqual(rows);
});
