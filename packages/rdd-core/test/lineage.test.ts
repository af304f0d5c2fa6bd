import { expect, test } from "vitest";
import { combineByKey, range, resolve, reshape, StagePlan, union, type RddNode } from "../src/internal";

const origin = { operation: "test", site: "here" };
const runner: any = { parallelism: { defaultParallelism: 2, isExplicit: false } };

test("a stage holds its narrow ancestors and stops at shuffles", async () => {
  const numbers = range(origin, 0, 9, 1, 3);
  const sums = combineByKey(origin, reshape(origin, numbers, "countOne"), { kind: "sum" });
  const again = combineByKey(origin, sums, { kind: "sum" });
  await resolve(again, runner);
  const plan = new StagePlan(again);
  expect(plan.nodes).toEqual([sums, again]);
  expect(plan.writers.map((writer) => new StagePlan(writer).nodes[0])).toEqual([numbers]);
});

test("a task of a deep union reads only its own source", async () => {
  const sources = Array.from({ length: 5000 }, () => range(origin, 0, 1, 1, 1));
  const all = sources.reduce((left, right) => union(origin, [left, right]));
  await resolve(all, runner);
  const plan = new StagePlan(all);
  const read: RddNode[] = [];
  plan.walk(7, (step) => read.push(plan.nodes[step]) > 0);
  expect(read.filter((node) => sources.includes(node))).toEqual([sources[7]]);
});
