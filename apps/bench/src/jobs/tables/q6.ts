import type { Job } from "../job";
import type { LineItem } from "./tpch";

export const q6Parquet: Job = async (sc, { input }) => {
  const from = new Date("1994-01-01");
  const until = new Date("1995-01-01");
  const revenue = await sc
    .parquetFile<LineItem>(input)
    .filter((row) => row.l_shipdate >= from && row.l_shipdate < until)
    .filter((row) => Number(row.l_discount) >= 0.05 && Number(row.l_discount) <= 0.07 && Number(row.l_quantity) < 24)
    .map((row) => Number(row.l_extendedprice) * Number(row.l_discount))
    .sum();
  return [[revenue]];
};
