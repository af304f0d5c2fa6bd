import { readdirSync } from "node:fs";
import { RDDContext, TaskContext } from "rddjs";
import { expect, onTestFinished, test, vi } from "vitest";
import { contextFor, failureOf, record, scratchFiles, temporaryFolder, tracedRange } from "./harness";

const SILENCE = { [Symbol.for("rddjs.tuning")]: { silenceSeconds: 3 } };

/** Once both have joined. */
async function twoWorkers(options = {}) {
  const sc = contextFor({ master: "local-cluster[2,1]", ...options });
  const added = record(sc, "executorAdded");
  await vi.waitFor(() => expect(added).toHaveLength(2), 30_000);
  const workerPids = await sc
    .range(0, 2, 1, 2)
    .map(() => process.ppid)
    .collect();
  expect(new Set(workerPids).size).toBe(2);
  return { sc, workerPids };
}

async function loseWorker(sc, pid, signal = "SIGKILL") {
  const lost = new Promise<any>((resolve) => sc.on("executorLost", resolve));
  process.kill(pid, signal);
  return lost;
}

const shuffles = (sc: RDDContext) => {
  const pairs = sc.range(0, 200_000, 1, 6).map((n) => [n % 5000, `value ${n}`]);
  const lengths = pairs.mapValues((text) => text.length).reduceByKey((a, b) => a + b);
  return pairs
    .join(lengths)
    .sortByKey(false, 5)
    .repartition(3)
    .zipWithIndex()
    .filter(([, index]) => index % 997 === 0);
};

test("a cluster gives local mode's rows in the same order, and leaves nothing behind", async () => {
  const localDir = temporaryFolder();
  const { sc, workerPids } = await twoWorkers({ localDir });
  expect(await shuffles(sc).collect()).toEqual(await shuffles(contextFor()).collect());
  expect(scratchFiles(localDir, "fetched")).toEqual([]);
  await sc.stop();
  expect(readdirSync(localDir)).toEqual([]);
  for (const pid of workerPids) expect(() => process.kill(pid, 0)).toThrow();
});

test.each([
  ["killed", "SIGKILL", /connection/],
  ["silent", "SIGSTOP", /silent for 3 s/],
])("a %s worker's map outputs are computed again, and only those", async (_, signal, reason) => {
  const { sc, workerPids } = await twoWorkers(SILENCE);
  const { rdd, computed } = tracedRange(sc, 8, 8);
  const byWorker = rdd.map((n) => [n % 2, [n, process.ppid]]).groupByKey(2);
  const lostOutputs = (await byWorker.values().collect())
    .flat()
    .flatMap(([n, pid]) => (pid === workerPids[0] ? [n] : []));
  computed();
  const [lost, rows] = await Promise.all([
    loseWorker(sc, workerPids[0], signal),
    byWorker.mapValues((values) => values.map(([n]) => n)).collect(),
  ]);
  expect(rows).toEqual([
    [0, [0, 2, 4, 6]],
    [1, [1, 3, 5, 7]],
  ]);
  expect(lost.reason).toMatch(reason);
  expect(lostOutputs).not.toEqual([]);
  expect(computed()).toEqual(lostOutputs.sort());
});

test.each(["MEMORY_ONLY_2", "DISK_ONLY_2"] as const)(
  "at %s a replica is on another worker once the action ends",
  async (level) => {
    const { sc, workerPids } = await twoWorkers();
    const { rdd, computed } = tracedRange(sc, 1000, 4);
    await rdd.persist(level).count();
    computed();
    await loseWorker(sc, workerPids[1]);
    expect(await rdd.sum()).toBe(499_500);
    expect(computed()).toEqual([]);
  },
);

test.each(["MEMORY_ONLY", "DISK_ONLY"] as const)(
  "at %s a task reads another worker's blocks rather than compute them",
  async (level) => {
    const localDir = temporaryFolder();
    const { sc } = await twoWorkers({ localDir });
    const { rdd, computed } = tracedRange(sc, 4, 4);
    const cached = rdd.map(() => TaskContext.get()!.executorId).persist(level);
    const owners = await cached.collect();
    expect(new Set(owners).size).toBe(2);
    computed();
    expect(await cached.coalesce(1).collect()).toEqual(owners);
    expect(computed()).toEqual([]);
    await cached.unpersist();
    await vi.waitFor(() => expect(scratchFiles(localDir, "block")).toEqual([]));
  },
);

test("cluster options are checked, and a secret is never shown", () => {
  const refusal = (options) => () => new RDDContext(options);
  expect(refusal({ master: "listen://127.0.0.1:7100" })).toThrow(/needs cluster.secret/);
  expect(refusal({ master: "listen://127.0.0.1", cluster: { secret: "x".repeat(16) } })).toThrow(
    /listen:\/\/host:port/,
  );
  expect(refusal({ master: "yarn", cluster: { secret: "hunter2" } })).toThrow(/^(?!.*hunter2).*at least 16 characters/);
  expect(refusal({ master: "local-cluster[0,1]" })).toThrow(/local-cluster\[W,C\]/);
  expect(refusal({ master: "spark://" })).toThrow(/spark:\/\/host:port/);
  expect(refusal({ cluster: { worker: 2 } })).toThrow(/workers/);
});

test("without spark-submit, an action says how to provide it", async () => {
  vi.stubEnv("SPARK_HOME", temporaryFolder());
  onTestFinished(() => void vi.unstubAllEnvs());
  const sc = contextFor({ master: "yarn" });
  for (let attempt = 0; attempt < 2; attempt++) {
    const error = await failureOf(sc.range(0, 1).count());
    expect(error).toMatchObject({
      code: "CLUSTER_UNAVAILABLE",
      message: expect.stringMatching(/spark-submit.*SPARK_HOME/),
    });
  }
});
