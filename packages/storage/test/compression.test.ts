import { ByteWriter } from "@rddjs/codec/internal";
import fc from "fast-check";
import { crc32 } from "node:zlib";
import { expect, test } from "vitest";
import { writeBatch } from "../src/frame";
import { Batch, openBlock, readFrame, sealBlock } from "../src/internal";
import { compressBlock, decompressBlock, decompressSlowly } from "../src/lz4";

function noise(length, seed = 1) {
  let state = seed;
  return Buffer.from(Array.from({ length }, () => (state = (state * 48271) % 2147483647) >> 8));
}

/** Patterns of every short period, between stretches that do not compress. */
const redundant = fc
  .array(fc.tuple(fc.nat(600), fc.integer({ min: 1, max: 40 }), fc.nat(3000)), { minLength: 1, maxLength: 30 })
  .map((parts) =>
    Buffer.concat(
      parts.flatMap(([literals, period, run], i) => [noise(literals, i + 1), Buffer.alloc(run, noise(period, i + 99))]),
    ),
  );

const packed = (bytes) => Buffer.from(compressBlock(bytes, 2 * bytes.length + 1)!);

test("a block gives its bytes back, with WebAssembly and without", () => {
  fc.assert(
    fc.property(redundant, (bytes) => {
      const block = packed(bytes);
      compressBlock(noise(bytes.length), 0);
      expect(decompressBlock(block, bytes.length).equals(bytes)).toBe(true);
      expect(decompressSlowly(block, bytes.length).equals(bytes)).toBe(true);
      expect(packed(bytes).equals(block)).toBe(true);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test("bytes that repeat from further back than an offset can say come back too", () => {
  const bytes = Buffer.concat([noise(200), Buffer.alloc(70_000), noise(200), Buffer.alloc(100)]);
  expect(decompressBlock(packed(bytes), bytes.length).equals(bytes)).toBe(true);
});

test.each([
  ["is cut short", [0x1f, 1, 1], 20],
  ["refers to before its start", [0x10, 1, 2, 0, 0], 5],
  ["has an offset of zero", [0x10, 1, 0, 0, 0], 5],
  ["is shorter than it says", [0x10, 1], 2],
  ["is longer than any frame", [0x1f, 1, 1, 0, ...Array(20_000).fill(255), 0, 0], 100],
])("a block that %s is refused", (_, block, length) => {
  for (const decompress of [decompressBlock, decompressSlowly])
    expect(() => decompress(Uint8Array.from(block), length)).toThrow("The encoded rows are damaged");
});

test.each([
  ["padded text", (i) => String(i).padEnd(200, "."), 0.1],
  ["text that recurs", (i) => noise(60, 1 + (i % 20)).toString("hex"), 0.2],
  ["noise", (i) => noise(100, i + 1).toString("latin1"), 1],
])("a frame of %s is compressed only if that pays", (_, rowAt, share) => {
  const [rows, out] = [Array.from({ length: 500 }, (_, i) => rowAt(i)), new ByteWriter()];
  const plainLength = writeBatch(out, Batch.of(rows), true);
  if (share === 1) expect(out.length).toBe(plainLength);
  else expect(out.length).toBeLessThan(share * plainLength);
  expect(readFrame(out.written()).rows()).toEqual(rows);
  out.buffer[out.length >> 1] ^= 1;
  expect(() => readFrame(out.written())).toThrow("a checksum does not match");
});

test("the checksum of a short block is its CRC-32 too", () => {
  for (let length = 1; length < 70; length++) {
    const out = new ByteWriter();
    const start = openBlock(out);
    out.bytes(noise(length));
    expect(sealBlock(out, start)).toBe(crc32(noise(length)));
  }
});
