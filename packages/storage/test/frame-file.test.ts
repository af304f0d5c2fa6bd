import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { FrameFile } from "../src/internal";

test("a file that is freed in the background loses its name at once, and cannot be read", () => {
  const directory = mkdtempSync(join(tmpdir(), "storage-test-"));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  const file = FrameFile.create(join(directory, "large"));
  file.appendBytes(Buffer.alloc(64 * 2 ** 20));
  file.delete();
  expect(existsSync(file.path)).toBe(false);
  expect(() => file.readInto(Buffer.alloc(1), 0)).toThrow("after their task ended");
});
