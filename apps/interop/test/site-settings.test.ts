// Clusters that others set up: with JVM options of their own, and an older Node.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { RDDContext } from "rddjs";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { startStandalone, type Standalone } from "../src/servers/spark-standalone";
import { startYarn } from "../src/servers/yarn";
import { installSpark } from "../src/spark";

vi.setConfig({ testTimeout: 400_000, hookTimeout: 900_000 });

const spark = await installSpark();
const confDirectory = mkdtempSync(join(tmpdir(), "interop-conf-"));
afterAll(() => rmSync(confDirectory, { recursive: true }));
for (const [name, value] of Object.entries(spark.env)) if (name.startsWith("SPARK_")) vi.stubEnv(name, value);
vi.stubEnv("SPARK_CONF_DIR", confDirectory);

/** The version of Node that a task runs on. `defaults` is the text of spark-defaults.conf. */
async function nodeOfTask(master: string, defaults: string, conf = {}) {
  writeFileSync(join(confDirectory, "spark-defaults.conf"), defaults);
  const sc = new RDDContext({ master, cluster: { workers: 1, conf: { "spark.ui.enabled": false, ...conf } } });
  try {
    const version = sc.range(0, 1, 1, 1).map(() => [process.version, 1]);
    return (await version.reduceByKey((a, b) => a + b).first())[0];
  } finally {
    await sc.stop();
  }
}

describe("standalone", () => {
  let cluster: Standalone;
  beforeAll(async () => void (cluster = await startStandalone(spark, [[]])));
  afterAll(() => cluster?.stop());

  test.each([
    ["G1 in conf", "", { "spark.executor.defaultJavaOptions": "-XX:+UseG1GC" }],
    [
      "other collectors and a large first heap in spark-defaults.conf",
      "spark.executor.defaultJavaOptions -XX:+UseParallelGC -Xms4g\nspark.driver.defaultJavaOptions -XX:+UseZGC",
      {},
    ],
    [
      "extraJavaOptions in both",
      "spark.executor.extraJavaOptions -XX:+UseParallelGC\nspark.executor.defaultJavaOptions -Xms4g",
      { "spark.executor.extraJavaOptions": "-XX:+UseG1GC", "spark.driver.extraJavaOptions": "-XX:+UseG1GC" },
    ],
  ])("workers start with %s", async (_, defaults, conf) => {
    expect(await nodeOfTask(cluster.url, defaults, conf)).toBe(process.version);
  });

  test("a JVM that refuses its options is quoted", async () => {
    const defaults = "spark.driver.defaultJavaOptions -XX:+UseG1GC -XX:+UseParallelGC";
    await expect(nodeOfTask(cluster.url, defaults)).rejects.toThrow(/garbage collectors|Conflicting collector/);
  });
});

test("a node whose Node is too old, though of the driver's major version, gets the driver's", async () => {
  const old = process.versions.node.startsWith("22.") ? "22.11.0" : "20.10.0";
  const npx = ["-y", "-p", `node@${old}`, "-c", "node -p process.execPath"];
  const folder = dirname(execFileSync("npx", npx, { cwd: tmpdir(), encoding: "utf8" }).trim());
  expect(execFileSync(join(folder, "node"), ["--version"], { encoding: "utf8" })).toContain(old);
  const cluster = await startStandalone(spark, [["env", `PATH=${folder}:${process.env.PATH}`]]);
  onTestFinished(() => cluster.stop());
  expect(await nodeOfTask(cluster.url, "")).toBe(process.version);
});

test("workers start on YARN with a collector for the executors, the driver and the application master", async () => {
  const yarn = await startYarn([]);
  onTestFinished(() => yarn.stop());
  vi.stubEnv("HADOOP_CONF_DIR", yarn.confDirectory);
  const defaults = ["executor", "driver", "yarn.am"].map((role) => `spark.${role}.defaultJavaOptions -XX:+UseG1GC`);
  const conf = { "spark.yarn.jars": `local:${spark.home}/jars/*`, "spark.yarn.stagingDir": yarn.stagingDirectory };
  expect(await nodeOfTask("yarn", defaults.join("\n"), conf)).toBe(process.version);
});
