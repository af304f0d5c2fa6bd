import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { gunzipSync, gzipSync, inflateSync } from "node:zlib";
import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { cases } from "../../../scripts/effort.mts";
import { BadArchive } from "../src/compression/codec";
import { COMPRESSIONS, extensionOf, loadCodec, type Compression } from "../src/compression/codecs";
import { rawLz4, rawSnappy } from "../src/compression/raw-blocks";
import { readLines } from "../src/index";
import {
  beginSave,
  objectSink,
  objectSource,
  planSplits,
  readSplit,
  textSink,
  writePartition,
  type SinkSpec,
} from "../src/internal";
import { archiveSample, SAMPLE_LINES } from "./archive-samples";
import { directoryWith, fileWith, linesOf, mountRemote, partitionsOf, task } from "./fixtures";
import { linesCutAt, outcomeOf } from "./splitting";

const MIB = 2 ** 20;
const textOf = (lines: string[]) => Buffer.from(lines.map((line) => `${line}\n`).join(""));
const compress = async (name: Compression, bytes: Uint8Array) => (await loadCodec(name)).compress(bytes);

async function saved(sink: (path: string) => SinkSpec, ...partitions: unknown[][]) {
  const save = await beginSave(sink(`${directoryWith()}/out`), []);
  const receipts = partitions.map((rows, partitionId) => {
    const batches = (async function* () {
      yield rows;
    })();
    return writePartition(save.target, batches, { ...task, partitionId, partitionCount: partitions.length, taskId: 1 });
  });
  await save.commit(await Promise.all(receipts));
  return { path: save.target.spec.path, bytes: (await receipts[0]).bytes };
}

/** Overwrites, removes or inserts a few bytes. */
const damage = (bytes: Buffer) =>
  fc
    .tuple(fc.nat(bytes.length - 1), fc.nat(4), fc.uint8Array({ maxLength: 4 }), fc.boolean())
    .map(([at, removed, added, keepsLength]) =>
      Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + (keepsLength ? added.length : removed))]),
    );

beforeAll(async () => void (await loadCodec("zstd")));

describe.each(COMPRESSIONS)("%s", (compression) => {
  const extension = extensionOf(compression);
  const name = `in${extension}`;

  test("saved text reads back, a file to a partition, from any store", async () => {
    const lines = [...SAMPLE_LINES, ...SAMPLE_LINES, "x".repeat(700_000)];
    const { path, bytes } = await saved((path) => textSink(path, { compression }), lines, []);
    expect(readdirSync(path)).toEqual(["_SUCCESS", `part-00000${extension}`, `part-00001${extension}`]);
    expect(bytes).toBeLessThan(200_000);
    expect(await partitionsOf(path, 8)).toEqual([lines, []]);
    expect(await linesOf(mountRemote("remote") + path)).toEqual(lines);
  });

  test("an object file is smaller, and still splits", async () => {
    const rows = Array.from({ length: 10_000 }, (_, id) => ({ id, name: `name ${id % 7}` }));
    const { path, bytes } = await saved((path) => objectSink(path, { compression }), rows, [1n]);
    expect(bytes).toBeLessThan(0.7 * (await saved(objectSink, rows)).bytes);
    const spec = objectSource(path, 4);
    const partitions = (await planSplits(spec, 1)).map((split) => [...(readSplit(spec, split, task) as [])].flat());
    expect(partitions.flat()).toEqual([...rows, 1n]);
    expect(Math.max(...partitions.map((rows) => rows.length))).toBeLessThan(5000);
  });

  test("damage to an object file gives the right rows or an InputError", async () => {
    const rows = SAMPLE_LINES.slice(0, 20);
    const path = `${(await saved((path) => objectSink(path, { compression }), rows)).path}/part-00000`;
    const property = fc.property(damage(readFileSync(path)), (bytes) => {
      writeFileSync(path, bytes);
      const split = { path, start: 0, bytes: bytes.length, fileBytes: bytes.length };
      const outcome = outcomeOf(() => [...(readSplit(objectSource(path), split, task) as [])].flat());
      expect(["refused", rows]).toContainEqual(outcome);
    });
    fc.assert(property, cases(8));
  });

  test("any bytes survive, within the limit given", async () => {
    const codec = await loadCodec(compression);
    const property = fc.property(fc.uint8Array({ minLength: 1, maxLength: 300 }), fc.nat(2000), (bytes, repeats) => {
      const plain = Buffer.alloc(bytes.length * repeats, bytes);
      const packed = codec.compress(plain);
      expect(codec.decompress(packed, plain.length).equals(plain)).toBe(true);
      if (repeats > 0) expect(() => codec.decompress(packed, plain.length - 1)).toThrow(BadArchive);
    });
    fc.assert(property, cases(5));
  });

  test("joined archives read whole, whatever the case of the extension", async () => {
    const members = await Promise.all(["a\nb", "", "c\nd\n"].map((text) => compress(compression, Buffer.from(text))));
    expect(await linesOf(fileWith(Buffer.concat(members), name.toUpperCase()))).toEqual(["a", "bc", "d"]);
  });

  test("an archive that is cut anywhere, or has junk after it, is an error", async () => {
    const whole = await compress(compression, textOf(SAMPLE_LINES.slice(0, 9)));
    const path = fileWith("", name);
    await expect(linesOf(path)).rejects.toThrow("cut short");
    for (let length = 1; length < whole.length; length++) {
      writeFileSync(path, whole.subarray(0, length));
      expect(() => linesCutAt(path, [])).toThrow(/Cannot read ".*" as \w+, at about byte \d+: it ends too early/);
    }
    for (const junk of ["more lines\n", "\0\0\0\0\0\0\0\0more lines\n"]) {
      writeFileSync(path, Buffer.concat([whole, Buffer.from(junk)]));
      expect(outcomeOf(() => linesCutAt(path, []))).toBe("refused");
    }
  });

  test("two files can be read at once", async () => {
    const files = [SAMPLE_LINES, SAMPLE_LINES.toReversed()];
    const readers = [];
    for (const lines of files) readers.push(readLines(fileWith(await compress(compression, textOf(lines)), name)));
    const read: unknown[][] = [[], []];
    for (let i = 0; i < 2 * SAMPLE_LINES.length; i++) read[i % 2].push((await readers[i % 2].next()).value);
    for (const reader of readers) await reader.return();
    expect(read).toEqual(files);
  });

  test("a bomb is read a piece at a time", async () => {
    const member = await compress(compression, Buffer.alloc(16 * MIB, `${"x".repeat(1023)}\n`));
    const lines = readLines(fileWith(Buffer.concat(Array(16).fill(member)), name));
    const before = process.memoryUsage().arrayBuffers;
    await lines.next();
    expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(4 * MIB);
    await lines.return();
  });
});

test("gzip and deflate are what zlib reads, and padding after them is ignored", async () => {
  const text = textOf(SAMPLE_LINES);
  expect(gunzipSync(await compress("gzip", text)).equals(text)).toBe(true);
  expect(inflateSync(await compress("deflate", text)).equals(text)).toBe(true);
  const padded = Buffer.concat([gzipSync("a\n"), Buffer.alloc(70_000), gzipSync("b\n"), Buffer.alloc(9)]);
  expect(await linesOf(fileWith(padded, "in.gz"))).toEqual(["a", "b"]);
});

test("a bomb of one endless line is refused at the limit on lines", async () => {
  const member = gzipSync(Buffer.alloc(16 * MIB, "x"));
  const path = fileWith(Buffer.concat(Array(600).fill(member)), "in.gz");
  await expect(linesOf(path)).rejects.toThrow("more than 64 MiB, the limit, at byte 0 once decompressed");
});

test.each(["lines.zst", "lines.lz4"])("%s from its own command reads, around frames of metadata", async (name) => {
  const metadata = Buffer.from("532a4d18020000006869", "hex");
  const path = fileWith(Buffer.concat([archiveSample(name), metadata, archiveSample(name)]), name);
  expect(await linesOf(path)).toEqual([...SAMPLE_LINES, ...SAMPLE_LINES]);
});

test.each(["lines.zst", "lines.lz4"])("a wrong checksum at the end of %s is an error", async (name) => {
  const bytes = archiveSample(name);
  bytes[bytes.length - 1] ^= 1;
  await expect(linesOf(fileWith(bytes, name))).rejects.toMatchObject({ code: "INPUT_MALFORMED" });
});

test("a zstd frame that ends in an empty block still has its checksum checked", async () => {
  const frame = Buffer.from("28b52ffd0458100000610a01000055c8cc1e", "hex");
  expect(await linesOf(fileWith(frame, "in.zst"))).toEqual(["a"]);
  frame[9]++;
  await expect(linesOf(fileWith(frame, "in.zst"))).rejects.toMatchObject({ code: "INPUT_MALFORMED" });
});

test("a block of Hadoop's may have several chunks", async () => {
  for (const [name, raw] of [
    ["in.snappy", rawSnappy],
    ["in.lz4", rawLz4],
  ] as const) {
    const chunks = ["a\nb", "c\n"].map((text) => raw.compress(Buffer.from(text)));
    const parts = [Buffer.of(0, 0, 0, 5), ...chunks.flatMap((chunk) => [Buffer.of(0, 0, 0, chunk.length), chunk])];
    expect(await linesOf(fileWith(Buffer.concat(parts), name))).toEqual(["a", "bc"]);
  }
});

describe("damage", () => {
  const small = SAMPLE_LINES.slice(0, 20);

  test.each([
    ["in.gz", () => compress("gzip", textOf(small)), small],
    ["in.deflate", () => compress("deflate", textOf(small)), small],
    ["in.zst", () => archiveSample("lines.zst"), SAMPLE_LINES],
    ["in.lz4", () => archiveSample("lines.lz4"), SAMPLE_LINES],
  ])("to %s, which has a checksum, gives the right lines or an InputError", async (name, archive, lines) => {
    const path = fileWith("", name);
    const property = fc.property(damage(await archive()), (bytes) => {
      writeFileSync(path, bytes);
      const outcome = outcomeOf(() => linesCutAt(path, []));
      return outcome === "refused" || outcome.join("\n") === lines.join("\n");
    });
    fc.assert(property, cases(25));
  });

  test.each(["snappy", "lz4", "zstd"] as const)(
    "to %s without one gives bounded text or an InputError",
    async (codec) => {
      const path = fileWith("", `in${extensionOf(codec)}`);
      const property = fc.property(damage(await compress(codec, textOf(small))), (bytes) => {
        writeFileSync(path, bytes);
        const outcome = outcomeOf(() => linesCutAt(path, []));
        return outcome === "refused" || outcome.join("\n").length < MIB;
      });
      fc.assert(property, cases(75));
    },
  );
});

test.each([
  ["in.xz", "a", "is a .xz archive, which is not supported"],
  ["in.TAR.GZ", gzipSync("a"), "is a .TAR.GZ archive"],
  ["in.gz", gzipSync(gzipSync("a")), "begins as gzip data, once decompressed"],
  ["in.csv", "PK\x03\x04", "begins as a zip archive"],
  ["in.gz", "plain text", "rename it if its extension is wrong"],
  ["in.snappy", Buffer.from("\xff\x06\0\0sNaPpY", "latin1"), "only Hadoop's is supported"],
])("%s is refused with its cause", async (name, content, message) => {
  await expect(linesOf(fileWith(content, name), { encoding: "latin1" })).rejects.toThrow(message);
});

test.each(["gzip", "zstd"] as const)("%s is known by its first bytes, however the file is split", async (name) => {
  const lines = Array.from({ length: 500 }, (_, i) => `line ${i}`);
  const path = fileWith((await loadCodec(name)).compress(Buffer.from(lines.join("\n"))), "in.log");
  for (const minPartitions of [1, 5]) expect(await linesOf(path, { minPartitions })).toEqual(lines);
});
