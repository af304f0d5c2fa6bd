// Seeds are fixed, so these never fail by chance. Each bound is five standard deviations.
import { describe, expect, test } from "vitest";
import { openContext, partitionsOf } from "./contexts";
import { byEffort } from "./effort";
import { upTo } from "./model/dataset";

const sc = openContext();
const ROWS = byEffort(40_000, 400_000, 4_000_000);
const rows = sc.range(0, ROWS, 1, 4);

function expectBinomial(successes: number, trials: number, chance: number) {
  expect(Math.abs(successes - trials * chance)).toBeLessThanOrEqual(5 * Math.sqrt(trials * chance * (1 - chance)));
}

/** How often each number below `size` occurs. */
function tally(numbers: number[], size: number): number[] {
  const counts = new Array<number>(size).fill(0);
  for (const number of numbers) counts[number]++;
  return counts;
}

function expectUniform(numbers: number[], size: number) {
  for (const count of tally(numbers, size)) expectBinomial(count, numbers.length, 1 / size);
}

function expectPoisson(copies: number[], mean: number) {
  let chance = Math.exp(-mean);
  for (let k = 0; k < 3; chance *= mean / ++k)
    expectBinomial(copies.filter((n) => n === k).length, copies.length, chance);
}

describe("sample", () => {
  test.each([0, 0.01, 0.3, 0.9, 1])(
    "takes each row with probability %d, whatever its neighbours did",
    async (fraction) => {
      const taken = await rows.sample(false, fraction, 1).collect();
      expectBinomial(taken.length, ROWS, fraction);
      expectUniform(
        taken.map((row) => Math.floor((20 * row) / ROWS)),
        20,
      );
      expectBinomial(
        taken.filter((row, i) => row % 2 === 0 && taken[i + 1] === row + 1).length,
        ROWS / 2,
        fraction ** 2,
      );
    },
  );

  test.each([0, 0.2, 1, 3])("with replacement takes a Poisson number of copies, with mean %d", async (mean) => {
    expectPoisson(tally(await rows.sample(true, mean, 2).collect(), ROWS), mean);
  });

  test("partitions and neighbouring seeds draw independently", async () => {
    const size = ROWS / 4;
    const draws = await Promise.all(
      [7, 8].map((seed) => partitionsOf(rows.sample(false, 0.5, seed).map((row) => row % size))),
    );
    const sets = draws.flat().map((taken) => new Set(taken));
    sets.forEach((set, i) => {
      for (const other of sets.slice(0, i))
        expectBinomial([...set].filter((row) => other.has(row)).length, size, 1 / 4);
    });
  });

  test("without a seed, an RDD keeps its sample and another gets its own", async () => {
    const [one, other] = [0, 1].map(() => sc.range(0, 200, 1, 2).sample(false, 0.5));
    expect(await one.collect()).toEqual(await one.collect());
    expect(await one.collect()).not.toEqual(await other.collect());
  });
});

test("randomSplit of shuffled rows is disjoint and complete, in proportion to the weights", async () => {
  const weights = [1, 0, 2, 5];
  const parts = await Promise.all(
    rows
      .distinct()
      .randomSplit(weights, 3)
      .map((part) => part.collect()),
  );
  expect(new Set(tally(parts.flat(), ROWS))).toEqual(new Set([1]));
  parts.forEach(({ length }, i) => expectBinomial(length, ROWS, weights[i] / 8));
});

describe("takeSample", () => {
  const skewed = sc.union([sc.range(0, 1, 1, 2), sc.range(1, 5, 1, 1)]);

  test("gives exactly n rows, or all of them", async () => {
    expect(new Set(await rows.takeSample(false, 1000, 1)).size).toBe(1000);
    expect((await skewed.takeSample(false, 9, 1)).sort()).toEqual(upTo(5));
    expect(await skewed.takeSample(true, 9, 1)).toHaveLength(9);
    expect(await sc.parallelize([], 2).takeSample(true, 9, 1)).toEqual([]);
    expect(await rows.takeSample(false, 5, 4)).toEqual(await rows.takeSample(false, 5, 4));
  });

  test.each([false, true])("every row is as likely in every place (with replacement: %s)", async (withReplacement) => {
    const samples: number[][] = [];
    for (const seed of upTo(byEffort(150, 300, 10_000)))
      samples.push(await skewed.takeSample(withReplacement, 2, seed));
    for (const place of [0, 1])
      expectUniform(
        samples.map((sample) => sample[place]),
        5,
      );
    expectBinomial(samples.filter(([a, b]) => a === b).length, samples.length, withReplacement ? 1 / 5 : 0);
  });

  test.each([false, true])("a large sample is spread evenly (with replacement: %s)", async (withReplacement) => {
    const taken = await rows.takeSample(withReplacement, ROWS / 10, 5);
    for (const part of [taken, taken.slice(0, 1000)])
      expectUniform(
        part.map((row) => Math.floor((20 * row) / ROWS)),
        20,
      );
  });
});

describe("samples by key", () => {
  const pairs = rows.map((row) => [row % 4, row]);
  const fractions = new Map([
    [0, 0],
    [1, 0.12345],
    [2, 0.5],
    [3, 1],
  ]);

  test("sampleByKey takes each key's rows with that key's probability", async () => {
    const counts = await pairs.sampleByKey(false, fractions, 1).countByKey();
    for (const [key, fraction] of fractions) expectBinomial(counts.get(key) ?? 0, ROWS / 4, fraction);
    const copies = tally(await pairs.sampleByKey(true, fractions, 1).values().collect(), ROWS);
    for (const [key, fraction] of fractions)
      expectPoisson(
        copies.filter((_, row) => row % 4 === key),
        fraction,
      );
  });

  test.each([false, true])(
    "sampleByKeyExact takes ceil(count × fraction), evenly (with replacement: %s)",
    async (withReplacement) => {
      const taken = await pairs.sampleByKeyExact(withReplacement, fractions, 1).values().collect();
      expect(
        tally(
          taken.map((row) => row % 4),
          4,
        ),
      ).toEqual([...fractions.values()].map((fraction) => Math.ceil((ROWS / 4) * fraction)));
      expectUniform(
        taken.map((row) => Math.floor((20 * row) / ROWS)),
        20,
      );
      expect(new Set(taken).size < taken.length).toBe(withReplacement);
    },
  );
});

describe("approximate distinct counts", () => {
  test.each([0, 1, 50, 3000, ROWS])("of %i distinct rows are within the error asked for", async (distinct) => {
    const twice = sc.range(0, 2 * distinct, 1, 3).map((i) => ({ id: i % distinct }));
    for (const relativeSD of [0.05, 0.01]) {
      expect(Math.abs((await twice.countApproxDistinct(relativeSD)) - distinct)).toBeLessThanOrEqual(
        5 * relativeSD * distinct,
      );
    }
  });

  test("by key, each count is within that error, for any partitioning", async () => {
    const countsIn = (partitions: number) =>
      sc
        .range(0, 30_000, 1, partitions)
        .map((i) => [10 ** (1 + (i % 3)), i])
        .map(([key, i]) => [key, i % key])
        .countApproxDistinctByKey(0.02)
        .collectAsMap();
    const counts = await countsIn(4);
    expect(counts.size).toBe(3);
    for (const [distinct, count] of counts) expect(Math.abs(count - distinct)).toBeLessThanOrEqual(0.1 * distinct);
    expect(await countsIn(1)).toEqual(counts);
  });
});
