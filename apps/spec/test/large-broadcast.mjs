// Broadcasts one large value, and prints what a task read, or its error, and the peak memory of each process.
import { readFileSync } from "node:fs";
import { RDDContext } from "rddjs";

const MB = 2 ** 20;
const VALUES = {
  doubles: (mb) => new Float64Array((mb * MB) / 8).fill(0.5),
  texts: (mb) => Array.from({ length: mb * 1024 }, (_, i) => Buffer.alloc(1024, String(i)).toString()),
  records: (mb) => Array.from({ length: (mb * MB) / 256 }, (_, i) => ({ a: [i], b: {}, c: {} })),
};

const [master, executorMemory, kind, mb] = process.argv.slice(2);
const sc = new RDDContext({ master, executorMemory });
const shared = sc.broadcast(VALUES[kind](Number(mb)));
const outcome = await sc
  .range(0, 2, 1, 2)
  .map(() => ({ last: shared.value.at(-1), executorMb: process.resourceUsage().maxRSS / 1024, parent: process.ppid }))
  .collect()
  .then(
    (rows) => ({
      isRight: rows.every(({ last }) => JSON.stringify(last) === JSON.stringify(shared.value.at(-1))),
      executorMb: Math.max(...rows.map(({ executorMb }) => executorMb)),
      workerMb: /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${rows[0].parent}/status`, "utf8"))[1] / 1024,
    }),
    (error) => ({ error: error.message }),
  );
console.log(JSON.stringify({ ...outcome, driverMb: process.resourceUsage().maxRSS / 1024 }));
await sc.stop();
