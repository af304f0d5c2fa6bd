import fc from "fast-check";
import { expect, test } from "vitest";
import { cases } from "../../../scripts/effort.mts";
import { Heap } from "../src/heap";
import { PartitionQueue } from "../src/partition-queue";

test.each([
  ["Heap", () => new Heap<number>((a, b) => a - b)],
  ["PartitionQueue", () => new PartitionQueue()],
])("a %s knows its size and its least member", (_, create) => {
  const operation = fc.tuple(fc.constantFrom("add", "add", "delete", "pop"), fc.nat(40));
  const property = fc.property(fc.array(operation, { maxLength: 150, size: "max" }), (operations) => {
    const queue = create();
    const model = new Set<number>();
    const least = () => (model.size > 0 ? Math.min(...model) : undefined);
    return operations.every(([name, n]) => {
      const value = name === "pop" ? (least() ?? n) : n;
      for (const set of [queue, model]) set[name === "add" ? "add" : "delete"](value);
      return queue.size === model.size && queue.peek() === least();
    });
  });
  expect(fc.check(property, cases(150)).counterexample).toBeNull();
});
