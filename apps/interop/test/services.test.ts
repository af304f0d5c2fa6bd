// The real `openai` client, in real executors, against a server that counts what it is paid for.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import OpenAI from "openai";
import { perExecutor, RDDContext } from "rddjs";
import { afterAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { isFull } from "../../../scripts/effort.mts";
import { busiestWindow, startPaidApi } from "../src/servers/paid-api";

const upTo = (count: number) => Array.from({ length: count }, (_, i) => i);
const failureOf = (action: Promise<unknown>): Promise<any> =>
  action.then(
    () => expect.unreachable(),
    (error) => error,
  );

function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "interop-services-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

async function service(treat?: Parameters<typeof startPaidApi>[0]) {
  const api = await startPaidApi(treat);
  onTestFinished(() => api.stop());
  const { url } = api;
  const client = perExecutor(() => new OpenAI({ baseURL: url, apiKey: "test", maxRetries: 0 }));
  const classify = async (n: number, options?: { signal: AbortSignal }) => {
    const request = { model: "stand-in", messages: [{ role: "user" as const, content: String(n) }] };
    return [n, (await client.value.chat.completions.create(request, options)).choices[0].message.content] as const;
  };
  const triesOf = (n: number) => api.calls.filter(({ input }) => input === String(n));
  return { ...api, classify, triesOf };
}

describe.each(["local-cluster[2,1]", ...(isFull ? ["local[2]"] : [])])("on %s", (master) => {
  const sc = new RDDContext({ master });
  const pids = new Map<string, number>();
  sc.on("executorAdded", ({ executorId, pid }) => pids.set(executorId, pid));
  sc.on("executorLost", ({ executorId }) => pids.delete(executorId));
  const killExecutor = () => process.kill([...pids.values()][0], "SIGKILL");
  afterAll(() => sc.stop());

  test("a sort, an index, a self-join and a later bug each cost one call for each row", async () => {
    const { classify, calls } = await service();
    const labels = () => sc.range(0, 120, 1, 3).mapAsync(classify);
    const cost = async (action: Promise<unknown>) => (await action, calls.splice(0).length);
    const twice = labels();
    const sorted = labels().sortBy(([n]) => -n);
    expect(await cost(sorted.zipWithIndex().saveAsTextFile(join(temporaryFolder(), "out")))).toBe(120);
    expect(await cost(labels().zipWithIndex().collect())).toBe(120);
    expect(
      await cost(
        twice
          .join(twice)
          .union(twice.cartesian(twice) as never)
          .count(),
      ),
    ).toBe(120);
    const buggy = labels()
      .persist()
      .map(([n]) => (n === 100 ? JSON.parse("{") : n));
    expect(await failureOf(buggy.count())).toMatchObject({ message: expect.stringContaining("failed 4 times") });
    expect(new Set(calls.map(({ input }) => input)).size).toBe(calls.length);
  });

  test("a lost executor repeats only its calls in flight, and the rate holds throughout", async () => {
    const { classify, calls } = await service(() => void (calls.length === 150 && killExecutor()));
    const [rate, seen] = [sc.rateLimit({ perSecond: 150 }), sc.longAccumulator()];
    const labels = sc.range(0, 300, 1, 2).mapAsync((n) => (seen.add(1), classify(n)), { rate, concurrency: 4 });
    expect(await labels.keys().collect()).toEqual(upTo(300));
    expect(calls.length).toBeLessThanOrEqual(300 + 4);
    expect(busiestWindow(calls, 1000)).toBeLessThanOrEqual(150);
    expect(seen.value).toBe(300);
  });

  test("a 500 is retried, a call that hangs is cut off, and a 400 is rejected at once", async () => {
    const { classify, calls, triesOf, inFlight } = await service(({ input, attempt }) => {
      if (input === "3" && attempt < 2) return { status: 500 };
      if (input === "4" && attempt === 0) return { delayMs: Infinity };
      return { 5: { status: 400 }, 6: { status: 503 } }[input];
    });
    const rejects = sc.rejects();
    const retries = { times: 2, when: (error) => error.status !== 400 };
    const labels = sc.range(0, 40, 1, 2).mapAsync(classify, { retries, timeout: 1500, rejects });
    expect(await labels.keys().sortBy(Number).collect()).toEqual(upTo(40).filter((n) => n !== 5 && n !== 6));
    expect([3, 4, 5, 6].map((n) => triesOf(n).length)).toEqual([3, 2, 1, 3]);
    expect([calls.length, inFlight.now]).toEqual([45, 0]);
    const faults = rejects.rows().map(({ row, error }) => [row, error.message]);
    expect(await faults.collect()).toEqual([
      [5, "400 The stand-in answers 400."],
      [6, "503 The stand-in answers 503."],
    ]);
  });

  test("a call that has used its retries fails the job without another task", async () => {
    const { classify, triesOf } = await service(({ input }) => (input === "7" ? { status: 500 } : undefined));
    const error = await failureOf(sc.range(0, 20, 1, 2).mapAsync(classify, { retries: 1 }).count());
    expect([error.row, error.cause.status, triesOf(7).length]).toEqual([7, 500, 2]);
  });

  test("a 429 with Retry-After pauses every executor that shares the rate", async () => {
    const refusal = { status: 429, headers: { "retry-after": "1" } };
    const { classify, calls } = await service(() => (calls.length === 20 ? refusal : undefined));
    const rate = sc.rateLimit({ perSecond: 50 });
    expect(await sc.range(0, 40, 1, 2).mapAsync(classify, { rate, retries: 1 }).count()).toBe(40);
    const during = calls.filter(({ at }) => at > calls[19].at + 400 && at < calls[19].at + 1000);
    expect([calls.length, during]).toEqual([41, []]);
  });

  test("cancelling ends waits and retries, and kills no executor", async () => {
    const controller = new AbortController();
    const { classify, calls, inFlight } = await service(({ input }) => {
      if (calls.length === 4) setTimeout(() => controller.abort("enough"), 100);
      return input === "0" ? { delayMs: Infinity } : { status: 429, headers: { "retry-after": "50" } };
    });
    const before = [...pids.keys()];
    const waiting = sc.range(0, 3, 1, 1).mapAsync(classify, { retries: 9, timeout: 600_000 });
    const queued = sc.range(3, 9, 1, 1).mapAsync(classify, { retries: 9, rate: sc.rateLimit({ perMinute: 1 }) });
    expect(await failureOf(sc.withJob({ signal: controller.signal }, () => waiting.union(queued).count()))).toBe(
      "enough",
    );
    await vi.waitFor(() => expect(inFlight.now).toBe(0));
    expect([calls.length, [...pids.keys()]]).toEqual([4, before]);
  });

  test("equal keys in flight on two executors cost one call", async () => {
    const { classify, calls } = await service(() => ({ delayMs: 100 }));
    const memo = { dir: temporaryFolder(), key: (n: number) => n % 10 };
    const labels = sc.range(0, 200, 1, 2).mapAsync((n) => classify(n % 10), { memo });
    expect([await labels.keys().collect(), calls.length]).toEqual([upTo(200).map((n) => n % 10), 10]);
  });

  test("one partition keeps 200 calls in flight", async () => {
    const { classify, inFlight } = await service(() => ({ delayMs: Infinity }));
    const controller = new AbortController();
    const labels = sc.range(0, 1000, 1, 1).mapAsync(classify, { concurrency: 200, timeout: 600_000 });
    const ended = failureOf(sc.withJob({ signal: controller.signal }, () => labels.count()));
    await vi.waitFor(() => expect(inFlight.now).toBe(200), { timeout: 30_000 });
    controller.abort();
    await ended;
    expect(inFlight.most).toBe(200);
  });
});

test.each(["local[2]", ...(isFull ? ["local-cluster[2,1]"] : [])])(
  "on %s, a program that is killed pays again only for its calls in flight, and two share its memo",
  async (master) => {
    let victim: ReturnType<typeof start> | undefined;
    const { url, calls } = await service(() => (calls.length === 400 && victim?.kill("SIGKILL"), { delayMs: 2 }));
    const [program, dir] = [join(import.meta.dirname, "programs/paid-job.mjs"), temporaryFolder()];
    const start = (rows: number) => spawn(process.execPath, [program, url, dir, String(rows), master]);
    await once((victim = start(500)), "close");
    expect(await text(start(500).stdout)).toBe("500\n");
    expect(calls.length).toBeLessThanOrEqual(500 + 2 * 8);
    expect(await Promise.all([text(start(600).stdout), text(start(700).stdout)])).toEqual(["600\n", "700\n"]);
    const paid = calls.length;
    expect([await text(start(700).stdout), calls.length]).toEqual(["700\n", paid]);
  },
);
