import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { contextFor, failureOf, temporaryFolder } from "./harness";

test("three byte values from a SequenceFile, long then short, are distinct and exact when cached", async () => {
  const sc = contextFor();
  const path = join(temporaryFolder(), "out");
  const values = [Uint8Array.of(1, 2, 3, 4, 5), Uint8Array.of(6, 7), Uint8Array.of(8)];
  await sc
    .parallelize(values, 1)
    .keyBy((bytes) => bytes.length)
    .saveAsSequenceFile(path);
  const cached = sc.sequenceFile<number, Uint8Array>(path, 1).values().cache();
  expect(await cached.collect()).toStrictEqual(values);
  expect(await cached.collect()).toStrictEqual(values);
  expect(await cached.map((bytes) => bytes.buffer.byteLength).collect()).toEqual([5, 2, 1]);
});

test("64-bit integers past 2^53 are exact bigints in a SequenceFile and in a pickle, and others are numbers", async () => {
  const sc = contextFor();
  const folder = temporaryFolder();
  const longs = [2n ** 53n - 1n, 2n ** 53n, 2n ** 53n + 1n, -(2n ** 53n) - 1n, 2n ** 63n - 1n, -(2n ** 63n)];
  const pairs = sc.parallelize(longs).map((n) => [n, n]);
  const expected = [2 ** 53 - 1, ...longs.slice(1)].map((n) => [n, n]);
  await pairs.saveAsSequenceFile(join(folder, "sequence"), { keyClass: "VLongWritable" });
  await pairs.saveAsPickleFile(join(folder, "pickle"), { compression: "zstd" });
  expect(await sc.sequenceFile(join(folder, "sequence")).collect()).toStrictEqual(expected);
  expect(await sc.pickleFile(join(folder, "pickle")).collect()).toStrictEqual(expected);
});

test("converters reach the executors with their variables", async () => {
  const sc = contextFor();
  const path = join(temporaryFolder(), "out");
  const cents = 100;
  const prices = sc.range(0, 3).map((n) => [`item ${n}`, { price: n / 4 }]);
  await prices.saveAsSequenceFile(path, {
    valueClass: { name: "shop.Price", write: (output, { price }) => output.writeVInt(price * cents) },
  });
  expect(await failureOf(sc.sequenceFile(path).count())).toMatchObject({ name: "InputError", code: "UNKNOWN_CLASS" });
  const read = sc.sequenceFile(path, {
    converters: { "shop.Price": (input) => ({ price: input.readVInt() / cents }) },
  });
  expect(await read.collect()).toEqual(await prices.collect());
});

test("only pairs are saved as a SequenceFile", async () => {
  const sc = contextFor();
  const path = join(temporaryFolder(), "out");
  // @ts-expect-error -- the rows are not pairs
  const failure = await failureOf(sc.parallelize(["word"]).saveAsSequenceFile(path));
  expect(failure.cause.message).toMatch(/pair, but the row is 'word'/);
  expect(existsSync(path)).toBe(false);
});
