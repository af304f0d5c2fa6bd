import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { failureOf, openContext } from "./contexts";
import { byEffort, forAllAsync } from "./effort";
import { exactSum, exactVariance, nearestDouble, unitsOf } from "./model/arithmetic";
import { upTo } from "./model/dataset";
import { counts } from "./programs/step";

const sc = openContext({}, { batchRows: 7 });
const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
const listsOf = (items: fc.Arbitrary<number>, minLength = 0) => fc.array(items, { minLength, maxLength: 30 });

describe("sum", () => {
  /** A double, half of its last place, and perhaps a far smaller term that breaks the tie. */
  const nearTies = fc
    .tuple(
      fc.integer({ min: 2 ** 52, max: 2 ** 53 - 1 }),
      fc.integer({ min: -900, max: 971 }),
      fc.constantFrom(0, 2 ** -3, -(2 ** -12), 2 ** -13, 2 ** -100, -(2 ** -100)),
      fc.constantFrom(1, -1),
    )
    .map(([whole, scale, nudge, sign]) => [whole, 0.5, nudge].map((term) => sign * term * 2 ** scale));
  const cancelling = fc
    .tuple(listsOf(finite), listsOf(finite))
    .map(([gone, kept]) => [...gone, ...kept, ...gone.map((x) => -x)]);

  test("is the double nearest to the exact sum, for every partitioning", () =>
    forAllAsync(
      fc.tuple(fc.oneof(listsOf(finite), listsOf(fc.integer()), nearTies, cancelling), counts),
      200,
      async ([numbers, count]) => {
        expect(await sc.parallelize(numbers, count).sum()).toBe(exactSum(numbers));
      },
    ));

  test.each([
    [[1e100, 1, -1e100], 1],
    [upTo(10).fill(0.1), 1],
    [[2 ** 53, 1], 2 ** 53],
    [[2 ** 53, 1, 5e-324], 2 ** 53 + 2],
    [[1e308, 1e308, -1e308], 1e308],
    [[1e308, 1e308], Infinity],
    [[Infinity, -1e308, -1e308], Infinity],
    [[Infinity, -Infinity], NaN],
    [[1, NaN], NaN],
    [[], 0],
  ])("of %o is %d", async (numbers, sum) => {
    for (const count of [1, 3]) expect(await sc.parallelize(numbers, count).sum()).toBe(sum);
  });

  const plain = openContext();

  test("stays exact over millions of terms", async () => {
    const [term, count] = [2 - 2 ** -52, byEffort(3e6, 2e7, 1e8)];
    expect(
      await plain
        .range(0, count, 1, 1)
        .map(() => term)
        .sum(),
    ).toBe(nearestDouble(unitsOf(term) * BigInt(count)));
  });

  test("of a row that is no number is an error that shows it", async () => {
    expect((await failureOf(sc.parallelize<any>([1, "seven"], 1).sum())).message).toContain("seven");
  });
});

describe("statistics", () => {
  const expectNear = (actual: number, wanted: number) =>
    expect(Math.abs(actual - wanted)).toBeLessThanOrEqual(1e-6 * Math.abs(wanted));

  test("agree with exact arithmetic, also for large numbers that lie close together", () =>
    forAllAsync(
      fc.tuple(listsOf(fc.integer({ min: -800, max: 800 }), 2), fc.constantFrom(0, 1e8), counts),
      40,
      async ([eighths, offset, count]) => {
        const numbers = eighths.map((n) => offset + n / 8);
        const [sum, length] = [exactSum(numbers), numbers.length];
        const stats = await sc.parallelize(numbers, count).stats();
        expect(stats).toMatchObject({
          count: length,
          sum,
          mean: sum / length,
          min: Math.min(...numbers),
          max: Math.max(...numbers),
        });
        expectNear(stats.variance, exactVariance(numbers, length));
        expectNear(stats.sampleVariance, exactVariance(numbers, length - 1));
        expect([stats.stdev, stats.sampleStdev]).toEqual([Math.sqrt(stats.variance), Math.sqrt(stats.sampleVariance)]);
      },
    ));

  test("variance divides by n, and sampleVariance by n - 1", async () => {
    const rdd = sc.parallelize([1, 3, 5, 7], 2);
    expect(await Promise.all([rdd.mean(), rdd.variance(), rdd.popVariance(), rdd.sampleVariance()])).toEqual([
      4,
      5,
      5,
      20 / 3,
    ]);
    expect(await Promise.all([rdd.stdev(), rdd.popStdev(), rdd.sampleStdev()])).toEqual([5, 5, 20 / 3].map(Math.sqrt));
  });

  test("of nothing, the mean and variance are NaN", async () => {
    const wanted = { count: 0, sum: 0, mean: NaN, variance: NaN, sampleStdev: NaN, min: Infinity, max: -Infinity };
    expect(await sc.parallelize<number>([], 2).stats()).toMatchObject(wanted);
    expect(await sc.emptyRDD<number>().mean()).toBeNaN();
    expect(await sc.parallelize([1], 2).sampleVariance()).toBeNaN();
  });
});

describe("histogram", () => {
  const halves = fc.integer({ min: -12, max: 12 }).map((n) => n / 2);

  test("buckets include their lower edge, the last its upper one too, and outliers and NaN are left out", () =>
    forAllAsync(
      fc.tuple(listsOf(fc.oneof(halves, fc.constantFrom(NaN, Infinity))), fc.uniqueArray(halves, { minLength: 2 })),
      40,
      async ([numbers, cuts]) => {
        const edges = cuts.toSorted((a, b) => a - b);
        const isIn = (x: number, i: number) =>
          x >= edges[i] && (x < edges[i + 1] || (i === edges.length - 2 && x === edges[i + 1]));
        const wanted = upTo(edges.length - 1).map((i) => numbers.filter((x) => isIn(x, i)).length);
        expect(await sc.parallelize(numbers, 3).histogram(edges)).toEqual({ edges, counts: wanted });
      },
    ));

  test("a count of buckets spreads them from the least number to the greatest", async () => {
    expect(await sc.range(0, 9, 1, 2).histogram(4)).toEqual({ edges: [0, 2, 4, 6, 8], counts: [2, 2, 2, 3] });
    expect(await sc.parallelize([5, 5], 2).histogram(4)).toEqual({ edges: [5, 5], counts: [2] });
  });

  test("a count of buckets is an error for no numbers, NaN or an infinity", async () => {
    expect(await failureOf(sc.parallelize<number>([], 1).histogram(2))).toMatchObject({ code: "EMPTY_RDD" });
    for (const odd of [NaN, Infinity])
      expect((await failureOf(sc.parallelize([1, odd], 1).histogram(2))).message).toContain(`${odd}`);
  });
});
