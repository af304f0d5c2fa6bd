import fc from "fast-check";
import { afterAll } from "vitest";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { digest, exactText, keyText } from "../../model/values";
import { always, keyBy, map, mapValues, narrow, phrase } from "../step";

const copiesOf = (row: unknown) => new Array<unknown>(digest(row) % 3).fill(row);
const isKept = (row: unknown) => digest(row) % 4 !== 0;

function* eachCopy(row: unknown) {
  yield* copiesOf(row);
}

/** The four kinds of function that mapPartitions takes. Each keeps the same rows. */
const PARTITION_FUNCTIONS: Record<string, (rows: Iterable<unknown>) => any> = {
  plain: (rows: Iterable<unknown>) => [...rows].filter(isKept),
  async: async (rows: Iterable<unknown>) => [...rows].filter(isKept),
  generator: function* (rows: Iterable<unknown>) {
    for (const row of rows) if (isKept(row)) yield row;
  },
  asyncGenerator: async function* (rows: Iterable<unknown>) {
    for (const row of rows) if (await Promise.resolve(isKept(row))) yield row;
  },
};

function* firstTwo(rows: Iterable<unknown>) {
  let count = 0;
  for (const row of rows) {
    yield row;
    if (++count === 2) return;
  }
}

function orThrow(row: unknown) {
  if (!isKept(row)) throw new Error("not kept");
  return row;
}

function* twiceOrThrow(row: unknown) {
  yield row;
  yield orThrow(row);
}

/** Each rejects the rows that are not kept, and makes this of the others. */
const REJECTING: Record<string, [f: (row: unknown) => unknown, rows: (row: unknown) => unknown[]]> = {
  map: [orThrow, (row) => [row]],
  filter: [(row) => [orThrow(row)], (row) => [row]],
  keyBy: [orThrow, (row) => [[row, row]]],
  flatMap: [twiceOrThrow, (row) => [row, row]],
  mapAsync: [async (row) => orThrow(await Promise.resolve([row]).then(([same]) => same)), (row) => [row]],
};

const memos = mkdtempSync(join(tmpdir(), "spec-memos-"));
const removeMemos = () => rmSync(memos, { recursive: true, force: true });
// A program whose driver is to be killed runs outside the test runner.
if (process.env.VITEST) afterAll(removeMemos);

/** Options of a call that must not change its result. Programs share the memo, as runs would. */
const CALL_OPTIONS: Record<string, (sc) => object> = {
  none: () => ({}),
  "retries and a timeout": () => ({ retries: 1, timeout: 60_000 }),
  "a rate": (sc) => ({ rate: sc.rateLimit({ perSecond: 1e6 }) }),
  "a memo": () => ({ memo: { dir: memos, key: exactText } }),
};

const kinds = fc.constantFrom(...Object.keys(PARTITION_FUNCTIONS));
const ofPairs = { needsPairs: true, givesPairs: false };

export const rowSteps = {
  map: fc.oneof(
    always(map((row) => [digest(row) % 5, row], { givesPairs: true })),
    always(map(([key, value]) => [value, key], { needsPairs: true })),
    always(map((row) => ({ row, half: digest(row) / 2 }), { givesPairs: false })),
  ),
  keyBy: phrase(fc.constant(null), (_, keys) => keyBy(keys)),
  filter: always(
    narrow(
      "filter(isKept)",
      (rdd) => rdd.filter(isKept),
      (rows) => rows.filter(isKept),
      { keepsPartitioner: true },
    ),
  ),
  flatMap: phrase(fc.constantFrom<(row: unknown) => Iterable<unknown>>(copiesOf, eachCopy), (f) =>
    narrow(
      `flatMap(${f.name})`,
      (rdd) => rdd.flatMap(f),
      (rows) => rows.flatMap(copiesOf),
    ),
  ),
  keys: always(
    narrow(
      "keys()",
      (rdd) => rdd.keys(),
      (pairs) => pairs.map(([key]) => key),
      ofPairs,
    ),
  ),
  values: always(
    narrow(
      "values()",
      (rdd) => rdd.values(),
      (pairs) => pairs.map(([, value]) => value),
      ofPairs,
    ),
  ),
  mapValues: fc.oneof(always(mapValues(digest)), always(mapValues((value) => ({ value })))),
  flatMapValues: always(
    narrow(
      "flatMapValues(copiesOf)",
      (rdd) => rdd.flatMapValues(copiesOf),
      (pairs) => pairs.flatMap(([key, value]) => copiesOf(value).map((copy) => [key, copy])),
      { needsPairs: true, keepsPartitioner: true },
    ),
  ),
  mapPartitions: fc.oneof(
    phrase(fc.tuple(kinds, fc.boolean()), ([kind, keepsPartitioner]) =>
      narrow(
        `mapPartitions(${kind}, ${keepsPartitioner})`,
        (rdd) => rdd.mapPartitions(PARTITION_FUNCTIONS[kind], keepsPartitioner),
        (rows) => rows.filter(isKept),
        { keepsPartitioner },
      ),
    ),
    always(
      narrow(
        "mapPartitions(firstTwo)",
        (rdd) => rdd.mapPartitions(firstTwo),
        (rows) => rows.slice(0, 2),
        { seesLayout: true, stopsEarly: true },
      ),
    ),
  ),
  mapPartitionsWithIndex: always(
    narrow(
      "mapPartitionsWithIndex(keyed by index)",
      (rdd) => rdd.mapPartitionsWithIndex((index, rows) => Array.from(rows, (row) => [index, row])),
      (rows, index) => rows.map((row) => [index, row]),
      { givesPairs: true, seesLayout: true },
    ),
  ),
  mapAsync: phrase(fc.constantFrom(1, 2, 8), (concurrency) =>
    narrow(
      `mapAsync(after a while, ${concurrency})`,
      (rdd) =>
        rdd.mapAsync(
          async (row) => {
            for (let wait = digest(row) % 9; wait > 0; wait--) await Promise.resolve();
            return row;
          },
          { concurrency },
        ),
      (rows) => rows,
    ),
  ),
  mapBatches: phrase(
    fc.tuple(fc.constantFrom(1, 3, 100), fc.constantFrom(...Object.keys(CALL_OPTIONS)), fc.boolean()),
    ([size, options, rejects]) =>
      narrow(
        `mapBatches(${size}, digests, ${options}${rejects ? ", rejects" : ""})`,
        (rdd) => {
          const { context } = rdd;
          const given = CALL_OPTIONS[options](context);
          if (!rejects) return rdd.filter(isKept).mapBatches(size, async (rows) => rows.map(digest), given);
          const once = { ...given, retries: 0, rejects: context.rejects() };
          return rdd.mapBatches(size, (rows) => rows.map((row) => digest(orThrow(row))), once);
        },
        (rows) => rows.filter(isKept).map(digest),
        { givesPairs: false },
      ),
  ),
  rejects: phrase(fc.constantFrom(...Object.keys(REJECTING)), (method) =>
    narrow(
      `${method}(throws unless kept, { rejects })`,
      (rdd) => rdd[method](REJECTING[method][0], { rejects: rdd.context.rejects() }),
      (rows) => rows.filter(isKept).flatMap(REJECTING[method][1]),
      { keepsPartitioner: method === "filter", ...(method === "keyBy" && { givesPairs: true }) },
    ),
  ),
  pipe: always(
    map((row) => keyText(row), { givesPairs: false }),
    narrow(
      'pipe("cat")',
      (rdd) => rdd.pipe(["cat"]),
      (lines) => lines,
    ),
  ),
};
