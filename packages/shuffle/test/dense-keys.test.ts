import { typedIfNumbers } from "@rddjs/codec/internal";
import { Batch, MemoryBudget, Workspace } from "@rddjs/storage/internal";
import fc from "fast-check";
import { tmpdir } from "node:os";
import { expect, test } from "vitest";
import { cases } from "../../../scripts/effort.mts";
import { Combiner, Grouper, identity, makeFolder } from "../src/internal";

fc.configureGlobal(cases(60));

/** Keys that are dense for a while, at any stride and at either end of the integers. */
const keyRuns = fc
  .tuple(
    fc.constantFrom(0, -(2 ** 31), 2 ** 31 - 1, 1001),
    fc.constantFrom(1, -1, 7, 24, 2 ** 20, 2 ** 31),
    fc.array(fc.nat(40), { size: "+1" }),
  )
  .map(([start, stride, steps]) => steps.map((step) => (start + Math.imul(step, stride)) | 0));
const keyLists = fc.array(keyRuns, { maxLength: 3 }).map((runs) => runs.flat());

function* batchesOf(pairs: unknown[][]) {
  for (let i = 0; i < pairs.length; i += 19)
    yield Batch.of(...[0, 1].map((column) => typedIfNumbers(pairs.slice(i, i + 19).map((pair) => pair[column]))));
}

test("numbers are folded from left to right and come in key order, whatever the function gives and memory allows", () => {
  const merges = fc.constantFrom(
    (a, b) => a / 3 - b,
    (a, b) => Math.min(a, -b),
    (a, b) => (b % 17 === 0 ? `${a} ${b}` : a + b),
  );
  fc.assert(
    fc.property(keyLists, merges, fc.constantFrom(3000, 2 ** 26), (keys, merge, memory) => {
      const [pairs, model] = [keys.map((key, i) => [key, i < 30 ? i : i / 2]), new Map()];
      for (const [key, value] of pairs) model.set(key, model.has(key) ? merge(model.get(key), value) : value);
      const [workspace, fold] = [new Workspace(new MemoryBudget(memory), tmpdir(), 7), { create: identity, merge }];
      const combiner = new Combiner(workspace, fold, makeFolder(fold));
      for (const batch of batchesOf(pairs)) combiner.add(batch);
      const rows = [...combiner.combined()].flatMap((batch) => batch.rows());
      combiner.close();
      expect(rows).toEqual([...model].sort(([a], [b]) => a - b));
      expect(workspace.memory.free).toBe(memory);
    }),
  );
});

function joined(sides: unknown[][][], batchRows: number) {
  const grouper = new Grouper(new Workspace(new MemoryBudget(2 ** 28), tmpdir(), batchRows), 2);
  sides.forEach((pairs, side) => [...batchesOf(pairs)].forEach((batch) => grouper.add(side, batch)));
  return [...grouper.groups().joined!()];
}

test("a join in memory gives each value on the left with each on the right, wherever its batches end", () => {
  const makers = fc.constantFrom<(i: number) => unknown>(
    (i) => i,
    (i) => (i < 25 ? i : i / 4),
    (i) => `v${i}`,
    (i) => ({ i }),
  );
  const side = fc.tuple(keyLists, makers).map(([keys, make]) => keys.map((key, i) => [(key % 5) | 0, make(i)]));
  fc.assert(
    fc.property(side, side, fc.constantFrom(1, 7, 1024), (lefts, rights, batchRows) => {
      const wanted = lefts
        .toSorted(([a], [b]) => (a as number) - (b as number))
        .flatMap(([key, a]) => rights.filter(([other]) => other === key).map(([, b]) => [key, [a, b]]));
      const rows = joined([lefts, rights], batchRows).flatMap((batch) => batch.rows());
      expect(JSON.stringify(rows)).toBe(JSON.stringify(wanted));
    }),
  );
});

test("a large value that meets many rows does not make a large batch", () => {
  const batches = joined([Array.from({ length: 3000 }, (_, i) => [0, i]), [[0, "x".repeat(100_000)]]], 1024);
  expect(batches.reduce((rows, { length }) => rows + length, 0)).toBe(3000);
  expect(Math.max(...batches.map(({ length }) => length))).toBeLessThan(5);
});
