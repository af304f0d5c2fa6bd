// The real model, with a package that is installed outside the checkout. It downloads both, so it is a deep check.
import { cached } from "@rddjs/interop/cache";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { RDDContext } from "rddjs";
import { expect, onTestFinished, test } from "vitest";
import { $ } from "zx";
import { isFull } from "../../../scripts/effort.mts";

const [VERSION, MODEL] = ["4.3.2", "Xenova/all-MiniLM-L6-v2"];
const checkout = join(import.meta.dirname, "../../..");

test.runIf(isFull)("the lines of the licence become unit vectors, and a question finds its own line", async () => {
  const installed = await cached(`transformers-${VERSION}`, async (cwd) => {
    mkdirSync(cwd);
    writeFileSync(join(cwd, "package.json"), "{}");
    // The scripts would fetch libraries for GPUs.
    await $({ cwd, quiet: true })`npm install --ignore-scripts --no-audit @huggingface/transformers@${VERSION}`;
  });
  const cwd = mkdtempSync(join(tmpdir(), "rddjs-embed-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(join(installed, "node_modules/@huggingface"), join(cwd, "node_modules/@huggingface"));
  for (const name of ["rddjs", "@rddjs"])
    symlinkSync(join(import.meta.dirname, "../node_modules", name), join(cwd, "node_modules", name));
  cpSync(join(import.meta.dirname, "../standalone/embed.ts"), join(cwd, "embed.mts"));
  const lines = readFileSync(join(checkout, "LICENSE"), "utf8")
    .split("\n")
    .filter((line) => line.trim() !== "");
  const question = "May I use the brand names and logos?";
  writeFileSync(join(cwd, "text"), [...lines, question].join("\n"));

  const sc = new RDDContext({ master: "inline" });
  onTestFinished(() => sc.stop());
  const vectorsWith = async (RDDJS_MASTER: string, model: string) => {
    const env = { ...process.env, RDDJS_MASTER };
    await $({ cwd, env, quiet: true })`${join(checkout, "node_modules/.bin/tsx")} embed.mts text vectors ${model}`;
    const saved = sc.parquetFile<{ text: string; vector: Float32Array }>(join(cwd, "vectors"));
    expect(await saved.getSchema()).toEqual({ text: "string", vector: "float32[]" });
    return saved.collect();
  };
  const rows = await vectorsWith("local[2]", MODEL);
  const dot = (a: Float32Array, b: Float32Array) => a.reduce((sum, x, i) => sum + x * b[i], 0);
  expect(rows.map(({ text, vector }) => [text, vector.length, dot(vector, vector)])).toEqual(
    [...lines, question].map((text) => [text, 384, expect.closeTo(1, 3)]),
  );
  const asked = rows.at(-1)!.vector;
  const [, nearest] = rows.toSorted((a, b) => dot(b.vector, asked) - dot(a.vector, asked));
  expect(nearest.text).toMatch(/trademarks/i);

  const folder = join(installed, "node_modules/@huggingface/transformers/.cache", MODEL);
  expect(await vectorsWith("local-cluster[2,1]", folder)).toEqual(rows);
});
