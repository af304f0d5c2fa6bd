import { RDDContext } from "rddjs";

const ROW_BYTES = 200;

/** The rows of a partition that are not less than the one before, which is all of them if it is sorted. */
function* countInOrder(rows: Iterable<[number, string]>): Generator<number> {
  let [count, last] = [0, -1];
  for (const [key] of rows) {
    if (key >= last) count++;
    last = key;
  }
  yield count;
}

let isSorted = true;
let smallest: { rows: number; seconds: number } | undefined;
for (const megabytes of process.argv.slice(2).map(Number)) {
  const sc = new RDDContext({ master: "local[2]", executorMemory: "256m" });
  const rows = (megabytes * 1e6) / ROW_BYTES;
  const started = performance.now();
  const inOrder = await sc
    .range(0, rows, 1, 8)
    .map((i) => [Math.imul(i, 0x9e3779b1) >>> 1, String(i).padEnd(ROW_BYTES - 4, ".")])
    .sortByKey(true, 2)
    .mapPartitions(countInOrder)
    .sum();
  const seconds = (performance.now() - started) / 1000;
  const usages = await sc
    .range(0, 2)
    .map(() => process.resourceUsage())
    .collect();
  const peak = Math.max(...usages.map(({ maxRSS }) => maxRSS)) / 1024;
  const cpu = (kind: "userCPUTime" | "systemCPUTime"): string => ((usages[0][kind] + usages[1][kind]) / 1e6).toFixed(1);
  await sc.stop();
  isSorted &&= inOrder === rows;
  smallest ??= { rows, seconds };
  const allowed = (smallest.seconds * rows * Math.log(rows)) / (smallest.rows * Math.log(smallest.rows));
  console.log(
    `${megabytes} MB: ${seconds.toFixed(1)} s (n log n would be ${allowed.toFixed(1)} s), ` +
      `CPU ${cpu("userCPUTime")} s and ${cpu("systemCPUTime")} s in the kernel, executors peak at ${peak.toFixed(0)} MB`,
  );
}
console.log(JSON.stringify({ isSorted }));
