// The good rows and the rejects together are the input, whatever the partitions and the faults.
import fc from "fast-check";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { TaskContext } from "rddjs";
import { afterAll, describe, expect, test } from "vitest";
import { failureOf, openContext, peakBytes } from "./contexts";
import { byEffort, seed } from "./effort";

const folder = mkdtempSync(join(tmpdir(), "spec-bad-rows-"));
afterAll(() => rmSync(folder, { recursive: true }));
let filesMade = 0;

/** "§" stands for a byte that does not decode. A function throws for the row whose text is "throws". */
const FORMATS = {
  csvFile: {
    head: ["id,text"],
    good: (id: number, text: string) => `${id},${id % 3 === 0 ? `"${text}"` : text}`,
    bad: ['1,"stray', "1", "1,a,b", "x,a", "1,caf§", '1,"a"b'],
  },
  jsonFile: {
    head: [],
    good: (id: number, text: string) => JSON.stringify({ id, text }),
    bad: ['{"id":1,"text":"a', '{"id":"x","text":"a"}', '{"id":1}', "oops", '{"id":1,"text":"caf§"}'],
  },
};

const cases = fc.record({
  format: fc.constantFrom("csvFile" as const, "jsonFile" as const),
  kinds: fc.array(fc.nat(29), { minLength: 30, maxLength: 400, size: "max" }),
  isCompressed: fc.nat(4).map((draw) => draw === 0),
  minPartitions: fc.integer({ min: 1, max: 9 }),
  isCached: fc.boolean(),
  faults: fc.array(fc.tuple(fc.nat(399), fc.constantFrom("exit", "throw")), { maxLength: 2 }),
});

describe.each([
  { master: "local[2]", speculation: true },
  { master: "local[2]", optimize: false },
  { master: "local-cluster[2,1]" },
])("on %o", (options) => {
  const sc = openContext({ ...options, maxTaskFailures: 8 });

  test("the rows and the rejects of a damaged file are its lines, each once", async () => {
    const law = fc.asyncProperty(cases, async ({ format, kinds, isCompressed, minPartitions, isCached, faults }) => {
      const { head, good, bad } = FORMATS[format];
      const texts = kinds.map((kind) => (kind === 29 ? "throws" : "fine"));
      const lines = kinds.map((kind, id) => bad[kind] ?? good(id, texts[id]));
      const bytes = Buffer.from([...head, ...lines].join("\n").replaceAll("§", "\xe9"), "latin1");
      const file = join(folder, `${filesMade++}${isCompressed ? ".gz" : ""}`);
      writeFileSync(file, isCompressed ? gzipSync(bytes) : bytes);
      const rejects = sc.rejects();
      const ids = sc[format as "csvFile"](file, { schema: { id: "int32", text: "string" }, minPartitions, rejects })
        .map(
          (row) => {
            if (row.text === "throws") throw new Error("bad");
            return row.id;
          },
          { rejects },
        )
        .filter((id) => {
          const fault = faults.find(([at]) => at === id)?.[1];
          if (fault === undefined || existsSync(`${file}-${id}`)) return true;
          writeFileSync(`${file}-${id}`, "");
          if (fault === "exit") process.exit(1);
          throw new Error("once");
        })
        .persist(isCached ? "MEMORY_ONLY" : "NONE");

      const sourceOf = (id: number) => ({ file, line: head.length + id + 1 });
      const where = (test: (kind: number) => boolean) => kinds.flatMap((kind, id) => (test(kind) ? id : []));
      const kept = where((kind) => kind >= bad.length && kind < 29);
      expect(await ids.take(1)).toEqual(kept.slice(0, 1));
      expect(await ids.sortBy((id) => -id).collect()).toEqual(kept.toReversed());
      expect(await ids.zipWithSource().collect()).toEqual(kept.map((id) => [id, sourceOf(id)]));
      const rejected = [
        ...where((kind) => kind < bad.length).map((id) => [format, lines[id].replace("§", "\uFFFD"), sourceOf(id)]),
        ...where((kind) => kind === 29).map((id) => ["map", { id, text: "throws" }, sourceOf(id)]),
      ];
      expect(
        await rejects
          .rows()
          .map(({ operation, row, source }) => [operation, row, source])
          .collect(),
      ).toEqual(rejected);
      expect(rejects.count).toBe(rejected.length);
    });
    await fc.assert(law, { numRuns: byEffort(5, 5, 150), seed, endOnFailure: true });
  });

  test("an executor that dies names the file that it was reading", async () => {
    const files = ["fine", "fatal", "unread"].map((text) => join(folder, `${filesMade++}-${text}`));
    for (const file of files) writeFileSync(file, file);
    const error = await failureOf(
      sc
        .textFile(files, 1)
        .coalesce(1)
        .map((line) => line.endsWith("fatal") && process.exit(1))
        .count(),
    );
    expect([error.code, error.message]).toEqual([
      "EXECUTOR_LOST",
      expect.stringContaining(`It was reading "${files[1]}".`),
    ]);
  });
});

describe("with a lost worker", () => {
  const sc = openContext({ master: "local-cluster[2,1]" });

  test("the rejects of map tasks that run again count once", async () => {
    const [rejects, marker] = [sc.rejects({ limit: 50 }), join(folder, "worker-killed")];
    const reasons: string[] = [];
    sc.on("executorLost", ({ reason }) => reasons.push(reason));
    const rows = sc
      .range(0, 100, 1, 8)
      .map(
        (n) => {
          if (n % 2 === 1) throw new Error("odd");
          return n;
        },
        { rejects },
      )
      .repartition(4)
      .mapAsync(async (n) => {
        if (existsSync(marker)) return n;
        writeFileSync(marker, "");
        // An executor's parent is its worker.
        process.kill(process.ppid, "SIGKILL");
        await new Promise((done) => setTimeout(done, 10_000));
        return n;
      });
    expect(await rows.count()).toBe(50);
    expect(reasons).toContainEqual(expect.stringContaining("worker was lost"));
    expect(
      await rejects
        .rows()
        .map(({ row }) => row)
        .collect(),
    ).toEqual(Array.from({ length: 50 }, (_, i) => 2 * i + 1));
  });
});

describe("with a slow attempt", () => {
  const sc = openContext({ master: "local[2]", speculation: true });

  test("the rejects of a task and of its speculative copy count once", async () => {
    const rejects = sc.rejects({ limit: 8 });
    const attempts: number[] = [];
    sc.on("taskEnd", ({ attemptNumber }) => attempts.push(attemptNumber));
    const rows = sc.range(0, 16, 1, 8).mapAsync(
      async (n) => {
        if (n % 2 === 0) throw new Error("even");
        if (n === 1 && TaskContext.get()!.attemptNumber === 0) await new Promise((done) => setTimeout(done, 60_000));
      },
      { rejects },
    );
    expect([await rows.count(), rejects.count, attempts.includes(1)]).toEqual([8, 8, true]);
  });
});

describe("in 256m", () => {
  const sc = openContext({ master: "local[1]", executorMemory: "256m" });
  const count = byEffort(0, 500_000, 10_000_000);

  test(`${count} rejects are kept, and read back in order`, async () => {
    const file = join(folder, "many.csv");
    writeFileSync(file, "id,text\n0,a\n1,b\n");
    for (let from = 0; from < count; from += 100_000)
      writeFileSync(file, Array.from({ length: 100_000 }, (_, i) => `row ${from + i},some text\n`).join(""), {
        flag: "a",
      });
    const rejects = sc.rejects();
    const before = process.memoryUsage().heapUsed;
    expect(await sc.csvFile(file, { schema: { id: "int32", text: "string" }, rejects }).count()).toBe(2);
    const lines = rejects
      .rows()
      .filter(({ row, source }) => row === `row ${source!.line - 4},some text`)
      .map(({ source }) => source!.line);
    expect(
      await lines
        .zipWithIndex()
        .filter(([line, index]) => line === index + 4)
        .count(),
    ).toBe(count);
    expect(await peakBytes(sc)).toBeLessThan(256 * 2 ** 20);
    expect(process.memoryUsage().heapUsed - before).toBeLessThan(128 * 2 ** 20);
  });
});
