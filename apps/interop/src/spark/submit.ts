import { join } from "node:path";
import { $ } from "zx";
import type { Spark } from "./install";

export interface Submission {
  /** A jar or a Python file. */
  readonly application: string;
  /** For a jar. */
  readonly mainClass?: string;
  readonly args?: readonly string[];
  /** `local[2]` by default. */
  readonly master?: string;
  readonly conf?: Readonly<Record<string, string>>;
}

/** The command line of a Spark application without a UI. Run it with `spark.env`. */
export function submitCommand(spark: Spark, submission: Submission): string[] {
  const { application, mainClass, args = [], master = "local[2]", conf } = submission;
  const settings = Object.entries({ "spark.ui.enabled": "false", "spark.log.level": "ERROR", ...conf });
  return [
    ...[join(spark.home, "bin/spark-submit"), "--master", master],
    ...settings.flatMap(([name, value]) => ["--conf", `${name}=${value}`]),
    ...(mainClass === undefined ? [] : ["--class", mainClass]),
    ...[application, ...args],
  ];
}

/** Runs a Spark application to its end and gives its standard output. A failure holds the end of its log. */
export async function submit(spark: Spark, submission: Submission): Promise<string> {
  const result = await $({ env: spark.env, quiet: true, nothrow: true })`${submitCommand(spark, submission)}`;
  if (result.ok) return result.stdout;
  throw new Error(`spark-submit ended with ${result.exitCode ?? result.signal}:\n${result.stderr.slice(-8000)}`);
}
