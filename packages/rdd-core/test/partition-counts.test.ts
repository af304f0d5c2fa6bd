// The headline law: a program's rows are those of plain arrays, whatever its partition counts and its memory.
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { cases } from "../../../scripts/effort.mts";
import { LocalContext, type RDD } from "../src/index";

type Pair = [number, number];
type Step = [
  run: (rdd: RDD<Pair>, other: RDD<Pair>, n: number) => RDD<Pair>,
  model: (rows: Pair[], other: Pair[]) => Pair[],
];

const valuesOf = (rows: Pair[], key: number) => rows.flatMap(([k, v]) => (k === key ? [v] : []));
const keysOf = (...sides: Pair[][]) => [...new Set(sides.flat().map(([key]) => key))];
const has = (rows: Pair[], [key, value]: Pair) => valuesOf(rows, key).includes(value);
const unique = (rows: Pair[]) => rows.filter((row, i) => !has(rows.slice(0, i), row));
const sum = (values: Iterable<number>) => [...values].reduce((a, b) => a + b, 0);
const byKey = (f: (values: number[]) => number) => (rows: Pair[]) =>
  keysOf(rows).map((key): Pair => [key, f(valuesOf(rows, key))]);
const both = (f: (rows: any) => any): Step => [f, f];

const STEPS: Record<string, Step> = {
  map: both((rows) => rows.map(([key, value]) => [value % 5, key])),
  filter: both((rows) => rows.filter(([, value]) => value % 3 !== 0)),
  flatMap: both((rows) =>
    rows.flatMap(([key, value]) =>
      key % 2
        ? [
            [key, value],
            [key + 1, 1],
          ]
        : [],
    ),
  ),
  union: [(rdd, other) => rdd.union(other), (rows, other) => [...rows, ...other]],
  repartition: [(rdd, _, n) => rdd.repartition(n), (rows) => rows],
  coalesce: [(rdd, _, n) => rdd.coalesce(n), (rows) => rows],
  partitionBy: [(rdd, _, n) => rdd.partitionBy(n), (rows) => rows],
  cache: [(rdd) => rdd.persist("MEMORY_AND_DISK"), (rows) => rows],
  sortByKey: [(rdd, _, n) => rdd.sortByKey(false, n), (rows) => rows],
  distinct: [(rdd) => rdd.distinct(), unique],
  reduceByKey: [(rdd, _, n) => rdd.reduceByKey((a, b) => a + b, n), byKey(sum)],
  groupByKey: [(rdd) => rdd.groupByKey().mapValues((values) => values.length), byKey((values) => values.length)],
  flatMapGroups: [(rdd, _, n) => rdd.flatMapGroups((key, values) => [[key, sum(values)]], n), byKey(sum)],
  join: [
    (rdd, other) => rdd.join(other).mapValues(([a, b]) => a - b),
    (rows, other) => rows.flatMap(([key, a]) => valuesOf(other, key).map((b): Pair => [key, a - b])),
  ],
  cogroup: [
    (rdd, other, n) => rdd.cogroup(other, n).mapValues(([a, b]) => sum(a) - sum(b)),
    (rows, other) => keysOf(rows, other).map((key) => [key, sum(valuesOf(rows, key)) - sum(valuesOf(other, key))]),
  ],
  subtract: [(rdd, other) => rdd.subtract(other), (rows, other) => rows.filter((row) => !has(other, row))],
  intersection: [
    (rdd, other) => rdd.intersection(other),
    (rows, other) => unique(rows).filter((row) => has(other, row)),
  ],
};

const pairs = fc.array(fc.tuple(fc.nat(6), fc.nat(9)), { maxLength: 14 });
const sorted = (rows: Pair[]) => rows.map(String).sort();
const [ample, tiny] = [new LocalContext(), new LocalContext({ memory: 2000 })];
afterAll(() => Promise.all([ample.stop(), tiny.stop()]));

test("results do not change with the partition count", async () => {
  const names = fc.array(fc.constantFrom(...Object.keys(STEPS)), { minLength: 1, maxLength: 3 });
  const law = fc.asyncProperty(
    pairs,
    pairs,
    names,
    fc.integer({ min: 3, max: 7 }),
    async (rows, other, steps, many) => {
      const wanted = sorted(steps.reduce((data, name) => STEPS[name][1](data, other), rows));
      for (const [sc, count] of [
        [ample, 1],
        [tiny, 2],
        [ample, many],
      ] as const) {
        const right = sc.parallelize(other, count);
        const rdd = steps.reduce((left, name) => STEPS[name][0](left, right, count), sc.parallelize(rows, count));
        expect(sorted(await rdd.collect())).toEqual(wanted);
      }
    },
  );
  await fc.assert(law, cases(300));
});
