// The real Bun, Deno and older Nodes, from npm, which only RDDJS_FULL=1 fetches.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { isFull } from "../../../scripts/effort.mts";

const checkout = join(__dirname, "../../..");
const manifestAt = (folder) => JSON.parse(readFileSync(join(checkout, folder, "package.json"), "utf8"));
const folders = ["packages", "apps"].flatMap((kind) =>
  readdirSync(join(checkout, kind)).map((name) => join(kind, name)),
);
const published = folders.filter((folder) => !manifestAt(folder).private);

test("every published manifest admits the same Nodes as the root's", () => {
  const ranges = [".", ...published].map((folder) => manifestAt(folder).engines?.node);
  expect(new Set(ranges)).toEqual(new Set(["^20.19.0 || >=22.12.0"]));
});

const program = `
  import { keysEqual } from "@rddjs/codec";
  import { serializeFunction } from "@rddjs/closure";
  import { readLines } from "@rddjs/io";
  import { RDDContext } from "rddjs";
  const outcome = (work) => work().catch((error) => error.code + ": " + error.message);
  console.log(JSON.stringify({
    lower: [keysEqual([1], [1]), (await readLines("package.json").next()).value],
    context: await outcome(async () => new RDDContext({ master: "local" }).range(0, 3).distinct().count()),
    capture: await outcome(async () => serializeFunction(() => 1).length > 0),
  }));`;

describe.runIf(isFull)("a program", () => {
  let project: string;
  beforeAll(() => {
    project = mkdtempSync(join(tmpdir(), "rddjs-runtimes-"));
    const installed = (name) => join(project, "node_modules", name);
    // Deno takes a package as CommonJS only where it is installed, and not through a link.
    for (const folder of published) {
      for (const part of ["package.json", "dist"]) {
        cpSync(join(checkout, folder, part), join(installed(manifestAt(folder).name), part), { recursive: true });
      }
    }
    for (const name of ["acorn", "eslint-scope"]) symlinkSync(join(checkout, "node_modules", name), installed(name));
    writeFileSync(join(project, "package.json"), "{}");
    writeFileSync(join(project, "main.mjs"), program);
  });
  afterAll(() => rmSync(project, { recursive: true }));

  const outcomeOn = (runtime, ...args) => JSON.parse(outputOn(runtime, ...args, "main.mjs"));

  function outputOn(runtime, ...args) {
    const [name] = runtime.split("@");
    const found = execFileSync("npx", ["-y", "-p", runtime, "-c", `command -v ${name}`], {
      cwd: tmpdir(),
      encoding: "utf8",
    });
    const env = { PATH: process.env.PATH, HOME: project, DO_NOT_TRACK: "1", DENO_NO_UPDATE_CHECK: "1" };
    return execFileSync(found.trim(), args, { cwd: project, env, encoding: "utf8" });
  }

  test.each(["20.19.0", "22.12.0", "23.0.0"])("runs on Node %s", (version) => {
    expect(outcomeOn(`node@${version}`)).toEqual({ lower: [true, "{}"], context: 3, capture: true });
  });

  test.each([
    ["node@18.20.8", [], "Node 18.20.8"],
    ["node@20.18.3", [], "Node 20.18.3"],
    ["node@21.7.3", [], "Node 21.7.3"],
    ["node@22.11.0", [], "Node 22.11.0"],
    ["bun@1", ["--no-install"], "Bun 1."],
    ["deno@2", ["run", "--allow-all"], "Deno 2."],
  ])("on %s can use the lower packages, but no context and no capture", (runtime, args, name) => {
    const refusal = expect.stringMatching(`^UNSUPPORTED_RUNTIME: .* but this is ${name}`);
    expect(outcomeOn(runtime, ...args)).toEqual({ lower: [true, "{}"], context: refusal, capture: refusal });
  });

  test.each([
    ["bun@1", ["--no-install"]],
    ["deno@2", ["run", "--allow-all"]],
  ])("on %s can run the README of rdd-core", (runtime, args) => {
    const readme = readFileSync(join(checkout, "packages/rdd-core/README.md"), "utf8");
    const blocks = Array.from(readme.matchAll(/^```ts\n(.*?)^```/gms), ([, code]) => code);
    expect(blocks[0]).toMatch(/new LocalContext.*; \/\/ => /s);
    for (const code of blocks) {
      const checked = code.replace(/^(.*); \/\/ => (.*)$/gm, "deepStrictEqual($1, $2);");
      writeFileSync(
        join(project, "readme.ts"),
        `import { deepStrictEqual } from "node:assert";\n${checked}console.log("ok");`,
      );
      expect(outputOn(runtime, ...args, "readme.ts")).toBe("ok\n");
    }
  });
});
