import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test, vi } from "vitest";
import { $ } from "zx";
import { isFull } from "../../../scripts/effort.mts";
import { freshContext } from "./file-system-laws";
import { mergeLaws } from "./merge-laws";

vi.setConfig({ testTimeout: 300_000 });
const root = mkdtempSync(join(tmpdir(), "rddjs-disk-"));
afterAll(() => rmSync(root, { recursive: true }), 300_000);

mergeLaws(
  () => root,
  (path) => Promise.resolve(readdirSync(path).sort()),
);

test("a reader sees no mixture while partitions are replaced again and again", async () => {
  const [sc, path] = [freshContext({ master: "inline" }), join(root, "busy")];
  await sc
    .parallelize([
      { k: "b", v: "new" },
      { k: "c", v: "new" },
    ])
    .saveAsJsonFile(path, { partitionBy: ["k"] });
  let isWriting = true;
  const program = `${import.meta.dirname}/programs/overwrite.mjs`;
  const writing = $({ quiet: true })`${process.execPath} ${program} ${path} new -1 40 partitions`.finally(
    () => (isWriting = false),
  );
  const counts = new Set();
  while (isWriting)
    counts.add(
      await sc
        .jsonFile(path)
        .count()
        .catch((error) => error.code),
    );
  await writing;
  for (const code of ["INPUT_CHANGED", "INPUT_NOT_FOUND"]) counts.delete(code);
  expect([...counts]).toEqual([2]);
});

test("unsorted rows go to 10,000 folders in one job, within 256m and 256 descriptors", async () => {
  const [folders, count] = isFull ? [10_000, 3_000_000] : [1000, 100_000];
  const program = `
    import { readFileSync } from "node:fs";
    import { RDDContext } from "rddjs";
    const sc = new RDDContext({ master: "local", executorMemory: "256m" });
    let jobs = 0;
    sc.on("jobStart", () => jobs++);
    const rows = sc.range(0, ${count}, 1, 2).map((id) => ({ id, key: (id * 7919) % ${folders}, text: String(id).repeat(15) }));
    await rows.saveAsParquetFile(process.argv[1], { partitionBy: ["key"], schema: { id: "int64", text: "string" } });
    const saves = jobs;
    const pid = await sc.parallelize([0], 1).map(() => process.pid).first();
    const peakMb = /VmHWM:\\s*(\\d+)/.exec(readFileSync("/proc/" + pid + "/status", "utf8"))[1] / 1024;
    const inPlace = await sc.parquetFile(process.argv[1]).coalesce(4).filter(({ id, key }) => key === (id * 7919) % ${folders}).count();
    console.log(JSON.stringify({ saves, peakMb, inPlace }));`;
  const path = join(root, "many");
  const { stdout } = await $({
    cwd: import.meta.dirname,
  })`ulimit -n 256; node --input-type=module -e ${program} ${path}`;
  const { peakMb, ...outcome } = JSON.parse(stdout);
  expect([outcome, readdirSync(path).length]).toEqual([{ saves: 1, inPlace: count }, folders + 1]);
  expect(peakMb).toBeLessThan(256);
});
