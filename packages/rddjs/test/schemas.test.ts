import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cases } from "../../../scripts/effort.mts";
import { contextFor, temporaryFolder } from "./harness";

const FORMATS = ["Csv", "Json", "Parquet", "Arrow", "Avro"];
const TYPED = FORMATS.slice(2);
const DAY_MS = 86_400_000;

const inline = () => contextFor({ master: "inline" });
const save = (rdd, format, path, options?) => rdd[`saveAs${format}File`](path, options);
const read = (sc, format, path, options?) => sc[`${format.toLowerCase()}File`](path, options);
const newPath = () => join(temporaryFolder(), "out");

const decimal = (digits, scale) =>
  fc.bigInt({ min: 1n - 10n ** BigInt(digits), max: 10n ** BigInt(digits) - 1n }).map((units) => {
    const text = String(units < 0 ? -units : units).padStart(scale + 1, "0");
    return `${units < 0 ? "-" : ""}${text.slice(0, -scale)}.${text.slice(-scale)}`;
  });
const float = (arbitrary) => arbitrary.map((value) => value + 0);
const SCALARS = {
  string: fc.oneof(
    fc.string({ unit: fc.constantFrom(...'aé😀 ,;"\n#\\=') }),
    fc.constantFrom("NA", "NULL", "\\N", "7"),
  ),
  boolean: fc.boolean(),
  bytes: fc.uint8Array({ maxLength: 4 }),
  number: float(fc.double()),
  float32: float(fc.float()),
  int32: fc.integer(),
  int64: fc.maxSafeInteger(),
  bigint: fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }),
  "decimal(9,2)": decimal(9, 2),
  "decimal(38,10)": decimal(38, 10),
  "scaled(18,3)": fc.bigInt({ min: 1n - 10n ** 18n, max: 10n ** 18n - 1n }),
  date: fc.integer({ min: -700_000, max: 2_900_000 }).map((days) => new Date(days * DAY_MS)),
  timestamp: fc.date({ min: new Date("0001-01-01"), max: new Date("9999-01-01"), noInvalidDate: true }),
};

type Typed = [notation: any, values: fc.Arbitrary<unknown>];
const { struct } = fc.letrec<{ type: Typed; struct: Typed }>((tie) => ({
  type: fc.oneof(
    { maxDepth: 3 },
    { weight: 4, arbitrary: fc.constantFrom(...(Object.entries(SCALARS) as Typed[])) },
    tie("struct"),
    tie("type").map(([item, values]): Typed => {
      const list = fc.array(values, { maxLength: 3 });
      if (item === "float32") return ["float32[]", list.map((items) => Float32Array.from(items as number[]))];
      return [typeof item === "string" ? `${item}[]` : [item], list];
    }),
  ),
  struct: fc.array(fc.tuple(tie("type"), fc.boolean()), { minLength: 1, maxLength: 4 }).map((fields): Typed => {
    const names = ["id", "constructor", "__proto__", "value"];
    const notation = fields.map(([[type], isOptional], i) =>
      !isOptional ? [names[i], type] : typeof type === "string" ? [names[i], `${type}?`] : [`${names[i]}?`, type],
    );
    const values = fc.tuple(
      ...fields.map(([[, value], isOptional]) => (isOptional ? fc.option(value, { freq: 2 }) : value)),
    );
    return [
      Object.fromEntries(notation),
      values.map((all) => Object.fromEntries(all.map((value, i) => [names[i], value]))),
    ];
  }),
}));
const tables = struct.chain(([schema, row]) =>
  fc.record({ schema: fc.constant(schema), rows: fc.array(row, { maxLength: 6 }) }),
);

describe.each(FORMATS)("%s", (format) => {
  test("rows of any schema come back the same, from a folder or one file, however it is split", async () => {
    const [sc, folder] = [inline(), temporaryFolder()];
    let count = 0;
    const property = fc.asyncProperty(tables, fc.boolean(), fc.nat(2), async ({ schema, rows }, singleFile, more) => {
      const path = join(folder, `${count++}`);
      await save(sc.parallelize(rows, 1 + more), format, path, {
        schema,
        singleFile,
        ...(format === "Csv" && { rawCells: true }),
      });
      expect(await read(sc, format, path, { schema, minPartitions: 3 - more }).collect()).toEqual(rows);
    });
    await fc.assert(property, cases(25));
  });

  test.each<[string, unknown, RegExp]>([
    ["int32", 2 ** 31, /must be from/],
    ["int64", 1.5, /fraction/],
    ["int64", 2n ** 60n, /"bigint"/],
    ["number", "1", /must be a number/],
    ["decimal(4,2)", 0.1 + 0.2, /more than 2 decimal places/],
    ["decimal(4,2)", "100", /before the point/],
    ["decimal(4,2)", 5n, /"scaled"/],
    ["date", new Date(1), /midnight/],
    ["string", null, /is null/],
  ])("%s refuses %o by its field, and leaves nothing", async (type, value, message) => {
    const [sc, path] = [inline(), newPath()];
    const error = await save(sc.parallelize([{ a: { b: value } }]), format, path, { schema: { a: { b: type } } }).catch(
      (error) => error,
    );
    expect(error.message).toMatch(message);
    expect(error.message).toContain("'a.b'");
    await expect(read(sc, format, path).count()).rejects.toMatchObject({ code: "INPUT_NOT_FOUND" });
  });

  test("money is exact, and a stored value is converted only where that loses nothing", async () => {
    const [sc, path] = [inline(), newPath()];
    const fees = [19.99, "0.1", { toString: () => "1e2" }];
    await save(
      sc.range(0, 3, 1, 1).map((n) => ({ n, fee: fees[n] })),
      format,
      path,
      { schema: { n: "int32", fee: "decimal(9,2)" } },
    );
    const column = (name, type) =>
      read(sc, format, path, { schema: { [name]: type } })
        .map((row) => row[name])
        .collect();
    expect(await column("fee", "scaled(12,3)")).toEqual([19_990n, 100n, 100_000n]);
    expect(await column("fee", "number")).toEqual([19.99, 0.1, 100]);
    expect(await column("n", "bigint")).toEqual([0n, 1n, 2n]);
    expect(await column("later", "string?")).toEqual([null, null, null]);
    await expect(column("fee", "decimal(9,1)")).rejects.toThrow(/part-00000.*(line|row) \d: .*'fee'/);
    await expect(column("later", "string")).rejects.toThrow(/later/);
  });

  test("a table that is read, filtered and saved keeps its types", async () => {
    const [sc, first, second] = [inline(), newPath(), newPath()];
    const schema = { n: "int32", fare: "number", cents: "scaled(12,2)", day: "date?", tags: "float32[]" } as const;
    const rows = [1, 2].map((n) => ({ n, fare: 100, cents: 250n, day: new Date(0), tags: Float32Array.of(0.5) }));
    await sc.parallelize(rows).saveAsJsonFile(first, { schema });
    const kept = sc
      .jsonFile(first, { schema })
      .filter(({ n }) => n > 1)
      .distinct()
      .sortBy(({ n }) => n)
      .repartition(2)
      .localCheckpoint();
    expect([await kept.count(), await kept.getSchema()]).toEqual([1, schema]);
    await save(kept, format, second);
    expect(await read(sc, format, second, { schema }).collect()).toEqual(rows.slice(1));
    if (TYPED.includes(format))
      expect(await read(sc, format, second).getSchema()).toEqual({ ...schema, cents: "decimal(12,2)" });
  });
});

describe.each(TYPED)("%s", (format) => {
  test("an empty result keeps its columns, and one without any still reads", async () => {
    const [sc, schema] = [inline(), { id: "int64", note: "string?" }];
    for (const [rdd, options] of [
      [sc.emptyRDD(), { schema }],
      [sc.parallelize([], 2), { schema, singleFile: true }],
      [sc.parallelize([], 2), undefined],
    ]) {
      const path = newPath();
      await save(rdd, format, path, options);
      expect(await read(sc, format, path).collect()).toEqual([]);
      if (options) expect(await read(sc, format, path).getSchema()).toEqual(schema);
    }
  });

  test("a row that a filter changed is saved as it is", async () => {
    const [sc, first, second] = [inline(), newPath(), newPath()];
    await save(sc.parallelize([{ n: 1, fee: "1.50" }]), format, first, { schema: { n: "int32", fee: "decimal(4,2)" } });
    await save(
      read(sc, format, first).filter((row) => Object.assign(row, { n: 0.5, more: true })),
      format,
      second,
    );
    expect(await read(sc, format, second).getSchema()).toEqual({ n: "number?", fee: "decimal(4,2)", more: "boolean?" });
  });

  test("0 and -0 stay apart, and a large file splits", async () => {
    const [sc, path] = [inline(), newPath()];
    const rows = sc.range(0, 4000, 1, 4).map((n) => ({ n, zero: n % 2 ? -0 : 0, text: String(n * n).repeat(9) }));
    await save(rows, format, path, { singleFile: true, compression: "zstd" });
    const partitions = await read(sc, format, path, 4).glom().collect();
    expect(partitions.flat()).toEqual(await rows.collect());
    expect(partitions.filter((part) => part.length > 0).length).toBeGreaterThan(2);
  });

  test("a damaged file gives rows or an InputError, and one cut short never passes", async () => {
    const [sc, path] = [inline(), newPath()];
    await save(
      sc.range(0, 20, 1, 1).map((n) => ({ n, tags: [`t${n}`], at: { day: new Date(n) } })),
      format,
      path,
      { singleFile: true, compression: format === "Avro" ? "deflate" : undefined },
    );
    const whole = readFileSync(path);
    const outcome = (bytes) => (
      writeFileSync(path, bytes),
      read(sc, format, path, 1)
        .count()
        .catch((error) => error.code)
    );
    const property = fc.asyncProperty(fc.nat(whole.length - 1), fc.constantFrom(0, 1, 127, 255), async (at, byte) => {
      expect([20, 0, "INPUT_MALFORMED"]).toContain(await outcome(Buffer.from(whole).fill(byte, at, at + 1)));
    });
    await fc.assert(property, cases(40));
    for (const length of [3, whole.length - 20, whole.length - 1])
      expect(await outcome(whole.subarray(0, length))).toBe("INPUT_MALFORMED");
  });
});

test("no damaged length in an Arrow file's metadata exhausts the heap", async () => {
  const [sc, path] = [inline(), newPath()];
  await sc.parallelize([{ tags: ["a"] }], 1).saveAsArrowFile(path, { singleFile: true });
  const whole = readFileSync(path);
  for (let at = 3; at < whole.length; at += 4) {
    writeFileSync(path, Buffer.from(whole).fill(127, at, at + 1));
    expect([1, 0, "INPUT_MALFORMED"]).toContain(
      await sc
        .arrowFile(path, 1)
        .count()
        .catch((error) => error.code),
    );
  }
});

test("a large double that JSON spells as an integer is read back", async () => {
  const [sc, path] = [inline(), newPath()];
  const [rows, schema] = [
    [{ wide: 100020408115265540, narrow: Math.fround(1e17) }],
    { wide: "number", narrow: "float32" } as const,
  ];
  await sc.parallelize(rows).saveAsJsonFile(path, { schema });
  expect(await sc.jsonFile(path, { schema }).collect()).toEqual(rows);
  // Beside a decimal, long numerals are read as text first.
  expect(await sc.jsonFile(path, { schema: { ...schema, fee: "decimal(38,2)?" } }).collect()).toMatchObject(rows);
});

test("getSchema gives the schema that a CSV file's cells fit", async () => {
  const [sc, path] = [inline(), newPath()];
  writeFileSync(
    path,
    "id;big;fee;zip;ok;day;at;note;long\n1;9007199254740993;1,5;01234;true;13.01.2024;2024-01-01 00:00;;92233720368547758070\n2;1;2;12345;FALSE;;2024-01-02;x;0,1\n",
  );
  const schema = await sc.csvFile(path).getSchema();
  expect(schema).toEqual({
    id: "int64",
    big: "bigint",
    fee: "number",
    zip: "string",
    ok: "boolean",
    day: "date?",
    at: "timestamp",
    note: "string?",
    long: "decimal(38,1)",
  });
  expect(await sc.csvFile(path, { schema }).count()).toBe(2);
});

test("getSchema infers that of other rows from a sample", async () => {
  const rows = [
    { id: 1n, v: Float32Array.of(1), at: { x: 1 }, items: [{ n: 0.5 }] },
    { id: 2n, v: Float32Array.of(2), items: [] },
  ];
  expect(await inline().parallelize(rows).getSchema()).toEqual({
    id: "bigint",
    v: "float32[]",
    "at?": { x: "int64" },
    items: [{ n: "number" }],
  });
});

test.each<[object, RegExp]>([
  [{ schema: { a: "strng" } }, /'a' has the unknown type.*Did you mean "string"/],
  [{ schema: { a: "decimal(40,2)" } }, /precision/],
  [{ schema: { a: [] } }, /must be written as/],
  [{ schema: {} }, /the schema must be written as/],
  [{ schema: { a: "string" }, columns: {} }, /not both/],
])("the options %j are refused at the call", (options, message) => {
  expect(() => inline().csvFile("a", options)).toThrow(message);
});
