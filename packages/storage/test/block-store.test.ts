import { mkdtempSync, readdirSync, rmSync, truncateSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { cases } from "../../../scripts/effort.mts";
import { BlockStore, StorageLevel } from "../src/index";

const directory = mkdtempSync(join(tmpdir(), "rddjs-blocks-"));
afterAll(() => rmSync(directory, { recursive: true }));
const files = () =>
  readdirSync(directory, { recursive: true, encoding: "utf8" }).filter((name) => name.includes("block-"));
const numbers = (count) => Array.from({ length: count }, (_, i) => i + 0.5);

const keys = fc.constantFrom("a", "b", "c", "d");
const blocks = fc
  .tuple(fc.constantFrom(0, 1, 30, 1500), fc.constantFrom<unknown>(7, "text", { at: new Date(0) }, [1n, null]))
  .map(([count, value]) => Array.from({ length: count }, (_, i) => [i, value]));
const commands = fc.oneof(
  { weight: 3, arbitrary: fc.tuple(fc.constant("put"), keys, blocks, fc.constantFrom(...Object.values(StorageLevel))) },
  fc.tuple(fc.constantFrom("get", "delete"), keys),
);

test("it acts as a Map, but that a block whose level has no disk may be dropped", () => {
  const law = fc.property(fc.constantFrom(1, 20_000, 1e8), fc.array(commands, { maxLength: 12 }), (memory, steps) => {
    using store = new BlockStore({ memory, directory });
    const model = new Map<string, { rows: unknown[]; isSafe: boolean }>();
    const expectBlock = (key) => {
      const [found, wanted] = [store.get(key), model.get(key)];
      if (found !== undefined || wanted?.isSafe) expect(found && [...found]).toEqual(wanted?.rows);
    };
    for (const [command, key, rows, level] of steps as any[]) {
      if (command === "put") {
        model.set(key, { rows, isSafe: /DISK|OFF/.test(level) || (memory === 1e8 && level !== "NONE") });
        expect(store.put(key, rows, level)).toBe(store.locationOf(key) !== undefined);
      } else if (command === "delete") {
        store.delete(key);
        model.delete(key);
      }
      expectBlock(key);
    }
    for (const key of "abcd") expectBlock(key);
    expect(files()).toHaveLength([..."abcd"].filter((key) => store.locationOf(key) === "disk").length);
  });
  fc.assert(law, cases(40));
  expect(readdirSync(directory)).toEqual([]);
});

test("the least recently used block spills or is dropped first", () => {
  using store = new BlockStore({ memory: 100_000, directory });
  store.put("spills", numbers(4000));
  store.put("dropped", numbers(4000), "MEMORY_ONLY");
  store.put("used", numbers(1000));
  store.get("used");
  store.put("new", numbers(9000));
  expect(["spills", "dropped", "used", "new"].map((key) => store.locationOf(key))).toEqual([
    "disk",
    undefined,
    "memory",
    "memory",
  ]);
});

test("a put that fails leaves the earlier block, and no file", () => {
  using store = new BlockStore({ directory });
  store.put("a", [1]);
  function* failing() {
    yield* numbers(5000);
    throw new Error("no more");
  }
  expect(() => store.put("a", failing(), "DISK_ONLY")).toThrow("no more");
  expect([[...store.get("a")!], files()]).toEqual([[1], []]);
});

test("a damaged file is an error, and its block is then gone", () => {
  using store = new BlockStore({ directory });
  store.put("a", numbers(100), "DISK_ONLY");
  truncateSync(join(directory, files()[0]), 20);
  expect(() => [...store.get("a")!]).toThrow(/block 'a' was deleted or damaged/);
  expect(store.get("a")).toBeUndefined();
});
