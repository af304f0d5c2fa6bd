import { isPermanent } from "@rddjs/codec/internal";
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { beginSave, textSink, writePartition, type Save } from "../src/internal";
import type { SaveOptions } from "../src";
import { rowText } from "@rddjs/codec/internal";
import { directoryWith, mountRemote, task } from "./fixtures";

async function* batchesOf(...batches: (unknown[] | Error)[]) {
  for (const batch of batches) {
    if (!Array.isArray(batch)) throw batch;
    yield batch;
  }
}

const write = (save: Save, partitionId: number, ...batches: (unknown[] | Error)[]) =>
  writePartition(structuredClone(save.target), batchesOf(...batches), {
    ...task,
    partitionId,
    partitionCount: 1,
    taskId: 1,
  });

async function saveRows(path: string, partitions: unknown[][], options?: SaveOptions, inputs: string[] = []) {
  const save = await beginSave(textSink(path, options), inputs);
  await save.commit(structuredClone(await Promise.all(partitions.map((rows, i) => write(save, i, rows)))));
}

const contents = (directory: string) =>
  Object.fromEntries(readdirSync(directory).map((name) => [name, readFileSync(join(directory, name), "utf8")]));

const OLD = { "out/part-00000": "old\n", "out/part-00001": "", "out/_SUCCESS": "" };
const OLD_CONTENTS = { "part-00000": "old\n", "part-00001": "", _SUCCESS: "" };

describe.each([
  ["with rename", ""],
  ["without rename", mountRemote("flat")],
])("a save %s", (_, prefix) => {
  test("has one part per partition, whatever other attempts wrote", async () => {
    const root = directoryWith();
    const save = await beginSave(textSink(`${prefix}${root}/out`), []);
    await write(save, 0, ["unreported"]);
    const receipts = [await write(save, 0, ["a", 1], [], ["é"]), await write(save, 1), await write(save, 0, ["twin"])];
    expect(existsSync(`${root}/out`)).toBe(false);
    await save.commit(receipts);
    await save.abort();
    expect(contents(`${root}/out`)).toEqual({ "part-00000": "a\n1\né\n", "part-00001": "", _SUCCESS: "" });
    expect(readdirSync(root)).toEqual(["out"]);
  });

  test("refuses a path that exists, even an empty directory or one that appeared meanwhile", async () => {
    const root = directoryWith();
    const save = await beginSave(textSink(`${prefix}${root}/out`), []);
    mkdirSync(`${root}/out`);
    await expect(beginSave(save.target.spec, [])).rejects.toMatchObject({ code: "OUTPUT_EXISTS" });
    await expect(save.commit([await write(save, 0, ["a"])])).rejects.toMatchObject({ code: "OUTPUT_EXISTS" });
    expect(contents(`${root}/out`)).toEqual({});
  });

  test("replaces old output only once the new is whole", async () => {
    const root = directoryWith(OLD);
    const failing = await beginSave(textSink(`${prefix}${root}/out`, { overwrite: true }), []);
    await write(failing, 0, ["new"]);
    await failing.abort();
    expect(contents(`${root}/out`)).toEqual(OLD_CONTENTS);
    await saveRows(`${prefix}${root}/out`, [["new"]], { overwrite: true });
    expect(contents(`${root}/out`)).toEqual({ "part-00000": "new\n", _SUCCESS: "" });
    expect(readdirSync(root)).toEqual(["out"]);
  });

  test.each([
    ["a file", { out: "mine" }, "not a directory"],
    ["other files", { ...OLD, "out/notes.txt": "mine" }, "notes.txt"],
    ["unmarked parts", { "out/part-00000": "mine" }, "no _SUCCESS"],
    ["its own input", OLD, "which this job reads"],
  ])("does not overwrite %s", async (_, files, message) => {
    const out = `${prefix}${directoryWith(files)}/out`;
    await expect(saveRows(out, [], { overwrite: true }, [`${out}/part-00000`])).rejects.toThrow(message);
  });

  test("clears what a killed save left", async () => {
    const root = directoryWith();
    await write(await beginSave(textSink(`${prefix}${root}/out`), []), 0, ["killed"]);
    await saveRows(`${prefix}${root}/out`, []);
    expect(readdirSync(root, { recursive: true })).toEqual(["out", "out/_SUCCESS"]);
  });
});

test.each(["abort", "abortSync"] as const)("%s leaves nothing, not even parents or a late task's file", async (end) => {
  const root = directoryWith();
  const save = await beginSave(textSink(`${root}/a/b/out`), []);
  const failure = new Error("from the user's function");
  await write(save, 0, ["a"]);
  await expect(write(save, 1, ["b"], failure)).rejects.toBe(failure);
  expect(readdirSync(save.target.stagingDirectory)).toHaveLength(1);
  await save[end]();
  await expect(write(save, 2, ["late"])).rejects.toMatchObject({ code: "OUTPUT_FAILED" });
  expect(readdirSync(root)).toEqual([]);
});

test("links hide neither the job's input nor the directory to replace", async () => {
  const root = directoryWith(OLD);
  symlinkSync(`${root}/out`, `${root}/link`);
  const options = { overwrite: true };
  await expect(saveRows(`${root}/out`, [], options, [`${root}/link/part-00000`])).rejects.toThrow("this job reads");
  await expect(saveRows(`${root}/link`, [], options, [`${root}/out/part-00000`])).rejects.toThrow("this job reads");
  await saveRows(`${root}/link`, [], options);
  expect(contents(`${root}/out`)).toEqual({ _SUCCESS: "" });
});

test("without rename, _SUCCESS comes last, and a failed copy loses nothing silently", async () => {
  const root = directoryWith(OLD);
  const created: string[] = [];
  const prefix = mountRemote("full", (base) => ({
    async create(path) {
      if (path.endsWith("/part-00002")) throw Object.assign(new Error("no space"), { code: "ENOSPC" });
      created.push(basename(path));
      return base.create(path);
    },
  }));
  await saveRows(`${prefix}${root}/two`, [["a"], ["b"]]);
  expect(created.slice(-3)).toEqual(["part-00000", "part-00001", "_SUCCESS"]);

  const three = [["a"], ["b"], ["c"]];
  await expect(saveRows(`${prefix}${root}/three`, three)).rejects.toMatchObject({ code: "DISK_FULL" });
  expect(existsSync(`${root}/three`)).toBe(false);
  await expect(saveRows(`${prefix}${root}/out`, three, { overwrite: true })).rejects.toThrow("The new parts are in");
  expect(readdirSync(`${root}/.out.rddjs`, { recursive: true })).toHaveLength(4);
});

test("a parent that is a file, and options that cannot be met, are refused", async () => {
  const root = directoryWith();
  writeFileSync(`${root}/file`, "");
  await expect(saveRows(`${root}/file/out`, [])).rejects.toMatchObject({ code: "OUTPUT_FAILED" });
  expect(() => textSink("out", { compression: "bzip2" } as unknown as SaveOptions)).toThrow(
    "compression must be one of",
  );
  expect(() => textSink("out", { overwrit: true } as SaveOptions)).toThrow("overwrite");
});

test("rows of any length are written whole", async () => {
  const out = `${directoryWith()}/out`;
  const rows = Array.from({ length: 60_000 }, (_, i) => (i % 25_000 === 1 ? "中".repeat(300_000) : `行 😀 ${i}`));
  await saveRows(out, [rows]);
  expect(contents(out)["part-00000"] === `${rows.join("\n")}\n`).toBe(true);
});

class Point {
  x = 1n;
}
class Named extends Point {
  override toString() {
    return "named";
  }
}

test.each<[unknown, string]>([
  [null, "null"],
  [undefined, "undefined"],
  [NaN, "NaN"],
  [2n ** 70n, "1180591620717411303424"],
  [["a", 1], '["a",1]'],
  [{ a: [undefined], b: undefined, toString: "data" }, '{"a":[null],"toString":"data"}'],
  [{ id: 2n ** 64n + 1n, gone: undefined }, '{"id":18446744073709551617}'],
  [new Map([[{ k: 1 }, new Set([1n, "b"])]]), '[[{"k":1},[1,"b"]]]'],
  [[new Date(0), /a/g, new TypeError("no")], '["1970-01-01T00:00:00.000Z","/a/g","TypeError: no"]'],
  [new Int32Array([1, 2]), "[1,2]"],
  [new Point(), '{"x":1}'],
  [new Named(), "named"],
  [{ toString: () => "own" }, "own"],
  [Object.assign(Object.create(null), { a: 1 }), '{"a":1}'],
  [runInNewContext("[{ a: new Set([1]) }]"), '[{"a":[1]}]'],
  [runInNewContext("({ a: 1 })"), '{"a":1}'],
])("row %# is written as text", (row, text) => {
  expect(rowText(row)).toBe(text);
});

test("a row that text cannot hold is an error", async () => {
  const loop: unknown[] = [];
  loop.push(loop, loop);
  for (const row of [loop, () => 1, Promise.resolve(1), "😀".slice(1)]) {
    await expect(saveRows(`${directoryWith()}/out`, [[row]])).rejects.toMatchObject({ code: "INVALID_ROW" });
  }
});

test.each([
  ["ENOSPC", "DISK_FULL", "disk is full", true],
  ["EDQUOT", "DISK_FULL", "quota", true],
  ["EROFS", "OUTPUT_FAILED", "read-only", true],
  ["EACCES", "OUTPUT_FAILED", "permissions", true],
  ["ECONNRESET", "OUTPUT_FAILED", "no luck", false],
])("%s in a task names the path, and is tried again only if that can help", async (cause, code, advice, isFinal) => {
  const create = () => Promise.reject(Object.assign(new Error("no luck"), { code: cause }));
  const path = `${mountRemote("refusing", () => ({ create }))}${directoryWith()}/out`;
  const error = await saveRows(path, [["a"]]).catch((thrown) => thrown);
  expect([error.code, isPermanent(error)]).toEqual([code, isFinal]);
  expect(error.message).toMatch(new RegExp(`"${path}".*${advice}`));
});
