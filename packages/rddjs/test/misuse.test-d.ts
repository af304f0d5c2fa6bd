// What must not compile. Each line is kept short, so that it has only the one way to be wrong.
import * as S from "fp-ts/lib/string.js";
import { orderBy, RDD, RDDContext } from "rddjs";

declare const sc: RDDContext;
declare const words: RDD<string>;
declare const numbers: RDD<number>;
declare const counts: RDD<[string, number]>;
declare const byId: RDD<[number, string]>;

export function pairMethodsNeedPairs(
  lists: RDD<string[]>,
  triples: RDD<[string, number, number]>,
  gappy: RDD<[string, number] | null>,
) {
  // @ts-expect-error Words are not pairs.
  words.reduceByKey((a) => a);
  // @ts-expect-error An array may have any length.
  lists.groupByKey();
  // @ts-expect-error A triple is not a pair.
  triples.keys();
  // @ts-expect-error Null is not a pair.
  gappy.values();
  // @ts-expect-error Numbers are not pairs.
  numbers.sortByKey();
  // @ts-expect-error Numbers are not pairs.
  numbers.foldByKey(0, (a) => a);
  // @ts-expect-error The other side must have pairs too.
  counts.join(words);
  // @ts-expect-error The other side must have pairs too.
  counts.cogroup(words);
}

export async function numberMethodsNeedNumbers(
  bigints: RDD<bigint>,
  gappy: RDD<number | undefined>,
  unknowns: RDD<unknown>,
) {
  // @ts-expect-error Words are not numbers.
  await words.sum();
  // @ts-expect-error Pairs are not numbers.
  await counts.stats();
  // @ts-expect-error Bigints are not numbers.
  await bigints.mean();
  // @ts-expect-error Undefined is not a number.
  await gappy.histogram(2);
  // @ts-expect-error These may be anything.
  await unknowns.stdev();
}

export async function keysMustMatch() {
  // @ts-expect-error Strings never equal numbers.
  counts.join(byId);
  // @ts-expect-error Strings never equal numbers.
  counts.leftOuterJoin(byId);
  // @ts-expect-error Strings never equal numbers.
  counts.rightOuterJoin(byId);
  // @ts-expect-error Strings never equal numbers.
  counts.fullOuterJoin(byId);
  // @ts-expect-error Strings never equal numbers.
  counts.subtractByKey(byId);
  // @ts-expect-error Strings never equal numbers.
  counts.cogroup(byId);
  // @ts-expect-error Strings never equal numbers.
  counts.cogroup(counts, byId, 2);
  // @ts-expect-error Strings never equal numbers.
  await counts.lookup(1);
  // @ts-expect-error Strings never equal numbers.
  counts.filterByRange(1, 2);
  // @ts-expect-error Strings never equal numbers.
  counts.sampleByKey(false, new Map([[1, 0.5]]));
  // @ts-expect-error This partitioner is for numbers.
  counts.partitionBy({ numPartitions: 2, getPartition: (key: number) => key % 2 });
  // @ts-expect-error The rows differ.
  words.union(numbers);
}

export async function onlySomeCallbacksMayBeAsync(check: (word: string) => Promise<boolean>) {
  // @ts-expect-error A promise is always true.
  words.filter(async (word) => word === "a");
  // @ts-expect-error A promise is always true.
  words.filter(check);
  // @ts-expect-error A promise is always true.
  words.filter((word) => word === "" || check(word));
  // @ts-expect-error A promise is not iterable.
  words.flatMap(async (word) => [word]);
  // @ts-expect-error A promise is not a number.
  counts.reduceByKey(async (a, b) => a + b);
  // @ts-expect-error A promise is not a string.
  await words.reduce(async (a, b) => a + b);
}

export async function callbacksMustFitTheRows() {
  // @ts-expect-error A callback gets the row alone.
  words.map((word: string, index: number) => word + index);
  // @ts-expect-error A predicate must return something.
  words.filter(() => {});
  // @ts-expect-error A number is not iterable.
  numbers.flatMap((n) => n);
  // @ts-expect-error A partition is a stream, and has no length.
  words.mapPartitions((rows) => [rows.length]);
  // @ts-expect-error A merge gives what it takes.
  counts.reduceByKey((a, b) => `${a}${b}`);
  // @ts-expect-error A merge gives what it takes.
  counts.mapValues((n) => [n, 1]).reduceByKey((a, b) => [a[0] + b[0]]);
  // @ts-expect-error The zero is not a row.
  await numbers.fold("", (a) => a);
  // @ts-expect-error The zero is not a value.
  counts.foldByKey("", (a) => a);
  // @ts-expect-error This monoid is for strings.
  counts.foldByKey(S.Monoid);
  // @ts-expect-error This monoid is for strings.
  await numbers.fold(S.Monoid);
  // @ts-expect-error A fold needs a zero.
  await words.fold(S.Semigroup);
  // @ts-expect-error This order is for strings.
  await numbers.top(1, S.Ord);
  // @ts-expect-error A comparator returns a number.
  await numbers.min((a, b) => a < b);
  // @ts-expect-error A pair has no third part.
  await counts.max(orderBy(([, , third]) => third));
  // @ts-expect-error The right side may be missing.
  counts.leftOuterJoin(counts).mapValues(([a, b]) => Math.max(a, b));
}

export function theRestOfTheSurfaceIsClosed() {
  // @ts-expect-error An RDD comes from a context.
  new RDD();
  // @ts-expect-error An RDD comes from a context.
  new RDD([1, 2]);
  // @ts-expect-error The option is misspelt.
  new RDDContext({ mastr: "local" });
  // @ts-expect-error The event is misspelt.
  sc.on("taskEnded", () => {});
  // @ts-expect-error The id is fixed.
  words.id = 1;
  // @ts-expect-error The lineage is private.
  void words.node;
  // @ts-expect-error The engine is private.
  void sc.engine;
}
