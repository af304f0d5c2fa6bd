import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { glob } from "zx";
import { compileScala, installSpark, submit } from "../spark/index";
import { programAsJson, type Outcome, type Program } from "./program";

const CONF = {
  "spark.driver.extraJavaOptions": "-XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Dfile.encoding=UTF-8",
  "spark.log.level": "OFF",
  // With it, how `coalesce` groups shuffled partitions depends on which jobs have already run.
  "spark.shuffle.reduceLocality.enabled": "false",
  // These only save time on tiny partitions.
  "spark.shuffle.compress": "false",
  "spark.broadcast.compress": "false",
  "spark.broadcast.blockSize": "64k",
  "spark.shuffle.sort.bypassMergeThreshold": "0",
};

/** Runs all the programs in one context of real Spark, with two cores. */
export async function runOnSpark(programs: readonly Program[]): Promise<Outcome[]> {
  const spark = await installSpark();
  const sources = glob.sync("*.scala", { cwd: new URL("../../scala/oracle", import.meta.url), absolute: true });
  const application = await compileScala(spark, sources.sort());
  const scratch = mkdtempSync(join(tmpdir(), "rddjs-oracle-"));
  try {
    const args = [join(scratch, "programs.jsonl"), join(scratch, "outcomes.json")];
    writeFileSync(args[0], programs.map(programAsJson).join("\n"));
    await submit(spark, { application, mainClass: "Oracle", args, conf: { ...CONF, "spark.local.dir": scratch } });
    return JSON.parse(readFileSync(args[1], "utf8")) as Outcome[];
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
