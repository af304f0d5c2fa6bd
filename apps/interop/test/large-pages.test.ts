// pyarrow's own files, whose pages and dictionaries are larger than a small executor.
import { createHash } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { RDDContext } from "rddjs";
import { expect, onTestFinished, test, vi } from "vitest";
import { $ } from "zx";
import { isFull } from "../../../scripts/effort.mts";
import { tablePython } from "../src/python";

vi.setConfig({ testTimeout: 400_000 });

const python = await tablePython();

function* digestOf(rows) {
  const hash = createHash("sha256");
  for (const row of rows) hash.update(row.text ?? Float64Array.from(Object.values(row)));
  yield hash.digest("hex");
}

async function read(shape, options) {
  const folder = mkdtempSync(join(tmpdir(), "interop-pages-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [script, path] = [join(import.meta.dirname, "../python/large_pages.py"), join(folder, "in.parquet")];
  const written = await $`${python} ${script} ${shape} ${path} ${JSON.stringify(options)}`;
  const sc = new RDDContext({ master: "local[1]", executorMemory: "256m" });
  onTestFinished(() => sc.stop());
  const pids: number[] = [];
  sc.on("executorAdded", ({ pid }) => pids.push(pid));
  const rows = sc.parquetFile(path, 1).coalesce(1);
  const outcome = await rows
    .mapPartitions(digestOf)
    .first()
    .catch((error) => error.message);
  expect(pids).toHaveLength(1);
  const peakMb = Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pids[0]}/status`, "utf8"))![1]) / 1024;
  expect(peakMb).toBeLessThan(1.25 * 256);
  return { outcome, digest: written.stdout.trim() };
}

const byEffort = <T>(cases: T[]): T[] => (isFull ? cases : cases.slice(0, 1));

const readable: [shape: string, options: object][] = [
  ["documents", {}],
  ["doubles", {}],
  ["large rows", {}],
  ["documents", { compression: "zstd" }],
  ["documents", { compression: "gzip", compression_level: 1, data_page_version: "1.0", write_page_checksum: true }],
  ["doubles", { data_page_version: "1.0", max_rows_per_page: 1e6 }],
];

test.each(byEffort(readable))("%s, written with %j, are read within the memory", async (shape, options) => {
  const { outcome, digest } = await read(shape, options);
  expect(outcome).toBe(digest);
});

const refused: [shape: string, options: object, what: string][] = [
  ["one value", {}, "a value"],
  ["documents", { compression: "lz4" }, "a page compressed with LZ4_RAW"],
];

test.each(byEffort(refused))("%s, written with %j, are refused by file and column", async (shape, options, what) => {
  const { outcome } = await read(shape, options);
  expect(outcome).toMatch(
    new RegExp(`in.parquet" cannot be read: the column "text" .* has ${what} .* Raise executorMemory`),
  );
});
