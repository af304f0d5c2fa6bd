import { writeFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { cases } from "../../../scripts/effort.mts";
import { BlockReader } from "../src/compression/bzip2/blocks";
import { cutShort } from "../src/compression/codec";
import { Cursor } from "../src/compression/cursor";
import { inspectFile } from "../src/files/reading";
import { archiveSample, BZIP2_STREAMS, SAMPLE_LINES } from "./archive-samples";
import { fileWith, linesOf, mountRemote, partitionsOf } from "./fixtures";
import { cutsEvery, linesCutAt, modelLines, outcomeOf } from "./splitting";

const sample = archiveSample("lines.bz2");
const joined = (texts: string[]) => Buffer.concat(texts.map((text) => BZIP2_STREAMS.get(text)!));
const isSample = (lines: string[]) => lines.join("\n") === SAMPLE_LINES.join("\n");

function* blockStarts() {
  const blocks = new BlockReader(new Cursor(0, sample.length, cutShort));
  const starts: number[] = [];
  for (let block; (block = yield* blocks.next());) starts.push(block.position);
  return starts;
}

test("a file is shared between partitions, in any store", async () => {
  const path = fileWith(sample, "in.bz2");
  const partitions = await partitionsOf(path, 4);
  expect(partitions.flat()).toEqual(SAMPLE_LINES);
  expect(partitions.filter((lines) => lines.length > 0).length).toBeGreaterThan(2);
  expect(await linesOf(mountRemote("remote") + path, 3)).toEqual(SAMPLE_LINES);
});

test("a cut near the start of any block gives each line once", async () => {
  const path = fileWith(sample, "in.bz2");
  const starts = await inspectFile({ path, fileBytes: sample.length }, blockStarts());
  expect(starts).toHaveLength(4);
  for (const shift of [-3, -1, 0, 1, 2, 5, 6, 7]) {
    expect(
      isSample(
        linesCutAt(
          path,
          starts.map((start) => start + shift),
        ),
      ),
    ).toBe(true);
  }
});

test("lines are the same wherever blocks and splits fall", () => {
  const path = fileWith("", "in.bz2");
  const streams = fc.array(
    fc.constantFrom(...[...BZIP2_STREAMS.keys()].filter((text) => !/^[\xef\xff\0]/.test(text))),
    {
      minLength: 1,
    },
  );
  const delimiter = fc.constantFrom(undefined, undefined, "\n\n", "aa", "\r\n");
  const property = fc.property(streams, delimiter, fc.integer({ min: 3, max: 120 }), (texts, delimiter, size) => {
    const bytes = joined(texts);
    writeFileSync(path, bytes);
    const lines = linesCutAt(path, cutsEvery(size, bytes.length), { delimiter, encoding: "latin1" });
    expect(lines).toEqual(modelLines(texts.join(""), delimiter));
  });
  fc.assert(property, cases(25));
});

test.each([
  ["UTF-8", ["\xef\xbb\xbf", "a", "\n", "b\nc\r\nd"], ["a", "b", "c", "d"]],
  ["UTF-16", ["\xff\xfea\0\n", "\0b\0"], ["a", "b"]],
])("%s with a byte-order mark reads at every split size", (_, texts, lines) => {
  const bytes = joined(texts);
  const path = fileWith(bytes, "in.bz2");
  for (let size = 4; size <= bytes.length; size++)
    expect(linesCutAt(path, cutsEvery(size, bytes.length))).toEqual(lines);
});

test("a block that Hadoop randomised reads", async () => {
  expect(await linesOf(fileWith(archiveSample("randomised.bz2"), "in.bz2"))).toEqual(
    Array(20_000).fill("the same line"),
  );
});

test("a file that is cut short is an error, however it is split", () => {
  const path = fileWith("", "in.bz2");
  for (const length of [1, 4, 9, 300, sample.length >> 1, sample.length - 11, sample.length - 1]) {
    writeFileSync(path, sample.subarray(0, length));
    for (const size of [length, 500]) expect(() => linesCutAt(path, cutsEvery(size, length))).toThrow("cut short");
  }
});

test("damage gives the right lines or an InputError, however the file is split", () => {
  const path = fileWith("", "in.bz2");
  const many = ["b\nc\r\nd", "aaaaaaa\n", "a", "\n\n\n", "b\nc\r\nd"];
  for (const [whole, lines, count] of [
    [sample, SAMPLE_LINES, 25],
    [joined(many), modelLines(many.join("")), 400],
  ] as const) {
    const at = fc.nat(whole.length - 1);
    const property = fc.property(at, fc.integer({ min: 1, max: 255 }), fc.nat(3), fc.nat(3), (at, flip, lost, cuts) => {
      const bytes = Buffer.concat([whole.subarray(0, at + 1), whole.subarray(at + 1 + lost)]);
      bytes[at] ^= flip;
      writeFileSync(path, bytes);
      const outcome = outcomeOf(() => linesCutAt(path, cutsEvery(Math.ceil(bytes.length / (cuts + 1)), bytes.length)));
      return outcome === "refused" || outcome.join("\n") === lines.join("\n");
    });
    fc.assert(property, cases(Math.ceil(count / 4)));
  }
});
