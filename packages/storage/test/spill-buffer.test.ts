import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { batchesOf, MemoryBudget, SpillBuffer, Workspace } from "../src/internal";

test("a buffer past its budget spills, reads back in order twice, and leaves nothing", () => {
  const directory = mkdtempSync(join(tmpdir(), "storage-test-"));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  const workspace = new Workspace(new MemoryBudget(10_000), directory);
  const rows = Array.from({ length: 2000 }, (_, i) => ({ i }));
  const buffer = new SpillBuffer(workspace);
  for (const batch of batchesOf(rows, workspace.batchLimits)) buffer.add(batch);
  expect(readdirSync(directory)).toHaveLength(1);
  expect([...buffer, ...buffer].flatMap((batch) => batch.rows())).toEqual([...rows, ...rows]);
  workspace.close();
  expect([readdirSync(directory), workspace.memory.free]).toEqual([[], 10_000]);
});

test("a second holder gets room however much the first took", () => {
  const budget = new MemoryBudget(1600);
  const [first, second] = [budget.reserve(), budget.reserve()];
  expect(first.tryResize(1601)).toBe(false);
  first.resize(1600);
  expect([second.tryResize(100), second.tryResize(101)]).toEqual([true, false]);
});

test("batches start with one row, and large rows make short batches", () => {
  const limits = { rows: 100, bytes: 100_000 };
  const lengths = (row) => Array.from(batchesOf(Array(200).fill(row), limits), (batch) => batch.length);
  expect(lengths(1)).toEqual([1, 4, 16, 64, 100, 15]);
  expect(Math.max(...lengths(Buffer.alloc(50_000)))).toBe(2);
});
