import fc from "fast-check";
import { expect, test } from "vitest";
import { isFull, seed } from "../../../scripts/effort.mts";
import { Scheduler } from "../src/index";
import { footprint } from "./footprint";
import { check } from "./referee";
import { SimulatedCluster } from "./simulated-cluster";

const HISTORIES = isFull ? 100_000 : 1500;

const WEIGHTS = {
  runTask: 30,
  submitJob: 5,
  passTime: 5,
  damageFile: 5,
  failTask: 4,
  evict: 2,
  misreport: 2,
  repeatOldNews: 2,
  loseExecutor: 2,
  loseWorker: 2,
  addExecutor: 1,
  defineStage: 1,
  releaseStage: 1,
  cancelJob: 1,
};
const STEPS = Object.entries(WEIGHTS).flatMap(([name, weight]) => Array(weight).fill(name));

const choice = fc.noBias(fc.nat(2 ** 30));
const step = choice.map((n) => [STEPS[n % STEPS.length], Math.floor(n / STEPS.length)]);
const history = fc.record({
  options: fc.record({
    maxTaskFailures: fc.integer({ min: 1, max: 3 }),
    maxStageAttempts: fc.integer({ min: 2, max: 4 }),
    localityWaitMs: fc.constantFrom(0, 100),
    speculation: fc.boolean(),
    adviceSeed: choice,
  }),
  stages: fc.array(choice, { minLength: 1, maxLength: 5 }),
  executors: fc.array(choice, { minLength: 1, maxLength: 7 }),
  firstJob: choice,
  steps: fc.noBias(fc.array(step, { maxLength: 120, size: "max" })),
  ending: fc.constantFrom("honestly", "lying", "rotting"),
});

const EMPTY = footprint(new Scheduler({ maxTaskFailures: 1, localityWaitMs: 0, speculation: false }));

function play({ options, stages, executors, firstJob, steps, ending }, note) {
  const cluster = new SimulatedCluster(options, note);
  const { referee } = cluster;
  for (const n of stages) cluster.defineStage(n);
  for (const n of executors) cluster.addExecutor(n);
  cluster.submitJob(firstJob);
  for (const [name, n] of steps) cluster[name](n);

  const honestly = (n) => cluster.runTask(n, false);
  const lying = (n) => (cluster.task(n).inputs.length > 0 && n & 0x30000 ? cluster.misreport(n) : honestly(n));
  const rotting = (n) => {
    for (const writer of cluster.writers()) writer.unreadable = true;
    honestly(n);
  };
  cluster.drain({ honestly, lying, rotting }[ending]);

  // Once the faults stop, a job repairs whatever damage is left. With one partition it cannot be indeterminate.
  const parents = cluster.mapStages.map((stageId) => ({ stageId }));
  const lastJob = cluster.submitJob(0x10, parents);
  cluster.drain(honestly);
  check(referee.endings.get(lastJob) === "succeeded", "a later job works");

  while (cluster.mapStages.length > 0) cluster.releaseStage(firstJob);
  for (const executorId of referee.executors.keys())
    cluster.send({ kind: "executorLost", executorId, blameTask: true });
  referee.send({ kind: "tick" });
  check(footprint(referee.scheduler) === EMPTY, "nothing is left behind");
}

test(`every rule holds at every step of ${HISTORIES} random histories`, { timeout: 1_200_000 }, () => {
  const seen = {};
  const note = (what) => void (seen[what] = (seen[what] ?? 0) + 1);
  fc.assert(
    fc.property(history, (drawn) => play(drawn, note)),
    { numRuns: HISTORIES, seed, endOnFailure: true },
  );

  // The histories must keep reaching the hard cases.
  const endings = ["succeeded", "cancelled", "task", "executor", "fetch", "indeterminate"];
  const repairs = ["rebuilt", "changed", "missed a lazy parent", "read the cache", "ignored a success"];
  for (const what of [...endings, ...repairs, "shared", "speculated", "waited"]) {
    expect(seen[what], what).toBeGreaterThan(HISTORIES / 100);
  }
});
