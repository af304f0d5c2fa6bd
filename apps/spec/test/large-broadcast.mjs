// Broadcasts one large value, and prints what a task read, or its error, and the peak memory of each process.
import { readFileSync } from "node:fs";
import { RDDContext } from "rddjs";

const MB = 2 ** 20;
const VALUES = {
  doubles: (mb) => new Float64Array((mb * MB) / 8).fill(0.5),
  texts: (mb) => Array.from({ length: mb * 1024 }, (_, i) => Buffer.alloc(1024, String(i)).toString()),
  records: (mb) => Array.from({ length: (mb * MB) / 256 }, (_, i) => ({ a: [i], b: {}, c: {} })),
};

// Not maxRSS, which starts from the size of the parent.
const peakMb = (pid) => /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))[1] / 1024;

const [master, executorMemory, kind, mb] = process.argv.slice(2);
const sc = new RDDContext({ master, executorMemory });
const shared = sc.broadcast(VALUES[kind](Number(mb)));
const outcome = await sc
  .range(0, 2, 1, 2)
  .map(() => ({ last: shared.value.at(-1), pid: process.pid, parent: process.ppid }))
  .collect()
  .then(
    (rows) => ({
      isRight: rows.every(({ last }) => JSON.stringify(last) === JSON.stringify(shared.value.at(-1))),
      executorMb: Math.max(...rows.map(({ pid }) => peakMb(pid))),
      workerMb: peakMb(rows[0].parent),
    }),
    (error) => ({ error: error.message }),
  );
console.log(JSON.stringify({ ...outcome, driverMb: peakMb(process.pid) }));
await sc.stop();
