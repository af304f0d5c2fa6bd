import { existsSync, mkdirSync, readdirSync, readFileSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { contextFor, failureOf, record, startProgram, temporaryFolder } from "./harness";

function folderWith(files: Record<string, string | Uint8Array>) {
  const folder = temporaryFolder();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

const inline = () => contextFor({ master: "inline" });

test("executors write and read every compression", async () => {
  const [sc, folder] = [contextFor(), temporaryFolder()];
  const numbers = sc.range(0, 5000, 1, 3);
  for (const compression of ["gzip", "deflate", "zstd", "snappy", "lz4"] as const) {
    await numbers.saveAsObjectFile(`${folder}/objects-${compression}`, { compression });
    await sc
      .objectFile(`${folder}/objects-${compression}`)
      .saveAsTextFile(`${folder}/text-${compression}`, { compression });
  }
  const lines = (await numbers.collect()).map(String);
  expect(await sc.textFile(`${folder}/text-*`).collect()).toEqual(Array(5).fill(lines).flat());
});

test("the first read of zstd in a process can wait for its library", async () => {
  const path = join(temporaryFolder(), "out");
  await inline().parallelize(["a", "b"], 2).saveAsTextFile(path, { compression: "zstd" });
  const sc = contextFor({ master: "local" });
  const texts = sc.wholeTextFiles(path, 1).mapPartitions((files) => Array.from(files, ([, text]) => text));
  expect(await texts.collect()).toEqual(["a\n", "b\n"]);
});

test("whole files keep their order, their line ends and their bytes", async () => {
  const files = { a: "\uFEFFone\r\ntwo", b: "", "c.gz": gzipSync("é\n"), d: Buffer.from("\uFEFF上\r", "utf16le") };
  const [sc, folder] = [inline(), folderWith({ ...files, _hidden: "no" })];
  const rows = (values: unknown[]) => Object.keys(files).map((name, i) => [join(folder, name), values[i]]);
  for (const count of [1, 2, 3, 4, 9]) {
    const texts = sc.wholeTextFiles(folder, count);
    expect(await texts.getNumPartitions()).toBe(Math.min(count, 4));
    expect(await texts.collect()).toEqual(rows(["one\r\ntwo", "", "é\n", "上\r"]));
  }
  const stored = Object.values(files).map((content) => new Uint8Array(Buffer.from(content)));
  expect(await sc.binaryFiles(folder, 2).collect()).toStrictEqual(rows(stored));
});

test("whole files are dealt out by size, and one past the limit is refused before any task", async () => {
  const [sc, folder] = [inline(), folderWith({ a: "x".repeat(3_000_001), b: "1", c: "2", d: "3" })];
  const sizes = sc.binaryFiles(folder, 2).map(([, bytes]) => bytes.lastIndexOf(bytes[0]) + 1);
  expect(await sizes.glom().collect()).toEqual([[3_000_001], [1, 1, 1]]);
  truncateSync(join(folder, "d"), 2 ** 30 + 1);
  const tasks = record(sc, "taskEnd");
  await expect(sc.wholeTextFiles(folder).count()).rejects.toThrow("more than 256 MiB");
  await expect(sc.binaryFiles(folder).count()).rejects.toThrow("more than 1024 MiB");
  expect(tasks).toEqual([]);
});

test.each([1, 7, 100, 70_000])("records of %i bytes do not depend on splits or compression", async (length) => {
  const count = length === 1 ? 5000 : 11;
  const bytes = Uint8Array.from({ length: count * length }, (_, i) => i % 251);
  const [sc, folder] = [inline(), folderWith({ plain: bytes, "packed.gz": gzipSync(bytes) })];
  for (const [name, partitions] of [
    ["plain", 1],
    ["plain", 13],
    ["packed.gz", 3],
  ] as const) {
    const records = sc.binaryRecords(join(folder, name), length, partitions);
    expect(Buffer.concat(await records.collect()).equals(bytes)).toBe(true);
    expect(await records.map((record) => record.buffer.byteLength).countByValue()).toEqual(new Map([[length, count]]));
  }
});

test("a partial record, and a length that is none, are refused", async () => {
  const [sc, folder] = [inline(), folderWith({ plain: "12345", "packed.gz": gzipSync("12345") })];
  for (const name of readdirSync(folder)) {
    await expect(sc.binaryRecords(join(folder, name), 2).count()).rejects.toThrow("1 of a record's 2 bytes, at byte 4");
  }
  for (const length of [0, 1.5, undefined]) expect(() => sc.binaryRecords(folder, length!)).toThrow("length must be");
});

test("an existing output is refused before a sort samples or an index counts", async () => {
  const sc = inline();
  const tasks = record(sc, "taskEnd");
  const rows = sc
    .range(0, 9, 1, 3)
    .sortBy((n) => -n)
    .zipWithIndex();
  expect((await failureOf(rows.saveAsTextFile(temporaryFolder()))).code).toBe("OUTPUT_EXISTS");
  expect(tasks).toEqual([]);
});

test("overwrite sees every file of a partition of whole files", async () => {
  const [sc, folder] = [inline(), folderWith({ a: "first" })];
  const out = join(folder, "out");
  await sc.parallelize(["second"]).saveAsTextFile(out);
  const both = sc.wholeTextFiles([join(folder, "a"), out], 1);
  await expect(both.saveAsTextFile(out, { overwrite: true })).rejects.toThrow("which this job reads");
});

test("a save killed at any step leaves the old output, the new one or none, and the next clears up", async () => {
  const sc = inline();
  const contents = (out: string) =>
    readdirSync(out)
      .map((name) => readFileSync(join(out, name), "utf8"))
      .join("|");
  const seen = new Set<string>();
  for (let step = 1, isKilled = true; isKilled; step++) {
    const folder = temporaryFolder();
    const out = join(folder, "o".repeat(step % 2 === 0 ? 1 : 250));
    mkdirSync(out);
    for (const [name, text] of [
      ["_SUCCESS", ""],
      ["part-00000", "old"],
    ])
      writeFileSync(join(out, name), text);
    isKilled = (await startProgram("killed-save.cjs", out, String(step), temporaryFolder()).ended).signal === "SIGKILL";
    seen.add(existsSync(out) ? contents(out) : "none");
    await sc.parallelize(["next"], 1).saveAsTextFile(out, { overwrite: true });
    expect(readdirSync(folder)).toHaveLength(1);
  }
  expect([...seen]).toEqual(["|old", "none", "|a\n|b\n"]);
});
