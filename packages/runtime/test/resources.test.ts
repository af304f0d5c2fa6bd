import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { usableCores } from "../src/worker/cores";

test.each([
  ["0::/", { "cpu.max": "100000 100000\n" }, 1],
  ["0::/pods/a", { "pods/cpu.max": "50000 100000\n", "pods/a/cpu.max": "max 100000\n" }, 1],
  [
    "4:cpu,cpuacct:/docker/x",
    { "cpu,cpuacct/cpu.cfs_quota_us": "100000\n", "cpu,cpuacct/cpu.cfs_period_us": "100000\n" },
    1,
  ],
  ["4:cpu:/", { "cpu/cpu.cfs_quota_us": "-1\n", "cpu/cpu.cfs_period_us": "100000\n" }, availableParallelism()],
  ["0::/", { "cpu.max": "max 100000\n" }, availableParallelism()],
])("a container's CPU quota bounds the executors: %s %j", (membership, files, cores) => {
  const root = mkdtempSync(join(tmpdir(), "cgroup-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  expect(usableCores(root, membership)).toBe(cores);
});
