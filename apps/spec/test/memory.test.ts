import { TaskError, type RDD, type RDDContext } from "rddjs";
import { describe, expect, test } from "vitest";
import { failureOf, openContext, partitionsOf, watch } from "./contexts";
import { byEffort } from "./effort";

describe("under a tiny budget", () => {
  const roomy = openContext();
  const tiny = openContext({}, { batchRows: 16, operatorBytes: 4000 });
  type Pairs = RDD<[string, string]>;

  const concat = (a: string, b: string) => a + b;
  const pairs = (sc: RDDContext, rows: number) =>
    sc.range(0, rows, 1, 2).map((i) => [`key ${(i * 37) % 401}`, `${i};`]);

  const HOLDERS: Record<string, (left: Pairs, right: Pairs) => RDD<any>> = {
    reduceByKey: (left) => left.reduceByKey(concat),
    "reduceByKey of rows already in place": (left) => left.partitionBy(2).reduceByKey(concat),
    foldByKey: (left) => left.foldByKey("", concat),
    aggregateByKey: (left) => left.aggregateByKey("", concat, concat),
    combineByKey: (left) => left.combineByKey(String, concat, concat),
    countApproxDistinctByKey: (left) => left.countApproxDistinctByKey(),
    groupByKey: (left) => left.groupByKey(),
    groupBy: (left) => left.groupBy(([key]) => key),
    flatMapGroups: (left) => left.flatMapGroups((key, values) => [key, ...values]),
    cogroup: (left, right) => left.cogroup(right, left),
    join: (left, right) => left.join(right),
    leftOuterJoin: (left, right) => left.leftOuterJoin(right),
    rightOuterJoin: (left, right) => right.rightOuterJoin(left),
    fullOuterJoin: (left, right) => left.fullOuterJoin(right),
    subtractByKey: (left, right) => left.subtractByKey(right),
    subtract: (left, right) => left.subtract(right),
    intersection: (left, right) => left.intersection(right),
    distinct: (left) => left.keys().distinct(),
    sortByKey: (left) => left.sortByKey(false),
    sortBy: (left) => left.sortBy(([key]) => key.length),
    repartitionAndSortWithinPartitions: (left) => left.repartitionAndSortWithinPartitions(2),
    cartesian: (left, right) => right.filter(([, value]) => value.length === 2).cartesian(left),
    "mapPartitions after an asynchronous step": (left) =>
      left.mapAsync(async (row) => row).mapPartitions((rows) => rows),
  };

  test.each(Object.keys(HOLDERS))("%s spills, and gives the same rows in the same order", async (name) => {
    const runIn = (sc: RDDContext) => watch(sc, () => partitionsOf(HOLDERS[name](pairs(sc, 1200), pairs(sc, 300))));
    const [inMemory, spilled] = [await runIn(roomy), await runIn(tiny)];
    expect(inMemory.spilledBytes).toBe(0);
    expect(spilled.spilledBytes).toBeGreaterThan(0);
    expect(inMemory.result.flat().length).toBeGreaterThan(200);
    expect(JSON.stringify(spilled.result)).toBe(JSON.stringify(inMemory.result));
  });
});

describe("a key with more values than memory", () => {
  const sc = openContext({ master: "local[1]", executorMemory: "16m", maxTaskFailures: 1 });
  const count = byEffort(30_000, 50_000, 1_000_000);
  const hot = sc
    .range(0, count, 1, 2)
    .map((i) => ["hot", `${i}`.padEnd(1000)])
    .partitionBy(1);
  const few = sc.parallelize<[string, number]>(
    [
      ["hot", 1],
      ["hot", 2],
      ["cold", 3],
    ],
    1,
  );
  const total = (count * (count - 1)) / 2;

  test("streams through flatMapGroups, in input order", async () => {
    const inOrder = hot.flatMapGroups((key, values) => {
      let next = 0;
      for (const value of values) if (Number(value) === next) next++;
      return [[key, next]];
    });
    expect(await inOrder.collect()).toEqual([["hot", count]]);
  });

  test("streams through either side of a join", async () => {
    expect(
      await hot
        .join(few)
        .map(([, [text, factor]]) => Number(text) * factor)
        .sum(),
    ).toBe(3 * total);
    expect(
      await few
        .join(hot)
        .map(([, [factor, text]]) => Number(text) * factor)
        .sum(),
    ).toBe(3 * total);
  });

  test("streams through an outer join and a subtraction", async () => {
    expect(await few.fullOuterJoin(hot).count()).toBe(2 * count + 1);
    expect(await few.subtractByKey(hot).collect()).toEqual([["cold", 3]]);
  });

  test("fails groupByKey and cogroup with an error that names the key and points to flatMapGroups", async () => {
    for (const groups of [hot.groupByKey(), few.cogroup(hot)]) {
      const error = await failureOf(groups.count());
      expect(error).toBeInstanceOf(TaskError);
      expect(error.message).toMatch(/hot.*flatMapGroups/);
    }
  });
});
