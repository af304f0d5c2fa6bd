// What the compiler infers for pairs and joins, with no annotation.
// Rows are read through `first()`, since an RDD passed straight to a function is inferred differently.
import { expectTypeOf } from "expect-type";
import type * as FpOption from "fp-ts/lib/Option.js";
import { HashPartitioner, Option, orderBy, type Partitioner, type RDD, type RDDContext } from "rddjs";

declare const sc: RDDContext;
declare const counts: RDD<[string, number]>;
declare const flags: RDD<[string, boolean]>;
declare const dates: RDD<[string, Date]>;
declare const names: RDD<readonly [string, string]>;
type By<V> = [string, V];

export async function everydayOperatorsNeedNoAnnotation() {
  expectTypeOf(await dates.topByKey(2, (a, b) => a.getTime() - b.getTime()).first()).toEqualTypeOf<By<Date[]>>();
  expectTypeOf(await counts.quantilesByKey([0.5]).first()).toEqualTypeOf<By<number[]>>();
  expectTypeOf(
    await counts
      .distinctBy(([key]) => key.length)
      .sliding(2)
      .first(),
  ).toEqualTypeOf<By<number>[]>();
  const ordered = dates.flatMapGroups((_, days) => days, { ordering: orderBy((day) => day.getDay()), partitions: 2 });
  expectTypeOf(await ordered.first()).toEqualTypeOf<Date>();
  const zipped = counts.zipPartitions([flags, dates], (_, [[, flag]], [[, day]]) => [[flag, day]]);
  expectTypeOf(await zipped.first()).toEqualTypeOf<[boolean, Date]>();
  expectTypeOf(await counts.values().map(BigInt).sum()).toEqualTypeOf<bigint>();
  expectTypeOf((await counts.countByKeyApprox(1)).get("a")?.low).toEqualTypeOf<number | undefined>();
  // @ts-expect-error -- quantiles are of numbers
  dates.quantilesByKey([0.5]);
}

export async function pairMethodsKeepKeysAndValues() {
  expectTypeOf(await counts.keys().first()).toEqualTypeOf<string>();
  expectTypeOf(await counts.values().first()).toEqualTypeOf<number>();
  expectTypeOf(await counts.mapValues((n) => [n, "x"]).first()).toEqualTypeOf<By<[number, string]>>();
  expectTypeOf(await counts.flatMapValues((n) => [n, 1]).first()).toEqualTypeOf<By<number>>();
  expectTypeOf(await counts.groupByKey(2).first()).toEqualTypeOf<By<number[]>>();
  expectTypeOf(await counts.flatMapGroups((key, ns) => [[key, [...ns].length > 1]]).first()).toEqualTypeOf<
    By<boolean>
  >();
  expectTypeOf(await counts.sampleByKey(false, new Map([["a", 0.5]])).first()).toEqualTypeOf<By<number>>();
  expectTypeOf(await flags.countApproxDistinctByKey().first()).toEqualTypeOf<By<number>>();
  expectTypeOf(await counts.sortByKey().filterByRange("a", "b").subtractByKey(flags).first()).toEqualTypeOf<
    By<number>
  >();
  expectTypeOf(counts.lookup("a")).toEqualTypeOf<Promise<number[]>>();
  expectTypeOf(flags.countByKey()).toEqualTypeOf<Promise<Map<string, number>>>();
  expectTypeOf(flags.collectAsMap()).toEqualTypeOf<Promise<Map<string, boolean>>>();
  expectTypeOf(counts.values().stats()).resolves.toHaveProperty("sampleStdev").toEqualTypeOf<number>();
}

export async function aPartitionerKeepsTheKeysType(general: Partitioner) {
  expectTypeOf(await counts.partitionBy(new HashPartitioner(2)).first()).toEqualTypeOf<By<number>>();
  expectTypeOf(await counts.partitionBy(general).first()).toEqualTypeOf<By<number>>();
  expectTypeOf(
    await counts.partitionBy({ numPartitions: 2, getPartition: (key) => key.length % 2 }).first(),
  ).toEqualTypeOf<By<number>>();
  expectTypeOf(await counts.reduceByKey((a, b) => a + b, general).first()).toEqualTypeOf<By<number>>();
  expectTypeOf(await counts.join(flags, general).first()).toEqualTypeOf<By<[number, boolean]>>();
  expectTypeOf((await counts.groupBy(([key]) => key, general).first())[0]).toEqualTypeOf<string>();
}

export async function aSideThatMayBeMissingIsAnOption() {
  expectTypeOf(await counts.join(flags).first()).toEqualTypeOf<By<[number, boolean]>>();
  expectTypeOf(await counts.leftOuterJoin(flags, 2).first()).toEqualTypeOf<By<[number, Option<boolean>]>>();
  expectTypeOf(await counts.rightOuterJoin(flags).first()).toEqualTypeOf<By<[Option<number>, boolean]>>();
  expectTypeOf(await counts.fullOuterJoin(flags).first()).toEqualTypeOf<By<[Option<number>, Option<boolean>]>>();
  expectTypeOf<Option<Date>>().toEqualTypeOf<FpOption.Option<Date>>();
  const padded = flags.leftOuterJoin(counts).mapValues(([, n]) => (Option.isSome(n) ? n.value : 0));
  expectTypeOf(await padded.first()).toEqualTypeOf<By<number>>();
  expectTypeOf(await counts.join(sc.parallelize([["a", true]])).first()).toEqualTypeOf<By<[number, boolean]>>();
  expectTypeOf(await counts.join(names.map(([a, b]) => [b, a])).first()).toEqualTypeOf<By<[number, string]>>();
}

export async function cogroupHasAnArrayForEachSide(partitions: number | undefined) {
  type Two = By<[number[], boolean[]]>;
  type Three = By<[number[], boolean[], Date[]]>;
  type Four = By<[number[], boolean[], Date[], string[]]>;
  expectTypeOf(await counts.cogroup(flags).first()).toEqualTypeOf<Two>();
  expectTypeOf(await counts.cogroup(flags, 2).first()).toEqualTypeOf<Two>();
  expectTypeOf(await counts.cogroup(flags, partitions).first()).toEqualTypeOf<Two>();
  expectTypeOf(await counts.cogroup(sc.parallelize([["a", true]])).first()).toEqualTypeOf<Two>();
  expectTypeOf(
    await counts
      .cogroup(
        counts.map(([k, n]) => [k, n > 0]),
        2,
      )
      .first(),
  ).toEqualTypeOf<Two>();
  expectTypeOf(
    await counts.cogroup(flags, { numPartitions: 2, getPartition: (key) => key.length % 2 }).first(),
  ).toEqualTypeOf<Two>();
  expectTypeOf(await counts.cogroup(flags, dates).first()).toEqualTypeOf<Three>();
  expectTypeOf(await counts.cogroup(flags, dates, new HashPartitioner(2)).first()).toEqualTypeOf<Three>();
  expectTypeOf(await counts.cogroup(flags, dates, names).first()).toEqualTypeOf<Four>();
  expectTypeOf(await counts.cogroup(flags, dates, names, 2).first()).toEqualTypeOf<Four>();
  expectTypeOf(await counts.groupWith(flags).first()).toEqualTypeOf<Two>();
  expectTypeOf(await counts.groupWith(flags, dates, names, 2).first()).toEqualTypeOf<Four>();
}

export async function cogroupTakesAListOfSides(sides: RDD<By<Date>>[]) {
  expectTypeOf(await counts.cogroup(flags, ...sides).first()).toEqualTypeOf<By<[number[], boolean[], ...Date[][]]>>();
  expectTypeOf(await counts.cogroup(...sides).first()).toEqualTypeOf<By<[number[], ...Date[][]]>>();
}

export async function readonlyPairsArePairs() {
  const fixed = sc.parallelize([
    ["a", 1],
    ["b", 2],
  ] as const);
  expectTypeOf(await names.groupByKey().first()).toEqualTypeOf<By<string[]>>();
  expectTypeOf(await names.join(counts).first()).toEqualTypeOf<By<[string, number]>>();
  expectTypeOf(await fixed.keys().first()).toEqualTypeOf<"a" | "b">();
  expectTypeOf(await fixed.reduceByKey((a, b) => a + b).first()).toEqualTypeOf<["a" | "b", number]>();
  expectTypeOf(await fixed.join(counts).first()).toEqualTypeOf<By<[1 | 2, number]>>();
  expectTypeOf(fixed.values().sum()).toEqualTypeOf<Promise<number>>();
}

export async function pairsOfSeveralTypesArePairs() {
  const gappy = sc.parallelize([
    ["a", 1],
    ["b", null],
  ]);
  expectTypeOf(await gappy.groupByKey().first()).toEqualTypeOf<By<(number | null)[]>>();
}

export async function aLoopCanReassignItsRdd(links: RDD<[string, string[]]>) {
  let ranks = links.mapValues(() => 1);
  for (let round = 0; round < 10; round++) {
    const shares = links.join(ranks).flatMap(([, [urls, rank]]) => urls.map((url) => [url, rank / urls.length]));
    ranks = shares.reduceByKey((a, b) => a + b).mapValues((sum) => 0.15 + 0.85 * sum);
  }
  expectTypeOf(await ranks.first()).toEqualTypeOf<By<number>>();
}

export function genericFunctionsCompile<K, V, W>(left: RDD<[K, V]>, right: RDD<[K, W]>, key: K) {
  const swapped = left.map(([k, v]) => [v, k]).sortByKey();
  const joined = left.leftOuterJoin(right).mapValues(([v, w]) => [v, Option.toUndefined(w)]);
  const cogrouped = left.cogroup(right, 2).mapValues(([vs, ws]) => [vs[0], ws[0]]);
  const found = left.groupByKey().lookup(key);
  return [swapped, joined, cogrouped, found] satisfies [
    RDD<[V, K]>,
    RDD<[K, [V, W | undefined]]>,
    RDD<[K, [V, W]]>,
    Promise<V[][]>,
  ];
}
