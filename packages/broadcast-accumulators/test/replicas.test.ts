import { decodeBatch } from "@rddjs/codec";
import { readStreamed, sourceOf } from "@rddjs/codec/internal";
import { expect, test } from "vitest";
import type { Accumulator } from "../src";
import { DriverAccumulator, DriverBroadcast, Replicas } from "../src/internal";

test("updates are kept apart by operator and partition, and a replica that outlives its task follows the next", () => {
  const replicas = new Replicas();
  const counterOf = (rddId: number, partition: number) =>
    replicas.reviver(rddId, partition)("long", 9) as Accumulator<number>;
  const updates = () =>
    replicas.updates().map(({ rddId, partition, totals }) => [rddId, partition, ...decodeBatch(totals[0][1])]);
  replicas.startTask(0);
  const [first, second] = [counterOf(1, 0), counterOf(2, 5)];
  for (const counter of [first, second, second]) counter.add(3);
  expect(updates()).toEqual([
    [1, 0, 3],
    [2, 5, 6],
  ]);
  replicas.endTask();
  replicas.startTask(4);
  first.add(1);
  expect(updates()).toEqual([[undefined, 4, 1]]);
});

test("a long total may pass beyond the safe integers and come back, but cannot be read there", () => {
  const total = new DriverAccumulator<number, number>("long", undefined);
  for (const term of [Number.MAX_SAFE_INTEGER, 2]) total.add(term);
  expect(() => total.value).toThrow("9007199254740993");
  total.add(-3);
  expect(total.value).toBe(Number.MAX_SAFE_INTEGER - 1);
  expect(() => total.add(0.5)).toThrow("safe integers");
});

test("a broadcast keeps an object that it holds twice as one", () => {
  const shared = { big: true };
  const { payload } = new DriverBroadcast([shared, shared], "here", () => expect.unreachable(), expect.unreachable);
  const [first, second] = readStreamed(sourceOf(payload!.bytes)) as object[];
  expect(first).toBe(second);
});
