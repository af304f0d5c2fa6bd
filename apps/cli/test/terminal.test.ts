// What a person sees: the command runs on a real pseudo-terminal, whose output goes through an emulator.
import { Terminal } from "@xterm/headless";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { BIN, project, rddjs } from "./processes";

const hasScript = String(spawnSync("script", ["--version"]).stdout).includes("util-linux");

function onTerminal(args: string, { cwd, env }, more = {}) {
  const terminal = new Terminal({ cols: 80, rows: 24, allowProposedApi: true });
  const child = spawn("script", ["-qefc", `stty cols 80 rows 24; exec "$NODE" "$BIN" ${args}`, "/dev/null"], {
    cwd,
    env: {
      ...env,
      NODE: process.execPath,
      BIN,
      SHELL: "/bin/sh",
      TERM: "xterm",
      NO_COLOR: undefined,
      FORCE_COLOR: undefined,
      ...more,
    },
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  let raw = "";
  child.stdout.on("data", (bytes) => ((raw += bytes), terminal.write(bytes)));
  const screen = () => {
    const { active } = terminal.buffer;
    return Array.from({ length: active.length }, (_, y) => active.getLine(y)!.translateToString().trimEnd())
      .join("\n")
      .trimEnd();
  };
  const shows = (pattern: RegExp) => vi.waitFor(() => expect(screen()).toMatch(pattern), 30_000);
  return { type: (keys: string) => child.stdin.write(keys), shows, raw: () => raw, ended: once(child, "close") };
}

/** Two jobs at once, whose last tasks wait for the file "go". */
const JOBS = `import { existsSync } from "node:fs";
import { RDDContext } from "rddjs";
const sc = new RDDContext({ master: "local[2]", progress: process.argv[2] ? true : undefined });
const run = () => sc.range(0, 4, 1, 4).foreach(async (n) => {
  if (n < 3) return;
  await new Promise((later) => setTimeout(later, 800));
  console.log("from a task");
  while (!existsSync("go")) await new Promise((later) => setTimeout(later, 20));
});
process.stdout.write("started");
const [first] = [run(), await new Promise((done) => sc.on("taskEnd", ({ partitionId }) => partitionId === 2 && done(0)))];
await Promise.all([first, run()]);
console.log("done");`;

describe.runIf(hasScript)("on a terminal", () => {
  test.each([undefined, "1"])(
    "each running stage has a bar below the logs, and leaves nothing (NO_COLOR=%s)",
    async (NO_COLOR) => {
      const options = project({ "job.ts": JOBS });
      const { shows, raw, ended } = onTerminal("submit job.ts", options, { NO_COLOR });
      await shows(
        /^started\nfrom a task\nfrom a task(\n foreach at job.ts:4 █+░+ 3\/4 tasks {2}[\d.]+ tasks\/s {2}.* (left|so far)){2}$/,
      );
      writeFileSync(join(options.cwd, "go"), "");
      await ended;
      await shows(/^started\nfrom a task\nfrom a task\ndone$/);
      expect(raw().includes("\x1b[36m")).toBe(NO_COLOR === undefined);
    },
  );

  test("a running step's calls and rejects are counted below its bar", async () => {
    const job = `import { existsSync } from "node:fs";
      import { RDDContext } from "rddjs";
      const sc = new RDDContext({ master: "local[1]" });
      const [rejects, seen] = [sc.rejects(), { tries: 0 }];
      await sc.range(0, 6, 1, 1).map((n) => (n < 5 ? n.no.such : n), { rejects }).mapAsync(async () => {
        if (seen.tries++ === 0) throw new Error("busy");
        while (!existsSync("go")) await new Promise((later) => setTimeout(later, 20));
      }, { retries: 1 }).count();
      console.log(rejects.count);`;
    const options = project({ "job.ts": job });
    const { shows, ended } = onTerminal("submit job.ts", options);
    await shows(
      /0\/1 tasks.*\n +mapAsync: +0 rows +[\d.]+ calls\/s +1 retries +0 memo hits\n +5 rejected by map at job.ts:5$/,
    );
    writeFileSync(join(options.cwd, "go"), "");
    await ended;
    await shows(/^5$/);
  });

  test("one line says how much was reused", async () => {
    const job =
      'import { RDDContext } from "rddjs"; await new RDDContext({ master: "inline" }).range(0, 4, 1, 2).count();';
    const options = project({ "job.ts": job });
    for (const reused of [0, 2])
      await onTerminal("submit job.ts --resume kept", options).shows(
        new RegExp(`^Reused ${reused} of 2 tasks from .*kept.$`),
      );
  });

  test.each([
    ["ends", "", 0],
    ["stops its context and throws", 'await sc.stop(); throw new Error("late");', 1],
  ])("the UI of a program that %s stays at its address until Ctrl-C", async (_, ending, status) => {
    const job = `import { RDDContext } from "rddjs";
      const sc = new RDDContext({ master: "inline" });
      await sc.uiUrl();
      await sc.range(0, 4).count(); ${ending}`;
    const { shows, type, raw, ended } = onTerminal("submit job.ts --ui", project({ "job.ts": job }));
    await shows(/The UI is at (\S+)[^]*has ended. Its UI stays at \1 until Ctrl-C/);
    expect(await (await fetch(/http:\S+/.exec(raw())![0])).text()).toMatch(/0: count.*succeeded/);
    type("\x03");
    expect(await ended).toEqual([status, null]);
  });

  test("a quick job draws nothing", async () => {
    const job = 'import { RDDContext } from "rddjs"; await new RDDContext({ master: "inline" }).range(0, 4).count();';
    const { raw, ended } = onTerminal("submit job.ts", project({ "job.ts": job }));
    expect([await ended, raw()]).toEqual([[0, null], ""]);
  });

  test("the shell completes an RDD's methods, after a variable and after a call", async () => {
    const shell = onTerminal("shell --master local", project({}));
    await shell.shows(/rddjs>$/);
    shell.type("const numbers = sc.range(0, 9)\r");
    await shell.shows(/9\)\nrddjs>$/);
    for (const [keys, shown] of [
      ["numbers.slid", /numbers\.slid/],
      ["\t", /numbers\.sliding\n/],
      ["(2).map(([a]: number[]) => f(a, ')')).distinctB", /distinctB/],
      ["\t", /\)\.distinctBy$/],
    ] as const) {
      shell.type(keys);
      await shell.shows(shown);
    }
  });

  test("in the shell, Ctrl-C cancels a job, and history outlives it", async () => {
    const options = project({});
    const shell = onTerminal("shell --master local", options);
    await shell.shows(/rddjs>$/);
    shell.type("sc.range(0, 1e15).count()\r");
    await shell.shows(/0\/1 tasks/);
    shell.type("\x03");
    await shell.shows(/^(?![^]*tasks)[^]*interrupted[^]*rddjs>$/);
    shell.type("await sc.range(0, 100).sum()\r");
    await shell.shows(/\n4950\nrddjs>$/);
    shell.type("\x04");
    expect(await shell.ended).toEqual([0, null]);
    const again = onTerminal("shell", options);
    await again.shows(/rddjs>$/);
    await vi.waitFor(() => (again.type("\x1b[A"), again.shows(/rddjs> await sc.range\(0, 100\).sum\(\)/)), 30_000);
  });
});

test("progress is silent when piped, and plain lines when asked for", async () => {
  const options = project({ "job.ts": JOBS, go: "" });
  expect(await rddjs(["submit", "job.ts"], options).ended).toMatchObject({ status: 0, stderr: "" });
  expect((await rddjs(["submit", "job.ts", "asked"], options).ended).stderr).toMatch(
    /^(foreach at job.ts:4: \d\/4 tasks[ -~]*\n)+$/,
  );
});
