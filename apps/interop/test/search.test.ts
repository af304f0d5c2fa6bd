import { runReadme } from "@rddjs/docs/from-tarball";
import { elasticsearchIndex, elasticsearchQuery } from "@rddjs/io-elasticsearch";
import fc from "fast-check";
import { inspect } from "node:util";
import { TaskContext } from "rddjs";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { isFull } from "../../../scripts/effort.mts";
import { freePorts } from "../src/servers/daemon";
import { startSearch, type SearchServer } from "../src/servers/search";
import { freshContext } from "./file-system-laws";
import { checkRoundTrip, direct, documents, integers, texts } from "./round-trip";

vi.setConfig({ testTimeout: 300_000, hookTimeout: 600_000 });

describe.each(["opensearch", "elasticsearch"] as const)("%s", (name) => {
  let server: SearchServer;
  let url: string;
  beforeAll(async () => {
    ({ url } = server = await startSearch(name));
    const mappings = { dynamic: false, properties: { n: { type: "long" } } };
    for (const index of ["trip", "odd"])
      await server.call("PUT", index, { settings: { number_of_shards: 3, number_of_replicas: 0 }, mappings });
  });
  afterAll(() => server?.stop());

  test("100,000 documents make the round trip once each, though a task is killed", async () => {
    const sc = freshContext();
    let losses = 0;
    sc.on("executorLost", () => losses++);
    const documents = sc.range(0, 100_000, 1, 4).map((n) => {
      if (n === 12_000 && TaskContext.get()!.attemptNumber === 0) process.kill(process.pid, "SIGKILL");
      return [n, { n }] as const;
    });
    await documents.write(elasticsearchIndex({ url, index: "trip" }));
    expect([losses, await server.call("GET", "trip/_count")]).toMatchObject([1, { count: 100_000 }]);
    for (const partitions of [undefined, 1, 4]) {
      const read = sc.read(elasticsearchQuery<{ n: number }>({ url, index: "trip", partitions }));
      expect(await read.getNumPartitions()).toBe(partitions ?? 3);
      expect(
        await read
          .filter(([id, { n }]) => id === `${n}`)
          .keys()
          .distinct()
          .count(),
      ).toBe(100_000);
    }
    expect(await sc.read(elasticsearchQuery({ url, index: "trip", query: { term: { n: -1 } } })).collect()).toEqual([]);
  });

  test("a scroll that is left early is closed", async () => {
    expect(
      await freshContext()
        .read(elasticsearchQuery({ url, index: "trip" }))
        .take(1),
    ).toHaveLength(1);
    expect(JSON.stringify(await server.call("GET", "_nodes/stats/indices/search"))).toContain('"scroll_current":0');
  });

  test("ids and large integers are exact, and a refused document is named", async () => {
    const sc = freshContext();
    const pair: [string, object] = ['a"}\n{/?#é', { n: 2n ** 53n + 1n, text: "line\nbreak" }];
    const writing = sc.parallelize([pair, ["bad", { n: "seven" }]], 1).write(elasticsearchIndex({ url, index: "odd" }));
    await expect(writing).rejects.toThrow(/1 of 2 documents.*bad.*parsing_exception/);
    await server.call("POST", "odd/_refresh");
    expect(await sc.read(elasticsearchQuery({ url, index: "odd" })).collect()).toEqual([pair]);
  });

  const create = (index, shards, more = {}) =>
    server.call("PUT", index, { settings: { number_of_shards: shards, number_of_replicas: 0 }, ...more });
  const fill = async (index, count) => {
    const pairs = Array.from({ length: count }, (_, n) => [`${index} ${n}`, { n }]);
    await direct.write(elasticsearchIndex({ url, index }), pairs);
    await server.call("POST", `${index}/_refresh`);
  };

  test.each([
    {
      type: "document",
      fitting: documents(fc.oneof(texts, fc.constant("\ud800")), integers(70)).value,
      misfits: [NaN],
    },
    { type: "id", fitting: texts.filter((id) => id !== ""), misfits: ["\ud800", "é".repeat(300)] },
  ])("$type round trip", async (kind) => {
    const [index, isId] = [`${kind.type}s`, kind.type === "id"];
    await create(index, 1, { mappings: { properties: { n: { type: "long" }, v: { enabled: false } } } });
    let next = 0;
    const trip = async (values) => {
      const query = { range: { n: { gte: next } } };
      const pairs = values.map((v) => (isId ? [v, { n: next++ }] : [next, { n: next++, v }]));
      await direct.write(elasticsearchIndex({ url, index }), pairs);
      await server.call("POST", `${index}/_refresh`);
      const read = await direct.read(elasticsearchQuery({ url, index, query }));
      const byNumber = new Map(read.map((pair) => [pair[1].n, pair]));
      // Of two documents with one id, the later stays.
      const last = (pair) => (isId ? pairs.findLast(([id]) => Object.is(id, pair[0])) : pair);
      return pairs.map((pair) => byNumber.get(last(pair)[1].n)).map(([id, { v }]) => (isId ? id : v));
    };
    await checkRoundTrip(kind, trip, /cannot be indexed|\[id, document\] pair/);
  });

  test("an index with a shard that is not assigned, or without sources, is refused", async () => {
    const settings = { number_of_shards: 3, number_of_replicas: 0, "routing.allocation.total_shards_per_node": 2 };
    await server.call("PUT", "partial?wait_for_active_shards=0", { settings });
    await server.call("GET", "_cluster/health/partial?wait_for_active_shards=2");
    for (const partitions of [undefined, 1, 5]) {
      const reading = direct.read(elasticsearchQuery({ url, index: "partial", partitions }));
      await expect(reading).rejects.toThrow(/1 of 3 shards/);
    }
    await server.call("DELETE", "partial");
    await create("bare", 1, { mappings: { _source: { enabled: false } } });
    await fill("bare", 1);
    await expect(direct.read(elasticsearchQuery({ url, index: "bare" }))).rejects.toThrow(/'bare'.*_source/);
  });

  test("a shard that is lost after the splits were made fails its task", async () => {
    const settings = { number_of_shards: 3, number_of_replicas: 0, "routing.allocation.total_shards_per_node": 2 };
    await create("shrinking", 3);
    const query: any = elasticsearchQuery({ url, index: "shrinking", partitions: 1 });
    const splits = await query.splits();
    await server.call("DELETE", "shrinking");
    await server.call("PUT", "shrinking?wait_for_active_shards=0", { settings });
    await server.call("GET", "_cluster/health/shrinking?wait_for_active_shards=2");
    await expect(direct.read({ splits: () => splits, read: query.read.bind(query) })).rejects.toThrow(/shard/);
    await server.call("DELETE", "shrinking");
  });

  // Eight tasks on 70 shards would pass the servers' limit of 500. A lower limit shows the same with fewer shards.
  test("a task holds one scroll context, for one index of many shards and for many indices", async () => {
    const [shards, limit] = isFull ? [70, 500] : [8, 12];
    const limitTo = (count) =>
      server.call("PUT", "_cluster/settings", { persistent: { "search.max_open_scroll_context": count } });
    await limitTo(limit);
    await create("wide", shards);
    await fill("wide", shards * 10);
    for (let day = 0; day < shards; day++) await create(`day-${day}`, 1).then(() => fill(`day-${day}`, 10));
    for (const index of ["wide", "day-*"]) {
      const query: any = elasticsearchQuery({ url, index, partitions: 8 });
      const tasks = (await query.splits()).map((split) => query.read(split, direct.task()));
      const ids = new Set<string>();
      for (const task of tasks) ids.add((await task.next()).value?.[0]);
      for (const task of tasks) for await (const [id] of task) ids.add(id);
      ids.delete(undefined!);
      expect(ids.size).toBe(shards * 10);
    }
    await limitTo(null);
  });

  test("an alias keeps its filter, and each document comes once, for any number of partitions", async () => {
    for (const shards of [1, 3]) {
      await create(`part-${shards}`, shards, { aliases: { some: { filter: { range: { n: { lt: 40 } } } } } });
      await fill(`part-${shards}`, 50);
    }
    const expected = [1, 3].flatMap((shards) => Array.from({ length: 30 }, (_, n) => `part-${shards} ${n + 10}`));
    for (const partitions of [undefined, 1, 3, 5, 11]) {
      const query = elasticsearchQuery({ url, index: "some", partitions, query: { range: { n: { gte: 10 } } } });
      expect(await query.splits()).toHaveLength(partitions ?? 4);
      expect((await direct.read(query)).map(([id]) => id).sort()).toEqual(expected);
    }
  });

  test("a wrong address or index is named", async () => {
    const [sc, [closedPort]] = [freshContext(), await freePorts(1)];
    await expect(
      sc.read(elasticsearchQuery({ url: `http://127.0.0.1:${closedPort}`, index: "trip" })).count(),
    ).rejects.toThrow(/ECONNREFUSED/);
    for (const options of [{ index: "none" }, { index: "none*" }, { index: "none*", partitions: 2 }])
      await expect(sc.read(elasticsearchQuery({ url, ...options })).count()).rejects.toThrow(/index_not_found/);
  });

  test.runIf(name === "elasticsearch")("a wrong API key or password is refused and not shown", async () => {
    const sc = freshContext();
    // This minimal build of the server cannot make API keys.
    const keyed = elasticsearchQuery({ url: url.replace(/\/\/.*@/, "//"), index: "odd", apiKey: btoa("id:key") });
    await expect(sc.read(keyed).count()).rejects.toThrow(
      /status 401.*unable to authenticate with provided credentials/,
    );
    const wrong = elasticsearchIndex({ url: url.replace("ssword", "sswordy"), index: "odd" });
    const error = await sc
      .range(0, 1)
      .map((n) => [n, {}] as const)
      .write(wrong)
      .catch((thrown) => thrown);
    expect(error.message).toMatch(/status 401/);
    expect(inspect(error, { depth: 9 })).not.toMatch(/sswordy/);
  });

  test.runIf(name === "opensearch")("the README's example works", async () => {
    await server.call("PUT", "books/_doc/1?refresh=true", { title: "Moby Dick", year: 1851 });
    await runReadme("@rddjs/io-elasticsearch", async () => ({ SEARCH_URL: url }));
    expect(await server.call("GET", "titles/_source/1")).toEqual({ words: ["Moby", "Dick"] });
  });
});
