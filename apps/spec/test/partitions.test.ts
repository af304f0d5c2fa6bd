import fc from "fast-check";
import { HashPartitioner, type RDD } from "rddjs";
import { describe, expect, test } from "vitest";
import { failureOf, openContext, partitionsOf, watch } from "./contexts";
import { forAllAsync } from "./effort";
import { sliced, upTo } from "./model/dataset";

const sc = openContext();
const explicit = openContext({ defaultParallelism: 5 });
const add = (a: number, b: number) => a + b;
const pairs = (count: number, context = sc) => context.range(0, 40, 1, count).map((i) => [i % 13, i]);
type Pairs = RDD<[number, number]>;

describe("slicing", () => {
  test("slice i of n over L rows is [i·L/n, (i+1)·L/n), empty slices included", async () => {
    expect(await partitionsOf(sc.parallelize([1, 2, 3], 5))).toEqual([[], [1], [], [2], [3]]);
    await forAllAsync(fc.tuple(fc.nat(50), fc.integer({ min: 1, max: 12 })), 30, async ([length, count]) => {
      expect(await partitionsOf(sc.makeRDD(upTo(length), count))).toEqual(sliced(upTo(length), count));
    });
  });

  test("range stops short of its end, in either direction", () => {
    const ends = fc.integer({ min: -20, max: 20 });
    return forAllAsync(fc.tuple(ends, ends, fc.constantFrom(1, 2, 7, -1, -3)), 40, async ([start, end, step]) => {
      const numbers = upTo(41)
        .map((i) => start + i * step)
        .filter((x) => (step > 0 ? x < end : x > end));
      expect(await partitionsOf(sc.range(start, end, step, 3))).toEqual(sliced(numbers, 3));
    });
  });

  test("integers and strings go to the partitions that Spark gives them", async () => {
    const keys = sc.parallelize([-1, 6, 2 ** 32, "a", "spark", "polygenelubricants", null], 2);
    const placed = await partitionsOf(
      keys
        .map((key) => [key, 0])
        .partitionBy(4)
        .keys(),
    );
    expect(placed).toEqual([["polygenelubricants", null], [2 ** 32, "a", "spark"], [6], [-1]]);
  });

  test("a sort has the partitions asked for, of about equal size", async () => {
    const sorted = sc.range(0, 8000, 1, 3).sortBy((i) => (i * 7919) % 8000, true, 4);
    for (const { length } of await partitionsOf(sorted)) expect(Math.abs(length - 2000)).toBeLessThan(400);
    expect(await partitionsOf(sc.parallelize([1, 1], 1).sortBy((i) => i, true, 4))).toHaveLength(4);
  });
});

describe("partition counts", () => {
  const counts = (...rdds: RDD<any>[]) => Promise.all(rdds.map((rdd) => rdd.getNumPartitions()));

  test("a source has defaultParallelism partitions, which is the number of executors unless set", async () => {
    expect(await counts(explicit.parallelize([1]), explicit.range(0, 1), explicit.emptyRDD())).toEqual([5, 5, 0]);
    expect(await counts(local.parallelize([1]))).toEqual([3]);
  });
  const local = openContext({ master: "local[3]" });

  test("a shuffle has as many as its largest input, or defaultParallelism if that was set", async () => {
    const shuffles = (a: Pairs, b: Pairs) =>
      counts(a.reduceByKey(add), a.groupBy(String), a.join(b), a.intersection(b));
    expect(await shuffles(pairs(2), pairs(7))).toEqual([2, 2, 7, 7]);
    expect(await shuffles(pairs(2, explicit), pairs(7, explicit))).toEqual([5, 5, 5, 5]);
  });

  test("distinct, sorts and subtractions keep the count of their first input", async () => {
    const [a, b] = [pairs(2, explicit), pairs(7, explicit)];
    expect(await counts(a.distinct(), a.sortBy(String), a.sortByKey(), a.subtract(b), a.subtractByKey(b))).toEqual([
      2, 2, 2, 2, 2,
    ]);
  });

  test("an input's partitioner is reused unless it has a tenth of the partitions of the largest input", async () => {
    const joined = (count: number, other: number, context = sc) =>
      pairs(1, context).partitionBy(count).join(pairs(other, context));
    expect(await counts(joined(2, 19), joined(2, 20))).toEqual([2, 20]);
    expect(await counts(joined(2, 20, explicit), joined(6, 60, explicit))).toEqual([5, 6]);
  });

  test("union appends partitions, coalesce never adds any, and cartesian multiplies them", async () => {
    const [a, b] = [pairs(2), pairs(3)];
    expect(await counts(sc.union([a, b, a]), sc.union([]), a.coalesce(9), a.coalesce(9, true), a.cartesian(b))).toEqual(
      [7, 0, 2, 9, 6],
    );
  });

  test("zip refuses inputs whose counts differ", async () => {
    expect((await failureOf(pairs(2).zip(pairs(3)).count())).message).toMatch(/2 and 3 partitions/);
    expect(
      (
        await failureOf(
          pairs(2)
            .zipPartitions(pairs(3), (a) => a)
            .count(),
        )
      ).message,
    ).toMatch(/2 and 3 partitions/);
  });
});

describe("partitioners", () => {
  const partitioner = new HashPartitioner(3);
  const fractions = new Map(upTo(13).map((key) => [key, 0.5]));
  type Transformations = Record<string, (rdd: Pairs) => RDD<any>>;

  const KEEP: Transformations = {
    filter: (rdd) => rdd.filter(Boolean),
    mapValues: (rdd) => rdd.mapValues(String),
    flatMapValues: (rdd) => rdd.flatMapValues(String),
    sample: (rdd) => rdd.sample(true, 1),
    sampleByKey: (rdd) => rdd.sampleByKey(false, fractions),
    sampleByKeyExact: (rdd) => rdd.sampleByKeyExact(false, fractions),
    randomSplit: (rdd) => rdd.randomSplit([1, 1])[1],
    "mapPartitions with the flag": (rdd) => rdd.mapPartitions((rows) => rows, true),
    "mapPartitionsWithIndex with the flag": (rdd) => rdd.mapPartitionsWithIndex((_, rows) => rows, true),
    "zipPartitions with the flag": (rdd) => rdd.zipPartitions(rdd, (rows) => rows, true),
    distinct: (rdd) => rdd.distinct(),
    union: (rdd) => sc.union([rdd, sc.emptyRDD(), rdd]),
    partitionBy: (rdd) => rdd.partitionBy(3),
    reduceByKey: (rdd) => rdd.reduceByKey(add),
    groupByKey: (rdd) => rdd.groupByKey(),
    repartitionAndSortWithinPartitions: (rdd) => rdd.repartitionAndSortWithinPartitions(3),
    filterByRange: (rdd) => rdd.filterByRange(1, 5),
    ...Object.fromEntries(
      ["join", "leftOuterJoin", "rightOuterJoin", "fullOuterJoin", "cogroup", "subtractByKey"].map((method) => [
        `${method} of co-partitioned inputs`,
        (rdd: any) => rdd[method](coPartitioned),
      ]),
    ),
  };

  const LOSE: Transformations = {
    map: (rdd) => rdd.map((row) => row),
    flatMap: (rdd) => rdd.flatMap((row) => [row]),
    mapAsync: (rdd) => rdd.mapAsync(async (row) => row),
    mapPartitions: (rdd) => rdd.mapPartitions((rows) => rows),
    keyBy: (rdd) => rdd.keyBy(String),
    keys: (rdd) => rdd.keys(),
    values: (rdd) => rdd.values(),
    glom: (rdd) => rdd.glom(),
    zip: (rdd) => rdd.zip(rdd),
    zipWithIndex: (rdd) => rdd.zipWithIndex(),
    zipWithUniqueId: (rdd) => rdd.zipWithUniqueId(),
    pipe: (rdd) => rdd.pipe("cat"),
    coalesce: (rdd) => rdd.coalesce(3),
    repartition: (rdd) => rdd.repartition(3),
    sortBy: (rdd) => rdd.sortBy(String),
    intersection: (rdd) => rdd.intersection(rdd),
    subtract: (rdd) => rdd.subtract(rdd),
    "distinct into another count": (rdd) => rdd.distinct(2),
    "union with other rows": (rdd) => rdd.union(pairs(3)),
  };

  const placed = pairs(2).partitionBy(partitioner);
  const coPartitioned = pairs(4).reduceByKey(add, 3);

  test.each(Object.keys(KEEP))("%s keeps the partitioner and runs no shuffle", async (name) => {
    await Promise.all([placed.count(), coPartitioned.count()]);
    const rdd = KEEP[name](placed);
    expect((await rdd.getPartitioner())?.equals?.(partitioner)).toBe(true);
    expect(await watch(sc, () => rdd.count())).toMatchObject({ shuffleWriteBytes: 0 });
  });

  test.each(Object.keys(LOSE))("%s loses the partitioner", async (name) => {
    expect(await LOSE[name](placed).getPartitioner()).toBeUndefined();
  });

  const kindsOf = async (rdd: RDD<any>) => (await rdd.getDependencies()).map(({ kind }) => kind);

  test("a join shuffles only the inputs that are not yet in place", async () => {
    await placed.count();
    const joined = placed.join(pairs(4));
    expect(await kindsOf(joined)).toEqual(["narrow", "shuffle"]);
    const { tasks, shuffleWriteBytes } = await watch(sc, () => joined.count());
    expect(tasks).toBe(4 + 3);
    expect(shuffleWriteBytes).toBeGreaterThan(0);
    expect(await kindsOf(pairs(4).cogroup(placed, coPartitioned))).toEqual(["shuffle", "narrow", "narrow"]);
  });

  test("a custom partitioner equals only itself, unless it has an equals", async () => {
    const make = () => ({ numPartitions: 2, getPartition: (key: number) => key & 1 });
    const [one, other] = [make(), make()];
    expect(await kindsOf(pairs(1).partitionBy(one).join(pairs(1).partitionBy(one)))).toEqual(["narrow", "narrow"]);
    expect(await kindsOf(pairs(1).partitionBy(one).join(pairs(1).partitionBy(other)))).toEqual(["narrow", "shuffle"]);
    const [left, right] = [0, 1].map(() => pairs(1).partitionBy({ ...make(), equals: () => true }));
    expect(await kindsOf(left.join(right))).toEqual(["narrow", "narrow"]);
  });

  test.each([true, false])(
    "filterByRange after a sort computes only the partitions in range (%s)",
    async (ascending) => {
      const sorted = sc
        .range(0, 100, 1, 3)
        .keyBy((n) => n)
        .sortByKey(ascending, 4);
      const middle = sorted.filterByRange(30, 50);
      expect(await middle.getNumPartitions()).toBe(2);
      expect(await middle.getPartitioner()).toBeUndefined();
      await sorted.count();
      expect(await watch(sc, () => middle.count())).toMatchObject({ result: 21, tasks: 2 });
    },
  );

  test("filterByRange keeps every partition of a sort in another order", async () => {
    const byText = sc
      .range(0, 100, 1, 3)
      .keyBy((n) => n)
      .sortByKey(true, 4, (a, b) => `${a}`.localeCompare(`${b}`));
    expect(await byText.filterByRange(8, 11).keys().collect()).toEqual([10, 11, 8, 9]);
  });

  test("lookup scans one partition when there is a partitioner", async () => {
    for (const rdd of [placed, pairs(4).sortByKey()]) {
      await rdd.count();
      expect(await watch(sc, () => rdd.lookup(12))).toMatchObject({ result: [12, 25, 38], tasks: 1 });
    }
  });
});

describe("the bounds of a sort", () => {
  const sizesOf = (rdd: RDD<unknown>) => rdd.mapPartitions((rows) => [[...rows].length]).collect();
  const scattered = (rows: number) => sc.range(0, rows, 1, 8).map((i) => Math.imul(i, 0x9e3779b1) >>> 1);

  test("up to 20,000 small keys are all sampled, and so divided evenly", async () => {
    const sizes = await sizesOf(scattered(20_000).sortBy((key) => key, true, 4));
    expect(sizes).toEqual([5000, 5000, 5000, 5000]);
  });

  test("large keys are divided to within a fifth", async () => {
    const sorted = scattered(6000).sortBy((key) => String(key).padEnd(2000), true, 3);
    expect(Math.max(...(await sizesOf(sorted)))).toBeLessThan(1.2 * 2000);
  });
});
