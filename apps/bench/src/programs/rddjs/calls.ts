// Calls to a service. Arguments: the rows to send to a server, those of a memo, and those for a function that does
// nothing. Each job is a program of its own, so that the server shares no event loop with it.
import { busiestWindow, startPaidApi } from "@rddjs/interop/paid-api";
import { spawn, type ChildProcessByStdio } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import pMap from "p-map";
import { RDDContext } from "rddjs";
import { h } from "../../jobs/job";

const [served, remembered, idle] = process.argv.slice(2).map(Number);
const [QUOTA, CONCURRENCY, ROUNDS] = [500, 64, 5];
const folder = mkdtempSync(join(tmpdir(), "rddjs-bench-calls-"));
const checks: boolean[] = [];

function start(job: object): ChildProcessByStdio<null, Readable, null> {
  const program = fileURLToPath(new URL("calls-job.js", import.meta.url));
  return spawn(process.execPath, [program, JSON.stringify(job)], { stdio: ["ignore", "pipe", "inherit"] });
}

async function run(job: { rows: number } & Record<string, unknown>): Promise<Record<string, number>> {
  const report = JSON.parse(await text(start(job).stdout)) as Record<string, number>;
  checks.push(report.rows === job.rows);
  return report;
}

const latencyOf = (input: string): number => 20 + (h(Number(input)) % 81);

for (const master of ["local[2]", "local-cluster[2,1]"]) {
  const api = await startPaidApi(({ input }) => ({ delayMs: latencyOf(input) }));
  await run({ rows: served, master, url: api.url, perSecond: QUOTA, concurrency: CONCURRENCY });
  api.stop();
  const rate = (1000 * (served - 1)) / (api.calls[served - 1].at - api.calls[0].at);
  const busiest = busiestWindow(api.calls, 1000);
  console.log(
    `quota, ${master}: ${((100 * rate) / QUOTA).toFixed(1)}% of ${QUOTA} a second; the busiest second had ${busiest}`,
  );
}

{
  let inFlight = 0;
  const api = await startPaidApi(({ input }) => {
    if (api.calls.length === 0.8 * served && victim.kill("SIGKILL")) inFlight = api.inFlight.now;
    return { delayMs: latencyOf(input) };
  });
  const job = { rows: served, url: api.url, dir: join(folder, "paid"), concurrency: CONCURRENCY };
  const victim = start(job);
  await text(victim.stdout);
  await run(job);
  api.stop();
  const repeated = api.calls.length - served;
  checks.push(repeated <= 2 * CONCURRENCY);
  console.log(
    `killed at 80%: ${repeated} calls were repeated; the server had ${inFlight} open, of at most ${2 * CONCURRENCY} in flight`,
  );
}

{
  const job = { rows: remembered, dir: join(folder, "large") };
  await run({ ...job, batch: 1000 });
  const { ms, calls, driverMb, executorMb } = await run(job);
  checks.push(calls === 0);
  const rate = Math.round((1000 * remembered) / ms).toLocaleString("en-US");
  console.log(
    `rerun over a memo: ${rate} rows a second; peaks of ${driverMb} MB in the driver and ${executorMb} MB in an executor`,
  );
}

const sc = new RDDContext();
const nothing = async (n: number): Promise<number> => n;
const numbers = Array.from({ length: idle }, (_, i) => i);
const entrants = [
  (): Promise<number> => sc.range(0, idle).mapAsync(nothing).count(),
  (): Promise<number> => sc.range(0, idle, 1, 1).mapAsync(nothing).count(),
  async (): Promise<number> => (await pMap(numbers, nothing, { concurrency: 8 })).length,
];
const best = entrants.map(() => Infinity);
for (let round = 0; round < ROUNDS; round++) {
  for (const [i, entrant] of entrants.entries()) {
    const started = performance.now();
    checks.push((await entrant()) === idle);
    best[i] = Math.min(best[i], performance.now() - started);
  }
}
const [all, one, theirs] = best.map((ms) => (idle / ms / 1000).toFixed(2));
console.log(`a call that does nothing, in million rows a second: ${all} on every core, ${one} on one; p-map ${theirs}`);
await sc.stop();
rmSync(folder, { recursive: true });
console.log(JSON.stringify({ isComplete: checks.every(Boolean) }));
