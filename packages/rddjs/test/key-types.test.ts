import { expect, test } from "vitest";
import { contextFor, recordWarnings } from "./harness";

function setUp() {
  const sc = contextFor();
  const pairs = (...keys) =>
    sc.parallelize<[unknown, number]>(
      keys.map((key, i) => [key, i]),
      3,
    );
  return { sc, pairs, warnings: recordWarnings("RDDJS_KEY_TYPES") };
}

test("keys of types that never match give a warning, even when they land in different partitions", async () => {
  const { sc, pairs, warnings } = setUp();
  const ids = pairs(7, 2n ** 60n).join(pairs(7n, 2n ** 60n), 16);
  expect(await ids.count()).toBe(1);
  await ids.count();
  expect(await warnings()).toEqual([expect.stringMatching(/^join at .*key-types.*numbers as keys .* bigints on/)]);

  await pairs(1).leftOuterJoin(pairs("1"), 16).count();
  await pairs("1").cogroup(pairs(1n)).count();
  await pairs(new Date(0)).subtractByKey(pairs("1970-01-01")).count();
  await sc
    .range(0, 5000)
    .subtract(sc.parallelize<any>(["1"]))
    .count();
  await pairs(["a", 1])
    .fullOuterJoin(pairs(["a", "1"]))
    .count();
  await pairs({ id: 1n })
    .join(pairs({ id: 1 }))
    .join(pairs({ id: 1n }))
    .count();
  expect(await warnings()).toEqual([
    expect.stringMatching(/^leftOuterJoin .* numbers as keys on one side and strings/),
    expect.stringMatching(/^cogroup .* strings as keys on one side and bigints/),
    expect.stringMatching(/^subtractByKey .* dates as keys on one side and strings/),
    expect.stringMatching(/^subtract .* numbers as keys on one side and strings/),
    expect.stringMatching(/^fullOuterJoin .* numbers as key\[1\] on one side and strings/),
    expect.stringMatching(/^join .* bigints as key\.id on one side and numbers/),
  ]);
});

test("keys that can match give none", async () => {
  const { pairs, warnings } = setUp();
  await pairs(1, 2.5, null).join(pairs(3, undefined)).count();
  await pairs(7, 2n ** 60n)
    .join(pairs(7))
    .count();
  await pairs(1, "a").join(pairs("b", 2), 16).count();
  await pairs(["a", 1])
    .join(pairs(["b", null]))
    .count();
  await pairs(1).join(pairs()).count();
  await pairs(1, "1").groupByKey().count();
  expect(await warnings()).toEqual([]);
});

test("a sort's comparator gets instances of the keys' class, for the bounds of its partitions too", async () => {
  class Version {
    constructor(public number: number) {}
    compare(other: Version) {
      return this.valueOf() - other.valueOf();
    }
    valueOf() {
      return this.number;
    }
  }
  const pairs = contextFor()
    .range(0, 60, 1, 3)
    .map((n) => [new Version((7 * n) % 60), n]);
  const sorted = await pairs.sortByKey(true, 3, (a, b) => a.compare(b)).collect();
  expect(sorted.map(([{ number }]) => number)).toEqual(Array.from({ length: 60 }, (_, i) => i));
});
