import fc from "fast-check";
import { isDeepStrictEqual } from "node:util";
import { expect, test } from "vitest";
import { cases } from "../../../scripts/effort.mts";
import { readStreamed, sourceOf, writeStreamed } from "../src/internal";

const SEGMENT = 2 ** 17;
const lengths = fc.oneof(fc.nat(100), fc.nat(2 * SEGMENT), fc.integer({ min: SEGMENT - 8, max: SEGMENT + 8 }));
const parts = fc.oneof(
  lengths.map((length) => "a".repeat(length)),
  lengths.map((length) => "й".repeat(length >> 1)),
  lengths.map((length) => Buffer.alloc(length, "bytes")),
  lengths.map((length) => Array.from({ length: length >> 4 }, (_, i) => ({ [`f${i % 3}`]: i / 2 }))),
);

test("a streamed value comes back equal, wherever its segments end", () => {
  fc.assert(
    fc.property(fc.oneof(parts, fc.array(parts, { maxLength: 6 })), (value) => {
      const pieces: Buffer[] = [];
      writeStreamed(value, (bytes) => pieces.push(Buffer.from(bytes)));
      expect(isDeepStrictEqual(readStreamed(sourceOf(Buffer.concat(pieces))), value)).toBe(true);
    }),
    cases(30),
  );
});
