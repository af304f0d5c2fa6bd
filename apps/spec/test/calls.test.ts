// Calls are made once in an action, and what they add to accumulators still counts as in a run without reuse.
import { perExecutor, TaskContext } from "rddjs";
import { expect, test } from "vitest";
import { openContext } from "./contexts";
import { upTo } from "./model/dataset";

const sc = openContext();
const pause = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

/** Counts the calls by a way that no accumulator rule touches. The executor is in this process. */
function paidCalls() {
  const name = `paid ${Math.random()}`;
  return { pay: () => (globalThis[name] = (globalThis[name] ?? 0) + 1), paid: () => globalThis[name] };
}

test.each([1, 7])("a sample, a second reader and a retried task reuse batches of %i and their terms", async (size) => {
  const { pay, paid } = paidCalls();
  const [seen, total] = [sc.collectionAccumulator<number>(), sc.longAccumulator()];
  const meter = perExecutor(() => (n: number) => total.add(n));
  const rows = sc.range(0, 60, 1, 3).mapBatches(size, async (batch) => {
    await pause((batch[0] * 7) % 5);
    for (const n of batch) {
      pay();
      seen.add(n);
      meter.value(n);
    }
    return batch;
  });
  const flaky = rows.map((n) => (n === 30 && TaskContext.get()!.attemptNumber === 0 ? JSON.parse("{") : n));
  expect(await flaky.zip(rows).sortByKey(false).keys().collect()).toEqual(upTo(60).reverse());
  expect([paid(), seen.value, total.value]).toEqual([60, upTo(60), 1770]);
});

test("without retries, a task that runs again repeats only the call that failed", async () => {
  const { pay, paid } = paidCalls();
  const rows = sc.range(0, 50, 1, 1).mapAsync(async (n) => {
    pay();
    if (n === 20 && TaskContext.get()!.attemptNumber < 2) throw new Error("busy");
    await pause(2);
    return n;
  });
  expect([await rows.collect(), paid()]).toEqual([upTo(50), 52]);
});

test("a function spends from a limit that it captures", async () => {
  const tokens = sc.rateLimit({ perSecond: 1000 });
  const times = await sc
    .range(0, 4)
    .mapAsync(async () => (await tokens.take(50), performance.now()))
    .collect();
  expect(times[3] - times[0]).toBeGreaterThan(100);
  await expect(
    sc
      .range(0, 1)
      .mapAsync(() => tokens.take(1001))
      .count(),
  ).rejects.toThrow("1001 is more than the 1000");
});
