import { replay } from "@rddjs/ui";
import { appendFileSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { RDDContext, TaskContext } from "rddjs";
import { expect, onTestFinished, test, vi } from "vitest";

function logPath() {
  const folder = mkdtempSync(join(tmpdir(), "monitoring-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, "events.jsonl");
}

function context(options) {
  const sc = new RDDContext({ master: "local[2]", ...options });
  onTestFinished(() => sc.stop());
  return sc;
}

const recordsOf = (path: string, event: string) =>
  readFileSync(path, "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line))
    .filter((record) => record.event === event);
const mainOf = async (url, path: string) =>
  /<main.*?>([^]*)<\/main>/.exec(await (await fetch(new URL(path, url))).text())![1];
const textOf = async (sc, path: string) =>
  (await mainOf(await sc.uiUrl(), path))
    .replace(/<[^>]*>/g, " ")
    .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))
    .replace(/\s+/g, " ");

test("a job is in the log when its action settles, and a replay shows what the live UI did", async () => {
  const eventLog = logPath();
  const sc = context({ eventLog, ui: { port: 0 } });
  const seen = sc.longAccumulator("seen");
  const counts = sc
    .range(0, 100, 1, 4)
    .map((n) => {
      seen.add(1);
      if (n === 30 && TaskContext.get()!.attemptNumber === 0) throw new Error("once");
      return [n % 3, 1];
    })
    .reduceByKey((a, b) => a + b)
    .setName("counts")
    .cache();
  await counts.count();
  await counts.collect();

  expect(recordsOf(eventLog, "jobEnd")[0].accumulators).toMatchObject([{ name: "seen", value: 100 }]);
  expect(recordsOf(eventLog, "accumulated").map(({ updates }) => updates[0].value)).toEqual([25, 25, 25, 25]);
  expect(recordsOf(eventLog, "taskEnd").filter(({ status }) => status === "failed")).toMatchObject([
    { error: expect.stringMatching(/^Error: once\n.*monitoring.test.ts.*$/) },
  ]);
  const [last, skipped] = recordsOf(eventLog, "stagePlanned")
    .slice(2)
    .map(({ stage }) => stage);
  expect([last.isSkipped, skipped.isSkipped]).toEqual([false, true]);
  expect(last.operators).toContainEqual(expect.objectContaining({ name: "counts", isCached: true }));
  expect(recordsOf(eventLog, "storage").at(-1).rdds).toMatchObject([
    { cachedPartitions: 4, memoryBytes: expect.toSatisfy((n) => n > 0) },
  ]);

  const replayed = await replay(eventLog, { port: 0 });
  onTestFinished(() => replayed.close());
  for (const path of ["/", "/jobs/0", "/jobs/1", "/jobs/0/stages/0", "/storage"]) {
    expect(await mainOf(replayed.url, path)).toBe(await mainOf(await sc.uiUrl(), path));
  }
  await counts.unpersist();
  expect(await mainOf(await sc.uiUrl(), "/storage")).toContain("Nothing is cached");
  await sc.stop();
  await expect(fetch((await sc.uiUrl())!)).rejects.toThrow();
});

test("the rounds of a loop do not repeat those before them", async () => {
  const eventLog = logPath();
  let rdd = context({ eventLog, master: "inline" }).range(0, 2);
  for (let round = 0; round < 10; round++) await (rdd = rdd.repartition(1)).count();
  expect(recordsOf(eventLog, "stagePlanned").filter(({ jobId }) => jobId === 9)).toHaveLength(3);
});

test("runs add to a log, also side by side and after a cut line, and another file is left alone", async () => {
  const eventLog = logPath();
  await context({ eventLog, master: "inline" }).stop();
  appendFileSync(eventLog, '{"event":"jobSt');
  const [second, third] = [context({ eventLog, master: "inline" }), context({ eventLog, master: "inline" })];
  await Promise.all([second.range(0, 1).count(), third.range(0, 1).collect()]);
  for (const [run, shown, hidden] of [
    [2, "count", "collect"],
    [undefined, "collect", "count"],
  ] as const) {
    const server = await replay(eventLog, { port: 0, run });
    const page = await mainOf(server.url, "/").finally(() => server.close());
    expect([page.includes(`0: ${shown}`), page.includes(hidden), page.includes("left out: 1")]).toEqual([
      true,
      false,
      true,
    ]);
  }
  writeFileSync(eventLog, "precious");
  expect(() => context({ eventLog })).toThrow(/holds something else.*another path/);
  expect(readFileSync(eventLog, "utf8")).toBe("precious");
});

test.runIf(existsSync("/dev/full"))("a log that cannot be written warns once, and jobs go on", async () => {
  const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  expect(await context({ eventLog: "/dev/full" }).range(0, 5).count()).toBe(5);
  expect(warn.mock.calls).toEqual([[expect.stringContaining("ENOSPC"), "RDDWarning"]]);
});

test("two UIs find a port each, a taken port is named, and without a UI there is no address", async () => {
  const urls = [await context({ ui: true }).uiUrl(), await context({ ui: true }).uiUrl()];
  expect(new Set(urls).size).toBe(2);
  const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  await expect(context({ ui: { port: Number(new URL(urls[0]!).port) } }).uiUrl()).rejects.toThrow(
    /EADDRINUSE.*another port/,
  );
  expect(await context({}).uiUrl()).toBeUndefined();
});

test.each([
  { ui: "yes" },
  { ui: null },
  { ui: { prot: 1 } },
  { ui: { port: 70_000 } },
  { progress: 1 },
  { eventLog: true },
  { eventLog: "s3://a/b" },
])("%j is refused", (options) =>
  expect(() => context(options)).toThrow(expect.objectContaining({ code: "INVALID_ARGUMENT" })),
);

test("the UI counts a job's rejects by step", async () => {
  const sc = context({ master: "inline", ui: { port: 0 } });
  const rejects = sc.rejects();
  const rows = sc.range(0, 3000, 1, 4).map((n: any) => (n % 2 ? n.no.such : n), { rejects });
  await rows
    .filter((n) => n > 4 || n.no.such, { rejects })
    .sortBy((n) => n)
    .count();
  expect(await textOf(sc, "/jobs/1")).toMatch(/Rejected rows .* map .* 1,500 filter .* 3 /);
  expect([await textOf(sc, "/"), rejects.count]).toEqual([expect.stringMatching(/Rejected.* 1,503 /), 1503]);
});

test("the UI marks the stages and tasks that came from a resume folder", async () => {
  const resume = `${logPath()}.kept`;
  const run = async () => {
    const sc = context({ master: "inline", resume, ui: { port: 0 } });
    await sc.range(0, 9, 1, 3).repartition(2).count();
    const [url, paths] = [await sc.uiUrl(), ["/", "/jobs/0", "/jobs/0/stages/1"]];
    const [jobs, job, stage] = await Promise.all(paths.map((path) => mainOf(url, path)));
    return [jobs.includes("Resumed tasks"), ...[job, stage].map((page) => page.split('"badge resumed"').length - 1)];
  };
  expect([await run(), await run()]).toEqual([
    [false, 0, 0],
    [true, 1, 2],
  ]);
});

test("an action that fails on the driver, before or after its job, is a failed job", async () => {
  const eventLog = logPath();
  const sc = context({ master: "inline", ui: { port: 0 }, eventLog });
  const format = { write: async () => 1, commit: () => Promise.reject(new Error("no commit")) };
  for (const [job, [action, shown]] of (
    [
      [() => sc.range(0, 2, 1, 2).reduce(() => JSON.parse("{")), /reduce .* SyntaxError.*monitoring.test.ts/],
      [() => sc.range(0, 2).write(format), /write .* Error: no commit .*monitoring.test.ts/],
      [() => sc.textFile("nope.txt").count(), /count monitoring.test.ts:\d+ .*nope.txt/],
      [() => sc.range(0, 2).saveAsTextFile(dirname(eventLog)), /saveAsTextFile .* exists/],
    ] as const
  ).entries()) {
    await expect(action()).rejects.toThrow();
    expect(await textOf(sc, `/jobs/${job}`)).toMatch(shown);
  }
  expect(await textOf(sc, "/")).toMatch(/all 4 failed 4 /);
  expect(recordsOf(eventLog, "jobEnd").map(({ ok }) => ok)).toEqual([false, false, false, false]);
});

test("a cancelled job has not failed, and a sort's first job says what it is", async () => {
  const sc = context({ master: "inline", ui: { port: 0 } });
  const stuck = () => sc.range(0, 1).foreach(() => new Promise(() => {}));
  await expect(sc.withJob({ signal: AbortSignal.timeout(200) }, stuck)).rejects.toThrow();
  await sc
    .range(0, 9, 1, 2)
    .sortBy((n) => -n)
    .count();
  expect(await textOf(sc, "/")).toMatch(
    /all 3 cancelled 1 succeeded 2 .* 1: count \S+ run first to sample the keys of sortBy/,
  );
  expect(await textOf(sc, "/jobs/0")).toMatch(/Stage 0 cancelled .* killed/);
});

test("an accumulator that stayed 0 is shown, and two with one name sort apart", async () => {
  const sc = context({ master: "inline", ui: { port: 0 } });
  const [unused, up, down] = ["unused", "twin", "twin"].map((name) => sc.longAccumulator(name));
  await sc.range(0, 3, 1, 3).foreach((n) => (n < 0 ? unused.add(1) : [up.add(n + 1), down.add(9 - n)]));
  expect(await textOf(sc, "/jobs/0")).toMatch(/unused 0 0 0 0 /);
  const links = [
    ...(await mainOf(await sc.uiUrl(), "/jobs/0/stages/0")).matchAll(/href="(\?sort=accumulator[^"#]*)[^>]*>twin/g),
  ];
  const pages = await Promise.all(links.map(([, query]) => textOf(sc, `/jobs/0/stages/0${query}`)));
  expect(pages.map((page) => / (\d) 0 \S+ succeeded/.exec(page)![1])).toEqual(["2", "0"]);
});

test("a stage that two jobs share shows its progress in both", async () => {
  const sc = context({ ui: { port: 0 } });
  const go = logPath();
  const waiting = async (n) => {
    while (n === 3 && !existsSync(go)) await new Promise((resolve) => setTimeout(resolve, 10));
  };
  const rows = sc.range(0, 4, 1, 4).mapAsync(waiting).repartition(2);
  const jobs = Promise.all([rows.count(), rows.collect()]);
  for (const path of ["/jobs/0", "/jobs/1"])
    await vi.waitFor(async () => expect(await textOf(sc, path)).toMatch(/running 3\/4/), 20_000);
  expect(await textOf(sc, "/jobs/1/stages/0")).toMatch(/Shared with job 0/);
  writeFileSync(go, "");
  await jobs;
  expect(await textOf(sc, "/jobs/1")).toMatch(/succeeded 4\/4/);
});

test("a stage has its rows in and out, and its plan without a filter's strings", async () => {
  const eventLog = logPath();
  const sc = context({ master: "inline", ui: { port: 0 }, eventLog });
  const path = join(dirname(eventLog), "keys.jsonl");
  writeFileSync(path, Array.from({ length: 1000 }, (_, n) => JSON.stringify({ n, key: "a" })).join("\n"));
  const counts = sc
    .jsonFile(path, 1)
    .filter((row: any) => row.key !== "hunter2")
    .map((row: any) => [row.n % 10, 1])
    .reduceByKey((a, b) => a + b, 1)
    .cache();
  for (let job = 0; job < 2; job++) await counts.filter(([key]) => key < 3).count();
  const rows = recordsOf(eventLog, "taskEnd").map(({ inputRows, outputRows }) => [inputRows, outputRows]);
  expect(rows).toEqual([
    [1000, 10],
    [10, 3],
    [10, 3],
  ]);
  expect(await textOf(sc, "/jobs/0")).toMatch(
    / 1,000 10 .* Plan Stage 0 1. jsonFile at monitoring.test.ts.*filters: key !== "…"/,
  );
  expect(readFileSync(eventLog, "utf8")).not.toContain("hunter2");
});
