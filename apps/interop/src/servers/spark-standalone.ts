import { mkdirSync } from "node:fs";
import { join } from "node:path";
import type { Spark } from "../spark";
import { Daemons, fetchJson, freePorts, HOST, QUICK_JVM, type Daemon } from "./daemon";

export interface Standalone {
  readonly url: string;
  /** Each has two cores, and a temporary folder of its own. */
  readonly workers: readonly (Daemon & { readonly temporaryFolder: string })[];
  state(): Promise<{ aliveworkers: number; activeapps: unknown[] }>;
  stop(): Promise<void>;
}

/** A master, and a worker for each of `wrappers`, which is the command that it runs under. */
export async function startStandalone(spark: Spark, wrappers: readonly (readonly string[])[]): Promise<Standalone> {
  const daemons = new Daemons();
  const [port, uiPort] = await freePorts(2);
  const url = `spark://${HOST}:${port}`;
  const options = [...QUICK_JVM, "-Dspark.master.rest.enabled=false"].join(" ");
  const env = { ...spark.env, SPARK_DAEMON_MEMORY: "256m", SPARK_DAEMON_JAVA_OPTS: options };
  const run = (role: string): string[] => [
    join(spark.home, "bin/spark-class"),
    `org.apache.spark.deploy.${role}`,
    "--host",
    HOST,
  ];
  const state: Standalone["state"] = () => fetchJson(`http://${HOST}:${uiPort}/json/`);
  daemons.start("master", [...run("master.Master"), "--port", `${port}`, "--webui-port", `${uiPort}`], env);
  await daemons.untilReady(async () => (await state()).aliveworkers === 0);
  const workers = wrappers.map((wrapper, i) => {
    const temporaryFolder = join(daemons.folder, `node-${i}`);
    mkdirSync(temporaryFolder);
    const offer = [
      "--webui-port",
      "0",
      "--cores",
      "2",
      "--memory",
      "2g",
      "--work-dir",
      join(temporaryFolder, "work"),
      url,
    ];
    const own = { ...env, TMPDIR: temporaryFolder, SPARK_LOCAL_DIRS: temporaryFolder };
    return { ...daemons.start(`worker-${i}`, [...wrapper, ...run("worker.Worker"), ...offer], own), temporaryFolder };
  });
  await daemons.untilReady(async () => (await state()).aliveworkers === workers.length);
  return { url, workers, state, stop: () => daemons.stop() };
}
