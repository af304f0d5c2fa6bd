// What the compiler infers for rows, with no annotation.
// Rows are read through `first()`, since an RDD passed straight to a function is inferred differently.
import { expectTypeOf } from "expect-type";
import * as N from "fp-ts/lib/number.js";
import * as Ord from "fp-ts/lib/Ord.js";
import { orderBy, RDD, RDDContext, TaskContext } from "rddjs";

const sc = new RDDContext();
const words = sc.textFile("words");
const numbers = sc.range(0, 9);
type Count = [string, number];
type Shape = { kind: "circle"; radius: number } | { kind: "square"; side: number };
declare const shapes: RDD<Shape>;

export async function theWordCountNeedsNoAnnotation() {
  const stop = new Set(["the", "a"]);
  const commonest = await sc
    .textFile("books/*.txt")
    .flatMap((line) => line.split(" "))
    .filter((word) => !stop.has(word))
    .map((word) => [word, 1])
    .reduceByKey((a, b) => a + b)
    .top(
      10,
      orderBy(([, count]) => count),
    );
  expectTypeOf(commonest).toEqualTypeOf<Count[]>();
}

export async function sourcesKeepTheirElementType(list: readonly string[], map: Map<string, number>) {
  expectTypeOf(await words.first()).toEqualTypeOf<string>();
  expectTypeOf(await numbers.first()).toEqualTypeOf<number>();
  expectTypeOf(await sc.parallelize(list).first()).toEqualTypeOf<string>();
  expectTypeOf(await sc.makeRDD(new Set([1n])).first()).toEqualTypeOf<bigint>();
  expectTypeOf(await sc.parallelize(map).first()).toEqualTypeOf<Count>();
  expectTypeOf(await sc.parallelize(Object.entries({ a: 1 })).first()).toEqualTypeOf<Count>();
  expectTypeOf(await sc.emptyRDD<Date>().first()).toEqualTypeOf<Date>();
  expectTypeOf(await sc.union([numbers, sc.emptyRDD(), sc.parallelize([1])]).first()).toEqualTypeOf<number>();
  expectTypeOf(await numbers.union(sc.emptyRDD()).union(sc.parallelize([])).first()).toEqualTypeOf<number>();
}

export async function literalsAreWidened() {
  expectTypeOf(await sc.parallelize([1, 2]).first()).toEqualTypeOf<number>();
  expectTypeOf(await sc.parallelize(["a", null]).first()).toEqualTypeOf<string | null>();
  expectTypeOf(await sc.parallelize([true]).first()).toEqualTypeOf<boolean>();
  expectTypeOf(await sc.parallelize([{ id: 1, tag: "a", ok: true }]).first()).toEqualTypeOf<{
    id: number;
    tag: string;
    ok: boolean;
  }>();
  expectTypeOf(await words.map(() => 1).first()).toEqualTypeOf<number>();
  expectTypeOf(await words.map(() => ["all", true]).first()).toEqualTypeOf<[string, boolean]>();
  expectTypeOf(await words.map((w) => [w, w ? 1 : 0]).first()).toEqualTypeOf<Count>();
  expectTypeOf(await words.flatMap(() => ["a", "b"]).first()).toEqualTypeOf<string>();
  expectTypeOf(await words.keyBy(() => 0).first()).toEqualTypeOf<[number, string]>();
  expectTypeOf(await words.groupBy(() => "all").first()).toEqualTypeOf<[string, string[]]>();
  expectTypeOf(await words.mapAsync(async () => 1).first()).toEqualTypeOf<number>();
  expectTypeOf(
    await words
      .mapPartitions(function* () {
        yield 1;
      })
      .first(),
  ).toEqualTypeOf<number>();
}

export async function everyWayToMakePairsInfersPairs() {
  expectTypeOf(
    await sc
      .parallelize([
        ["a", 1],
        ["b", 2],
      ])
      .first(),
  ).toEqualTypeOf<Count>();
  expectTypeOf(await sc.makeRDD([[[1, "x"], 1]]).first()).toEqualTypeOf<[[number, string], number]>();
  expectTypeOf(await sc.parallelize(["a"].map((w) => [w, 1])).first()).toEqualTypeOf<Count>();
  expectTypeOf(await sc.parallelize(Array.from({ length: 3 }, (_, i) => [`${i}`, i])).first()).toEqualTypeOf<Count>();
  expectTypeOf(await words.map((w) => [w, 1]).first()).toEqualTypeOf<Count>();
  expectTypeOf(await words.map((w) => (w ? [w, 1] : ["none", 0])).first()).toEqualTypeOf<Count>();
  expectTypeOf(
    await words
      .flatMap((w) => [
        [w, 1],
        [w, 2],
      ])
      .first(),
  ).toEqualTypeOf<Count>();
  expectTypeOf(await words.flatMap((w) => (w ? [[w, 1]] : [])).first()).toEqualTypeOf<Count>();
  expectTypeOf(await words.flatMap((line) => line.split(" ").map((w) => [w, 1])).first()).toEqualTypeOf<Count>();
  expectTypeOf(
    await words
      .flatMap(function* (w) {
        yield [w, 1];
      })
      .first(),
  ).toEqualTypeOf<Count>();
  expectTypeOf(await numbers.keyBy(String).first()).toEqualTypeOf<Count>();
  expectTypeOf(await words.keyBy((w) => [w, w.length]).first()).toEqualTypeOf<[Count, string]>();
  expectTypeOf(await words.mapAsync(async (w) => [w, 1]).first()).toEqualTypeOf<Count>();
  expectTypeOf(await words.mapAsync((w) => [w, 1]).first()).toEqualTypeOf<Count>();
  expectTypeOf(await words.mapAsync((w) => Promise.resolve([w, 1])).first()).toEqualTypeOf<Count>();
  expectTypeOf(await words.mapAsync((w) => fetch(w).then((reply) => [w, reply.status])).first()).toEqualTypeOf<Count>();
  expectTypeOf(await words.zip(numbers).first()).toEqualTypeOf<Count>();
  expectTypeOf(await words.cartesian(numbers).first()).toEqualTypeOf<Count>();
  expectTypeOf(await words.zipWithIndex().first()).toEqualTypeOf<Count>();
  expectTypeOf(await words.zipWithUniqueId().first()).toEqualTypeOf<Count>();
}

export async function aPartitionCallbackMayBePlainAGeneratorAsyncOrBoth() {
  expectTypeOf(await words.mapPartitions((rows) => rows).first()).toEqualTypeOf<string>();
  expectTypeOf(await words.mapPartitions((rows) => [["rows", [...rows].length]]).first()).toEqualTypeOf<Count>();
  expectTypeOf(await words.mapPartitions((rows) => Array.from(rows, (w) => [w, 1])).first()).toEqualTypeOf<Count>();
  expectTypeOf(await words.mapPartitions(async (rows) => [...rows].map((w) => [w, 1])).first()).toEqualTypeOf<Count>();
  expectTypeOf(
    await words
      .mapPartitions(function* (rows) {
        for (const w of rows) yield [w, 1];
      })
      .first(),
  ).toEqualTypeOf<Count>();
  expectTypeOf(
    await words
      .mapPartitions(async function* (rows) {
        for (const w of rows) yield [w, 1];
      })
      .first(),
  ).toEqualTypeOf<Count>();
  expectTypeOf(
    await words.mapPartitionsWithIndex((i, rows) => [...rows].map((w) => [w, i])).first(),
  ).toEqualTypeOf<Count>();
  expectTypeOf(await words.mapPartitionsWithIndex((i, rows) => (i === 0 ? [] : rows)).first()).toEqualTypeOf<string>();
  expectTypeOf(await words.zipPartitions(numbers, ([w], [n]) => [[w, n]]).first()).toEqualTypeOf<Count>();
}

export async function filterNarrows(mixed: RDD<string | number | undefined>, unknowns: RDD<unknown>) {
  expectTypeOf(await mixed.filter((x): x is string => typeof x === "string").first()).toEqualTypeOf<string>();
  expectTypeOf(await mixed.filter((x) => x !== undefined).first()).toEqualTypeOf<string | number>();
  expectTypeOf(await unknowns.filter((x) => typeof x === "number").first()).toEqualTypeOf<number>();
  expectTypeOf(await shapes.filter((s) => s.kind === "circle").first()).toEqualTypeOf<{
    kind: "circle";
    radius: number;
  }>();
  expectTypeOf(
    await words
      .map((w) => (w ? [w, 1] : null))
      .filter((x) => x !== null)
      .first(),
  ).toEqualTypeOf<Count>();
}

export async function aPredicateMayReturnAnythingButAPromise(records: RDD<Record<string, unknown>>) {
  expectTypeOf(await words.filter(Boolean).first()).toEqualTypeOf<string>();
  expectTypeOf(await words.filter((w) => w.length).first()).toEqualTypeOf<string>();
  expectTypeOf(await words.filter((w) => w && /a/.exec(w)).first()).toEqualTypeOf<string>();
  expectTypeOf(await records.filter((record) => record.active).first()).toEqualTypeOf<Record<string, unknown>>();
}

export async function orderingsAreComparatorsOrOrds(counts: RDD<Count>, people: RDD<{ name: string; age: number }>) {
  expectTypeOf(
    await counts.takeOrdered(
      3,
      orderBy(([word, n]) => [-n, word]),
    ),
  ).toEqualTypeOf<Count[]>();
  expectTypeOf(await counts.min(([, a], [, b]) => a - b)).toEqualTypeOf<Count>();
  expectTypeOf((await people.max(orderBy(({ age }) => age))).name).toEqualTypeOf<string>();
  expectTypeOf(await counts.top(1, Ord.reverse(orderBy(([, n]) => n)))).toEqualTypeOf<Count[]>();
  expectTypeOf(await numbers.top(3, N.Ord)).toEqualTypeOf<number[]>();
  expectTypeOf(await counts.sortBy(([, n]) => n, false, 2, N.Ord).first()).toEqualTypeOf<Count>();
  expectTypeOf(
    await counts
      .sortBy(
        ([w]) => w,
        true,
        2,
        (a, b) => a.localeCompare(b),
      )
      .first(),
  ).toEqualTypeOf<Count>();
  expectTypeOf(
    await counts
      .sortByKey(
        true,
        2,
        orderBy((w) => w.length),
      )
      .first(),
  ).toEqualTypeOf<Count>();
  expectTypeOf(
    await counts
      .repartitionAndSortWithinPartitions(
        2,
        orderBy((w) => w.length),
      )
      .first(),
  ).toEqualTypeOf<Count>();
}

export async function actionsGiveRows() {
  expectTypeOf(words.collect()).toEqualTypeOf<Promise<string[]>>();
  expectTypeOf(words.first()).toEqualTypeOf<Promise<string>>();
  expectTypeOf(words.countByValue()).toEqualTypeOf<Promise<Map<string, number>>>();
  expectTypeOf(await words.glom().first()).toEqualTypeOf<string[]>();
  expectTypeOf(await words.setName("words").randomSplit([1, 1])[0].first()).toEqualTypeOf<string>();
  expectTypeOf(await sc.withJob({}, () => words.count())).toEqualTypeOf<number>();
  expectTypeOf(await numbers.histogram([0, 5] as const)).toEqualTypeOf<{ edges: number[]; counts: number[] }>();
  for await (const word of words) expectTypeOf(word).toEqualTypeOf<string>();
}

export async function whatMayBeAbsentIsUndefined() {
  expectTypeOf(words.name).toEqualTypeOf<string | undefined>();
  expectTypeOf(TaskContext.get()).toEqualTypeOf<TaskContext | undefined>();
  expectTypeOf((await words.getPartitioner())?.numPartitions).toEqualTypeOf<number | undefined>();
}

export function listenersKnowTheirEvent() {
  sc.on("taskEnd", ({ metrics }) => expectTypeOf(metrics.spilledBytes).toEqualTypeOf<number>());
}

export async function anRddIsCovariant(counts: RDD<Count>, circles: RDD<Shape & { kind: "circle" }>, value: unknown) {
  void (counts satisfies RDD<unknown>);
  void (counts satisfies RDD<readonly [string, number | null]>);
  void (circles satisfies RDD<Shape>);
  expectTypeOf(await shapes.union(circles).subtract(circles).first()).toEqualTypeOf<Shape>();
  // @ts-expect-error A shape may be a square.
  void (shapes satisfies typeof circles);
  if (value instanceof RDD) expectTypeOf(value.count()).toEqualTypeOf<Promise<number>>();
}

export function aDeclaredRowTypeGuidesInference(): RDD<unknown>[] {
  const circles: RDD<Shape> = numbers.map((radius) => ({ kind: "circle", radius }));
  const vectors: RDD<number[]> = numbers.map((n) => [n, n]);
  const nothing: RDD<Count> = sc.emptyRDD();
  return [circles, vectors, nothing, words.map<Count>((w) => [w, 1]), sc.parallelize<unknown>([1, "a"])];
}

export function genericFunctionsCompile<T, U>(rdd: RDD<T>, rows: T[], f: (row: T) => U, merge: (a: T, b: T) => T) {
  void (sc.parallelize(rows) satisfies RDD<T>);
  const mapped = rdd.map(f).flatMap((u) => [u, u]);
  const awaited = rdd.mapAsync(async (row) => [row, 1]);
  const fetched = rdd.mapAsync((row) => Promise.resolve(f(row)));
  const tested = rdd.filter((row) => Boolean(f(row))).filter((row) => row !== rows[0]);
  const grouped = rdd.groupBy(f).sortBy(([u]) => u);
  const best = rdd.top(1, orderBy(f));
  const reduced = rdd.reduce((a, b) => merge(a, b));
  const folded = rdd.fold(rows[0], (a, b) => merge(a, b));
  return [mapped, awaited, fetched, tested, grouped, best, reduced, folded] satisfies [
    RDD<U>,
    RDD<[T, number]>,
    RDD<U>,
    RDD<T>,
    RDD<[U, T[]]>,
    Promise<T[]>,
    Promise<T>,
    Promise<T>,
  ];
}

export async function onlyATimeoutGivesASignal() {
  const retries = { times: 2, when: (error: unknown) => error instanceof TypeError };
  const memo = { dir: "paid", key: (word: string) => word.length };
  const timed = words.mapAsync((w, { signal }) => [w, signal.aborted], { timeout: 1, retries, memo });
  expectTypeOf(await timed.first()).toEqualTypeOf<[string, boolean]>();
  const keyed = words.mapAsync((w) => [w, 1], { memo: { dir: "paid", key: (w) => w.length } });
  expectTypeOf(await keyed.first()).toEqualTypeOf<Count>();
  expectTypeOf(await words.mapBatches(2, async (all) => all.map((w) => [w, 1])).first()).toEqualTypeOf<Count>();
  expectTypeOf(await words.mapBatches(2, (all) => new Float32Array(all.length)).first()).toEqualTypeOf<number>();
  const aborted = words.mapBatches(2, (all, { signal }) => all.map(() => signal.aborted), { timeout: 1 });
  expectTypeOf(await aborted.first()).toEqualTypeOf<boolean>();
  // @ts-expect-error -- without a timeout there is no second argument
  words.mapAsync((w: string, call: { signal: AbortSignal }) => [w, call], { retries: 1 });
}
