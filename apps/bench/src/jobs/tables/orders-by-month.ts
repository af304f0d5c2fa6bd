// Styled with Date getters, and one aggregate into a Map.
import type { Job } from "../job";
import { ORDERS } from "./tpch";

interface Totals {
  orders: number;
  revenue: number;
  largest: number;
}

function addTo(report: Map<string, Totals>, month: string, { orders, revenue, largest }: Totals): Map<string, Totals> {
  const totals = report.get(month) ?? { orders: 0, revenue: 0, largest: 0 };
  totals.orders += orders;
  totals.revenue += revenue;
  totals.largest = Math.max(totals.largest, largest);
  return report.set(month, totals);
}

export const ordersByMonth: Job = async (sc, { input }) => {
  const months = await sc.csvFile(input, { schema: ORDERS }).aggregate(
    new Map<string, Totals>(),
    (report, order) => {
      const date = order.o_orderdate;
      const month = `${date.getUTCFullYear()}-${String(date.getUTCMonth() + 1).padStart(2, "0")}`;
      const price = Number(order.o_totalprice);
      return addTo(report, month, { orders: 1, revenue: price, largest: price });
    },
    (report, other) => {
      for (const [month, totals] of other) addTo(report, month, totals);
      return report;
    },
  );
  return [...months]
    .sort(([a], [b]) => a.localeCompare(b))
    .map(([month, { orders, revenue, largest }]) => [...month.split("-").map(Number), orders, revenue, largest]);
};
