import { HashPartitioner, RDDContext, RDDError } from "rddjs";
import { describe, expect, test } from "vitest";
import { failureOf, openContext, watch } from "./contexts";

// Untyped, as these calls come from JavaScript.
const sc: any = openContext();
const elsewhere: any = openContext();
const rdd = sc.parallelize([[1, 2]], 1);
const f = (x: unknown) => x;

/** For each method, lists of arguments that it refuses. */
type Misuses = Record<string, unknown[][]>;

const BAD_COUNTS = [0, -1, 1.5, NaN, "2", 1e9];
const counts = (...before: unknown[]) => BAD_COUNTS.map((count) => [...before, count]);
const partitions = (...before: unknown[]) => [
  ...counts(...before),
  [...before, { numPartitions: 2 }],
  [...before, { numPartitions: 0, getPartition: f }],
];
const noFunction = [[], [null], ["name"]];
const noRdd = [[], [[1]], [elsewhere.range(0, 1)]];
const each = (names: string, misuses: unknown[][]) =>
  Object.fromEntries(names.split(" ").map((name) => [name, misuses]));

const BAD_CALL_OPTIONS = [
  ...[0, 1.5].map((concurrency) => ({ concurrency })),
  ...[-1, "3", null, {}, { times: 1, when: true }, { times: 1, delay: 5 }].map((retries) => ({ retries })),
  ...[0, "5s", Infinity].map((timeout) => ({ timeout })),
  ...[50, { perSecond: 50 }].map((rate) => ({ rate })),
  ...["paid", {}, { dir: "" }, { dir: "paid", key: "id" }, { dir: "https://host/a" }].map((memo) => ({ memo })),
  { concurency: 2 },
];

const SOURCES: Misuses = {
  rateLimit: [
    [],
    [50],
    [{}],
    [{ perSecond: 0 }],
    [{ perMinute: NaN }],
    [{ perSecond: 1, perMinute: 1 }],
    [{ perHour: 1 }],
  ],
  addFile: [[], [""], ["s3://bucket/model"]],
  parallelize: [[], [7], ...counts([1])],
  range: [[0], [0, 1.5], [0, Infinity], [0, "9"], [0, 9, 0], ...counts(0, 9, 1)],
  union: [[], [[1]], [[elsewhere.range(0, 1)]]],
};

const TRANSFORMATIONS: Misuses = {
  ...each(
    "map filter flatMap keyBy mapPartitions mapPartitionsWithIndex mapValues flatMapValues prunePartitions",
    noFunction,
  ),
  ...each("groupBy reduceByKey flatMapGroups", [...noFunction, ...partitions(f)]),
  ...each("union cartesian zip", noRdd),
  ...each("intersection subtract subtractByKey cogroup join leftOuterJoin rightOuterJoin fullOuterJoin", [
    ...noRdd,
    ...partitions(rdd),
  ]),
  ...each("coalesce repartition", [[], ...counts()]),
  ...each("partitionBy repartitionAndSortWithinPartitions", [[], ...partitions()]),
  ...each("sampleByKey sampleByKeyExact", [
    [false],
    [false, { 1: 0.5 }],
    [false, new Map([[1, 2]])],
    [true, new Map([[1, -1]])],
  ]),
  distinct: counts(),
  groupByKey: partitions(),
  foldByKey: [[0], [0, 0], ...partitions(0, f)],
  aggregateByKey: [[0, f], ...partitions(0, f, f)],
  combineByKey: [[f, f], ...partitions(f, f, f)],
  zipPartitions: [[rdd], [f, rdd]],
  sortBy: [...noFunction, [f, "desc"], ...counts(f, true), [f, true, 1, "name"]],
  sortByKey: [[4], ...counts(true), [true, 1, {}]],
  sample: [[0.5], [false], [false, -0.1], [false, 1.1], [true, NaN], [true, Infinity], [false, 0.5, "seed"]],
  randomSplit: [[], [[]], [[0, 0]], [[1, -1]], [[1, NaN]], [[1], "seed"]],
  mapAsync: [...noFunction, ...BAD_CALL_OPTIONS.map((options) => [f, options])],
  mapBatches: [[f], [0, f], [1.5, f], [2], ...BAD_CALL_OPTIONS.map((options) => [2, f, options])],
  pipe: [[], [""], [[]], [["cat", 1]], ["cat", { okExitCodes: 1 }], ["cat", { environment: {} }]],
  countApproxDistinctByKey: [[0], [NaN]],
};

const ACTIONS: Misuses = {
  ...each("take top takeOrdered", [[], [-1], [1.5], [NaN], ["1"]]),
  ...each("reduce reduceByKeyLocally foreach foreachPartition", noFunction),
  ...each("min max", [["name"], [{}]]),
  fold: [[0], [0, 0]],
  aggregate: [[0, f]],
  treeReduce: [...noFunction, [f, 0]],
  treeAggregate: [
    [0, f],
    [0, f, f, 0],
  ],
  takeSample: [[3], [false, -1], [false, 1.5], [false, 1, "seed"]],
  countApproxDistinct: [[0], [-1], [NaN]],
  histogram: [[], [0], [1.5], [[]], [[1]], [[2, 1]], [["a", "b"]]],
};

function expectRefusal(error: any, method: string, index: number) {
  expect(error, `${method}, misuse ${index}`).toBeInstanceOf(RDDError);
  expect(error, `${method}, misuse ${index}`).toMatchObject({
    code: "INVALID_ARGUMENT",
    message: expect.stringContaining(method),
  });
}

function thrownBy(call: () => unknown): any {
  try {
    call();
  } catch (error) {
    return error;
  }
}

describe("a bad argument is an INVALID_ARGUMENT error that names the method", () => {
  test.each(Object.keys(SOURCES))("sc.%s throws it at the call", (method) => {
    SOURCES[method].forEach((args, i) =>
      expectRefusal(
        thrownBy(() => sc[method](...args)),
        method,
        i,
      ),
    );
  });

  test.each(Object.keys(TRANSFORMATIONS))("%s throws it at the call", (method) => {
    TRANSFORMATIONS[method].forEach((args, i) =>
      expectRefusal(
        thrownBy(() => rdd[method](...args)),
        method,
        i,
      ),
    );
  });

  test.each(Object.keys(ACTIONS))("%s rejects with it, and runs no job", async (method) => {
    for (const [i, args] of ACTIONS[method].entries()) {
      const { result, jobs } = await watch(sc, () => failureOf(rdd[method](...args)));
      expectRefusal(result, method, i);
      expect(jobs).toBe(0);
    }
  });

  test("HashPartitioner throws it", () => {
    BAD_COUNTS.forEach((count: any, i) =>
      expectRefusal(
        thrownBy(() => new HashPartitioner(count)),
        "HashPartitioner",
        i,
      ),
    );
  });
});

test("an unknown option is an error that suggests the nearest name", () => {
  expect(() => new RDDContext({ defaultParalelism: 2 } as any)).toThrow('Did you mean "defaultParallelism"');
});

test("what cannot be a row is an error that names its path, at the source or in a task", async () => {
  expect(() => sc.parallelize([{ on: [f] }])).toThrow("row.on[0]");
  expect((await failureOf(rdd.map(() => ({ tag: Symbol() })).collect())).message).toContain("row.tag");
});

test("an action on a stopped context rejects", async () => {
  const stopped = new RDDContext({ master: "inline" });
  const rows = stopped.range(0, 3);
  await stopped.stop();
  expect(await failureOf(rows.count())).toMatchObject({ code: "CONTEXT_STOPPED" });
});
