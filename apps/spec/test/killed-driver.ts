// Runs one random program with `resume`, and kills its own process after some tasks.
import fc from "fast-check";
import { join } from "node:path";
import { RDDContext } from "rddjs";
import { programs } from "./programs/program";
import { keepings, keptOutcome } from "./programs/storage";

const [folder, seed, resume, afterTasks, delayMs] = process.argv.slice(2);
const draw = fc.tuple(programs({ length: 5 }), keepings(["MEMORY_ONLY", "DISK_ONLY", "checkpoint", "localCheckpoint"]));
const [[program, ways]] = fc.sample(fc.noBias(draw), { seed: Number(seed), numRuns: 1 });
const sc = new RDDContext({ master: "local[2]", localDir: folder, resume: resume ? join(folder, resume) : undefined });
sc.setCheckpointDir(join(folder, "checkpoints"));
let [tasks, resumed] = [0, 0];
sc.on("jobEnd", ({ resumedTasks }) => (resumed += resumedTasks));
sc.on("taskEnd", () => {
  if (++tasks === Number(afterTasks)) setTimeout(() => process.kill(process.pid, "SIGKILL"), Number(delayMs));
});
const outcome = await keptOutcome(sc, program, ways);
const saved = sc.parallelize(outcome.rows.flat(2), 3).map((row) => ({ row }));
await saved.saveAsJsonFile(join(folder, `saved-${resume}`), { append: true });
const appended = await sc.textFile(join(folder, `saved-${resume}`)).collect();
console.log(JSON.stringify({ outcome: { ...outcome, appended }, tasks, resumed }));
