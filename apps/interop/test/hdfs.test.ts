import { runReadme } from "@rddjs/docs/from-tarball";
import { fileSystem } from "@rddjs/io-hdfs/internal";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { tmpdir, userInfo } from "node:os";
import { join } from "node:path";
import { afterAll, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { fetchJson, freePorts } from "../src/servers/daemon";
import { BLOCK_BYTES, startHdfs } from "../src/servers/hdfs";
import { startProxy, type Interceptor } from "../src/servers/http-proxy";
import { fileSystemLaws, freshContext, startRelay, wideLines } from "./file-system-laws";
import { mergeLaws } from "./merge-laws";
import { overwriteLaws } from "./overwrite-laws";

vi.setConfig({ testTimeout: 180_000 });
const hdfs = await startHdfs();
afterAll(() => hdfs.stop());
beforeEach(() => {
  for (const name of ["HADOOP_USER_NAME", "RDDJS_WEBHDFS_URL"]) vi.stubEnv(name, undefined);
  vi.stubEnv("HADOOP_CONF_DIR", hdfs.confDirectory);
});

const namesIn = async (uri) => (await fileSystem.list(uri)).map(({ name }) => name).sort();
fileSystemLaws(() => hdfs.url, namesIn);
mergeLaws(() => hdfs.url, namesIn);
overwriteLaws(() => hdfs.url, namesIn, /^rename .*\/output$/);

const webUrl = (path: string, query: string) =>
  `http://127.0.0.1:${hdfs.webPort}/webhdfs/v1${path}?user.name=${userInfo().username}&${query}`;

async function proxied(intercept: Interceptor) {
  const proxy = await startProxy(hdfs.webPort, intercept);
  onTestFinished(proxy.stop);
  return `webhdfs://127.0.0.1:${proxy.port}`;
}

function refuse(response, status: number, exception: string, message: string) {
  response.writeHead(status).end(JSON.stringify({ RemoteException: { exception, message } }));
}

async function append(path: string, text: string) {
  const answer = await fetch(webUrl(path, "op=APPEND&noredirect=true"), { method: "POST" });
  const { Location } = (await answer.json()) as { Location: string };
  const [response] = await once(request(Location, { method: "POST" }).end(text), "response");
  expect(response.resume().statusCode).toBe(200);
}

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

test("a file that was appended to reads as it was listed, unless it was truncated first", async () => {
  const [sc, part] = [freshContext({ master: "inline" }), "/log/part-00000"];
  await sc.parallelize(["a", "b"], 1).saveAsTextFile("hdfs:///log");
  const lines = sc.textFile("hdfs:///log");
  await lines.count();
  await append(part, "c\n");
  expect(await lines.collect()).toEqual(["a", "b"]);
  await fetch(webUrl(part, "op=TRUNCATE&newlength=0"), { method: "POST" });
  await expect(lines.count()).rejects.toMatchObject({ code: "INPUT_CHANGED" });
  await append(part, "x\ny\nz\n");
  await expect(lines.count()).rejects.toMatchObject({ code: "INPUT_CHANGED" });
});

test("the DataNode syncs the parts of an overwrite", async () => {
  const sc = freshContext({ master: "inline" });
  const activity = `http://127.0.0.1:${hdfs.dataPort}/jmx?qry=Hadoop:service=DataNode,name=DataNodeActivity*`;
  const syncs = async () => (await fetchJson<any>(activity)).beans[0].FsyncCount;
  const save = () => sc.range(0, 5, 1, 5).saveAsTextFile("hdfs:///synced", { overwrite: true });
  await save();
  const before = await syncs();
  await save();
  await expect.poll(syncs, { timeout: 60_000 }).toBeGreaterThanOrEqual(before + 5);
});

test("a quota that is used up is named, at once", async () => {
  await fileSystem.directories!.make("hdfs:///quota");
  await fetch(webUrl("/quota", "op=SETQUOTA&namespacequota=99&storagespacequota=1"), { method: "PUT" });
  const saving = freshContext({ master: "inline" }).range(0, 9, 1, 1).saveAsTextFile("hdfs:///quota/out");
  await expect(saving).rejects.toThrow(/failed in partition 0: Cannot save to "hdfs:...quota.out".*quota is used up/);
});

test("a NameNode that asks for retries, and knows no GETFILEBLOCKLOCATIONS, fails no task", async () => {
  const asked = new Set<string>();
  const root = await proxied(async ({ url }, response, forward) => {
    const op = /op=(\w+)/.exec(url!)![1];
    if (op === "GETFILEBLOCKLOCATIONS") {
      return refuse(response, 400, "IllegalArgumentException", 'Invalid value for webhdfs parameter "op"');
    }
    if (asked.has(op)) return forward();
    refuse(response, 403, asked.add(op).size % 2 ? "RetriableException" : "StandbyException", "not yet");
  });
  const sc = freshContext({ master: "inline", maxTaskFailures: 1 });
  await sc.range(0, 100).saveAsTextFile(`${root}/busy`);
  expect(await sc.textFile(`${root}/busy`).map(Number).sum()).toBe(4950);
  expect([...asked]).toEqual(expect.arrayContaining(["CREATE", "RENAME", "OPEN", "LISTSTATUS_BATCH"]));
});

test("a gateway like HttpFS, which carries the data, wants its type and ignores rename options, works", async () => {
  const root = await proxied(async (incoming, response, forward) => {
    const url = new URL(incoming.url!, `http://127.0.0.1:${hdfs.webPort}`);
    const op = url.searchParams.get("op");
    url.searchParams.delete("renameoptions");
    if (op !== "OPEN" && op !== "CREATE") return forward(url.href);
    if (op === "CREATE" && !url.searchParams.has("data")) {
      return void response
        .writeHead(307, { location: `http://${incoming.headers.host}${incoming.url}&data=true` })
        .end();
    }
    if (op === "CREATE" && incoming.headers["content-type"] !== "application/octet-stream") {
      return void response.writeHead(400, "Data upload requests must have content-type").end();
    }
    const redirect = await fetch(url, { method: incoming.method, redirect: "manual" });
    return forward(redirect.headers.get("location")!);
  });
  const sc = freshContext({ master: "inline" });
  for (const end of [10, 100]) await sc.range(0, end).saveAsTextFile(`${root}/gateway/out`, { overwrite: true });
  expect(await sc.textFile(`${root}/gateway/out`).map(Number).sum()).toBe(4950);
  await fileSystem.directories!.make(`${root}/gateway/other`);
  await expect(fileSystem.rename!(`${root}/gateway/other`, `${root}/gateway/out`)).rejects.toThrow(/exists/);
  await expect(fileSystem.rename!(`${root}/gateway/none`, `${root}/gateway/new`)).rejects.toMatchObject({
    code: "ENOENT",
  });
  expect(await namesIn(`${root}/gateway`)).toEqual(["other", "out"]);
});

test("a dead DataNode that is known by a host name is excluded by its address", async () => {
  const [sc, [closedPort]] = [freshContext({ maxTaskFailures: 1 }), await freePorts(1)];
  await sc.range(0, 5, 1, 1).saveAsTextFile("hdfs:///named");
  const root = await proxied(async (incoming, response, forward) => {
    const url = new URL(incoming.url!, `http://127.0.0.1:${hdfs.webPort}`);
    if (url.searchParams.get("op") === "OPEN" && url.searchParams.get("excludedatanodes") !== "127.0.0.1") {
      return void response.writeHead(307, { location: `http://localhost:${closedPort}/` }).end();
    }
    url.searchParams.delete("excludedatanodes");
    return forward(url.href);
  });
  expect(await sc.textFile(`${root}/named`, 1).count()).toBe(5);
});

// Last, since the NameNode goes on naming the dead DataNode.
test("when a DataNode dies during a read, no task fails, and saves go on", async () => {
  const second = await hdfs.addDataNode();
  const sc = freshContext({ maxTaskFailures: 1 });
  await wideLines(sc, 1).saveAsTextFile("hdfs:///replicated");
  let redirects = 0;
  const root = await proxied(async ({ url }, _, forward) => {
    // The NameNode would prefer the first, which is on its caller's host.
    const steering =
      /op=(OPEN|CREATE)/.test(url!) && !url!.includes("excludedatanodes") ? "&excludedatanodes=127.0.0.1" : "";
    const answer = await forward(`http://127.0.0.1:${hdfs.webPort}${url}${steering}`);
    const isToSecond = url!.includes("op=OPEN") && answer.headers.location?.includes("127.0.0.2");
    if (isToSecond && ++redirects === 4) setTimeout(() => void second.kill(), 20);
    return answer;
  });
  expect(await sc.textFile(`${root}/replicated`).map(parseFloat).sum()).toBe(4_999_950_000);
  expect(() => process.kill(second.pid, 0)).toThrow("ESRCH");
  await sc.range(0, 8, 1, 8).saveAsTextFile(`${root}/after-death`);
  expect(await sc.textFile("hdfs:///after-death").count()).toBe(8);
});
