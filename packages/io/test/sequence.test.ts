import { writeFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cases } from "../../../scripts/effort.mts";
import { readSequenceFile } from "../src/index";
import { readSplit, sequenceSink, sequenceSource } from "../src/internal";
import { fileWith, mountRemote, task } from "./fixtures";
import { batchesOf, rowsOf, rowsOrRefusal, saved, withByteChanged, withStretchReplaced } from "./sequence-fixtures";

const fileOf = (rows, options?) => saved(sequenceSink("out", options), rows, options);
const pairsIn = (bytes, converters?) => rowsOf(sequenceSource(fileWith(bytes)), converters);
const hex = (text) => Buffer.from(text.replaceAll(" ", ""), "hex");
const words = (count) => Array.from({ length: count }, (_, i) => [`word ${i}`, { n: i, text: "é".repeat(i % 40) }]);

const LAYOUTS = {
  plain: {},
  record: { compression: "gzip", compressionType: "record" },
  block: { compression: "deflate" },
  "snappy block": { compression: "snappy" },
};

/** A file of one record, whose key is null and whose value is these bytes. */
const withValue = (name, bytes) =>
  fileOf([[null, bytes]], { valueClass: { name, write: (out, b) => out.writeBytes(b) } });

/** The records of several files under the first one's header, with sync marks between them: many runs in few bytes. */
async function withManySyncs(groups, options) {
  const headerBytes = (await fileOf([], { ...options, keyClass: "Text", valueClass: "MapWritable" })).length;
  const files = await Promise.all(groups.map((rows) => fileOf(rows, options)));
  const syncOf = (file) => file.toString("latin1", headerBytes - 16, headerBytes);
  const bodies = files.map((file) => file.toString("latin1", headerBytes).split(syncOf(file)).join(syncOf(files[0])));
  const inBlocks = options.compression && options.compressionType !== "record";
  const body = bodies.join(inBlocks ? "" : `\xff\xff\xff\xff${syncOf(files[0])}`);
  const sync = "0123456789abcdef";
  const text = (files[0].toString("latin1", 0, headerBytes) + body).split(syncOf(files[0])).join(sync);
  return { file: Buffer.from(text, "latin1"), headerBytes };
}

describe("values", () => {
  const long = fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n).chain((n) => fc.nat(63).map((shift) => n >> BigInt(shift)));
  const exact = long.map((n) => (Number.isSafeInteger(Number(n)) ? Number(n) : n));
  const text = fc.string({ unit: "binary", maxLength: 40 });
  const leaf = fc.oneof(text, exact, fc.double(), fc.boolean(), fc.uint8Array(), fc.constant(null));
  const record = (values) =>
    fc.dictionary(fc.oneof(text, fc.constant("__proto__")), values, { noNullPrototype: true, maxKeys: 4 });
  const byNumber = fc.array(fc.tuple(fc.integer(), leaf), { minLength: 1 }).map((entries) => new Map(entries));

  test.each([
    ["Text", fc.oneof(text, fc.string({ maxLength: 30 }))],
    ["IntWritable", fc.integer()],
    ["VIntWritable", fc.integer()],
    ["LongWritable", exact],
    ["VLongWritable", exact],
    ["FloatWritable", fc.float()],
    ["DoubleWritable", fc.double()],
    ["BytesWritable", fc.uint8Array()],
    ["MapWritable", fc.oneof(record(fc.oneof(leaf, record(leaf))), byNumber)],
  ])("%s comes back as it was saved", async (name, values: fc.Arbitrary<unknown>) => {
    const rows = fc.sample(fc.tuple(values, values), cases(75));
    expect(await pairsIn(await fileOf(rows, { keyClass: name, valueClass: name }))).toStrictEqual(rows);
  });

  test("by default, whole and fractional numbers can share a file", async () => {
    const rows = [1, 1.5, -0, 2 ** 60].map((n) => [n > 1, n]);
    expect(await pairsIn(await fileOf(rows))).toStrictEqual(rows);
  });

  const cycle: Record<string, unknown> = {};
  cycle.self = cycle;
  // prettier-ignore
  test.each([
    [[["a", 1], ["b", "2"]], {}, /\[ 'b', '2' \].*'2' is not a number.*valueClass/],
    [[["a", "x"], ["b", null]], {}, /null is not a string.*no nulls/],
    [[["a", 1.5]], { valueClass: "IntWritable" }, /1\.5 is not an integer of 32 bits/],
    [[["a", 2 ** 31]], { valueClass: "VIntWritable" }, /not an integer of 32 bits/],
    [[["a", 128]], { valueClass: "ByteWritable" }, /not an integer of 8 bits/],
    [[["a", 1e300]], { valueClass: "FloatWritable" }, /range of a float/],
    [[["a", 2n ** 63n]], {}, /not an integer of 64 bits/],
    [[["\ud83d", 1]], {}, /half of a surrogate pair/],
    [[["a", [1]]], {}, /no Writable for \[ 1 \].*\{ name, write \}/],
    [[["a", { at: new Date(0) }]], {}, /no Writable for 1970/],
    [[["a", new Map<unknown, number>([[1, 1], [1n, 2]])]], {}, /two keys that Hadoop takes as one/],
    [[["a", cycle]], {}, /contains itself/],
    [["ab"], {}, /Expected a \[key, value\] pair/],
  ])("a row that does not fit is refused: %#", async (rows, options, message) => {
    await expect(fileOf(rows, options)).rejects.toMatchObject({ code: "INVALID_ROW", message: expect.stringMatching(message) });
  });

  test.each([
    [{ valueClass: "Int" }, /must be one of Text, .*IntWritable/],
    [{ keyClass: { name: "a.B" } }, /keyClass must be/],
    [{ valueclass: "Text" }, /Did you mean "valueClass"/],
    [{ compressionType: "record" }, /needs compression/],
    [{ compression: "gzip", compressionType: "BLOCK" }, /"block" or "record"/],
  ])("the options %j are refused", (options: any, message) => {
    expect(() => sequenceSink("out", options)).toThrow(message);
  });
});

describe("converters", () => {
  const array = () => withValue("org.apache.hadoop.io.ArrayWritable", hex("00000002 0161 0162"));

  test("an unknown class is an error that shows a converter, and that converter reads it", async () => {
    const error = await pairsIn(await array()).catch((error) => error);
    const shown = '(input) => Array.from({ length: input.readInt() }, () => input.readWritable("Text"))';
    expect(error).toMatchObject({ code: "UNKNOWN_CLASS", message: expect.stringContaining(shown) });
    const ArrayWritable = (input) => Array.from({ length: input.readInt() }, () => input.readWritable("Text"));
    expect(await pairsIn(await array(), { ArrayWritable })).toEqual([[null, ["a", "b"]]]);
  });

  test.each([
    [(input) => input.readInt(), /4 bytes were left unread/],
    [(input) => input.readBytes(9), /needs 9 bytes, where 8 are left/],
    [(input) => input.readWritable("ArrayWritable"), /nested more than 200 deep/],
    [(input) => input.readInteger(), /readInteger is not a function/],
  ])("a wrong converter is blamed: %#", async (ArrayWritable, message) => {
    const reading = pairsIn(await array(), { ArrayWritable });
    await expect(reading).rejects.toThrow(/converter for "ArrayWritable" failed/);
    await expect(reading).rejects.toThrow(message);
  });

  test("a Text that is not UTF-8 is an error, unless a converter takes its bytes", async () => {
    const file = await withValue("org.apache.hadoop.io.Text", hex("02 d6d0"));
    await expect(pairsIn(file)).rejects.toThrow(/not valid UTF-8.*converters/);
    const Text = (input) => new TextDecoder("gbk").decode(input.readBytes(input.readVInt()));
    expect(await pairsIn(file, { Text })).toEqual([[null, "中"]]);
  });

  test("converters are checked at the call", () => {
    for (const converters of [() => 1, { A: 1 }, { A: async () => 1 }, new Map()] as any[]) {
      expect(() => sequenceSource("in", { converters })).toThrow(/converters must be an object/);
    }
  });
});

describe.each(Object.entries(LAYOUTS))("a %s file", (name, options) => {
  const rows = words(12);
  const sample = () => withManySyncs([rows.slice(0, 1), rows.slice(1, 5), rows.slice(5, 6), rows.slice(6)], options);

  test("gives the same rows wherever a split falls", async () => {
    const { file } = await sample();
    const [path, fileBytes] = [fileWith(file), file.length];
    const read = (start, end) => [
      ...(readSplit(sequenceSource(path), { path, start, bytes: end - start, fileBytes }, task) as Iterable<unknown[]>),
    ];
    const firstHalves = new Set();
    for (let cut = 1; cut < fileBytes; cut++) {
      const [before, after] = [read(0, cut).flat(), read(cut, fileBytes).flat()];
      firstHalves.add(before.length);
      if (!isDeepStrictEqual([...before, ...after], rows)) expect.fail(`cut at ${cut}`);
    }
    expect([...firstHalves]).toEqual([0, 1, 5, 6, 12]);
    const anySplits = fc.asyncProperty(fc.integer({ min: 1, max: fileBytes }), async (count) => {
      expect(await rowsOf(sequenceSource(path, count))).toEqual(rows);
    });
    await fc.assert(anySplits, cases(3));
  });

  test("of some size is read in splits and bounded batches, from a remote store too", async () => {
    const many = words(name === "record" ? 3000 : 30_000);
    const path = fileWith(await fileOf(many, options));
    const batches = await batchesOf(sequenceSource(path, 7));
    expect(Math.max(...batches.map((batch) => batch.length))).toBeLessThanOrEqual(2048);
    expect(isDeepStrictEqual(batches.flat(), many)).toBe(true);
    expect(isDeepStrictEqual(await rowsOf(sequenceSource(mountRemote("seq") + path, 3)), many)).toBe(true);
  });

  test("when damaged, gives an InputError or what the format cannot tell from the right rows", async () => {
    const { file } = await sample();
    const path = fileWith("");
    const read = (bytes, splits) => (writeFileSync(path, bytes), rowsOrRefusal(sequenceSource(path, splits)));
    const splits = fc.integer({ min: 1, max: 4 });

    const cut = fc.asyncProperty(fc.noBias(fc.nat(file.length - 1)), splits, async (length, count) => {
      const got = await read(file.subarray(0, length), count);
      if (got !== undefined) expect(got).toEqual(rows.slice(0, got.length));
    });
    const changed = fc.asyncProperty(withByteChanged(file), splits, async (bytes, count) => {
      const got = await read(bytes, count);
      if (got === undefined) return;
      // Only deflate and gzip have checksums here, and they cover no keys of a record-compressed file.
      expect(got).toHaveLength(rows.length);
      if (name === "block") expect(got).toEqual(rows);
      if (name === "record") expect(got.map((row: any) => row[1])).toEqual(rows.map((row) => row[1]));
      if (name === "plain") expect(got.filter((row, i) => !isDeepStrictEqual(row, rows[i])).length).toBeLessThan(2);
    });
    const replaced = fc.asyncProperty(withStretchReplaced(file), splits, async (bytes, count) => {
      expect((await read(bytes, count))?.length ?? 0).toBeLessThanOrEqual(rows.length);
    });
    for (const property of [cut, changed, replaced]) await fc.assert<unknown>(property, cases(38));
  });
});

describe("bad files", () => {
  test.each([
    ["an empty file", async () => Buffer.alloc(0), /it is empty/],
    ["text", async () => Buffer.from("a,b\n"), /does not begin with "SEQ"/],
    ["a file compressed as a whole", async () => gzipSync(await fileOf([["a", 1]])), /undo that first/],
    ["an old version", async () => Buffer.from("SEQ\x04"), /version 4, not 6/],
    ["a huge record", async () => Buffer.concat([await fileOf([]), hex("7fffffff 00000000")]), /limit is 256 MiB/],
    ["a record past the end", async () => Buffer.concat([await fileOf([]), hex("0fffffff 00000000")]), /file ends/],
    ["a huge map", () => withValue("MapWritable", hex("00 7fffffff 8989")), /needs 1 bytes/],
    ["maps without end", () => withValue("MapWritable", hex("00 00000001 89 87".repeat(50_000))), /nested more than/],
  ])("%s is refused", async (_, bytes, message) => {
    await expect(pairsIn(await bytes())).rejects.toMatchObject({
      name: "InputError",
      message: expect.stringMatching(message),
    });
  });

  test("an unknown codec is named", async () => {
    const file = (await fileOf([["a", 1]], { compression: "lz4" })).toString("latin1").replace("Lz4Codec", "LzoCodec");
    await expect(pairsIn(Buffer.from(file, "latin1"))).rejects.toThrow(/LzoCodec", which rddjs does not have/);
  });
});

test("readSequenceFile needs no context, and passes over metadata", async () => {
  const [file, header] = [
    await fileOf([["a", 1n]]),
    await fileOf([], { keyClass: "Text", valueClass: "LongWritable" }),
  ];
  const at = header.length - 20;
  const path = fileWith(Buffer.concat([file.subarray(0, at), hex("00000001 016b 0176"), file.subarray(at + 4)]));
  const pairs = [];
  for await (const pair of readSequenceFile(path, {
    converters: { LongWritable: (input) => `#${input.readLong()}` },
  })) {
    pairs.push(pair);
  }
  expect(pairs).toEqual([["a", "#1"]]);
});
