import { runReadme } from "@rddjs/docs/from-tarball";
import { sqlQuery, sqlTable } from "@rddjs/io-sql";
import { inspect } from "node:util";
import { TaskContext } from "rddjs";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { isFull } from "../../../scripts/effort.mts";
import { freePorts } from "../src/servers/daemon";
import { startMariaDb, startPostgres, type SqlServer } from "../src/servers/sql";
import { freshContext } from "./file-system-laws";

vi.setConfig({ testTimeout: 120_000, hookTimeout: 600_000 });
// Neither the servers nor the executors are in UTC.
vi.stubEnv("TZ", "America/New_York");

describe.each([
  ["PostgreSQL", startPostgres, '"', "local TIMESTAMP, zoned TIMESTAMPTZ, bytes BYTEA"],
  ["MariaDB", startMariaDb, "`", "local DATETIME(3), zoned TIMESTAMP(3) NULL, bytes BLOB"],
])("%s", (_, start, quote, ownTypes) => {
  let server: SqlServer;
  beforeAll(async () => void (server = await start()));
  afterAll(() => server?.stop());
  const between = (table, more = {}) =>
    sqlQuery({
      url: server.url,
      query: `SELECT * FROM ${table} WHERE id >= ? AND id <= ? ORDER BY id`,
      lowerBound: 0,
      upperBound: 99_999,
      partitions: 4,
      ...more,
    });

  test("100,000 rows make the round trip once each, though tasks die before and after they commit", async () => {
    await server.run("CREATE TABLE trip (id INT, name TEXT)");
    const sc = freshContext();
    let losses = 0;
    sc.on("executorLost", () => losses++);
    const rows = sc.range(0, 100_000, 1, 4).map((id) => {
      const task = TaskContext.get()!;
      const die = () => void process.kill(process.pid, "SIGKILL");
      if (id === 20_000 && task.attemptNumber === 0) die();
      if (id === 60_000 && task.attemptNumber === 0) task.onComplete(die);
      return { id, name: `név ${id}` };
    });
    await rows.write(sqlTable({ url: server.url, table: "trip" }));
    expect([
      losses,
      await server.run("SELECT count(*) FROM trip"),
      await server.run("SELECT count(*) FROM rddjs_commits"),
    ]).toEqual([2, "100000", "0"]);
    expect(await sc.read(between("trip")).collect()).toEqual(
      Array.from({ length: 100_000 }, (_, id) => ({ id, name: `név ${id}` })),
    );
    expect(await sc.read(between("trip")).first()).toEqual({ id: 0, name: "név 0" });
    expect(
      await sc
        .read(between("trip", { lowerBound: 1, upperBound: 20, partitions: 2 }))
        .glom()
        .map((all) => all.length)
        .collect(),
    ).toEqual([10, 10]);
    expect(await sc.read(between("trip", { lowerBound: -9, upperBound: -1 })).collect()).toEqual([]);
  });

  test("values are exact, and times are UTC", async () => {
    await server.run(`CREATE TABLE kinds (id BIGINT, price DECIMAL(30, 2), day DATE, ${ownTypes})`);
    const [sc, at, big] = [freshContext(), new Date("2024-03-01T12:00:00.123Z"), 2n ** 53n + 1n];
    const full = {
      price: "12345678901234567890.10",
      day: new Date("2024-03-01"),
      local: at,
      zoned: at,
      bytes: Uint8Array.of(0, 255),
    };
    const rows = [
      { id: 7, ...full },
      { id: big, price: null, day: null, local: null, zoned: null, bytes: null },
    ];
    await sc.parallelize(rows, 3).write(sqlTable({ url: server.url, table: "kinds" }));
    expect(await server.run("SELECT local FROM kinds WHERE id = 7")).toBe("2024-03-01 12:00:00.123");
    expect(await sc.read(between("kinds", { upperBound: big })).collect()).toStrictEqual(rows);
    expect(await sc.read(between("kinds", { upperBound: big - 1n })).count()).toBe(1);
  });

  test("names and values stay text", async () => {
    const odd = "x\"`'); DROP TABLE trip; -- ?";
    const name = quote + odd.replaceAll(quote, quote + quote) + quote;
    await server.run(`CREATE TABLE ${name} (id INT, ${name} TEXT)`);
    const sc = freshContext();
    await sc.parallelize([{ id: 1, [odd]: odd }]).write(sqlTable({ url: server.url, table: odd }));
    const query = `SELECT * FROM ${name} WHERE id BETWEEN ? AND ? AND ${name} = ? AND 'a?' <> ''`;
    expect(await sc.read(between("", { query, parameters: [odd] })).collect()).toEqual([{ id: 1, [odd]: odd }]);
  });

  test("a row that is refused, or has a stray field, fails the job", async () => {
    await server.run("CREATE TABLE checked (id INT PRIMARY KEY)");
    const write = (rows) =>
      freshContext()
        .parallelize<object>(rows, 1)
        .write(sqlTable({ url: server.url, table: "checked" }));
    await expect(write([{ id: 1 }, { id: 1 }])).rejects.toThrow(/duplicate/i);
    await expect(write([{ id: 1 }, { id: 2, note: "" }])).rejects.toThrow(/field 'note'|field "note"/);
    expect(await server.run("SELECT count(*) FROM checked")).toBe("0");
  });

  test("a wrong password or address is named, and no password is shown", async () => {
    const [sc, [closedPort]] = [freshContext(), await freePorts(1)];
    const seen: unknown[] = [];
    sc.on("jobEnd", (event) => seen.push(event));
    const wrong = [
      [server.url.replace("ssword", "sswordy"), /authentication failed|Access denied/],
      [server.url.replace(/:\d+\//, `:${closedPort}/`), /ECONNREFUSED/],
    ] as const;
    for (const [url, message] of wrong) {
      const rdd = sc.read(between("trip", { url }));
      await expect(rdd.count()).rejects.toThrow(message);
      await expect(sc.parallelize([{ id: 1 }]).write(sqlTable({ url, table: "trip" }))).rejects.toThrow(message);
      seen.push(await rdd.toDebugString());
    }
    expect(inspect(seen, { depth: 9 })).not.toMatch(/(@|%40)ssword/);
    expect(() => between("trip", { url: decodeURIComponent(server.url) })).toThrow(/^(?!.*@ssword).*percent-encoded/);
  });

  test.runIf(isFull)("the README's example works", async () => {
    await server.run("CREATE TABLE orders (id INT, country TEXT, cents INT, status TEXT)");
    await server.run("CREATE TABLE totals (country TEXT, cents INT)");
    await server.run(
      "INSERT INTO orders VALUES (1, 'HU', 5, 'paid'), (4000000, 'HU', 7, 'paid'), (2, 'HU', 9, 'open')",
    );
    await runReadme("@rddjs/io-sql", async () => ({ DATABASE_URL: server.url }));
    expect(await server.run("SELECT cents FROM totals")).toBe("12\n12");
  });
});
