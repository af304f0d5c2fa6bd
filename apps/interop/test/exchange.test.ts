// rddjs saves, one run of Spark reads those files and saves its own, and rddjs reads them.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { RDDContext } from "rddjs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { compileScala, installSpark, submit } from "../src/spark/index";

const bytes = (...values) => Uint8Array.from(values);
const spelled = (values) => values.map((value) => [String(value), value]);
const LONGS = [0, -1, 2 ** 31, -(2 ** 40), 2 ** 53 - 1, 2n ** 53n + 1n, 2n ** 63n - 1n, -(2n ** 63n)];
const INTS = [0, 127, 128, -112, -113, 65536, 2 ** 31 - 1, -(2 ** 31)];

/** For each class, how Writables.scala spells a value, and what it is in JavaScript. */
// prettier-ignore
const WRITABLES = {
  Text: spelled(["", "plain", "é中😀\ufffd", "x".repeat(300)]),
  ByteWritable: spelled([-128, 127]),
  ShortWritable: spelled([-32768, 32767]),
  IntWritable: spelled(INTS),
  LongWritable: spelled(LONGS),
  VIntWritable: spelled(INTS),
  VLongWritable: spelled([...INTS, ...LONGS]),
  FloatWritable: [["0.1", Math.fround(0.1)], ...spelled([1.5, NaN, -Infinity])],
  DoubleWritable: [["-0.0", -0], ...spelled([0.1, NaN, Infinity])],
  BooleanWritable: spelled([true, false]),
  BytesWritable: [["00ff8001", bytes(0, 255, 128, 1)], ["07", bytes(7)], ["", bytes()]],
  NullWritable: [["", null], ["", null]],
  MapWritable: [
    ["", {}],
    ["Text:a=DoubleWritable:0.5;Text:b=MapWritable:Text:c=BooleanWritable:true", { a: 0.5, b: { c: true } }],
    ["LongWritable:1=BytesWritable:02;Text:n=NullWritable:", new Map<unknown, unknown>([[1, bytes(2)], ["n", null]])],
  ],
  Words: [["to be", ["to", "be"]], ["", []]],
  Place: [["é\0😀,1.5,-9007199254740993", { name: "é\0😀", height: 1.5, id: -(2n ** 53n) - 1n }]],
};
const converters = {
  Words: (input) => Array.from({ length: input.readInt() }, () => input.readWritable("Text")),
  Place: (input) => ({ name: input.readUTF(), height: input.readDouble(), id: input.readVLong() }),
};
const writers = {
  Words(output, words) {
    output.writeInt(words.length);
    for (const word of words) output.writeWritable("Text", word);
  },
  Place(output, { name, height, id }) {
    output.writeUTF(name);
    output.writeDouble(height);
    output.writeVLong(id);
  },
};
const twice = (name) => WRITABLES[name].map(([, value]) => [value, value]);

/** Hadoop's zstd codec needs a native library, which Spark does not come with. */
const CODECS = { deflate: "DefaultCodec", gzip: "GzipCodec", snappy: "SnappyCodec", lz4: "Lz4Codec" };
const TYPES = ["record", "block"] as const;
const compressions = Object.keys(CODECS) as (keyof typeof CODECS)[];
const LAYOUTS = Object.fromEntries([
  ["plain", [null, "NONE"]],
  ...Object.entries({ ...CODECS, bzip2: "BZip2Codec" }).flatMap(([name, codec]) =>
    TYPES.map((by) => [`${name}-${by}`, [codec, by.toUpperCase()]]),
  ),
]);
const savedLayouts = Object.keys(LAYOUTS).filter((name) => !name.startsWith("bzip2"));
const lines = Array.from({ length: 6000 }, (_, i): [number, string] => [i, `é ${i * i} ${"x".repeat(i % 90)}`]);

/** A row, and how Python shows what it becomes. */
// prettier-ignore
const PICKLED: [unknown, string][] = [
  [[null, undefined, true, 255, 256, -1, 2 ** 53 - 1], "(None, None, True, 255, 256, -1, 9007199254740991)"],
  [[-(2 ** 40), 2n ** 63n, -(10n ** 30n)], `(-1099511627776, 9223372036854775808, -1${"0".repeat(30)})`],
  [[0.1, -0, NaN, 1e300], "(0.1, -0.0, nan, 1e+300)"],
  ["é😀 \ud83d", "'\\xe9\\U0001f600 \\ud83d'"],
  [{ a: [1, [2]], b: { a: bytes(0, 255) }, c: Float64Array.of(0.5) }, "{'a': [1, [2]], 'b': {'a': b'\\x00\\xff'}, 'c': [0.5]}"],
  [new Map([[[1, [2]], new Set([new Set([3])])]]), "{(1, (2,)): {frozenset({3})}}"],
  [new Date("2024-02-29T01:02:03.456Z"), "datetime.datetime(2024, 2, 29, 1, 2, 3, 456000, tzinfo=datetime.timezone.utc)"],
];

const folder = mkdtempSync(join(tmpdir(), "rddjs-exchange-"));
const ours = (name) => join(folder, "rddjs", name);
const theirs = (name) => join(folder, "spark", name);
const sc = new RDDContext({ master: "local[2]" });
let report;

async function saveForSpark() {
  for (const name of Object.keys(WRITABLES)) {
    const saved: any = name in writers ? { name, write: writers[name] } : name;
    const pairs = sc.parallelize<[unknown, unknown]>(twice(name), 1);
    await pairs.saveAsSequenceFile(ours(name), { keyClass: saved, valueClass: saved });
  }
  const pairs = sc.parallelize(lines, 1);
  await pairs.saveAsSequenceFile(ours("plain"), { keyClass: "IntWritable" });
  for (const compression of compressions) {
    for (const compressionType of TYPES) {
      const options = { keyClass: "IntWritable", compression, compressionType } as const;
      await pairs.saveAsSequenceFile(ours(`${compression}-${compressionType}`), options);
    }
    await pairs.mapValues((line) => [line]).saveAsPickleFile(ours(`pickle-${compression}`), { compression });
  }
  // Several blocks, each larger than the buffers of Hadoop's codecs.
  const large = sc.range(1, 4, 1, 1).map((n) => [null, Uint8Array.from({ length: 1_500_000 }, (_, i) => i % n)]);
  await large.saveAsSequenceFile(ours("large"), { compression: "snappy" });
  // One of these partitions is empty.
  // prettier-ignore
  await sc.parallelize([["a", 1], ["b", 2.5]], 3).saveAsSequenceFile(ours("defaults"));
  await sc
    .parallelize(
      PICKLED.map(([row]) => row),
      1,
    )
    .saveAsPickleFile(ours("values"));
  // prettier-ignore
  await sc.parallelize([[["a", [1]], [1]], [["b", [2]], [2]], [["a", [1]], [3]]], 4).saveAsPickleFile(ours("pairs"));
}

beforeAll(async () => {
  const spark = await installSpark();
  const source = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
  const [jar] = await Promise.all([compileScala(spark, [source("scala/exchange/Writables.scala")]), saveForSpark()]);
  const plan = {
    writables: Object.fromEntries(
      Object.entries(WRITABLES).map(([name, cases]) => [name, cases.map(([text]) => text)]),
    ),
    lines: lines.length,
    layouts: LAYOUTS,
    savedLayouts,
    savedPickles: compressions.map((name) => `pickle-${name}`),
  };
  writeFileSync(join(folder, "plan.json"), JSON.stringify(plan));
  const conf = {
    "spark.driver.extraClassPath": jar,
    "spark.driver.extraJavaOptions": "-XX:+UseSerialGC -XX:TieredStopAtLevel=1",
    "spark.local.dir": folder,
  };
  await submit(spark, { application: source("python/exchange/exchange.py"), args: [folder], conf });
  report = JSON.parse(readFileSync(join(folder, "report.json"), "utf8"));
}, 900_000);

afterAll(async () => {
  await sc.stop();
  rmSync(folder, { recursive: true, force: true });
});

describe("SequenceFiles", () => {
  test.each(Object.keys(WRITABLES))("%s goes both ways", async (name) => {
    expect(await sc.sequenceFile(theirs(name), { converters }).collect()).toStrictEqual(twice(name));
    expect(report.writables[name]).toEqual(WRITABLES[name].map(([text]) => `${name}:${text} ${name}:${text}`));
  });

  test.each(Object.keys(LAYOUTS))("rddjs reads Spark's %s file, in splits", async (name) => {
    const [codec, by] = LAYOUTS[name];
    const flagsAndCodec = codec
      ? `\x01${by === "BLOCK" ? "\x01" : "\0"}.org.apache.hadoop.io.compress.${codec}`
      : "\0\0";
    expect(readFileSync(join(theirs(name), "part-00000"), "latin1")).toMatch(
      new RegExp(`io.Text${flagsAndCodec}`, "s"),
    );
    const partitions = await sc.sequenceFile(theirs(name), 5).glom().collect();
    expect(partitions.filter((rows) => rows.length > 0).length).toBeGreaterThan(1);
    expect(partitions.flat()).toEqual(lines);
  });

  test.each(savedLayouts)("Spark reads rddjs's %s file, in splits", (name) => {
    expect(report.compressed[name]).toBe(true);
  });

  test("Spark reads large blocks, the default classes and an empty partition", () => {
    expect(report.large).toEqual([1, 2, 3]);
    expect(report.defaults).toBe("[('a', 1.0), ('b', 2.5)]");
  });

  test("each partition has the rows that it has in Spark", async () => {
    const partitions = await sc.sequenceFile(theirs("plain"), 3).glom().collect();
    expect(partitions.map((rows) => rows.length)).toEqual(report.partitionSizes);
  });
});

describe("pickle files", () => {
  test("rddjs reads PySpark's values", async () => {
    const dates = (...texts) => texts.map((text) => new Date(`${text}Z`));
    // prettier-ignore
    expect(await sc.pickleFile(theirs("values")).collect()).toStrictEqual([
      [null, true, 255, 65535, -1, 2 ** 31, 2 ** 53 - 1, 2n ** 53n, -(2n ** 63n), 10n ** 700n, 0.1, -0, NaN, Infinity],
      ["", "é中😀", "half \ud83d", "x".repeat(300), bytes(0, 255), bytes(97, 98), "1.10"],
      [[], [1], [1, 2, 3], new Set([1]), new Set("a"), [1, 2], {}, { ["__proto__"]: 1 }, new Map<unknown, number>([["a", 1], [[2, 3], 4]])],
      [{ a: 1 }, { a: [1] }, { a: 2, b: 1 }, { name: "Ann", home: { floor: 3 } }],
      dates("0001-02-03T00:00", "1970-01-01T04:05:06.007", "2024-02-29T01:02:03.456"),
      dates("2024-01-01T05:30", "2024-06-30T22:00"),
      dates("2024-10-27T00:30", "2024-10-27T01:30", "2024-03-31T01:30", "2024-03-31T00:30"),
    ]);
  });

  test("rddjs reads PySpark's batches, in splits", async () => {
    expect(await sc.pickleFile(theirs("lines"), 5).collect()).toEqual(lines);
  });

  test.each(["LongWritable", "BytesWritable", "Text"])("rddjs reads what the JVM pickles of a %s", async (name) => {
    expect(await sc.pickleFile(theirs(`jvm-${name}`)).collect()).toStrictEqual(twice(name));
  });

  test("a tuple that Python shares between rows can be changed in one of them", async () => {
    const sums = sc.pickleFile<[string, number[]]>(theirs("shared"), 1).reduceByKey((a, b) => {
      a[0] += b[0];
      a[1] += b[1];
      return a;
    });
    expect(await sums.collect()).toEqual([["key", [4, 8]]]);
  });

  test.each([
    ["fraction", '"fractions.Fraction"'],
    ["namedtuple", "such as a namedtuple"],
  ])("a %s is refused", async (name, words) => {
    const refusal = { name: "InputError", code: "UNKNOWN_CLASS", message: expect.stringContaining(words) };
    await expect(sc.pickleFile(theirs(name)).count()).rejects.toMatchObject(refusal);
  });

  test("PySpark reads rddjs's values", () => {
    expect(report.values).toEqual(PICKLED.map(([, shown]) => shown));
  });

  test.each(compressions)("PySpark reads rddjs's %s file, in splits", (name) => {
    expect(report.compressedPickles[`pickle-${name}`]).toBe(true);
  });

  test("pairs with array keys work in reduceByKey and dict", () => {
    expect(report.reduced).toBe("[(('a', (1,)), [1, 3]), (('b', (2,)), [2])]");
    expect(report.dict).toBe("{('a', (1,)): [3], ('b', (2,)): [2]}");
  });
});
