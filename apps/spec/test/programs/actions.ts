// The actions that end a program. The model is given the engine's own partitions, so each answer is exact.
import fc from "fast-check";
import { orderBy, type RDD, type RDDError } from "rddjs";
import { asKeys, groupsOf, rowsOf, type Dataset } from "../model/dataset";
import { digest, exactText, keyText, percentilesOf, PERCENTS, sortedBy, tier } from "../model/values";

export interface Action {
  readonly text: string;
  readonly run: (rdd: RDD<any>) => Promise<unknown>;
  readonly model: (input: Dataset) => unknown;
  readonly needsPairs?: boolean;
}

type ActionOfKeys = (keys: unknown[]) => Action;

const EMPTY_RDD = Symbol("an EMPTY_RDD error");

function action(text: string, run: Action["run"], answer: (rows: any[]) => unknown, needsPairs = false): Action {
  const refusal = (error: RDDError) => (error.code === "EMPTY_RDD" ? EMPTY_RDD : Promise.reject(error));
  return { text, run: (rdd) => run(rdd).catch(refusal), model: (input) => answer(rowsOf(input)), needsPairs };
}

const fixed = (...parts: Parameters<typeof action>) => fc.constant<ActionOfKeys>(() => action(...parts));
const sized = (make: (n: number) => Action) =>
  fc.constantFrom(0, 1, 2, 5, 100).map(
    (n): ActionOfKeys =>
      () =>
        make(n),
  );

const push = (list: unknown[], row: unknown) => (list.push(row), list);
const append = (list: unknown[], more: unknown[]) => (list.push(...more), list);
const lists = (rdd: RDD<any>) => rdd.map((row): unknown[] => [row]);
const all = (rows: unknown[]) => rows;
const allOfSome = (rows: unknown[]) => (rows.length === 0 ? EMPTY_RDD : rows);
const head = (rows: unknown[]) => (rows.length === 0 ? EMPTY_RDD : rows[0]);
const entries = (pairs: Iterable<unknown[]>) =>
  Array.from(pairs, ([key, value]) => `${keyText(key)} ${exactText(value)}`).sort();
const byKey = (valueOf: (values: unknown[]) => unknown) => (pairs: any[]) =>
  entries(groupsOf(pairs).map(([key, [values]]) => [key, valueOf(values)]));

async function iterated(rows: AsyncIterable<unknown>) {
  const seen: unknown[] = [];
  for await (const row of rows) seen.push(row);
  return seen;
}

export const ACTIONS: Record<string, fc.Arbitrary<ActionOfKeys>> = {
  collect: fixed("collect()", (rdd) => rdd.collect(), all),
  toLocalIterator: fixed("toLocalIterator()", (rdd) => iterated(rdd.toLocalIterator()), all),
  count: fixed(
    "count()",
    (rdd) => rdd.count(),
    (rows) => rows.length,
  ),
  isEmpty: fixed(
    "isEmpty()",
    (rdd) => rdd.isEmpty(),
    (rows) => rows.length === 0,
  ),
  first: fixed("first()", (rdd) => rdd.first(), head),
  take: sized((n) =>
    action(
      `take(${n})`,
      (rdd) => rdd.take(n),
      (rows) => rows.slice(0, n),
    ),
  ),
  top: sized((n) =>
    action(
      `top(${n})`,
      (rdd) => rdd.top(n, orderBy(tier)),
      (rows) => sortedBy(rows, tier, false).slice(0, n),
    ),
  ),
  takeOrdered: sized((n) =>
    action(
      `takeOrdered(${n})`,
      (rdd) => rdd.takeOrdered(n, (a, b) => tier(a) - tier(b)),
      (rows) => sortedBy(rows, tier).slice(0, n),
    ),
  ),
  min: fixed(
    "min()",
    (rdd) => rdd.min(orderBy(tier)),
    (rows) => head(sortedBy(rows, tier)),
  ),
  max: fixed(
    "max()",
    (rdd) => rdd.max(orderBy(tier)),
    (rows) => head(sortedBy(rows, tier, false)),
  ),
  reduce: fc.oneof(
    fixed("reduce(append)", (rdd) => lists(rdd).reduce(append), allOfSome),
    fixed(
      "reduce(the last)",
      (rdd) => rdd.reduce({ concat: (_, b) => b }),
      (rows) => head(rows.toReversed()),
    ),
  ),
  treeReduce: fixed("treeReduce(append)", (rdd) => lists(rdd).treeReduce(append, 3), allOfSome),
  fold: fc.oneof(
    fixed("fold([], append)", (rdd) => lists(rdd).fold([], append), all),
    fixed("fold(Monoid)", (rdd) => lists(rdd).fold({ empty: [], concat: append }), all),
  ),
  aggregate: fixed("aggregate([], push, append)", (rdd) => rdd.aggregate([] as unknown[], push, append), all),
  treeAggregate: fixed(
    "treeAggregate([], push, append)",
    (rdd) => rdd.treeAggregate([] as unknown[], push, append),
    all,
  ),
  quantiles: fixed(
    "map(digest).quantiles(percents)",
    (rdd) => rdd.map(digest).quantiles(PERCENTS.map((percent) => percent / 100)),
    (rows) => (rows.length === 0 ? EMPTY_RDD : percentilesOf(rows.map(digest))),
  ),
  describe: fixed(
    "map(a row with its tier).describe()",
    async (rdd) => [...(await rdd.map((row) => ({ tier: tier(row) || null })).describe())],
    (rows) => {
      const tiers = rows.map(tier).filter((rank) => rank > 0);
      const counts = { count: tiers.length, nulls: rows.length - tiers.length, distinct: new Set(tiers).size };
      const [min, median, max] = percentilesOf(tiers, [0, 50, 100]);
      const mean = tiers.reduce((a, b) => a + b, 0) / tiers.length;
      if (tiers.length > 0) return [{ field: "tier", type: "int64", ...counts, min, max, mean, median }];
      return rows.length === 0 ? [] : [{ field: "tier", type: "null", ...counts, min: undefined, max: undefined }];
    },
  ),
  countApprox: fixed(
    "countApprox(with no deadline)",
    (rdd) => rdd.countApprox(Infinity),
    ({ length }) => ({ mean: length, low: length, high: length, confidence: 1 }),
  ),
  countByValue: fixed(
    "countByValue()",
    (rdd) => rdd.countByValue().then(entries),
    (rows) => byKey((copies) => copies.length)(asKeys(rows)),
  ),
  countByKey: fixed(
    "countByKey()",
    (rdd) => rdd.countByKey().then(entries),
    byKey((values) => values.length),
    true,
  ),
  collectAsMap: fixed(
    "collectAsMap()",
    (rdd) => rdd.collectAsMap().then(entries),
    byKey((values) => values.at(-1)),
    true,
  ),
  reduceByKeyLocally: fixed(
    "reduceByKeyLocally(append)",
    (rdd) =>
      rdd
        .mapValues((value): unknown[] => [value])
        .reduceByKeyLocally(append)
        .then(entries),
    byKey(all),
    true,
  ),
  lookup: fc.constant<ActionOfKeys>(([wanted]) =>
    action(
      "lookup(keys[0])",
      (rdd) => rdd.lookup(wanted),
      (pairs) => pairs.filter(([key]) => keyText(key) === keyText(wanted)).map(([, value]) => value),
      true,
    ),
  ),
};
