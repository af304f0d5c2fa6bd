import { runReadme } from "@rddjs/docs/from-tarball";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { RDDContext } from "rddjs";
import { expect, onTestFinished, test } from "vitest";
import { freePorts } from "../src/servers/daemon";

test("the worker in the cluster package's README runs a job", { timeout: 300_000 }, async () => {
  const [folder, secret] = [mkdtempSync(join(tmpdir(), "own-worker-")), crypto.randomUUID()];
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "secret"), secret);
  const sums: Promise<number>[] = [];
  await runReadme("@rddjs/cluster", async () => {
    const master = `listen://127.0.0.1:${(await freePorts(1))[0]}`;
    const sc = new RDDContext({ master, cluster: { secret } });
    sums.push(
      sc
        .range(0, 100)
        .sum()
        .finally(() => sc.stop()),
    );
    return { DRIVER: master, SECRET_FILE: join(folder, "secret") };
  });
  expect(await Promise.all(sums)).toEqual([4950, 4950]);
});
