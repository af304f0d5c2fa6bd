import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import { join } from "node:path";
import { inspect } from "node:util";
import { crc32, deflateRawSync, gzipSync } from "node:zlib";
import { describe, expect, onTestFinished, test } from "vitest";
import { SequentialReader } from "../src/files/sequential-reader";
import { binaryFilesSource, csvSource, planSplits, readSplit, textSource } from "../src/internal";
import { directoryWith, fileWith, linesOf, partitionsOf, task } from "./fixtures";
import { splitRows } from "./table-fixtures";

const LINES = Array.from({ length: 20_000 }, (_, i) => `line ${i}`);
const TEXT = Buffer.from(LINES.join("\n"));

async function listen(handler: RequestListener) {
  const server = createServer(handler);
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server.listen(0, "127.0.0.1"), "listening");
  return `http://127.0.0.1:${(server.address() as any).port}`;
}

/** `cutAfter` breaks the connection of the first `cuts` responses that are longer. */
async function serve(given: {
  body?: Buffer;
  ranges?: boolean;
  validator?: boolean;
  cutAfter?: number;
  cuts?: number;
}) {
  const file = { body: TEXT, ranges: true, validator: true, cutAfter: Infinity, cuts: 0, ...given };
  const origin = await listen((request, response) => {
    const range = file.ranges ? /(\d+)-(\d+)/.exec(request.headers.range ?? "") : null;
    const [start, end] = range ? [+range[1], Math.min(+range[2] + 1, file.body.length)] : [0, file.body.length];
    if (file.validator) response.setHeader("etag", `"${crc32(file.body)}"`).setHeader("content-length", end - start);
    if (range) response.setHeader("content-range", `bytes ${start}-${end - 1}/${file.body.length}`).statusCode = 206;
    if (end - start <= file.cutAfter || file.cuts-- <= 0)
      return void response.write(file.body.subarray(start, end), () => response.end());
    response.write(file.body.subarray(start, start + file.cutAfter), () => setTimeout(() => response.destroy(), 5));
  });
  return { file, url: `${origin}/data` };
}

function zipOf(members: Record<string, string | Buffer>, lie = (entry: Buffer) => void entry) {
  const [files, directory] = [[] as Buffer[], [] as Buffer[]];
  for (const [name, content] of Object.entries(members)) {
    const [path, packed] = [Buffer.from(name), deflateRawSync(content)];
    const [local, entry] = [Buffer.alloc(30), Buffer.alloc(46)];
    local.writeUInt32LE(0x04034b50);
    local.writeUInt16LE(path.length, 26);
    const position = Buffer.concat(files).length;
    const words = {
      0: 0x02014b50,
      10: 8,
      16: crc32(content),
      20: packed.length,
      24: Buffer.byteLength(content),
      28: path.length,
      42: position,
    };
    for (const [at, word] of Object.entries(words)) entry.writeUInt32LE(word, +at);
    lie(entry);
    files.push(local, path, packed);
    directory.push(entry, path);
  }
  const end = Buffer.alloc(22);
  const words = {
    0: 0x06054b50,
    8: (directory.length / 2) * 0x10001,
    12: Buffer.concat(directory).length,
    16: Buffer.concat(files).length,
  };
  for (const [at, word] of Object.entries(words)) end.writeUInt32LE(word, +at);
  return Buffer.concat([...files, ...directory, end]);
}

describe.each([
  ["ranges", {}, 4],
  ["no ranges", { ranges: false }, 1],
  ["no ranges, length or validator", { ranges: false, validator: false }, 1],
])("a server with %s", (_, traits, partitions) => {
  test("gives every line, though connections break", async () => {
    const { url, file } = await serve({ ...traits, cutAfter: 30_000, cuts: 0 });
    const spec = textSource(url, 4);
    const splits = await planSplits(spec, 1);
    const lines: unknown[] = [];
    file.cuts = 2;
    for (const split of splits) for await (const rows of readSplit(spec, split, task)) lines.push(...rows);
    expect([splits.length, lines, file.cuts < 1]).toEqual([partitions, LINES, true]);
  });

  test("is INPUT_CHANGED once the file is replaced by one of the same size", async () => {
    const { url, file } = await serve(traits);
    const spec = textSource(url, 1);
    const [split] = await planSplits(spec, 1);
    file.body = Buffer.from(TEXT.toString().replace("line 19999", "line 99999"));
    const read = async () => {
      for await (const rows of readSplit(spec, split, task)) expect(rows).not.toContain("line 99999");
    };
    await expect(read()).rejects.toMatchObject({ code: "INPUT_CHANGED" });
  });

  test("may send gzip or zip under any name", async () => {
    for (const body of [gzipSync(TEXT), zipOf({ "a.txt": TEXT })])
      expect(await linesOf((await serve({ ...traits, body })).url, 3)).toEqual(LINES);
  });
});

test("headers go only to the server that was named, and no credential is in an error", async () => {
  const seen: unknown[] = [];
  const other = await listen((request, response) => {
    seen.push(request.headers.authorization);
    response.writeHead(200, { etag: "1", "content-length": 1 }).end("a");
  });
  let failures = 1;
  const origin = await listen((request, response) => {
    const status = request.headers.authorization !== "Bearer secret" ? 403 : failures-- > 0 ? 503 : 302;
    response.writeHead(request.url!.startsWith("/gone") ? 404 : status, { location: `${other}/file` }).end();
  });
  expect(await linesOf(`${origin}/a`, { headers: { authorization: "Bearer secret" } })).toEqual(["a"]);
  expect(new Set(seen)).toEqual(new Set([undefined]));
  const attempts = [
    [`${origin.replace("//", "//me:secret@")}/a?token=secret`, {}, /403; credentials/],
    [`${origin}/gone?token=secret`, {}, /does not exist/],
    [`${origin}/a`, { headers: { authorization: "secret\n" } }, /headers must be/],
    ["http://me:sec/secret@127.0.0.1/a", {}, /Percent-encode/],
  ] as const;
  for (const [url, options, message] of attempts) {
    const error = await linesOf(url, options).catch((error) => error);
    expect(error.message).toMatch(message);
    expect(inspect(error, { depth: 9 })).not.toContain("secret");
  }
});

describe("a zip archive", () => {
  test("gives its members in order, each with its own header and compression", async () => {
    const members = {
      "z.csv": "a,b\n1,2\n",
      "__MACOSX/._z.csv": "\0",
      "dir/": "",
      "y=7/a.csv.gz": gzipSync("b;a\n3;4\n"),
    };
    const path = fileWith(zipOf(members), "in.zip");
    expect(await splitRows(csvSource(path))).toEqual([[{ a: "1", b: "2", y: null }], [{ a: "4", b: "3", y: 7 }]]);
    expect((await splitRows(binaryFilesSource(path))).flat()).toEqual([[path, new Uint8Array(zipOf(members))]]);
  });

  test.each<[string, Buffer, RegExp]>([
    ["is cut short", zipOf({ a: TEXT }).subarray(0, 900), /cannot be read as a zip/],
    ["has a wrong checksum", zipOf({ a: TEXT }, (entry) => void entry.writeUInt32LE(1, 16)), /checksum/],
    [
      "expands past its size",
      zipOf({ a: TEXT }, (entry) => void entry.writeUInt32LE(9, 24)),
      /expands past the 9 bytes/,
    ],
    ["has members that overlap", zipOf({ a: "a", b: "b" }, (entry) => void entry.writeUInt32LE(150, 20)), /overlap/],
    ["is encrypted", zipOf({ a: "a" }, (entry) => void entry.writeUInt16LE(1, 8)), /encrypted/],
    ["holds another", zipOf({ "a.zip": zipOf({ a: "a" }) }), /\.zip archive/],
    ["is a spreadsheet", zipOf({ "[Content_Types].xml": "<x/>" }), /Office document/],
  ])("that %s is refused", async (_, bytes, message) => {
    await expect(partitionsOf(fileWith(bytes, "in.zip"))).rejects.toThrow(message);
  });
});

test("a file that comes only in order can be read in any, with at most two passes", async () => {
  const bytes = Buffer.from(Uint32Array.from({ length: 2 ** 20 }, (_, i) => i).buffer);
  let passes = 0;
  const chunks = async function* () {
    passes++;
    for (let at = 0; at < bytes.length; at += 50_000) yield await Promise.resolve(bytes.subarray(at, at + 50_000));
  };
  const reader = new SequentialReader(chunks, { kind: "file", bytes: bytes.length });
  for (const index of [2 ** 20 - 1, 5, 700_000, 900_000, 400_000, 1_000_000, 300_000]) {
    const word = Buffer.alloc(4);
    expect([await reader.read(word, 4 * index), word.readUInt32LE()]).toEqual([4, index]);
  }
  await reader.close();
  expect(passes).toBe(2);
});

test.each([
  ["Delta", { "_delta_log/0.json": "{}", "day=1/a.csv": "a" }, ["", "day=1", "*/*.csv"]],
  ["Hudi", { ".hoodie/hoodie.properties": "", "2024/.hoodie_partition_metadata": "", "2024/a.csv": "a" }, ["", "2024"]],
  ["Iceberg", { "metadata/v1.metadata.json": "{}", "data/day=1/a.csv": "a" }, ["", "data", "data/*/a.csv"]],
])("a %s table is refused by name, from any side", async (kind, files, paths) => {
  const root = directoryWith(files);
  for (const path of paths) await expect(planSplits(csvSource(join(root, path)), 1)).rejects.toThrow(`${kind} table`);
});
