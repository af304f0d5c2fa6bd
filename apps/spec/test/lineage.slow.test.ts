import type { RDD } from "rddjs";
import { describe, expect, test } from "vitest";
import { openContext, watch } from "./contexts";
import { byEffort, forAllAsync } from "./effort";
import { upTo } from "./model/dataset";
import { build, programs } from "./programs/program";

const sc = openContext({ master: "local[2]" });
const add = (a: number, b: number) => a + b;

describe("laziness", () => {
  test("no transformation runs a job, nor does asking for partitions or lineage", () =>
    forAllAsync(programs({ length: 8 }), 50, async ({ source, steps }) => {
      const { jobs } = await watch(sc, async () => {
        const rdd = build(sc, source, steps);
        await new Promise(setImmediate);
        // Which partitions of a sort are in a range takes the sort's sample to tell.
        if (steps.some(({ text }) => /^filterByRange.*coalesce/.test(text))) return;
        await Promise.all([rdd.getNumPartitions(), rdd.getDependencies(), rdd.toDebugString()]);
      });
      expect(jobs).toBe(0);
    }));

  test("parallelize copies its data, and a transformation its variables, at the call", async () => {
    const rows = [{ n: 1 }, { n: 2 }, { n: 3 }];
    let threshold = 1;
    const large = sc.parallelize(rows, 2).filter(({ n }) => n > threshold);
    threshold = 2;
    rows[2].n = 0;
    expect(await large.collect()).toEqual([{ n: 2 }, { n: 3 }]);
  });

  test("a later job reuses a shuffle's output", async () => {
    const sums = sc
      .range(0, 10, 1, 4)
      .map((i) => [i % 2, i])
      .reduceByKey(add, 2);
    expect(await watch(sc, () => sums.count())).toMatchObject({ result: 2, tasks: 4 + 2 });
    expect(await watch(sc, () => sums.values().sum())).toMatchObject({ result: 45, tasks: 2, shuffleWriteBytes: 0 });
  });

  test("actions may run at the same time on shared lineage", async () => {
    const ranked = sc
      .range(0, 100, 1, 4)
      .sortBy((i) => -i)
      .zipWithIndex();
    const answers = await Promise.all([ranked.first(), ranked.count(), ranked.lookup(10), ranked.values().sum()]);
    expect(answers).toEqual([[99, 0], 100, [89], 4950]);
  });
});

describe("inspection", () => {
  const words = sc.parallelize(["a"], 2).setName("words");
  const counts = words.map((word) => [word, 1]).reduceByKey(add, 3);

  test("toDebugString has a line for each RDD with its call site, indented at each shuffle", async () => {
    const lines = (await counts.toDebugString()).split("\n");
    expect(lines).toEqual([
      expect.stringMatching(new RegExp(`^\\(3\\) reduceByKey\\[${counts.id}\\] at .*lineage\\.slow\\.test\\.ts:\\d+`)),
      expect.stringMatching(/^ \+- \(2\) map\[\d+\] at /),
      expect.stringMatching(new RegExp(`^ +\\| +parallelize\\[${words.id}\\] at .*words`)),
    ]);
  });

  test("getDependencies leads back to the RDDs that the user made", async () => {
    const [shuffle] = await counts.getDependencies();
    const [narrow] = await shuffle.rdd.getDependencies();
    expect([shuffle.kind, narrow.kind, narrow.rdd.id, narrow.rdd.name]).toEqual([
      "shuffle",
      "narrow",
      words.id,
      "words",
    ]);
    expect([await words.getDependencies(), counts.name, Object.is(counts.context, sc)]).toEqual([[], undefined, true]);
  });
});

describe("long lineage", () => {
  function repeated<T>(times: number, start: RDD<T>, step: (rdd: RDD<T>, round: number) => RDD<T>) {
    return upTo(times).reduce(step, start);
  }

  test("10,000 chained maps run and print", async () => {
    const rdd = repeated(10_000, sc.range(0, 3, 1, 2), (before) => before.map((x) => x + 1));
    expect(await rdd.collect()).toEqual([10_000, 10_001, 10_002]);
    expect((await rdd.toDebugString()).split("\n")).toHaveLength(10_001);
  });

  test("5,000 RDDs folded with union keep their order", async () => {
    const rdd = repeated(4999, sc.parallelize([0], 1), (before, i) => before.union(sc.parallelize([i + 1], 1)));
    expect(await rdd.getNumPartitions()).toBe(5000);
    expect(await rdd.collect()).toEqual(upTo(5000));
  });

  test("a long chain of partition functions and flatMaps runs", async () => {
    const rounds = byEffort(1000, 5000, 5000);
    const rdd = repeated(rounds, sc.range(0, 3, 1, 1), (before) =>
      before
        .flatMap((x) => [x + 1])
        .mapPartitions(function* (rows) {
          yield* rows;
        }),
    );
    expect(await rdd.collect()).toEqual([rounds, rounds + 1, rounds + 2]);
  });

  test("a loop of shuffles runs, and so does a loop of joins that need none", async () => {
    const rounds = byEffort(100, 1000, 3000);
    const start = sc
      .range(0, 2, 1, 1)
      .map((key) => [key, 0])
      .partitionBy(1);
    const shuffled = repeated(rounds, start, (before) => before.map(([key, n]) => [key, n + 1]).reduceByKey(add));
    const joined = repeated(rounds, start, (before) => before.join(start).mapValues(([n]) => n + 1));
    expect([await shuffled.values().collect(), await joined.values().collect()]).toEqual([
      [rounds, rounds],
      [rounds, rounds],
    ]);
  });

  test("lineage that doubles at every step is planned and printed without being unfolded", async () => {
    const start = sc.range(0, 2, 1, 1).map((key) => [key, key]);
    const rdd = repeated(40, start, (before) =>
      before.join(before.map((row) => row)).map(([key, [value]]) => [key, value]),
    );
    expect(await rdd.values().collect()).toEqual([0, 1]);
    expect((await rdd.toDebugString()).split("\n").length).toBeLessThan(400);
  });
});
