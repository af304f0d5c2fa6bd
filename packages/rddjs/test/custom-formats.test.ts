import { TaskError } from "rddjs";
import { expect, test } from "vitest";
import { contextFor, failureOf } from "./harness";

test("splits are listed once, by the first action, and keep their types", async () => {
  const sc = contextFor();
  let listings = 0;
  const rdd = sc.read({
    splits: async () => (listings++, [{ from: 1n }, { from: 5n }]),
    async *read({ from }, task) {
      yield [from, task.partitionId];
    },
    preferredLocations: ({ from }) => [`host-${from}`],
  });
  expect(listings).toBe(0);
  expect(await rdd.collect()).toEqual([
    [1n, 0],
    [5n, 1],
  ]);
  expect(await rdd.preferredLocations(1)).toEqual(["host-5"]);
  expect(listings).toBe(1);
});

test("only read is shipped, with its object when it uses this or super", async () => {
  const sc = contextFor();
  const driverOnly = new WeakMap([[sc, [1, 2]]]);
  expect(await sc.read({ splits: () => driverOnly.get(sc)!, read: (n) => [n] }).collect()).toEqual([1, 2]);
  class Repeats {
    times = 2;
    splits() {
      return ["a"];
    }
    read(text) {
      return Array(this.times).fill(text);
    }
  }
  class Loud extends Repeats {
    override read(text) {
      return super.read(text.toUpperCase());
    }
  }
  expect(await sc.read(new Loud()).collect()).toEqual(["A", "A"]);
});

test("an endless source is closed once take has enough", async () => {
  const sc = contextFor();
  const closed = sc.longAccumulator();
  const rdd = sc.read({
    splits: () => [0],
    async *read(n) {
      try {
        for (;;) yield n++;
      } finally {
        closed.add(1);
      }
    },
  });
  expect(await rdd.take(3)).toEqual([0, 1, 2]);
  expect(closed.value).toBe(1);
});

test("a format of the wrong shape is refused by name", async () => {
  const sc: any = contextFor({ master: "inline" });
  expect(() => sc.read({ splits: () => [] })).toThrow(/read must be a function/);
  expect(() => sc.read(null)).toThrow(/must be an InputFormat/);
  await expect(sc.read({ splits: () => 3, read: () => [] }).count()).rejects.toThrow(/splits must give an array/);
  await expect(sc.range(0, 1).write({ write() {}, commit: 1 })).rejects.toThrow(/commit must be a function/);
});

test("commit gets one receipt for each partition, in order, after a retry too", async () => {
  const sc = contextFor();
  const cached = sc.range(0, 3, 1, 4).cache();
  const calls: unknown[] = [];
  await cached.write({
    async write(batches, { partitionId, attemptNumber }) {
      const seen: number[] = [];
      for await (const rows of batches) seen.push(...rows.splice(0));
      if (partitionId === 1 && attemptNumber === 0) throw new Error("once");
      return seen;
    },
    commit: (receipts) => void calls.push(receipts),
    abort: () => void calls.push("abort"),
  });
  expect(calls).toEqual([[[], [0], [1], [2]]]);
  expect(await cached.collect()).toEqual([0, 1, 2]);
});

test("a writer that swallows an error from its rows still fails the job, which aborts", async () => {
  const calls: string[] = [];
  const failing = contextFor()
    .range(0, 3)
    .map(() => JSON.parse("{"));
  const error = await failureOf(
    failing.write({
      async write(batches) {
        try {
          for await (const rows of batches) rows.pop();
          return "whole";
        } catch {
          return "partial";
        }
      },
      commit: () => void calls.push("commit"),
      abort: () => void calls.push("abort"),
    }),
  );
  expect(error).toBeInstanceOf(TaskError);
  expect(calls).toEqual(["abort"]);
});

test("a failed commit aborts, and its error is the one reported", async () => {
  let aborts = 0;
  const writing = contextFor({ master: "inline" })
    .emptyRDD()
    .write({ write: async () => 0, commit: () => Promise.reject(new Error("no room")), abort: () => void aborts++ });
  await expect(writing).rejects.toThrow("no room");
  expect(aborts).toBe(1);
});
