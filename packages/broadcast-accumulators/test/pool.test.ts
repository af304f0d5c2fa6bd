import { once } from "node:events";
import { Worker } from "node:worker_threads";
import fc from "fast-check";
import { expect, test } from "vitest";
import { cases } from "../../../scripts/effort.mts";
import { VariableCoordinator, VariableWorker } from "../src/index";

const largest = { empty: 0, concat: (a: number, b: number) => Math.max(a, b) };

const attempts = fc.record({
  task: fc.nat(5),
  worker: fc.nat(2),
  fate: fc.constantFrom("succeeds", "succeeds", "throws", "loses its result", "kills its worker", "follows unpersist"),
});

test("totals are those of one run of each task that finished, whatever is retried, duplicated or lost", async () => {
  const law = fc.asyncProperty(fc.array(attempts, { maxLength: 25 }), async (history) => {
    const coordinator = new VariableCoordinator();
    const start = () => new VariableWorker({ monoids: { largest } });
    const workers = [start(), start(), start()];
    const variables = {
      weights: coordinator.broadcast([3, 1, 4, 1, 5, 9]),
      sum: coordinator.longAccumulator(),
      seen: coordinator.collectionAccumulator<number>(),
      most: coordinator.accumulator(largest, "largest"),
    };
    const finished = new Set<number>();
    for (const { task, worker, fate } of history) {
      if (fate === "follows unpersist") await variables.weights.unpersist();
      const packed = structuredClone(coordinator.pack(worker, variables));
      const running = workers[worker].run(packed, ({ weights, sum, seen, most }) => {
        sum.add(weights.value[task]);
        seen.add(task);
        most.add(weights.value[task]);
        if (fate === "throws") throw new Error("failed");
      });
      if (fate === "throws") await expect(running).rejects.toThrow("failed");
      else if (fate === "loses its result") await running;
      else if (fate === "kills its worker") {
        await running;
        workers[worker] = start();
        coordinator.forgetWorker(worker);
      } else {
        expect(coordinator.commit(task, structuredClone((await running).updates))).toBe(!finished.has(task));
        finished.add(task);
      }
    }
    const weights = [...finished].map((task) => variables.weights.value[task]);
    expect([variables.seen.value, variables.sum.value, variables.most.value]).toEqual([
      [...finished],
      weights.reduce((a, b) => a + b, 0),
      Math.max(0, ...weights),
    ]);
  });
  await fc.assert(law, cases(100));
});

test("a worker thread gets a large broadcast once, and its tasks may overlap", async () => {
  const thread = new Worker(
    `const { parentPort, workerData } = require("node:worker_threads");
    const worker = new (require(workerData).VariableWorker)();
    parentPort.on("message", async ({ index, packed }) => {
      const { updates } = await worker.run(packed, async ({ table, sum }) => {
        await new Promise((resolve) => setTimeout(resolve, 20 - index));
        sum.add(table.value[index]);
      });
      parentPort.postMessage({ index, updates });
    });`,
    { eval: true, workerData: require.resolve("../dist/index.js") },
  );
  const coordinator = new VariableCoordinator();
  const table = coordinator.broadcast(Float64Array.from({ length: 500_000 }, (_, i) => i));
  const sum = coordinator.longAccumulator();
  const sizes = [1, 2, 4].map((index) => {
    const packed = coordinator.pack("thread", { table, sum });
    thread.postMessage({ index, packed });
    return packed.entries[0].bytes?.length ?? 0;
  });
  const totals: number[] = [];
  thread.on("message", ({ index, updates }) => {
    const before = sum.value;
    coordinator.commit(index, updates);
    if (totals.push(sum.value - before) === 3) void thread.terminate();
  });
  await once(thread, "exit");
  expect([sizes.map((size) => size > 1e6), totals.toSorted()]).toEqual([
    [true, false, false],
    [1, 2, 4],
  ]);
});

test("misuse is named", async () => {
  const [coordinator, worker] = [new VariableCoordinator(), new VariableWorker()];
  const rates = coordinator.broadcast({ EUR: 2 });
  expect(() => coordinator.broadcast({ f() {} })).toThrow(/not plain data/);
  expect(() => coordinator.pack(0, { rates, other: 1 })).toThrow(/"other" is no broadcast/);
  await expect(worker.run(JSON.parse(JSON.stringify(coordinator.pack(0, { rates }))), () => 0)).rejects.toThrow(
    /advanced/,
  );
  await expect(worker.run(coordinator.pack(0, { rates }), () => 0)).rejects.toThrow(/forgetWorker/);
  const most = coordinator.accumulator(largest, "largest");
  await expect(worker.run(coordinator.pack(0, { most }), () => 0)).rejects.toThrow(/no "largest"/);
  await rates.destroy();
  expect(() => coordinator.pack(0, { rates })).toThrow(/destroyed/);
});
