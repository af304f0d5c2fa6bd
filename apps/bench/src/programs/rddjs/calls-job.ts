// One job of the `calls` probe. With a URL it asks that server about each row, and otherwise it makes up an answer.
import { readFileSync } from "node:fs";
import { RDDContext } from "rddjs";

interface Job {
  readonly rows: number;
  readonly master?: string;
  readonly url?: string;
  readonly dir?: string;
  readonly perSecond?: number;
  readonly concurrency?: number;
  readonly batch?: number;
}

const { rows, master = "local[2]", url, dir, perSecond, concurrency, batch } = JSON.parse(process.argv[2]) as Job;
const sc = new RDDContext({ master, executorMemory: "256m" });
const pids = [process.pid];
sc.on("executorAdded", ({ pid }) => pids.push(pid));
const calls = sc.longAccumulator();
const options = {
  concurrency,
  rate: perSecond === undefined ? undefined : sc.rateLimit({ perSecond }),
  memo: dir === undefined ? undefined : { dir },
};

const ask = async (n: number): Promise<unknown> => (await fetch(url!, { method: "POST", body: String(n) })).json();
const makeUp = ({ id }: { id: number }): unknown => (calls.add(1), { id, label: `label ${id % 7}`, score: id / rows });
const numbers = sc.range(0, rows, 1, 4);
const tickets = numbers.map((id) => ({ id, text: `The text of ticket ${id}` }));
const results =
  url !== undefined
    ? numbers.mapAsync(ask, options)
    : batch === undefined
      ? tickets.mapAsync(makeUp, options)
      : tickets.mapBatches(batch, (some) => some.map(makeUp), options);
const count = await results.count();

const peakOf = (pid: number): number =>
  process.platform === "linux" ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))![1]) : NaN;
const [driverMb, ...executors] = pids.map((pid) => Math.round(peakOf(pid) / 1024));
const executorMb = Math.max(...executors);
console.log(JSON.stringify({ rows: count, calls: calls.value, ms: performance.now(), driverMb, executorMb }));
await sc.stop();
