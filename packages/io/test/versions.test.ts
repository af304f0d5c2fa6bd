import { spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { createRequire, syncBuiltinESMExports } from "node:module";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { isFull } from "../../../scripts/effort.mts";
import { planSplits, readSplit, textSource } from "../src/internal";
import { directoryWith, fileWith, linesOf, mountRemote, task } from "./fixtures";

/** Too large to be checksummed whole. */
const LARGE = `${"x".repeat(1023)}\n`.repeat(5000);
const changed = { code: "INPUT_CHANGED" };

async function listed(path: string, edit = (split) => split) {
  const spec = textSource(path);
  const split = edit((await planSplits(spec, 1))[0]);
  const count = async () => {
    let rows = 0;
    for await (const batch of readSplit(spec, split, task)) rows += batch.length;
    return rows;
  };
  return { split, count };
}

function writeAt(path: string, position: number) {
  const descriptor = fs.openSync(path, "r+");
  fs.writeSync(descriptor, "y", position);
  fs.closeSync(descriptor);
}

function oldFileWith(content: string) {
  const path = fileWith(content);
  fs.utimesSync(path, 1e9, 1e9);
  return path;
}

test.each(["", mountRemote("versioned")])(
  "a large file may grow, but not be edited, in the store %j",
  async (store) => {
    for (const [position, appended] of [
      [LARGE.length / 2, ""],
      [0, "more\n"],
      [LARGE.length - 2, "more\n"],
    ] as const) {
      const path = oldFileWith(LARGE);
      const { count } = await listed(store + path);
      fs.chmodSync(path, 0o600);
      if (appended) fs.appendFileSync(path, appended);
      expect(await count()).toBe(5000);
      writeAt(path, position);
      await expect(count()).rejects.toMatchObject(changed);
    }
  },
);

test("a large file that takes the inode of a deleted one is another file", async ({ skip }) => {
  const path = fileWith(LARGE);
  // A birth time that equals the change time looks like none, so a tick of the clock must lie between them.
  await sleep(20);
  fs.utimesSync(path, 1e9, 1e9);
  await sleep(20);
  const { count, split } = await listed(path, (split) => {
    fs.rmSync(path);
    fs.writeFileSync(path, `${LARGE}more\n`);
    writeAt(path, LARGE.length / 2);
    return { ...split, baseline: { ...split.baseline, inode: { ...split.baseline.inode, id: fs.statSync(path).ino } } };
  });
  skip(split.baseline.inode.createdAt === 0, "this file system keeps no birth times");
  await expect(count()).rejects.toMatchObject(changed);
});

test("a rewrite within the clock tick of the listing is found by its contents", async () => {
  const path = fileWith("100\n");
  const { split, count } = await listed(path);
  fs.writeFileSync(path, "250\n");
  const now = (await listed(path)).split;
  Object.assign(split, { version: now.version });
  Object.assign(split.baseline, { inode: now.baseline.inode, listedAt: now.baseline.inode.changedAt + 1 });
  await expect(count()).rejects.toMatchObject(changed);
});

test("another machine may read its own copy, if that is equal and was not changed since the listing", async () => {
  const onWorker = async (content: string, listedAt: number) => {
    const path = fileWith(content);
    const elsewhere = (split) => ({ ...split, path, baseline: { ...split.baseline, host: "the-driver", listedAt } });
    return (await listed(oldFileWith(LARGE), elsewhere)).count();
  };
  expect(await onWorker(LARGE, Date.now() + 60_000)).toBe(5000);
  await expect(onWorker(LARGE.replace("x", "y"), Date.now() + 60_000)).rejects.toMatchObject(changed);
  await expect(onWorker(LARGE, Date.now() - 60_000)).rejects.toMatchObject(changed);
});

test("a split's version is the same in each listing until its file changes", async () => {
  const path = oldFileWith("100\n");
  const versionNow = async () => (await listed(path)).split.version;
  const first = await versionNow();
  expect([typeof first, await versionNow()]).toEqual(["string", first]);
  writeAt(path, 0);
  expect(await versionNow()).not.toBe(first);
});

test.each([
  ["readdirSync", ["new", "new", "new"]],
  ["openSync", "INPUT_CHANGED"],
])("an output that is replaced at the listing's first %s is never read in part", async (call, expected) => {
  const parts = (name, count) => Array.from({ length: count }, (_, i) => [`${name}/part-0000${i}`, name]);
  const root = directoryWith(Object.fromEntries([...parts("old", 2), ...parts("new", 3)]));
  fs.renameSync(`${root}/old`, `${root}/out`);
  const spy = vi.spyOn(createRequire(import.meta.url)("node:fs"), call).mockImplementation((...args) => {
    spy.mockRestore();
    syncBuiltinESMExports();
    const result = call === "readdirSync" ? fs[call](...(args as [string])) : undefined;
    fs.renameSync(`${root}/out`, `${root}/old`);
    fs.renameSync(`${root}/new`, `${root}/out`);
    return result ?? fs[call](...args);
  });
  syncBuiltinESMExports();
  expect(await linesOf(`${root}/out`).catch(({ code }) => code)).toEqual(expected);
});

test.each([
  ["saved again", "INPUT_CHANGED", -60_000],
  ["left as it was", "INPUT_NOT_FOUND", 60_000],
])("a lost part of an output that was %s is %s, whatever the clock says", async (_, code, skew) => {
  const root = directoryWith({ "part-00000": "100\n", _SUCCESS: "", next: "" });
  const listedAt = Date.now() - skew;
  const { count } = await listed(`${root}/part-00000`, (split) => ({
    ...split,
    baseline: { ...split.baseline, listedAt },
  }));
  fs.rmSync(`${root}/part-00000`);
  if (code === "INPUT_CHANGED") fs.renameSync(`${root}/next`, `${root}/_SUCCESS`);
  await expect(count()).rejects.toMatchObject({ code });
});

test.each([
  [5, ["kept"]],
  [30, "INPUT_CHANGED"],
])("a folder that loses a file during each of %i listings gives %j", async (losses, expected) => {
  const doomed = Array.from({ length: losses }, (_, i) => `doomed-${i}`);
  const root = directoryWith({ kept: "kept", ...Object.fromEntries(doomed.map((name) => [name, name])) });
  const { readdirSync } = fs;
  const spy = vi.spyOn(createRequire(import.meta.url)("node:fs"), "readdirSync").mockImplementation((...args) => {
    const entries = readdirSync(...(args as [string]));
    if (args[0] === root && doomed.length > 0) fs.unlinkSync(`${root}/${doomed.pop()}`);
    return entries;
  });
  syncBuiltinESMExports();
  onTestFinished(() => (spy.mockRestore(), syncBuiltinESMExports()));
  expect(await linesOf(root).catch(({ code }) => code)).toEqual(expected);
});

test("a log that another process is appending to reads as it was listed", async () => {
  const path = fileWith(LARGE);
  const program = `console.log(); setInterval(() => fs.appendFileSync(process.argv[1], "x".repeat(1023) + "\\n"), 1)`;
  const writer = spawn(process.execPath, ["-e", program, path]);
  onTestFinished(() => void writer.kill("SIGKILL"));
  await once(writer.stdout, "data");
  for (let round = 0; round < (isFull ? 1000 : 20); round++) {
    const { split, count } = await listed(path);
    expect(await count()).toBe(Math.ceil(split.bytes / 1024));
  }
  expect(fs.statSync(path).size).toBeGreaterThan(LARGE.length);
});
