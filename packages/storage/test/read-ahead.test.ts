import fc from "fast-check";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { PIECE_BYTES } from "../src/disk-pacing";
import { FrameFile } from "../src/internal";
import { readAhead } from "../src/read-ahead";

test("all but the first read is asked for once, before it is read, and little more than the lead early", () => {
  const lengths = fc.array(fc.integer({ min: 1, max: 3 * PIECE_BYTES }), { minLength: 1, maxLength: 20 });
  const property = fc.property(lengths, (lengths) => {
    const lead = 3 * PIECE_BYTES;
    const stretches = lengths.flatMap((length, i) => [i * 4 * PIECE_BYTES, length]);
    const asked = lengths.map(() => 0);
    const advance = readAhead(stretches, lead, (start, length) => {
      const index = Math.floor(start / (4 * PIECE_BYTES));
      expect(start).toBe(stretches[2 * index] + asked[index]);
      expect(length).toBeLessThanOrEqual(PIECE_BYTES);
      asked[index] += length;
    });
    for (const [i, length] of lengths.entries()) {
      expect(asked[i]).toBe(i === 0 ? 0 : length);
      advance(length);
      expect(asked.slice(i + 1).reduce((a, b) => a + b, 0)).toBeLessThan(lead + PIECE_BYTES);
    }
    expect(asked).toEqual([0, ...lengths.slice(1)]);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test("a file that is freed in the background loses its name at once, and cannot be read", () => {
  const directory = mkdtempSync(join(tmpdir(), "storage-test-"));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  const file = FrameFile.create(join(directory, "large"));
  file.appendBytes(Buffer.alloc(64 * 2 ** 20));
  file.delete();
  expect(existsSync(file.path)).toBe(false);
  expect(() => file.readInto(Buffer.alloc(1), 0)).toThrow("after their task ended");
});
