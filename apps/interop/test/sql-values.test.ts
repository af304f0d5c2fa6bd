import { sqlQuery, sqlTable } from "@rddjs/io-sql";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { PASSWORD, startMariaDb, startPostgres, type SqlServer } from "../src/servers/sql";
import { freshContext } from "./file-system-laws";
import { checkRoundTrip, direct } from "./round-trip";
import { MYSQL_TYPES, POSTGRES_SETUP, POSTGRES_TYPES } from "./sql-types";

vi.setConfig({ testTimeout: 120_000, hookTimeout: 600_000 });
vi.stubEnv("TZ", "America/New_York");

describe.each([
  ["PostgreSQL", startPostgres, POSTGRES_TYPES],
  ["MariaDB", startMariaDb, MYSQL_TYPES],
])("%s", (name, start, types) => {
  const isPostgres = name === "PostgreSQL";
  let server: SqlServer;
  beforeAll(async () => {
    server = await start();
    if (isPostgres) await server.run(POSTGRES_SETUP);
  });
  afterAll(() => server?.stop());

  const write = (table, rows, url = server.url) => direct.write(sqlTable({ url, table }), rows);
  const select = (from, more = {}) => {
    const query = `SELECT ${from} WHERE id BETWEEN ? AND ? ORDER BY id`;
    return direct.read(sqlQuery({ url: server.url, query, lowerBound: 0, upperBound: 9999, partitions: 1, ...more }));
  };
  const valueOf = async (expression) =>
    (await select(`${expression} AS v${name} FROM (SELECT 1 AS id) one`)).flatMap(Object.values)[0];

  test.each(types.map((type, i) => [type.type, type, `t${i}`] as const))("%s round trip", async (_, type, table) => {
    await server.run(`CREATE TABLE ${table} (id INT, v ${type.type})`);
    let next = 0;
    const trip = async (values) => {
      const lowerBound = next;
      await write(
        table,
        values.map((v) => ({ id: next++, v })),
      );
      return (await select(`v FROM ${table}`, { lowerBound })).map(({ v }) => v);
    };
    await checkRoundTrip(type, trip, /column (\S*\.)?['"`]v['"`]|\.v['`]/);
  });

  test("collections are stored as their values", async () => {
    await server.run(`CREATE TABLE collections (id INT, v ${isPostgres ? "JSONB, tags TEXT[]" : "JSON"})`);
    const values = [new Map([["a", 1]]), new Map([[1, "a"]]), new Set([1]), [], [1, 2], '{"as":"text"}'];
    await write(
      "collections",
      values.map((v, id) => ({ id, v, ...(isPostgres && { tags: new Set(["a", "b"]) }) })),
    );
    const rows = await select("* FROM collections");
    expect(rows.map(({ v }) => v)).toEqual([{ a: 1 }, [[1, "a"]], [1], [], [1, 2], { as: "text" }]);
    if (isPostgres) expect(rows[0].tags).toEqual(["a", "b"]);
  });

  test("what another client stored is read exactly, or refused", async () => {
    await server.run("CREATE TABLE theirs (id INT, day DATE, doc JSON)");
    await server.run(`INSERT INTO theirs VALUES (1, '0001-01-01', '{"n": 9007199254740993}')`);
    expect(await select("* FROM theirs")).toEqual([{ id: 1, day: new Date("0001-01-01"), doc: { n: 2n ** 53n + 1n } }]);
    for (const day of isPostgres ? ["300000-01-01"] : ["2024-00-00", "0000-00-00", "2023-02-30"]) {
      const mode = isPostgres ? "" : "SET sql_mode = 'ALLOW_INVALID_DATES';";
      await server.run(`${mode} UPDATE theirs SET day = '${day}'`);
      await expect(select("* FROM theirs")).rejects.toThrow(new RegExp(`column 'day'.*${day}.*as text`));
    }
  });

  test("microseconds that a Date cannot hold give a warning", async () => {
    const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const at = (fraction) =>
      valueOf(`CAST('2024-03-01 12:00:00.${fraction}' AS ${isPostgres ? "TIMESTAMP" : "DATETIME(6)"})`);
    expect([await at("123000"), warn.mock.calls.length]).toEqual([new Date("2024-03-01T12:00:00.123Z"), 0]);
    expect(await at("123999")).toEqual(new Date("2024-03-01T12:00:00.123Z"));
    expect(warn.mock.calls).toEqual([
      [expect.stringMatching(/column 'v.*123999/), { type: "RDDWarning", code: "RDDJS_PRECISION_LOST" }],
    ]);
  });

  test("bounds may lie outside the range of the column's type", async () => {
    await server.run("CREATE TABLE small (id INT); INSERT INTO small VALUES (1), (2147483647)");
    for (const upperBound of [5e9, 2n ** 70n]) {
      const rows = await select("* FROM small", { lowerBound: -5e9, upperBound, partitions: 4 });
      expect(rows).toEqual([{ id: 1 }, { id: 2 ** 31 - 1 }]);
    }
  });

  test("neighbouring ids past 2^53 are each in one partition", async () => {
    const ids = [0n, 1n, 2n, 3n].map((n) => 2n ** 62n + n);
    await server.run(`CREATE TABLE large (id BIGINT); INSERT INTO large VALUES (${ids.join("), (")})`);
    const rows = await select("* FROM large", { lowerBound: ids[0], upperBound: ids[3], partitions: 4 });
    expect(rows.map(({ id }) => id)).toEqual(ids);
  });

  test("a placeholder inside a string or a comment is not one", async () => {
    expect(await valueOf("/* $1 ? */ '$1 ?'")).toBe("$1 ?");
  });

  test("two columns of one name are refused unless they agree", async () => {
    const both = (other) => select(`id AS n, ${other} AS n FROM (SELECT 1 AS id) one`);
    await expect(both(2)).rejects.toThrow(/two columns named 'n'.*AS/);
    expect(await both(1)).toEqual([{ n: 1 }]);
  });

  test("a refusal names the key or the column", async () => {
    await server.run("CREATE TABLE keyed (id INT PRIMARY KEY, name VARCHAR(9) NOT NULL)");
    const row = { id: 4711, name: "" };
    await expect(write("keyed", [row, row])).rejects.toThrow(/duplicate.*4711/is);
    await expect(write("keyed", [{ id: 1, name: null }])).rejects.toThrow(/column ["']name/i);
    await expect(write("keyed", [{ id: 1, nome: "" }])).rejects.toThrow(/no column 'nome'.*name/);
    await expect(write("absent", [row])).rejects.toThrow(/absent.*exist/);
  });

  test("a user who may only insert is told how to make rddjs_commits, and that works", async () => {
    const [user, home] = isPostgres ? ["clerk", "postgres"] : ["'clerk'@'127.0.0.1'", "test"];
    await server.run("DROP TABLE IF EXISTS rddjs_commits; CREATE TABLE ledger (id INT)");
    const secret = isPostgres ? "PASSWORD" : "IDENTIFIED BY";
    await server.run(`CREATE USER ${user} ${secret} '${PASSWORD}'; GRANT INSERT ON ledger TO ${user}`);
    const url = server.url.replace("//test:", "//clerk:");
    const refusal = () => write("ledger", [{ id: 1 }], url).catch(({ message }) => message);
    const [, create, grant] = /(CREATE TABLE .*); (GRANT .*) TO /.exec(await refusal())!;
    await server.run(create);
    expect(await refusal()).toMatch(new RegExp(`${home}: .*${grant}`));
    await server.run(`${grant} TO ${user}`);
    await freshContext({ master: "inline" })
      .parallelize([{ id: 1 }])
      .write(sqlTable({ url, table: "ledger" }));
    expect(await server.run("SELECT count(*) FROM ledger UNION ALL SELECT count(*) FROM rddjs_commits")).toBe("1\n0");
  });

  test("a second attempt goes ahead when the first has stopped in mid-transaction", { timeout: 40_000 }, async () => {
    await server.run("CREATE TABLE stopped (id INT PRIMARY KEY)");
    const table = sqlTable({ url: server.url, table: "stopped" });
    const rows = Array.from({ length: 1500 }, (_, id) => ({ id }));
    let resume: (() => void) | undefined;
    async function* stalling() {
      yield rows;
      await new Promise<void>((resolve) => (resume = resolve));
    }
    const first = table.write(stalling(), direct.task() as any);
    await vi.waitUntil(() => resume, 20_000);
    await direct.write(table, rows);
    resume!();
    await expect(first).rejects.toThrow(/Cannot write to/);
    expect(await server.run("SELECT count(*) FROM stopped")).toBe("1500");
  });

  test.runIf(!isPostgres)("an id of 0 is kept, and a table without transactions is not written twice", async () => {
    await server.run("CREATE TABLE plain (id INT AUTO_INCREMENT, KEY (id)) ENGINE = MyISAM");
    await write("plain", [{ id: 0 }]);
    const again = direct.write(sqlTable({ url: server.url, table: "plain" }), [{ id: 0 }], { attemptNumber: 1 });
    await expect(again).rejects.toThrow(/MyISAM.*InnoDB/);
    expect(await select("* FROM plain")).toEqual([{ id: 0 }]);
  });
});
