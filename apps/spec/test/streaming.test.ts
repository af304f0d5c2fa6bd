import { TaskError } from "rddjs";
import { describe, expect, test } from "vitest";
import { failureOf, openContext, watch } from "./contexts";
import { upTo } from "./model/dataset";

const sc = openContext({ master: "local[2]", maxTaskFailures: 1 }, { batchRows: 5 });
const pause = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

describe("mapAsync", () => {
  test("keeps order when later calls end first", async () => {
    const rows = sc.range(0, 20, 1, 2).mapAsync(async (i) => (await pause(20 - i), i));
    expect(await rows.collect()).toEqual(upTo(20));
  });

  test.each([
    [undefined, 8],
    [{ concurrency: 1 }, 1],
    [{ concurrency: 13 }, 13],
  ])("with %o, has up to %i calls under way in a task, across batches", async (options, wanted) => {
    const calls = { running: 0 };
    const underWay = sc.range(0, 40, 1, 1).mapAsync(async () => {
      const seen = ++calls.running;
      await pause(2);
      calls.running--;
      return seen;
    }, options);
    expect(await underWay.max()).toBe(wanted);
  });

  test("a rejection fails the job, even while an earlier call never ends", async () => {
    const rows = sc
      .range(0, 4, 1, 1)
      .mapAsync((i) => (i === 2 ? Promise.reject(new RangeError("two")) : new Promise(() => {})));
    const error = await failureOf(rows.collect());
    expect([error instanceof TaskError, error.cause.name, error.cause.message]).toEqual([true, "RangeError", "two"]);
  });

  test("an async predicate for filter is an error that points to mapAsync", async () => {
    const keep = (async () => false) as any;
    const attempt = async () => sc.range(0, 3, 1, 1).filter(keep).collect();
    expect((await failureOf(attempt())).message).toContain("mapAsync");
  });
});

describe("callbacks", () => {
  test("get the element only", async () => {
    expect(await sc.parallelize(["10", "10", "10"], 1).map(parseInt).collect()).toEqual([10, 10, 10]);
  });

  test("a second pass over a partition is an error", async () => {
    const twice = sc.range(0, 3, 1, 1).mapPartitions((rows) => [...rows, ...rows]);
    expect(await failureOf(twice.collect())).toBeInstanceOf(TaskError);
  });

  test("foreach and foreachPartition await an async callback", async () => {
    const fail = async (what: unknown) => {
      await pause(5);
      throw new Error(`saw ${JSON.stringify(what)}`);
    };
    const rows = sc.parallelize([1, 2], 1);
    expect((await failureOf(rows.foreach(fail))).cause.message).toBe("saw 1");
    expect((await failureOf(rows.foreachPartition((all) => fail([...all])))).cause.message).toBe("saw [1,2]");
  });
});

describe("take", () => {
  test("stops early in a range, a flatMap and a partition function that have no end", async () => {
    function* forever() {
      for (let i = 0; ; i++) yield i;
    }
    const one = sc.parallelize([0], 1);
    for (const rdd of [
      sc.range(0, 2 ** 50),
      one.flatMap(forever),
      one.mapPartitions(forever),
      one.flatMap(forever).mapAsync(async (i) => i),
    ]) {
      expect(await rdd.take(3)).toEqual([0, 1, 2]);
    }
  });

  test("scans 1 partition, then 4 times as many as it has scanned, and none for take(0)", async () => {
    const last = sc.range(0, 25, 1, 25).filter((i) => i === 24);
    expect(await watch(sc, () => last.take(1))).toMatchObject({ result: [24], jobs: 3, tasks: 1 + 4 + 20 });
    expect(await watch(sc, () => last.take(0))).toMatchObject({ result: [], jobs: 0 });
  });
});

describe("toLocalIterator", () => {
  const limited = openContext({ maxResultSize: "100k" });

  async function firstOf<T>(rows: AsyncIterable<T>, count = Infinity) {
    const seen: T[] = [];
    for await (const row of rows) if (seen.push(row) === count) break;
    return seen;
  }

  test("gives the rows in order, as for await over the RDD does", async () => {
    const rdd = sc.range(0, 30, 1, 40);
    expect([await firstOf(rdd.toLocalIterator()), await firstOf(rdd)]).toEqual([upTo(30), upTo(30)]);
  });

  test("does not compute far ahead of its reader", async () => {
    const { result, tasks } = await watch(sc, () => firstOf(sc.range(0, 1000, 1, 100), 3));
    expect(result).toEqual([0, 1, 2]);
    expect(tasks).toBeLessThan(10);
  });

  test("gives the rows before a failed partition, then throws", async () => {
    const seen: number[] = [];
    const rows = sc.range(0, 3, 1, 3).map((i) => (i < 2 ? i : (JSON.parse("{") as number)));
    const reading = async () => {
      for await (const row of rows) seen.push(row);
    };
    expect(await failureOf(reading())).toMatchObject({ partitionId: 2 });
    expect(seen).toEqual([0, 1]);
  });

  test("reads what is too large to collect, as collect's error suggests", async () => {
    const rows = limited.range(0, 400, 1, 20).map((i) => `${i}`.padEnd(1000));
    expect((await failureOf(rows.collect())).message).toContain("toLocalIterator");
    expect((await firstOf(rows)).map(Number)).toEqual(upTo(400));
  });
});
