import { expectTypeOf } from "expect-type";
import { RDDContext } from "rddjs";

const sc = new RDDContext();

export async function columnsTypeTheRows() {
  const columns = { price: "number", id: "bigint", sold: "date", isNew: "boolean" } as const;
  const row = await sc.csvFile("a", { columns }).first();
  expectTypeOf(row.price).toEqualTypeOf<number>();
  expectTypeOf(row.id).toEqualTypeOf<bigint>();
  expectTypeOf(row.sold).toEqualTypeOf<Date>();
  expectTypeOf(row.isNew).toEqualTypeOf<boolean>();
  expectTypeOf(row.other).toEqualTypeOf<string>();
  expectTypeOf((await sc.csvFile("a", 4).first()).other).toEqualTypeOf<string>();

  const totals = sc
    .csvFile("a", { columns: { price: "number" } })
    .map(({ city, price }) => [city, price])
    .reduceByKey((a, b) => a + b);
  expectTypeOf(await totals.first()).toEqualTypeOf<[string, number]>();
  // @ts-expect-error There is no such type.
  sc.csvFile("a", { columns: { price: "float" } });
}

export async function otherRowsAreUnknownUntilNamed() {
  expectTypeOf((await sc.jsonFile("a").first()).id).toEqualTypeOf<unknown>();
  expectTypeOf(await sc.parquetFile<{ id: number }>("a", { columns: ["id"] }).first()).toEqualTypeOf<{ id: number }>();
}

export async function aSchemaTypesTheRows() {
  const schema = {
    id: "int64",
    note: "string?",
    fee: "decimal(9,2)",
    cents: "scaled(9,2)?",
    vector: "float32[]",
    days: "date?[]?",
    address: { city: "string" },
    "items?": [{ sku: "bytes" }],
  } as const;
  type Row = {
    id: number;
    note: string | null;
    fee: string;
    cents: bigint | null;
    vector: Float32Array;
    days: (Date | null)[] | null;
    address: { city: string };
    items: { sku: Uint8Array }[] | null;
  };
  expectTypeOf(await sc.csvFile("a", { schema, separator: "::" }).first()).toEqualTypeOf<Row>();
  expectTypeOf(await sc.jsonFile("a", { schema }).first()).toEqualTypeOf<Row>();
  expectTypeOf(await sc.parquetFile("a", { schema }).first()).toEqualTypeOf<Row>();
  expectTypeOf(await sc.arrowFile("a", { schema }).first()).toEqualTypeOf<Row>();
  const rows = sc.avroFile("a", { schema: { id: "bigint", items: [{ n: "int32" }] } });
  expectTypeOf(await rows.first()).toEqualTypeOf<{ id: bigint; items: { n: number }[] }>();
  // @ts-expect-error There is no such field.
  rows.map((row) => row.di);
  // @ts-expect-error There is no such type.
  sc.csvFile("a", { schema: { id: "int" } });
  const found = await sc.csvFile("a").getSchema();
  expectTypeOf(await sc.csvFile("a", { schema: found }).first()).toEqualTypeOf<Record<string, unknown>>();
  await rows.saveAsCsvFile("a", { schema: found, partitionBy: ["id"], overwrite: "partitions" });
  // @ts-expect-error Text has no fields.
  await rows.saveAsTextFile("a", { partitionBy: ["id"] });
}
