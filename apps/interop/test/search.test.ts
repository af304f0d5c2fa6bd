import { runReadme } from "@rddjs/docs/from-tarball";
import { elasticsearchIndex, elasticsearchQuery } from "@rddjs/io-elasticsearch";
import { inspect } from "node:util";
import { TaskContext } from "rddjs";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { freePorts } from "../src/servers/daemon";
import { startSearch, type SearchServer } from "../src/servers/search";
import { freshContext } from "./file-system-laws";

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
