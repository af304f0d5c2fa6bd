// The web UI in a real browser.
/// <reference lib="dom" />
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { perExecutor, RDDContext, TaskContext } from "rddjs";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { freePorts } from "../src/servers/daemon";
import { openPage } from "./browser";
import { visitsByCountry } from "./programs/monitored";

vi.setConfig({ testTimeout: 300_000 });

async function open(options = {}, width?: number) {
  const sc = new RDDContext({ master: "local[2]", appName: "visits.ts", ui: { port: 0 }, ...options });
  onTestFinished(() => sc.stop());
  return { sc, ...(await openPage((await sc.uiUrl())!, width)) };
}

function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "interop-ui-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Something that tasks can wait for. */
function gate() {
  const path = join(temporaryFolder(), "open");
  const passed = async () => {
    while (!existsSync(path)) await new Promise((resolve) => setTimeout(resolve, 20));
  };
  return { path, passed, open: () => writeFileSync(path, "") };
}

const block = (ms: number) => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

test("a page follows the context by itself, and links lead to each part", async () => {
  const { sc, page, problems, shows, picture } = await open({ executorMemory: "256m" });
  await shows(/No action has run yet/);
  await visitsByCountry(sc);
  await shows(/2: foreach[^]*failed[^]*1: collect.*succeeded.*1 skipped.*1 failed[^]*0: count.*Load visits/);
  await picture("jobs");
  await page.click("text=1: collect");
  await shows(/visits by bots\s+2\s+16\s+4,000\s+4,000[^]*Error: Bad row in visits\n.*monitored.ts/);
  expect(await page.locator(".graph .stage.skipped").count()).toBe(1);
  expect(await page.locator(".graph .cached").textContent()).toMatch(/partitionBy at .*monitored.ts:\d+/);
  expect(await page.locator(".timeline .task.failed").count()).toBe(1);
  await picture("job");
  await page.click(".graph >> text=Stage 2");
  await shows(/Median[^]*Shuffle write[^]*\t250\n/);
  await picture("stage");
  await page.click("nav >> text=Storage");
  await shows(/visits\s+MEMORY_ONLY\s+\d\/8\s+[\d.]+ [KM]iB[^]*By executor[^]*partitionBy.*\s\d\s+\S+\s+memory\s+\d\s/);
  await picture("storage");
  await page.click("nav >> text=Executors");
  await shows(/lost: it was killed by SIGKILL/);
  await picture("executors");
  expect(problems).toEqual([]);
  await sc.stop();
  await shows(/The program has ended.*--event-log/);
});

test("users' text is shown as text, and the token is needed only once", async () => {
  const text = `"><img src=x id=in></title></pre>&amp;'`;
  const { sc, page, problems, shows } = await open({ appName: text, ui: { host: "0.0.0.0", port: 0 } });
  await visitsByCountry(sc, text);
  for (const path of ["/", "/jobs/0", "/jobs/1", "/jobs/1/stages/2", "/jobs/2", "/storage"]) {
    await page.goto(new URL(path, page.url()).href);
    expect([await page.textContent("main"), await page.locator("#in").count()]).toEqual([
      expect.stringContaining(text),
      0,
    ]);
  }
  await shows(/Storage/);
  expect([await page.title(), problems]).toEqual([`Storage · ${text} · rddjs`, []]);
});

test("a stage of 100,000 tasks makes a small page", async () => {
  const { sc, page, shows, picture } = await open();
  await sc.range(0, 100_000, 1, 100_000).count();
  await page.goto(new URL("/jobs/0/stages/0?sort=Duration", page.url()).href);
  await shows(/100,000\/100,000[^]*Page 1 of 1,000/);
  expect(await page.locator("*").count()).toBeLessThan(6000);
  await picture("many-tasks");
});

test("a running task's calls are shown", async () => {
  const { sc, page, shows, picture } = await open();
  const dir = temporaryFolder();
  let failures = 0;
  const call = (n: number) => (n === 50 ? new Promise(() => {}) : failures++ < 3 ? JSON.parse("{") : n);
  const memo = { dir, key: (n: number) => (n < 50 ? n % 40 : n) };
  sc.range(0, 51, 1, 1)
    .mapAsync(call, { retries: 3, memo })
    .count()
    .catch(() => {});
  await page.click("text=0: count");
  await shows(
    /running[^]*Rows done\s+Calls\s+Calls a second\s+Retries\s+Memo hits\s+mapAsync.*\s0\s+50\s+44\s+[\d.]+\s+3\s+10\n/,
  );
  await picture("calls");
});

test("a job that blocks in its own code is seen as a straggler, with its rows so far", async () => {
  const { sc, page, shows, picture } = await open();
  const { path, open: release } = gate();
  const counted = sc
    .range(0, 40, 1, 40)
    .flatMap((n) => Array.from({ length: 10 }, () => n))
    .filter((n) => {
      while (n === 23 && !existsSync(path)) block(20);
      return true;
    })
    .count();
  await page.click("text=0: count");
  await shows(/39\/40/);
  await vi.waitFor(async () => expect(await page.innerText("#rows .bad")).toMatch(/^[\d,]{2,}×$/), 30_000);
  await shows(/39\/40.*\s40\s+390\s/);
  await picture("straggler");
  release();
  expect(await counted).toBe(400);
});

test("a running task shows its rows and bytes so far", async () => {
  const { sc, shows, visit } = await open();
  const { passed, open: release } = gate();
  const counted = sc
    .range(0, 5000, 1, 1)
    .repartition(1)
    .mapPartitions(async function* (rows) {
      yield* rows;
      await passed();
    })
    .count();
  await visit("/jobs/0/stages/1?status=running");
  await shows(/running\s+[\d.]+ m?s\s+5,000\s+[\d,]+\s+[\d.]+ KiB/);
  release();
  await counted;
});

test("warm-up is no skew, and a median of 0 leaves no blank", async () => {
  const { sc, page, shows, visit } = await open();
  const model = perExecutor(() => block(900));
  await sc
    .range(0, 40, 1, 40)
    .flatMap((n) => (model.value, n === 7 ? [n] : []))
    .count();
  await visit("/jobs/0/stages/0");
  await shows(/Time in the executor.*×.*\n[^]*Rows out\s+0\s+0\s+0\s+0\s+1\s+∞/);
  expect(await page.locator(".bad").count()).toBe(0);
});

describe("when the program ends", () => {
  function start(port: number, name: string, rest: string) {
    const program = `const sc = new (require("rddjs").RDDContext)({ master: "local[2]", ui: { port: ${port} }, appName: "${name}", eventLog: process.argv[1] });
      const told = new Promise((resolve) => process.stdin.once("data", resolve)).then(() => process.stdin.destroy());
      sc.uiUrl().then(async (url) => { console.log(url); ${rest} });`;
    const eventLog = join(temporaryFolder(), "my run.jsonl");
    const child = spawn(process.execPath, ["-e", program, eventLog], { cwd: import.meta.dirname });
    onTestFinished(() => void child.kill("SIGKILL"));
    return { child, url: once(child.stdout, "data").then(String) };
  }
  const waitingJob = (path: string) =>
    `await sc.range(0, 30, 1, 30).foreach(async (n) => { while (n >= 28 && !require("fs").existsSync(${JSON.stringify(path)})) await new Promise((later) => setTimeout(later, 20)); });`;

  test.each([
    ["by itself", ""],
    ["after stop", "await sc.stop();"],
    ["by process.exit", "process.exit();"],
  ])("%s, an open page shows the final state and how to replay it", async (name, ending) => {
    const { path, open: release } = gate();
    const { url } = start(0, "job", `process.stdin.destroy(); ${waitingJob(path)} ${ending}`);
    const { shows, picture } = await openPage(await url);
    await shows(/running.*28\/30/);
    release();
    await shows(
      /· ended\s+The program has ended. To look through it, run npx rddjs ui '.*my run.jsonl'[^]*succeeded.*30\/30/,
    );
    await picture(`ended ${name}`);
  });

  test("by a kill, the page says that it is out of date, and then shows the next run on its port", async () => {
    const [port] = await freePorts(1);
    const first = start(port, "first", waitingJob(gate().path));
    const { page, shows } = await openPage(await first.url);
    await shows(/running.*28\/30/);
    first.child.kill("SIGKILL");
    await shows(/· ended\s+The program has ended. This page is from before that./);
    for (const [name, action] of [
      ["second", "count"],
      ["third", "collect"],
    ]) {
      const { child } = start(port, name, `await sc.range(0, 2).${action}(); await told;`);
      await shows(new RegExp(`${name} · local\\[2\\] · live\\s+Jobs[^]*0: ${action}`));
      expect(await page.title()).toBe(`Jobs · ${name} · rddjs`);
      child.stdin.write("go");
      await once(child, "exit");
    }
  });
});

test("one failed job among 500 is a click away, and every column sorts both ways", async () => {
  const { sc, page, shows, picture } = await open({ master: "inline", maxTaskFailures: 1 });
  for (let job = 0; job < 500; job++)
    await sc
      .range(0, 1, 1, 1)
      .foreach(() => void (job === 123 && JSON.parse("{")))
      .catch(() => {});
  await shows(/all 500\s+failed 1\s+succeeded 499/);
  await picture("many-jobs");
  await page.click("text=failed 1");
  await vi.waitFor(async () =>
    expect(await page.locator("tbody a").allInnerTexts()).toEqual([expect.stringMatching(/^123: /)]),
  );
  await page.click("text=all 500");
  for (const [column, first] of [
    ["Job", 0],
    ["Job", 499],
    ["Status", 123],
  ] as const) {
    await Promise.all([page.waitForEvent("load"), page.click(`th >> text=${column}`)]);
    expect(await page.innerText("tbody a")).toMatch(new RegExp(`^${first}: `));
  }
  expect(await page.locator("th a").count()).toBe(await page.locator("th").count());
  await page.click(".pager >> text=/^5$/");
  await shows(/Page 5 of 5/);
});

test("a timeline is one stop for the keyboard, and the focus stays while a page changes", async () => {
  const { sc, page, shows, visit } = await open();
  await sc.range(0, 5000, 1, 5000).count();
  const stopsBeforeTasks = async () => {
    for (let stops = 0; ; stops++) {
      await page.keyboard.press("Tab");
      if (await page.evaluate(() => document.activeElement!.closest("#rows") !== null)) return stops;
    }
  };
  await visit("/jobs/0/stages/0");
  expect(await stopsBeforeTasks()).toBeLessThan(8);
  await visit("/");
  await page.focus("text=0: count");
  const { passed, open: release } = gate();
  const running = sc.range(0, 1).foreach(passed);
  await shows(/1: foreach.*running/);
  release();
  await running;
  await shows(/1: foreach.*succeeded/);
  expect(await page.evaluate(() => document.activeElement!.textContent)).toMatch(/^0: count/);
});

test("while text is selected the page says that it is paused", async () => {
  const { sc, page, shows } = await open();
  await page.dblclick("h1", { position: { x: 10, y: 10 } });
  await sc.range(0, 1).count();
  await page.waitForResponse((response) => response.status() === 200);
  await shows(/· paused[^]*No action has run yet/);
  await page.evaluate(() => getSelection()!.removeAllRanges());
  await shows(/· live[^]*0: count/);
});

test("at 390 px every page fits, with its progress and with text that can be read", async () => {
  const { sc, page, picture, visit } = await open({}, 390);
  await visitsByCountry(sc);
  const titles = new Set<string>();
  for (const path of ["/", "/jobs/1", "/jobs/1/stages/2", "/storage", "/executors"]) {
    await visit(path);
    titles.add(await page.title());
    const boxes = (selector: string) =>
      page.$$eval(selector, (all) =>
        all.map((one) => one.getBoundingClientRect().toJSON()).filter(({ width }) => width > 0),
      );
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);
    expect((await boxes("progress, td, .timeline text")).filter(({ right }) => right > 390)).toEqual([]);
    expect((await boxes(".timeline text")).filter(({ height }) => height < 11)).toEqual([]);
    await picture(`narrow${path.replaceAll("/", "-")}`);
  }
  expect(titles.size).toBe(5);
});

test("the error that failed a job comes first, and like errors are grouped", async () => {
  const { sc, page, shows, picture, visit } = await open({ maxTaskFailures: 2 });
  const failing = sc.range(0, 30, 1, 30).foreach(async (n) => {
    if (n < 29 && TaskContext.get()!.attemptNumber === 0) throw new Error(`Row ${n} was busy`);
    if (n < 29) return;
    await new Promise((resolve) => setTimeout(resolve, 300));
    throw new TypeError("x".repeat(9000));
  });
  await expect(failing).rejects.toThrow("partition 29");
  await visit("/jobs/0");
  await shows(
    /This failed the job. Stage 0, partition 29, attempt 1.*1 more like it\s+TypeError: x+… …x+\n +at .*ui.test.ts[^]*28 more like it\s+Error: Row \d+ was busy/,
  );
  expect(await page.locator("#section-Failed-tasks pre").count()).toBe(2);
  await picture("failures");
});
