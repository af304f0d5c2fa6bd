import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { contextFor, startProgram, temporaryFolder } from "./harness";

const PATIENCE = { timeout: 20_000 };

/** A killed process that nothing has reaped yet counts as gone. */
function living(pids) {
  const states = execFileSync("ps", ["-A", "-o", "pid=,stat="], { encoding: "utf8" });
  return pids.filter((pid) => new RegExp(`^\\s*${pid} +[^Z ]`, "m").test(states));
}

async function expectNothingLeft(folder, output) {
  const pids = JSON.parse(output.stdout.split("\n")[0]);
  expect(pids).toHaveLength(2);
  await vi.waitFor(() => expect([living(pids), readdirSync(join(folder, "scratch"))]).toEqual([[], []]), PATIENCE);
}

test.each([
  ["return", 0],
  ["exit", 3],
  ["throw", 1],
])("a script that never calls stop() ends by itself and leaves nothing: %s", async (ending, status) => {
  const folder = temporaryFolder();
  const { ended, output } = startProgram("ending.mjs", folder, ending);
  expect((await ended).status).toBe(status);
  expect(readdirSync(join(folder, "scratch"))).toEqual([]);
  await expectNothingLeft(folder, output);
});

test.each([
  ["SIGINT", "busy"],
  ["SIGINT", "idle"],
  ["SIGTERM", "busy"],
  ["SIGKILL", "busy"],
])("%s while %s leaves no process, scratch file or output", async (signal, ending) => {
  const folder = temporaryFolder();
  const { child, ended, output } = startProgram("ending.mjs", folder, ending);
  await vi.waitFor(() => expect(output.stdout).toContain("waiting"), PATIENCE);
  process.kill(-child.pid!, signal);
  expect((await ended).signal).toBe(signal);
  await expectNothingLeft(folder, output);
  expect(existsSync(join(folder, "output", "result"))).toBe(false);
});

test("the next run removes the scratch folder of a program that is gone, and no other", () => {
  const localDir = temporaryFolder();
  const gonePid = execFileSync(process.execPath, ["-p", "process.pid"], { encoding: "utf8" }).trim();
  const host = hostname().replace(/\W/g, "_");
  const folders = [
    `rddjs-${host}-${gonePid}-abcdef`,
    `rddjs-${host}-${process.pid}-abcdef`,
    `rddjs-other-${gonePid}-abcdef`,
  ];
  for (const name of folders) mkdirSync(join(localDir, name));
  contextFor({ master: "inline", localDir });
  expect(folders.map((name) => existsSync(join(localDir, name)))).toEqual([false, true, true]);
});

test("tasks' output reaches the driver in whole lines, before their failure, and the script runs once", async () => {
  const { ended, output } = startProgram("logging.mjs");
  await ended;
  const lines = output.stdout.trimEnd().split("\n");
  expect([lines[0], ...lines.slice(401)]).toEqual(["top level", "one", "two", "three", "rejected"]);
  expect(new Set(lines.slice(1, 401))).toEqual(new Set(["0".repeat(3001), "1".repeat(3001)]));
});
