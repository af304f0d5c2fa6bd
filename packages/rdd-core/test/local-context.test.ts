import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { LocalContext, TaskContext, TaskError } from "@rddjs/rdd-core";
import { afterAll, expect, onTestFinished, test, vi } from "vitest";

const sc = new LocalContext();
afterAll(() => sc.stop());

test("functions are called, so mocks and fake timers work", async () => {
  vi.useFakeTimers({ now: 1000 });
  onTestFinished(() => void vi.useRealTimers());
  const stamp = vi.fn((n: number) => n + Date.now());
  const stamped = sc.range(0, 3).map(stamp).cache();
  expect(await Promise.all([stamped.collect(), stamped.sum()])).toEqual([[1000, 1001, 1002], 3003]);
  expect(stamp).toHaveBeenCalledTimes(3);
});

test("a zero is never changed, and results are copies of the cache's rows", async () => {
  const zero: number[] = [];
  const lists = sc.range(0, 4).aggregate(
    zero,
    (list, n) => (list.push(n), list),
    (a, b) => a.concat(b),
  );
  expect([await lists, zero]).toEqual([[0, 1, 2, 3], []]);
  const cached = sc.parallelize([{ n: 1 }]).cache();
  (await cached.first()).n = 2;
  expect(await cached.collect()).toEqual([{ n: 1 }]);
});

test("instances keep their class through a shuffle, unless it has private state", async () => {
  class Money {
    constructor(readonly cents: number) {}
    plus(other: Money) {
      return new Money(this.cents + other.cents);
    }
  }
  class Secret {
    #value = 1;
    get value() {
      return this.#value;
    }
  }
  const sums = sc
    .range(0, 4)
    .map((n) => ["all", new Money(n)] as const)
    .reduceByKey((a, b) => a.plus(b));
  expect(await sums.values().collect()).toStrictEqual([new Money(6)]);
  expect(() => sc.parallelize([new Secret()])).toThrow(/private or native state/);
});

test("a failure names the call and keeps its cause, and the context goes on", async () => {
  const cause = new RangeError("too large");
  const ended = vi.fn();
  const failing = sc.range(0, 4).map((n) => {
    TaskContext.get()!.onComplete(ended);
    if (n === 2) throw cause;
  });
  const error = await failing
    .repartition(2)
    .count()
    .catch((thrown) => thrown);
  expect(error).toBeInstanceOf(TaskError);
  expect(error).toMatchObject({ operation: "map", partitionId: 1, callSite: expect.stringContaining(__filename) });
  expect([error.cause === cause, ended.mock.calls.length, await sc.range(0, 4).count()]).toEqual([true, 3, 4]);
});

test("it spills beyond its memory, streams the result, and stop removes its files", async () => {
  const localDir = mkdtempSync(join(tmpdir(), "rddjs-local-"));
  onTestFinished(() => rmSync(localDir, { recursive: true }));
  const small = new LocalContext({ memory: "256k", localDir });
  let [next, spills] = [99_999, 0];
  const sorted = small
    .range(0, 100_000)
    .sortBy((n) => -n)
    .mapPartitions(function* (rows) {
      spills += readdirSync(localDir, { recursive: true }).filter((name) => name.includes("spill-")).length;
      yield* rows;
    });
  for await (const n of sorted) if (n === next) next--;
  expect([next, spills > 0]).toEqual([-1, true]);
  const endless = small.range(0, 1e15).count();
  await new Promise((resolve) => setTimeout(resolve, 10));
  await Promise.all([expect(endless).rejects.toMatchObject({ code: "CONTEXT_STOPPED" }), small.stop()]);
  expect(readdirSync(localDir)).toEqual([]);
});

test("what it cannot do is refused with a remedy", async () => {
  const rdd = sc.range(0, 2);
  await expect(rdd.saveAsTextFile("out")).rejects.toThrow(/a LocalContext has no files/);
  expect(() => rdd.checkpoint()).toThrow(/use localCheckpoint/);
  await expect(rdd.mapAsync(() => rdd.count()).collect()).rejects.toThrow(/inside a function of another RDD/);
  expect(() => rdd.union(new LocalContext().range(0, 1))).toThrow(/different contexts/);
  expect(() => new LocalContext({ master: "local" } as any)).toThrow(/master/);
});

test("a source gives batches of any size, and a sink inspects rows that are computed once", async () => {
  const read = vi.fn((start: number) => [[], Array.from({ length: 70_000 }, (_, i) => start + i)]);
  const rows = sc.read({ splits: ({ defaultParallelism }) => [0, defaultParallelism], readBatches: read });
  const countOf = async (batches) => {
    let count = 0;
    for await (const batch of batches) count += batch.length;
    return count;
  };
  const commit = vi.fn();
  await rows.write({
    begin: ({ partitions }) => ({
      prepare: async (inspect) => `${partitions} of ${(await inspect("")).join()}`,
      commit,
      abort() {},
    }),
    inspectPartition: countOf,
    writePartition: async (batches, task, target) => [task.partitionId, await countOf(batches), target],
  });
  expect(commit.mock.calls).toEqual([[[0, 1].map((partition) => [partition, 70_000, "2 of 70000,70000"])]]);
  expect(read).toHaveBeenCalledTimes(2);
  await expect(sc.read({ splits: () => [0], readBatches: () => [1] as any }).count()).rejects.toThrow(
    /iterable of arrays/,
  );
});

test("mapAsync keeps every row, however many turns each call and its reader take", async () => {
  const sc = new LocalContext();
  for (let turns = 0; turns < 12; turns++) {
    const slowly = async (n: number) => {
      for (let left = (turns + n) % 12; left > 0; left--) await Promise.resolve();
      return n;
    };
    const rows = sc.range(0, 40, 1, 1).mapAsync(slowly, { concurrency: 1 }).mapAsync(slowly, { concurrency: 1 });
    expect(await rows.collect()).toEqual(Array.from({ length: 40 }, (_, n) => n));
  }
  await sc.stop();
});

test("rows that are subtracted from an RDD with no partitions are shuffled nowhere", async () => {
  const none = sc.read<string, never>({ splits: () => [], read: () => [] });
  expect(await none.subtract(sc.parallelize(["a", "b"], 2)).collect()).toEqual([]);
});
