import { expect, test } from "vitest";
import { estimateCount, estimateStatistic } from "../src/actions/approximating";
import { Random } from "../src/random";
import { ExactSum } from "../src/statistics/exact-sum";
import { PartitionSample, studentQuantile } from "../src/statistics/intervals";

test("Student's quantiles are those of the tables", () => {
  const quantiles = [1, 2, 5, 30, 1e6].map((degrees) => studentQuantile(0.95, degrees).toFixed(2));
  expect(quantiles).toEqual(["12.71", "4.30", "2.57", "2.04", "1.96"]);
});

const sumOf = (numbers: number[]) => numbers.reduce((a, b) => a + b, 0);

function momentsOf(rows: number[]) {
  const [sum, mean] = [new ExactSum(), sumOf(rows) / rows.length || 0];
  rows.forEach((row) => sum.add(row));
  return {
    count: rows.length,
    mean,
    spread: sumOf(rows.map((row) => (row - mean) ** 2)),
    min: 0,
    max: 0,
    total: sum.total(),
  };
}

const SHAPES: Record<string, (partition: number, random: Random) => number[]> = {
  "alike but for chance": (_, random) =>
    Array.from({ length: 400 }, () => random.gap()).filter(() => random.next() < 0.1),
  "of uneven sizes": (_, random) => Array.from({ length: random.below(200) }, () => random.next()),
  "sorted by value": (partition, random) => Array.from({ length: 50 }, () => partition + random.next()),
};

test.each(Object.keys(SHAPES))(
  "an interval holds the true value as often as it claims, with partitions %s",
  (shape) => {
    const random = new Random(1, 0);
    const partitions = Array.from({ length: 100 }, (_, i) => SHAPES[shape](i, random));
    const [rows, parts] = [partitions.flat(), partitions.map(momentsOf)];
    const truths = [rows.length, sumOf(rows), sumOf(rows) / rows.length];
    for (const [size, confidence] of [
      [8, 0.95],
      [40, 0.95],
      [20, 0.8],
    ]) {
      const [hits, widths, trials] = [[0, 0, 0], [0, 0, 0], 500];
      const sample = new PartitionSample(size, parts.length, confidence);
      for (let trial = 0; trial < trials; trial++) {
        const left = [...parts];
        const drawn = Array.from({ length: size }, () => left.splice(random.below(left.length), 1)[0]);
        const estimates = [
          estimateCount(
            drawn.map(({ count }) => count),
            sample,
          ),
          estimateStatistic("sum", drawn, sample),
          estimateStatistic("mean", drawn, sample),
        ];
        estimates.forEach(({ low, high }, i) => {
          hits[i] += Number(low <= truths[i] && truths[i] <= high) / trials;
          widths[i] += (high - low) / truths[i] / trials;
        });
      }
      // Three standard errors of so many trials.
      expect(Math.min(...hits)).toBeGreaterThan(confidence - 3 * Math.sqrt((confidence * (1 - confidence)) / trials));
      expect(Math.max(...widths)).toBeLessThan(4 / Math.sqrt(size));
    }
  },
);
