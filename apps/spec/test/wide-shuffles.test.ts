// Shuffles of many maps and reducers, which are read through merges, and whose tasks are brief enough to go in bundles.
import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync, appendFileSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { TaskContext, type RDDContext } from "rddjs";
import { afterAll, describe, expect, test } from "vitest";
import { failureOf, openContext, openLocalContext, partitionsOf, watch } from "./contexts";
import { upTo } from "./model/dataset";

const folder = mkdtempSync(join(tmpdir(), "spec-wide-"));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

/** Whitespace, which `Number` skips, in an order that does not compress. */
function blanks(length: number): string {
  let state = 1;
  return Array.from({ length }, () => " \t\n\r\v\f"[(state = (state * 48271) % 2147483647) % 6]).join("");
}

/** Most frames are small enough to be copied into a merge, and some are not. */
const wide = (sc: RDDContext) =>
  sc
    .range(0, 900, 1, 30)
    .map((n): [number, string] => [n % 37, n + blanks(n % 97 === 0 ? 9000 : 0)])
    .partitionBy(41)
    .values()
    .map(Number);
const WIDE = upTo(41).map((partition) => upTo(900).filter((n) => n % 37 === partition));

const local = openLocalContext();

test("in a LocalContext, a reducer gets its rows in map order", async () => {
  expect(await partitionsOf(wide(local))).toEqual(WIDE);
});

describe.each(["local[2]", "local-cluster[2,1]"])("on %s", (master) => {
  const localDir = mkdtempSync(join(folder, "scratch-"));
  const sc = openContext({ master, localDir });
  const filesOf = (kind: string) =>
    readdirSync(localDir, { recursive: true, encoding: "utf8" })
      .filter((name) => name.includes(`/${kind}-`))
      .map((name) => join(localDir, name));

  test("a reducer gets its rows in map order, also when a merge or a map output is lost or damaged", async () => {
    const rows = wide(sc);
    expect(await partitionsOf(rows)).toEqual(WIDE);
    const flip = (path: string) =>
      writeFileSync(
        path,
        readFileSync(path).map((byte, i) => (i % 301 === 300 ? ~byte : byte)),
      );
    for (const [kind, harm] of [
      ["merged", flip],
      ["map", rmSync],
      ["merged", rmSync],
      ["map", flip],
    ] as const) {
      filesOf(kind).forEach((path) => harm(path));
      const { result, shuffleWriteBytes } = await watch(sc, () => partitionsOf(rows));
      expect([result, shuffleWriteBytes > 0]).toEqual([WIDE, true]);
    }
  });

  test("brief tasks share files, and read ahead past a partition that is far larger than the rest", async () => {
    const before = filesOf("map").length;
    const rows = sc
      .range(0, 600, 1, 300)
      .map((n): [number, string] => [n % 300, n + blanks(n === 170 ? 300_000 : 0)])
      .partitionBy(300);
    expect(await partitionsOf(rows.values().map(Number))).toEqual(upTo(300).map((n) => [n, n + 300]));
    expect(filesOf("map").length - before).toBeLessThan(300);
  });

  test("frames of a few primitives keep their values and their order among other frames, also after coalesce", async () => {
    const odd = [-0, NaN, 2 ** 31, -1, 0.5, "", "\ud800é", "x".repeat(256), null, undefined, false];
    const valueOf = (n: number) => (n % 150 === 70 ? { n } : n % 150 === 140 ? BigInt(n) : odd[n % odd.length]);
    const keyOf = (n: number) => (n % 2 === 0 ? 0 : n % 60);
    const rows = sc
      .range(0, 6000, 1, 100)
      .map((n): [number, unknown] => [keyOf(n), valueOf(n)])
      .partitionBy(60);
    const expected = upTo(60).map((key) => upTo(6000).flatMap((n) => (keyOf(n) === key ? [[key, valueOf(n)]] : [])));
    expect(await partitionsOf(rows)).toStrictEqual(expected);
    expect(await rows.values().coalesce(2).collect()).toStrictEqual(expected.flat().map(([, value]) => value));
  });

  test("among brief tasks, a function that keeps state on itself or its holder starts afresh in each", async () => {
    const numbers = sc.range(0, 100, 1, 100);
    const counts = numbers.map(function count(): number {
      return Object.assign(count, { calls: ((count as { calls?: number }).calls ?? 0) + 1 }).calls;
    });
    expect(await counts.sum()).toBe(100);
    const partitioner = {
      numPartitions: 2,
      next: 0,
      getPartition() {
        return this.next++ % 2;
      },
    };
    const dealt = numbers.keyBy((n) => n).partitionBy(partitioner);
    expect((await partitionsOf(dealt)).map(({ length }) => length)).toEqual([100, 0]);
  });

  test.each(["awaits", "reads rows"])(
    "tasks that are bundled behind one that %s go to another executor",
    async (how) => {
      const mark = join(folder, `last-${master}-${how}`);
      const run = (waiter: number) =>
        sc.range(0, 2e14, 1, 200).foreachPartition(async (rows) => {
          const { partitionId } = TaskContext.get()!;
          if (partitionId === waiter + 1) writeFileSync(mark, "");
          if (partitionId !== waiter) return;
          if (how === "reads rows") for (const n of rows) if (n % 1000 === 0 && existsSync(mark)) return;
          while (!existsSync(mark)) await new Promise((resolve) => setTimeout(resolve, 5));
        });
      await run(-2);
      expect((await watch(sc, () => run(2))).tasks).toBe(200);
    },
  );

  test("among brief tasks each runs once, and one that kills its executor is the one that is blamed", async () => {
    const trace = join(folder, `trace-${master}`);
    const run = (fatal: number) =>
      sc.range(0, 400, 1, 400).foreach((n) => {
        if (n === fatal) process.exit(1);
        appendFileSync(trace, `${n} ${TaskContext.get()!.attemptNumber}\n`);
        // The rest of its bundle goes back to the driver.
        if (n % 100 === 50) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 70);
      });
    expect((await watch(sc, () => run(-1))).tasks).toBe(400);
    expect(readFileSync(trace, "utf8").trim().split("\n").sort()).toEqual(
      upTo(400)
        .map((n) => `${n} 0`)
        .sort(),
    );
    expect(await failureOf(run(30))).toMatchObject({ code: "EXECUTOR_LOST", partitionId: 30 });
  });

  test("rows that cannot match a small side are not shuffled", async () => {
    const large = sc.range(0, 50_000, 1, 20).map((n): [string, number] => [`key ${n % 5000}`, n]);
    const small = sc.parallelize(upTo(5), 20).map((n): [string, number] => [`key ${n}`, n]);
    const whole = (await watch(sc, () => large.partitionBy(20).count())).shuffleWriteBytes;
    for (const [rows, count] of [
      [large.join(small), 50],
      [small.leftOuterJoin(large), 50],
      [large.semiJoin(small), 50],
      [small.subtractByKey(large), 0],
    ] as const) {
      const { result, shuffleWriteBytes } = await watch(sc, () => rows.count());
      expect([result, shuffleWriteBytes < whole / 20]).toEqual([count, true]);
    }
    expect([await large.leftOuterJoin(small).count(), await large.subtractByKey(small).count()]).toEqual([
      50_000, 49_950,
    ]);
  });
});

describe("a broadcast join", () => {
  const sc = openContext({ master: "local[1]", executorMemory: "256m" });

  test("gives each task its own copy of a value", async () => {
    const lists = sc.parallelize([[1, []]] as [number, number[]][]);
    const joined = sc
      .range(0, 4, 1, 4)
      .keyBy(() => 1)
      .join(lists, { broadcast: true });
    expect(await joined.map(([, [n, list]]) => list.push(n)).collect()).toEqual([1, 1, 1, 1]);
  });

  test("says when the other side does not fit, or cannot be broadcast", async () => {
    const [one, many] = [1, 300_000].map((count) =>
      sc.range(0, count).map((n): [number, string] => [n, String(n).padEnd(1000)]),
    );
    expect(await failureOf(one.join(many, { broadcast: true }).count())).toMatchObject({
      cause: { code: "GROUP_TOO_LARGE" },
      message: expect.stringMatching(/join at .*does not fit.*Leave out \{ broadcast: true \}/s),
    });
    expect(await many.join(one, { broadcast: true }).count()).toBe(1);
    expect(() => one.rightOuterJoin(many, { broadcast: true } as never)).toThrow("Swap the sides");
    expect(() => one.join(many, { broadcast: "yes" } as never)).toThrow("broadcast");
  });
});

describe.each([
  ["an RDDContext", () => openContext()],
  ["a LocalContext", openLocalContext],
])("in %s", (name, open) => {
  const sc = open();

  test("a loop that doubles its partitions is warned of, unless it gives their number", async () => {
    const warnings: string[] = [];
    const listener = (warning) => warning.code === "RDDJS_PARTITIONS_GROW" && warnings.push(warning.message);
    // A warning is given once for each call site.
    const least =
      name === "a LocalContext"
        ? (pairs, count) => pairs.reduceByKey(Math.min, count)
        : (pairs, count) => pairs.reduceByKey(Math.max, count);
    const loop = async (partitions?: number) => {
      const edges = sc.range(0, 10, 1, 4).map((n): [number, number] => [n, (n + 1) % 10]);
      let labels = edges.mapValues((n) => n);
      for (let round = 0; round < 6; round++) labels = least(labels.union(edges.join(labels).values()), partitions);
      await labels.count();
      await new Promise((resolve) => setImmediate(resolve));
    };
    process.on("warning", listener);
    await loop(4);
    expect(warnings).toEqual([]);
    await loop();
    process.off("warning", listener);
    expect(warnings).toEqual([
      expect.stringMatching(/^reduceByKey at .* to 128, .*Give reduceByKey a number of partitions/),
    ]);
  });
});
