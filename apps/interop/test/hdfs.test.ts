import { runReadme } from "@rddjs/docs/from-tarball";
import { fileSystem } from "@rddjs/io-hdfs/internal";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { freePorts } from "../src/servers/daemon";
import { BLOCK_BYTES, startHdfs } from "../src/servers/hdfs";
import { fileSystemLaws, freshContext, startRelay, wideLines } from "./file-system-laws";

vi.setConfig({ testTimeout: 180_000 });
const hdfs = await startHdfs();
afterAll(() => hdfs.stop());
beforeEach(() => {
  for (const name of ["HADOOP_USER_NAME", "RDDJS_WEBHDFS_URL"]) vi.stubEnv(name, undefined);
  vi.stubEnv("HADOOP_CONF_DIR", hdfs.confDirectory);
});

fileSystemLaws(
  () => hdfs.url,
  async (uri) => (await fileSystem.list(uri)).map(({ name }) => name).sort(),
);

test("blocks become partitions that prefer their hosts, and a cut read goes on", async () => {
  await wideLines(freshContext(), 1).saveAsTextFile("hdfs:///long");
  const { bytes } = (await fileSystem.stat("hdfs:///long/part-00000"))!;
  const data = await startRelay(hdfs.dataPort, 300_000);
  const redirect = (chunk) =>
    Buffer.from(chunk.toString("latin1").replaceAll(`:${hdfs.dataPort}/`, `:${data.port}/`), "latin1");
  const names = await startRelay(hdfs.webPort, Infinity, redirect);
  const sc = freshContext();
  const outcomes = new Set();
  sc.on("taskEnd", ({ ok }) => outcomes.add(ok));
  const lines = sc.textFile(`webhdfs://127.0.0.1:${names.port}/long`);
  expect(await lines.getNumPartitions()).toBe(Math.ceil(bytes / BLOCK_BYTES - 0.1));
  expect(await lines.preferredLocations(3)).toEqual(["127.0.0.1"]);
  expect(await lines.map(parseFloat).sum()).toBe(4_999_950_000);
  expect([[...outcomes], data.seen.cuts > 5]).toEqual([[true], true]);
});

test("a rename neither replaces nor enters what is in its way, and a file needs its parent", async () => {
  for (const name of ["a", "b"]) await fileSystem.directories!.make(`hdfs:///renames/${name}`);
  await expect(fileSystem.rename!("hdfs:///renames/a", "hdfs:///renames/b")).rejects.toThrow(/exists/);
  await expect(fileSystem.rename!("hdfs:///renames/c", "hdfs:///renames/d")).rejects.toMatchObject({ code: "ENOENT" });
  await expect((await fileSystem.create("hdfs:///renames/gone/file")).close()).rejects.toMatchObject({
    code: "ENOENT",
  });
});

test("the address comes from a name service whose first member is down, or from RDDJS_WEBHDFS_URL", async () => {
  await freshContext().range(0, 5).saveAsTextFile("hdfs:///five");
  const [[closedPort], folder] = [await freePorts(1), mkdtempSync(join(tmpdir(), "hdfs-conf-"))];
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const properties = Object.entries({
    "dfs.ha.namenodes.service": "one, two",
    "dfs.namenode.http-address.service.one": `127.0.0.1:${closedPort}`,
    "dfs.namenode.http-address.service.two": `127.0.0.1:${hdfs.webPort}`,
  }).map(([name, value]) => `<property><name>${name}</name><value>${value}</value></property>`);
  writeFileSync(join(folder, "hdfs-site.xml"), `<configuration>${properties.join("")}</configuration>`);
  vi.stubEnv("HADOOP_CONF_DIR", folder);
  expect(await freshContext().textFile("hdfs://service/five").count()).toBe(5);
  vi.stubEnv("RDDJS_WEBHDFS_URL", `http://127.0.0.1:${hdfs.webPort}`);
  expect(await freshContext().textFile("hdfs://127.0.0.1:1/five").count()).toBe(5);
});

test("a wrong address or user is named", async () => {
  const [sc, [closedPort]] = [freshContext(), await freePorts(1)];
  await expect(sc.textFile(`webhdfs://127.0.0.1:${closedPort}/five`).count()).rejects.toThrow(
    /no NameNode answers.*ECONNREFUSED/,
  );
  vi.stubEnv("HADOOP_USER_NAME", "stranger");
  await expect(sc.range(0, 1).saveAsTextFile("hdfs:///denied")).rejects.toThrow(/Permission denied.*HADOOP_USER_NAME/);
});

test("the README's example works", () => runReadme("@rddjs/io-hdfs", async () => ({})));
