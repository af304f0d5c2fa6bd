// What the optimizer leaves out. That this never changes an outcome is a law of the spec.
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inspect } from "node:util";
import { RDDContext, type RDD } from "rddjs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { contextFor, failureOf, record, scratchFiles, temporaryFolder } from "./harness";

const folder = mkdtempSync(join(tmpdir(), "facade-pushdown-"));
const path = join(folder, "orders.parquet");
const sc = new RDDContext({ master: "inline", maxTaskFailures: 1 });
const orders = (context = sc): RDD<any> => context.parquetFile(path, 1);
const schema = {
  id: "int32",
  day: "date",
  price: "decimal(9,2)",
  city: "string",
  buyer: { name: "string", age: "int32" },
} as const;

beforeAll(() =>
  sc
    .range(0, 400, 1, 4)
    .map((id) => ({
      id,
      day: new Date(id * 86_400_000),
      price: `${id}.50`,
      city: `city ${id}`,
      buyer: { name: "Ada", age: id % 90 },
    }))
    .saveAsParquetFile(path, { schema, singleFile: true }),
);
afterAll(async () => {
  await sc.stop();
  rmSync(folder, { recursive: true });
});

const readsOf = async (rdd: RDD<unknown>) =>
  Array.from((await rdd.explain()).matchAll(/fields: (.*); filters: (.*)/g), ([, ...found]) => found);

async function bytesRead(action: () => Promise<unknown>): Promise<number> {
  let bytes = 0;
  const add = ({ metrics }) => void (bytes += metrics.inputBytes);
  sc.on("taskEnd", add);
  await action().finally(() => sc.off("taskEnd", add));
  return bytes;
}

describe("fields are followed through", () => {
  const priceOf = ({ price }) => Number(price);
  const helpers = { field: "city", total: (order) => priceOf(order) * order.id };
  test.each<[string, (rows: RDD<any>) => RDD<unknown>, string]>([
    ["helpers", (rows) => rows.map((order) => [helpers.total(order), order[helpers.field]]), "price, id, city"],
    ["destructuring", (rows) => rows.map(({ buyer: { age }, ...rest }) => age + rest.id), "buyer.age, id"],
    ["spreads", (rows) => rows.map((order) => ({ ...order, id: 0 })).map((order) => [order.id, order.city]), "city"],
    ["pairs and a sort", (rows) => rows.sortBy((order) => order.day).map((order) => order.id), "day, id"],
    [
      "groups",
      (rows) =>
        rows.groupBy((order) => order.city).mapValues((all) => all.reduce((sum, order) => sum + priceOf(order), 0)),
      "city, price",
    ],
    [
      "an aggregation",
      (rows) =>
        rows
          .keyBy((order) => order.id)
          .aggregateByKey(
            0,
            (sum, order) => sum + priceOf(order),
            (a, b) => a + b,
          ),
      "id, price",
    ],
    [
      "a generator",
      (rows) =>
        rows.mapPartitions(function* (all) {
          for (const order of all) yield order.id;
        }),
      "id",
    ],
  ])("%s", async (_, build, fields) => {
    expect((await readsOf(build(orders())))[0][0]).toBe(fields);
  });
});

test("a join gets only the fields that are read after it", async () => {
  const joined = (context: RDDContext) =>
    orders(context)
      .filter((order) => order.city !== "city 1")
      .keyBy((order) => order.id)
      .join(orders(context).keyBy((order) => order.buyer.age))
      .map(([, [a, b]]) => a.price - b.price);
  expect((await readsOf(joined(sc))).map(([fields]) => fields)).toEqual(["city, id, price", "buyer.age, price"]);
  const written = async (optimize: boolean) => {
    const context = contextFor({ master: "inline", optimize });
    const tasks = record(context, "taskEnd");
    return [await joined(context).sum(), tasks.reduce((sum, { metrics }) => sum + metrics.shuffleWriteBytes, 0)];
  };
  const [[sum, bytes], [expected, allBytes]] = [await written(true), await written(false)];
  expect(sum).toBe(expected);
  // A key and a number for each of 800 rows.
  expect(bytes).toBeLessThan(Math.min(allBytes / 2, 800 * 14));
});

test("explain names the function that stopped it, and why", async () => {
  const text = await orders()
    .filter((order) => order.id > 5 && inspect(order).length > 9)
    .map((order) => order.id)
    .explain();
  expect(text).toContain("fields: all; filters: id > 5\n");
  expect(text).toMatch(/reads every field, since filter at \S*pushdown.test.ts:\d+:\d+ passes it to inspect\n/);
  expect(text).toMatch(/leaves a filter to its function, since filter at \S+ has `.*inspect/);
});

test("explain names a function after a shuffle too", async () => {
  const groups = orders().groupBy((order) => order.id);
  expect(await groups.mapValues((all) => inspect(all)).explain()).toMatch(
    /since mapValues at \S+ passes it to inspect/,
  );
});

test("statistics rule out row groups, and a count reads only the footer", async () => {
  const cutoff = new Date("1970-03-01");
  const cities = new Set(["city 399"]);
  const isEarly = (order) => order.day < cutoff;
  const all = await bytesRead(() => orders().collect());
  for (const rows of [
    orders().filter(isEarly),
    orders().filter((order) => Number(order.price) >= 350 || order.day.getUTCFullYear() > 1971),
    orders().filter(({ id }) => [7, 9].includes(id)),
    orders().filter((order) => cities.has(order.city) && order.id > 100),
    orders()
      .map((order) => ({ ...order, cost: Number(order.price) }))
      .filter(({ cost }) => cost < 50),
  ]) {
    expect((await bytesRead(() => rows.collect())) / all).toBeCloseTo(1 / 4, 1);
  }
  expect(await bytesRead(async () => expect(await orders().count()).toBe(400))).toBe(0);
});

test("a shuffle is written again, once, if a later job needs more of it", async () => {
  const shuffled = orders().repartition(2);
  const ids = () => shuffled.map((order) => order.id).sum();
  const cities = () => shuffled.map((order) => order.city).collect();
  const read = [
    await bytesRead(ids),
    await bytesRead(() => shuffled.count()),
    await bytesRead(cities),
    await bytesRead(() => shuffled.collect()),
  ];
  expect(read.map((bytes) => bytes > 0)).toEqual([true, false, true, false]);
  expect(await shuffled.first()).toEqual({
    id: 0,
    day: new Date(0),
    price: "0.50",
    city: "city 0",
    buyer: { name: "Ada", age: 0 },
  });
});

test("rows that were narrowed for one job are never cached, even when its stage runs again", async () => {
  const localDir = temporaryFolder();
  const context = contextFor({ master: "local[1]", localDir });
  const rows = orders(context).filter((order) => order.id < 2);
  const ids = rows.repartition(2).map((order) => order.id);
  await ids.collect();
  rows.cache();
  const outputs = scratchFiles(localDir, "map-");
  expect(outputs).toHaveLength(1);
  rmSync(outputs[0]);
  expect(await ids.sum()).toBe(1);
  expect((await rows.collect()).map((order) => order.city)).toEqual(["city 0", "city 1"]);
});

describe("partition folders", () => {
  /** Listing the year 2023 fails, and so does reading its March. */
  function table(months: string[], hasBrokenLink: boolean): string {
    const root = temporaryFolder();
    for (const [year, month] of [2023, 2024].flatMap((year) =>
      (year === 2023 ? months : ["11", "12"]).map((month) => [year, month]),
    )) {
      const directory = join(root, `year=${year}`, `month=${month}`);
      mkdirSync(directory, { recursive: true });
      writeFileSync(join(directory, "a.csv"), month === "3" ? "n\n1,2,3\n4\n" : "n\n1\n");
      if (year === 2023 && hasBrokenLink) symlinkSync("nowhere", join(directory, "b.csv"));
    }
    return root;
  }
  const recent = (root: string) => sc.csvFile<any>(root).filter((row) => row.year >= 2024);

  test("that a filter rejects are not listed", async () => {
    const rows = recent(table(["3"], true));
    expect(await rows.collect()).toEqual([11, 12].map((month) => ({ n: "1", year: 2024, month })));
    expect(await rows.explain()).toContain("2 versioned splits in the folders that pass");
  });

  test("still decide whether a key is a number", async () => {
    expect(
      await recent(table(["03"], true))
        .map((row) => row.month)
        .collect(),
    ).toEqual(["11", "12"]);
  });

  test("are listed, but not read, for a job that can see partitions", async () => {
    expect(
      (
        await recent(table(["1", "3"], false))
          .glom()
          .collect()
      ).map(({ length }) => length),
    ).toEqual([0, 0, 1, 1]);
  });

  test("count in the partition that an error names", async () => {
    const failing = recent(table(["1"], false)).map((row) => row.absent.field);
    expect((await failureOf(failing.count())).partitionId).toBe(1);
  });

  test("give way to a column of the same name", async () => {
    const root = temporaryFolder();
    for (const [year, own] of [
      [2023, 2024],
      [2024, 2023],
    ]) {
      mkdirSync(join(root, `year=${year}`));
      writeFileSync(join(root, `year=${year}`, "a.jsonl"), `{"year":${own},"from":${year}}\n`);
    }
    expect(
      await sc
        .jsonFile<any>(root)
        .filter((row) => row.year === 2024)
        .collect(),
    ).toEqual([{ year: 2024, from: 2023 }]);
  });
});
