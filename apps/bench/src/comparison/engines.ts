import { cached } from "@rddjs/interop/cache";
import { compileScala, installSpark, submitCommand } from "@rddjs/interop/spark";
import { execFileSync } from "node:child_process";
import type { RDDContextOptions } from "rddjs";
import { fileOf } from "../files";
import { DUCKDB, programWith } from "../python";
import { RDD_WORKLOADS, TABLE_WORKLOADS, type Workload } from "./workloads";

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
  /** Every other RDD workload runs first, in the same context. */
  readonly runsOthersFirst?: boolean;
  /** Installs what it needs. The arguments of the runs follow the command. */
  command(memoryMb: Workload["memoryMb"]): Promise<Command>;
}

const CORES = 2;
const STANDARD = RDD_WORKLOADS.filter(({ group }) => group === "standard").map(({ name }) => name);
const ON_RDDS = RDD_WORKLOADS.map(({ name }) => name);
const ON_TABLES = TABLE_WORKLOADS.map(({ name }) => name);
const DUCKDB_NODE = "2.0.0-r.1";

function rddjs(master = `local[${CORES}]`): Engine["command"] {
  return (memoryMb) => {
    const options: RDDContextOptions = { master, executorMemory: memoryMb && (memoryMb / CORES) * 2 ** 20 };
    return Promise.resolve({
      argv: [process.execPath, fileOf("programs/rddjs/workloads.js"), JSON.stringify(options)],
    });
  };
}

function sparkProgram(mainClass: string, conf: Record<string, string>, args: string[] = []): Engine["command"] {
  return async (memoryMb = 8192) => {
    const spark = await installSpark();
    const argv = submitCommand(spark, {
      application: await compileScala(spark, [fileOf(`../scala/${mainClass}.scala`)]),
      mainClass,
      args,
      master: `local[${CORES}]`,
      conf: { ...conf, "spark.driver.memory": `${memoryMb}m`, "spark.driver.extraJavaOptions": "-XX:+UseParallelGC" },
    });
    return { argv, env: spark.env };
  };
}

function sparkWith(serializer: string): Engine["command"] {
  return sparkProgram("Workloads", { "spark.serializer": `org.apache.spark.serializer.${serializer}` });
}

// The default of 200 shuffle partitions is meant for a cluster.
const sparkSql = sparkProgram("Tables", { "spark.sql.shuffle.partitions": String(2 * CORES) }, [fileOf("../sql")]);

async function duckdb(): Promise<Command> {
  // -B leaves no __pycache__ in the checkout.
  return { argv: [await programWith(DUCKDB), "-B", fileOf("../python/duckdb_workloads.py"), String(CORES)] };
}

async function duckdbFromNode(): Promise<Command> {
  const folder = await cached(`duckdb-node-${DUCKDB_NODE}`, (path) => {
    const options = ["--prefix", path, "--ignore-scripts", "--no-audit", "--no-fund"];
    return Promise.resolve(execFileSync("npm", ["install", ...options, `@duckdb/node-api@${DUCKDB_NODE}`]));
  });
  return { argv: [process.execPath, fileOf("programs/duckdb/q1-parquet.js"), folder, String(CORES)] };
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
  { name: "spark-kryo", only: ON_RDDS, command: sparkWith("KryoSerializer") },
  { name: "spark-java", only: ON_RDDS, command: sparkWith("JavaSerializer") },
  { name: "spark-sql", only: ON_TABLES, command: sparkSql },
  { name: "duckdb", only: ["word-count", "scan", "aggregate", "sort", "join", ...ON_TABLES], command: duckdb },
  { name: "duckdb-js", only: ["q1-parquet"], command: duckdbFromNode },
];
