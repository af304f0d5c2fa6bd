// The driver of cut-link.test.ts. It runs in the namespace that holds the bridge, so it can cut a worker's link.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { RDDContext, TaskContext } from "rddjs";

const [master, secretFile, link] = process.argv.slice(2);
const cluster = { secret: readFileSync(secretFile, "utf8") };
const sc = new RDDContext({ master, cluster, [Symbol.for("rddjs.tuning")]: { silenceSeconds: 4 } });
const setLink = (state) => execFileSync("ip", ["link", "set", link, state]);
const [added, losses] = [[], []];
sc.on("executorAdded", ({ executorId }) => added.push(executorId));
sc.on("executorLost", ({ reason }) => losses.push(reason));
while (added.length < 2) await sleep(100);

// The link goes down once the map outputs are spread over both workers, and stays down until the job is done.
sc.on("stageEnd", ({ stageId }) => stageId === 0 && losses.length === 0 && setLink("down"));
const sums = sc
  .range(0, 100_000, 1, 8)
  .map((n) => [n % 4, n])
  .reduceByKey((a, b) => a + b, 4);
const answer = await sums.collect();

setLink("up");
while (added.length < 3) await sleep(100);
const readers = await sums.map(() => TaskContext.get().executorId).collect();
console.log(JSON.stringify({ answer, losses, usesReturned: readers.includes(added[2]) }));
await sc.stop();
