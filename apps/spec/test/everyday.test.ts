// The operators of an analyst, at sizes and with values that random programs do not reach.
import fc from "fast-check";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inspect } from "node:util";
import { orderBy } from "rddjs";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { failureOf, openContext, openLocalContext } from "./contexts";
import { forAllAsync } from "./effort";
import { upTo } from "./model/dataset";
import { percentilesOf, PERCENTS } from "./model/values";

const sc = openContext();
const tight = openContext({}, { operatorBytes: 200_000 });
const FRACTIONS = PERCENTS.map((percent) => percent / 100);
/** Takes each number below 2^20 to another. */
const shuffled = (i: number) => Math.imul(i, 0x9e3779b1) & (2 ** 20 - 1);

describe("quantiles", () => {
  const odd = fc.constantFrom(0, -0, NaN, Infinity, -Infinity, Number.MIN_VALUE, -Number.MIN_VALUE, 1, 1 + 2 ** -52);

  test("are the nearest ranks of any numbers, for every partitioning", () =>
    forAllAsync(
      fc.tuple(fc.array(fc.oneof(odd, fc.double(), fc.integer()), { minLength: 1, size: "+1" }), fc.constantFrom(1, 5)),
      20,
      async ([numbers, partitions]) => {
        const rdd = sc.parallelize(numbers, partitions);
        const wanted = percentilesOf(numbers);
        expect(await rdd.quantiles(FRACTIONS)).toEqual(wanted);
        expect(await rdd.quantiles(FRACTIONS, { relativeError: 0.01 })).toEqual(wanted);
        expect(
          await rdd
            .keyBy(() => 0)
            .quantilesByKey(FRACTIONS)
            .lookup(0),
        ).toEqual([wanted]);
      },
    ));

  test("are exact for more numbers than the driver sorts, which differ only in their last bits or not at all", async () => {
    const count = 2 ** 20 + 2 ** 18;
    const percents = upTo(21).map((i) => 5 * i);
    const close = sc.range(0, count, 1, 3).map((i) => -1 - (i % 2 === 0 ? i : count - i) * 2 ** -52);
    expect(await close.quantiles(percents.map((percent) => percent / 100))).toEqual(
      percents.map((percent) => -1 - (count - Math.max(1, (count * percent) / 100)) * 2 ** -52),
    );
    expect(
      await tight
        .range(0, count, 1, 2)
        .map((i) => (i === 0 ? 9 : 0.1))
        .quantiles([0.5, 1]),
    ).toEqual([0.1, 9]);
  });

  test("stay within the error that is allowed", async () => {
    const found = await sc
      .range(0, 2 ** 20, 1, 7)
      .map(shuffled)
      .quantiles(FRACTIONS, { relativeError: 0.02 });
    found.forEach((value, i) => expect(Math.abs(value / 2 ** 20 - FRACTIONS[i])).toBeLessThan(0.02));
  });
});

test("a key with more values than memory has its top, its quantiles and its values in a stable order", async () => {
  const pairs = tight.range(0, 30_000, 1, 3).map((i) => [i % 100 === 0 ? "cold" : "hot", [shuffled(i) % 50, i]]);
  const hot = upTo(30_000)
    .filter((i) => i % 100 !== 0)
    .map((i) => [shuffled(i) % 50, i]);
  const ordering = orderBy(([rank]: number[]) => rank);
  const sorted = await pairs.flatMapGroups((key, values) => (key === "hot" ? values : []), { ordering }).collect();
  expect(sorted.join()).toBe(hot.toSorted((a, b) => a[0] - b[0]).join());
  expect(await pairs.topByKey(3, ordering).lookup("hot")).toEqual([hot.filter(([rank]) => rank === 49).slice(0, 3)]);
  const quantiles = pairs.mapValues(([, i]) => i).quantilesByKey(FRACTIONS);
  expect(await quantiles.lookup("hot")).toEqual([percentilesOf(hot.map(([, i]) => i))]);
});

test("bigints have an exact sum, and do not mix with numbers", async () => {
  expect(await sc.parallelize([2n ** 70n, -1n], 3).sum()).toBe(2n ** 70n - 1n);
  expect((await failureOf(sc.parallelize<any>([1n, 1], 2).sum())).message).toContain("mix numbers and bigints");
});

describe("describe", () => {
  test("gives each field's type and extremes, whatever it holds", async () => {
    const rows = [
      { n: 1.5, big: 2n ** 60n, at: new Date(5), is: true, tags: ["a"], mixed: 1 },
      { n: NaN, big: -1n, at: new Date(1), is: false, tags: ["a"], mixed: "1", late: "é" },
    ];
    const fields = await sc.parallelize(rows, 2).describe();
    expect(
      fields.map(({ field, type, nulls, distinct, min, max }) => [field, type, nulls, distinct, min, max]),
    ).toEqual([
      ["n", "number", 0, 2, 1.5, NaN],
      ["big", "bigint", 0, 2, -1n, 2n ** 60n],
      ["at", "timestamp", 0, 2, new Date(1), new Date(5)],
      ["is", "boolean", 0, 2, false, true],
      ["tags", "list", 0, 1, undefined, undefined],
      ["mixed", "int64 | string", 0, 2, undefined, undefined],
      ["late", "string", 1, 1, "é", "é"],
    ]);
  });

  test("compares the numbers of a CSV file as numbers, unless a later cell is none", async () => {
    const folder = mkdtempSync(join(tmpdir(), "spec-describe-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const path = join(folder, "a.csv");
    writeFileSync(path, `fee,whole,code\n${"9.50,9,9\n,9,\n".repeat(3000)}10.25,9.5,x\n`);
    expect(await sc.csvFile(path).describe()).toMatchObject([
      { count: 3001, nulls: 3000, distinct: 2, min: "9.50", max: "10.25", median: 9.5 },
      { type: "number", max: "9.5" },
      { type: "string", count: 6001, distinct: 3, min: "", max: "x" },
    ]);
    const [fee] = await sc.csvFile(path, { schema: { fee: "decimal(9,2)?" } }).describe();
    expect(fee).toMatchObject({ type: "decimal(9,2)", min: "9.50", max: "10.25", mean: (9.5 * 3000 + 10.25) / 3001 });
  });

  test.each([1, 9])("keeps its estimates within their errors, from %i partitions", async (partitions) => {
    const [{ distinct, mean, median }] = await sc
      .range(0, 2 ** 20, 1, partitions)
      .map(shuffled)
      .describe();
    expect(mean).toBe((2 ** 20 - 1) / 2);
    expect(Math.abs(distinct / 2 ** 20 - 1)).toBeLessThan(3 * 0.012);
    expect(Math.abs(median! / 2 ** 20 - 0.5)).toBeLessThan(0.01);
  });
});

describe("printing", () => {
  async function shown(rows: unknown[], count?: number): Promise<string> {
    const log = vi.spyOn(console, "log").mockImplementation(() => {});
    await sc.parallelize(rows, 2).show(count);
    const [[text]] = log.mock.calls;
    log.mockRestore();
    return text;
  }

  test("columns line up whatever the script, and numbers on the right", async () => {
    const rows = [{ name: "東京", n: 5 }, { name: "e\u0301\u001b", n: 1000, at: [{ a: 1 }] }, { name: "more" }];
    expect((await shown(rows, 2)).split("\n")).toEqual([
      "name        n  at",
      "───────  ────  ────────────",
      "東京        5",
      "e\u0301\\u001b  1000  [ { a: 1 } ]",
      "(the first 2 rows)",
    ]);
  });

  const texts = fc.string({ unit: fc.constantFrom(..."ab 東\n\r\t\u001b\u009b\u202e\u2028", "\ud800"), size: "+1" });
  const values = fc.oneof(texts, fc.double(), fc.array(fc.dictionary(texts, texts, { maxKeys: 2 }), { maxLength: 2 }));

  test("no line is over 80 columns, and no control character is printed", () =>
    forAllAsync(fc.array(fc.dictionary(texts, values), { maxLength: 4 }), 20, async (rows) => {
      for (const line of `${await shown(rows)}\n${inspect(await sc.parallelize(rows).describe())}`.split("\n")) {
        expect(line.replaceAll("東", "..").length).toBeLessThanOrEqual(80);
        expect(line).not.toMatch(/[\p{Cc}\p{Cs}\u202e\u2028]/u);
      }
    }));
});

test.each([
  ["an RDDContext", sc],
  ["a LocalContext", openLocalContext()],
])("at its deadline, an approximate action in %s stops its tasks and estimates from the rest", async (_, context) => {
  const slow = context.range(0, 4000, 1, 400).mapPartitions(async (rows) => {
    await new Promise((resolve) => setTimeout(resolve, 20));
    return rows;
  });
  const { mean, low, high, confidence } = await slow.countApprox(300);
  expect([confidence, low <= 4000 && high >= 4000, [0, 4000].includes(mean)]).toEqual([0.95, true, true]);
  const endless = context.range(0, 1e15, 1, 8);
  expect(await endless.countApprox(20)).toEqual({ mean: 0, low: 0, high: Infinity, confidence: 0.95 });
  expect(
    await endless
      .keyBy((n) => n % 2)
      .reduceByKey((a) => a)
      .countByKeyApprox(20),
  ).toEqual(new Map());
  // No executor would be free for this, if those tasks went on.
  expect(await context.range(0, 10).meanApprox(Infinity)).toEqual({ mean: 4.5, low: 4.5, high: 4.5, confidence: 1 });
});

test("a bad argument is refused at the call, with what is allowed", async () => {
  const [numbers, pairs] = [sc.range(0, 3), sc.range(0, 3).keyBy((n) => n)];
  expect(() => numbers.sliding(0)).toThrow("the size must be an integer of at least 1");
  expect(() => numbers.sliding(2, 0.5)).toThrow("the step must be an integer of at least 1");
  expect(() => pairs.topByKey(-1)).toThrow("at least 0");
  expect(() => pairs.quantilesByKey([50])).toThrow("a fraction must be a number from 0 to 1, not 50");
  expect(() => pairs.flatMapGroups(() => [], { order: 1 } as any)).toThrow('Did you mean "ordering"');
  expect(() => numbers.zipPartitions([numbers, 1 as any], () => [])).toThrow("must be an RDD");
  await expect(numbers.quantiles(0.5 as any)).rejects.toThrow("such as [0.5, 0.99]");
  await expect(numbers.quantiles([0.5], { relativeError: 2 })).rejects.toThrow("from 0 to 1");
  await expect(numbers.countApprox(100, 95)).rejects.toThrow("the confidence must be a number from 0 to 1");
  await expect(numbers.sumApprox(-1)).rejects.toThrow("at least 0 milliseconds");
  await expect(numbers.show(-1)).rejects.toThrow("at least 0");
});
