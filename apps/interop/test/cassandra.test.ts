import { runReadme } from "@rddjs/docs/from-tarball";
import { cassandraInsert, cassandraTable } from "@rddjs/io-cassandra";
import { inspect } from "node:util";
import { TaskContext } from "rddjs";
import { afterAll, expect, test, vi } from "vitest";
import { startCassandra } from "../src/servers/cassandra";
import { freePorts } from "../src/servers/daemon";
import { CASSANDRA_TYPES } from "./cassandra-types";
import { freshContext } from "./file-system-laws";
import { checkRoundTrip, direct } from "./round-trip";

vi.setConfig({ testTimeout: 300_000 });
vi.stubEnv("TZ", "America/New_York");
const { url, client, stop } = await startCassandra();
afterAll(stop);

test("100,000 rows make the round trip once each, for any partitions, though a task is killed", async () => {
  await client.execute("CREATE TABLE test.trip (bucket int, n int, name text, PRIMARY KEY (bucket, n))");
  const sc = freshContext();
  expect(await sc.read(cassandraTable({ url, table: "trip" })).collect()).toEqual([]);
  let losses = 0;
  sc.on("executorLost", () => losses++);
  const rows = sc.range(0, 100_000, 1, 4).map((n) => {
    if (n === 12_000 && TaskContext.get()!.attemptNumber === 0) process.kill(process.pid, "SIGKILL");
    return { bucket: Math.floor(n / 20), n, name: `név ${n}` };
  });
  await rows.write(cassandraInsert({ url, table: "trip" }));
  expect(losses).toBe(1);
  // With one partition a range has several pages; with 20, each range is cut.
  for (const partitions of [1, 20]) {
    const read = sc.read(cassandraTable<{ n: number; name: string }>({ url, table: "trip", partitions }));
    expect([await read.getNumPartitions(), await read.preferredLocations(0)]).toEqual([partitions, ["127.0.0.1"]]);
    const { count, sum } = await read.map(({ n, name }) => (name === `név ${n}` ? n : NaN)).stats();
    expect([count, sum]).toEqual([100_000, 4_999_950_000]);
  }
});

test("values are exact, and names stay text", async () => {
  await client.execute("CREATE TYPE test.place (city text, since date)");
  const columns =
    "big bigint, huge varint, price decimal, day date, at timestamp, bytes blob, tags set<text>, counts map<text, bigint>, names map<int, text>";
  await client.execute(
    `CREATE TABLE test."Kinds" (id uuid PRIMARY KEY, ${columns}, pair tuple<int, text>, homes list<frozen<place>>, "a""; b" text)`,
  );
  const row = {
    ...{ id: crypto.randomUUID(), big: 2n ** 53n + 1n, huge: -(10n ** 30n), price: "12345678901234567890.10" },
    ...{ day: new Date("2024-03-01"), at: new Date("2024-03-01T12:00:00.123Z"), bytes: Uint8Array.of(0, 255) },
    ...{ tags: new Set(["a", "b"]), counts: { x: 7 }, names: new Map([[1, "one"]]), pair: [1, "a"] },
    ...{ homes: [{ city: "Oslo", since: new Date("1999-12-31") }], 'a"; b': "'); DROP TABLE trip; --" },
  };
  const sc = freshContext();
  await sc.parallelize([row]).write(cassandraInsert({ url, table: "Kinds" }));
  expect((await client.execute('SELECT day FROM test."Kinds"')).first().day.toString()).toBe("2024-03-01");
  expect(await sc.read(cassandraTable({ url, table: "Kinds", partitions: 2 })).collect()).toStrictEqual([row]);
});

test.each(CASSANDRA_TYPES.map((type, i) => [type.type, type, `t${i}`] as const))(
  "%s round trip",
  async (_, type, table) => {
    await client.execute("CREATE TYPE IF NOT EXISTS test.entry (a int, b frozen<list<text>>)");
    await client.execute(`CREATE TABLE test.${table} (trip int, id int, v ${type.type}, PRIMARY KEY (trip, id))`);
    const trip = async (values) => {
      await client.execute(`DELETE FROM test.${table} WHERE trip = 0`);
      await direct.write(
        cassandraInsert({ url, table }),
        values.map((v, id) => ({ trip: 0, id, v })),
      );
      return (await direct.read(cassandraTable({ url, table, partitions: 1 }))).map(({ v }) => v);
    };
    await checkRoundTrip(type, trip, /does not fit the column 'v'/);
  },
);

test("what another client stored is read exactly, or refused", async () => {
  const columns = "id int PRIMARY KEY, price decimal, span duration, ip inet, day date, at timestamp";
  await client.execute(`CREATE TABLE test.theirs (${columns})`);
  await client.execute("INSERT INTO test.theirs (id, price, span, ip) VALUES (1, 1E+3, 18mo, '1:0:0:2:0:3:4:0')");
  const read = (columns) => direct.read(cassandraTable({ url, table: "theirs", partitions: 1, columns }));
  expect(await read(["price", "span", "ip"])).toEqual([{ price: "1000", span: "1y6mo", ip: "1::2:0:3:4:0" }]);
  await client.execute("UPDATE test.theirs SET day = 0, at = 9223372036854775807 WHERE id = 1");
  for (const name of ["day", "at"]) await expect(read([name])).rejects.toThrow(`column '${name}'`);

  const row = { id: 2, price: "1.5e3", span: "P1Y6M", ip: "::ffff:1.2.3.4", at: "2024-03-01 12:00" };
  await direct.write(cassandraInsert({ url, table: "theirs" }), [row]);
  const stored = (await client.execute("SELECT JSON price, span, ip, at FROM test.theirs WHERE id = 2")).first();
  expect(JSON.parse(stored["[json]"])).toEqual({
    price: 1500,
    span: "1y6mo",
    ip: "1.2.3.4",
    at: "2024-03-01 12:00:00.000Z",
  });
});

test("a refused row, and a wrong password, address or table, are named, and no password is shown", async () => {
  const [sc, [closedPort]] = [freshContext(), await freePorts(1)];
  const write = (row) => sc.parallelize<object>([row], 1).write(cassandraInsert({ url, table: "trip" }));
  await expect(write({ bucket: 1, name: "no key" })).rejects.toThrow(/clustering keys.*no key/s);
  await expect(write({ bucket: 1, n: 1, note: "" })).rejects.toThrow(/no column.*note/);
  const read = (options) => sc.read(cassandraTable({ url, table: "trip", ...options })).count();
  await expect(read({ table: "none" })).rejects.toThrow(/no table "none"/);
  await expect(read({ url: url.replace(/:\d+\//, `:${closedPort}/`) })).rejects.toThrow(/ECONNREFUSED/);
  const error = await read({ url: url.replace(":cassandra@", ":hunter2@") }).catch((thrown) => thrown);
  expect(error.message).toMatch(/password are incorrect/);
  expect(inspect(error, { depth: 9 })).not.toContain("hunter2");
});

test("the README's example works", async () => {
  await client.execute("CREATE TABLE test.orders (id int PRIMARY KEY, country text, cents int)");
  await client.execute("CREATE TABLE test.totals (country text PRIMARY KEY, cents int)");
  for (const id of [5, 7])
    await client.execute(`INSERT INTO test.orders (id, country, cents) VALUES (${id}, 'HU', ${id})`);
  await runReadme("@rddjs/io-cassandra", async () => ({ CASSANDRA_URL: url }));
  expect((await client.execute("SELECT cents FROM test.totals")).first().cents).toBe(12);
});
