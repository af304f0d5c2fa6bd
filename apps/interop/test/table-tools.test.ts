// pyarrow, DuckDB, pandas, Polars and fastavro each read what rddjs wrote, and rddjs what they write by default.
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { RDDContext } from "rddjs";
import { afterAll, expect, test } from "vitest";
import { $ } from "zx";
import { tablePython } from "../src/python";

const TEXTS = ["plain", 'a,"b"\nc', "é😀 x/y=z%41+", "#1", "a\\b\t", "NULL", null];
const schema = {
  id: "int32",
  text: "string?",
  n: "int64?",
  fee: "decimal(12,2)",
  day: "date",
  at: "timestamp",
  ok: "boolean",
} as const;
const rows = TEXTS.map((text, id) => ({
  id,
  text,
  n: id % 2 ? null : id * 100_000,
  fee: ((id * 150 - 5) / 100).toFixed(2),
  day: new Date(Date.UTC(1969, 11, 30 + id)),
  at: new Date(Date.UTC(2024, 1, 29, 12, 0, id, 500)),
  ok: id % 2 === 0,
}));

const folder = mkdtempSync(join(tmpdir(), "rddjs-tools-"));
const sc = new RDDContext({ master: "local-cluster[2,1]" });
afterAll(() => sc.stop().then(() => rmSync(folder, { recursive: true })));
const [ours, theirs] = ["rddjs", "tools"].map((side) => (name: string) => join(folder, side, name));

const table = sc.parallelize(rows, 3);
await table.saveAsParquetFile(ours("one.parquet"), { schema, singleFile: true });
await table.saveAsParquetFile(ours("by-text"), { schema, partitionBy: ["text"] });
await table.saveAsArrowFile(ours("one.arrow"), { schema, singleFile: true, compression: "lz4" });
await table.saveAsArrowFile(ours("one.arrows"), { schema, singleFile: true, compression: "zstd" });
await table.saveAsAvroFile(ours("one.avro"), { schema, singleFile: true });
await table.saveAsCsvFile(ours("one.csv.gz"), { schema, singleFile: true });
await table.saveAsJsonFile(ours("by-day"), { schema, partitionBy: ["day"] });
await sc
  .parquetFile(ours("one.parquet"))
  .filter(({ id }) => id === 0)
  .saveAsParquetFile(ours("appended"));
await sc.parallelize(rows.slice(1)).saveAsParquetFile(ours("appended"), { append: true });
await table.filter(() => false).saveAsParquetFile(ours("empty"));
writeFileSync(join(folder, "texts.json"), JSON.stringify(TEXTS));
await $({ quiet: true })`${await tablePython()} ${join(import.meta.dirname, "../python/table_tools.py")} ${folder}`;
const { empty, ...report } = JSON.parse(readFileSync(join(folder, "report.json"), "utf8"));

test.each(readdirSync(theirs("")))("rddjs reads %s", async (name) => {
  const format = /\.(csv|json|parquet|arrow|avro)/.exec(name)![1];
  const read = await sc[`${format}File`](theirs(name), { schema }).collect();
  expect(read.sort((a, b) => a.id - b.id)).toEqual(rows);
});

test.each(["duckdb", "polars"])("rddjs reads the one column of CSV from %s, with its null", async (tool) => {
  const read = sc.csvFile(join(folder, "columns", `${tool}.csv`), { schema: { text: "string?" } });
  expect(await read.map(({ text }) => text).collect()).toEqual(TEXTS);
});

test.each(Object.keys(report))("%s reads what rddjs wrote", (name) => {
  const toRow = ({ id, text, n, fee, day, at, ok }) => {
    const instant = new Date(`${at.slice(0, 23).replace(" ", "T")}Z`);
    return { id: +id, text, n: n && +n, fee, day: new Date(day), at: instant, ok: ok === "True" };
  };
  expect(report[name].rows.map(toRow)).toEqual(rows);
});

test("the tools see the types of the schema, also in an append and an empty save", () => {
  const types = {
    id: "INTEGER",
    text: "VARCHAR",
    n: "BIGINT",
    fee: "DECIMAL(12,2)",
    day: "DATE",
    at: "TIMESTAMP WITH TIME ZONE",
    ok: "BOOLEAN",
  };
  for (const name of ["DuckDB, one Parquet file", "DuckDB, appended Parquet"])
    expect(report[name].types).toEqual(types);
  expect(report["pyarrow, an Arrow file"].types).toEqual(report["pyarrow, one Parquet file"].types);
  expect(empty.rows).toEqual([]);
});

test("rddjs replaces a partition that DuckDB wrote, though it spells the folder another way", async () => {
  const path = theirs("duckdb-by-text.parquet");
  await sc
    .parallelize([{ ...rows[2], id: 99 }])
    .saveAsParquetFile(path, { partitionBy: ["text"], overwrite: "partitions" });
  expect(
    (
      await sc
        .parquetFile(path, { schema })
        .map(({ id }) => id)
        .collect()
    ).sort(),
  ).toEqual([0, 1, 3, 4, 5, 6, 99]);
});
