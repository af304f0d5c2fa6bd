import { appendFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { TaskContext } from "rddjs";
import { expect, test, vi } from "vitest";
import { contextFor, failureOf, record, temporaryFolder } from "./harness";

const appeared = (path) => vi.waitFor(() => expect(existsSync(path)).toBe(true), { timeout: 20_000 });

test("an aborted job rejects with the signal's reason, even from an endless loop, and spares other jobs", async () => {
  const started = join(temporaryFolder(), "started");
  const sc = contextFor();
  const controller = new AbortController();
  const stuck = sc.parallelize([1], 1).map(() => {
    writeFileSync(started, "");
    for (;;);
  });
  const outcome = failureOf(sc.withJob({ signal: controller.signal }, () => stuck.count()));
  await appeared(started);
  const other = sc
    .range(0, 100, 1, 10)
    .mapAsync((n) => sleep(10, n))
    .sum();
  controller.abort("enough");
  expect([await outcome, await other, await sc.range(0, 2).count()]).toEqual(["enough", 4950, 2]);
  expect(await failureOf(sc.withJob({ signal: controller.signal }, () => stuck.count()))).toBe("enough");
});

test("cancelAllJobs stops long and waiting tasks without losing an executor, and tells their signal", async () => {
  const [log, started] = ["log", "started"].map((name) => join(temporaryFolder(), name));
  const sc = contextFor();
  const lost = record(sc, "executorLost");
  await sc.range(0, 2).count();
  const waiting = sc.parallelize([1], 1).foreach(() => {
    TaskContext.get()!.onComplete(() => appendFileSync(log, `aborted ${TaskContext.get()!.signal.aborted}`));
    writeFileSync(started, "");
    return new Promise(() => {});
  });
  const outcomes = Promise.all([waiting, sc.range(0, 1e15).count()].map(failureOf));
  await appeared(started);
  sc.cancelAllJobs();
  expect((await outcomes).map(({ code }) => code)).toEqual(["JOB_CANCELLED", "JOB_CANCELLED"]);
  expect([readFileSync(log, "utf8"), lost]).toEqual(["aborted true", []]);
});

test("onComplete callbacks run latest first, are awaited, and run after a failure too", async () => {
  const log = join(temporaryFolder(), "log");
  const failing = contextFor({ master: "local", maxTaskFailures: 1 })
    .range(0, 1)
    .foreach(() => {
      for (const name of ["first", "second"])
        TaskContext.get()!.onComplete(() => sleep(5).then(() => appendFileSync(log, `${name} `)));
      throw new Error("anyway");
    });
  await failureOf(failing);
  expect(readFileSync(log, "utf8")).toBe("second first ");
});

test("speculation overtakes a straggler, whose rows and updates do not count", async () => {
  const path = join(temporaryFolder(), "out");
  const sc = contextFor({ speculation: true });
  const rows = sc.longAccumulator();
  const straggling = sc.range(0, 20, 1, 20).mapAsync(async (n) => {
    rows.add(1);
    if (n === 3 && TaskContext.get()!.attemptNumber === 0) await new Promise(() => {});
    return n;
  });
  await straggling.saveAsTextFile(path);
  expect([rows.value, readdirSync(path).length, await sc.textFile(path).count()]).toEqual([20, 21, 20]);
});

test("a short job does not wait for a long one that came first", async () => {
  const sc = contextFor({ master: "local" });
  const ends = record(sc, "jobEnd");
  await Promise.all([sc.range(0, 50, 1, 50).count(), sc.range(0, 2, 1, 2).count()]);
  expect(ends.map(({ jobId }) => jobId)).toEqual([1, 0]);
});

test("jobs share a stage, which goes on when the one that started it is cancelled", async () => {
  const sc = contextFor();
  const dealt = sc.range(0, 20, 1, 20).repartition(1);
  const [controller, tasks] = [new AbortController(), record(sc, "taskEnd")];
  sc.on("taskEnd", () => tasks.length === 5 && controller.abort("changed my mind"));
  const first = failureOf(sc.withJob({ signal: controller.signal }, () => dealt.count()));
  expect([await dealt.sum(), await first, tasks.length]).toEqual([190, "changed my mind", 21]);
});

test("a job's events come in order, with metrics, before its action settles", async () => {
  const path = join(temporaryFolder(), "words");
  writeFileSync(path, "a b\n");
  const sc = contextFor({ master: "local" });
  const events = [];
  for (const name of ["jobStart", "jobEnd", "stageStart", "stageEnd", "taskEnd"] as const) {
    sc.on(name, (event) => events.push({ name, ...event }));
  }
  await sc.withJob({ description: "words" }, () => sc.textFile(path).repartition(1).count());
  const stage = (stageId, metrics) => [
    { name: "stageStart", stageId, tasks: 1 },
    { name: "taskEnd", stageId, partitionId: 0, attemptNumber: 0, executorId: "0", ok: true, metrics },
    { name: "stageEnd", stageId, ok: true },
  ];
  const some = expect.toSatisfy((amount) => amount > 0);
  expect(events).toMatchObject([
    { name: "jobStart", operation: "count", description: "words" },
    ...stage(0, { durationMs: some, inputBytes: 4, shuffleReadBytes: 0, shuffleWriteBytes: some, spilledBytes: 0 }),
    ...stage(1, { inputBytes: 0, shuffleReadBytes: some, shuffleWriteBytes: 0 }),
    { name: "jobEnd", ok: true },
  ]);
});

test("a result past maxResultSize points to toLocalIterator, which has no such limit", async () => {
  const rows = contextFor({ maxResultSize: "1m" })
    .range(0, 3000, 1, 2)
    .map((n) => String(n).padEnd(2000));
  expect(await failureOf(rows.collect())).toMatchObject({
    code: "RESULT_TOO_LARGE",
    message: expect.stringContaining("toLocalIterator"),
  });
  let sum = 0;
  for await (const row of rows) sum += Number(row);
  expect(sum).toBe(4_498_500);
});
