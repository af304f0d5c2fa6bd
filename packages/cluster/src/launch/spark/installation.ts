import { RDDError } from "@rddjs/codec/internal";
import { execFile } from "node:child_process";
import { existsSync, readFileSync, realpathSync, renameSync, statSync, utimesSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { hashOf } from "../../code/archive";
import { privateCache } from "../../code/archive-cache";

const HOST_SOURCE = join(__dirname, "../spark/Host.scala");

export function findSparkSubmit(): string {
  const { SPARK_HOME, PATH = "" } = process.env;
  const folders = SPARK_HOME ? [join(SPARK_HOME, "bin")] : PATH.split(delimiter).filter(Boolean);
  const found = folders.map((folder) => join(folder, "spark-submit")).find((path) => existsSync(path));
  if (found !== undefined) return found;
  const where = SPARK_HOME ? `in "${folders[0]}", where SPARK_HOME points` : "on PATH, and SPARK_HOME is not set";
  throw new RDDError(
    "CLUSTER_UNAVAILABLE",
    `spark-submit was not found ${where}. Set SPARK_HOME to the Spark that the cluster runs.`,
  );
}

/** The application that hosts workers, built by the Scala compiler among this Spark's own jars, once. */
export async function hostJar(sparkSubmit: string, signal: AbortSignal): Promise<string> {
  const real = realpathSync(sparkSubmit);
  const identity = [readFileSync(HOST_SOURCE, "utf8"), real, statSync(real).ctimeMs].join("\0");
  const jar = join(privateCache(), `host-${hashOf(Buffer.from(identity))}.jar`);
  if (!existsSync(jar)) {
    const partial = `${jar}.${process.pid}-${Date.now()}.jar`;
    const args = ["scala.tools.nsc.Main", "-usejavacp", "-nowarn", "-d", partial, HOST_SOURCE];
    await new Promise<void>((resolve, reject) => {
      execFile(join(dirname(real), "spark-class"), args, { signal }, (error, stdout) => {
        if (error === null) return resolve();
        const problem = `The Spark in "${dirname(dirname(real))}" could not compile the host of the workers.`;
        reject(
          new RDDError(
            "CLUSTER_UNAVAILABLE",
            `${problem} Check that it runs, and has a Java.\n${error.message}${stdout}`.trim(),
          ),
        );
      });
    });
    renameSync(partial, jar);
  }
  utimesSync(jar, new Date(), new Date());
  return jar;
}
