import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { $ } from "zx";
import { cached } from "../cache";
import { SPARK_VERSION, type Spark } from "./install";

/** A jar of these Scala files, made by the compiler among Spark's own jars and cached by their content. */
export function compileScala(spark: Spark, sources: readonly string[]): Promise<string> {
  const content = JSON.stringify([SPARK_VERSION, sources.map((path) => readFileSync(path, "utf8"))]);
  const hash = createHash("sha256").update(content).digest("hex").slice(0, 16);
  const compiler = [spark.java, "-XX:TieredStopAtLevel=1", "-cp", join(spark.home, "jars/*"), "scala.tools.nsc.Main"];
  return cached(
    `jars/${basename(sources[0], ".scala")}-${hash}.jar`,
    (jar) => $({ quiet: true })`${compiler} -usejavacp -encoding UTF-8 -d ${jar} ${sources}`,
  );
}
