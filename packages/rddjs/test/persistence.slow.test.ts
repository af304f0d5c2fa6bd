import { readdirSync, rmSync, truncateSync } from "node:fs";
import { StorageLevel } from "rddjs";
import { expect, test } from "vitest";
import { contextFor, failureOf, killExecutor, record, scratchFiles, temporaryFolder, tracedRange } from "./harness";

const ALL = [0, 1, 2, 3];
const budget = (operatorBytes) => ({ master: "inline", [Symbol.for("rddjs.tuning")]: { operatorBytes } });

test.each([
  ["NONE", ALL, 0],
  ["MEMORY_ONLY", [], 0],
  ["MEMORY_ONLY_SER", [], 0],
  ["MEMORY_AND_DISK", [], 0],
  ["OFF_HEAP", [], 0],
  ["DISK_ONLY", [], 4],
  ["DISK_ONLY_2", [], 8],
  ["DISK_ONLY_3", [], 12],
])("%s computes %j again and writes %i files, which unpersist removes", async (level, again, files) => {
  const localDir = temporaryFolder();
  const { rdd, computed } = tracedRange(contextFor({ master: "inline", localDir }), 100, 4);
  expect(await rdd.persist(level).sum()).toBe(4950);
  expect([computed(), await rdd.sum(), computed()]).toEqual([ALL, 4950, again]);
  expect(scratchFiles(localDir)).toHaveLength(files);
  await rdd.unpersist();
  expect([scratchFiles(localDir), await rdd.sum(), computed()]).toEqual([[], 4950, ALL]);
});

test("only MEMORY levels without _SER hand out the same objects twice", async () => {
  const sc = contextFor({ master: "inline" });
  const isShared = async (level) => {
    const rows = sc
      .range(0, 8)
      .map((n) => ({ n }))
      .persist(level);
    await rows.count();
    return rows
      .zip(rows)
      .map(([a, b]) => a === b)
      .first();
  };
  const levels = ["MEMORY_ONLY", "MEMORY_AND_DISK", "MEMORY_ONLY_SER", "OFF_HEAP", "DISK_ONLY"];
  expect(await Promise.all(levels.map(isShared))).toEqual([true, true, false, false, false]);
});

test.each([
  ["MEMORY_ONLY", true],
  ["MEMORY_AND_DISK", false],
  ["MEMORY_AND_DISK_SER", false],
  ["OFF_HEAP", false],
])("at %s, is what does not fit computed again? %s", async (level, isRecomputed) => {
  const { rdd, computed } = tracedRange(contextFor(budget(100_000)), 40_000, 8);
  await rdd.persist(level).count();
  computed();
  expect(await rdd.sum()).toBe(799_980_000);
  const again = computed();
  expect([again.length > 0, again.includes(0)]).toEqual([isRecomputed, false]);
});

test("the least recently used RDD is evicted first", async () => {
  const sc = contextFor(budget(100_000));
  // Two of them fit.
  const [a, b, c] = [0, 1, 2].map(() => tracedRange(sc, 7000, 1));
  for (const { rdd } of [a, b, a, c]) await rdd.cache().count();
  for (const { computed } of [a, b, c]) computed();
  for (const { rdd } of [a, c, b]) await rdd.count();
  expect([a, b, c].map(({ computed }) => computed())).toEqual([[], [0], []]);
});

test("the cache gives way to a sort, which then need not spill", async () => {
  const sc = contextFor(budget(4_000_000));
  const { rdd, computed } = tracedRange(sc, 900_000, 4);
  await rdd.cache().count();
  const tasks = record(sc, "taskEnd");
  await sc
    .range(0, 30_000)
    .sortBy((n) => -n)
    .count();
  expect(tasks.filter(({ metrics }) => metrics.spilledBytes > 0)).toEqual([]);
  computed();
  await rdd.count();
  expect(computed()).not.toEqual([]);
});

test("tasks go to their blocks, and borrow those that are elsewhere", async () => {
  const sc = contextFor();
  const { rdd, computed } = tracedRange(sc, 4, 4);
  const homes = rdd.map(() => process.pid).cache();
  expect(new Set(await homes.collect()).size).toBe(2);
  expect(await homes.map((pid) => pid === process.pid).collect()).toEqual([true, true, true, true]);
  expect(await homes.cartesian(homes).count()).toBe(16);
  expect(computed()).toEqual(ALL);
});

test.each(Object.keys(StorageLevel).filter((level) => level.startsWith("MEMORY") && level.endsWith("_2")))(
  "at %s, losing an executor computes nothing again",
  async (level) => {
    const sc = contextFor();
    const { rdd, computed } = tracedRange(sc, 4, 4);
    const homes = rdd.map(() => process.pid).persist(level);
    const pids = await homes.collect();
    await homes.count();
    await killExecutor(sc, pids[0]);
    expect([await homes.collect(), computed()]).toEqual([pids, ALL]);
  },
);

test("without a replica, exactly the lost blocks are computed again", async () => {
  const sc = contextFor();
  const { rdd, computed } = tracedRange(sc, 4, 4);
  const homes = rdd.map(() => process.pid).cache();
  const pids = await homes.collect();
  computed();
  await killExecutor(sc, pids[0]);
  await homes.count();
  expect(computed()).toEqual(ALL.filter((partition) => pids[partition] === pids[0]));
});

test.each([
  ["DISK_ONLY", [0]],
  ["DISK_ONLY_2", []],
])("at %s, a damaged file computes %j again", async (level, again) => {
  const localDir = temporaryFolder();
  const { rdd, computed } = tracedRange(contextFor({ master: "inline", localDir }), 5000, 1);
  await rdd.persist(level).count();
  computed();
  truncateSync(scratchFiles(localDir)[0], 9000);
  expect([await rdd.sum(), computed()]).toEqual([12_497_500, again]);
});

test("a reducing function may mutate its first argument without harming the cache", async () => {
  const rows = contextFor({ master: "inline" })
    .range(0, 6, 1, 2)
    .map((n) => [n % 2, { all: [n] }] as [number, { all: number[] }])
    .cache();
  const append = (a, b) => (b.all[0] > 3 ? b : (a.all.push(...b.all), a));
  const before = await rows.collect();
  await rows.reduceByKey(append).count();
  await rows.values().reduce(append);
  await rows.values().fold({ all: [] }, (a, b) => (a.all.length === 0 ? b : append(a, b)));
  expect(await rows.collect()).toEqual(before);
});

test("a cached RDD that one task reads twice is computed once, however many such steps there are", async () => {
  const { rdd, computed } = tracedRange(contextFor({ master: "inline" }), 100, 4);
  let rows = rdd.cache();
  for (let i = 0; i < 12; i++) rows = rows.zip(rows).values().cache();
  expect([await rows.sum(), computed()]).toEqual([4950, ALL]);
});

test("changing the level points to unpersist", () => {
  const rows = contextFor({ master: "inline" }).range(0, 1).cache().cache();
  expect(() => rows.persist("DISK_ONLY")).toThrow("unpersist");
});

test("a checkpoint is computed once, cuts the lineage, keeps the partitioner and outlives its context", async () => {
  const sc = contextFor();
  const { rdd, computed } = tracedRange(sc, 10, 4);
  expect(() => rdd.checkpoint()).toThrow("setCheckpointDir");
  sc.setCheckpointDir(temporaryFolder());
  await rdd.count();
  computed();
  rdd.checkpoint();
  expect([await Promise.all([rdd.sum(), rdd.count()]), computed(), await rdd.max(), computed()]).toEqual([
    [45, 10],
    ALL,
    9,
    [],
  ]);
  const pairs = rdd
    .keyBy((n) => n)
    .partitionBy(3)
    .checkpoint();
  const partitions = await pairs.glom().collect();
  expect(await pairs.toDebugString()).not.toMatch(/keyBy|range/);
  expect([(await pairs.getPartitioner()).numPartitions, await pairs.lookup(4)]).toEqual([3, [4]]);
  await sc.stop();
  expect(await contextFor({ master: "inline" }).objectFile(pairs.getCheckpointFile()).collect()).toEqual(
    partitions.flat(),
  );
});

test("a checkpoint that fails leaves no file, and is tried again", async () => {
  const [folder, flags] = [temporaryFolder(), temporaryFolder()];
  const sc = contextFor({ master: "inline" });
  sc.setCheckpointDir(folder);
  const rows = sc
    .range(0, 4, 1, 2)
    .map((n) => (n === 3 ? readdirSync(`${flags}/ready`).length : n))
    .checkpoint();
  await failureOf(rows.count());
  expect([rows.isCheckpointed(), scratchFiles(folder)]).toEqual([false, []]);
  await sc.range(0, 0).saveAsTextFile(`${flags}/ready`);
  expect([await rows.count(), rows.isCheckpointed()]).toEqual([4, true]);
});

test("a local checkpoint outlives its executor, and says so when its files are lost", async () => {
  const localDir = temporaryFolder();
  const sc = contextFor({ master: "local", localDir });
  const rows = sc
    .range(0, 2)
    .map(() => process.pid)
    .localCheckpoint();
  const pids = await rows.collect();
  await killExecutor(sc, pids[0]);
  expect([await rows.collect(), rows.getCheckpointFile()]).toEqual([pids, undefined]);
  await rows.unpersist();
  for (const file of scratchFiles(localDir)) rmSync(file);
  expect((await failureOf(rows.count())).cause.code).toBe("CHECKPOINT_LOST");
});

test("a loop's shuffles and blocks are removed once it has moved on", async () => {
  const localDir = temporaryFolder();
  const sc = contextFor({ master: "inline", localDir });
  let totals = sc.range(0, 10).keyBy((n) => n);
  let mostFiles = 0;
  for (let round = 0; round < 1000; round++) {
    totals = totals
      .map(([key, n]) => [key, n + 1])
      .reduceByKey((a, b) => a + b, 1)
      .persist("DISK_ONLY");
    await (round % 10 === 0 ? totals.localCheckpoint() : totals).count();
    if (round % 20 === 0) mostFiles = Math.max(mostFiles, scratchFiles(localDir).length);
  }
  expect(await totals.values().sum()).toBe(10_045);
  expect(mostFiles).toBeLessThan(700);
});
