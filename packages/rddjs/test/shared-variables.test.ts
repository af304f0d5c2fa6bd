import { rmSync } from "node:fs";
import { perExecutor, TaskContext } from "rddjs";
import { expect, test } from "vitest";
import { contextFor, failureOf, killExecutor, scratchFiles, temporaryFolder } from "./harness";

test("a 10 MB broadcast is decoded once in each executor for 100 tasks, and again after unpersist", async () => {
  const sc = contextFor();
  const table = sc.broadcast({ bytes: new Uint8Array(10_000_000).fill(1) });
  const copies = perExecutor(() => new Set());
  const seen = sc.range(0, 100, 1, 100).map(() => copies.value.add(table.value).size * table.value.bytes[9_999_999]);
  expect(await seen.max()).toBe(1);
  await table.unpersist();
  expect(await seen.max()).toBe(2);
  await table.destroy();
  expect((await failureOf(seen.max())).message).toContain("destroyed");
  expect(() => table.value).toThrow("destroyed");
});

test("a broadcast is a copy, and may hold functions and other shared variables", async () => {
  const sc = contextFor({ master: "local" });
  const factors = [2];
  const inner = sc.broadcast(factors);
  factors[0] = 100;
  const calls = sc.longAccumulator();
  const outer = sc.broadcast({ scale: (n) => (calls.add(1), n * inner.value[0]) });
  expect([
    await sc
      .range(1, 4, 1, 3)
      .map((n) => outer.value.scale(n))
      .collect(),
    calls.value,
  ]).toEqual([[2, 4, 6], 3]);
});

test("a map with object keys still finds them by content when captured or broadcast", async () => {
  const sc = contextFor({ master: "local" });
  const rows = sc.parallelize([{ id: 1 }, { id: 1 }]);
  const counts = await rows.countByValue();
  const shared = sc.broadcast(counts);
  expect(await rows.map((row) => [counts.get(row), shared.value.get(row)]).first()).toEqual([2, 2]);
});

test("perExecutor builds once in each executor, what could not be copied", async () => {
  const cache = perExecutor(() => ({ id: Math.random(), weak: new WeakMap() }));
  const ids = contextFor()
    .range(0, 8, 1, 8)
    .map(() => [process.pid, cache.value.id]);
  expect(
    await ids
      .union(ids.map(([pid]) => [pid, cache.value.id]))
      .distinct()
      .count(),
  ).toBe(2);
});

function counted(options = {}) {
  const sc = contextFor({ master: "inline", ...options });
  const rows = sc.longAccumulator();
  return { sc, rows, rdd: sc.range(0, 12, 1, 3).map((n) => (rows.add(1), n)) };
}

const failsOnce = (n) => {
  if (n % 4 === 3 && TaskContext.get()!.attemptNumber === 0) throw new Error("once");
  return n;
};

test.each([
  ["a retried task", (rdd) => rdd.map(failsOnce).count()],
  [
    "a retry after the block was stored",
    (rdd) =>
      rdd
        .cache()
        .glom()
        .map((all) => all.map(failsOnce))
        .count(),
  ],
  ["a sort's sampling", (rdd) => rdd.sortBy((n) => -n).count()],
  [
    "a sort's sampling, into the cache",
    (rdd) =>
      rdd
        .cache()
        .sortBy((n) => -n)
        .count(),
  ],
  [
    "bounds found before the action",
    (rdd, sorted = rdd.keyBy((n) => n).sortByKey()) => sorted.getPartitioner().then(() => sorted.count()),
  ],
  ["zipWithIndex", (rdd) => rdd.zipWithIndex().count()],
  [
    "both sides of a join",
    (rdd) =>
      rdd
        .keyBy((n) => n)
        .join(rdd.keyBy((n) => -n))
        .count(),
  ],
  ["cartesian", (rdd) => rdd.cartesian(rdd).count()],
  [
    "cartesian, streamed",
    async (rdd) => {
      for await (const row of rdd.cartesian(rdd)) expect(row).toHaveLength(2);
    },
  ],
  ["zip with itself", (rdd) => rdd.zip(rdd).count()],
  ["a local checkpoint", (rdd) => rdd.localCheckpoint().count()],
  [
    "two actions on a cache",
    (rdd) =>
      rdd
        .cache()
        .count()
        .then(() => rdd.count()),
  ],
  ["two actions on a shuffle", (rdd, dealt = rdd.repartition(2)) => Promise.all([dealt.count(), dealt.count()])],
])("each row is counted once through %s", async (_, act: (rdd) => Promise<unknown>) => {
  const { rdd, rows } = counted();
  await act(rdd);
  expect(rows.value).toBe(12);
});

test("a second action on rows that were not kept counts again, and reset starts afresh", async () => {
  const { rdd, rows } = counted();
  await Promise.all([rdd.count(), rdd.count()]);
  expect(rows.value).toBe(24);
  rows.reset();
  expect(rows.value).toBe(0);
});

test("rebuilding lost blocks and map outputs adds nothing", async () => {
  const localDir = temporaryFolder();
  const { sc, rdd, rows } = counted({ master: "local", localDir });
  const dealt = rdd
    .repartition(2)
    .map(() => (rows.add(100), process.pid))
    .cache();
  const [pid] = await dealt.collect();
  await killExecutor(sc, pid);
  for (const file of scratchFiles(localDir)) rmSync(file);
  expect([await dealt.count(), rows.value]).toEqual([12, 1212]);
});

test("totals merge in partition order, whichever task ends first", async () => {
  const sc = contextFor();
  const [list, text] = [sc.collectionAccumulator(), sc.accumulator({ empty: "", concat: (a, b) => a + b })];
  await sc.range(0, 4, 1, 4).foreach(async (n) => {
    await new Promise((resolve) => setTimeout(resolve, n === 0 ? 200 : 0));
    list.add({ n });
    text.add(String(n));
  });
  expect([list.value, text.value]).toEqual([[0, 1, 2, 3].map((n) => ({ n })), "0123"]);
});

test("reading an accumulator in a task is an error", async () => {
  const { sc, rows } = counted();
  expect(
    (
      await failureOf(
        sc
          .range(0, 1)
          .map(() => rows.value)
          .count(),
      )
    ).message,
  ).toContain("only on the driver");
});
