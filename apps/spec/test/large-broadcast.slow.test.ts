import { execFile } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { gzipSync } from "node:zlib";
import { afterAll, describe, expect, test } from "vitest";
import { failureOf, openContext } from "./contexts";
import { byEffort } from "./effort";

const isDeep = byEffort(false, false, true);
const folder = mkdtempSync(join(tmpdir(), "spec-broadcast-"));
afterAll(() => rmSync(folder, { recursive: true }));

async function run(master: string, executorMb: number, kind: string, mb: number) {
  const args = [join(import.meta.dirname, "large-broadcast.mjs"), master, `${executorMb}m`, kind, String(mb)];
  return JSON.parse((await promisify(execFile)(process.execPath, args)).stdout);
}

describe.runIf(process.platform === "linux")("a large broadcast", () => {
  test.each<[string, number, string, number]>([
    ["local", 256, "doubles", 150],
    ...(isDeep ? ["local[2]", "local-cluster[2,1]", "local-cluster[1,2]"] : []).flatMap<any>((master) => [
      [master, 512, "doubles", 300],
      [master, 512, "texts", 300],
    ]),
  ])("is held once in each process: %s with %im, %s of %i MB", async (master, executorMb, kind, mb) => {
    const seen = await run(master, executorMb, kind, mb);
    expect(seen.isRight).toBe(true);
    expect(Math.max(seen.executorMb, seen.workerMb, seen.driverMb)).toBeLessThan(1.25 * executorMb);
  });

  test.each<[string, number, string, number]>([
    ["local", 128, "doubles", 100],
    ...(isDeep ? ["local", "local-cluster[1,1]"] : []).flatMap<any>((master) => [
      [master, 256, "doubles", 300],
      [master, 256, "records", 300],
    ]),
  ])("is named when it cannot fit: %s with %im, %s of %i MB", async (master, executorMb, kind, mb) => {
    const { error } = await run(master, executorMb, kind, mb);
    expect(error).toMatch(/broadcast made at .*large-broadcast\.mjs:\d+.*MiB when encoded.*Raise executorMemory/);
    expect(error).not.toMatch(/more partitions/);
  });
});

describe("the file of a broadcast", () => {
  const localDir = mkdtempSync(join(folder, "local-"));
  const sc = openContext({ master: "local", localDir });
  const files = () => readdirSync(localDir, { recursive: true }).filter((name) => /shared-/.test(String(name)));

  test("is a copy that later changes do not reach, and goes with unpersist and destroy", async () => {
    const bytes = new Uint8Array(3e6).fill(1);
    const shared = sc.broadcast(bytes);
    bytes.fill(2);
    const last = sc.parallelize([0], 1).map(() => shared.value.at(-1));
    for (const free of ["unpersist", "destroy"] as const) {
      expect([await last.first(), files().length]).toEqual([1, 1]);
      await shared[free]();
      expect(files()).toEqual([]);
    }
    expect((await failureOf(last.first())).message).toMatch(/destroyed/);
  });
});

describe("the advice when a task runs out of memory", () => {
  const sc = openContext({ master: "local", executorMemory: "128m", maxTaskFailures: 1 });
  const fill = (): never => {
    for (const held: unknown[] = []; ;) held.push(new Array(100_000).fill(0));
  };

  test("is more partitions for rows that can be split", async () => {
    expect((await failureOf(sc.range(0, 1).foreach(fill))).message).toMatch(/out of memory.*128m.*more partitions/);
  });

  test("is repartition for a gzip file", async () => {
    const path = join(folder, "lines.gz");
    writeFileSync(path, gzipSync("a\n"));
    const { message } = await failureOf(sc.textFile(path).foreach(fill));
    expect(message).toMatch(/lines\.gz", which cannot be split.*repartition/);
    expect(message).not.toMatch(/more partitions/);
  });

  test("names a large broadcast that the task uses", async () => {
    const shared = sc.broadcast(new Uint8Array(5e6));
    const { message } = await failureOf(sc.range(0, 1).foreach(() => shared.value.length > 0 && fill()));
    expect(message).toMatch(/broadcast made at .*large-broadcast\.slow\.test\.ts.*join/);
    expect(message).not.toMatch(/more partitions/);
  });
});
