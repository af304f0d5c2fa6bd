import { randomBytes } from "node:crypto";
import { RDDContext } from "rddjs";

const ROW_BYTES = 200;
/** Rows are cut from random text, so that scratch files do not shrink. */
const TEXT_BYTES = 2 ** 22;

/** The rows of a partition that are not less than the one before, which is all of them if it is sorted. */
function* countInOrder(rows: Iterable<[number, string]>): Generator<number> {
  let [count, last] = [0, -1];
  for (const [key] of rows) {
    if (key >= last) count++;
    last = key;
  }
  yield count;
}

interface Run {
  readonly megabytes: number;
  readonly seconds: number;
  readonly isSorted: boolean;
  readonly usage: string;
}

const rowsIn = (megabytes: number): number => (megabytes * 1e6) / ROW_BYTES;
const nLogN = (megabytes: number): number => rowsIn(megabytes) * Math.log(rowsIn(megabytes));

async function sort(megabytes: number): Promise<Run> {
  const sc = new RDDContext({ master: "local[2]", executorMemory: "256m" });
  const text = sc.broadcast(randomBytes(TEXT_BYTES).toString("base64"));
  const started = performance.now();
  const inOrder = await sc
    .range(0, rowsIn(megabytes), 1, 8)
    .map((i): [number, string] => {
      const start = (i * ROW_BYTES) % TEXT_BYTES;
      return [Math.imul(i, 0x9e3779b1) >>> 1, text.value.slice(start, start + ROW_BYTES - 4)];
    })
    .sortByKey(true, 2)
    .mapPartitions(countInOrder)
    .sum();
  const seconds = (performance.now() - started) / 1000;
  const usages = await sc
    .range(0, 2)
    .map(() => process.resourceUsage())
    .collect();
  await sc.stop();
  const peak = Math.max(...usages.map(({ maxRSS }) => maxRSS)) / 1024;
  const cpu = (kind: "userCPUTime" | "systemCPUTime"): string => ((usages[0][kind] + usages[1][kind]) / 1e6).toFixed(1);
  const usage = `CPU ${cpu("userCPUTime")} s and ${cpu("systemCPUTime")} s in the kernel, executors peak at ${peak.toFixed(0)} MB`;
  return { megabytes, seconds, isSorted: inOrder === rowsIn(megabytes), usage };
}

// Any noise in the smallest size is multiplied in what it allows the others, so it runs around each, and its median counts.
const [smallest, ...larger] = process.argv.slice(2).map(Number);
const runs = [await sort(smallest)];
for (const megabytes of larger) runs.push(await sort(megabytes), await sort(smallest));
const baselines = runs.filter(({ megabytes }) => megabytes === smallest).sort((a, b) => a.seconds - b.seconds);
const baseline = baselines[(baselines.length - 1) >> 1].seconds;
for (const { megabytes, seconds, usage } of runs) {
  const allowed = (baseline * nLogN(megabytes)) / nLogN(smallest);
  console.log(`${megabytes} MB: ${seconds.toFixed(1)} s (n log n would be ${allowed.toFixed(1)} s), ${usage}`);
}
console.log(JSON.stringify({ isSorted: runs.every(({ isSorted }) => isSorted) }));
