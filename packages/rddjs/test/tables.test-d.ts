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
