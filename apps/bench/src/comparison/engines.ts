import { cached } from "@rddjs/interop/cache";
import { compileScala, installSpark, submitCommand } from "@rddjs/interop/spark";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { RDDContextOptions } from "rddjs";
import { WORKLOADS, type Workload } from "./workloads";

export interface Command {
  readonly argv: readonly string[];
  readonly env?: NodeJS.ProcessEnv;
}

/** An engine, or rddjs under other conditions. */
export interface Engine {
  readonly name: string;
  /** The workloads that it has, if not all. */
  readonly only?: readonly string[];
  /** It gets this many times the input, so its answer is another. */
  readonly inputTimes?: number;
  /** Every other workload runs first, in the same context. */
  readonly runsOthersFirst?: boolean;
  /** Installs what it needs. The arguments of the runs follow the command. */
  command(memoryMb: Workload["memoryMb"]): Promise<Command>;
}

const CORES = 2;
const STANDARD = WORKLOADS.filter(({ group }) => group === "standard").map(({ name }) => name);
const DUCKDB = "duckdb==2.0.1";

const fileOf = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

function rddjs(master = `local[${CORES}]`): Engine["command"] {
  return (memoryMb) => {
    const options: RDDContextOptions = { master, executorMemory: memoryMb && (memoryMb / CORES) * 2 ** 20 };
    return Promise.resolve({
      argv: [process.execPath, fileOf("programs/rddjs/workloads.js"), JSON.stringify(options)],
    });
  };
}

function sparkWith(serializer: string): Engine["command"] {
  return async (memoryMb = 8192) => {
    const spark = await installSpark();
    const argv = submitCommand(spark, {
      application: await compileScala(spark, [fileOf("../scala/Workloads.scala")]),
      mainClass: "Workloads",
      master: `local[${CORES}]`,
      conf: {
        "spark.serializer": `org.apache.spark.serializer.${serializer}`,
        "spark.driver.memory": `${memoryMb}m`,
        "spark.driver.extraJavaOptions": "-XX:+UseParallelGC",
      },
    });
    return { argv, env: spark.env };
  };
}

async function duckdb(): Promise<Command> {
  const venv = await cached(DUCKDB.replace("==", "-"), (path) => {
    execFileSync("python3", ["-m", "venv", path]);
    return Promise.resolve(execFileSync(join(path, "bin/python"), ["-m", "pip", "install", "--quiet", DUCKDB]));
  });
  return { argv: [join(venv, "bin/python"), fileOf("../python/duckdb_workloads.py"), String(CORES)] };
}

/** Every answer is checked against the first engine's. */
export const ENGINES: readonly Engine[] = [
  { name: "rddjs", command: rddjs() },
  { name: "one-core", only: ["word-count", "k-means"], command: rddjs("local[1]") },
  { name: "ten-times", only: ["word-count", "aggregate"], inputTimes: 10, command: rddjs() },
  { name: "after-others", only: STANDARD, runsOthersFirst: true, command: rddjs() },
  {
    name: "local-cluster",
    only: ["word-count", "aggregate", "sort", "join", "page-rank"],
    command: rddjs(`local-cluster[${CORES},1]`),
  },
  { name: "spark-kryo", command: sparkWith("KryoSerializer") },
  { name: "spark-java", command: sparkWith("JavaSerializer") },
  { name: "duckdb", only: ["word-count", "scan", "aggregate", "sort", "join"], command: duckdb },
];
