import { cassandraInsert, cassandraTable } from "@rddjs/io-cassandra";
import { expect, onTestFinished, test, vi } from "vitest";
import { isFull } from "../../../scripts/effort.mts";
import { startCassandra } from "../src/servers/cassandra";
import { freshContext } from "./file-system-laws";

vi.setConfig({ testTimeout: 600_000 });

test.runIf(isFull)("reads stay in the data centre of the node that the URL names", async () => {
  const { url, client, stop } = await startCassandra(2);
  onTestFinished(stop);
  const sc = freshContext();
  await client.execute("CREATE TABLE test.orders (id int PRIMARY KEY)");
  await sc
    .range(0, 1000)
    .map((id) => ({ id }))
    .write(cassandraInsert({ url, table: "orders" }));
  // The second centre now answers for these rows, but has not been sent them.
  const replication = "{'class': 'NetworkTopologyStrategy', 'datacenter1': 1, 'datacenter2': 1}";
  await client.execute(`ALTER KEYSPACE test WITH replication = ${replication}`);

  const read = (options = {}) => sc.read(cassandraTable({ url, table: "orders", ...options }));
  expect(await read({ dataCenter: "datacenter2" }).count()).toBe(0);
  expect(await read().count()).toBe(1000);
  expect(await read({ url: url.replace("127.0.0.1", "127.0.0.2") }).count()).toBe(0);
  expect([await read().getNumPartitions(), await read().preferredLocations(0)]).toEqual([8, ["127.0.0.1"]]);
});
