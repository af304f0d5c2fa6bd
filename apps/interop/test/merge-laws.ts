// What every file system owes when a table is added to, or saved as one file.
import { TaskContext } from "rddjs";
import { expect, test } from "vitest";
import { $ } from "zx";
import { isFull } from "../../../scripts/effort.mts";
import { freshContext } from "./file-system-laws";

const partitionBy = ["k"];
const rowsOf = (v: string, keys: string[]) => keys.map((k) => ({ v, k }));

async function mergeInProcess(uri: string, fatalStep: number) {
  const command = [
    process.execPath,
    `${import.meta.dirname}/programs/overwrite.mjs`,
    uri,
    "new",
    fatalStep,
    1,
    "partitions",
  ];
  const { signal, stdout } = await $({ nothrow: true, quiet: true })`exec ${command}`;
  return { signal, lines: stdout.trim().split("\n") };
}

export function mergeLaws(root: () => string, namesIn: (uri: string) => Promise<string[]>) {
  test("a table is partitioned, appended to and replaced in part, though a task dies after it has written", async () => {
    const [sc, uri] = [freshContext(), `${root()}/merged/table`];
    const dying = sc.parallelize(rowsOf("2", ["a b/é", "c"]), 2).map((row) => {
      const task = TaskContext.get()!;
      if (task.partitionId + task.attemptNumber === 0) task.onComplete(() => void process.kill(process.pid, "SIGKILL"));
      return row;
    });
    await sc.parallelize(rowsOf("1", ["a b/é", "b"])).saveAsParquetFile(uri, { partitionBy });
    await dying.saveAsParquetFile(uri, { partitionBy, append: true });
    await sc.parallelize(rowsOf("3", ["b"])).saveAsParquetFile(uri, { partitionBy, overwrite: "partitions" });
    expect(
      await sc
        .parquetFile(uri)
        .map(({ k, v }) => `${k as string} ${v as string}`)
        .collect(),
    ).toEqual(["a b/é 1", "a b/é 2", "b 3", "c 2"]);
    await sc.parallelize(rowsOf("4", ["d"])).saveAsParquetFile(uri, { partitionBy, overwrite: true });
    expect([await namesIn(uri), await namesIn(`${root()}/merged`)]).toEqual([["_SUCCESS", "k=d"], ["table"]]);
  });

  test("a single file is made by all the tasks, and replaces the one that was there", async () => {
    const [sc, uri] = [freshContext(), `${root()}/single/one.parquet`];
    for (const count of [10, 3000]) {
      const rows = sc.range(0, count, 1, 3).map((n) => ({ n }));
      await rows.saveAsParquetFile(uri, { singleFile: true, overwrite: true });
      expect(await sc.parquetFile(uri).collect()).toEqual(await rows.collect());
    }
    expect(await namesIn(`${root()}/single`)).toEqual(["one.parquet"]);
  });

  test("a driver killed at any step of replacing partitions leaves the old rows or the new", async () => {
    const sc = freshContext({ master: "inline" });
    const uriOf = (step: number) => `${root()}/killed-merge/${step}/out`;
    const [before, after] = [rowsOf("old", ["a", "b"]), [...rowsOf("old", ["a"]), ...rowsOf("new", ["b", "c"])]];
    const reset = (step: number) => sc.parallelize(before, 1).saveAsJsonFile(uriOf(step), { partitionBy });
    await reset(-1);
    const steps = (await mergeInProcess(uriOf(-1), -1)).lines.slice(0, -1);
    const commit = steps.findLastIndex((line) => /^create .*_SUCCESS$/.test(line));
    expect(commit).toBeGreaterThan(0);
    const fatalSteps = isFull ? [...steps.keys()] : [commit, commit + 1];
    for (const step of fatalSteps) {
      await reset(step);
      expect((await mergeInProcess(uriOf(step), step)).signal).toBe("SIGKILL");
      expect(await sc.jsonFile(uriOf(step)).collect(), steps[step]).toEqual(step <= commit ? before : after);
    }
    // This waits for the dead driver's lease to expire.
    if (!isFull) return;
    const last = rowsOf("last", ["d"]);
    await Promise.all(
      fatalSteps.map((step) => sc.parallelize(last).saveAsJsonFile(uriOf(step), { partitionBy, append: true })),
    );
    for (const step of fatalSteps) {
      expect(await sc.jsonFile(`${uriOf(step)}/*/*`).collect(), steps[step]).toEqual([
        ...(step <= commit ? before : after),
        ...last,
      ]);
      expect(await namesIn(uriOf(step)), steps[step]).not.toContain("_JOURNAL");
    }
  }, 600_000);
}
