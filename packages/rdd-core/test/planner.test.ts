// Each rule and pass, by the plan before and after.
import { describe, expect, test } from "vitest";
import { LocalContext, type RDD } from "../src/index";
import { isResolved, type PlanNode } from "../src/plan/node";
import { parentsFirst } from "../src/plan/traversal";
import { lower } from "../src/planner/lower";
import { flattenUnions } from "../src/planner/passes/flatten-unions";
import { readCheckpoints } from "../src/planner/passes/read-checkpoints";
import { resolve } from "../src/planner/resolve";
import { Session } from "../src/planner/session";

const sc = new LocalContext();
const pairs = (partitions) => sc.range(0, 9, 1, partitions).keyBy((n) => n % 3);
const add = (a, b) => a + b;

const sessionOf = (rdd: RDD<unknown>) => rdd.backend.session;
const resolved = (rdd: RDD<unknown>, session = sessionOf(rdd)) => resolve(rdd.node, { session } as any);

/** As in `sort/2(shuffleWrite/3(…))`, where a number is the partitions of a resolved node. */
function text(node: PlanNode): string {
  const name = node.op.kind === "rowwise" ? node.op.shape : node.op.kind;
  const inputs = node.inputs.length === 0 ? "" : `(${node.inputs.map(text).join(", ")})`;
  return `${name}${isResolved(node) ? `/${node.layout.partitions}` : ""}${inputs}`;
}

describe("resolving", () => {
  test.each<[string, () => RDD<unknown>, string, string]>([
    [
      "puts a shuffle before a keyed step",
      () => pairs(3).reduceByKey(add, 2),
      "combine(keyBy(range))",
      "combine/2(shuffleWrite/3(keyBy/3(range/3)))",
    ],
    [
      "shuffles only the side of a join that is not yet placed",
      () => pairs(3).partitionBy(4).join(pairs(2)),
      "join(partitionBy(keyBy(range)), keyBy(range))",
      "join/4(sideBySide/4(shuffleWrite/3(keyBy/3(range/3))), shuffleWrite/2(keyBy/2(range/2)))",
    ],
    [
      "expands distinct",
      () => sc.range(0, 9, 1, 3).distinct(),
      "distinct(range)",
      "keys/3(combine/3(shuffleWrite/3(reshape/3(range/3))))",
    ],
    [
      "needs no shuffle for distinct over placed pairs",
      () => pairs(3).partitionBy(2).distinct(),
      "distinct(partitionBy(keyBy(range)))",
      "keys/2(combine/2(reshape/2(sideBySide/2(shuffleWrite/3(keyBy/3(range/3))))))",
    ],
    [
      "leaves an input with no partitions out of a union",
      () => sc.range(0, 9, 1, 3).union(sc.range(0, 9).prunePartitions(() => false)),
      "union(range, prunePartitions(range))",
      "append/3(range/3)",
    ],
  ])("%s", async (_, build, before, after) => {
    const rdd = build();
    expect(text(await resolved(rdd))).toBe(after);
    expect(text(rdd.node)).toBe(before);
  });

  test("moves the first half of a combine to the map side, unless the pairs are in place", async () => {
    const once = pairs(3).reduceByKey(add);
    const [shuffled, inPlace] = [await resolved(once), await resolved(once.reduceByKey(add))];
    expect([shuffled.op, shuffled.inputs[0].op, inPlace.op]).toMatchObject([
      { input: "combiners" },
      { combine: "user" },
      { input: "values" },
    ]);
  });

  test("gives a job that must run first as a subplan", async () => {
    const subplanOf = ({ layout }) => text(layout.subplan.plan);
    expect(subplanOf((await resolved(pairs(3).sortByKey())).inputs[0])).toBe(
      "chooseBounds(repartition(sampleRanks(keyBy/3(range/3))))",
    );
    expect(subplanOf(await resolved(sc.range(0, 9, 1, 3).zipWithIndex()))).toBe("count(prunePartitions(range/3))");
  });
});

test("no action, storage level or name changes a plan", async () => {
  const rdd = pairs(3).reduceByKey(add).sortByKey();
  const plans = [rdd.node, await resolved(rdd)];
  const before = plans.map(text);
  await rdd.setName("sums").cache().collect();
  expect(plans.map(text)).toEqual(before);
  const nodes = plans.flatMap((plan) => parentsFirst<PlanNode>(plan, ({ inputs }) => inputs));
  expect(nodes.filter((node) => !Object.isFrozen(node) || !Object.isFrozen(node.op))).toEqual([]);
});

describe("flattenUnions", () => {
  const one = () => sc.range(0, 1, 1, 1);

  test("merges nested unions, but for one that is persisted", async () => {
    const rdd = one().union(one()).cache().union(one()).union(one().union(one()));
    const plan = await resolved(rdd);
    const cached = "append/2(range/1, range/1)";
    expect(text(flattenUnions(plan, sessionOf(rdd)))).toBe(`append/5(${cached}, range/1, range/1, range/1)`);
    expect(text(plan)).toBe(`append/5(append/3(${cached}, range/1), append/2(range/1, range/1))`);
  });

  test.each([
    [true, 4],
    [false, 5],
  ])("with optimize: %s, three sources lower to %i steps", async (optimize, steps) => {
    const session = new Session({ ...sessionOf(one()).settings, optimize }, () => {});
    expect(lower(await resolved(one().union(one()).union(one()), session), session).steps).toHaveLength(steps);
  });

  test("lets a task of a deep union read only its own source", async () => {
    const sources = Array.from({ length: 5000 }, one);
    const all = sources.reduce((left, right) => left.union(right));
    const read: number[] = [];
    lower(await resolved(all), sessionOf(all)).walk(7, ({ rdd }) => read.push(rdd.id) > 0);
    expect(read).toEqual([all.id, sources[7].id]);
  });
});

test("readCheckpoints puts a finished checkpoint in place of its lineage", async () => {
  const sums = pairs(3).reduceByKey(add, 2).localCheckpoint();
  const rdd = sums.values();
  const plan = await resolved(rdd);
  expect(text(readCheckpoints(plan, sessionOf(rdd)))).toBe("values/2(combine/2(shuffleWrite/3(keyBy/3(range/3))))");
  await sums.count();
  expect(text(readCheckpoints(plan, sessionOf(rdd)))).toBe("values/2(sideBySide/2(lostCheckpoint/2))");
});

test("lowering cuts stages at shuffles, and a shuffle that is read twice is one stage", async () => {
  const sums = pairs(3).reduceByKey(add, 2);
  const rdd = sums.join(sums.mapValues((n) => -n));
  const stage = lower(await resolved(rdd), sessionOf(rdd));
  const kinds = ({ steps }) => steps.map(({ op }) => op.kind);
  expect([kinds(stage), ...stage.parents.map(kinds)]).toEqual([
    ["combine", "rowwise", "join"],
    ["range", "rowwise", "shuffleWrite"],
  ]);
});

test("explain shows stages, fused loops, sources and subplans, and runs nothing", async () => {
  let reads = 0;
  const words = sc.read({ splits: () => ["b a", "a"], read: (line) => (reads++, [line]), version: () => "1" });
  const counts = words
    .flatMap((line) => line.split(" "))
    .map((word) => [word, 1] as const)
    .reduceByKey(add);
  const rdd = counts.setName("counts").cache().sortByKey();
  const explained = async () => (await rdd.explain()).replaceAll(/ at [^\n]*?:\d+:\d+/g, "");
  expect(await explained()).toBe(`Stage 1: 2 tasks
  1. read: 2 versioned splits; fields: all; filters: none
  2. fused loop
       flatMap
       map
  3. reduceByKey: hash shuffle into 2 partitions, combined on the map side
Stage 2: 2 tasks
  1. reduceByKey (combine) "counts" [MEMORY_ONLY] <- stage 1
  2. sortByKey (sampleRanks)
  3. sortByKey: round-robin shuffle into 1 partition
Stage 3: 1 task, run first to sample the keys of sortByKey
  1. sortByKey <- stage 2
  2. sortByKey (chooseBounds)
Stage 4: 2 tasks
  1. reduceByKey (combine) "counts" [MEMORY_ONLY] <- stage 1
  2. sortByKey: range shuffle into 2 partitions
Stage 5: 2 tasks
  1. sortByKey (sort) <- stage 4`);
  expect(reads).toBe(0);
  await rdd.count();
  expect(await explained()).not.toContain("run first");
});
