import { runReadme } from "@rddjs/docs/from-tarball";
import { hbasePut, hbaseTable } from "@rddjs/io-hbase";
import fc from "fast-check";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { TaskContext } from "rddjs";
import { afterAll, expect, onTestFinished, test, vi } from "vitest";
import { seed } from "../../../scripts/effort.mts";
import { freePorts } from "../src/servers/daemon";
import { startHBase } from "../src/servers/hbase";
import { freshContext } from "./file-system-laws";
import { bytes, checkRoundTrip, direct, texts } from "./round-trip";

vi.setConfig({ testTimeout: 300_000 });
const { url, shell, stop } = await startHBase();
afterAll(stop);

const keyOf = (n: number) => `${n}`.padStart(6, "0");
const rowOf = (n: number): [string, Record<string, string>] => [keyOf(n), { "f:name": `név ${n}` }];

/** `wait` holds a task until `meanwhile`, which starts when a task gets there, is done. */
function gate<T>(meanwhile: () => Promise<T>) {
  const folder = mkdtempSync(join(tmpdir(), "gate-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [reached, open] = [join(folder, "reached"), join(folder, "open")];
  const wait = () => {
    writeFileSync(reached, "");
    while (!existsSync(open)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
  };
  const done = vi.waitUntil(() => existsSync(reached), 60_000).then(meanwhile);
  return { wait, done: done.finally(() => writeFileSync(open, "")) };
}

test("100,000 rows make the round trip, by region, beside tables of like names, though a task is killed", async () => {
  for (const table of ["kv 030000 060000\\x00\\xFF", "k", "kv2", "kv-x"]) await shell(`create ${table}`);
  const sc = freshContext();
  expect(await sc.read(hbaseTable({ url, table: "kv" })).collect()).toEqual([]);
  let losses = 0;
  sc.on("executorLost", () => losses++);
  const rows = sc.range(0, 100_000, 1, 4).map((n) => {
    if (n === 12_000 && TaskContext.get()!.attemptNumber === 0) process.kill(process.pid, "SIGKILL");
    return rowOf(n);
  });
  await rows.write(hbasePut({ url, table: "kv" }));
  const read = sc.read(hbaseTable({ url, table: "default:kv" }));
  expect([losses, await read.getNumPartitions(), await read.preferredLocations(0)]).toEqual([1, 3, ["127.0.0.1"]]);
  expect(await read.collect()).toEqual(Array.from({ length: 100_000 }, (_, n) => rowOf(n)));
  const some = sc.read(hbaseTable({ url, table: "kv", startRow: "029998", stopRow: "030001" }));
  expect(await some.keys().glom().collect()).toEqual([["029998", "029999"], ["030000"]]);
});

test("a write and a read follow regions that split and move under them, without another attempt", async () => {
  await shell("create moving");
  const sc = freshContext();
  const outcomes: boolean[] = [];
  sc.on("taskEnd", ({ ok }) => outcomes.push(ok));
  const writing = gate(async () => [await shell("move moving 0"), await shell("split moving 040000")]);
  const { wait } = writing;
  await sc
    .range(0, 50_000, 1, 1)
    .map((n) => (n === 20_000 && wait(), rowOf(n)))
    .write(hbasePut({ url, table: "moving" }));
  expect(await writing.done).toEqual(["moved", "2"]);

  await shell("create splitting");
  await sc
    .range(0, 50_000, 1, 1)
    .map(rowOf)
    .write(hbasePut({ url, table: "splitting" }));
  const reading = gate(async () => [await shell("split splitting 040000"), await shell("move splitting 0")]);
  const pause = reading.wait;
  const keys = sc.read(hbaseTable({ url, table: "splitting" })).map(([key]) => (key === "010000" && pause(), key));
  const expected = Array.from({ length: 50_000 }, (_, n) => keyOf(n));
  expect(await keys.collect()).toEqual(expected);
  expect(await reading.done).toEqual(["2", "moved"]);
  expect(
    await sc
      .read(hbaseTable({ url, table: "moving" }))
      .keys()
      .collect(),
  ).toEqual(expected);
  expect(outcomes).not.toContain(false);
});

test("any bytes are kept in keys, qualifiers and values, and a row larger than a page comes whole", async () => {
  const sc = freshContext();
  const odd = { "f:": Uint8Array.of(), "f:\\xFF\\x00": Uint8Array.of(0, 200), "f:é\\x5C\\x0A": Uint8Array.of(1) };
  const wide = Object.fromEntries(Array.from({ length: 60 }, (_, i) => [`f:${keyOf(i)}`, `${i}`.padEnd(100_000)]));
  await sc.parallelize([[Uint8Array.of(255, 0), odd] as const]).write(hbasePut({ url, table: "k" }));
  await sc
    .parallelize([
      ["a", wide],
      ["b", wide],
    ])
    .write(hbasePut({ url, table: "kv2" }));
  expect(await shell("get k \\xFF\\x00 \\xFF\\x00")).toBe("\\x00\\xC8");
  expect(await sc.read(hbaseTable({ url, table: "k", bytes: true })).collect()).toEqual([[Uint8Array.of(255, 0), odd]]);
  await expect(sc.read(hbaseTable({ url, table: "k" })).count()).rejects.toThrow(/not UTF-8.*bytes: true/);
  expect(await sc.read(hbaseTable({ url, table: "kv2" })).collect()).toEqual([
    ["a", wide],
    ["b", wide],
  ]);
  const narrow = sc.read(hbaseTable({ url, table: "kv2", columns: ["f:000001", "f:000003"] }));
  expect(Object.keys((await narrow.first())[1])).toEqual(["f:000001", "f:000003"]);
});

const isFilled = ({ length }) => length > 0;
test.each([
  { type: "value", fitting: texts, misfits: ["\ud800"] },
  { type: "value-bytes", fitting: bytes },
  { type: "key", fitting: texts.filter(isFilled), misfits: ["\ud800", "", "x".repeat(2 ** 15)] },
  { type: "key-bytes", fitting: bytes.filter(isFilled) },
])("$type round trip", async (kind) => {
  const [table, isKey] = [kind.type, kind.type.startsWith("key")];
  await shell(`create ${table}`);
  let next = 0;
  const trip = async (values) => {
    const columns = values.map(() => `f:${next++}`);
    const rows = values.map((v, i) => (isKey ? [v, { [columns[i]]: "" }] : ["row", { [columns[i]]: v }]));
    await direct.write(hbasePut({ url, table }), rows);
    const isBytes = kind.type.endsWith("bytes") || values[0] instanceof Uint8Array;
    const read = await direct.read(hbaseTable({ url, table, columns, bytes: isBytes as true }));
    return columns
      .map((name) => read.find(([, row]) => name in row))
      .map(([key, row], i) => (isKey ? key : row[columns[i]]));
  };
  await checkRoundTrip(kind, trip, /cannot go to HBase/);
});

test("a column's name comes back as it was written, or with a warning, and two spellings do not merge", async () => {
  await shell("create names");
  const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const write = (key, values) => direct.write(hbasePut({ url, table: "names" }), [[key, values]]);
  const qualifiers = fc.string({
    unit: fc.constantFrom("a", "é", ":", "\n", "\\", "\\x41", "\\xFF", "\\x5C", "\\x0a"),
  });
  for (const [i, qualifier] of fc.sample(qualifiers, { seed, numRuns: 40 }).entries()) {
    const [key, name] = [keyOf(i), `f:${qualifier}`];
    warn.mockClear();
    await write(key, { [name]: "" });
    const [[, row]] = await direct.read(hbaseTable({ url, table: "names", startRow: key, columns: [name] }));
    expect(warn.mock.calls.length, name).toBe(name in row ? 0 : 1);
  }
  await expect(write("k", { "f:A": "1", "f:\\x41": "2" })).rejects.toThrow(/names the column 'f:A' twice/);
  await expect(write("k", { "f:\ud800": "" })).rejects.toThrow(/lone surrogate/);
  expect(() => hbaseTable({ url, table: "names", startRow: "\ud800" })).toThrow(/startRow.*lone surrogate/);
});

test("a refused row, and a wrong address, table or family, are named", async () => {
  const [sc, [closedPort]] = [freshContext(), await freePorts(1)];
  const write = (...rows) => sc.parallelize<any>(rows, 1).write(hbasePut({ url, table: "kv-x" }));
  await expect(write(rowOf(1), ["odd one", { "g:a": "" }])).rejects.toThrow(/1 of 2 rows.*odd one.*NoSuchColumnFamily/);
  await expect(write(["a", { "f:n": 1 }])).rejects.toThrow(/1 must be turned into a string/);
  const read = (options) => sc.read(hbaseTable({ url, table: "kv", ...options })).count();
  await expect(read({ table: "none" })).rejects.toThrow(/no table "none"/);
  await expect(read({ columns: ["g"] })).rejects.toThrow(/NoSuchColumnFamily/);
  await expect(read({ url: `hbase://127.0.0.1:${closedPort}` })).rejects.toThrow(/ECONNREFUSED/);
});

test("the README's example works", async () => {
  await shell("create orders");
  await runReadme("@rddjs/io-hbase", async () => ({ HBASE_URL: url }));
});
