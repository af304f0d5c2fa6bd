// Styled with a first step that copies every row into a parsed object, then a broadcast lookup and groupByKey.
import type { Job } from "../job";
import type { LineItem } from "./tpch";

interface Part {
  p_partkey: number;
  p_type: string;
}

export const q14Parquet: Job = async (sc, { input }) => {
  const [partFile, lineitemFile] = input.split(",");
  const parts = await sc.parquetFile<Part>(partFile).collect();
  const types = sc.broadcast(new Map(parts.map((part) => [part.p_partkey, part.p_type])));
  const [from, until] = [Date.parse("1995-09-01"), Date.parse("1995-10-01")];
  const revenues = await sc
    .parquetFile<LineItem>(lineitemFile)
    .map((row) => ({
      ...row,
      price: parseFloat(row.l_extendedprice),
      discount: parseFloat(row.l_discount),
      shipped: row.l_shipdate.getTime(),
    }))
    .filter((item) => item.shipped >= from && item.shipped < until)
    .keyBy((item) => (types.value.get(item.l_partkey)?.startsWith("PROMO") ? "promoted" : "other"))
    .groupByKey()
    .mapValues((items) => items.reduce((sum, item) => sum + item.price * (1 - item.discount), 0))
    .collect();
  const { promoted, other } = Object.fromEntries(revenues);
  return [[(100 * promoted) / (promoted + other)]];
};
