// Memory holds when a few rows are far larger than the rest, and when small strings are cut from large ones.
import fc from "fast-check";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { orderBy, RDDContext, type RDD } from "rddjs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { byEffort, seed } from "./effort";

const MB = 2 ** 20;
const EXECUTOR_MB = 256;
const isDeep = byEffort(false, false, true);
const folder = mkdtempSync(join(tmpdir(), "spec-uneven-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** Runs a job in a new executor, and checks that executor's largest resident size. An error counts as an answer. */
async function withinMemory<T>(job: (sc: RDDContext) => Promise<T>): Promise<T | string> {
  const sc = new RDDContext({ master: "local", executorMemory: EXECUTOR_MB * MB, maxTaskFailures: 1 });
  try {
    const answer = await job(sc).catch((error: Error) => error.message);
    const peak = sc.parallelize([0], 1).map(() => process.resourceUsage().maxRSS / 1024);
    if (process.env.PEAK)
      require("node:fs").appendFileSync(
        process.env.PEAK,
        `${expect.getState().currentTestName?.split(" > ").at(-1)} ${Math.round(await peak.first())} ${String(answer).slice(-60)}\n`,
      );
    expect(await peak.first()).toBeLessThan(1.25 * EXECUTOR_MB);
    return answer;
  } finally {
    await sc.stop();
  }
}

interface Skew {
  /** Where the large rows are among 50,000 small ones. */
  readonly pattern: "late" | "early" | "scattered" | { readonly step: number };
  readonly largeBytes: number;
  readonly shape: keyof typeof SHAPES;
}

const textOf = (id: number, bytes: number) => Buffer.alloc(bytes, `${id};`).toString("latin1");
/** Each makes a row of about so many bytes, and reads its id back. */
const SHAPES = {
  string: [textOf, (row) => parseInt(row)],
  record: [(id, bytes) => ({ id, page: { body: textOf(id, bytes) } }), (row) => parseInt(row.page.body)],
  bytes: [(id, bytes) => Buffer.alloc(bytes, `${id};`), (row) => parseInt(row.toString("latin1", 0, 12))],
  words: [
    (id, bytes) => Array.from({ length: Math.ceil(bytes / 500) }, () => textOf(id, Math.min(bytes, 500))),
    (row) => parseInt(row.at(-1)),
  ],
} satisfies Record<string, [(id: number, bytes: number) => unknown, (row: any) => number]>;

function planOf({ pattern, largeBytes, shape }: Skew) {
  const large = Math.round((byEffort(200, 200, 300) * MB) / largeBytes);
  const step = typeof pattern === "object" ? pattern.step : 0;
  const count = Math.max(50_000 + large, step * large);
  const bytesOf = (id: number): number => {
    if (pattern === "late") return id >= count - large ? largeBytes : 20;
    if (pattern === "early") return id < large ? largeBytes : 20;
    if (pattern === "scattered") return (Math.imul(id, 0x9e3779b1) >>> 0) % count < large ? largeBytes : 20;
    return id % step === step - 1 && id >= count - step * large ? largeBytes : 20;
  };
  const [make, idOf] = SHAPES[shape];
  return { count, idOf, rowOf: (id: number): any => make(id, bytesOf(id)) };
}

type Job = (rows: RDD<any>, plan: ReturnType<typeof planOf>) => RDD<number>;
const keyed = (rows: RDD<any>, { idOf }: Parameters<Job>[1], keys = Infinity) => rows.keyBy((row) => idOf(row) % keys);
const idsOf = (rows: RDD<any>, { idOf }: Parameters<Job>[1]) => rows.map((row) => idOf(row));
const push = (all: unknown[], one: unknown) => (all.push(one), all);
const concat = (a: unknown[], b: unknown[]) => a.concat(b);
const ones = (rows: RDD<any>, count: number, step = 1) => rows.context.range(0, count, step, 1).map((id) => [id, 1]);

/** Each passes the rows through an operator that holds them, and gives every id once. */
const SPILLING: Record<string, Job> = {
  distinct: (rows, plan) => idsOf(rows.distinct(1), plan),
  "reduceByKey of large keys": (rows, plan) =>
    idsOf(
      rows
        .map((row) => [row, 1])
        .reduceByKey((a, b) => a + b, 1)
        .keys(),
      plan,
    ),
  "reduceByKey of large values": (rows, plan) =>
    idsOf(
      keyed(rows, plan)
        .reduceByKey((a) => a, 1)
        .values(),
      plan,
    ),
  "aggregateByKey into arrays": (rows, plan) =>
    idsOf(
      keyed(rows, plan, 4999)
        .aggregateByKey([], push, concat, 1)
        .flatMap(([, all]) => all),
      plan,
    ),
  "combineByKey that makes the rows": (rows, plan) => {
    const { rowOf } = plan;
    const ids = rows.context.range(0, plan.count, 1, 1).keyBy((id) => id);
    return idsOf(
      ids
        .combineByKey(
          rowOf,
          (a) => a,
          (a) => a,
          1,
        )
        .values(),
      plan,
    );
  },
  groupByKey: (rows, plan) =>
    idsOf(
      keyed(rows, plan, 4999)
        .groupByKey(1)
        .flatMap(([, all]) => all),
      plan,
    ),
  flatMapGroups: (rows, plan) =>
    idsOf(
      keyed(rows, plan, 1).flatMapGroups((_, all) => all, 1),
      plan,
    ),
  cogroup: (rows, plan) =>
    idsOf(
      keyed(rows, plan)
        .cogroup(ones(rows, plan.count), 1)
        .flatMap(([, [all]]) => all),
      plan,
    ),
  join: (rows, plan) =>
    idsOf(
      ones(rows, plan.count)
        .join(keyed(rows, plan), 1)
        .map(([, [, row]]) => row),
      plan,
    ),
  "join of one key": (rows, plan) =>
    idsOf(
      ones(rows, 1)
        .join(keyed(rows, plan, 1), 1)
        .map(([, [, row]]) => row),
      plan,
    ),
  subtract: (rows, plan) => idsOf(rows.subtract(rows.context.parallelize(["none"], 1), 1), plan),
  intersection: (rows, plan) => idsOf(rows.intersection(rows, 1), plan),
  sortByKey: (rows, plan) => idsOf(keyed(rows, plan).sortByKey(false, 2).values(), plan),
  "a sort with a comparator of large keys": (rows, plan) => {
    const { idOf } = plan;
    return idsOf(
      rows
        .map((row) => [row, 0])
        .sortByKey(true, 2, (a, b) => idOf(a) - idOf(b))
        .keys(),
      plan,
    );
  },
  repartition: (rows, plan) => idsOf(rows.repartition(40), plan),
  cartesian: (rows, plan) => idsOf(rows.context.parallelize([0], 1).cartesian(rows).values(), plan),
  "mapPartitions after mapAsync": (rows, plan) =>
    idsOf(
      rows.mapAsync(async (row) => row).mapPartitions((all) => all),
      plan,
    ),
  ...Object.fromEntries(
    (["MEMORY_ONLY", "MEMORY_AND_DISK", "MEMORY_ONLY_SER"] as const).map((level): [string, Job] => [
      `persist ${level}`,
      (rows, plan) => idsOf(rows.persist(level), plan),
    ]),
  ),
};

/** These cannot spill, so they give the answer or name what did not fit. */
const WHOLE: Record<string, [job: Job, refusal: RegExp]> = {
  glom: [
    (rows, plan) =>
      idsOf(
        rows.glom().flatMap((all) => all),
        plan,
      ),
    /Partition 0 is too large/,
  ],
  "one group": [
    (rows, plan) =>
      idsOf(
        keyed(rows, plan, 1)
          .groupByKey(1)
          .flatMap(([, all]) => all),
        plan,
      ),
    /The key 0 has too many values/,
  ],
};

async function check(name: string, skew: Skew): Promise<void> {
  const plan = planOf(skew);
  const { count, rowOf, idOf } = plan;
  const answer = await withinMemory(async (sc) => {
    const rows = sc.range(0, count, 1, 1).map(rowOf);
    if (name.startsWith("top")) return (await rows.top(Number(name.slice(4)), orderBy(idOf))).map(idOf);
    const ids = (SPILLING[name] ?? WHOLE[name][0])(rows, plan);
    return ids.aggregate(
      [0, 0],
      ([n, sum], id) => [n + 1, sum + id],
      (a, b) => [a[0] + b[0], a[1] + b[1]],
    );
  });
  if (name === "top 2") expect(answer).toEqual([count - 1, count - 2]);
  else if (name === "top 40000" && typeof answer !== "string")
    expect([answer.length, answer[0]]).toEqual([40_000, count - 1]);
  else if (name === "top 40000") expect(answer).toMatch(/The first 40000 rows are too large/);
  else if (name in WHOLE && typeof answer === "string") expect(answer).toMatch(WHOLE[name][1]);
  else expect(answer).toEqual([count, (count * (count - 1)) / 2]);
}

const NAMES = [...Object.keys(SPILLING), ...Object.keys(WHOLE), "top 2", "top 40000"];
const skews = fc.record<Skew>({
  pattern: fc.oneof(
    fc.constantFrom("late", "late", "early", "scattered"),
    fc.record({ step: fc.constantFrom(2, 5, 13, 64, 65, 200) }),
  ),
  largeBytes: fc.constantFrom(100_000, 1_000_000, 4_000_000),
  shape: fc.constantFrom("string", "record", "bytes", "words"),
});

describe("with uneven rows, the answer is right and the executor stays within 1.25 times its memory", () => {
  test.each<[string, Skew["pattern"]]>([
    ["distinct", "late"],
    ["reduceByKey of large values", { step: 200 }],
  ])("%s, with rows of 100 KB %j", (name, pattern) => check(name, { pattern, largeBytes: 100_000, shape: "string" }));

  // A case takes seconds, so a quick run draws two operators, and a failure is not shrunk.
  const names = isDeep ? NAMES : fc.sample(fc.constantFrom(...NAMES), { seed, numRuns: byEffort(2, 6, 0) });
  test.each(names)("%s", (name) => {
    const parameters = {
      seed: seed + 100 * NAMES.indexOf(name),
      numRuns: byEffort(1, 1, 4),
      endOnFailure: true,
      unbiased: true,
    };
    return fc.assert(
      fc.asyncProperty(skews, (skew) => check(name, skew)),
      parameters,
    );
  });
});

describe("ids that are cut from 400 MB of gzipped lines do not keep those lines alive", () => {
  const IDS = 8000;
  // An id of digits alone is an integer index to V8, which treats those apart.
  const idAt = (i: number) => (i % 2 === 0 ? `id-${String(i).padStart(17, "0")}` : String(1_700_000_000_000 + i));
  const expected = Array.from({ length: IDS }, (_, i) => idAt(i)).sort();
  const path = join(folder, "lines.gz");
  beforeAll(() => {
    const rest = gzipSync(`,${"x".repeat(50_000)}\n`);
    writeFileSync(path, Buffer.concat(Array.from({ length: IDS }, (_, i) => [gzipSync(idAt(i)), rest]).flat()));
  });

  const cut = (line: string) => line.split(",")[0];
  const add = (all: Set<string>, id: string) => all.add(id);
  const union = (a: Set<string>, b: Set<string>) => new Set([...a, ...b]);
  const HOLDERS: Record<string, (ids: RDD<string>, lines: RDD<string>) => Promise<Iterable<unknown>>> = {
    "aggregate into a Set": (ids) => ids.aggregate(new Set<string>(), add, union),
    top: (ids) => ids.top(IDS),
    glom: (ids) => ids.glom().first(),
    "aggregate that cuts them itself": (_, lines) =>
      lines.aggregate(new Set<string>(), (all, line) => add(all, cut(line)), union),
    aggregateByKey: (ids) =>
      ids
        .keyBy(() => 0)
        .aggregateByKey(new Set<string>(), add, union)
        .values()
        .first(),
    "a reduction that concatenates": async (ids) => (await ids.reduce((a, b) => `${a} ${b}`)).split(" "),
    distinct: (ids) => ids.distinct().collect(),
    "a shuffle": (ids) => ids.repartition(16).collect(),
    sortBy: (ids) => ids.sortBy((id) => id, true, 2).collect(),
    cache: (ids) => ids.cache().collect(),
    cartesian: (ids) => ids.context.parallelize([0], 1).cartesian(ids).values().collect(),
    "an array in mapPartitions": (ids) => ids.mapPartitions((all) => [...all]).collect(),
    "an accumulator": async (ids) => {
      const seen = ids.context.accumulator<string[]>({ empty: [], concat: (a, b) => (a.push(...b), a) });
      await ids.foreach((id) => seen.add([id]));
      return seen.value;
    },
  };

  test.each(Object.keys(HOLDERS).slice(0, byEffort(1, 3, Infinity)))("%s", async (name) => {
    const answer = await withinMemory(async (sc) => {
      const lines = sc.textFile(path);
      return [...(await HOLDERS[name](lines.map(cut), lines))].sort();
    });
    expect(answer).toEqual(expected);
  });
});
