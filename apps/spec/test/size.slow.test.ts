// Data that is large beside the memory, descriptors or limits of V8. Quick runs use the smaller sizes.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdtempSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { RDD } from "rddjs";
import { afterAll, describe, expect, test } from "vitest";
import { openContext, peakBytes, watch } from "./contexts";
import { canMount } from "../../../scripts/can-mount.mts";
import { byEffort } from "./effort";

const MB = 2 ** 20;
const folder = mkdtempSync(join(tmpdir(), "spec-size-"));
afterAll(() => rmSync(folder, { recursive: true }));
const shared = openContext();

describe.runIf(byEffort(false, false, true))("in an executor of 256m", () => {
  const BUDGET = 256 * MB;
  const ROWS = Math.round((10 * BUDGET) / 200 / 1e4) * 1e4;
  const scatter = (i: number) => Math.imul(i, 0x9e3779b1) >>> 1;
  // Padding that compression cannot shrink.
  const NOISE = createHash("shake256", { outputLength: MB }).digest("base64");
  const text = (i: number, length = 200) => `${i}.`.padEnd(length, NOISE.slice(scatter(i) % MB));
  const sizeOfGroups = (groups: RDD<[number, string[]]>) => groups.map(([, texts]) => texts.length).sum();
  const inOrder = (pairs: RDD<[number, unknown]>) =>
    pairs
      .mapPartitions(function* (rows) {
        let last = -1;
        for (const [key] of rows) {
          yield Number(key >= last);
          last = key;
        }
      })
      .sum();
  const JOBS: [string, (ids: RDD<number>) => Promise<number>][] = [
    ["sortByKey", (ids) => inOrder(ids.map((i) => [scatter(i), text(i)]).sortByKey(true, 1))],
    [
      "reduceByKey",
      (ids) =>
        ids
          .map((i) => [text(i % (ROWS / 2)), 1])
          .reduceByKey((a, b) => a + b, 1)
          .values()
          .filter((n) => n === 2)
          .sum(),
    ],
    ["groupByKey", (ids) => sizeOfGroups(ids.map((i) => [scatter(i) % 1e5, text(i)]).groupByKey(1))],
    [
      "distinct",
      async (ids) =>
        2 *
        (await ids
          .map((i) => text(i % (ROWS / 2)))
          .distinct(1)
          .count()),
    ],
    [
      "join",
      async (ids) => {
        const side = (parity: number) => ids.filter((i) => i % 2 === parity).map((i) => [i >> 1, { text: text(i) }]);
        return (
          2 *
          (await side(0)
            .join(side(1), 1)
            .filter(([, [a, b]]) => parseInt(a.text) + 1 === parseInt(b.text))
            .count())
        );
      },
    ],
    [
      "a sort of rows whose size varies a thousandfold",
      (ids) =>
        inOrder(ids.map((i) => [scatter(i), text(i, scatter(i) % 997 === 0 ? 100_000 : 100)]).sortByKey(true, 1)),
    ],
    [
      "combiners that grow",
      (ids) =>
        sizeOfGroups(
          ids
            .map((i) => [scatter(i) % 5000, text(i)])
            .aggregateByKey(
              [] as string[],
              (all, one) => (all.push(one), all),
              (a, b) => a.concat(b),
              1,
            ),
        ),
    ],
    [
      "a sort of rows that fill the cache",
      async (ids) => {
        const rows = ids
          .map((i) => [scatter(i), text(i)])
          .repartition(64)
          .persist("MEMORY_AND_DISK");
        await rows.count();
        return inOrder(rows.sortByKey(true, 1));
      },
    ],
  ];

  describe.each(JOBS)("%s", (_, job) => {
    const sc = openContext({ master: "local", executorMemory: BUDGET });

    test("of many times the budget is right, and its resident size stays within 1.25 times the budget", async () => {
      const { result, spilledBytes } = await watch(sc, () => job(sc.range(0, ROWS, 1, 4)));
      expect([result, spilledBytes > BUDGET]).toEqual([ROWS, true]);
      expect((await peakBytes(sc)) / BUDGET).toBeLessThan(1.25);
    });
  });
});

describe.runIf(byEffort(false, false, true))("past the limits of a Map", () => {
  const sc = openContext({ master: "local" });

  test("distinct counts 17 million integers in one partition", async () => {
    expect(await sc.range(0, 17_000_000, 1, 1).distinct().count()).toBe(17_000_000);
  });
});

describe("a budget of 32m", () => {
  const sc = openContext({ executorMemory: "32m" });

  test("holds no more than itself of 100 cached Buffers of 1 MB", async () => {
    const stamp = () => Buffer.alloc(MB, Math.random().toString());
    const buffers = sc.range(0, 100, 1, 100).map(stamp).cache();
    const stamps = () => buffers.map((buffer) => buffer.toString("latin1", 0, 20)).collect();
    const [first, second] = [await stamps(), await stamps()];
    const kept = first.filter((text, i) => text === second[i]).length;
    expect([kept > 4, kept <= 32]).toEqual([true, true]);
  });
});

test("take(1) reads little of a 3 GB file", async () => {
  const path = join(folder, "sparse.txt");
  writeFileSync(path, "first line\n".repeat(3_500_000));
  truncateSync(path, 3 * 2 ** 30);
  const read: number[] = [];
  const lines = shared.on("taskEnd", ({ metrics }) => read.push(metrics.inputBytes)).textFile(path);
  expect([await lines.take(1), read.length, read[0] < MB]).toEqual([["first line"], 1, true]);
});

test("hundreds of spills and thousands of input files need no more than 256 descriptors", () => {
  const files = byEffort(1000, 1000, 10_000);
  const inputs = mkdtempSync(join(folder, "inputs-"));
  for (let i = 0; i < files; i++) writeFileSync(join(inputs, `${i}.txt`), `${i}\n`);
  const program = join(import.meta.dirname, "many-files.mjs");
  const output = execFileSync("sh", ["-c", 'ulimit -n 256 && exec "$@"', "sh", process.execPath, program, inputs], {
    encoding: "utf8",
  });
  expect(JSON.parse(output)).toEqual({ count: files, isSorted: true });
});

// Only root can mount a disk small enough to fill.
test.runIf(process.platform === "linux" && canMount())(
  "a full disk fails the job with a message that names localDir",
  () => {
    const disk = mkdtempSync(join(folder, "disk-"));
    const program = join(import.meta.dirname, "full-disk.mjs");
    const script = 'mount -t tmpfs -o size=1m tmpfs "$1" && exec "$2" "$3" "$1"';
    const output = execFileSync("unshare", ["--mount", "sh", "-c", script, "sh", disk, process.execPath, program], {
      encoding: "utf8",
    });
    expect(JSON.parse(output)).toEqual({ message: expect.stringMatching(/is full.*localDir/), afterwards: 45 });
  },
);
