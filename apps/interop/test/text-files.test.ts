import { createHash } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { RDDContext } from "rddjs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { installSpark, submit } from "../src/spark";

/** ZStandardCodec needs a native library that Spark does not come with. */
const HADOOP_CODECS = {
  plain: null,
  gzip: "GzipCodec",
  deflate: "DefaultCodec",
  snappy: "SnappyCodec",
  lz4: "Lz4Codec",
  bzip2: "BZip2Codec",
};
const COMPRESSIONS = [undefined, "gzip", "deflate", "zstd", "snappy", "lz4"] as const;

const noise = (i: number) => createHash("sha512").update(String(i)).digest("base64");
// Several blocks of every codec, and a line that hardly compresses and needs several chunks of Hadoop's framing.
const lines = [
  ...Array.from({ length: 30_000 }, (_, i) => (i % 100 === 0 ? "" : `${i} é中😀\t${noise(i % 500)}`)),
  Array.from({ length: 8000 }, (_, i) => noise(i)).join(""),
  "last",
];

const root = mkdtempSync(join(tmpdir(), "rddjs-text-"));
const sc = new RDDContext({ master: "local[2]" });
let readBySpark: Record<string, string[]>;

beforeAll(async () => {
  const rows = sc.parallelize(lines, 2).union(sc.parallelize<string>([], 1));
  for (const compression of COMPRESSIONS) {
    await rows.saveAsTextFile(join(root, "rddjs", compression ?? "plain"), { compression });
  }
  writeFileSync(join(root, "lines.json"), JSON.stringify(lines));
  const application = join(import.meta.dirname, "../python/text_files.py");
  await submit(await installSpark(), { application, args: [root, JSON.stringify(HADOOP_CODECS)] });
  readBySpark = JSON.parse(readFileSync(join(root, "read-by-spark.json"), "utf8")) as typeof readBySpark;
}, 1_800_000);

afterAll(async () => {
  await sc.stop();
  rmSync(root, { recursive: true, force: true });
});

/** The place of the first difference. A diff of these lines would be megabytes. */
const firstDifference = (read: string[]) => [...lines, undefined].findIndex((line, i) => read[i] !== line);

test.each(Object.keys(HADOOP_CODECS))("rddjs reads text that Spark saved as %s", async (name) => {
  expect(firstDifference(await sc.textFile(join(root, "spark", name), 7).collect())).toBe(-1);
});

test.each(COMPRESSIONS.map((name) => name ?? "plain"))("Spark reads text that rddjs saved as %s", (name) => {
  expect(firstDifference(readBySpark[name])).toBe(-1);
});

test("rddjs reads a bzip2 block that Hadoop randomised", async () => {
  const path = join(root, "repetitive/part-00000.bz2");
  expect(readFileSync(path)[14] >> 7).toBe(1);
  expect(await sc.textFile(path).countByValue()).toEqual(new Map([["the same line", 20_000]]));
});
