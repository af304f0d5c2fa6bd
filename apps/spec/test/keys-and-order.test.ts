// Cases on which users of similar engines got wrong answers.
import { RDDError, TaskError } from "rddjs";
import { describe, expect, test } from "vitest";
import { Point } from "./awkward-values";
import { failureOf, fromPartitions, openContext, partitionsOf, watch } from "./contexts";
import { upTo } from "./model/dataset";
import { exactText } from "./model/values";

const sc = openContext({ master: "local[2]" });
const spilling = openContext({}, { batchRows: 1, operatorBytes: 1 });

/** Each key starts in a partition of its own, so equal ones must meet in the shuffle. */
async function groupSizes(keys: unknown[]) {
  const groups = await sc
    .parallelize(keys, keys.length)
    .map((key) => [key, 1])
    .groupByKey(7)
    .collect();
  return groups.map(([, ones]) => ones.length).sort();
}

describe("keys", () => {
  test("equal arrays are one key, whether built from integers or from doubles", async () => {
    const pairs = sc
      .parallelize([0, 1], 2)
      .map((i): [number[], number] => [i === 0 ? [1, 2] : [0.5, 1].map((x) => 2 * x), 1]);
    expect(await pairs.reduceByKey((a, b) => a + b).collect()).toEqual([[[1, 2], 2]]);
  });

  test("0 equals -0 and NaN equals NaN, bare and inside arrays", async () => {
    expect(await groupSizes([0, -0, NaN, 0 / 0])).toEqual([2, 2]);
    expect(await groupSizes([[0], [-0], [NaN], [0 / 0]])).toEqual([2, 2]);
  });

  test("-0 as a value stays -0", async () => {
    const pairs = sc.parallelize<[number, number]>(
      [
        [0, -0],
        [-0, 0],
      ],
      2,
    );
    expect(await pairs.groupByKey().values().collect()).toEqual([[-0, 0]]);
  });

  test("null and undefined differ, and the order of properties does not matter", async () => {
    expect(await groupSizes([null, undefined, [null, 1], { a: 1, b: 2 }, { b: 2, a: 1 }])).toEqual([1, 1, 1, 2]);
  });

  test("different lone surrogates are different keys", async () => {
    expect(await groupSizes(["\ud800", "\ud801"])).toEqual([1, 1]);
  });

  test("a string sliced from non-Latin text equals the same ASCII string", async () => {
    const word = "a fairly long ASCII key";
    const keys = sc.parallelize([0, 1], 2).map((i) => (i === 0 ? word : `中${word}`.slice(1)));
    expect(await keys.distinct(5).collect()).toEqual([word]);
  });

  test("keys that share a hash join as in memory when every row spills", async () => {
    const pairs = upTo(24).map((i): [unknown, number] => [["Aa", "BB", 2112, "C#"][i % 4], i]);
    const joinIn = (context: typeof sc) =>
      context.parallelize(pairs, 2).join(context.parallelize(pairs.slice(0, 7), 2));
    const { result, spilledBytes } = await watch(spilling, () => joinIn(spilling).collect());
    expect(spilledBytes).toBeGreaterThan(0);
    expect(result).toEqual(await joinIn(sc).collect());
    expect(result).toHaveLength(6 * 7);
    expect(result.filter(([, [a, b]]) => a % 4 !== b % 4)).toEqual([]);
  });

  test.each([-1, 3, 1.5, NaN])(
    "a partitioner that gives %s is an error that shows the key and the result",
    async (result) => {
      const partitioner = { numPartitions: 3, getPartition: () => result };
      const error = await failureOf(
        sc
          .parallelize<[string, number]>([["pear", 1]], 1)
          .partitionBy(partitioner)
          .collect(),
      );
      expect(error).toBeInstanceOf(RDDError);
      expect(error.message).toMatch(new RegExp(`${result}.*pear`));
    },
  );

  test("groupByKey never compares values", async () => {
    const values = [{ a: 1 }, "a", 1n, new Point(1, 2), null, [1]];
    for (const context of [sc, spilling]) {
      const groups = await context
        .parallelize(values, 3)
        .keyBy(() => "k")
        .groupByKey()
        .collect();
      expect(exactText(groups)).toBe(exactText([["k", values]]));
    }
  });

  test("a Map of results is plain for primitive keys, and otherwise finds keys by content", async () => {
    expect(await sc.parallelize(["a", NaN, "a"], 2).countByValue()).toStrictEqual(
      new Map<unknown, number>([
        ["a", 2],
        [NaN, 1],
      ]),
    );
    const counts = await sc.parallelize([[1, 2], [1, 2], [3]], 2).countByValue();
    expect([counts instanceof Map, counts.get([1, 2]), counts.has([3]), counts.has([2, 1])]).toEqual([
      true,
      2,
      true,
      false,
    ]);
  });

  test("a pair method on other rows is a task error that shows the row", async () => {
    const rows = sc.parallelize<any>([["a", 1], "no pair"], 1);
    for (const rdd of [
      rows.reduceByKey((a) => a),
      rows.groupByKey(),
      rows.sortByKey(),
      rows.keys(),
      rows.mapValues(String),
    ]) {
      const error = await failureOf(rdd.collect());
      expect(error).toBeInstanceOf(TaskError);
      expect(error.message).toContain("no pair");
    }
  });
});

describe("order", () => {
  test("sortByKey puts NaN last, and sorts nothing into nothing", async () => {
    const sorted = (keys: number[]) =>
      sc
        .parallelize(keys, 2)
        .map((key) => [key, 0])
        .sortByKey()
        .keys()
        .collect();
    expect(await sorted([3, NaN, 10, 1])).toEqual([1, 3, 10, NaN]);
    expect(await sorted([])).toEqual([]);
  });

  test("sorting a mixture is an error that asks for an ordering, for any number of partitions", async () => {
    for (const count of [1, 3]) {
      const error = await failureOf(
        sc
          .parallelize([1, "1", 2], 2)
          .sortBy((row) => row, true, count)
          .collect(),
      );
      expect(error.message).toContain("ordering");
    }
  });

  test("top, takeOrdered, min and max use the natural order by default", async () => {
    const rows = sc.parallelize([9, NaN, 10n, null, -1], 3);
    expect([await rows.top(2), await rows.takeOrdered(3)]).toEqual([
      [NaN, 10n],
      [null, -1, 9],
    ]);
    expect([await rows.min(), await rows.max()]).toEqual([null, NaN]);
  });

  test.each([1, 2, 4, 7, 10, 20])(
    "20 rows in %i partitions, repartitioned into 10, make about 2 in each",
    async (count) => {
      const sizes = (await partitionsOf(sc.range(0, 20, 1, count).repartition(10))).map((rows) => rows.length);
      expect(sizes).toHaveLength(10);
      expect(sizes.filter((size) => Math.abs(size - 2) > 1)).toEqual([]);
    },
  );

  test("zip of partitions of unequal lengths is an error that names the partition", async () => {
    const error = await failureOf(
      fromPartitions(sc, [[1, 2], [3]])
        .zip(fromPartitions(sc, [[1], [2, 3]]))
        .collect(),
    );
    expect(error).toBeInstanceOf(TaskError);
    expect(error.message).toContain(`partition ${error.partitionId}`);
  });

  test("collect and reduce keep partition order when the first partition is the slowest", async () => {
    const letters = sc.parallelize(["a", "b", "c"], 3).mapAsync(async (letter) => {
      if (letter === "a") await new Promise((resolve) => setTimeout(resolve, 200));
      return letter;
    });
    expect(await letters.collect()).toEqual(["a", "b", "c"]);
    expect(await letters.reduce((a, b) => a + b)).toBe("abc");
  });
});

describe("reductions", () => {
  test("reduce passes over empty partitions", async () => {
    expect(await sc.parallelize([1], 4).reduce((a, b) => a + b)).toBe(1);
  });

  test("fold uses its zero once for each partition and once on the driver", async () => {
    expect(await sc.parallelize([1], 4).fold(100, (a, b) => a + b)).toBe(501);
  });

  test("foldByKey uses its zero once for each key in each input partition", async () => {
    const pairs = fromPartitions<[string, number]>(sc, [
      [
        ["a", 1],
        ["a", 1],
      ],
      [],
      [
        ["a", 1],
        ["b", 1],
      ],
    ]);
    expect(await pairs.foldByKey(100, (a, b) => a + b).collectAsMap()).toEqual(
      new Map([
        ["a", 203],
        ["b", 101],
      ]),
    );
  });

  test("the caller's zero is never mutated", async () => {
    const zero: number[] = [];
    const push = (list: number[], ...more: number[]) => (list.push(...more), list);
    expect(await sc.range(0, 4, 1, 2).aggregate(zero, push, (a, b) => push(a, ...b))).toEqual([0, 1, 2, 3]);
    expect(zero).toEqual([]);
  });
});
