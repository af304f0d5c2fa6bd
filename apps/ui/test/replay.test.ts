import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { replay } from "../dist";

const SAMPLE = readFileSync(join(__dirname, "samples/version-1.jsonl"), "utf8");
const folder = mkdtempSync(join(tmpdir(), "ui-test-"));
afterAll(() => rmSync(folder, { recursive: true }));

async function serve(log: string, options = {}) {
  const path = join(folder, "log.jsonl");
  writeFileSync(path, log);
  const server = await replay(path, { port: 0, ...options });
  onTestFinished(() => server.close());
  const url = new URL(server.url);
  url.hostname = "127.0.0.1";
  const textAt = async (page: string) =>
    (await (await fetch(new URL(page, url))).text()).replace(/<[^>]*>/g, " ").replace(/\s+/g, " ");
  const statusAt = (path: string, headers = {}) =>
    new Promise((resolve) => get(new URL(path, url), { headers }, (answer) => resolve(answer.resume().statusCode)));
  return { url, textAt, statusAt };
}

test("a stored log of version 1 opens whole", async () => {
  const { textAt } = await serve(SAMPLE);
  expect(await textAt("/")).toMatch(/2: foreach.*failed.*1: collect.*1 skipped.*32\/32.*0: count.*Load visits/);
  expect(await textAt("/")).not.toMatch(/Damaged/);
  expect(await textAt("/jobs/1")).toMatch(/visits by bots 2 16 4,000 4,000.*Error: Bad row in visits/);
  expect(await textAt("/jobs/1/stages/2")).toMatch(/Shuffle write.*30 MiB/);
  expect(await textAt("/storage")).toMatch(/visits MEMORY_ONLY/);
  expect(await textAt("/executors")).toMatch(/killed by SIGKILL/);
});

test("a newer version, another file and a missing run are refused", async () => {
  await expect(serve(SAMPLE.replace('"version":1', '"version":2'))).rejects.toThrow(/version 2.*Upgrade/);
  for (const other of ["", '{"Event":"SparkListenerLogStart"}\n'])
    await expect(serve(other)).rejects.toThrow(/not an event log/);
  await expect(serve(SAMPLE, { run: 2 })).rejects.toThrow(/no run 2/);
});

test("a log that a crash cut short shows what it has, and says so", async () => {
  const { textAt } = await serve(SAMPLE.slice(0, SAMPLE.lastIndexOf('"taskEnd"', SAMPLE.indexOf('"jobEnd"'))));
  expect(await textAt("/")).toMatch(/left out: 1\..*0: count.*unfinished/);
});

test("a byte order mark, CRLF, blank lines and unknown events change nothing", async () => {
  const clean = await (await serve(SAMPLE)).textAt("/jobs/1");
  const odd = `\ufeff${SAMPLE}{"event":"later","time":1}\n`.replaceAll("\n", "\r\n\r\n");
  expect(await (await serve(odd)).textAt("/jobs/1")).toBe(clean);
});

test("the last run is shown, unless another is asked for", async () => {
  const log = SAMPLE + SAMPLE.replace(/"run":"\w+"/g, '"run":"other"').replace("Load visits", "Again");
  expect(await (await serve(log)).textAt("/")).toMatch(/run 2 of the 2.*Again/);
  expect(await (await serve(log, { run: 1 })).textAt("/")).toMatch(/run 1 of the 2.*Load visits/);
});

test("on loopback it needs no token, but refuses a foreign host name", async () => {
  const { url, statusAt } = await serve(SAMPLE);
  expect([url.search, await statusAt("/"), await statusAt("/jobs/99")]).toEqual(["", 200, 404]);
  expect(await statusAt("/", { host: "localhost:1" })).toBe(200);
  expect(await statusAt("/", { host: "elsewhere.example" })).toBe(403);
});

test("beyond loopback it needs its token", async () => {
  const { url, statusAt } = await serve(SAMPLE, { host: "0.0.0.0" });
  const wrong = `/?token=${"x".repeat(url.searchParams.get("token")!.length)}`;
  expect([await statusAt("/"), await statusAt(wrong), await statusAt(`/${url.search}`)]).toEqual([401, 401, 200]);
});
