// One table of cases, under each way that people run their code.
import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { buildSync } from "esbuild";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { createProject, packageRoot, receiver } from "./project";

const { root, write } = createProject();
const read = (file) => readFileSync(join(root, file), "utf8");
const tool = (file) => join(packageRoot, "node_modules", file);

const imports = `
  import { writeFileSync } from "node:fs";
  import { cases } from "./cases.ts";
  import { compare } from "./compare.ts";`;
const save = `.then((report) => writeFileSync(process.env.REPORT, JSON.stringify(report)))`;
const withModuleCases = `${imports} import { moduleCases } from "./module-cases.ts";`;
const requireCase = `"require inside the function": () => (n) => require("cjs-package").curried(3)(n)`;
write("src/main.ts", `${withModuleCases} compare({ ...cases, ...moduleCases })${save};`);
write("src/common.ts", `${imports} compare({ ...cases, ${requireCase} })${save};`);
write("src/jest.test.ts", `${imports} test("all", () => compare({ ...cases, ${requireCase} })${save}, 60000);`);
write(
  "src/vitest.test.ts",
  `${withModuleCases} import { test } from "vitest"; test("all", () => compare({ ...cases, ...moduleCases })${save}, 60000);`,
);

function tsc(folder, module, target) {
  write(`${folder}/package.json`, JSON.stringify({ type: module === "commonjs" ? "commonjs" : "module" }));
  const compilerOptions = {
    module,
    target,
    sourceMap: true,
    sourceRoot: "../src",
    rewriteRelativeImportExtensions: true,
  };
  for (const name of ["main", "common", "jest.test", "cases", "module-cases", "compare", "util"]) {
    const output = ts.transpileModule(read(`src/${name}.ts`), { compilerOptions, fileName: `${name}.ts` });
    write(`${folder}/${name}.js`, output.outputText);
    write(`${folder}/${name}.js.map`, output.sourceMapText);
  }
  return folder;
}

function bundle(entry, format, outfile) {
  const options = { bundle: true, minify: true, sourcemap: true, platform: "node", packages: "external" } as const;
  buildSync({ ...options, absWorkingDir: root, entryPoints: [entry], format, outfile, logLevel: "error" });
  return outfile;
}

const runners = {
  "an ES module": () => [`${tsc("esm", "esnext", "esnext")}/main.js`],
  "--inspect": () => ["--inspect=127.0.0.1:0", "--enable-source-maps", `${tsc("inspect", "esnext", "esnext")}/main.js`],
  "CommonJS from tsc, for ES2020": () => [`${tsc("cjs", "commonjs", "es2020")}/common.js`],
  tsx: () => [tool("tsx/dist/cli.mjs"), "src/main.ts"],
  "a minified ES bundle": () => [bundle("src/main.ts", "esm", "bundle/main.mjs")],
  "a minified CommonJS bundle": () => [bundle("src/common.ts", "cjs", "bundle/common.cjs")],
  "vitest with coverage": () => [tool("../../../node_modules/vitest/vitest.mjs"), "run", "--coverage", "src/vitest"],
  "jest with coverage": () => {
    write("jest.config.json", JSON.stringify({ roots: [tsc("jest", "commonjs", "es2022")], cacheDirectory: ".jest" }));
    return [tool("jest/bin/jest.js"), "--coverage"];
  },
  ...(Reflect.get(process.features, "typescript") && { "type stripping": () => ["src/main.ts"] }),
};

function positionOf(file, marker) {
  return `src/${file}:${
    read(`src/${file}`)
      .split("\n")
      .findIndex((line) => line.includes(marker)) + 1
  }:`;
}

function run(parameters, env = {}) {
  const options = { cwd: root, env: { PATH: process.env.PATH, RECEIVER: receiver, ...env }, timeout: 50_000 };
  return promisify(execFile)(process.execPath, parameters, options);
}

describe.concurrent("a function gives the same result in another process", () => {
  test.for(Object.keys(runners))("under %s", async (name, { expect }) => {
    const file = `${name}.json`;
    await run(runners[name](), { REPORT: file });
    const { local, remote, stack } = JSON.parse(read(file));
    expect(Object.keys(local).length).toBeGreaterThan(40);
    // Vitest runs linked packages as it does the user's own modules, so they are copied like those.
    const copied = name.startsWith("vitest") && { "a linked workspace package": "false" };
    expect(remote).toEqual({ ...local, ...copied });
    const [message, thrower, caller] = stack.split("\n");
    expect(message).toBe("RangeError: bad row 10");
    expect(thrower).toContain(join(root, positionOf("util.ts", "the throw in util")));
    expect(caller).toContain(join(root, positionOf("compare.ts", "the call in compare")));
  });
});

const typedIn = [
  `const { serializeFunction } = require("@rddjs/closure")`,
  `let a = 1; var b = 2; const { curried } = require("cjs-package")`,
  `function add(n) { return n + a + b }`,
  `class Box { #n = 4; get n() { return this.#n } }`,
  `function isSloppy() { return this !== undefined }`,
  `const box = new Box()`,
  `const child = child_process.fork(process.env.RECEIVER, { serialization: "advanced", execArgv: [] })`,
  `child.on("message", (m) => { console.log("result", JSON.stringify(m)); child.disconnect() }); 0`,
  `const f = (n) => [add(n), [box][0].n, curried(1)(n), path.basename("/a/b"), require("node:os").EOL.length > 0, isSloppy()]`,
  `child.send({ bytes: serializeFunction(f), parameters: [5] })`,
];

test("the REPL's variables, classes and modules are shipped", async () => {
  const running = run(["--interactive"]);
  running.child.stdin!.write(`${typedIn.join("\n")}\n`);
  running.child.stdout!.on("data", (text) => /result|Uncaught/.test(text) && running.child.stdin!.end());
  expect((await running).stdout).toContain(`result {"value":[8,4,15,"b",true,true]}`);
});

test("so are those of node --eval", async () => {
  expect((await run(["--eval", typedIn.join(";\n")])).stdout).toContain(`result {"value":[8,4,15,"b",true,true]}`);
});
