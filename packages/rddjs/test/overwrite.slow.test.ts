import { cpSync, existsSync, mkdirSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { isFull } from "../../../scripts/effort.mts";
import { contextFor, failureOf, startProgram, temporaryFolder } from "./harness";

const [OLD, NEW] = [
  ["old", "old", "old"],
  ["new", "new"],
];

function oldOutput() {
  const root = temporaryFolder();
  mkdirSync(join(root, "out"));
  OLD.forEach((row, i) => writeFileSync(join(root, `out/part-0000${i}`), `${row}\n`));
  writeFileSync(join(root, "out/_SUCCESS"), "");
  return root;
}

async function overwrite(root, word = "new", fatalStep = -1, rounds = 1) {
  const { output, ended } = startProgram("overwrite.mjs", join(root, "out"), word, `${fatalStep}`, `${rounds}`);
  const { signal } = await ended;
  return { signal, lines: output.stdout.replaceAll(root, "").trim().split("\n") };
}

let trace: Promise<string[]> | undefined;
const steps = () => (trace ??= overwrite(oldOutput()).then(({ lines }) => lines.slice(0, -1)));
const movingAside = async () => (await steps()).indexOf("renameSync /out");

async function killedAt(step) {
  const root = oldOutput();
  expect((await overwrite(root, "new", step)).signal).toBe("SIGKILL");
  return root;
}

function copyOf(root) {
  const copy = temporaryFolder();
  cpSync(root, copy, { recursive: true });
  return copy;
}

test("the new output is synced before the old is moved or deleted, and a first save syncs nothing", async () => {
  const [all, aside] = [(await steps()).map((line) => line.replace(/rddjs\/[\w-]+/, "rddjs/ID")), await movingAside()];
  const assembled = "/.out.rddjs/ID/output";
  expect(all.slice(0, aside).filter((line) => line.startsWith("fsync"))).toEqual(
    ["/part-00000", "/part-00001", "/_SUCCESS", ""].map((name) => `fsync ${assembled}${name}`),
  );
  expect(all.slice(aside + 1, aside + 3)).toEqual([`renameSync ${assembled}`, "fsync "]);
  expect((await overwrite(temporaryFolder())).lines.join()).toMatch(/^(?!.*fsync).*saved$/);
});

test("killed at any step, an overwrite leaves one whole output, and the next clears the rest", async () => {
  const [sc, aside] = [contextFor({ master: "inline" }), await movingAside()];
  const everyStep = [...(await steps()).keys()];
  for (const step of isFull ? everyStep : everyStep.slice(aside, aside + 3)) {
    const root = await killedAt(step);
    expect([step, await sc.textFile(join(root, "out")).collect()]).toEqual([step, step <= aside + 1 ? OLD : NEW]);
    await sc.parallelize(["last"]).saveAsTextFile(join(root, "out"), { overwrite: true });
    expect([step, readdirSync(root)]).toEqual([step, ["out"]]);
  }
}, 180_000);

test("after a kill between the renames, every way to read or save finds the old output", async () => {
  const [sc, killed] = [contextFor({ master: "inline" }), await killedAt((await movingAside()) + 1)];
  expect(existsSync(join(killed, "out"))).toBe(false);
  const read = (path, options?) => sc.textFile(path, options).collect();
  const save = (rdd, path, options?) =>
    failureOf(rdd.saveAsTextFile(path, options)).then(async ({ code }) => [code, existsSync(path), await read(path)]);
  const failing = sc.parallelize(["{"]).map((row) => JSON.parse(row));
  const ways = [
    ...["out/part-*", "*", "o*/part-*", "**", "{out,other}", "link"].map((path) => [(at) => read(join(at, path)), OLD]),
    [(at) => read(join(at, "out/part-00001")), ["old"]],
    [(at) => read(at, { recursive: true }), OLD],
    [(at) => save(sc.parallelize(NEW), join(at, "out")), ["OUTPUT_EXISTS", true, OLD]],
    [(at) => save(failing, join(at, "out"), { overwrite: true }), ["TASK_FAILED", true, OLD]],
  ] as [(root: string) => Promise<unknown>, unknown][];
  const found = ways.map(([way], i) => {
    const root = copyOf(killed);
    if (i === 5) symlinkSync("out", join(root, "link"));
    return way(root);
  });
  expect(await Promise.all(found)).toEqual(ways.map(([, expected]) => expected));
});

test("old output that a later one had replaced is named, and never comes back by itself", async () => {
  const [sc, root] = [contextFor({ master: "inline" }), await killedAt((await movingAside()) + 2)];
  const out = join(root, "out");
  rmSync(out, { recursive: true });
  const [reading, saving] = await Promise.all(
    [sc.textFile(out).count(), sc.parallelize(NEW).saveAsTextFile(out)].map(failureOf),
  );
  expect([reading.code, saving.code]).toEqual(["INPUT_UNREADABLE", "OUTPUT_EXISTS"]);
  for (const { message } of [reading, saving]) {
    expect(await sc.textFile(/ in "(.*?)"/.exec(message)![1]).collect()).toEqual(OLD);
  }
  await sc.parallelize(NEW).saveAsTextFile(out, { overwrite: true });
  expect(readdirSync(root)).toEqual(["out"]);
});

test("what the first release left between its renames is found too", async () => {
  const root = oldOutput();
  cpSync(join(root, "out"), join(root, ".out.rddjs-id-old"), { recursive: true });
  rmSync(join(root, "out"), { recursive: true });
  mkdirSync(join(root, ".out.rddjs/id/output"), { recursive: true });
  expect(await contextFor({ master: "inline" }).textFile(join(root, "out")).collect()).toEqual(OLD);
});

test("processes that overwrite one path at once leave the whole output of one", async () => {
  const [root, words] = [oldOutput(), ["a", "b", "c"]];
  const runs = await Promise.all(words.map((word) => overwrite(root, word, -1, isFull ? 300 : 10)));
  const outcomes = new Set(runs.flatMap(({ lines }) => lines.filter((line) => /^(saved|failed)/.test(line))));
  outcomes.delete("failed OUTPUT_FAILED");
  expect([...outcomes]).toEqual(["saved"]);
  const rows = await contextFor({ master: "inline" }).textFile(join(root, "out")).collect();
  expect(words.map((word) => [word, word])).toContainEqual(rows);
}, 180_000);
