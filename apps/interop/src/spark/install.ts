import { existsSync } from "node:fs";
import { join } from "node:path";
import { $, glob, which } from "zx";
import { cached } from "../cache";

export const SPARK_VERSION = "4.3.0";

export interface Spark {
  readonly home: string;
  /** A Python that can import pyspark. */
  readonly python: string;
  readonly java: string;
  /** The environment for any Spark process. It keeps every listener on loopback. */
  readonly env: NodeJS.ProcessEnv;
}

/** pip writes RECORD last, so it tells a finished install from an interrupted one. */
function homeIn(venv: string): string | undefined {
  const [record] = glob.sync(`lib/python*/site-packages/pyspark-${SPARK_VERSION}.dist-info/RECORD`, { cwd: venv });
  if (record === undefined) return undefined;
  const home = join(venv, record, "../../pyspark");
  const needed = [join(venv, "bin/python"), join(home, `jars/spark-core_2.13-${SPARK_VERSION}.jar`)];
  return needed.every((path) => existsSync(path)) ? home : undefined;
}

async function findProgram(name: string, remedy: string): Promise<string> {
  const path = await which(name, { nothrow: true });
  if (path === null) throw new Error(`Spark needs ${name}, which was not found. ${remedy}`);
  return path;
}

async function makeVenv(venv: string): Promise<void> {
  const python = await findProgram("python3", "Install Python 3.10 or later, with its venv module.");
  console.error(`Installing Spark ${SPARK_VERSION} from PyPI (about 500 MB, once).`);
  await $({ quiet: true })`${python} -m venv ${venv}`;
  await $({ quiet: true })`${join(venv, "bin/python")} -m pip install --no-cache-dir pyspark==${SPARK_VERSION}`;
}

/** All of Spark, which the pyspark package holds, in ~/.cache/rddjs. It is installed on first use. */
export async function installSpark(): Promise<Spark> {
  const { JAVA_HOME } = process.env;
  const java = await findProgram(
    JAVA_HOME ? join(JAVA_HOME, "bin/java") : "java",
    "Install Java 17 or later, and put it on PATH or name it in JAVA_HOME.",
  );
  const venv = await cached(`spark-${SPARK_VERSION}`, makeVenv, (path) => homeIn(path) !== undefined);
  const home = homeIn(venv)!;
  const python = join(venv, "bin/python");
  // A developer's own Spark settings could point at a real cluster.
  const inherited = Object.entries(process.env).filter(([name]) => !/^(SPARK|PYSPARK|HADOOP|YARN)_/.test(name));
  const env = {
    ...Object.fromEntries(inherited),
    SPARK_HOME: home,
    SPARK_LOCAL_IP: "127.0.0.1",
    SPARK_LOCAL_HOSTNAME: "127.0.0.1",
    SPARK_SCALA_VERSION: "2.13",
    PYSPARK_PYTHON: python,
  };
  return { home, python, java, env };
}
