import { h, PARTITIONS, type Job } from "./job";

const DIMENSIONS = 10;

/** A coordinate from 0 to 1. Hashing the square keeps the points off a line. */
function coordinate(row: number, dimension: number): number {
  const seed = h(row * DIMENSIONS + dimension);
  return h(Math.imul(seed, seed) + row) / 2 ** 31;
}

function point(row: number): number[] {
  const x = new Array<number>(DIMENSIONS);
  for (let j = 0; j < DIMENSIONS; j++) x[j] = coordinate(row, j);
  return x;
}

function plus(a: number[], b: number[]): number[] {
  const sum = new Array<number>(a.length);
  for (let j = 0; j < a.length; j++) sum[j] = a[j] + b[j];
  return sum;
}

export const pageRank: Job = async (sc, { rows }) => {
  const pages = rows / 10;
  const links = sc
    .range(0, rows, 1, PARTITIONS)
    .map((i) => [i % pages, h(i) % pages])
    .groupByKey(PARTITIONS)
    .cache();
  let ranks = links.mapValues(() => 1);
  for (let round = 0; round < 10; round++) {
    ranks = links
      .join(ranks)
      .flatMap(([, [targets, rank]]) => targets.map((target): [number, number] => [target, rank / targets.length]))
      .reduceByKey((a, b) => a + b, PARTITIONS)
      .mapValues((sum) => 0.15 + 0.85 * sum);
  }
  const answer = await ranks.map(([page, rank]) => (page % 7) * rank * rank).sum();
  await links.unpersist();
  return answer;
};

export const logisticRegression: Job = async (sc, { rows }) => {
  const points = sc
    .range(0, rows, 1, PARTITIONS)
    .map((i) => {
      const x = point(i);
      return { x, y: x[0] + x[1] > x[2] + x[3] ? 1 : -1 };
    })
    .cache();
  let weights = new Array<number>(DIMENSIONS).fill(0.1);
  for (let round = 0; round < 20; round++) {
    const w = weights;
    const gradient = await points.aggregate(
      new Array<number>(DIMENSIONS).fill(0),
      (sums, { x, y }) => {
        let dot = 0;
        for (let j = 0; j < DIMENSIONS; j++) dot += w[j] * x[j];
        const scale = (1 / (1 + Math.exp(-y * dot)) - 1) * y;
        for (let j = 0; j < DIMENSIONS; j++) sums[j] += scale * x[j];
        return sums;
      },
      plus,
    );
    weights = w.map((weight, j) => weight - gradient[j] / rows);
  }
  await points.unpersist();
  return weights;
};

export const kMeans: Job = async (sc, { rows }) => {
  const points = sc.range(0, rows, 1, PARTITIONS).map(point).cache();
  let centres = Array.from({ length: 10 }, (_, i) => point(i));
  for (let round = 0; round < 10; round++) {
    const current = centres;
    const totals = await points
      .map((x): [number, [number[], number]] => {
        let nearest = 0;
        let least = Infinity;
        for (let c = 0; c < current.length; c++) {
          const centre = current[c];
          let distance = 0;
          for (let j = 0; j < DIMENSIONS; j++) {
            const difference = x[j] - centre[j];
            distance += difference * difference;
          }
          if (distance < least) {
            least = distance;
            nearest = c;
          }
        }
        return [nearest, [x, 1]];
      })
      .reduceByKey((a, b) => [plus(a[0], b[0]), a[1] + b[1]])
      .collect();
    centres = current.slice();
    for (const [c, [sum, count]] of totals) centres[c] = sum.map((value) => value / count);
  }
  await points.unpersist();
  return centres.map((centre) => centre[0]);
};
