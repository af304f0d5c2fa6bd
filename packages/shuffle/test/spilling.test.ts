import { compareNatural, keysEqual } from "@rddjs/codec/internal";
import { batchesOf, MemoryBudget, Workspace } from "@rddjs/storage/internal";
import fc from "fast-check";
import { mkdtempSync, readdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { cases } from "../../../scripts/effort.mts";
import { externalGroup, externalSort } from "../src";
import {
  Combiner,
  identity,
  makeFolder,
  MapOutputWriter,
  mergeMapOutputs,
  OutputPack,
  readMapOutput,
  Sorter,
} from "../src/internal";

fc.configureGlobal(cases(38));
const directory = mkdtempSync(join(tmpdir(), "shuffle-test-"));
afterAll(() => rmSync(directory, { recursive: true }));

const numbers = fc.oneof(fc.integer({ min: -3, max: 3 }), fc.double(), fc.bigInt({ min: -3n, max: 3n }));
const units = fc.constantFrom("\0", "a", "~", "\x7f", "é", "Ж", "\u7eff", "\u7f00", "\ud800", "\uffff");
const strings = fc
  .tuple(fc.constantFrom("", "x".repeat(93)), fc.string({ unit: units, maxLength: 5 }))
  .map((s) => s.join(""));
const sortable = fc.constantFrom(
  numbers,
  strings,
  fc.option(fc.date()),
  fc.tuple(fc.boolean(), fc.option(strings, { nil: undefined }), numbers),
  fc.array(fc.array(fc.nat(2))),
  fc.bigInt(),
);
const numbered = (keys) => keys.map((key, i) => [key, i]);
const budgets = fc.constantFrom(1, 20_000, 2 ** 26);
// "Aa" and "BB" share a hash, as do 0, null and undefined.
const keys = fc.oneof(
  numbers,
  strings,
  fc.constantFrom("Aa", "BB", null, undefined, [1], { a: 1, b: 2 }, { b: 2, a: 1 }),
);
const pairs = fc.array(keys, { size: "+1" }).map(numbered);

function drain(holder, rows, memory, output) {
  const workspace = new Workspace(new MemoryBudget(memory), directory, 7);
  const operator = holder(workspace);
  for (const batch of batchesOf(rows, workspace.batchLimits)) operator.add(batch.paired());
  const result = [...operator[output]()].flatMap((batch) => batch.rows());
  operator.close();
  expect([readdirSync(directory), workspace.memory.free]).toEqual([[], memory]);
  return { result, spilled: workspace.spilledBytes > 0 };
}

const integers = fc.oneof(fc.integer(), fc.constantFrom(-(2 ** 31), -1, 0, 1, 2 ** 31 - 1));
const otherNumbers = fc.subarray([-0, 0.5, 2 ** 31, NaN, 1n]);

test.each([
  ["keys of any one type", sortable.chain((key) => fc.array<unknown>(key, { size: "+1" }))],
  [
    "integers, also at their limits and when another kind of number comes late",
    fc.tuple(fc.array(integers, { size: "+2" }), otherNumbers, fc.array(integers)).map((parts) => parts.flat()),
  ],
])("a sort is stable and in natural order, in either direction and under any budget: %s", (_, inputs) => {
  fc.assert(
    fc.property(inputs.map(numbered), budgets, fc.boolean(), (rows, memory, descending) => {
      const { result } = drain((workspace) => new Sorter(workspace, { descending }), rows, memory, "sorted");
      expect(result).toEqual(rows.toSorted(([a], [b]) => (descending ? compareNatural(b, a) : compareNatural(a, b))));
    }),
  );
});

test("a sort gives long strings whole, and may give only its values or their number", () => {
  const texts = fc.tuple(fc.string({ unit: units, maxLength: 3 }), fc.constantFrom(0, 200, 3000));
  const inputs = fc.array(
    fc.tuple(
      strings,
      texts.map(([text, length]) => text.padEnd(length, ".")),
    ),
    { size: "+1" },
  );
  fc.assert(
    fc.property(inputs, budgets, (rows, memory) => {
      const sorted = (gives) => drain((workspace) => new Sorter(workspace, {}, gives), rows, memory, "sorted").result;
      const expected = rows.toSorted(([a], [b]) => compareNatural(a, b));
      expect(sorted("pairs")).toEqual(expected);
      expect(sorted("values").map(([, value]) => value)).toEqual(expected.map(([, value]) => value));
      expect(sorted("count")).toHaveLength(rows.length);
    }),
  );
  const counter = (workspace) => new Sorter(workspace, {}, "count");
  expect(() => drain(counter, numbered([1, "a"]), 2 ** 26, "sorted")).toThrow("no natural order");
});

test("a large sort agrees with Array.sort", () => {
  const rows = numbered(Array.from({ length: 50_000 }, (_, i) => `https://${(i * 7919) % 10_007}`));
  expect([...externalSort(rows, { memory: 2 ** 20 })]).toEqual(rows.toSorted(([a], [b]) => compareNatural(a, b)));
});

test("keys of mixed types are refused, not ordered by accident", () => {
  expect(() => [
    ...externalSort(
      numbered([
        [1, "a"],
        [1, 2],
      ]),
    ),
  ]).toThrow("no natural order");
});

test("groups hold their values in input order, and come in one order under any budget", () => {
  const group = (rows, memory) => Array.from(externalGroup(rows, { memory }), ([key, values]) => [key, [...values]]);
  fc.assert(
    fc.property(pairs, budgets, (rows, memory) => {
      const groups = group(rows, memory);
      expect(groups).toEqual(group(rows, 2 ** 26));
      expect(groups.flatMap(([, values]) => values)).toHaveLength(rows.length);
      for (const [key, values] of groups)
        expect(values).toEqual(rows.filter(([k]) => keysEqual(k, key)).map(([, v]) => v));
    }),
  );
});

test("a fold gives the same floats whether or not it spills", () => {
  const merge = (sum, value) => sum * 1.1 + value;
  const combiner = (workspace) =>
    new Combiner(workspace, { create: identity, merge }, makeFolder({ create: identity, merge }));
  const rows = Array.from({ length: 5000 }, (_, i) => [(i * i) % 997, i / 7]);
  const [roomy, tight] = [2 ** 26, 30_000].map((memory) => drain(combiner, rows, memory, "combined"));
  expect([roomy.spilled, tight.spilled]).toEqual([false, true]);
  expect(tight.result).toEqual(roomy.result);
  expect(roomy.result[1]).toEqual([
    1,
    rows
      .filter(([key]) => key === 1)
      .map(([, value]) => value)
      .reduce(merge),
  ]);
});

function writeMapOutput(rows, batchRows, pack?) {
  const path = join(directory, "map-output");
  const assign = (values, into, at) =>
    into.set(
      values.map((value) => value % 3),
      at,
    );
  const writer = new MapOutputWriter(new Workspace(new MemoryBudget(20_000), directory), path, 3, assign);
  for (let i = 0; i < rows.length; i += batchRows) writer.add([rows.slice(i, i + batchRows)]);
  return { path, ...writer.finish(pack) };
}
const readAll = (output) =>
  [0, 1, 2].map((partition) => [...readMapOutput(output, partition)].flatMap((batch) => batch.rows()));

test("small map outputs share a pack, and a larger one has its own file", () => {
  const pack = new OutputPack(join(directory, "pack"));
  const inputs = [10, 0, 30, 3000].map((length) => Array.from({ length }, (_, i) => 1000 * i + length));
  const outputs = inputs.map((rows) => writeMapOutput(rows, 7, pack));
  pack.close();
  expect(outputs.map((output) => output.pack?.name)).toEqual(["pack", "pack", "pack", undefined]);
  expect(outputs.map(readAll)).toEqual(inputs.map((rows) => [0, 1, 2].map((i) => rows.filter((row) => row % 3 === i))));
});

test("a merge reports the outputs that a short or missing pack has lost", () => {
  const packs = ["first-pack", "second-pack"].map((name) => new OutputPack(join(directory, name)));
  const inputs = [0, 1, 0, 1].map((pack, map) => ({ map, id: map, ...writeMapOutput([map, 5], 7, packs[pack]) }));
  for (const pack of packs) pack.close();
  const merge = () => {
    const steps = mergeMapOutputs(inputs, (id) => join(directory, `map-${id}`), 3, join(directory, "merged"));
    for (let step = steps.next(); ; step = steps.next()) if (step.done) return step.value.lost;
  };
  expect(merge()).toEqual([]);
  truncateSync(join(directory, "first-pack"), inputs[2].pack!.start + 1);
  expect(merge()).toEqual([2]);
  rmSync(join(directory, "second-pack"));
  expect(merge()).toEqual([1, 2, 3]);
});

test.each([20, 200])(
  "a map output of %i rows is the same however they were batched, and any damaged byte is noticed",
  (length) => {
    const rows = Array.from({ length }, (_, i) => i);
    expect(writeMapOutput(rows.toReversed(), 1).checksum).not.toBe(writeMapOutput(rows, 1).checksum);
    expect(writeMapOutput(rows, 1)).toEqual(writeMapOutput(rows, 77));
    const output = writeMapOutput(rows, 200);
    expect(readAll(output)).toEqual([0, 1, 2].map((partition) => rows.filter((row) => row % 3 === partition)));
    const whole = readFileSync(output.path);
    for (let i = 0; i < whole.length; i++) {
      writeFileSync(
        output.path,
        whole.map((byte, j) => (j === i ? byte ^ 0x10 : byte)),
      );
      expect(() => readAll(output)).toThrow("damaged");
    }
  },
);
