// Prints its executors' process ids, and then ends in the way that its second argument names.
import { join } from "node:path";
import { RDDContext } from "rddjs";

const [folder, ending] = process.argv.slice(2);
const sc = new RDDContext({ master: "local[2]", localDir: join(folder, "scratch") });
const pids = sc.range(0, 2).map(() => process.pid);
console.log(JSON.stringify(await pids.distinct().collect()));

if (ending === "exit") process.exit(3);
if (ending === "throw") throw new Error("unhandled");
if (ending === "idle") {
  console.log("waiting");
  setInterval(() => {}, 1000);
}
if (ending === "busy") {
  const stuck = sc.range(0, 2).map(() => {
    console.log("waiting");
    for (;;);
  });
  await stuck.saveAsTextFile(join(folder, "output", "result"));
}
