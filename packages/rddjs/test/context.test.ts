import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { InputError, orderBy, RDDContext, RDDError, TaskContext, TaskError } from "rddjs";
import { expect, test } from "vitest";
import { contextFor, failureOf, record, temporaryFolder } from "./harness";

test.each(["inline", "local", "local[3]", "local[*]"])("words are counted, sorted and saved on %s", async (master) => {
  const folder = temporaryFolder();
  mkdirSync(join(folder, "books"));
  writeFileSync(join(folder, "books/a.txt"), "the cat saw a dog\n".repeat(1000));
  writeFileSync(join(folder, "books/b.txt"), "the dog\r\nbarked");
  const sc = contextFor({ master });
  const stop = new Set(["the", "a"]);
  const counts = sc
    .textFile(join(folder, "books/*.txt"), 5)
    .flatMap((line) => line.split(" "))
    .filter((word) => !stop.has(word))
    .map((word) => [basename(word), 1])
    .reduceByKey((a, b) => a + b);
  expect(
    await counts.top(
      1,
      orderBy(([, count]) => count),
    ),
  ).toEqual([["dog", 1001]]);
  await counts.sortByKey(true, 2).saveAsTextFile(join(folder, "counts"));
  expect(readdirSync(join(folder, "counts"))).toEqual(["_SUCCESS", "part-00000", "part-00001"]);
  expect(await sc.textFile(join(folder, "counts")).collect()).toEqual([
    '["barked",1]',
    '["cat",1000]',
    '["dog",1001]',
    '["saw",1000]',
  ]);
});

test("each executor is a process of its own, and inline is this one", async () => {
  const pidsOn = (master) =>
    contextFor({ master })
      .range(0, 3, 1, 3)
      .map(() => process.pid)
      .collect();
  expect(new Set([process.pid, ...(await pidsOn("local[3]"))]).size).toBe(4);
  expect(new Set(await pidsOn("inline"))).toEqual(new Set([process.pid]));
});

test("a later job reuses the map output of an earlier one", async () => {
  const sc = contextFor();
  const sums = sc
    .range(0, 100, 1, 4)
    .map((n) => [n % 3, n])
    .reduceByKey((a, b) => a + b, 2);
  const tasks = record(sc, "taskEnd");
  await sums.count();
  expect(tasks.splice(0)).toHaveLength(6);
  await sums.collect();
  expect(tasks.map(({ metrics }) => [metrics.shuffleReadBytes > 0, metrics.shuffleWriteBytes])).toEqual([
    [true, 0],
    [true, 0],
  ]);
});

test.each(["inline", "local[2]"])(
  "an error in a function names the call and keeps its fields, on %s",
  async (master) => {
    class Rejected extends Error {
      code = "E_ODD";
    }
    const sc = contextFor({ master });
    const rows = sc.range(0, 4, 1, 2).map((n) => n + 1);
    const failing = rows.filter((n) => {
      if (n === 3) throw new Rejected("three", { cause: Object.assign(new Error("why"), { retry() {} }) });
      return true;
    });
    const error = await failureOf(failing.map(String).collect());
    expect(error).toBeInstanceOf(TaskError);
    expect(error).toMatchObject({ code: "TASK_FAILED", partitionId: 1, operation: "filter" });
    expect(error.callSite).toMatch(/context\.test\.ts:\d+:\d+$/);
    expect(error.cause).toBeInstanceOf(Rejected);
    expect([error.cause.code, error.cause.cause.message]).toEqual(["E_ODD", "why"]);
    expect(await rows.count()).toBe(4);
  },
);

test("a missing path rejects the action, and is looked for again by the next", async () => {
  const path = join(temporaryFolder(), "later.txt");
  const lines = contextFor({ master: "inline" }).textFile(path);
  const error = await failureOf(lines.count());
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toContain(path);
  writeFileSync(path, "here");
  expect(await lines.collect()).toEqual(["here"]);
});

test("an inline task's context is not the driver's", async () => {
  const sc = contextFor({ master: "inline" });
  const seen = [];
  sc.on("taskEnd", () => seen.push(TaskContext.get()));
  expect(
    await sc
      .range(0, 2, 1, 2)
      .mapAsync(() => Promise.resolve().then(() => TaskContext.get()?.partitionId))
      .collect(),
  ).toEqual([0, 1]);
  expect(seen).toEqual([undefined, undefined]);
});

test.each([
  [{ executorMemroy: "1g" }, 'Did you mean "executorMemory"'],
  [{ master: "local[0]" }, "local[N]"],
  [{ executorMemory: "lots" }, '"512m"'],
  [{ maxTaskFailures: 0 }, "at least 1"],
])("a bad option is refused with the remedy: %j", (options, message) => {
  expect(() => new RDDContext(options as object)).toThrow(message);
});

test("stop rejects what is running and whatever comes after", async () => {
  const sc = contextFor();
  const rows = sc.range(0, 1e15);
  const running = failureOf(rows.count());
  await rows.context.range(0, 0).getNumPartitions();
  await sc.stop();
  for (const error of [await running, await failureOf(rows.first())]) {
    expect([error.constructor, error.code]).toEqual([RDDError, "CONTEXT_STOPPED"]);
  }
});
