// Real Spark and rddjs each read the Parquet, CSV and JSON that the other wrote.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { RDDContext } from "rddjs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { installSpark, submit } from "../src/spark/index";

const COMPRESSIONS = ["snappy", "gzip", "deflate", "zstd", "lz4"] as const;
const MAX_LONG = 2n ** 63n - 1n;
const ids = Array.from({ length: 3000 }, (_, id) => id);
const KEYED = ["a/b=c%41 é", null, "007"].map((_day, id) => ({ id, _day }));
const folder = mkdtempSync(join(tmpdir(), "rddjs-tables-"));
const sc = new RDDContext({ master: "local[2]" });
const bySpark = (name: string) => join(folder, "spark", name);
let readBySpark: Record<string, { schema: string; rows: string[] }>;

/** The first partition has only whole shares and no text, so its own rows would give it another schema. */
const flatRow = (id: number) => ({
  id,
  share: id < 1500 ? id : id + 0.5,
  big: MAX_LONG - BigInt(id),
  at: new Date(id),
  text: id < 1500 ? null : `a,"${id}"\né😀`,
});
const nestedRow = (id: number) => ({
  ...flatRow(id),
  even: id % 2 === 0,
  bytes: Uint8Array.of(0, 255),
  lists: id % 2 === 0 ? [[id, null], []] : null,
  struct: { inner: id % 2 === 0 ? null : { s: "x" } },
  numbers: new Map([[id, "v"]]),
});

beforeAll(async () => {
  const path = (name: string) => join(folder, "rddjs", name);
  const [flat, nested] = [sc.parallelize(ids.map(flatRow), 2), sc.parallelize(ids.map(nestedRow), 2)];
  for (const compression of COMPRESSIONS)
    await nested.saveAsParquetFile(path(`parquet-${compression}`), { compression });
  await flat.saveAsCsvFile(path("csv"));
  await flat.saveAsJsonFile(path("json"), { compression: "gzip" });
  const schema = { id: "int32", fee: "decimal(20,2)", day: "date" } as const;
  const typed = sc.parallelize(
    KEYED.map((row) => ({ ...row, fee: row.id - 0.5, day: new Date(0) })),
    2,
  );
  await typed.saveAsParquetFile(path("parquet-by-day"), { schema, partitionBy: ["_day"] });
  await nested.saveAsParquetFile(path("parquet-single"), { singleFile: true });
  const application = join(import.meta.dirname, "../python/tables.py");
  const conf = { "spark.local.dir": folder, "spark.sql.warehouse.dir": join(folder, "warehouse") };
  await submit(await installSpark(), { application, args: [folder], conf });
  readBySpark = JSON.parse(readFileSync(join(folder, "read-by-spark.json"), "utf8"));
}, 3_600_000);

afterAll(async () => {
  await sc.stop();
  rmSync(folder, { recursive: true, force: true });
});

describe("rddjs reads what Spark wrote", () => {
  const expected = ids.map((id) => ({
    id,
    even: id % 2 === 0,
    tiny: (id % 100) - 50,
    half: id / 2,
    big: MAX_LONG - BigInt(id),
    text: id % 3 === 0 ? null : `é😀${id}`,
    kind: `k${id % 3}`,
    bytes: Uint8Array.of(0, 255),
    small: (0 - id / 100).toFixed(2),
    medium: `${id}.0000`,
    large: "-12345678901234567890123456.789012345678",
    day: new Date(Date.UTC(1969, 11, 1 + id)),
    instant: new Date(Math.floor((id * 1_000_001 - 1) / 1000)),
    wall: new Date("2024-02-29T12:00:00.5Z"),
    lists: id % 5 === 0 ? null : Array(id % 3).fill([id, null]),
    struct: id % 4 === 0 ? null : { n: id, inner: { s: id % 2 === 0 ? null : "x" } },
    structs: [{ only: id }],
    names: { ["__proto__"]: id, b: null },
    numbers: new Map([[id, ["v"]]]),
  }));

  test.each(["none", "snappy", "gzip", "zstd", "lz4", "lz4_raw", "version-2", "legacy"])(
    "Parquet: %s",
    async (name) => {
      expect(await sc.parquetFile(bySpark(name)).collect()).toEqual(expected);
    },
  );

  test("Parquet, split by row group and with chosen columns", async () => {
    const rows = sc.parquetFile(bySpark("row-groups"), { minPartitions: 4 });
    expect(await rows.getNumPartitions()).toBe(4);
    expect(await rows.collect()).toEqual(expected);
    const chosen = await sc.parquetFile(bySpark("row-groups"), { columns: ["lists", "id"] }).collect();
    expect(chosen).toEqual(expected.map(({ lists, id }) => ({ lists, id })));
  });

  test("JSON Lines", async () => {
    const rows = await sc.jsonFile(bySpark("json")).collect();
    // Spark leaves out a field that is null.
    expect(rows.map(({ id, big, text = null, lists = null, names }) => ({ id, big, text, lists, names }))).toEqual(
      expected.map(({ id, big, text, lists, names }) => ({ id, big, text, lists, names })),
    );
  });

  test("CSV", async () => {
    const columns = { id: "number", share: "number", big: "bigint", even: "boolean", instant: "date" } as const;
    expect(await sc.csvFile(bySpark("csv"), { columns, minPartitions: 9 }).collect()).toEqual(
      expected.map(({ id, big, even }) => {
        return { id, share: id % 3 === 0 ? null : id / 4, big, even, instant: new Date(id), text: `a,"${id}"\né` };
      }),
    );
  });

  test("CSV with Spark's backslashes, with and without a header", async () => {
    const texts = (name, options) =>
      sc.csvFile(bySpark(name), { ...options, schema: { id: "int32", text: "string" } }).collect();
    expect(await texts("csv-backslashes", { minPartitions: 9 })).toEqual(
      ids.map((id) => ({ id, text: `a,"${id}"\né` })),
    );
    expect(await texts("csv-defaults", { header: false })).toEqual(ids.map((id) => ({ id, text: `a,"${id}"\\é` })));
  });

  test("partition folders", async () => {
    expect(
      await sc
        .parquetFile(bySpark("by-day"))
        .sortBy(({ id }) => id as number)
        .collect(),
    ).toEqual(KEYED);
  });
});

describe("Spark reads what rddjs wrote", () => {
  /** Spark's rows as JSON, with `big` as its digits. */
  const rowsOf = (name: string) =>
    readBySpark[name].rows.map((row) => JSON.parse(row.replace(/"big":(\d+)/, '"big":"$1"')));
  const flatJson = (id: number) => {
    const { text, big, at, ...rest } = flatRow(id);
    return { ...rest, big: String(big), at: at.toISOString(), text: text ?? undefined };
  };

  test("partition folders, with the types of a schema", () => {
    expect(readBySpark["parquet-by-day"].schema).toBe("struct<id:int,fee:decimal(20,2),day:date,_day:string>");
    expect(rowsOf("parquet-by-day")).toEqual(
      KEYED.map(({ id, _day }) => ({ id, fee: id - 0.5, day: "1970-01-01", _day: _day ?? undefined })),
    );
  });

  test.each([...COMPRESSIONS, "single"])("Parquet: %s", (compression) => {
    expect(readBySpark[`parquet-${compression}`].schema).toBe(
      "struct<id:bigint,share:double,big:bigint,at:timestamp,text:string,even:boolean,bytes:binary," +
        "lists:array<array<bigint>>,struct:struct<inner:struct<s:string>>,numbers:map<bigint,string>>",
    );
    expect(rowsOf(`parquet-${compression}`)).toEqual(
      ids.map(nestedRow).map(({ id, even, lists, struct }) => ({
        ...flatJson(id),
        even,
        bytes: "AP8=",
        lists: lists ?? undefined,
        struct: { inner: struct.inner ?? undefined },
        numbers: { [id]: "v" },
      })),
    );
  });

  test.each(["csv", "json"])("%s", (name) => {
    expect(rowsOf(name)).toEqual(ids.map(flatJson));
  });
});
