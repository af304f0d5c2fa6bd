// The same programs on a real standalone master and on real YARN, whose nodes cannot see this checkout.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { RDDContext, TaskContext } from "rddjs";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { launchChromium } from "../src/chromium";
import { freePorts } from "../src/servers/daemon";
import { startStandalone, type Standalone } from "../src/servers/spark-standalone";
import { startYarn, type Yarn } from "../src/servers/yarn";
import { installSpark } from "../src/spark";
import { visitsByCountry } from "./programs/monitored";

vi.setConfig({ testTimeout: 400_000, hookTimeout: 900_000 });

const checkout = resolve(import.meta.dirname, "../../..");
const canHide = spawnSync("unshare", ["--mount", "true"]).status === 0;

/** A command under which the checkout is empty, and perhaps Node is gone too. Without root, nothing is hidden. */
function without(what: "checkout" | "checkout and Node") {
  const mounts = ['mount -t tmpfs none "$1"', ...(what === "checkout" ? [] : ['mount --bind /dev/null "$2"'])];
  return canHide
    ? [
        "unshare",
        "--mount",
        "sh",
        "-c",
        `${mounts.join(" && ")} && shift 2 && exec "$@"`,
        "sh",
        checkout,
        process.execPath,
      ]
    : [];
}

const shared = mkdtempSync(join(tmpdir(), "interop-shared-"));
const spark = await installSpark();
for (const [name, value] of Object.entries(spark.env)) if (name.startsWith("SPARK_")) vi.stubEnv(name, value);
afterAll(() => rmSync(shared, { recursive: true }));

const draw = (seed: number, below: number) => uniformInt(xoroshiro128plus(seed), 0, below - 1);
writeFileSync(join(shared, "text"), Array.from({ length: 50_000 }, (_, i) => `w${draw(i, 900)} w${i % 7}`).join("\n"));

async function programs(sc: RDDContext) {
  const words = sc.textFile(join(shared, "text"), 4).flatMap((line) => line.split(" "));
  const counts = words.map((word) => [word, 1 + draw(word.length, 3)]).reduceByKey((a, b) => a + b);
  const sorted = sc.range(0, 100_000, 1, 4).sortBy((n) => draw(n, 1e6));
  const links = sc
    .range(0, 20_000, 1, 4)
    .map((n) => [n % 2000, draw(n, 2000)])
    .groupByKey()
    .cache();
  let ranks = links.mapValues(() => 1);
  for (let round = 0; round < 5; round++) {
    ranks = links
      .join(ranks)
      .flatMap(([, [targets, rank]]) => targets.map((target): [number, number] => [target, rank / targets.length]))
      .reduceByKey((a, b) => a + b)
      .mapValues((sum) => 0.15 + 0.85 * sum);
  }
  return [await counts.collect(), await sorted.collect(), await ranks.collect()];
}

const local = new RDDContext({ master: "local[2]" });
const wanted = await programs(local).finally(() => local.stop());

function contextOn(master: string, cluster = {}, conf = {}, options = {}) {
  const sc = new RDDContext({
    master,
    ...options,
    cluster: { workers: 2, ...cluster, conf: { "spark.ui.enabled": false, ...conf } },
  });
  onTestFinished(() => sc.stop());
  const [pids, losses] = [[] as number[], [] as string[]];
  sc.on("executorAdded", ({ pid }) => pids.push(pid)).on("executorLost", ({ reason }) => losses.push(reason));
  const untilExecutors = async (count: number) => {
    await sc.range(0, 1).count();
    await vi.waitFor(() => expect(pids.length).toBeGreaterThanOrEqual(count), { timeout: 120_000, interval: 200 });
  };
  const afterTasks = (count: number, strike: () => unknown) => sc.on("taskEnd", () => --count === 0 && strike());
  return { sc, pids, losses, untilExecutors, afterTasks };
}

const parentOf = (pid: number) => Number(/PPid:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))![1]);
const eventually = (check: () => Promise<unknown>) => vi.waitFor(check, { timeout: 60_000, interval: 500 });

describe("standalone", () => {
  let cluster: Standalone;
  beforeAll(
    async () => void (cluster = await startStandalone(spark, [without("checkout and Node"), without("checkout")])),
  );
  afterAll(() => cluster?.stop());
  const noApplication = () => eventually(async () => expect((await cluster.state()).activeapps).toEqual([]));

  test("a cluster with no free capacity says so", async () => {
    const { sc } = contextOn(cluster.url, { cores: 3 }, { "spark.rddjs.waitSeconds": 15 });
    // The first wait may end before Spark has started.
    await vi.waitFor(() => expect(sc.range(0, 1).count()).rejects.toThrow(/no free capacity.*3 cores/), 120_000);
  });

  test("the driver's death ends the application", async () => {
    const program = `new (require("rddjs").RDDContext)().range(0, 1).count().then(() => process.kill(process.pid, "SIGKILL"))`;
    const env = { ...process.env, RDDJS_MASTER: cluster.url };
    const [, signal] = await once(
      spawn(process.execPath, ["-e", program], { env, cwd: import.meta.dirname, stdio: "inherit" }),
      "exit",
    );
    expect(signal).toBe("SIGKILL");
    await noApplication();
  });

  test("the web UI shows the work of Spark's workers", async () => {
    const { sc, untilExecutors } = contextOn(cluster.url, {}, {}, { ui: { port: 0 } });
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const shows = async (path: string, pattern: RegExp) => {
      await page.goto(new URL(path, await sc.uiUrl()).href);
      await vi.waitFor(async () => expect(await page.innerText("main")).toMatch(pattern), 60_000);
    };
    await untilExecutors(2);
    await visitsByCountry(sc);
    await shows("/jobs/2", /16\/16, 1 failed.*4,000,000\s+3,933,333[^]*Error: Bad row in visits\n.*monitored.ts/);
    await shows("/storage", /By executor[^]*memory/);
    await shows("/executors", /lost: it was killed by SIGKILL/);
    const stuck = sc.range(0, 1234, 1, 1).foreachPartition((rows) => new Promise(() => [...rows]));
    await shows("/jobs/4", /running.*0\/1.*1,234/);
    sc.cancelAllJobs();
    await expect(stuck).rejects.toThrow("cancelled");
    await shows("/", /4: foreachPartition.*cancelled/);
  });

  test("answers equal local mode's, also when a Spark worker is killed, and the secret stays out of sight", async () => {
    const secret = crypto.randomUUID();
    const { sc, pids, losses, untilExecutors, afterTasks } = contextOn(cluster.url, { secret });
    await untilExecutors(2);
    const nodes = await sc
      .range(0, 2, 1, 2)
      .map(() => [TaskContext.get()!.partitionId, process.execPath])
      .values()
      .collect();
    const shipped = expect.stringContaining(cluster.workers[0].temporaryFolder);
    if (canHide) expect(nodes).toEqual(expect.arrayContaining([shipped, process.execPath]));
    expect(await programs(sc)).toEqual(wanted);
    await sc
      .range(0, 9)
      .map((n) => ({ n }))
      .saveAsParquetFile(join(shared, "table"));
    expect(await sc.parquetFile(join(shared, "table")).count()).toBe(9);

    const ours = [...pids, ...pids.map(parentOf), ...pids.map(parentOf).map(parentOf)];
    const children = readFileSync(`/proc/${process.pid}/task/${process.pid}/children`, "utf8").match(/\d+/g)!;
    for (const pid of [...ours, ...children]) {
      for (const file of ["cmdline", "environ"])
        expect(readFileSync(`/proc/${pid}/${file}`, "utf8")).not.toContain(secret);
    }
    expect(
      spawnSync("grep", ["-rqF", "-f", "-", join(cluster.workers[0].temporaryFolder, "..")], { input: secret }).status,
    ).toBe(1);

    afterTasks(14, () => cluster.workers[1].kill());
    expect(await programs(sc)).toEqual(wanted);
    expect(losses).toEqual([expect.stringContaining("worker was lost")]);
    await untilExecutors(3);
    await sc.stop();
    await noApplication();
    expect(readdirSync(cluster.workers[0].temporaryFolder, { recursive: true }).join()).not.toMatch(/map-\d/);
  });
});

test("a master that is not there is named", async () => {
  const [port] = await freePorts(1);
  await expect(contextOn(`spark://127.0.0.1:${port}`).sc.range(0, 1).count()).rejects.toThrow(
    `spark://127.0.0.1:${port} cannot be reached`,
  );
});

describe("YARN", () => {
  let yarn: Yarn;
  beforeAll(async () => {
    yarn = await startYarn(without("checkout and Node"));
    vi.stubEnv("HADOOP_CONF_DIR", yarn.confDirectory);
  });
  afterAll(() => yarn?.stop());
  const onYarn = () =>
    contextOn(
      "yarn",
      {},
      { "spark.yarn.jars": `local:${spark.home}/jars/*`, "spark.yarn.stagingDir": yarn.stagingDirectory },
    );

  test("answers equal local mode's, also when a container is killed", async () => {
    const { sc, pids, losses, untilExecutors, afterTasks } = onYarn();
    await untilExecutors(2);
    expect(await programs(sc)).toEqual(wanted);
    afterTasks(14, () => process.kill(parentOf(parentOf(pids[0])), "SIGKILL"));
    expect(await programs(sc)).toEqual(wanted);
    expect(losses).toHaveLength(1);
    await untilExecutors(3);
    await sc.stop();
    await eventually(async () => expect(await yarn.metrics()).toMatchObject({ appsRunning: 0, appsCompleted: 1 }));
  });

  test("a ResourceManager that is not there is named", async () => {
    const [port] = await freePorts(1);
    const { sc } = contextOn("yarn", {}, { "spark.hadoop.yarn.resourcemanager.address": `127.0.0.1:${port}` });
    await expect(sc.range(0, 1).count()).rejects.toThrow(/yarn cannot be reached/);
  });
});
