import fc from "fast-check";
import { orderBy, type RDD } from "rddjs";
import { asKeys, defaultPlacement, groupsOf, rowsOf } from "../../model/dataset";
import { digest, keyText, percentilesOf, PERCENTS, sortedBy, tier } from "../../model/values";
import { optionalTargets, targets, type Target } from "../partitioners";
import { always, anywhere, counts, mapValues, phrase, type Step } from "../step";

// These mutate their first argument, as reducing functions may, and are associative but not commutative.
const push = (list: unknown[], value: unknown) => (list.push(value), list);
const append = (list: unknown[], more: unknown[]) => (list.push(...more), list);

type Run = (rdd: RDD<[any, any]>, partitions?: Target["argument"]) => RDD<any>;

/** A step that gives each key one row, made from its values in their order. */
function perKey(text: string, target: Target | undefined, run: Run, valueOf: (values: any[]) => unknown): Step {
  return {
    text: `${text} into ${target?.text ?? "the default"}`,
    run: (rdd) => run(rdd, target?.argument),
    model: (input) =>
      anywhere(
        groupsOf(rowsOf(input)).map(([key, [values]]) => [key, valueOf(values)]),
        target?.placement ?? defaultPlacement(input),
      ),
    agreement: "same rows",
    needsPairs: true,
  };
}

/** Lists each key's values. Sorting the lists afterwards hides the order of the input. */
function listing(text: string, run: Run) {
  return phrase(fc.tuple(optionalTargets, fc.boolean()), ([target, isSorted]) => {
    const step = perKey(text, target, run, (values) => values);
    return isSorted ? [step, mapValues((values) => sortedBy(values, keyText))] : { ...step, seesLayout: true };
  });
}

function summing(text: string, run: Run) {
  return phrase(optionalTargets, (target) => [
    mapValues(digest),
    perKey(text, target, run, (values) => values.reduce((a, b) => a + b)),
  ]);
}

const lists = (rdd: RDD<[any, any]>) => rdd.mapValues((value): unknown[] => [value]);
const add = (a: number, b: number) => a + b;

export const byKeySteps = {
  reduceByKey: fc.oneof(
    summing("reduceByKey(add)", (rdd, partitions) => rdd.reduceByKey(add, partitions)),
    summing("reduceByKey(Semigroup)", (rdd, partitions) => rdd.reduceByKey({ concat: add }, partitions)),
    listing("reduceByKey(append)", (rdd, partitions) => lists(rdd).reduceByKey(append, partitions)),
    phrase(optionalTargets, (target) => ({
      ...perKey(
        "reduceByKey(last)",
        target,
        (rdd, to) => rdd.reduceByKey((_, b) => b, to),
        (values) => values.at(-1),
      ),
      seesLayout: true,
    })),
  ),
  foldByKey: fc.oneof(
    summing("foldByKey(Monoid)", (rdd, partitions) => rdd.foldByKey({ empty: 0, concat: add }, partitions)),
    listing("foldByKey([], append)", (rdd, partitions) => lists(rdd).foldByKey([], append, partitions)),
  ),
  aggregateByKey: listing("aggregateByKey([], push, append)", (rdd, partitions) =>
    rdd.aggregateByKey([] as unknown[], push, append, partitions),
  ),
  combineByKey: listing("combineByKey(list, push, append)", (rdd, partitions) =>
    rdd.combineByKey((value): unknown[] => [value], push, append, partitions),
  ),
  groupByKey: listing("groupByKey()", (rdd, partitions) => rdd.groupByKey(partitions)),
  groupBy: phrase(optionalTargets, (target, keys) => {
    const keyOf = (row: unknown) => keys[digest(row) % keys.length];
    return {
      text: `groupBy(one of keys) into ${target?.text ?? "the default"}`,
      run: (rdd) => rdd.groupBy(keyOf, target?.argument),
      model: (input) =>
        anywhere(
          groupsOf(rowsOf(input).map((row) => [keyOf(row), row])).map(([key, [rows]]) => [key, rows]),
          target?.placement ?? defaultPlacement(input),
        ),
      agreement: "same rows",
      givesPairs: true,
      seesLayout: true,
    };
  }),
  flatMapGroups: phrase(fc.tuple(optionalTargets, fc.constantFrom(1, Infinity)), ([target, limit]) => ({
    text: `flatMapGroups(up to ${limit} values) into ${target?.text ?? "the default"}`,
    run: (rdd) =>
      rdd.flatMapGroups(function* (key, values) {
        let count = 0;
        for (const value of values) {
          yield [key, value];
          if (++count === limit) return;
        }
      }, target?.argument),
    model: (input) =>
      anywhere(
        groupsOf(rowsOf(input)).flatMap(([key, [values]]) => values.slice(0, limit).map((value) => [key, value])),
        (target?.placement ?? defaultPlacement(input)).count,
      ),
    agreement: "same order within each key",
    needsPairs: true,
    seesLayout: limit === 1,
  })),
  "flatMapGroups in order": phrase(fc.tuple(optionalTargets, fc.boolean()), ([target, isComparator]) => ({
    text: `flatMapGroups(all, by tier${isComparator ? " with a comparator" : ""}) into ${target?.text ?? "the default"}`,
    run: (rdd) =>
      rdd.flatMapGroups((key, values) => Array.from(values, (value) => [key, value]), {
        ordering: isComparator ? (a, b) => tier(a) - tier(b) : orderBy(tier),
        partitions: target?.argument,
      }),
    model: (input) =>
      anywhere(
        groupsOf(rowsOf(input)).flatMap(([key, [values]]) => sortedBy(values, tier).map((value) => [key, value])),
        (target?.placement ?? defaultPlacement(input)).count,
      ),
    agreement: "same order within each key",
    needsPairs: true,
  })),
  topByKey: phrase(fc.constantFrom(0, 1, 3, 100), (n) => ({
    ...perKey(
      `topByKey(${n}, by tier)`,
      undefined,
      (rdd) => rdd.topByKey(n, orderBy(tier)),
      (values) => sortedBy(values, tier, false).slice(0, n),
    ),
    seesLayout: true,
  })),
  quantilesByKey: always(
    mapValues(digest),
    perKey(
      "quantilesByKey(percents)",
      undefined,
      (rdd) => rdd.quantilesByKey(PERCENTS.map((percent) => percent / 100)),
      percentilesOf,
    ),
  ),
  distinctBy: always({
    text: "distinctBy(tier)",
    run: (rdd) => rdd.distinctBy(tier),
    model: (input) =>
      anywhere(
        groupsOf(rowsOf(input).map((row) => [tier(row), row])).map(([, [rows]]) => rows[0]),
        input.partitions.length,
      ),
    agreement: "same rows",
    seesLayout: true,
  }),
  partitionBy: phrase(targets, (target) => partitionBy(target)),
  distinct: phrase(fc.option(counts, { nil: undefined, freq: 2 }), (count) => ({
    text: `distinct(${count ?? ""})`,
    run: (rdd) => rdd.distinct(count),
    model: (input) => {
      const into = count ?? input.partitions.length;
      const rows = groupsOf(asKeys(rowsOf(input))).map(([row]) => row);
      return anywhere(rows, input.placement?.count === into ? input.placement : into);
    },
    agreement: "same rows",
  })),
};

function partitionBy({ text, argument, placement }: Target): Step {
  return {
    text: `partitionBy(${text})`,
    run: (rdd) => rdd.partitionBy(argument),
    model: (input) => anywhere(rowsOf(input), placement),
    agreement: "same order within each key",
    needsPairs: true,
  };
}
