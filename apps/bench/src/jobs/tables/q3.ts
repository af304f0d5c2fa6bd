import { orderBy } from "rddjs";
import type { Job } from "../job";
import type { LineItem, Order } from "./tpch";

interface Customer {
  c_custkey: number;
  c_mktsegment: string;
}

export const q3Parquet: Job = async (sc, { input }) => {
  const [customerFile, ordersFile, lineitemFile] = input.split(",");
  const day = new Date("1995-03-15");
  const customers = sc
    .parquetFile<Customer>(customerFile)
    .filter((row) => row.c_mktsegment === "BUILDING")
    .map((row) => [row.c_custkey, true]);
  const orders = sc
    .parquetFile<Order>(ordersFile)
    .filter((row) => row.o_orderdate < day)
    .map((row) => [row.o_custkey, { key: row.o_orderkey, date: row.o_orderdate, priority: row.o_shippriority }])
    .join(customers)
    .map(([, [order]]) => [order.key, order]);
  const largest = await sc
    .parquetFile<LineItem>(lineitemFile)
    .filter((row) => row.l_shipdate > day)
    .map((row) => [row.l_orderkey, Number(row.l_extendedprice) * (1 - Number(row.l_discount))])
    .reduceByKey((a, b) => a + b)
    .join(orders)
    .map(([, [revenue, order]]) => ({ ...order, revenue }))
    .takeOrdered(
      10,
      orderBy(({ revenue, date, key }) => [-revenue, date, key]),
    );
  return largest.map(({ key, revenue, date, priority }) => [key, revenue, date.toISOString().slice(0, 10), priority]);
};
