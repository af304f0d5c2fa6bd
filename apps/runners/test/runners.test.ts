// `npm test` runs the table as an ES module, test:slow under every runner, and RDDJS_FULL=1 on every Node too.
import { execFile, execFileSync } from "node:child_process";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { describe, expect, onTestFinished, test } from "vitest";
import { isFull, isSlow } from "../../../scripts/effort.mts";
import { attachDebugger } from "./debugger";
import { read, root, runners } from "./runners";

/** Every LTS line that `engines` admits. */
const NODES = [20, 22, 24, 26];
const current = parseInt(process.versions.node);
const stripsTypes = (node) => (node === current ? Boolean(Reflect.get(process.features, "typescript")) : node >= 22);

function nodesFor(runner) {
  const nodes = (isFull ? NODES : [current]).filter((node) => runner !== "type stripping" || stripsTypes(node));
  return nodes.length > 0 ? nodes : NODES.slice(-1);
}

const programs = new Map([[current, process.execPath]]);

function run(node, args, env = {}) {
  if (!programs.has(node)) {
    const npx = ["-y", "-p", `node@${node}`, "-c", "node -p process.execPath"];
    programs.set(node, execFileSync("npx", npx, { cwd: tmpdir(), encoding: "utf8" }).trim());
  }
  const options = { cwd: root, env: { PATH: process.env.PATH, ...env }, timeout: isSlow ? 200_000 : 50_000 };
  const running = promisify(execFile)(programs.get(node)!, args, options);
  onTestFinished(() => void running.child.kill("SIGKILL"));
  return running;
}

function positionOf(file, marker) {
  const lines = read(`src/${file}`).split("\n");
  return join(root, `src/${file}:${lines.findIndex((line) => line.includes(marker)) + 1}:`);
}

const matrix = (isSlow ? Object.keys(runners) : ["an ES module"]).flatMap((runner) =>
  nodesFor(runner).map((node) => [runner, node] as const),
);

test.each(matrix)("tasks give what local calls do, under %s on Node %i", async (runner, node) => {
  const file = `${runner} ${node}.json`;
  const { args, typed } = runners[runner]();
  const running = run(node, args, { REPORT: file });
  const client = runner === "a debugger" ? attachDebugger(running.child.stderr!) : undefined;
  if (typed !== undefined) running.child.stdin!.write(`${typed}\n`);
  const { stderr } = await running;

  const { local, remote, stack } = JSON.parse(read(file));
  expect(Object.keys(local).length).toBeGreaterThan(60);
  // Vitest runs linked packages as it does the user's own modules, so they are copied like those.
  const copied = runner.startsWith("vitest") && { "a linked workspace package": "false" };
  expect(remote).toEqual({ ...local, ...copied });
  if (client !== undefined) expect(client.scripts).toBeGreaterThan(0);

  const warnings = stderr.match(/RDDWarning: The function passed to (?:foreach|keyBy|filter) .*/g);
  expect(warnings).toEqual([
    expect.stringMatching(/foreach at .* assigns to .* Use an accumulator/),
    expect.stringMatching(/filter at .* captures 2.0 MB.* Use broadcast/),
  ]);

  const [message, thrower, caller] = stack.split("\n");
  expect(message).toBe("RangeError: bad row 10");
  expect(thrower).toContain(typed ? "REPL" : positionOf("util.ts", "the throw in util"));
  expect(caller).toContain(typed ? "REPL" : positionOf("compare.ts", "the call in compare"));
});

describe.runIf(isSlow).each(isFull ? NODES : [current])("what is typed line by line, on Node %i,", (node) => {
  const lines = [
    `const { RDDContext } = require("rddjs")`,
    `let a = 1; var b = 2; const { curried } = require("cjs-package")`,
    `function add(n) { return n + a + b }`,
    `class Box { #n = 4; get n() { return this.#n } }`,
    `function isSloppy() { return this !== undefined }`,
    `const box = new Box(), sc = new RDDContext({ master: "local" })`,
    `const f = (n) => [add(n), [box][0].n, curried(1)(n), path.basename("/a/b"), require("node:os").EOL.length > 0, isSloppy()]`,
    `void sc.parallelize([5]).map(f).first().then((row) => console.log("result", JSON.stringify(row)))`,
  ];
  const result = `result [8,4,15,"b",true,true]`;

  test("is shipped from the REPL", async () => {
    const running = run(node, ["--interactive"]);
    running.child.stdin!.write(`${lines.join("\n")}\n`);
    running.child.stdout!.on("data", (text) => /result|Uncaught/.test(text) && running.child.stdin!.end());
    expect((await running).stdout).toContain(result);
  });

  test("is shipped from --eval", async () => {
    expect((await run(node, ["--eval", lines.join(";\n")])).stdout).toContain(result);
  });
});
