import { appendFileSync, readdirSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { cases } from "../../../scripts/effort.mts";
import { InputError, readLines } from "../src/index";
import { planSplits, readSplit, textSource, type SourceSpec } from "../src/internal";
import { fileWith, linesOf, mountRemote, partitionsOf, task } from "./fixtures";

const MIB = 2 ** 20;

function model(text: string, delimiter?: string) {
  const lines = text.replace(/^\uFEFF/, "").split(delimiter ?? /\r\n|\r|\n/);
  return lines.at(-1) === "" ? lines.slice(0, -1) : lines;
}

function readInSplitsOf(size: number, spec: SourceSpec, path: string, fileBytes: number) {
  const batches = [];
  let counted = 0;
  for (let start = 0; start < fileBytes; start += size) {
    const split = { path, start, bytes: Math.min(size, fileBytes - start), fileBytes };
    const counting = { ...task, addInputBytes: (bytes: number) => (counted += bytes) };
    batches.push(...(readSplit(spec, split, counting) as Iterable<unknown[]>));
  }
  expect(counted).toBe(fileBytes);
  return batches.flat();
}

async function firstSplit(path: string) {
  const spec = textSource(path);
  return { spec, split: (await planSplits(spec, 1))[0] };
}

const piece = fc.constantFrom("a", "b", "ab", "\n", "\n", "\r", "\r\n", "é", "中", "😀", "\uFEFF", "\u2028");
const delimiter = fc.constantFrom(undefined, undefined, "\n", "\r\n", "\n\n", "a", "aa", "aba", "abab", "中", "\uFEFF");

test("lines are the same at every split size", () => {
  const path = fileWith("");
  const property = fc.property(fc.array(piece, { maxLength: 24, size: "max" }), delimiter, (pieces, delimiter) => {
    const text = pieces.join("");
    const fileBytes = Buffer.byteLength(text);
    writeFileSync(path, text);
    for (let size = 1; size <= fileBytes; size++) {
      expect(readInSplitsOf(size, textSource(path, { delimiter }), path, fileBytes)).toEqual(model(text, delimiter));
    }
  });
  const examples: [string[], string | undefined][] = [
    [["a\rb\r\nc\n"], undefined],
    [["\uFEFF\uFEFF\uFEFFa"], "\uFEFF"],
    [["a\n\n\n\n\nb\n\n\n"], "\n\n"],
  ];
  fc.assert(property, { ...cases(75), examples });
});

test("lines are the same wherever chunks end", () => {
  const path = fileWith("");
  const length = fc.oneof(fc.integer({ min: 1, max: 3 }), fc.integer({ min: 2040, max: 2050 }), fc.nat(40_000));
  const runs = fc.array(fc.tuple(piece, length), { minLength: 1, maxLength: 8 });
  const property = fc.property(runs, delimiter, fc.integer({ min: 1, max: 5 }), (runs, delimiter, count) => {
    const text = runs.map(([piece, length]) => piece.repeat(length)).join("");
    const fileBytes = Buffer.byteLength(text);
    writeFileSync(path, text);
    const lines = readInSplitsOf(Math.ceil(fileBytes / count), textSource(path, { delimiter }), path, fileBytes);
    return JSON.stringify(lines) === JSON.stringify(model(text, delimiter));
  });
  fc.assert(property, cases(50));
});

test("a line that begins where a split ends belongs to that split, as in Hadoop", async () => {
  expect(await partitionsOf(fileWith("a\nb\nc\nd\n"), 2)).toEqual([["a", "b", "c"], ["d"]]);
});

test("a store that only reads asynchronously, and in short pieces, gives the same lines", async () => {
  const lines = Array.from({ length: 5000 }, (_, i) => `línea ${i}`);
  expect(await linesOf(mountRemote("slow") + fileWith(lines.join("\r\n")), 3)).toEqual(lines);
});

test("batches start small and stay bounded", async () => {
  const { spec, split } = await firstSplit(fileWith("a line of text\n".repeat(20_000) + "\n".repeat(100_000)));
  const sizes = Array.from(readSplit(spec, split, task) as Iterable<unknown[]>, (batch) => batch.length);
  expect(sizes[0]).toBeLessThan(200);
  expect(Math.max(...sizes)).toBe(4096);
  expect(sizes.reduce((a, b) => a + b)).toBe(120_000);
});

test("an early return closes the file", async () => {
  const path = fileWith("line\n".repeat(10_000));
  const open = readdirSync("/dev/fd").length;
  for (const uri of [path, mountRemote("slow") + path]) {
    const lines = readLines(uri);
    expect((await lines.next()).value).toBe("line");
    expect(readdirSync("/dev/fd").length).toBe(open + 1);
    await lines.return();
    expect(readdirSync("/dev/fd").length).toBe(open);
  }
});

test("an aborted task stops reading", async () => {
  const { spec, split } = await firstSplit(fileWith("a\n"));
  const aborted = { ...task, signal: AbortSignal.abort(new Error("enough")) };
  expect(() => [...(readSplit(spec, split, aborted) as Iterable<unknown[]>)]).toThrow("enough");
});

test.each([
  ["GBK", [0xd6, 0xd0, 0xce, 0xc4, 0x0a], "\uFFFD".repeat(4)],
  ["a character cut short", [0xe4, 0xb8], "\uFFFD"],
  ["an encoded surrogate", [0xed, 0xa0, 0x80], "\uFFFD".repeat(3)],
])("%s is an error with file and position, unless replaced", async (_, bad, replaced) => {
  const path = fileWith(Buffer.concat([Buffer.from("é\n".repeat(30_000)), Buffer.from(bad)]));
  for (const minPartitions of [1, 7]) {
    const error = (await linesOf(path, minPartitions).catch((error: unknown) => error)) as InputError;
    expect(error).toBeInstanceOf(InputError);
    expect(error.code).toBe("INPUT_MALFORMED");
    expect(error.message).toContain(`"${path}" is not valid UTF-8 at byte 90000`);
    expect((await linesOf(path, { minPartitions, invalidBytes: "replace" })).at(-1)).toBe(replaced);
  }
});

test("zero bytes are text when the options say so", async () => {
  expect(await linesOf(fileWith("a\0b\0c\0"), { delimiter: "\0" })).toEqual(["a", "b", "c"]);
  expect(await linesOf(fileWith("a\0b\0c\0"), { encoding: "UTF8" })).toEqual(["a\0b\0c\0"]);
});

test("a line of 64 MiB is read, and a longer one refused", async () => {
  const path = fileWith("a\n" + "x".repeat(64 * MIB) + "\r\nb");
  expect((await linesOf(path)).map((line) => (line as string).length)).toEqual([1, 64 * MIB, 1]);
  truncateSync(path, 2 + 64 * MIB);
  appendFileSync(path, "x\n");
  await expect(linesOf(path)).rejects.toThrow("more than 64 MiB, the limit, at byte 2.");
  truncateSync(path, 2);
  truncateSync(path, 3000 * MIB);
  await expect(linesOf(path)).rejects.toThrow("more than 64 MiB");
});

test("a file that grew is read as it was listed; one that shrank or went is an error", async () => {
  const path = fileWith("a\nb\n");
  const { spec, split } = await firstSplit(path);
  const read = () => [...(readSplit(spec, split, task) as Iterable<unknown[]>)].flat();
  appendFileSync(path, "c\n");
  expect(read()).toEqual(["a", "b"]);
  truncateSync(path, 2);
  expect(read).toThrow(expect.objectContaining({ name: "InputError", code: "INPUT_CHANGED" }));
  rmSync(path);
  expect(read).toThrow(expect.objectContaining({ name: "InputError", code: "INPUT_NOT_FOUND" }));
});
