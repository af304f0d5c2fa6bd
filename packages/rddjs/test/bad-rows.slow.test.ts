import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { LocalContext } from "@rddjs/rdd-core";
import { describe, expect, test } from "vitest";
import { contextFor, failureOf, projectOf, record, temporaryFolder } from "./harness";

const inline = (options = {}) => contextFor({ master: "inline", maxTaskFailures: 1, ...options });
const upTo = (count: number) => Array.from({ length: count }, (_, i) => i);

function fileOf(name: string, contents: string | Buffer) {
  const path = join(temporaryFolder(), name);
  writeFileSync(path, contents);
  return path;
}

const schema = { id: "int64", day: "date", fee: "decimal(9,2)", note: "string" } as const;
const rowOf = (id: number) => ({ id, day: new Date(id * 86_400_000), fee: `${id}.50`, note: `n${id}` });
const ROWS = upTo(3000).map(rowOf);
const FORMATS = ["Csv", "Json", "Parquet", "Arrow", "Avro"];

/** The rows in one file of several partitions, and the line of each. */
async function tableOf(sc, format: string, options = {}) {
  const file = join(temporaryFolder(), "table");
  await sc.parallelize(ROWS, 4)[`saveAs${format}File`](file, { schema, singleFile: true });
  const rdd = sc[`${format.toLowerCase()}File`](file, { schema, minPartitions: 4, ...options });
  return { rdd, sourceOf: (id: number) => ({ file, line: id + (format === "Csv" ? 2 : 1) }) };
}

function odd(n: number) {
  if (n % 2 === 1) throw Object.assign(new RangeError(`${n} is odd`), { code: "ODD" });
  return n;
}

describe.each(FORMATS)("%s", (format) => {
  test("an error has the whole row and its line, whatever the optimizer left out", async () => {
    const { rdd, sourceOf } = await tableOf(inline(), format);
    const late = rdd.filter((row) => row.day > new Date(5));
    const cases = [
      [late.map((row) => (row.id === 2500 ? row.missing.field : row.fee * 2)).sum(), ROWS[2500]],
      [
        late
          .keyBy((row) => row.id)
          .mapValues((row) => (row.id === 2500 ? row.missing.field : 1))
          .count(),
        ROWS[2500],
      ],
      [
        late
          .map((row) => ({ ...row, x: 1 }))
          .filter((row) => row.id !== 2500 || row.missing.field)
          .count(),
        { ...ROWS[2500], x: 1 },
      ],
      [
        late.mapAsync(async (row) => (row.id === 2500 ? row.missing.field : await Promise.resolve(1))).count(),
        ROWS[2500],
      ],
      [late.foreach((row) => row.id === 2500 && row.missing.field), ROWS[2500]],
      [late.aggregate(0, (n, row) => (row.id === 2500 ? row.missing.field : n), Math.max), ROWS[2500]],
      [
        late
          .keyBy((row) => row.id % 2)
          .aggregateByKey(0, (n, row) => (row.id === 2500 ? row.missing.field : n), Math.max)
          .count(),
        [0, ROWS[2500]],
      ],
    ].map(([action, row]) => [failureOf(action), row]);
    for (const [failure, row] of cases) {
      const error = await failure;
      expect([error.row, error.source]).toEqual([row, sourceOf(2500)]);
      expect(error.message).toContain(`"${sourceOf(2500).file}", line ${sourceOf(2500).line}.`);
    }
  });

  test("so has a reject, and zipWithSource gives every line", async () => {
    const sc = inline();
    const { rdd, sourceOf } = await tableOf(sc, format);
    const rejects = sc.rejects();
    const fees = rdd
      .filter((row) => row.id >= 1000)
      .map((row) => (row.id % 700 === 0 ? row.missing.field : row.fee * 2), { rejects });
    expect(await fees.explain()).toMatch(/fields: (?!.*note)/);
    expect(await fees.count()).toBe(1997);
    const rejected = await rejects.rows().collect();
    expect(rejected.map(({ row, source }) => [row, source])).toEqual(
      [1400, 2100, 2800].map((id) => [ROWS[id], sourceOf(id)]),
    );
    const fresh = await tableOf(sc, format);
    const located = fresh.rdd.filter((row) => row.id % 3 === 0).zipWithSource();
    expect(await located.collect()).toEqual(
      ROWS.filter(({ id }) => id % 3 === 0).map((row) => [row, fresh.sourceOf(row.id)]),
    );
  });

  test("a value that does not fit the schema is a reject, or an error that points to rejects", async () => {
    const sc = inline();
    const file = join(temporaryFolder(), "table");
    const stored = upTo(3000).map((id) => ({ id, n: id === 2600 ? null : id === 2900 ? 2 ** 40 : 1 }));
    await sc.parallelize(stored, 4)[`saveAs${format}File`](file, { singleFile: true });
    const read = (options) =>
      sc[`${format.toLowerCase()}File`](file, { schema: { id: "int64", n: "int32" }, minPartitions: 4, ...options });
    const lineOf = (id: number) => id + (format === "Csv" ? 2 : 1);
    const error = await failureOf(
      read({})
        .prunePartitions((index) => index >= 2)
        .count(),
    );
    expect(error.message).toMatch(new RegExp(`table", (line|row) ${lineOf(2600)}: .*sc\\.rejects\\(\\)`));
    const rejects = sc.rejects();
    expect(
      await read({ rejects })
        .filter((row) => row.id < 10)
        .count(),
    ).toBe(10);
    const texts = { Csv: ["2600,", `2900,${2 ** 40}`], Json: [2600, 2900].map((id) => JSON.stringify(stored[id])) };
    expect(await rejects.rows().collect()).toMatchObject(
      [2600, 2900].map((id, i) => ({
        operation: `${format.toLowerCase()}File`,
        row: texts[format]?.[i] ?? stored[id],
        error: { name: "InputError", code: "INPUT_MALFORMED" },
        source: { file, line: lineOf(id) },
      })),
    );
  });
});

test.each([
  ["RDDContext", inline],
  ["LocalContext", () => new LocalContext() as any],
])("%s rejects each row once, in order of step and input", async (_, open) => {
  const sc = open();
  const rejects = sc.rejects();
  const rows = sc
    .range(0, 40, 1, 3)
    .map(odd, { rejects })
    .map((n) => [n, n / 2])
    .flatMapValues(
      function* (half) {
        yield half;
        yield odd(half);
      },
      { rejects },
    )
    .sortByKey();
  expect(await rows.first()).toEqual([0, 0]);
  for (let run = 0; run < 2; run++) expect(await rows.zipWithIndex().count()).toBe(20);
  expect(rejects.count).toBe(30);
  const rejected = await rejects.rows().collect();
  expect(rejected.map(({ row }) => row)).toEqual([
    ...upTo(20).map((i) => 2 * i + 1),
    ...upTo(10).map((i) => [4 * i + 2, 2 * i + 1]),
  ]);
  expect(rejected[0]).toStrictEqual({
    operation: "map",
    site: expect.stringMatching(/bad-rows\.slow\.test\.ts:\d+:\d+$/),
    row: 1,
    error: { name: "RangeError", message: "1 is odd", code: "ODD" },
  });

  const few = sc.rejects({ limit: 3 });
  const limited = sc.range(0, 4000, 1, 3).map(odd, { rejects: few }).repartition(2);
  for (let run = 0; run < 2; run++) {
    const error = await failureOf(limited.count());
    expect([error.code, error.message]).toEqual(["TOO_MANY_REJECTS", expect.stringContaining("RangeError: 1 is odd")]);
  }
  const enough = sc.rejects({ limit: 20 });
  const exact = sc.range(0, 40, 1, 3).map(odd, { rejects: enough });
  expect([await exact.count(), await exact.cartesian(exact).count(), enough.count]).toEqual([20, 400, 20]);
  await sc.stop();
});

test("a row that one action rejected stays, though the next gets it through", async () => {
  const local = new LocalContext();
  const rejects = local.rejects();
  let unlucky = 5;
  const rows = local
    .range(0, 9)
    .mapAsync(async (n) => (n === unlucky ? Promise.reject(new Error("busy")) : n), { rejects });
  for (unlucky of [5, 7, 6, 5]) expect(await rows.count()).toBe(8);
  expect(
    await rejects
      .rows()
      .map(({ row }) => row)
      .collect(),
  ).toEqual([5, 6, 7]);
  await local.stop();
});

test("a save past the limit leaves nothing, and the event log has counts but no row", async () => {
  const folder = temporaryFolder();
  const sc = inline({ eventLog: join(folder, "events.jsonl") });
  const parse = (rejects) => sc.parallelize(["1", "secret", "hidden"], 1).map((text) => BigInt(text), { rejects });
  const error = await failureOf(parse(sc.rejects({ limit: 1 })).saveAsTextFile(join(folder, "out")));
  expect(error.message).toContain("secret");
  await expect(sc.textFile(join(folder, "out")).count()).rejects.toMatchObject({ code: "INPUT_NOT_FOUND" });
  const rejects = sc.rejects();
  expect([await parse(rejects).count(), rejects.count]).toEqual([1, 2]);
  await sc.stop();
  const log = readFileSync(join(folder, "events.jsonl"), "utf8");
  expect(log).not.toMatch(/secret|hidden/);
  expect(log).toMatch(/"event":"rejected".*"operation":"map".*"count":2/);
});

test("lines are known in compressed files, and through caches, unions and row-wise steps", async () => {
  const sc = inline();
  const text = `${upTo(5000).join("\n")}\n`;
  const files = [fileOf("a.txt", text), fileOf("b.gz", gzipSync(text))];
  for (const level of ["MEMORY_ONLY", "MEMORY_ONLY_SER", "DISK_ONLY"] as const) {
    const kept = sc
      .union(files.map((file) => sc.textFile(file, 3)))
      .coalesce(2)
      .flatMap((line) => (Number(line) % 3 === 0 ? [Number(line), Number(line)] : []))
      .mapAsync(async (n) => await Promise.resolve(n))
      .persist(level);
    await kept.count();
    const wanted = files.flatMap((file) =>
      upTo(5000).flatMap((n) => (n % 3 ? [] : [n, n].map(() => [n, { file, line: n + 1 }]))),
    );
    expect(await kept.zipWithSource().collect()).toEqual(wanted);
    expect(await failureOf(kept.map((n) => n < 4000 || odd(n)).count())).toMatchObject({
      row: 4005,
      source: { line: 4006 },
    });
  }
});

test("so they are in the splits of a bzip2 file", async () => {
  const lines = inline().textFile(join(__dirname, "../../io/test/samples/lines.bz2"), 20);
  expect((await lines.glom().collect()).filter((rows) => rows.length > 0).length).toBeGreaterThan(1);
  const located = await lines.zipWithSource().collect();
  expect(located.map(([, { line }]) => line)).toEqual(located.map((_, i) => i + 1));
});

test("the lines of a file are counted once, however many rows are bad", async () => {
  const sc = inline();
  const rejects = sc.rejects();
  const jobs = record(sc, "jobStart");
  const file = fileOf("a.txt", upTo(900).join("\n"));
  const numbers = sc.textFile(file, 9).map((line) => odd(Number(line)), { rejects });
  await numbers.count();
  await numbers.zipWithSource().count();
  writeFileSync(file, "");
  expect(
    await rejects
      .rows()
      .map(({ source }) => source!.line)
      .collect(),
  ).toEqual(upTo(450).map((i) => 2 * i + 2));
  expect(jobs.length).toBe(3);
});

test("after a shuffle an error has the row or the key, and zipWithSource is refused", async () => {
  const sc = inline();
  const pairs = sc.textFile(fileOf("a.txt", "a\nb\nb\n"), 3).map((key) => [key, 1]);
  const fail = (): never => {
    throw new Error("no");
  };
  const merged = await failureOf(pairs.reduceByKey(fail, 1).count());
  expect([merged.row, "source" in merged]).toEqual([["b", 1], false]);
  expect(
    (
      await failureOf(
        pairs
          .filter(([key]) => key === "a")
          .flatMapGroups(fail)
          .count(),
      )
    ).row,
  ).toBe("a");
  expect(() => pairs.groupByKey().zipWithSource()).toThrow(/not known after groupByKey at /);
  expect(() => sc.range(0, 1).zipWithSource()).toThrow(/not known after range at /);
  expect(() => pairs.localCheckpoint().zipWithSource()).toThrow(/not known after localCheckpoint at /);
});

test("the other file sources take rejects", async () => {
  const sc = inline();
  const rejects = sc.rejects();
  const latin = fileOf("latin.txt", Buffer.of(0x61, 0xe9, 0x0a));
  const pairs = join(temporaryFolder(), "pairs");
  await sc
    .parallelize(
      [
        ["a", 2],
        ["b", 3],
        ["c", 4],
      ],
      1,
    )
    .saveAsSequenceFile(pairs, { valueClass: "IntWritable" });
  const converters = { IntWritable: (input) => odd(input.readInt()) };
  expect(
    await sc
      .wholeTextFiles([latin, fileOf("b.txt", "b")], { rejects, minPartitions: 1 })
      .values()
      .collect(),
  ).toEqual(["b"]);
  expect(await sc.binaryRecords(latin, 2, { rejects }).count()).toBe(1);
  expect(await sc.sequenceFile(pairs, { converters, rejects }).keys().collect()).toEqual(["a", "c"]);
  expect((await rejects.rows().collect()).map(({ row, source }) => [row, source!.line])).toEqual([
    ["a\uFFFD\n", 1],
    [Uint8Array.of(0x0a), 2],
    [[Uint8Array.of(1, 0x62), Uint8Array.of(0, 0, 0, 3)], 2],
  ]);
  for (const strict of [sc.textFile(latin), sc.binaryRecords(latin, 2), sc.sequenceFile(pairs, { converters })])
    await expect(strict.count()).rejects.toThrow("sc.rejects()");
  await expect(sc.textFile(`${latin}.absent`, { rejects }).count()).rejects.toMatchObject({ code: "INPUT_NOT_FOUND" });
});

test("what is no fault of a row is no reject, and bad options are refused", async () => {
  const [sc, other] = [inline(), inline()];
  const rejects = sc.rejects();
  const gone = sc.broadcast(1);
  const usesGone = sc.range(0, 2).map(() => gone.value, { rejects });
  await gone.destroy();
  await expect(usesGone.count()).rejects.toThrow(/destroyed/);
  await expect(
    sc
      .range(0, 2)
      .flatMap((n) => Promise.resolve([n]) as never, { rejects })
      .count(),
  ).rejects.toThrow(/promise/);
  await sc
    .range(0, 1)
    .map(() => new WeakMap())
    .map((): number => odd(1), { rejects })
    .count();
  expect(
    await rejects
      .rows()
      .map(({ row }) => row)
      .collect(),
  ).toEqual([expect.stringContaining("WeakMap")]);
  expect(() => sc.rejects({ limit: -1 })).toThrow("limit must be an integer of at least 0");
  expect(() => sc.range(0, 1).map(odd, { rejects: [] as never })).toThrow("rejects must be what sc.rejects() gives");
  expect(() => sc.range(0, 1).map(odd, rejects as never)).toThrow("{ rejects }");
  expect(() => other.textFile("a", { rejects })).toThrow("different context");
  expect(() => sc.range(0, 1).map(() => rejects.count)).toThrow("exists only on the driver");
});

test("a program gets one warning for the rejects that it never looks at", async () => {
  const { node } = projectOf({
    "job.js": `import { RDDContext } from "rddjs";
      const sc = new RDDContext({ master: "local[1]" });
      const all = [sc.rejects(), sc.rejects(), sc.rejects(), sc.rejects()];
      await sc.range(0, 2).map((n) => n.a.b, { rejects: all[0] }).count();
      for (const rejects of all.slice(1, 3)) await sc.range(0, 3).map((n) => n.a.b, { rejects }).count();
      await sc.stop();
      console.log(all[2].count);`,
  });
  const { stdout, stderr, ok } = await node("job.js");
  expect([stdout, ok]).toEqual(["3\n", true]);
  expect(stderr.match(/RDDWarning.*/g)).toEqual([
    expect.stringMatching(/job\.js:3:\d+, which hold 2, or at .*, which hold 3\. /),
  ]);
});
