import { runReadme } from "@rddjs/docs/from-tarball";
import { hadoopRDD, newAPIHadoopRDD, saveAsHadoopDataset, saveAsNewAPIHadoopDataset } from "@rddjs/io-hadoop";
import { appendFileSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inspect } from "node:util";
import { TaskContext } from "rddjs";
import { afterAll, expect, test, vi } from "vitest";
import { $ } from "zx";
import { isFull } from "../../../scripts/effort.mts";
import { installSpark } from "../src/spark";
import { freshContext } from "./file-system-laws";

vi.setConfig({ testTimeout: 300_000 });
vi.stubEnv("SPARK_HOME", undefined);
const { home } = await installSpark();
const folder = mkdtempSync(join(tmpdir(), "hadoop-"));
afterAll(() => rmSync(folder, { recursive: true }));
const jars = [join(home, "jars/*"), folder];
await $`javac -proc:none -cp ${jars[0]} -d ${folder} ${join(import.meta.dirname, "../java/Planets.java")}`;

// Each failed attempt starts a JVM.
const context = (maxTaskFailures = 1) => freshContext({ maxTaskFailures });

const APIS = [
  { read: hadoopRDD, save: saveAsHadoopDataset, input: "mapred", output: "mapred", part: "part" },
  {
    read: newAPIHadoopRDD,
    save: saveAsNewAPIHadoopDataset,
    input: "mapreduce.lib.input",
    output: "mapreduce.lib.output",
    part: "part-r",
  },
];
const visible = (path: string) =>
  readdirSync(path)
    .filter((name) => !name.startsWith("."))
    .sort();

test.each(APIS)("$output: 100,000 rows make the round trip once each, though a task is killed", async (api) => {
  const [sc, path] = [context(2), join(folder, `trip ${api.part}`)];
  const outputFormat = `org.apache.hadoop.${api.output}.SequenceFileOutputFormat`;
  const inputFormat = `org.apache.hadoop.${api.input}.SequenceFileInputFormat`;
  const options = { outputFormat, path, jars, keyClass: "LongWritable", valueClass: "MapWritable" } as const;
  const rowOf = (n: number): [number, object] => [n, { name: `név ${n}`, big: 2n ** 60n }];
  let losses = 0;
  sc.on("executorLost", () => losses++);
  const rows = sc.range(0, 100_000, 1, 3).map((n) => {
    if (n === 25_000 && TaskContext.get()!.attemptNumber === 0) process.kill(process.pid, "SIGKILL");
    return rowOf(n);
  });
  await api.save(rows, options);
  expect([losses, visible(path)]).toEqual([1, ["_SUCCESS", ...[0, 1, 2].map((n) => `${api.part}-0000${n}`)]]);
  const expected = Array.from({ length: 100_000 }, (_, n) => rowOf(n));
  expect(await sc.sequenceFile(path).collect()).toEqual(expected);
  const read = sc.read(api.read<number, object>({ inputFormat, path, jars }));
  expect(await read.sortByKey().collect()).toEqual(expected);
  expect(await read.take(1)).toHaveLength(1);
  await expect(api.save(rows, options)).rejects.toMatchObject({ code: "OUTPUT_EXISTS" });

  await api.save(
    rows.filter(() => false),
    { ...options, path: `${path} empty` },
  );
  expect(await sc.read(api.read({ inputFormat, path: `${path} empty`, jars })).collect()).toEqual([]);
  await expect(sc.read(api.read({ inputFormat, path: `${path} none`, jars })).count()).rejects.toMatchObject({
    code: "INPUT_NOT_FOUND",
  });
});

test.each(APIS)("$output: values pass through a converter class, and a failed save leaves nothing", async (api) => {
  const [sc, path] = [context(), join(folder, `loud ${api.part}`)];
  const outputFormat = `org.apache.hadoop.${api.output}.TextOutputFormat`;
  const options = {
    outputFormat,
    path,
    jars,
    keyClass: "NullWritable",
    valueClass: "Text",
    valueConverter: "Planets$Shout",
  } as const;
  const save = (...words: string[]) =>
    api.save(
      sc.parallelize(words, 2).map((word) => [null, word]),
      options,
    );
  await expect(save("fine", "boom")).rejects.toThrow(/no shouting at boom/);
  expect(existsSync(path)).toBe(false);
  await save("a", "b");
  expect(readFileSync(join(path, `${api.part}-00001`), "utf8")).toBe("B\n");
});

const TEXT_INPUTS = [
  { read: hadoopRDD, format: "mapred.TextInputFormat" },
  { read: newAPIHadoopRDD, format: "mapreduce.lib.input.TextInputFormat" },
  { read: newAPIHadoopRDD, format: "mapreduce.lib.input.CombineTextInputFormat" },
].slice(0, isFull ? undefined : 1);

test.each(TEXT_INPUTS)("$format: a file may grow, but not be rewritten", async ({ read, format }) => {
  const [sc, path] = [freshContext({ master: "inline" }), join(folder, `changing ${format} 100%`)];
  writeFileSync(path, "100\n".repeat(5000));
  const lines = sc.read(read({ inputFormat: `org.apache.hadoop.${format}`, path, jars })).values();
  expect(await lines.count()).toBe(5000);
  appendFileSync(path, "100\n");
  expect(await lines.distinct().collect()).toEqual(["100"]);
  for (const text of ["250000\n".repeat(5000), `${"100\n".repeat(2500)}250\n${"100\n".repeat(2499)}`]) {
    writeFileSync(path, text);
    await expect(lines.count()).rejects.toMatchObject({
      code: "INPUT_CHANGED",
      message: expect.stringContaining(path),
    });
  }
});

const planets = { inputFormat: "Planets", jars, conf: { "planets.password": "right" } };
const converters = { Planets$Point: (input) => [input.readInt(), input.readUTF()] };

test("a user's own format is read with converters on either side, and keeps its locations", async () => {
  const rdd = context().read(hadoopRDD({ ...planets, converters, valueConverter: "Planets$Describe" }));
  const facts = [2n ** 63n - 1n, "1.10", new Date(5), null, Uint8Array.of(255), ["a"]];
  expect(await rdd.collect()).toEqual([[[3, "é"], { name: "Mars", facts }]]);
  expect(await rdd.preferredLocations(0)).toEqual(["mars.example"]);
});

test("what is missing is named, and no password is shown", async () => {
  const sc = context();
  const read = (options) => sc.read(hadoopRDD({ ...planets, ...options })).count();
  await expect(read({ converters })).rejects.toThrow(/Optional is not a Writable.*valueConverter/);
  await expect(read({ valueConverter: "Planets$Describe" })).rejects.toThrow(/Planets\$Point.*Give a converter/);
  await expect(read({ inputFormat: "Moons" })).rejects.toThrow(/Moons not found.*option jars/);
  await expect(read({ jars: [folder] })).rejects.toThrow(/lacks Hadoop/);
  await expect(read({ jars: [] })).rejects.toThrow(/SPARK_HOME/);
  expect(() => read({ jars: ["none.jar"] })).toThrow(/"none.jar", which does not exist/);
  const error = await read({ conf: { "planets.password": "hunter2" } }).catch((thrown) => thrown);
  expect(error.message).toMatch(/wrong password/);
  expect(inspect(error, { depth: 9 })).not.toContain("hunter2");
  const { JAVA_HOME } = process.env;
  vi.stubEnv("JAVA_HOME", folder);
  await expect(read({}).finally(() => vi.stubEnv("JAVA_HOME", JAVA_HOME))).rejects.toThrow(/Install a JDK/);
});

test("the README's example works", () => runReadme("@rddjs/io-hadoop", async () => ({ HADOOP_JARS: jars[0] })));
