import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { contextFor, failureOf, record, temporaryFolder } from "./harness";

test("a file past the size limit fails a save or a shuffle at once, with the path and the limit", () => {
  const folder = temporaryFolder();
  const command = [process.execPath, join(__dirname, "programs/refused-writes.mjs"), folder];
  const output = execFileSync("bash", ["-c", 'ulimit -f 100; exec "$@"', "bash", ...command], { encoding: "utf8" });
  const [saving, shuffling] = output.split("\n");
  const limit = process.platform === "linux" ? "102,400 bytes" : "the limit";
  expect(saving).toMatch(new RegExp(`failed in partition 0: Cannot save to "${folder}/out".*${limit}.*ulimit -f`));
  expect(shuffling).toMatch(new RegExp(`failed in partition 0: .*scratch file in ${folder}.*${limit}.*localDir`));
  expect(readdirSync(folder)).toEqual([]);
});

test("a name that is too long, or a place where nothing can be made, is refused before any task", async () => {
  const [sc, folder] = [contextFor({ master: "inline" }), temporaryFolder()];
  const tasks = record(sc, "taskEnd");
  for (const path of [join(folder, "x".repeat(256)), join(folder, "x".repeat(256), "out")]) {
    const { code, message } = await failureOf(sc.range(0, 1).saveAsTextFile(path));
    expect([code, message]).toEqual(["OUTPUT_FAILED", expect.stringMatching(`"${path}".*255 bytes`)]);
  }
  if (process.platform === "linux") {
    await expect(sc.range(0, 1).saveAsTextFile("/proc/none/out")).rejects.toMatchObject({ code: "OUTPUT_FAILED" });
  }
  expect([tasks, readdirSync(folder)]).toEqual([[], []]);
  await sc.range(0, 1).saveAsTextFile(join(folder, "x".repeat(255)));
  expect(readdirSync(folder)).toEqual(["x".repeat(255)]);
});
