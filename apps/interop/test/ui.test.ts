// The web UI in real Chromium. With RDDJS_SCREENSHOTS set to a folder, it leaves a picture of each page there.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { RDDContext } from "rddjs";
import { afterAll, expect, onTestFinished, test, vi } from "vitest";
import { which } from "zx";
import { installDebianPackage } from "../src/servers/daemon";
import { visitsByCountry } from "./programs/monitored";

vi.setConfig({ testTimeout: 300_000 });
const find = async () => process.env.CHROMIUM ?? (await which("chromium", { nothrow: true }));
if (!(await find())) await installDebianPackage("chromium");
// It can resolve no name, so neither the pages nor the browser reach another machine.
const browser = await chromium.launch({
  executablePath: (await find())!,
  args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
});
afterAll(() => browser.close());

async function open(options = {}) {
  const sc = new RDDContext({ master: "local[2]", appName: "visits.ts", ui: { port: 0 }, ...options });
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  const url = new URL((await sc.uiUrl())!);
  url.hostname = "127.0.0.1";
  const problems: string[] = [];
  page.on("request", (request) => request.url().startsWith(url.origin) || problems.push(request.url()));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  page.on("pageerror", (error) => problems.push(error.message));
  onTestFinished(() => page.close().then(() => sc.stop()));
  await page.goto(url.href);
  const shows = (pattern: RegExp) =>
    vi.waitFor(async () => expect(await page.innerText("body")).toMatch(pattern), 60_000);
  const picture = (name: string) =>
    process.env.RDDJS_SCREENSHOTS &&
    page.screenshot({ path: join(process.env.RDDJS_SCREENSHOTS, `${name}.png`), fullPage: true });
  return { sc, page, problems, shows, picture };
}

test("a page follows the context by itself, and links lead to each part", async () => {
  const { sc, page, problems, shows, picture } = await open({ executorMemory: "256m" });
  await shows(/No action has run yet/);
  await visitsByCountry(sc);
  await shows(/2: foreach.*failed[^]*1: collect.*succeeded.*1 skipped.*1 failed[^]*0: count.*Load visits/);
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
  await shows(/visits\s+MEMORY_ONLY\s+\d\/8\s+[\d.]+ [KM]iB/);
  await picture("storage");
  await page.click("nav >> text=Executors");
  await shows(/lost: it was killed by SIGKILL/);
  await picture("executors");
  expect(problems).toEqual([]);
  await sc.stop();
  await shows(/the program has ended/);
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
  expect([await page.title(), problems]).toEqual([`${text} · rddjs`, []]);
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
  const dir = mkdtempSync(join(tmpdir(), "interop-memo-"));
  onTestFinished(() => rmSync(dir, { recursive: true }));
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
