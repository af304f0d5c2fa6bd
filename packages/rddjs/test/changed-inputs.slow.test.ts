import * as fs from "node:fs";
import { join } from "node:path";
import { InputError, TaskContext } from "rddjs";
import { describe, expect, test } from "vitest";
import { contextFor, failureOf, record, temporaryFolder } from "./harness";

const text = (rdd, path, options) => rdd.saveAsTextFile(path, options);
const objects = (rdd) => rdd.map((value) => ({ value }));
const FORMATS = {
  text: [text, (sc, path) => sc.textFile(path, 3)],
  gzip: [(rdd, path, options) => text(rdd, path, { ...options, compression: "gzip" }), (sc, path) => sc.textFile(path)],
  csv: [(rdd, ...to) => objects(rdd).saveAsCsvFile(...to), (sc, path) => sc.csvFile(path, 3)],
  json: [(rdd, ...to) => objects(rdd).saveAsJsonFile(...to), (sc, path) => sc.jsonFile(path, 3)],
  parquet: [(rdd, ...to) => objects(rdd).saveAsParquetFile(...to), (sc, path) => sc.parquetFile(path, 3)],
  sequence: [(rdd, ...to) => rdd.map((v) => [v, v]).saveAsSequenceFile(...to), (sc, path) => sc.sequenceFile(path, 3)],
  pickle: [(rdd, ...to) => rdd.saveAsPickleFile(...to), (sc, path) => sc.pickleFile(path, 3)],
  object: [(rdd, ...to) => rdd.saveAsObjectFile(...to), (sc, path) => sc.objectFile(path, 3)],
  wholeText: [text, (sc, path) => sc.wholeTextFiles(path)],
  binaryFiles: [text, (sc, path) => sc.binaryFiles(path)],
  binaryRecords: [text, (sc, path) => sc.binaryRecords(path, 4)],
};

function edited(path) {
  const bytes = fs.readFileSync(path);
  bytes[bytes.length >> 1] ^= 1;
  return bytes;
}

const CHANGES = {
  "replaced by rename": (path) => {
    fs.writeFileSync(`${path}.new`, Buffer.concat([fs.readFileSync(path), fs.readFileSync(path)]));
    fs.renameSync(`${path}.new`, path);
  },
  "rewritten at the same length": (path) => fs.writeFileSync(path, edited(path)),
  "rewritten shorter": (path) => fs.truncateSync(path, fs.statSync(path).size - 4),
  "rewritten longer": (path) => fs.writeFileSync(path, Buffer.concat([edited(path), Buffer.from("100\n")])),
  "rewritten with its time put back": (path) => {
    fs.writeFileSync(path, edited(path));
    fs.utimesSync(path, 1e9, 1e9);
  },
  "deleted and made again": (path) => {
    const bytes = edited(path);
    fs.rmSync(path);
    fs.writeFileSync(path, bytes);
  },
  "replaced by a directory": (path) => {
    fs.rmSync(path);
    fs.mkdirSync(path);
  },
};

describe.each(Object.entries(FORMATS))("%s", (_, [save, read]: any) => {
  async function saved(partitions = 1) {
    const [sc, folder] = [contextFor({ master: "inline" }), join(temporaryFolder(), "in")];
    await save(sc.parallelize(Array(1000).fill("100"), partitions), folder);
    const path = join(folder, fs.readdirSync(folder).sort()[1]);
    return { sc, folder, path };
  }

  test("a file that was replaced or rewritten is INPUT_CHANGED", async () => {
    const { sc, folder, path } = await saved();
    const original = fs.readFileSync(path);
    for (const [name, change] of Object.entries(CHANGES)) {
      fs.writeFileSync(path, original);
      fs.utimesSync(path, 1e9, 1e9);
      const rdd = read(sc, folder);
      await rdd.count();
      change(path);
      const error = await failureOf(rdd.count());
      expect([name, error.code, error.message]).toEqual([name, "INPUT_CHANGED", expect.stringContaining(path)]);
    }
  });

  test("an overwrite is INPUT_CHANGED, whether it has as many parts or none", async () => {
    const { sc, folder } = await saved(2);
    for (const next of [sc.parallelize(Array(1000).fill("2500000"), 2), sc.emptyRDD()]) {
      const rdd = read(sc, folder);
      await rdd.count();
      await save(next, folder, { overwrite: true });
      await expect(rdd.count()).rejects.toMatchObject({ code: "INPUT_CHANGED" });
    }
  });

  test("a touch, a chmod, a link and an append change no row", async () => {
    const { sc, folder, path } = await saved();
    const rdd = read(sc, folder);
    const rows = await rdd.collect();
    fs.utimesSync(path, 2e9, 2e9);
    fs.chmodSync(path, 0o600);
    fs.linkSync(path, `${folder}.link`);
    expect(await rdd.collect()).toEqual(rows);
    fs.appendFileSync(path, "more\n");
    expect(await rdd.collect()).toEqual(rows);
  });
});

test("a change in the middle of a task fails the job at once, before any new row is seen", async () => {
  const [sc, path] = [contextFor(), join(temporaryFolder(), "in.txt")];
  fs.writeFileSync(path, "100\n".repeat(50_000));
  const tasks = record(sc, "taskEnd");
  const rewriting = sc.textFile(path, 1).mapPartitions(function* (lines) {
    let count = 0;
    for (const line of lines) {
      if (line !== "100") throw new Error(`saw ${line}`);
      if (count++ === 0) fs.writeFileSync(path, "250\n".repeat(50_000));
    }
    yield count;
  });
  const error = await failureOf(rewriting.collect());
  expect(error).toBeInstanceOf(InputError);
  expect(error).toMatchObject({ code: "INPUT_CHANGED", message: expect.stringMatching(/in\.txt.*make a new RDD/) });
  expect(tasks).toHaveLength(1);
  expect(await sc.textFile(path).first()).toBe("250");
});

test("a second attempt does not read the file that replaced the first's", async () => {
  const [sc, path] = [contextFor({ master: "inline" }), join(temporaryFolder(), "in.txt")];
  fs.writeFileSync(path, "100\n".repeat(1000));
  fs.writeFileSync(`${path}.new`, "250000\n".repeat(1000));
  const flaky = sc.textFile(path, 1).map((line) => {
    if (TaskContext.get()!.attemptNumber > 0) return line;
    fs.renameSync(`${path}.new`, path);
    throw new Error("flaky");
  });
  await expect(flaky.count()).rejects.toMatchObject({ code: "INPUT_CHANGED" });
});

test("what is cached outlives a change, and recomputing it does not", async () => {
  const [sc, path] = [contextFor({ master: "inline" }), join(temporaryFolder(), "in.txt")];
  fs.writeFileSync(path, "100\n".repeat(1000));
  const cached = sc.textFile(path).map(Number).cache();
  await cached.count();
  fs.writeFileSync(path, "250000\n".repeat(1000));
  expect(await cached.sum()).toBe(100_000);
  await cached.unpersist();
  await expect(cached.sum()).rejects.toMatchObject({ code: "INPUT_CHANGED" });
});
