// Partition folders, appends, and single files.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cases } from "../../../scripts/effort.mts";
import { contextFor, temporaryFolder } from "./harness";

const inline = () => contextFor({ master: "inline" });
const newPath = () => join(temporaryFolder(), "out");
const byId = (rows) => rows.toSorted((a, b) => a.id - b.id);

function write(root, files) {
  for (const [name, text] of Object.entries<string>(files)) {
    mkdirSync(join(root, name, ".."), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  return root;
}

describe.each(["Csv", "Json", "Parquet", "Arrow", "Avro"])("%s", (format) => {
  const save = (rdd, path, options?) => rdd[`saveAs${format}File`](path, options);
  const read = (sc, path, options?) => sc[`${format.toLowerCase()}File`](path, options);

  test("any run of saves leaves the rows that a plain array would have, with their keys as they were", async () => {
    const [sc, folder] = [inline(), temporaryFolder()];
    const key = fc.constantFrom(
      null,
      "",
      "a",
      "..",
      "a/b=c%41",
      " é😀\n",
      "007",
      "NULL",
      "__HIVE_DEFAULT_PARTITION__",
      "*{x,y}",
    );
    const step = fc.record({
      keys: fc.array(fc.tuple(key, fc.nat(1)), { maxLength: 5 }),
      mode: fc.constantFrom({ append: true }, { overwrite: "partitions" }, { overwrite: true }),
    });
    const schema = { id: "int32", _k: "string?", ".n": "int32" };
    let count = 0;
    const property = fc.asyncProperty(fc.array(step, { minLength: 1, maxLength: 3 }), async (steps) => {
      const path = join(folder, `t${count++}`);
      let model: any[] = [];
      for (const { keys, mode } of steps) {
        const rows = keys.map(([_k, n]) => ({ id: count++, _k, ".n": n }));
        await save(sc.parallelize(rows, 2), path, { ...mode, schema, partitionBy: ["_k", ".n"] });
        const stays = (old) =>
          "append" in mode ||
          (mode.overwrite !== true && !rows.some((row) => row._k === old._k && row[".n"] === old[".n"]));
        model = [...model.filter(stays), ...rows];
        expect(byId(await read(sc, path, { schema }).collect())).toEqual(model);
      }
      expect(readdirSync(folder).filter((name) => name.startsWith("."))).toEqual([]);
    });
    await fc.assert(property, cases(6));
  });

  test("appended rows come last, and a failed append leaves the table as it was", async () => {
    const [sc, path] = [inline(), newPath()];
    await save(sc.parallelize([], 1), path);
    for (const ids of [[1, 2], [3], [4, 5]])
      await save(
        sc.parallelize(ids, 2).map((id) => ({ id: `${id}`, b: "x" })),
        path,
        { append: true },
      );
    const names = readdirSync(path);
    await expect(
      save(
        sc.range(0, 2, 1, 2).map((n) => ({ id: n ? JSON.parse("{") : "6" })),
        path,
        { append: true },
      ),
    ).rejects.toThrow("JSON");
    expect([
      readdirSync(path),
      await read(sc, path)
        .map(({ id }) => id)
        .collect(),
    ]).toEqual([names, ["1", "2", "3", "4", "5"]]);
  });
});

test("an append, and an overwrite of partitions, adopt the types that are there", async () => {
  const [sc, path, partitionBy] = [inline(), newPath(), ["day"]];
  const save = (row, options) => sc.parallelize([row]).saveAsParquetFile(path, { partitionBy, ...options });
  await save({ day: 1, fare: 100, fee: 1 }, { schema: { fare: "int64", fee: "decimal(9,3)" } });
  for (const mode of [{ append: true }, { overwrite: "partitions" }]) {
    await expect(save({ day: 2, fare: 99.5, fee: 1 }, mode)).rejects.toThrow(/99.5 does not fit the field 'fare'/);
    await expect(save({ day: 2, fare: 1, fee: 1, tip: 1 }, mode)).rejects.toThrow(/'tip' is not in the schema/);
  }
  await save({ day: 2, fare: 7, fee: 250n }, { append: true, schema: { fare: "int32", fee: "scaled(9,2)" } });
  expect(await sc.parquetFile(path).collect()).toEqual([
    { fare: 100, fee: "1.000", day: 1 },
    { fare: 7, fee: "2.500", day: 2 },
  ]);
  expect(await sc.parquetFile(path, { columns: ["day"] }).collect()).toEqual([{ day: 1 }, { day: 2 }]);
  await expect(save({ fare: 1 }, { append: true, partitionBy: [] })).rejects.toThrow('partitioned by ["day"]');
  await expect(sc.parallelize([{ day: 1, a: 1 }]).saveAsCsvFile(path, { append: true, partitionBy })).rejects.toThrow(
    "another format",
  );
});

test("an append to CSV takes the order of its header", async () => {
  const [sc, path] = [inline(), write(newPath(), { "a.csv": "x,y\n1,2\n" })];
  await sc.parallelize([{ y: 4, x: 3 }], 1).saveAsCsvFile(path, { append: true });
  expect(readFileSync(join(path, "part-00000.csv"), "utf8")).toBe("x,y\n3,4\n");
  await expect(sc.parallelize([{ z: 1 }]).saveAsCsvFile(path, { append: true })).rejects.toThrow('"z"');
});

test("appends at the same time all go in", async () => {
  const [sc, path] = [inline(), newPath()];
  await Promise.all([0, 1, 2].map((id) => sc.parallelize([{ id }]).saveAsJsonFile(path, { append: true })));
  expect(byId(await sc.jsonFile(path).collect())).toEqual([{ id: 0 }, { id: 1 }, { id: 2 }]);
});

test("folders become fields: numbers if all are plain integers, and the file's own field wins", async () => {
  const files = {
    "y=2024/zip=007/a.json": '{"n":1}',
    "y=-5/zip=12/a.json": '{"n":2,"y":"own"}',
    "y=__HIVE_DEFAULT_PARTITION__/zip=a%20b/a.json": '{"n":3}',
  };
  const [sc, root] = [inline(), write(join(temporaryFolder(), "run=1"), files)];
  const all = [
    { n: 2, y: "own", zip: "12" },
    { n: 1, y: 2024, zip: "007" },
    { n: 3, y: null, zip: "a b" },
  ];
  for (const path of [root, `${root}/*/*/*.json`]) expect(await sc.jsonFile(path).collect()).toEqual(all);
  expect(await sc.jsonFile(`${root}/y=2024`).collect()).toEqual([{ n: 1, zip: "007" }]);
  expect(await sc.jsonFile(`${root}/y=2024`, { schema: { y: "string", zip: "int32" } }).collect()).toEqual([
    { y: "2024", zip: 7 },
  ]);
  await sc
    .parallelize([{ n: 4, y: null, zip: "a b" }])
    .saveAsJsonFile(root, { partitionBy: ["y", "zip"], overwrite: "partitions" });
  expect(
    await sc
      .jsonFile(root)
      .map(({ n }) => n)
      .collect(),
  ).toEqual([2, 1, 4]);
});

test("a journal of version 1 hides the files of a save that did not commit, and those that one replaced", async () => {
  const journal = '{"version":1,"id":"abc","added":["k=1/part-00001.json"],"removed":["k=1/part-00000.json"]}';
  const files = { _JOURNAL: journal, "k=1/part-00000.json": '{"v":"old"}', "k=1/part-00001.json": '{"v":"new"}' };
  const sc = inline();
  for (const [more, version] of [
    [{}, "old"],
    [{ _SUCCESS: "" }, "old"],
    [{ _SUCCESS: "abc" }, "new"],
  ] as const) {
    const root = write(newPath(), { ...files, ...more });
    for (const path of [root, `${root}/k=1`, `${root}/*/*`])
      expect(
        await sc
          .jsonFile(path)
          .map(({ v }) => v)
          .collect(),
      ).toEqual([version]);
    await sc.parallelize([{ k: 2, v: "last" }]).saveAsJsonFile(root, { append: true, partitionBy: ["k"] });
    expect([readdirSync(root).sort(), readdirSync(`${root}/k=1`).length]).toEqual([["_SUCCESS", "k=1", "k=2"], 1]);
    expect(
      await sc
        .jsonFile(root)
        .map(({ v }) => v)
        .collect(),
    ).toEqual([version, "last"]);
  }
});

test("a single file has one header, with the fields of every partition, and is replaced only when asked", async () => {
  const [sc, path] = [inline(), `${newPath()}.csv.gz`];
  const rows = sc.union([sc.parallelize([], 1), sc.parallelize<object>([{ a: 1 }, { b: 3, a: 2 }], 2)]);
  await rows.saveAsCsvFile(path, { singleFile: true });
  expect(gunzipSync(readFileSync(path)).toString()).toBe("a,b\n1,\n2,3\n");
  await expect(rows.saveAsCsvFile(path, { singleFile: true })).rejects.toMatchObject({ code: "OUTPUT_EXISTS" });
  await expect(sc.csvFile(path).saveAsCsvFile(path, { singleFile: true, overwrite: true })).rejects.toThrow(
    "this job reads it",
  );
  await sc.emptyRDD().saveAsCsvFile(path, { singleFile: true, overwrite: true, schema: { id: "int32" } });
  expect([gunzipSync(readFileSync(path)).toString(), readdirSync(join(path, ".."))]).toEqual(["id\n", ["out.csv.gz"]]);
});

test.each<[string, object, RegExp]>([
  ["Object", { singleFile: true }, /coalesce\(1\)/],
  ["Text", { partitionBy: ["a"] }, /unknown option/],
  ["Csv", { overwrite: "partitions" }, /needs the partitionBy/],
  ["Csv", { append: true, overwrite: true }, /not both/],
  ["Json", { singleFile: true, append: true }, /Save a folder/],
  ["Json", { singleFile: true, compression: "gzip" }, /must end with ".gz"/],
  ["Json", { partitionBy: ["b"] }, /no field "b"/],
  ["Json", { partitionBy: ["long"] }, /more than 255 bytes/],
  ["Parquet", { partitionBy: ["a", "long"] }, /never has a field/],
  ["Arrow", { compression: "gzip" }, /Use "zstd" or "lz4"/],
])("saveAs%sFile refuses %j", async (format, options, message) => {
  const rows = inline().parallelize([{ a: 1, long: "é".repeat(200) }]);
  await expect(rows[`saveAs${format}File`](newPath(), options)).rejects.toThrow(message);
});
