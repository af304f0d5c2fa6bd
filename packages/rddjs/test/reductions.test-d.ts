// What the compiler infers for zeros and merging functions, with no annotation.
// Rows are read through `first()`, since an RDD passed straight to a function is inferred differently.
import { expectTypeOf } from "expect-type";
import * as M from "fp-ts/lib/Monoid.js";
import * as N from "fp-ts/lib/number.js";
import * as RA from "fp-ts/lib/ReadonlyArray.js";
import * as Semigroup from "fp-ts/lib/Semigroup.js";
import * as S from "fp-ts/lib/string.js";
import type { RDD } from "rddjs";

declare const words: RDD<string>;
declare const numbers: RDD<number>;
declare const counts: RDD<[string, number]>;
type Two = [number, number];
type By<V> = [string, V];

export async function valuesMergeAsTheyWereWritten() {
  expectTypeOf(
    await words
      .map((w) => [w, 1])
      .reduceByKey((a, b) => a + b)
      .first(),
  ).toEqualTypeOf<By<number>>();
  expectTypeOf(
    await words
      .map((w) => [w, [1, 2]])
      .reduceByKey((a, b) => [a[0] + b[0], a[1] + b[1]])
      .first(),
  ).toEqualTypeOf<By<Two>>();
  expectTypeOf(
    await counts
      .mapValues((n) => [n, 1])
      .reduceByKey(([s, n], [t, m]) => [s + t, n + m], 4)
      .first(),
  ).toEqualTypeOf<By<Two>>();
  expectTypeOf(
    await words
      .map((w) => [w, { n: 1 }])
      .reduceByKey((a, b) => ({ n: a.n + b.n }))
      .first(),
  ).toEqualTypeOf<By<{ n: number }>>();
  expectTypeOf(
    await words
      .map((w) => [w, true])
      .reduceByKey((a, b) => a !== b)
      .first(),
  ).toEqualTypeOf<By<boolean>>();
  expectTypeOf(await counts.reduceByKey(Math.max).first()).toEqualTypeOf<By<number>>();
  expectTypeOf(counts.reduceByKeyLocally((a, b) => a + b)).toEqualTypeOf<Promise<Map<string, number>>>();
  expectTypeOf(words.reduce((a, b) => a + b)).toEqualTypeOf<Promise<string>>();
  expectTypeOf(numbers.map((n) => [n, 1]).reduce((a, b) => [a[0] + b[0], a[1] + b[1]])).toEqualTypeOf<Promise<Two>>();
  expectTypeOf(numbers.map((n) => [n, 1]).treeReduce((a, b) => [a[0] + b[0], a[1] + b[1]])).toEqualTypeOf<
    Promise<Two>
  >();
}

export async function anArrayOfOneGrows() {
  const singles = words.map((w) => [w, [w]]);
  expectTypeOf(await singles.reduceByKey((a, b) => a.concat(b)).first()).toEqualTypeOf<By<string[]>>();
  expectTypeOf(await singles.reduceByKey((a, b) => [...a, ...b]).first()).toEqualTypeOf<By<string[]>>();
  expectTypeOf(await singles.foldByKey([], (a, b) => a.concat(b)).first()).toEqualTypeOf<By<string[]>>();
  expectTypeOf(singles.reduceByKeyLocally((a, b) => a.concat(b))).toEqualTypeOf<Promise<Map<string, string[]>>>();
  expectTypeOf(words.map((w) => [w]).reduce((a, b) => a.concat(b))).toEqualTypeOf<Promise<string[]>>();
  expectTypeOf(words.map((w) => [w]).treeReduce((a, b) => a.concat(b))).toEqualTypeOf<Promise<string[]>>();
  expectTypeOf(words.map((w) => [w]).fold([], (a, b) => a.concat(b))).toEqualTypeOf<Promise<string[]>>();
  expectTypeOf(
    await counts
      .combineByKey(
        (n) => [n],
        (a, n) => [...a, n],
        (a, b) => a.concat(b),
      )
      .first(),
  ).toEqualTypeOf<By<number[]>>();
}

export async function literalNumbersAddUp() {
  const hits = numbers.map((n) => (n > 3 ? 1 : 0));
  expectTypeOf(hits.reduce((a, b) => a + b)).toEqualTypeOf<Promise<number>>();
  expectTypeOf(hits.treeReduce((a, b) => a + b)).toEqualTypeOf<Promise<number>>();
  expectTypeOf(hits.fold(0, (a, b) => a + b)).toEqualTypeOf<Promise<number>>();
  expectTypeOf(hits.fold(N.MonoidSum)).toEqualTypeOf<Promise<number>>();
  expectTypeOf(hits.sum()).toEqualTypeOf<Promise<number>>();
  const votes = counts.mapValues((n) => (n > 3 ? 1 : -1));
  expectTypeOf(await votes.reduceByKey((a, b) => a + b).first()).toEqualTypeOf<By<number>>();
  expectTypeOf(await votes.foldByKey(0, (a, b) => a + b).first()).toEqualTypeOf<By<number>>();
  expectTypeOf(await votes.foldByKey(N.MonoidSum).first()).toEqualTypeOf<By<number>>();
  expectTypeOf(votes.reduceByKeyLocally((a, b) => a + b)).toEqualTypeOf<Promise<Map<string, number>>>();
}

export async function asConstDoesNoHarm() {
  expectTypeOf(
    await words
      .map((w) => [w, 1] as const)
      .reduceByKey((a, b) => a + b)
      .first(),
  ).toEqualTypeOf<By<number>>();
  expectTypeOf(
    await words
      .map((w) => [w, [w]] as const)
      .reduceByKey((a, b) => a.concat(b))
      .first(),
  ).toEqualTypeOf<By<string[]>>();
}

export async function declaredValueTypesAreKept(
  levels: RDD<By<"low" | "high">>,
  cents: RDD<By<number & { unit: "cents" }>>,
) {
  type Cents = number & { unit: "cents" };
  expectTypeOf(await levels.reduceByKey((a, b) => (a === "high" ? a : b)).first()).toEqualTypeOf<By<"low" | "high">>();
  expectTypeOf(await cents.reduceByKey((a, b) => (a > b ? a : b)).first()).toEqualTypeOf<By<Cents>>();
  expectTypeOf(await cents.reduceByKey((a, b) => (a + b) as Cents).first()).toEqualTypeOf<By<Cents>>();
}

export async function parsedJsonStaysUnchecked() {
  const parsed = words.map((line) => JSON.parse(line));
  expectTypeOf(
    (
      await parsed
        .map((r) => [r.key, r.value])
        .reduceByKey((a, b) => a + b)
        .first()
    )[1],
  ).toBeAny();
  expectTypeOf(
    (
      await parsed
        .map((r) => [r.key, r])
        .reduceByKey((a, b) => (a.at > b.at ? a : b))
        .first()
    )[1],
  ).toBeAny();
  expectTypeOf(parsed.reduce((a, b) => ({ ...a, ...b }))).resolves.toBeAny();
  expectTypeOf(parsed.fold({}, (a, b) => ({ ...a, ...b }))).resolves.toBeAny();
  expectTypeOf(await parsed.filter((r) => r.active).first()).toBeAny();
}

export async function aFoldsZeroIsARow() {
  const sets = counts.mapValues((n) => new Set([n]));
  expectTypeOf(await sets.foldByKey(new Set(), (a, b) => new Set([...a, ...b])).first()).toEqualTypeOf<
    By<Set<number>>
  >();
  expectTypeOf(await sets.values().fold(new Set(), (a, b) => new Set([...a, ...b]))).toEqualTypeOf<Set<number>>();
  expectTypeOf(numbers.fold(0, (a, b) => a + b)).toEqualTypeOf<Promise<number>>();
  expectTypeOf(words.fold("", (a, b) => a + b)).toEqualTypeOf<Promise<string>>();
  expectTypeOf(numbers.map((n) => [n, 1]).fold([0, 0], (a, b) => [a[0] + b[0], a[1] + b[1]])).toEqualTypeOf<
    Promise<Two>
  >();
  expectTypeOf(numbers.glom().fold([], (a, b) => a.concat(b))).toEqualTypeOf<Promise<number[]>>();
  expectTypeOf(await counts.foldByKey(0, (a, b) => a + b, 2).first()).toEqualTypeOf<By<number>>();
  expectTypeOf(
    await counts
      .mapValues(String)
      .foldByKey("", (a, b) => a + b)
      .first(),
  ).toEqualTypeOf<By<string>>();
  expectTypeOf(
    await counts
      .mapValues((n) => [n, 1])
      .foldByKey([0, 0], (a, b) => [a[0] + b[0], a[1] + b[1]])
      .first(),
  ).toEqualTypeOf<By<Two>>();
}

export function anAggregateHasTheTypeOfItsZero() {
  expectTypeOf(
    words.aggregate(
      0,
      (n, w) => n + w.length,
      (a, b) => a + b,
    ),
  ).toEqualTypeOf<Promise<number>>();
  expectTypeOf(
    numbers.aggregate(
      "",
      (s, n) => s + n,
      (a, b) => a + b,
    ),
  ).toEqualTypeOf<Promise<string>>();
  expectTypeOf(
    numbers.aggregate(
      false,
      (any, n) => any || n > 1,
      (a, b) => a || b,
    ),
  ).toEqualTypeOf<Promise<boolean>>();
  expectTypeOf(
    numbers.aggregate(
      [0, 0],
      ([s, n], x) => [s + x, n + 1],
      (a, b) => [a[0] + b[0], a[1] + b[1]],
    ),
  ).toEqualTypeOf<Promise<Two>>();
  expectTypeOf(
    numbers.aggregate(
      [] as number[],
      (a, n) => [...a, n],
      (a, b) => a.concat(b),
    ),
  ).toEqualTypeOf<Promise<number[]>>();
  expectTypeOf(
    words.aggregate(
      null as string | null,
      (a, w) => a ?? w,
      (a, b) => a ?? b,
    ),
  ).toEqualTypeOf<Promise<string | null>>();
  expectTypeOf(
    numbers.aggregate(
      { sum: 0 },
      (a, n) => ({ sum: a.sum + n }),
      (a, b) => ({ sum: a.sum + b.sum }),
    ),
  ).toEqualTypeOf<Promise<{ sum: number }>>();
  expectTypeOf(
    words.aggregate(
      new Set<string>(),
      (a, w) => a.add(w),
      (a, b) => new Set([...a, ...b]),
    ),
  ).toEqualTypeOf<Promise<Set<string>>>();
  expectTypeOf(numbers.treeAggregate(0, Math.max, Math.max, 3)).toEqualTypeOf<Promise<number>>();
  expectTypeOf(
    words.treeAggregate(
      ["", 0],
      (a, w) => [w, a[1] + 1],
      (a, b) => [b[0], a[1] + b[1]],
    ),
  ).toEqualTypeOf<Promise<By<number>>>();
}

export async function soHasAnAggregateByKey() {
  expectTypeOf(
    await counts
      .aggregateByKey(
        0,
        (a, n) => a + n,
        (a, b) => a + b,
      )
      .first(),
  ).toEqualTypeOf<By<number>>();
  expectTypeOf(
    await counts
      .aggregateByKey(
        "",
        (a, n) => a + n,
        (a, b) => a + b,
        2,
      )
      .first(),
  ).toEqualTypeOf<By<string>>();
  expectTypeOf(
    await counts
      .aggregateByKey(
        [0, 0],
        ([s, n], x) => [s + x, n + 1],
        (a, b) => [a[0] + b[0], a[1] + b[1]],
      )
      .first(),
  ).toEqualTypeOf<By<Two>>();
  expectTypeOf(
    await counts
      .aggregateByKey(
        [] as number[],
        (a, n) => [...a, n],
        (a, b) => a.concat(b),
      )
      .first(),
  ).toEqualTypeOf<By<number[]>>();
  expectTypeOf(
    await counts
      .aggregateByKey(
        null as number | null,
        (a, n) => a ?? n,
        (a, b) => a ?? b,
      )
      .first(),
  ).toEqualTypeOf<By<number | null>>();
  expectTypeOf(
    await counts
      .aggregateByKey(
        null as Two | null,
        (a, n) => a ?? [n, n],
        (a, b) => a ?? b,
      )
      .first(),
  ).toEqualTypeOf<By<Two | null>>();
}

export async function aCombinerHasTheTypeThatCreateGives() {
  expectTypeOf(
    await counts
      .combineByKey(
        () => 1,
        (a) => a + 1,
        (a, b) => a + b,
      )
      .first(),
  ).toEqualTypeOf<By<number>>();
  expectTypeOf(
    await counts
      .combineByKey(
        String,
        (a, n) => a + n,
        (a, b) => a + b,
        2,
      )
      .first(),
  ).toEqualTypeOf<By<string>>();
  expectTypeOf(
    await counts
      .combineByKey(
        (n) => (n > 3 ? 1 : 0),
        (a, n) => a + (n > 3 ? 1 : 0),
        (a, b) => a + b,
      )
      .first(),
  ).toEqualTypeOf<By<number>>();
  expectTypeOf(
    await counts
      .combineByKey(
        (n) => [n, 1],
        ([s, n], x) => [s + x, n + 1],
        (a, b) => [a[0] + b[0], a[1] + b[1]],
      )
      .first(),
  ).toEqualTypeOf<By<Two>>();
  expectTypeOf(
    await counts
      .combineByKey(
        (n) => new Set([n]),
        (a, n) => a.add(n),
        (a, b) => new Set([...a, ...b]),
      )
      .first(),
  ).toEqualTypeOf<By<Set<number>>>();
}

export async function fpTsInstancesFit() {
  expectTypeOf(numbers.reduce(N.SemigroupSum)).toEqualTypeOf<Promise<number>>();
  expectTypeOf(words.treeReduce(Semigroup.max(S.Ord))).toEqualTypeOf<Promise<string>>();
  expectTypeOf(words.reduce(Semigroup.first())).toEqualTypeOf<Promise<string>>();
  expectTypeOf(words.fold(S.Monoid)).toEqualTypeOf<Promise<string>>();
  expectTypeOf(await counts.reduceByKey(N.SemigroupSum, 2).first()).toEqualTypeOf<By<number>>();
  expectTypeOf(await counts.reduceByKey(Semigroup.last()).first()).toEqualTypeOf<By<number>>();
  expectTypeOf(await counts.foldByKey(N.MonoidProduct, 2).first()).toEqualTypeOf<By<number>>();
  // fp-ts makes its tuples, structs and arrays readonly.
  const pairs = counts.mapValues((n) => [n, 1]);
  expectTypeOf(await pairs.reduceByKey(Semigroup.tuple(N.SemigroupSum, N.SemigroupSum)).first()).toEqualTypeOf<
    By<Readonly<Two>>
  >();
  expectTypeOf(await pairs.foldByKey(M.tuple(N.MonoidSum, N.MonoidSum)).first()).toEqualTypeOf<By<Readonly<Two>>>();
  expectTypeOf(pairs.values().fold(M.tuple(N.MonoidSum, N.MonoidSum))).toEqualTypeOf<Promise<Readonly<Two>>>();
  expectTypeOf(pairs.values().reduce(Semigroup.tuple(N.SemigroupSum, N.SemigroupSum))).toEqualTypeOf<
    Promise<Readonly<Two>>
  >();
  expectTypeOf(
    await counts
      .mapValues((n) => [n])
      .foldByKey(RA.getMonoid<number>())
      .first(),
  ).toEqualTypeOf<By<readonly number[]>>();
  expectTypeOf(
    (
      await counts
        .mapValues((n) => ({ n }))
        .foldByKey(M.struct({ n: N.MonoidSum }))
        .first()
    )[1].n,
  ).toEqualTypeOf<number>();
}

export function genericFunctionsCompile<K, V, C>(
  pairs: RDD<[K, V]>,
  zero: C,
  add: (c: C, v: V) => C,
  merge: <X>(a: X, b: X) => X,
) {
  const tally = pairs.map(([k]) => [k, 1]).reduceByKey((a, b) => a + b);
  const reduced = pairs.reduceByKey((a, b) => merge(a, b));
  const lists = pairs.mapValues((v) => [v]).reduceByKey((a, b) => a.concat(b));
  const aggregated = pairs.aggregateByKey(zero, (c, v) => add(c, v), merge);
  const combined = pairs.combineByKey((v) => add(zero, v), add, merge<C>);
  const collected = pairs.combineByKey(
    (v) => [v],
    (c, v) => [...c, v],
    (a, b) => [...a, ...b],
  );
  return [tally, reduced, lists, aggregated, combined, collected] satisfies [
    RDD<[K, number]>,
    RDD<[K, V]>,
    RDD<[K, V[]]>,
    RDD<[K, C]>,
    RDD<[K, C]>,
    RDD<[K, V[]]>,
  ];
}
