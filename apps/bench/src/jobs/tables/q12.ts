// Styled with destructured parameters and named helpers, which whole rows are passed to.
import type { Job } from "../job";
import type { LineItem, Order } from "./tpch";

const MODES = ["MAIL", "SHIP"];

function arrivedLate({ l_shipdate, l_commitdate, l_receiptdate }: LineItem): boolean {
  return l_shipdate < l_commitdate && l_commitdate < l_receiptdate;
}

function receivedIn(year: number, { l_receiptdate }: LineItem): boolean {
  return l_receiptdate.getUTCFullYear() === year;
}

function isUrgent({ o_orderpriority: priority }: Order): boolean {
  return priority === "1-URGENT" || priority === "2-HIGH";
}

export const q12Parquet: Job = async (sc, { input }) => {
  const [ordersFile, lineitemFile] = input.split(",");
  const urgency = sc.parquetFile<Order>(ordersFile).map((order) => [order.o_orderkey, isUrgent(order)]);
  const counts = await sc
    .parquetFile<LineItem>(lineitemFile)
    .filter(({ l_shipmode }) => MODES.includes(l_shipmode))
    .filter((item) => arrivedLate(item) && receivedIn(1994, item))
    .map(({ l_orderkey, l_shipmode }) => [l_orderkey, l_shipmode])
    .join(urgency)
    .map(([, [mode, urgent]]) => [mode, { high: urgent ? 1 : 0, low: urgent ? 0 : 1 }])
    .reduceByKey((a, b) => ({ high: a.high + b.high, low: a.low + b.low }))
    .sortByKey()
    .collect();
  return counts.map(([mode, { high, low }]) => [mode, high, low]);
};
