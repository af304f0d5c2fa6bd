import fc from "fast-check";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { byEffort, seed } from "../../../scripts/effort.mts";
import { retryAfterMs } from "../src/calls/task/retry-after";
import { LocalContext } from "../src/index";

const localDir = mkdtempSync(join(tmpdir(), "calls-test-"));
const sc = new LocalContext({ localDir });
afterAll(async () => (await sc.stop(), rmSync(localDir, { recursive: true })));

const upTo = (count: number) => Array.from({ length: count }, (_, i) => i);
const pause = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));
const failureOf = (action: Promise<unknown>): Promise<any> =>
  action.then(
    () => expect.unreachable(),
    (error) => error,
  );

function repeatWarnings() {
  const messages: string[] = [];
  const listener = (warning) => warning.code === "RDDJS_CALLS_REPEATED" && messages.push(warning.message);
  process.on("warning", listener);
  onTestFinished(() => void process.off("warning", listener));
  return async () => (await pause(0), messages.splice(0));
}

/** Each reads its RDD more than once. */
const REREADERS: Record<string, (rdd) => Promise<unknown>> = {
  sortBy: (rdd) => rdd.sortBy((n) => -n, true, 3).collect(),
  zipWithIndex: (rdd) => rdd.zipWithIndex().collect(),
  union: (rdd) => rdd.union(rdd).coalesce(1).collect(),
  zip: (rdd) =>
    rdd
      .zip(rdd.map((n) => n + 1))
      .zip(rdd)
      .collect(),
  "zip of unlike batches": (rdd) => rdd.zip(rdd.mapBatches(50, (rows) => rows)).collect(),
  cartesian: (rdd) => rdd.cartesian(rdd).count(),
  join: (rdd) =>
    rdd
      .keyBy((n) => n % 97)
      .join(rdd.keyBy((n) => n))
      .collect(),
  takeSample: (rdd) => rdd.takeSample(false, 5, 1),
};

test("however an action rereads the rows, each is in one call, and the answer is that of map", async () => {
  const cases = fc.record({
    rows: fc.integer({ min: 0, max: 400 }),
    partitions: fc.integer({ min: 1, max: 3 }),
    size: fc.constantFrom(undefined, 1, 7, 200),
    concurrency: fc.constantFrom(1, 3, 50),
    rereader: fc.constantFrom(...Object.keys(REREADERS)),
    hasRejects: fc.boolean(),
  });
  const law = fc.asyncProperty(cases, async ({ rows, partitions, size, concurrency, rereader, hasRejects }) => {
    const [source, called] = [sc.range(0, rows, 1, partitions), [] as number[]];
    const isBad = (n: number) => hasRejects && n % 41 === 40;
    const f = async (batch: number[]) => {
      if (batch[0] % 5 === 0) await new Promise(setImmediate);
      if (batch.length === 1 || !batch.some(isBad)) called.push(...batch);
      if (batch.some(isBad)) throw new Error("bad");
      return batch.map((n) => 2 * n);
    };
    const options = { concurrency, rejects: sc.rejects() };
    const results = size
      ? source.mapBatches(size, f, options)
      : source.mapAsync(async (n) => (await f([n]))[0], options);
    const plain = source.filter((n) => !isBad(n)).map((n) => 2 * n);
    expect(await REREADERS[rereader](results)).toEqual(await REREADERS[rereader](plain));
    expect(called.sort((a, b) => a - b)).toEqual(upTo(rows));
    expect(
      await options.rejects
        .rows()
        .map(({ row }) => row)
        .collect(),
    ).toEqual(upTo(rows).filter(isBad));
  });
  await fc.assert(law, { numRuns: byEffort(60, 200, 3000), seed });
  expect(readdirSync(localDir, { recursive: true }).filter((name) => name.includes("/calls-"))).toEqual([]);
});

test("a result is reused as it arrived, whatever a later step did to it", async () => {
  const rows = sc.range(0, 50).mapAsync(async (n) => ({ n }));
  expect(
    await rows
      .map((row) => ++row.n)
      .sortBy((n) => n)
      .collect(),
  ).toEqual(upTo(51).slice(1));
});

test("a row that comes out differently never gets another's result, and a warning says so", async () => {
  const warnings = repeatWarnings();
  let next = 0;
  const pairs = sc
    .range(0, 20)
    .map(() => new URL(`http://localhost/${next++}`))
    .mapAsync(async (url) => url.pathname);
  expect(new Set(await pairs.union(pairs).collect()).size).toBe(40);
  expect(await warnings()).toEqual([expect.stringContaining("came out differently")]);
});

test("results that cannot be copied still reach the next step, and a warning says that they are made again", async () => {
  const warnings = repeatWarnings();
  const tagged = sc.range(0, 300).mapAsync(async (n) => ({ n, tag: Symbol() }));
  expect(
    await tagged
      .map(({ n }) => n)
      .sortBy((n) => n)
      .collect(),
  ).toEqual(upTo(300));
  expect(await warnings()).toEqual([expect.stringContaining("cannot be copied")]);
});

test("a second action warns once, unless the rows are cached, shuffled or in a memo", async () => {
  const warnings = repeatWarnings();
  const f = async (n: number) => n;
  const memo = { dir: join(localDir, "memo") };
  const source = sc.range(0, 4);
  for (const rdd of [source.mapAsync(f).cache(), source.mapAsync(f).repartition(2), source.mapAsync(f, { memo })])
    for (let i = 0; i < 2; i++) await rdd.count();
  for await (const row of source.mapAsync(f)) expect(row).toBeLessThan(4);
  expect(await warnings()).toEqual([]);
  const plain = source.mapAsync(f);
  for (let i = 0; i < 3; i++) await plain.count();
  expect(await warnings()).toEqual([expect.stringMatching(/^mapAsync at .*calls\.test.*cache\(\).*memo/)]);
});

test("calls go on past a slow one, as far as a bounded window", async () => {
  let [started, startedMeanwhile] = [0, 0];
  const rows = sc.range(0, 5000, 1, 1).mapAsync(async (n) => {
    started++;
    if (n === 0) await pause(100).then(() => (startedMeanwhile = started));
    return n;
  });
  expect([await rows.collect(), startedMeanwhile]).toEqual([upTo(5000), 512]);
});

test("two steps in a row make their calls at the same time", async () => {
  const running = { first: 0, overlaps: 0 };
  const first = async (n: number) => (running.first++, await pause(1), running.first--, n);
  const second = async (n: number) => (await pause(1), (running.overlaps += Number(running.first > 0)), n);
  const rows = sc.range(0, 600, 1, 1).mapAsync(first).mapAsync(second);
  expect([await rows.collect(), running.overlaps > 300]).toEqual([upTo(600), true]);
  expect(await sc.range(0, 1e9, 1, 1).mapAsync(first).mapAsync(second).take(100)).toEqual(upTo(100));
});

test("only a timeout gives the function a second argument, and it fails a try that ignores its signal", async () => {
  const counts = (options) =>
    sc
      .range(0, 1)
      .mapAsync((...args) => args.length, options)
      .first();
  expect([await counts({ retries: 1 }), await counts({ timeout: 1000 })]).toEqual([1, 2]);
  const signals: AbortSignal[] = [];
  const hang = (_: number, { signal }: { signal: AbortSignal }) => new Promise(() => signals.push(signal));
  const { cause } = await failureOf(sc.range(0, 1).mapAsync(hang, { timeout: 10, retries: 1 }).count());
  expect([cause.name, signals.map(({ reason }) => reason.name)]).toEqual([
    "TimeoutError",
    ["TimeoutError", "TimeoutError"],
  ]);
});

test.each([
  [(rows) => rows.slice(1), "given 3 rows and returned 2 results"],
  [() => undefined, "given 3 rows and returned undefined, which is no array"],
  [() => "abc", "which is no array"],
])("a batch with the wrong results is an error, whatever the options: %s", async (f, message) => {
  const rows = sc.range(0, 3, 1, 1).mapBatches(3, f as never, { retries: 2, rejects: sc.rejects() });
  expect(await failureOf(rows.count())).toMatchObject({ row: [0, 1, 2], message: expect.stringContaining(message) });
});

test("a batch may change its array, and give a typed one", async () => {
  const rows = sc.range(0, 5, 1, 1).mapBatches(3, (batch) => Float64Array.from(batch.splice(0)));
  expect(await rows.collect()).toEqual(upTo(5));
});

test("steps and take share one limit, and no window holds more than it", async () => {
  const [rate, spent] = [sc.rateLimit({ perSecond: 200 }), [] as number[]];
  const note = (amount: number) => spent.push(...upTo(amount).map(() => performance.now()));
  const rows = sc.range(0, 50).mapAsync((n) => (note(1), n), { rate });
  await rows.mapAsync(async () => (await rate.take(4), note(4))).count();
  expect(Math.min(...spent.slice(200).map((at, i) => at - spent[i]))).toBeGreaterThanOrEqual(1000);
  expect(spent[100] - spent[0]).toBeGreaterThan(450);
  await expect(rate.take(201)).rejects.toThrow("201 is more than the 200 that the limit allows in 1 s");
});

test("Retry-After is read wherever clients put it", () => {
  const errors = [
    { retryAfter: 2 },
    { retryAfter: "2" },
    { headers: new Headers({ "Retry-After": "2" }) },
    { headers: { "Retry-After": ["2"] } },
    { response: { headers: { "retry-after-ms": "2000", "retry-after": "9" } } },
  ];
  expect(errors.map(retryAfterMs)).toEqual(errors.map(() => 2000));
  const date = new Date(Date.now() + 60_000).toUTCString();
  expect(retryAfterMs({ headers: { "retry-after": date } })).toBeGreaterThan(50_000);
  for (const error of [null, "text", { headers: new Headers() }, { retryAfter: "soon" }])
    expect(retryAfterMs(error)).toBeUndefined();
});
