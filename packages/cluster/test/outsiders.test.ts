import { FrameFile } from "@rddjs/storage/internal";
import fc from "fast-check";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { connect as connectTls } from "node:tls";
import { expect, onTestFinished, test } from "vitest";
import { cases } from "../../../scripts/effort.mts";
import { frameHeader, FrameKind, frameReader, MAX_FRAME_BYTES } from "../src/wire/frames";
import { dial, keyOf, listen } from "../src/wire/tls";
import { FileServer } from "../src/worker/file-server";
import { Peer } from "../src/worker/peer";

const key = keyOf("a secret of some length");
const BLOCK = Buffer.from(Array.from({ length: 3_000_000 }, (_, i) => i % 251));

async function startServer() {
  const folder = mkdtempSync(join(tmpdir(), "cluster-test-"));
  const scratchDirectory = join(folder, "scratch");
  const files = Object.assign(new FileServer(), { worker: { scratchDirectory } });
  mkdirSync(scratchDirectory);
  writeFileSync(join(scratchDirectory, "block-0-0"), BLOCK);
  writeFileSync(join(folder, "block-private"), "private");
  const seen = { accepted: 0 };
  const server = await listen({ host: "127.0.0.1", port: 0 }, key, (socket) => (seen.accepted++, files.accept(socket)));
  onTestFinished(() => (server.close(), files.close(), rmSync(folder, { recursive: true })));
  const fetch = async (parts, address = server.address) => {
    const [peer, file] = [new Peer(address, key, 5), FrameFile.create(join(folder, "fetched"))];
    const extents = await peer.fetch(parts, file, new AbortController().signal);
    peer.close();
    file.close();
    return extents.map((extent) => extent && readFileSync(file.path).subarray(extent.start, extent.end));
  };
  return { address: server.address, folder, seen, fetch };
}

const closed = (socket) =>
  new Promise((resolve) =>
    socket
      .on("error", () => {})
      .on("close", resolve)
      .resume(),
  );

test("a peer without the key is dropped before anything is read", async () => {
  const { address, seen, fetch } = await startServer();
  await closed(connect(address).end(Buffer.concat([frameHeader(FrameKind.LastPiece, 3), Buffer.from("abc")])));
  await closed(connectTls({ ...address, rejectUnauthorized: false }));
  await expect(dial(address, keyOf("another secret altogether"))).rejects.toThrow();
  expect(seen.accepted).toBe(0);
  expect((await fetch([{ name: "block-0-0", bytes: BLOCK.length }]))[0]!.equals(BLOCK)).toBe(true);
});

test("a frame over the limit ends the connection at its header", async () => {
  const { address } = await startServer();
  const socket = await dial(address, key);
  socket.write(frameHeader(FrameKind.LastPiece, MAX_FRAME_BYTES + 1));
  await closed(socket);
  expect(socket.destroyed).toBe(true);
});

test("no name leads out of the scratch directory, and the connection goes on", async () => {
  const { folder, fetch } = await startServer();
  const names = ["../block-private", join(folder, "block-private"), "block-0/../../block-private", "block-9", "", 7];
  const fetched = await fetch([...names, "block-0-0"].map((name) => ({ name, bytes: 7 })));
  expect(fetched).toEqual([...names.map(() => undefined), BLOCK.subarray(0, 7)]);
});

test("a fetch that is cut goes on over a new connection, and what crosses is encrypted", async () => {
  const { address, fetch } = await startServer();
  const crossed: Buffer[] = [];
  let connections = 0;
  const relay = createServer((near) => {
    const far = connect(address);
    let allowance = connections++ === 0 ? 4_000_000 : Infinity;
    far.on("data", (chunk) => crossed.push(chunk) && (allowance -= chunk.length) < 0 && near.destroy());
    for (const [from, to] of [
      [near, far],
      [far, near],
    ])
      from
        .on("error", () => {})
        .on("close", () => to.destroy())
        .pipe(to);
  }).listen(0, "127.0.0.1");
  onTestFinished(() => void relay.close());
  await once(relay, "listening");
  const part = { name: "block-0-0", bytes: BLOCK.length };
  const fetched = await fetch([part, part], { host: "127.0.0.1", port: (relay.address() as any).port });
  expect(fetched.map((bytes) => bytes?.equals(BLOCK))).toEqual([true, true]);
  expect(connections).toBe(2);
  expect(Buffer.concat(crossed).includes(BLOCK.subarray(0, 32))).toBe(false);
});

test("frames do not depend on how the stream is cut", () => {
  const frames = fc.array(fc.tuple(fc.nat(3), fc.uint8Array()));
  const law = fc.property(frames, fc.integer({ min: 1, max: 20 }), (sent, size) => {
    const stream = Buffer.concat(sent.flatMap(([kind, body]) => [frameHeader(kind, body.length), body]));
    const [received, body] = [[] as unknown[], [] as number[]];
    const read = frameReader((kind, bytes, ends) => {
      body.push(...bytes);
      if (ends) received.push([kind, Uint8Array.from(body.splice(0))]);
    });
    for (let at = 0; at < stream.length; at += size) read(stream.subarray(at, at + size));
    expect(received).toEqual(sent);
  });
  fc.assert(law, cases(100));
});
