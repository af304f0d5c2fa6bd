import { h, PARTITIONS, type Job } from "./job";

interface Order {
  readonly country: string;
  readonly day: number;
  readonly cents: number;
  readonly items: string[];
  readonly coupon?: string;
}

export const jsonOrders: Job = (sc, { input }) =>
  sc
    .textFile(input, PARTITIONS)
    .map((line) => JSON.parse(line) as Order)
    .map((order) => [
      [order.country, order.day],
      { cents: order.cents, items: order.items.length, coupons: order.coupon === undefined ? 0 : 1 },
    ])
    .reduceByKey((a, b) => ({ cents: a.cents + b.cents, items: a.items + b.items, coupons: a.coupons + b.coupons }))
    .map(([[, day], totals]) => (totals.cents % 1000) + day * totals.items + totals.coupons)
    .sum();

export const longKeys: Job = (sc, { rows }) =>
  sc
    .range(0, rows, 1, PARTITIONS)
    .map((i) => h(i) % (rows / 4))
    .map((page) => [`https://пример.test/каталог/商品/${page}/описание-и-отзывы?раздел=${page % 97}`, 1])
    .reduceByKey((a, b) => a + b)
    .map(([url, visits]) => url.length * visits * visits)
    .sum();

export const skew: Job = (sc, { rows }) =>
  sc
    .range(0, rows, 1, PARTITIONS)
    .map((i) => [i % 2 === 0 ? 0 : h(i) % 100_000, h(i) % 1000])
    .groupByKey()
    .map(([, values]) => new Set(values).size + values.length)
    .sum();

interface Visit {
  readonly user: number;
  readonly city: string;
  readonly referrer: string | null;
  readonly seconds?: number;
}

/** Rows with nulls and an optional field, which fit no one shape. */
export const raggedRows: Job = (sc, { rows }) =>
  sc
    .range(0, rows, 1, PARTITIONS)
    .map((i): Visit => {
      const [city, referrer] = [`city${h(i) % 1000}`, i % 3 === 0 ? null : `site${i % 50}`];
      return i % 4 === 0 ? { user: i, city, referrer } : { user: i, city, referrer, seconds: i % 600 };
    })
    .sortBy((visit) => [visit.city, visit.user])
    .zipWithIndex()
    .map(([visit, index]) => (index % 7) * ((visit.seconds ?? 0) + (visit.referrer?.length ?? 0)))
    .sum();

export const spill: Job = (sc, { rows }) =>
  sc
    .range(0, rows, 1, PARTITIONS)
    .map((i) => [h(i), String(i).padEnd(196, ".")])
    .sortByKey(true, 2)
    .mapPartitions(function* (pairs) {
      let [inOrder, last] = [0, -1];
      for (const [key, text] of pairs) {
        if (key >= last) inOrder += text.length;
        last = key;
      }
      yield inOrder;
    })
    .sum();
