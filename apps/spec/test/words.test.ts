// Words that are only reduced by key are cut from their lines without becoming strings, which must change nothing.
import fc from "fast-check";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { RDD } from "rddjs";
import { expect, onTestFinished, test } from "vitest";
import { failureOf, openContext, partitionsOf } from "./contexts";
import { forAllAsync } from "./effort";

const plain = openContext({ optimize: false });
const quick = [openContext(), openContext({}, { batchRows: 3, operatorBytes: 40_000 })];

const SPLITS: ((line: string) => string[])[] = [
  (line) => line.split(" "),
  (line) => line.split("\n"),
  (line) => line.split("—"),
  (line) => line.split(/\s+/),
  (line) => line.trim().toLowerCase().split(/\W+/),
  (line) => line.split(/[ ,]/g),
  function (line) {
    return line.split(/[^a-zé]+/);
  },
  // These are left to their functions.
  (line) => line.split(/(,)/),
  (line) => line.split(/a/i),
  (line) => line.split(/ */),
  (line) => line.split(", "),
];

const plus = (a, b) => a + b;
const REDUCTIONS: ((words: RDD<string>) => RDD<unknown>)[] = [
  (words) => words.map((word) => [word, 1]).reduceByKey(plus),
  (words) => words.distinct(),
  (words) =>
    words
      .filter((word) => word)
      .map((word) => [word.length, word])
      .reduceByKey(plus),
  (words) =>
    words
      .filter((word) => word < "b")
      .map((word) => [word.toUpperCase(), word.length])
      .reduceByKey(plus),
  (words) => words.map((word) => [word[0], word.length % 2 ? -0 : word.length / 4]).reduceByKey(plus),
  (words) => words.map((word) => [word, [word]]).reduceByKey((a, b) => (a.push(...b), a)),
  (words) => words.keyBy((word) => word.at(-1)).aggregateByKey("", plus, plus),
  (words) => {
    const seen: string[] = [];
    return words.map((word) => [word, seen.push(word)]).reduceByKey(Math.max);
  },
];

const pieces = fc.constantFrom(
  " ",
  " ",
  "  ",
  ",",
  "\n",
  "\t",
  "\u00a0",
  "—",
  "a",
  "b",
  "A",
  "é",
  "ǩ",
  "\0",
  "😀",
  "abcde",
  "abcdefghij",
);
const lineLists = fc.array(
  fc.array(pieces, { maxLength: 40, size: "max" }).map((all) => all.join("")),
  { maxLength: 30, size: "max" },
);

test("a reduction of the words of lines is the same with and without optimization", () =>
  forAllAsync(
    fc.tuple(lineLists, fc.constantFrom(...SPLITS), fc.constantFrom(...REDUCTIONS)),
    120,
    async ([lines, split, reduce]) => {
      const [wanted, ...others] = await Promise.all(
        [plain, ...quick].map((sc) => partitionsOf(reduce(sc.parallelize(lines, 2).flatMap(split)))),
      );
      for (const rows of others) expect(rows).toEqual(wanted);
    },
  ));

test("so is the error, with its row and its line", async () => {
  const folder = mkdtempSync(join(tmpdir(), "spec-words-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "text"), `${"a b\n".repeat(50)}b c a\n`);
  const words = (sc) =>
    sc
      .textFile(folder, 1)
      .filter((line) => line)
      .flatMap((line) => line.split(" "));
  const programs = [
    (sc) =>
      words(sc)
        .map((word) => [word, word === "c" ? word.no.such : 1])
        .reduceByKey(plus)
        .count(),
    (sc) =>
      words(sc)
        .map((word) => [0, word])
        .reduceByKey((a, b) => (b === "c" ? b.no.such : a))
        .count(),
    (sc) => words(sc).countByKey(),
    (sc) =>
      sc
        .parallelize(["a", 7])
        .flatMap((line) => line.split(" "))
        .countByValue(),
  ];
  for (const program of programs) {
    const [wanted, error] = [await failureOf(program(plain)), await failureOf(program(quick[0]))];
    expect([error.message, error.row]).toEqual([wanted.message, wanted.row]);
  }
  expect(await words(quick[0]).distinct().explain()).toContain("cut without making strings");
});
