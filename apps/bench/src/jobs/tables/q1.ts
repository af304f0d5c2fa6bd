import type { RDD } from "rddjs";
import type { Job } from "../job";
import { LINEITEM, type LineItem } from "./tpch";

async function pricingSummary(lineitem: RDD<LineItem>): Promise<unknown> {
  const cutoff = new Date("1998-09-02");
  const groups = await lineitem
    .filter((row) => row.l_shipdate <= cutoff)
    .map((row) => {
      const price = Number(row.l_extendedprice);
      const discount = Number(row.l_discount);
      const discounted = price * (1 - discount);
      const charge = discounted * (1 + Number(row.l_tax));
      return [
        `${row.l_returnflag}|${row.l_linestatus}`,
        { quantity: Number(row.l_quantity), price, discounted, charge, discount, count: 1 },
      ];
    })
    .reduceByKey((a, b) => ({
      quantity: a.quantity + b.quantity,
      price: a.price + b.price,
      discounted: a.discounted + b.discounted,
      charge: a.charge + b.charge,
      discount: a.discount + b.discount,
      count: a.count + b.count,
    }))
    .collect();
  return groups
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([key, { quantity, price, discounted, charge, discount, count }]) => {
      const means = [quantity / count, price / count, discount / count];
      return [...key.split("|"), quantity, price, discounted, charge, ...means, count];
    });
}

export const q1Csv: Job = (sc, { input }) => pricingSummary(sc.csvFile(input, { schema: LINEITEM }));

export const q1Parquet: Job = (sc, { input }) => pricingSummary(sc.parquetFile<LineItem>(input));
