import { orderBy } from "rddjs";
import { h, PARTITIONS, type Job } from "./job";

export const wordCount: Job = (sc, { input }) =>
  sc
    .textFile(input, PARTITIONS)
    .flatMap((line) => line.split(" "))
    .map((word) => [word, 1])
    .reduceByKey((a, b) => a + b)
    .top(
      10,
      orderBy(([, count]) => count),
    );

export const scan: Job = (sc, { input }) =>
  sc
    .textFile(input, PARTITIONS)
    .filter((line) => line.includes("ab"))
    .map((line) => line.length)
    .sum();

export const aggregate: Job = (sc, { rows }) =>
  sc
    .range(0, rows, 1, PARTITIONS)
    .map((i) => [h(i) % 2_000_000, i % 100])
    .reduceByKey((a, b) => a + b)
    .map(([key, total]) => (key % 7) * total)
    .sum();

export const sort: Job = async (sc, { input, output }) => {
  await sc
    .textFile(input, 16)
    .map((line) => [line.slice(0, 10), line.slice(10)])
    .sortByKey(true, 16)
    .map(([key, rest]) => key + rest)
    .saveAsTextFile(output);
  return null;
};

export const join: Job = (sc, { rows }) => {
  const keys = rows / 10;
  const amounts = sc.range(0, rows, 1, PARTITIONS).map((i) => [h(i) % keys, i % 100]);
  const names = sc.range(0, keys, 1, PARTITIONS).map((i) => [i, `name${i}`]);
  return amounts
    .join(names)
    .map(([, [amount, name]]) => amount * name.length)
    .sum();
};

export const smallJobs: Job = async (sc, { rows }) => {
  let total = 0;
  for (let job = 0; job < rows / 1000; job++) {
    const sums = await sc
      .range(0, 1000, 1, PARTITIONS)
      .map((i) => [i % 10, i + job])
      .reduceByKey((a, b) => a + b)
      .collect();
    for (const [key, sum] of sums) total += key * sum;
  }
  return total;
};
