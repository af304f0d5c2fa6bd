import { runReadme } from "@rddjs/docs/from-tarball";
import { CreateBucketCommand, ListMultipartUploadsCommand, PutObjectCommand, S3Client } from "@aws-sdk/client-s3";
import { fileSystem } from "@rddjs/io-s3/internal";
import { text } from "node:stream/consumers";
import { inspect } from "node:util";
import { afterAll, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { $ } from "zx";
import { isFull } from "../../../scripts/effort.mts";
import { freePorts } from "../src/servers/daemon";
import { startProxy } from "../src/servers/http-proxy";
import { startS3 } from "../src/servers/s3";
import { fileSystemLaws, freshContext, startRelay, wideLines } from "./file-system-laws";
import { mergeLaws } from "./merge-laws";
import { overwriteLaws } from "./overwrite-laws";

vi.setConfig({ testTimeout: 180_000 });
const server = await startS3();
afterAll(() => server.stop());
const { accessKeyId, secretAccessKey } = server;
const [endpoint, Bucket] = [`http://127.0.0.1:${server.port}`, "bucket"];
process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED = "true";
const client = new S3Client({
  endpoint,
  region: "us-east-1",
  forcePathStyle: true,
  credentials: { accessKeyId, secretAccessKey },
});
await client.send(new CreateBucketCommand({ Bucket }));

beforeEach(() => {
  for (const name of Object.keys(process.env)) if (name.startsWith("AWS_")) vi.stubEnv(name, undefined);
  const settings = {
    ENDPOINT_URL: endpoint,
    ACCESS_KEY_ID: accessKeyId,
    SECRET_ACCESS_KEY: secretAccessKey,
    EC2_METADATA_DISABLED: "true",
  };
  for (const [name, value] of Object.entries(settings)) vi.stubEnv(`AWS_${name}`, value);
});

const namesIn = async (uri) => (await fileSystem.list(uri)).map(({ name }) => name).sort();
fileSystemLaws(() => "s3://bucket", namesIn);
mergeLaws(() => "s3://bucket", namesIn);
overwriteLaws(() => "s3://bucket", namesIn, /^create .*_SUCCESS$/);

test("no upload of a killed task is left open", async () => {
  expect((await client.send(new ListMultipartUploadsCommand({ Bucket }))).Uploads ?? []).toEqual([]);
});

test("a listing goes past 1,000 keys, and skips the marks of folders", async () => {
  const keys = ["many/", ...Array.from({ length: 1100 }, (_, i) => `many/${i}`)];
  for (const Key of keys) await client.send(new PutObjectCommand({ Bucket, Key, Body: Key.slice(5) }));
  expect(await freshContext().wholeTextFiles("s3a://bucket/many").values().map(Number).sum()).toBe((1099 * 1100) / 2);
  await fileSystem.delete("s3://bucket/many");
  expect(await fileSystem.stat("s3://bucket/many")).toBeUndefined();
});

test("the markers of empty folders are ignored", async () => {
  const objects = {
    "marked/a": "1",
    "marked/empty/": "",
    "marked/deep/er/": "",
    "marked/old_$folder$": "",
  };
  for (const [Key, Body] of Object.entries(objects)) await client.send(new PutObjectCommand({ Bucket, Key, Body }));
  const sc = freshContext({ master: "inline" });
  for (const path of ["marked", "marked/*", "mark?d"]) {
    expect(await sc.wholeTextFiles(`s3://bucket/${path}`).collect()).toEqual([["s3://bucket/marked/a", "1"]]);
  }
  await client.send(new PutObjectCommand({ Bucket, Key: "marked/deep/er/b", Body: "2" }));
  await expect(sc.textFile("s3://bucket/marked").count()).rejects.toThrow("recursive");
});

// S3Proxy cannot hold such an object, so a proxy adds it. A process keeps its first endpoint, hence the new one.
test("an empty object that is named as a folder does not hide the folder", async () => {
  await client.send(new PutObjectCommand({ Bucket, Key: "top/named/a", Body: "1" }));
  const proxy = await startProxy(server.port, async ({ method, url }, response, forward) => {
    if (method === "HEAD" && url === "/bucket/top/named") return void response.setHeader("content-length", 0).end();
    if (!/prefix=top%2F(&|$)/.test(url!)) return forward();
    const marker = "<Contents><Key>top/named</Key><Size>0</Size></Contents>";
    return void response.end((await text(await forward())).replace("</ListBucketResult>", `${marker}$&`));
  });
  onTestFinished(proxy.stop);
  vi.stubEnv("AWS_ENDPOINT_URL", `http://127.0.0.1:${proxy.port}`);
  const program = `new (require("rddjs").RDDContext)({ master: "inline" })
    .textFile(["s3://bucket/top/named", "s3://bucket/top/n*"]).collect().then((rows) => console.log(rows.join()))`;
  expect(await $({ cwd: import.meta.dirname })`${process.execPath} -e ${program}`.text()).toBe("1,1\n");
});

test("an overwrite whose staged parts a rival has cleared leaves the rival's output", async () => {
  const [sc, uri] = [freshContext({ master: "inline" }), "s3://bucket/overtaken"];
  const save = (rows) => sc.parallelize(rows, 2).saveAsTextFile(uri, { overwrite: true });
  await save(["old", "old"]);
  const create = fileSystem.create.bind(fileSystem);
  // The first thing that B writes after its parts is its claim to the lease.
  const spy = vi.spyOn(fileSystem, "create").mockImplementation(async (path) => {
    if (!path.includes("/part-")) await (spy.mockRestore(), save(["a", "a"]));
    return create(path);
  });
  await expect(save(["b", "b"])).rejects.toThrow(/is gone.*another to the same path finishes first/);
  expect(await sc.textFile(uri).collect()).toEqual(["a", "a"]);
});

test("a large part is saved to a store that, like Cloudflare R2, wants an upload's parts equal", async () => {
  const sizes: number[] = [];
  const r2 = await startProxy(server.port, async ({ method, url, headers }, response, forward) => {
    if (url!.includes("partNumber=")) {
      sizes.push(Number(headers["x-amz-decoded-content-length"] ?? headers["content-length"]));
    }
    const isUneven = new Set(sizes.slice(0, -1)).size > 1 || sizes.at(-1)! > sizes[0];
    if (!(method === "POST" && url!.includes("uploadId=") && isUneven)) return forward();
    return void response.writeHead(400).end("<Error><Code>InvalidPart</Code></Error>");
  });
  onTestFinished(r2.stop);
  vi.stubEnv("AWS_ENDPOINT_URL", `http://127.0.0.1:${r2.port}`);
  const sc = freshContext();
  const uneven = sc.range(0, 300, 1, 1).map((n) => `${n}`.padEnd(1 + ((n * 7919) % 200_000), "x"));
  await uneven.saveAsTextFile("s3://bucket/r2");
  expect(sizes.length).toBeGreaterThan(2);
  const lengths = (rdd) => rdd.map((line) => line.length).collect();
  expect(await lengths(sc.textFile("s3://bucket/r2"))).toEqual(await lengths(uneven));
});

test("a read goes on after its connection is cut, and no task fails", async () => {
  await wideLines(freshContext(), 1).saveAsTextFile("s3://bucket/long");
  const relay = await startRelay(server.port, 3_000_000);
  vi.stubEnv("AWS_ENDPOINT_URL", `http://127.0.0.1:${relay.port}`);
  const sc = freshContext();
  const outcomes = new Set();
  sc.on("taskEnd", ({ ok }) => outcomes.add(ok));
  expect(await sc.textFile("s3://bucket/long").map(parseFloat).sum()).toBe(4_999_950_000);
  expect([[...outcomes], relay.seen.cuts > 5]).toEqual([[true], true]);
});

test("a wrong secret, address or bucket is named, and no credential is shown", async () => {
  await freshContext().range(0, 1).saveAsTextFile("s3://bucket/one");
  const [closedPort] = await freePorts(1);
  // The driver keeps its client, so it is the executors that meet these.
  for (const [name, value, message] of [
    ["AWS_SECRET_ACCESS_KEY", "wrong-secret-key", /SignatureDoesNotMatch/],
    ["AWS_ENDPOINT_URL", `http://127.0.0.1:${closedPort}`, /ECONNREFUSED.*AWS_ENDPOINT_URL/],
  ] as const) {
    vi.stubEnv(name, value);
    const error = await freshContext()
      .textFile("s3://bucket/one")
      .count()
      .catch((thrown) => thrown);
    expect(error.message).toMatch(message);
    expect(inspect(error, { depth: 9 })).not.toMatch(/(secret|access)-key/);
  }
  const sc = freshContext();
  await expect(sc.textFile("s3://no-bucket/one").count()).rejects.toThrow(/NoSuchBucket/);
  expect(() => sc.textFile("s3://AKID:top/secret@bucket/one")).toThrow(/^(?!.*secret).*may not hold credentials/);
});

test.runIf(isFull)("the README's example works", async () => {
  await runReadme("@rddjs/io-s3", async () => {
    await fileSystem.delete("s3://bucket/logs");
    return { BUCKET: Bucket };
  });
});
