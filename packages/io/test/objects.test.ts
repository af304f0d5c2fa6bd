import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { crc32 } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cases } from "../../../scripts/effort.mts";
import {
  beginSave,
  checkpointSink,
  InputError,
  objectSink,
  objectSource,
  planSplits,
  readSplit,
  writePartition,
} from "../src/internal";
import { checkpointSplits } from "../src/object/checkpoint-splits";
import { indexAndTrailer } from "../src/object/layout";
import { encodeObjects } from "../src/object/object-sink";
import { parseObjects } from "../src/object/object-source";
import { directoryWith, fileWith, mountRemote, task } from "./fixtures";
import { sampleFrames } from "./object-sample";

const samplePath = join(__dirname, "samples/version-1.rddobj");
const sample = readFileSync(samplePath);

async function fileOf(batches) {
  const chunks = [];
  for await (const chunk of encodeObjects(objectSink("out"), batches, 1)) chunks.push(Buffer.from(chunk));
  return Buffer.concat(chunks);
}

async function framesAt(path, minPartitions = 1) {
  const spec = objectSource(path, minPartitions);
  const frames = [];
  for (const split of await planSplits(spec, 1)) {
    for await (const rows of readSplit(spec, split, task)) frames.push(rows);
  }
  return frames;
}

/** Reads from memory, and fails if the parser asks for bytes that the file does not have. */
function framesIn(bytes) {
  const parser = parseObjects({ path: "in.obj", start: 0, bytes: bytes.length, fileBytes: bytes.length }, task);
  const frames = [];
  for (let step = parser.next(); !step.done;) {
    if (Array.isArray(step.value)) {
      frames.push(step.value);
      step = parser.next();
      continue;
    }
    const { position, length } = step.value;
    if (position + length > bytes.length) throw new Error("read past the end");
    step = parser.next(bytes.subarray(position, position + length));
  }
  return frames;
}

function failureIn(bytes) {
  try {
    framesIn(bytes);
    return undefined;
  } catch (error) {
    return error as InputError;
  }
}

function expectRefusal(error) {
  if (!(error instanceof InputError)) throw error ?? new Error("The damage went unnoticed.");
  expect(error.message).toMatch(/"in\.obj".*byte \d+|byte \d+.*"in\.obj"/);
}

/** A file whose checksums all hold, whatever the bodies of its frames are. */
function sealed(frames) {
  const entries = frames.map(({ body, rows }) => ({ bytes: 8 + body.length, rows, checksum: crc32(body) }));
  const blocks = frames.flatMap(({ body }) => [Buffer.from(Uint32Array.of(body.length, crc32(body)).buffer), body]);
  return Buffer.concat([sample.subarray(0, 16), ...blocks, indexAndTrailer(entries, 1)]);
}

let position = 16;
const sampleBodies = sampleFrames.map(({ length: rows }) => {
  const start = position + 8;
  position = start + sample.readUInt32LE(position);
  return { rows, body: sample.subarray(start, position) };
});

describe("version 1", () => {
  test("the sample reads as it did when it was written", async () => {
    const frames = await framesAt(samplePath);
    expect(frames).toStrictEqual(sampleFrames);
    const [ring] = frames.at(-1) as { next: unknown }[];
    expect(ring.next).toBe(ring);
  });

  test("the sample's rows are still written as the same bytes", async () => {
    for (const [i, rows] of sampleFrames.entries()) {
      expect(await fileOf([rows])).toEqual(sealed([sampleBodies[i]]));
    }
  });

  test.each([
    [8, /version 9.*reads version 1.*Upgrade/],
    [10, /compression 9.*Upgrade/],
  ])("a header from a later release is refused by name (byte %i)", (at, message) => {
    const later = Buffer.from(sample);
    later[at] = 9;
    later.writeUInt32LE(crc32(later.subarray(0, 12)), 12);
    expect(failureIn(later)).toMatchObject({ code: "INPUT_UNREADABLE", message: expect.stringMatching(message) });
  });

  test("a class that this program does not know asks for registerClass", () => {
    const body = Buffer.from(sampleBodies[9].body.toString("latin1").replace("Point", "Other"), "latin1");
    const error = failureIn(sealed([{ body, rows: 4 }]));
    expectRefusal(error);
    expect(error).toMatchObject({ code: "UNKNOWN_CLASS", message: expect.stringMatching(/sample.Other.*registerC/) });
  });
});

describe("frames", () => {
  test("rows do not depend on the size of splits, or on the store", async () => {
    for (const count of [2, 3, 7, 50, sample.length]) expect(await framesAt(samplePath, count)).toEqual(sampleFrames);
    expect(await framesAt(mountRemote("objects") + samplePath, 5)).toEqual(sampleFrames);
  });

  test("tiny batches are gathered, and large rows are spread", async () => {
    const numbers = Array.from({ length: 5000 }, (_, i) => i);
    const gathered = framesIn(await fileOf(numbers.map((n) => [n])));
    expect(gathered.map((rows) => rows.length)).toEqual([2048, 2048, 904]);
    expect(gathered.flat()).toEqual(numbers);
    expect(framesIn(await fileOf([Array(4).fill(new Uint8Array(2 ** 20))]))).toHaveLength(4);
  });

  test("no rows make a file that reads as none", async () => {
    expect(await framesAt(fileWith(await fileOf([])), 3)).toEqual([]);
  });
});

describe("damage", () => {
  test("a change to any byte, and a cut at any byte, is refused with file and position", () => {
    for (let at = 0; at < sample.length; at++) {
      const changed = Buffer.from(sample);
      changed[at] ^= 1 << (at % 8);
      expectRefusal(failureIn(changed));
      expectRefusal(failureIn(sample.subarray(0, at)));
    }
  });

  test("a file that is empty, joined to another, text, or Spark's is refused", async () => {
    await expect(framesAt(fileWith(""))).rejects.toThrow(/damaged at byte 0.*cut short/);
    expect(failureIn(Buffer.concat([sample, sample]))?.message).toMatch(/bytes were added or lost/);
    expect(failureIn(Buffer.from("one\ntwo\n"))?.message).toMatch(/does not begin as an object file/);
    expect(failureIn(Buffer.from("SEQ\x06 org.apache"))?.message).toMatch(/SequenceFile/);
  });

  test("frames that changed places are refused", async () => {
    const file = await fileOf([Array.from({ length: 4096 }, (_, i) => i)]);
    const size = 8 + file.readUInt32LE(16);
    const [first, second] = [0, 1].map((i) => Buffer.from(file.subarray(16 + i * size, 16 + (i + 1) * size)));
    Buffer.concat([second, first]).copy(file, 16);
    expectRefusal(failureIn(file));
  });

  test.each([
    ["four billion nulls in a list", [1, 1, 7, 255, 255, 255, 255, 9]],
    ["sixteen million nulls in a list", [1, 1, 7, 0, 0, 0, 1, 9]],
    ["lists that overlap", [1, 3, 7, 8, 0, 0, 0, 0, 0, 0, 0, 8, 0, 0, 0, 9, 0]],
    ["values that overlap", [1, 2, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0]],
    ["strings longer than their text", [1, 1, 4, 9, 0, 0, 0, 2, 97]],
    ["endless tuples", [1, 1, ...Array(100_000).fill([6, 1]).flat(), 9, 0]],
    ["endless arrays", [1, 1, 0, 0, 0x41, 0x0d, 3, 0, ...Array(100_000).fill([8, 1]).flat(), 1, 0]],
  ])("%s are refused though the checksums hold", (_, bytes) => {
    expectRefusal(failureIn(sealed([{ body: Buffer.from(bytes), rows: bytes[1] }])));
  });

  test("any body under a good checksum gives an InputError, or rows in proportion to its bytes", () => {
    const byte = fc.oneof(fc.nat(20), fc.constantFrom(127, 128, 255), fc.nat(255));
    const edit = fc.tuple(fc.nat(), fc.nat(2), fc.array(byte, { maxLength: 5 }));
    const outcomes = new Set();
    fc.assert(
      fc.property(fc.constantFrom(...sampleBodies), fc.array(edit, { minLength: 1, maxLength: 3 }), (frame, edits) => {
        const body = [...frame.body];
        for (const [at, removed, added] of edits) body.splice(at % (body.length + 1), removed, ...added);
        const file = sealed([{ body: Buffer.from(body), rows: frame.rows }]);
        const error = failureIn(file);
        outcomes.add(error?.code);
        if (error !== undefined) return expectRefusal(error);
        const [rows] = framesIn(file);
        expect(rows).toHaveLength(frame.rows);
        expect(rows.flat(8).length).toBeLessThanOrEqual(8 * body.length);
      }),
      cases(1000),
    );
    expect(outcomes).toEqual(new Set([undefined, "INPUT_MALFORMED", "UNKNOWN_CLASS"]));
  });
});

describe("checkpoints", () => {
  async function checkpointOf(partitions) {
    const path = join(directoryWith(), "checkpoint");
    const save = await beginSave(checkpointSink(path), []);
    const attempt = { ...task, taskId: 0, partitionCount: partitions.length };
    const write = (rows, partitionId) =>
      writePartition(save.target, Readable.from([rows]), { ...attempt, partitionId });
    await save.commit(await Promise.all(partitions.map(write)));
    return path;
  }

  test("each partition comes back as one, in order, empty ones too", async () => {
    const path = await checkpointOf([[], [1, 2], [], [3]]);
    const rowsOf = (split) => [...(readSplit(objectSource(path), split, task) as Iterable<unknown[]>)].flat();
    expect((await checkpointSplits(path)).map(rowsOf)).toEqual([[], [1, 2], [], [3]]);
  });

  test.each(["part-00000", "part-00001", "part-00002"])("a missing %s is an error", async (name) => {
    const path = await checkpointOf([[1], [2], [3]]);
    rmSync(join(path, name));
    await expect(checkpointSplits(path)).rejects.toMatchObject({
      code: "INPUT_NOT_FOUND",
      message: expect.stringContaining(name),
    });
  });
});
