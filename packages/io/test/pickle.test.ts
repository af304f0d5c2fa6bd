import { writeFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cases } from "../../../scripts/effort.mts";
import { pickleSink, pickleSource, sequenceSink } from "../src/internal";
import { writeByteArrays } from "../src/pickle/java-arrays";
import { unpickle } from "../src/pickle/unpickler";
import { BadData } from "../src/sequence/writables/bad-data";
import { fileWith, mountRemote } from "./fixtures";
import { batchesOf, rowsOf, rowsOrRefusal, saved, withByteChanged, withStretchReplaced } from "./sequence-fixtures";

/** What Python 3.11's pickle.dumps gives for SAMPLE, by protocol. */
const FROM_PYTHON = {
  2: "gAJdcQAoSwFYAQAAAHhxAYZxAmgChnEDfXEEKFgBAAAAYXEFigkAAAAAAAAAAAFYAQAAAGJxBl1xByiKBgAAAAAA/0c/4AAAAAAAAE6IZXV9cQgoSwFjX2NvZGVjcwplbmNvZGUKcQlYAgAAAMO/cQpYBgAAAGxhdGluMXELhnEMUnENSwKFcQ5jX19idWlsdGluX18Kc2V0CnEPXXEQSwNhhXERUnESdV1xEyhjX19idWlsdGluX18KYnl0ZWFycmF5CnEUaAlYAQAAAGFxFWgLhnEWUnEXhXEYUnEZY19fYnVpbHRpbl9fCmJ5dGVzCnEaKVJxG2NfX2J1aWx0aW5fXwpmcm96ZW5zZXQKcRxdcR1LBGGFcR5ScR9YBQAAAMOp7aC9cSBjZGVjaW1hbApEZWNpbWFsCnEhWAQAAAAxLjUwcSKFcSNScSRjY29sbGVjdGlvbnMKT3JkZXJlZERpY3QKcSUpUnEmWAEAAABrcSdLAXNlY2RhdGV0aW1lCmRhdGV0aW1lCnEoaAlYCwAAAAfDqAcBAgAAAAAAcSloC4ZxKlJxK2NfX2J1aWx0aW5fXwpnZXRhdHRyCnEsY3pvbmVpbmZvClpvbmVJbmZvCnEtWAkAAABfdW5waWNrbGVxLoZxL1JxMFgMAAAARXVyb3BlL1BhcmlzcTFLAYZxMlJxM4ZxNFJxNWUu",
  5: "gAWVOAEAAAAAAABdlChLAYwBeJSGlGgChpR9lCiMAWGUigkAAAAAAAAAAAGMAWKUXZQoigYAAAAAAP9HP+AAAAAAAABOiGV1fZQoSwFDAf+USwKFlI+UKEsDkHVdlCiWAQAAAAAAAABhlEMAlChLBJGUjAXDqe2gvZSMB2RlY2ltYWyUjAdEZWNpbWFslJOUjAQxLjUwlIWUUpSMC2NvbGxlY3Rpb25zlIwLT3JkZXJlZERpY3SUk5QpUpSMAWuUSwFzZYwIZGF0ZXRpbWWUjAhkYXRldGltZZSTlEMKB+gHAQIAAAAAAJSMCGJ1aWx0aW5zlIwHZ2V0YXR0cpSTlIwIem9uZWluZm+UjAhab25lSW5mb5STlIwJX3VucGlja2xllIaUUpSMDEV1cm9wZS9QYXJpc5RLAYaUUpSGlFKUZS4=",
};
// prettier-ignore
const SAMPLE = [
  [[1, "x"], [1, "x"]],
  { a: 2n ** 64n, b: [-(2 ** 40), 0.5, null, true] },
  new Map<unknown, unknown>([[1, Uint8Array.of(255)], [[2], new Set([3])]]),
  [Uint8Array.of(97), Uint8Array.of(), new Set([4]), "é\ud83d", "1.50", { k: 1 }],
  new Date("2024-07-01T00:00Z"),
];

const fileOf = (rows, options?) => saved(pickleSink("out", options), rows);
const rowsIn = (bytes) => rowsOf(pickleSource(fileWith(bytes)));
const program = (instructions) => Buffer.from(`\x80\x04${instructions}.`, "latin1");
const holding = (pickle) => {
  const valueClass = { name: "org.apache.hadoop.io.BytesWritable", write: writeByteArrays };
  return saved(sequenceSink("out"), [[null, pickle]], { valueClass });
};
const refusal = (code, message) => ({ code, message: expect.stringMatching(message) });

describe("values", () => {
  test.each(Object.entries(FROM_PYTHON))("Python's protocol %s is read", async (_, pickle) => {
    expect(await rowsIn(await holding(Buffer.from(pickle, "base64")))).toStrictEqual(SAMPLE);
  });

  test("Python 2's strings are bytes, and its long integers are exact", () => {
    expect(unpickle(program("(U\x02abI-9007199254740993\nt")).value).toEqual([
      Uint8Array.of(97, 98),
      -(2n ** 53n) - 1n,
    ]);
  });

  test("any plain data comes back as it was saved", async () => {
    const text = fc.oneof(
      fc.string({ maxLength: 30 }),
      fc.string({ unit: fc.nat(0xffff).map((n) => String.fromCharCode(n)), size: "medium" }),
    );
    const big = fc.bigInt(-(2n ** 3000n), 2n ** 3000n).chain((n) => fc.nat(3000).map((shift) => n >> BigInt(shift)));
    const date = fc.date({ min: new Date("0001-01-01"), max: new Date("9999-12-31"), noInvalidDate: true });
    const exact = big.map((n) => (Number.isSafeInteger(Number(n)) ? Number(n) : n));
    const leaf = fc.oneof(
      text,
      exact,
      fc.maxSafeInteger(),
      fc.double(),
      fc.boolean(),
      fc.uint8Array(),
      date,
      fc.constant(null),
    );
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        leaf,
        fc.array(tie("value"), { maxLength: 5 }),
        fc.dictionary(fc.oneof(text, fc.constant("__proto__")), tie("value"), { noNullPrototype: true, maxKeys: 4 }),
        fc.array(fc.tuple(fc.integer(), tie("value")), { minLength: 1, maxLength: 3 }).map((pairs) => new Map(pairs)),
        fc.array(text, { maxLength: 3 }).map((members) => new Set(members)),
      ),
    }));
    const rows = fc.sample(value, cases(150));
    const got = await rowsIn(await fileOf(rows));
    expect(got.findIndex((row, i) => !isDeepStrictEqual(row, rows[i]))).toBe(-1);
    expect(got).toHaveLength(rows.length);
  });

  const cycle: unknown[] = [];
  cycle.push(cycle);
  test.each([
    [{ at: new URL("file:///") }, /no plain value for URL/],
    [new (class Point {})(), /no plain value for Point/],
    [[() => 1], /no plain value for \[Function/],
    [new Date(NaN), /years 1 to 9999/],
    [new Set([{ a: 1 }]), /cannot have the dict/],
    [new Set([1, true]), /two keys that Python takes as one/],
    [new Map([[1], [1n]].map((key) => [key, 0])), /two keys that Python takes as one/],
    [cycle, /contains itself/],
  ])("a row that Python would not get whole is refused: %#", async (row, message) => {
    await expect(fileOf([row])).rejects.toMatchObject(refusal("INVALID_ROW", message));
  });
});

describe("reading is safe", () => {
  test("an object that a pickle holds twice is read as two", () => {
    const [first, second] = unpickle(program("](}\x94K\x01]sh\x00e")).value as Map<number, unknown[]>[];
    expect(second).toEqual(new Map([[1, []]]));
    expect(second.get(1)).not.toBe(first.get(1));
  });

  test("a pickle that would fill the heap is refused on the way", () => {
    const sets = (count) => program(`](${"\x8f".repeat(count)}e`);
    expect(unpickle(sets(1000), 2 ** 20).value).toHaveLength(1000);
    expect(() => unpickle(sets(10_000), 2 ** 20)).toThrow(/more than 1 MiB of memory/);
  });

  const doubling = Array.from({ length: 60 }, (_, i) => `h${String.fromCharCode(i)}\x86\x94`).join("");
  test.each([
    ["a call", "cos\nsystem\n\x8c\x04true\x85R", "UNKNOWN_CLASS", /"os\.system".*plain data/],
    [
      "a name that objects inherit",
      "\x8c\x08builtins\x8c\x0bconstructor\x93",
      "UNKNOWN_CLASS",
      /builtins\.constructor/,
    ],
    ["a class as a value", "]cbuiltins\nset\na", "UNKNOWN_CLASS", /builtins\.set/],
    ["a timedelta", "]cdatetime\ntimedelta\nK\x01K\0K\0\x87Ra", "UNKNOWN_CLASS", /datetime\.timedelta/],
    ["31 February", "]cdatetime\ndate\nC\x04\x07\xe8\x02\x1f\x85Ra", "INPUT_MALFORMED", /date or time is not valid/],
    ["a list in itself", "]\x94h\x00a", "INPUT_MALFORMED", /contains itself/],
    ["a tuple in itself", "]\x94h\x00\x85\x94a0h\x01", "INPUT_MALFORMED", /contains itself/],
    ["references that double 60 times", `)\x94${doubling}`, "INPUT_MALFORMED", /repeats its values/],
    [
      "a long string many times",
      `](X\0\0\x10\0${"x".repeat(2 ** 20)}\x94${"h\0".repeat(9000)}e`,
      "INPUT_MALFORMED",
      /repeats/,
    ],
    ["deep nesting", `)${"\x85".repeat(200_000)}`, "INPUT_MALFORMED", /nested more than 1000 deep/],
    ["a reference to deep nesting", `)${"\x85".repeat(200_000)}\x94h\0\x86`, "INPUT_MALFORMED", /nested more than/],
    ["a huge string", "X\xff\xff\xff\xff", "INPUT_MALFORMED", /needs 4294967295 bytes/],
    ["a huge bytearray", "\x96\0\0\0\0\0\x01\0\0", "INPUT_MALFORMED", /needs 1099511627776 bytes/],
    ["a huge reference number", "]r\xff\xff\xff\x7f", "INPUT_MALFORMED", /has the number/],
    ["a huge integer", `\x8b\0\0\x10\0${"\x01".repeat(2 ** 20)}`, "INPUT_MALFORMED", /integer takes more than/],
    ["something other than a list", "K\x01", "INPUT_MALFORMED", /not a list of rows/],
  ])("%s is refused", async (_, instructions, code, message) => {
    await expect(rowsIn(await holding(program(instructions)))).rejects.toMatchObject(refusal(code, message));
  });

  test.each([
    [() => saved(sequenceSink("out"), [["a", 1]]), /"Text" and "DoubleWritable". Read it with sequenceFile/],
    [() => saved(sequenceSink("out"), [[null, Uint8Array.of(1)]]), /other bytes, not pickles/],
    [async () => program("]"), /one pickle, as pickle.dump writes/],
  ])("another kind of file is recognised: %#", async (bytes, message) => {
    await expect(rowsIn(await bytes())).rejects.toMatchObject(refusal("INPUT_MALFORMED", message));
  });

  test.each(Object.entries(FROM_PYTHON))("a damaged pickle of protocol %s is data or is refused", (_, base64) => {
    const pickle = Buffer.from(base64, "base64");
    const damaged = fc.oneof(withByteChanged(pickle), withStretchReplaced(pickle));
    const isDataOrRefused = fc.property(damaged, (bytes) => {
      try {
        const { value } = unpickle(bytes);
        // A clone has no prototypes but the built-in ones.
        return isDeepStrictEqual(structuredClone(value), value);
      } catch (error) {
        return error instanceof BadData;
      }
    });
    fc.assert(isDataOrRefused, cases(1000));
    for (let length = 0; length < pickle.length; length++)
      expect(() => unpickle(pickle.subarray(0, length))).toThrow(BadData);
  });

  test.each([undefined, "gzip"])(
    "a damaged file (%s) is an InputError, or right if it has checksums",
    async (compression) => {
      const file = await fileOf(SAMPLE, { compression });
      const path = fileWith("");
      const damaged = fc.oneof(
        withByteChanged(file),
        withStretchReplaced(file),
        fc.nat(file.length).map((n) => file.subarray(0, n)),
      );
      const property = fc.asyncProperty(damaged, async (bytes) => {
        writeFileSync(path, bytes);
        const got = await rowsOrRefusal(pickleSource(path));
        // A file cut at the end of its header is a whole file of no rows.
        if (compression && got !== undefined && got.length > 0) expect(got).toStrictEqual(SAMPLE);
      });
      await fc.assert(property, cases(100));
    },
  );
});

test.each([undefined, "lz4"])("rows (%s) do not depend on splits, and come in bounded batches", async (compression) => {
  const rows = Array.from({ length: 12_000 }, (_, i) => [i, "x".repeat(i % 400)]);
  const path = fileWith(await fileOf(rows, { compression }));
  const property = fc.asyncProperty(fc.integer({ min: 1, max: 300 }), async (splits) => {
    const batches = await batchesOf(pickleSource(path, splits));
    return batches.every((batch) => batch.length <= 2048) && isDeepStrictEqual(batches.flat(), rows);
  });
  await fc.assert(property, cases(3));
  expect(isDeepStrictEqual(await rowsOf(pickleSource(mountRemote("pickle") + path, 3)), rows)).toBe(true);
});
