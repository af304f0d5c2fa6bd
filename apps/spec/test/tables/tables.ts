// One table in every format, with the values on which a careless optimizer goes wrong.
import fc from "fast-check";
import { join } from "node:path";
import type { RDD, RDDContext } from "rddjs";

export const SCHEMA = {
  id: "int32",
  n: "number?",
  big: "int64?",
  price: "decimal(9,2)?",
  cost: "decimal(20,2)",
  day: "date?",
  at: "timestamp",
  name: "string?",
  kind: "string",
  ok: "boolean?",
  part: "int32",
} as const;
const NESTED = { ...SCHEMA, "place?": { city: "string?", zip: "int32?" }, tags: ["string"] } as const;

export const NAMES = ["", "a", "b", "10", "9", "Oslo", "Øst", "東京", "\uff21", "😀", "\ufeffz", 'x,"y"', "1;2.5;x"];
const DAY_MS = 86_400_000;
const orNull = <T>(values: fc.Arbitrary<T>) => fc.option(values, { freq: 6 });

/** Most values grow with the id, so that statistics can rule a row group out. Only the last ones have nulls. */
function rowsOf(seed: number) {
  const parts = fc.record({
    n: orNull(fc.constantFrom(0, -0, 1.5, -2, 9, 10, NaN, Infinity)),
    price: orNull(fc.constantFrom("0.00", "-0.05", "9.00", "10.00", "10.50", "1234567.89")),
    name: orNull(fc.constantFrom(...NAMES)),
    ok: orNull(fc.boolean()),
    place: orNull(fc.record({ city: orNull(fc.constantFrom(...NAMES)), zip: orNull(fc.nat(12)) })),
    tags: fc.array(fc.constantFrom(...NAMES), { maxLength: 2 }),
    hasNull: fc.boolean(),
  });
  return fc.sample(parts, { seed, numRuns: 48, unbiased: true }).map(({ hasNull, place, ...row }, id) => ({
    ...row,
    id,
    n: id < 12 && Number.isFinite(row.n) ? id : row.n,
    big: id > 36 && hasNull ? null : (id - 20) * 2 ** 40,
    cost: id === 47 ? "123456789012345678.90" : (id / 4).toFixed(2),
    day: id > 36 && hasNull ? null : new Date((id - 8) * 100 * DAY_MS),
    at: new Date((id - 8) * 100 * DAY_MS + (id % 3)),
    kind: NAMES[(id >> 2) % NAMES.length],
    part: id >> 4,
    place: place && { ...place },
  }));
}

const READERS: Record<string, (sc: RDDContext, at: (name: string) => string) => RDD<any>> = {
  Parquet: (sc, at) => sc.parquetFile(at("parquet"), 1),
  "Parquet in one file": (sc, at) => sc.parquetFile(at("one.parquet"), 1),
  "Parquet with a schema": (sc, at) =>
    sc.parquetFile(at("one.parquet"), { schema: { ...NESTED, price: "number?", id: "int64", big: "bigint?" } }),
  "Parquet that does not fit its schema": (sc, at) =>
    sc.parquetFile(at("one.parquet"), { schema: { ...SCHEMA, day: "date" }, minPartitions: 1 }),
  "Parquet in folders": (sc, at) => sc.parquetFile(at("parquet-folders")),
  CSV: (sc, at) => sc.csvFile(at("one.csv")),
  "CSV with a schema": (sc, at) => sc.csvFile(at("one.csv"), { schema: SCHEMA }),
  "CSV that does not fit its schema": (sc, at) =>
    sc.csvFile(at("one.csv"), { schema: { ...SCHEMA, cost: "decimal(9,2)" }, minPartitions: 1 }),
  "CSV in folders": (sc, at) => sc.csvFile(at("csv-folders"), { schema: SCHEMA }),
  JSON: (sc, at) => sc.jsonFile(at("json")),
  "JSON with a schema": (sc, at) => sc.jsonFile(at("json"), { schema: { ...NESTED, n: "string?" } }),
  "JSON in folders": (sc, at) => sc.jsonFile(at("json-folders")),
  Arrow: (sc, at) => sc.arrowFile(at("arrow")),
  Avro: (sc, at) => sc.avroFile(at("avro")),
};

export const TABLES = Object.keys(READERS);

export const readTable = (sc: RDDContext, folder: string, table: string) =>
  READERS[table](sc, (name) => join(folder, name));

export async function writeTables(sc: RDDContext, folder: string, seed: number): Promise<void> {
  const at = (name: string) => join(folder, name);
  const rows = sc.parallelize(rowsOf(seed), 4);
  const flat = rows.map(({ place: _, tags: __, ...row }) => row);
  const json = rows.map(({ n, ok, ...row }) => ({
    ...row,
    n: Number.isFinite(n) ? n : null,
    ...(ok !== null && { ok }),
  }));
  await rows.saveAsParquetFile(at("parquet"), { schema: NESTED });
  await rows.saveAsParquetFile(at("one.parquet"), { schema: NESTED, singleFile: true });
  await rows.saveAsParquetFile(at("parquet-folders"), { schema: NESTED, partitionBy: ["part", "ok"] });
  await flat.saveAsCsvFile(at("one.csv"), { schema: SCHEMA, singleFile: true });
  await flat.saveAsCsvFile(at("csv-folders"), { schema: SCHEMA, partitionBy: ["part"] });
  await json.coalesce(2).saveAsJsonFile(at("json"));
  await json.saveAsJsonFile(at("json-folders"), { partitionBy: ["part"] });
  await rows.coalesce(2).saveAsArrowFile(at("arrow"), { schema: NESTED });
  await rows.coalesce(2).saveAsAvroFile(at("avro"), { schema: NESTED });
}
