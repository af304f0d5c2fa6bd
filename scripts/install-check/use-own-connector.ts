import assert from "node:assert/strict";
import { mkdirSync } from "node:fs";
import { resolve } from "node:path";
import { RDDContext } from "rddjs";
import { FlatStore, readingsFile, saveReadings } from "./own-connector/index.js";

async function main(): Promise<void> {
  mkdirSync("store");
  const store = new FlatStore(resolve("store"));
  const sc = new RDDContext({ master: "local-cluster[2,1]", fileSystems: { flat: store } });
  const rows = Array.from({ length: 1000 }, (_, i) => ({ sensor: i % 7, value: i / 4 }));

  await sc.parallelize(rows, 3).write(saveReadings("flat://lab/day"));
  const names = (await store.list("flat://lab/day")).map(({ name }) => name).sort();
  assert.deepEqual(names, ["_SUCCESS", "part-00000.readings", "part-00001.readings", "part-00002.readings"]);

  // Eleven splits of three files end inside records.
  const readings = sc.read(readingsFile("flat://lab/day/part-*", 11));
  assert.deepEqual(await readings.collect(), rows);
  assert((await readings.getNumPartitions()) >= 11);

  // Built-in formats work on the new scheme, and the new format on built-in ones.
  await readings.saveAsCsvFile("flat://lab/csv", { compression: "gzip" });
  const typed = sc.csvFile("flat://lab/csv/", { columns: { sensor: "number", value: "number" } });
  await typed.write(saveReadings("local-readings"));
  assert.deepEqual(await sc.read(readingsFile("local-readings")).collect(), rows);

  // Both get the engine's guarantees.
  await assert.rejects(sc.parallelize(rows).write(saveReadings("flat://lab/day")), { code: "OUTPUT_EXISTS" });
  await sc.parallelize(rows.slice().reverse(), 3).write(saveReadings("flat://lab/day", { overwrite: true }));
  await assert.rejects(readings.count(), { code: "INPUT_CHANGED" });
  await sc.stop();
  console.log("ok");
}

void main();
