// What a remote file system owes when outputs are replaced: under a reader, by a rival, or by a driver that is killed.
import { createRequire } from "node:module";
import type { RDDContext } from "rddjs";
import { expect, test } from "vitest";
import { $ } from "zx";
import { isFull } from "../../../scripts/effort.mts";
import { freshContext } from "./file-system-laws";

const { readLines } = createRequire(createRequire(import.meta.url).resolve("rddjs"))("@rddjs/io");
const [OLD, NEW] = [
  ["old", "old", "old"],
  ["new", "new"],
];

const save = (sc: RDDContext, uri: string, rows: string[]) =>
  sc.parallelize(rows, rows.length).saveAsTextFile(uri, { overwrite: true });

async function overwriteInProcess(uri: string, word: string, fatalStep = -1, rounds = 1) {
  const program = `${import.meta.dirname}/programs/overwrite.mjs`;
  const command = [process.execPath, program, uri, word, fatalStep, rounds];
  const { signal, stdout } = await $({ nothrow: true, quiet: true })`exec ${command}`;
  return { signal, lines: stdout.trim().split("\n") };
}

/** `worstStep` matches the call before which a kill leaves the least at the output's path. */
export function overwriteLaws(root: () => string, namesIn: (uri: string) => Promise<string[]>, worstStep: RegExp) {
  test("an input that is overwritten between two actions is INPUT_CHANGED at once", async () => {
    const [sc, uri] = [freshContext({ master: "inline" }), `${root()}/changed/in`];
    const write = (row: string, options = {}) =>
      sc.parallelize(Array(50_000).fill(row), 1).saveAsTextFile(uri, { overwrite: true, ...options });
    let failures = 0;
    sc.on("taskEnd", ({ ok }) => (failures += Number(!ok)));
    for (const change of [() => write("250"), () => write("250000"), () => write("100", { compression: "gzip" })]) {
      await write("100");
      const lines = sc.textFile(uri, 1);
      expect(await lines.count()).toBe(50_000);
      await change();
      failures = 0;
      await expect(lines.count()).rejects.toMatchObject({ code: "INPUT_CHANGED" });
      expect(failures).toBe(1);
    }
  });

  test.each([
    ["saveAsCsvFile", "csvFile"],
    ["saveAsJsonFile", "jsonFile"],
    ["saveAsParquetFile", "parquetFile"],
    ["saveAsSequenceFile", "sequenceFile"],
    ["saveAsPickleFile", "pickleFile"],
    ["saveAsObjectFile", "objectFile"],
    ["saveAsTextFile", "wholeTextFiles"],
    ["saveAsTextFile", "binaryFiles"],
  ])("after %s overwrites its input, %s is INPUT_CHANGED", async (saveAs, read) => {
    const [sc, uri] = [freshContext({ master: "inline" }), `${root()}/changed/${read}`];
    const write = (n: number) =>
      sc.parallelize([read === "sequenceFile" ? [n, n] : { n }], 1)[saveAs](uri, { overwrite: true });
    await write(100);
    const rows = sc[read](uri);
    expect(await rows.count()).toBe(1);
    await write(250);
    await expect(rows.count()).rejects.toMatchObject({ code: "INPUT_CHANGED" });
  });

  test("an input that is overwritten while it is being read gives no row of the new version", async () => {
    const [sc, uri] = [freshContext({ master: "inline" }), `${root()}/changed/midway`];
    const write = (row: string) => sc.parallelize(Array(50_000).fill(row), 1).saveAsTextFile(uri, { overwrite: true });
    await write("100");
    const seen = new Set();
    const reading = async () => {
      for await (const line of readLines(uri)) {
        if (seen.size === 0) await write("250");
        seen.add(line);
      }
    };
    await expect(reading()).rejects.toMatchObject({ code: "INPUT_CHANGED" });
    expect([...seen]).toEqual(["100"]);
  });

  test("a driver killed at any step of an overwrite leaves a whole version, and the next save clears up", async () => {
    const sc = freshContext({ master: "inline" });
    const uriOf = (step: number) => `${root()}/killed/${step}/out`;
    await save(sc, uriOf(-1), OLD);
    const steps = (await overwriteInProcess(uriOf(-1), "new")).lines.slice(0, -1);
    const worst = steps.findLastIndex((line) => worstStep.test(line));
    const fatalSteps = isFull ? [...steps.keys()] : [worst];
    expect(worst).toBeGreaterThan(0);
    for (const step of fatalSteps) {
      await save(sc, uriOf(step), OLD);
      expect((await overwriteInProcess(uriOf(step), "new", step)).signal).toBe("SIGKILL");
      const read = (uri: string) => sc.textFile(uri).collect();
      for (const uri of [`${uriOf(step)}/part-*`, uriOf(step)]) {
        const rows = await read(uri).catch(({ message }) => read(/ are in "(.*?)"/.exec(message)?.[1] ?? message));
        expect([OLD, NEW], steps[step]).toContainEqual(rows);
      }
    }
    // On S3 this waits for the dead driver's lease to expire.
    if (!isFull && root().startsWith("s3")) return;
    await Promise.all(fatalSteps.map((step) => save(sc, uriOf(step), ["last"])));
    for (const step of fatalSteps) {
      expect(await namesIn(uriOf(step).replace(/\/out$/, "")), steps[step]).toEqual(["out"]);
      expect(await namesIn(uriOf(step)), steps[step]).toEqual(["_SUCCESS", "part-00000"]);
    }
  }, 600_000);

  test("processes that overwrite one path at once leave the whole output of one", async () => {
    const [sc, uri, words] = [freshContext({ master: "inline" }), `${root()}/rivals/out`, ["a", "b", "c"]];
    await save(sc, uri, OLD);
    const runs = await Promise.all(words.map((word) => overwriteInProcess(uri, word, -1, isFull ? 25 : 2)));
    const outcomes = new Set(runs.flatMap(({ lines }) => lines.filter((line) => /^(saved|failed)/.test(line))));
    outcomes.delete("failed OUTPUT_FAILED");
    expect([...outcomes]).toEqual(["saved"]);
    expect(words.map((word) => [word, word])).toContainEqual(await sc.textFile(uri).collect());
  });
}
