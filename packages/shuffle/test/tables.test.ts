import { typedIfNumbers } from "@rddjs/codec/internal";
import { Batch, MemoryBudget, Workspace } from "@rddjs/storage/internal";
import fc from "fast-check";
import { tmpdir } from "node:os";
import { expect, test } from "vitest";
import { cases } from "../../../scripts/effort.mts";
import { identity, makeFolder, MapSideCombiner } from "../src/internal";
import { inHashOrder } from "../src/hash-order";
import { KeyTable, PROBE_ROWS } from "../src/key-table";

fc.configureGlobal(cases(15));

const strides = fc.oneof(fc.constantFrom(1, 7, 8, 24, 2 ** 16, 2 ** 31 - 1, -(2 ** 31)), fc.integer());
const runs = fc
  .tuple(fc.oneof(fc.constantFrom(0, -(2 ** 31)), fc.integer()), strides, fc.nat(3000))
  .map(([start, stride, length]) => Array.from({ length }, (_, i): unknown => (start + Math.imul(i, stride)) | 0));
const intruders = fc.constantFrom<unknown[]>(["a"], [-0], [0.5]);

test("keys are numbered in order of first appearance, however they are spaced and whatever comes between", () => {
  fc.assert(
    fc.property(fc.array(fc.oneof({ arbitrary: runs, weight: 8 }, intruders), { maxLength: 4 }), (parts) => {
      const keys = [...parts, ...parts].flat();
      const [table, model, ids] = [new KeyTable(), new Map(), [] as number[]];
      for (let from = 0; from < keys.length; from += PROBE_ROWS) {
        const some = keys.slice(from, from + PROBE_ROWS);
        table.lookUp(from % 512 === 0 ? some : typedIfNumbers(some), 0, some.length);
        ids.push(...table.ids.subarray(0, some.length));
      }
      for (const key of keys) if (!model.has(key)) model.set(key, { id: model.size, key });
      expect(ids).toEqual(keys.map((key) => model.get(key).id));
      expect([...table.keys]).toEqual([...model.values()].map(({ key }) => key));
      expect(table.inHashOrder().join()).toBe(inHashOrder(table.keys).join());
    }),
  );
});

test("a table too large for the cache finds its long keys again, among keys of other kinds", () => {
  const keyOf = (i: number) => [`https://example.test/${i}`, i, ["page", i], `商${i}`][i % 4];
  const table = new KeyTable();
  const idsBelow = (count: number, method: "lookUp" | "find") => {
    const [keys, ids] = [Array.from({ length: count }, (_, i) => keyOf(i)), [] as number[]];
    for (let from = 0; from < count; from += PROBE_ROWS) {
      table[method](keys, from, from + PROBE_ROWS);
      ids.push(...table.ids);
    }
    return ids;
  };
  const expected = (count: number, known: number) => Array.from({ length: count }, (_, i) => (i < known ? i : -1));
  expect(idsBelow(2 ** 14, "lookUp")).toEqual(expected(2 ** 14, 2 ** 14));
  expect(idsBelow(2 ** 15, "find")).toEqual(expected(2 ** 15, 2 ** 14));
  expect(idsBelow(2 ** 15, "lookUp")).toEqual(expected(2 ** 15, 2 ** 15));
});

function combineOnMapSide(keys: Int32Array, batchRows: number) {
  const emitted: unknown[][] = [];
  const add = (a, b) => a + b;
  const combiner = new MapSideCombiner(
    new Workspace(new MemoryBudget(2 ** 28), tmpdir()),
    { create: identity, merge: add },
    () => makeFolder({ create: identity, merge: add }),
    (batch) => emitted.push(batch.rows()),
  );
  for (let i = 0; i < keys.length; i += batchRows) {
    const some = keys.subarray(i, i + batchRows);
    combiner.add(Batch.of(some, new Int32Array(some.length).fill(1)));
  }
  combiner.flush();
  return emitted.flat() as number[][];
}

test("the map side stands aside for keys that do not repeat, and combines again once they do", () => {
  const keys = Int32Array.from({ length: 1_200_000 }, (_, i) => (i < 50_000 ? i : i % 10));
  const pairs = combineOnMapSide(keys, 1000);
  expect(pairs.reduce((rows, [, count]) => rows + count, 0)).toBe(keys.length);
  expect(pairs.length).toBeGreaterThan(100_000);
  expect(pairs.length).toBeLessThan(1_000_000);
  expect(combineOnMapSide(keys, 777).join() === pairs.join()).toBe(true);
});
