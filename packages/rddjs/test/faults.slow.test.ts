import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { TaskContext, TaskError } from "rddjs";
import { expect, test } from "vitest";
import { contextFor, failureOf, record, scratchFiles, temporaryFolder, tracedRange } from "./harness";

const upTo = (count) => Array.from({ length: count }, (_, i) => i);
const byValue = (a, b) => a - b;
const isFirstAttemptAt = (partition) =>
  TaskContext.get()!.partitionId === partition && TaskContext.get()!.attemptNumber === 0;

function damage(path) {
  const bytes = readFileSync(path);
  writeFileSync(path, bytes.fill(0xff, 12, bytes.length >> 1));
}

test("a failing task gets maxTaskFailures attempts, numbered from 0", async () => {
  const sc = contextFor({ maxTaskFailures: 3 });
  const succeedsAt = (attempt) =>
    sc.parallelize([1], 1).map(() => {
      if (TaskContext.get()!.attemptNumber < attempt) throw new Error(`attempt ${TaskContext.get()!.attemptNumber}`);
      return attempt;
    });
  expect(await succeedsAt(2).collect()).toEqual([2]);
  expect((await failureOf(succeedsAt(3).collect())).message).toMatch(/failed 3 times .*attempt 2/);
});

test("an executor killed in the last stage changes nothing, and its map outputs survive", async () => {
  const sc = contextFor();
  const { rdd, computed } = tracedRange(sc, 1000, 4);
  const indexed = () =>
    rdd
      .keyBy((n) => n % 37)
      .groupByKey(3)
      .values()
      .flatMap((group) => group)
      .repartition(5)
      .zipWithIndex();
  const clean = await indexed().collect();
  computed();
  const [lost, added] = [record(sc, "executorLost"), record(sc, "executorAdded")];
  const dying = indexed().map((row) => (isFirstAttemptAt(2) ? process.kill(process.pid, "SIGKILL") : row));
  expect([await dying.collect(), computed(), lost.length]).toEqual([clean, [0, 1, 2, 3], 1]);
  expect([
    await sc
      .range(0, 2)
      .map(() => process.pid)
      .distinct()
      .count(),
    added.length,
  ]).toEqual([2, 1]);
});

test.each([
  ["deleted", rmSync],
  ["damaged", damage],
])("only the map output that was %s is computed again", async (_, harm) => {
  const localDir = temporaryFolder();
  const { rdd, computed } = tracedRange(contextFor({ master: "local", localDir }), 1000, 4);
  // Small outputs would share a file.
  const dealt = rdd.map((n) => createHash("sha256").update(`${n}`).digest("hex")).repartition(3);
  const clean = await dealt.collect();
  computed();
  harm(scratchFiles(localDir, "map-").sort()[2]);
  expect([await dealt.collect(), computed()]).toEqual([clean, [2]]);
});

test("a lost shuffle behind a cache is not computed again", async () => {
  const localDir = temporaryFolder();
  const { rdd, computed } = tracedRange(contextFor({ master: "inline", localDir }), 10, 2);
  const cached = rdd.repartition(2).cache();
  await cached.count();
  computed();
  rmSync(localDir, { recursive: true });
  expect([await cached.repartition(3).sum(), computed()]).toEqual([45, []]);
});

test("a callback that swallows its input's error still fails, or is run again", async () => {
  const localDir = temporaryFolder();
  const sc = contextFor({ master: "inline", localDir });
  const countQuietly = (rows) => {
    try {
      return [[...rows].length];
    } catch {
      return [0];
    }
  };
  const counts = sc.range(0, 1000, 1, 2).repartition(1).mapPartitions(countQuietly);
  await counts.count();
  damage(scratchFiles(localDir, "map-").sort()[1]);
  expect(await counts.collect()).toEqual([1000]);
  const throwing = sc.range(0, 1000).map((n) => (n === 900 ? JSON.parse("{") : n));
  expect((await failureOf(throwing.mapPartitions(countQuietly).collect())).operation).toBe("map");
});

function randomlyPlaced() {
  const localDir = temporaryFolder();
  const rows = contextFor({ master: "local", localDir })
    .range(0, 1000, 1, 3)
    .keyBy(() => Math.random())
    .partitionBy(3)
    .values();
  return { rows, loseFiles: () => scratchFiles(localDir, "map-").forEach((file) => rmSync(file)) };
}

test("random keys that are lost midway give a clear error, and then every row once", async () => {
  const { rows, loseFiles } = randomlyPlaced();
  let ended = 0;
  rows.context.on("taskEnd", () => ++ended === 4 && loseFiles());
  expect((await failureOf(rows.collect())).message).toContain("not repeatable");
  expect((await rows.collect()).sort(byValue)).toEqual(upTo(1000));
});

test("random keys that are lost midway between shuffles are all read again", async () => {
  const { rows, loseFiles } = randomlyPlaced();
  let ended = 0;
  rows.context.on("taskEnd", () => ++ended === 4 && loseFiles());
  expect((await rows.repartition(2).collect()).sort(byValue)).toEqual(upTo(1000));
});

test("blocks cached from the first version of random keys are not mixed with the second", async () => {
  const { rows, loseFiles } = randomlyPlaced();
  await rows
    .cache()
    .prunePartitions((index) => index === 2)
    .count();
  loseFiles();
  expect((await rows.repartition(2).collect()).sort(byValue)).toEqual(upTo(1000));
});

test("an action of several jobs does not mix two versions of random keys", async () => {
  const { rows, loseFiles } = randomlyPlaced();
  const read = async () => {
    for await (const row of rows) if (row >= 0) loseFiles();
  };
  expect((await failureOf(read())).message).toContain("not repeatable");
});

test("zipWithIndex refuses rows whose number changes between runs", async () => {
  const rows = contextFor({ master: "inline" })
    .range(0, 100, 1, 2)
    .filter((n) => n >= TaskContext.get()!.stageId);
  expect((await failureOf(rows.zipWithIndex().collect())).message).toContain("not repeatable");
});

test("a shuffle, then randomSplit, gives parts that are disjoint and whole", async () => {
  const parts = contextFor().range(0, 1000).repartition(5).randomSplit([1, 1]);
  expect((await Promise.all(parts.map((part) => part.collect()))).flat().sort(byValue)).toEqual(upTo(1000));
});

test("each partition and key gets a fresh zero, and the caller's is untouched", async () => {
  const rows = contextFor().range(0, 6, 1, 3);
  const zero = [];
  const [push, concat] = [(all, n) => (all.push(n), all), (a, b) => (a.push(...b), a)];
  expect(await rows.aggregate(zero, push, concat)).toEqual(upTo(6));
  expect(
    await rows
      .keyBy((n) => n % 2)
      .aggregateByKey(zero, push, concat)
      .values()
      .collect(),
  ).toEqual([
    [0, 2, 4],
    [1, 3, 5],
  ]);
  expect(zero).toEqual([]);
});

test.each([
  ["exits", () => process.exit(7), /exited with status 7/],
  [
    "grows an array without end",
    () => {
      for (const all = []; ;) all.push({ at: all.length });
    },
    /ran out of memory.*executorMemory/,
  ],
])("a task that always %s fails its job with the reason, and the context lives", async (_, die, reason) => {
  const sc = contextFor({ master: "local", executorMemory: "64m", maxTaskFailures: 2 });
  const error = await failureOf(sc.range(0, 1).foreach(die));
  expect([error instanceof TaskError, error.code, error.message]).toEqual([
    true,
    "EXECUTOR_LOST",
    expect.stringMatching(reason),
  ]);
  expect(await sc.range(0, 5).count()).toBe(5);
});

test("saves are whole or absent, however their tasks fare", async () => {
  const folder = temporaryFolder();
  const [path, flag] = [join(folder, "out"), join(temporaryFolder(), "mended")];
  const sc = contextFor();
  const rows = sc.range(0, 40_000, 1, 4).map((n) => {
    if (n === 19_999 && isFirstAttemptAt(1)) process.kill(process.pid, "SIGKILL");
    if (n === 39_999 && !existsSync(flag)) throw new Error("midway");
    return n;
  });
  await failureOf(rows.saveAsTextFile(path));
  expect(readdirSync(folder)).toEqual([]);
  writeFileSync(flag, "");
  await rows.saveAsTextFile(path);
  const tasks = record(sc, "taskEnd");
  expect([(await failureOf(sc.range(0, 2).saveAsTextFile(path))).code, tasks]).toEqual(["OUTPUT_EXISTS", []]);
  expect(readdirSync(path)).toEqual(["_SUCCESS", "part-00000", "part-00001", "part-00002", "part-00003"]);
  expect(await sc.textFile(path).map(Number).collect()).toEqual(upTo(40_000));
});
