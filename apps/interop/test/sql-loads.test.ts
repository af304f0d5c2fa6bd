// Loads that can be run again, on each database.
import { sqlQuery, sqlTable } from "@rddjs/io-sql";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { RDDContext, TaskContext } from "rddjs";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { $ } from "zx";
import { startMariaDb, startPostgres, type SqlServer } from "../src/servers/sql";

vi.setConfig({ testTimeout: 120_000, hookTimeout: 600_000 });
const folder = mkdtempSync(join(tmpdir(), "rddjs-loads-"));
const sc = new RDDContext({ master: "local[2]" });
afterAll(() => sc.stop().then(() => rmSync(folder, { recursive: true })));

/** Python's own SQLite is the second opinion. */
function startSqlite(): Promise<SqlServer> {
  const path = join(folder, "shop.db");
  const script =
    "import sqlite3, sys; db = sqlite3.connect(sys.argv[1], isolation_level=None); [print(*row) for row in db.execute(sys.argv[2])]";
  const run = async (sql) => (await $({ quiet: true })`python3 -c ${script} ${path} ${sql}`).stdout.trim();
  return Promise.resolve({ url: `sqlite:${path}`, run, stop: async () => {} });
}

describe.each([
  ["PostgreSQL", startPostgres],
  ["MariaDB", startMariaDb],
  ["SQLite", startSqlite],
])("%s", (name, start) => {
  let server: SqlServer;
  beforeAll(async () => void (server = await start()));
  afterAll(() => server?.stop());
  const into = (table, options = {}) => sqlTable({ url: server.url, table, ...options });
  const from = (table, options = {}) =>
    sc.read(sqlQuery({ url: server.url, query: `SELECT * FROM ${table} ORDER BY id`, ...options }));
  const staged = async () =>
    name === "SQLite"
      ? readdirSync(folder).filter((file) => file.includes("-rddjs-")).length
      : Number(await server.run("SELECT count(*) FROM information_schema.tables WHERE table_name LIKE 'rddjs_stage%'"));
  const pairs = { id: "int32", v: "string" };

  test("a schema creates the table, and its rows come back with their types", async () => {
    const schema = {
      ...{
        id: "bigint",
        text: "string?",
        ok: "boolean",
        bytes: "bytes",
        n: "number",
        f: "float32",
        fee: "decimal(30,2)",
      },
      ...{
        cents: "scaled(9,2)",
        day: "date",
        at: "timestamp",
        tags: "string[]",
        items: [{ on: "date", raw: "bytes", fee: "scaled(4,2)" }],
      },
    };
    const row = {
      ...{
        id: 2n ** 62n,
        text: "a\t\\N\n😀'",
        ok: true,
        bytes: Uint8Array.of(0, 92, 255),
        n: 0.1 + 0.2,
        f: Math.fround(0.1),
      },
      ...{
        fee: "1234567890123456789012345678.90",
        cents: -5n,
        day: new Date("1969-12-31"),
        at: new Date(1234),
        tags: ['"{,}\\', ""],
      },
      items: [{ on: new Date(0), raw: Uint8Array.of(1), fee: 150n }],
    };
    const rows = [{ ...row, id: 1n, text: null, tags: [], items: [] }, row];
    await sc.parallelize(rows).write(into("kinds", { schema, key: "id" }));
    expect(await from("kinds", { schema }).collect()).toEqual(rows);
    expect(await server.run("SELECT cents FROM kinds WHERE id = 1")).toBe("-0.05");

    const path = join(folder, `${name}.parquet`);
    await from("(SELECT id, fee, day FROM kinds) AS k").saveAsParquetFile(path);
    expect(await sc.parquetFile(path).getSchema()).toEqual({ id: "bigint?", fee: "decimal(30,2)?", day: "date?" });
    await server.run("CREATE TABLE cents (id INT, cents DECIMAL(9,2))");
    await from("kinds", { schema: { id: "bigint", cents: "scaled(9,2)" } })
      .filter(({ id }) => id === 1n)
      .write(into("cents"));
    expect(await server.run("SELECT cents FROM cents")).toBe("-0.05");
  });

  test("an upsert run twice, through dying tasks, has each key once, with its last row", async () => {
    const upsert = into("latest", { mode: "upsert", key: ["id"], schema: pairs });
    await sc
      .parallelize([
        { id: -1, v: "kept" },
        { id: 0, v: "old" },
      ])
      .write(upsert);
    const rows = sc.range(0, 30_000, 1, 3).map((n) => {
      const task = TaskContext.get()!;
      if (n === 15_000 && task.attemptNumber === 0) task.onComplete(() => void process.kill(process.pid, "SIGKILL"));
      return { id: n % 1000, v: `${n}` };
    });
    for (let run = 0; run < 2; run++) await rows.write(upsert);
    const latest = Array.from({ length: 1000 }, (_, id) => ({ id, v: `${29_000 + id}` }));
    expect([await from("latest").collect(), await staged()]).toEqual([[{ id: -1, v: "kept" }, ...latest], 0]);
  });

  test("keys that differ in case or by a space are different keys", async () => {
    const rows = ["a", "A", "a "].map((v, id) => ({ id, v }));
    await sc.parallelize(rows).write(into("cased", { mode: "upsert", key: "v", schema: pairs }));
    expect(await from("cased").collect()).toEqual(rows);
  });

  test.each([{ mode: "replace" }, { atomic: true }, { mode: "upsert", key: "id" }])(
    "with %j, a failure leaves the table as it was",
    async (options) => {
      await server.run("DROP TABLE IF EXISTS whole");
      await server.run("CREATE TABLE whole (id INT PRIMARY KEY, v VARCHAR(9) NOT NULL)");
      await server.run("INSERT INTO whole VALUES (9, 'old')");
      const write = (last) =>
        sc
          .range(0, 3, 1, 3)
          .map((id) => (id < 2 ? { id, v: "new" } : last()))
          .write(into("whole", options));
      await expect(write(() => JSON.parse("{"))).rejects.toThrow("JSON");
      await expect(write(() => ({ id: 2, v: null }))).rejects.toThrow(/["'.]v\b/);
      await expect(write(() => ({ id: 2.5, v: "" }))).rejects.toThrow(
        "key" in options ? "key is { id: 2.5 }" : "column 'id'",
      );
      expect([await from("whole").collect(), await staged()]).toEqual([[{ id: 9, v: "old" }], 0]);
      await write(() => ({ id: 2, v: "new" }));
      expect(await from("whole").count()).toBe(options.mode === "replace" ? 3 : 4);
    },
  );

  test("a table can be replaced by rows that are read from it, or by none", async () => {
    await sc
      .range(0, 5000)
      .map((id) => ({ id, v: "" }))
      .write(into("own", { schema: pairs }));
    await from("own", { schema: pairs })
      .filter(({ id }: any) => id < 3000)
      .write(into("own", { mode: "replace" }));
    expect(await server.run("SELECT count(*) FROM own")).toBe("3000");
    await sc.emptyRDD().write(into("own", { mode: "replace" }));
    expect(await server.run("SELECT count(*) FROM own")).toBe("0");
  });

  test("a replace that would delete the rows of another table is refused", async () => {
    await server.run("CREATE TABLE parent (id INT PRIMARY KEY)");
    await server.run("CREATE TABLE child (id INT, FOREIGN KEY (id) REFERENCES parent (id) ON DELETE CASCADE)");
    await expect(sc.parallelize([{ id: 1 }]).write(into("parent", { mode: "replace" }))).rejects.toThrow(
      /"child".*upsert/,
    );
  });

  test("a killed driver changes nothing, and the next load clears its staging table", async () => {
    const program = `
      import { sqlTable } from "@rddjs/io-sql";
      import { RDDContext } from "rddjs";
      const sc = new RDDContext({ master: "inline" }).on("jobEnd", () => process.kill(process.pid, "SIGKILL"));
      await sc.parallelize([{ id: 2, v: "" }]).write(sqlTable({ url: process.argv[1], table: "killed", mode: "replace" }));`;
    const load = () => sc.parallelize([{ id: 1, v: "" }]).write(into("killed", { mode: "replace", schema: pairs }));
    await load();
    await $({
      nothrow: true,
      quiet: true,
      cwd: import.meta.dirname,
    })`exec node --input-type=module -e ${program} ${server.url}`;
    expect([await server.run("SELECT id FROM killed"), await staged()]).toEqual(["1", 1]);
    await load();
    expect(await staged()).toBe(0);
  });

  test.runIf(name !== "SQLite")("what the server's own client prints is read as a table", async () => {
    await sc
      .parallelize(
        [
          { id: 1, v: 'a\tb\n"c\\' },
          { id: 2, v: null },
        ],
        1,
      )
      .write(into("shown", { schema: { id: "int32", v: "string?" } }));
    const statements =
      name === "PostgreSQL" ? ["COPY shown TO STDOUT", "COPY shown TO STDOUT CSV"] : ["SELECT * FROM shown"];
    for (const [i, statement] of statements.entries()) {
      const path = join(folder, `${name}-${i}.txt`);
      await sc.parallelize([await server.run(statement)], 1).saveAsTextFile(path, { singleFile: true });
      expect(
        await sc
          .csvFile(path, {
            ...(name === "MariaDB" && { quote: false, escape: "\\" }),
            header: false,
            schema: { id: "int32", v: "string?" },
          })
          .collect(),
      ).toEqual(await from("shown").collect());
    }
  });
});
