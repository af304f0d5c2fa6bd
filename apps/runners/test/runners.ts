// A user's project that holds the table of cases, and each way to run it.
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import ts from "typescript";
import { createProject } from "../../../packages/closure/test/project";

const { root, write, link } = createProject();
export { root };
export const read = (file) => readFileSync(join(root, file), "utf8");
const own = (file) => join(__dirname, "../node_modules", file);
const shared = (file) => join(__dirname, "../../../node_modules", file);

link("node_modules/rddjs", own("rddjs"));
link("node_modules/vitest", shared("vitest"));
link("node_modules/@vitest/coverage-v8", own("@vitest/coverage-v8"));
cpSync(join(__dirname, "project"), join(root, "src"), { recursive: true });

const imports = `
  import { writeFileSync } from "node:fs";
  import { cases } from "./cases.ts";
  import { compare } from "./compare.ts";`;
const withModuleCases = `${imports} import { moduleCases } from "./module-cases.ts";`;
const run = (more) =>
  `compare({ ...cases, ${more} }).then((report) => writeFileSync(process.env.REPORT, JSON.stringify(report)))`;
const runModule = run("...moduleCases");
const runCommon = run(`"require inside the function": () => (n) => require("cjs-package").curried(3)(n)`);
write("src/main.ts", `${withModuleCases} ${runModule};`);
write("src/common.ts", `${imports} ${runCommon};`);
write("src/typed.ts", `${imports} ${runCommon}.finally(() => process.exit());`);
write("src/jest.test.ts", `${imports} test("all", () => ${runCommon}, 200000);`);
write(
  "src/vitest.test.ts",
  `${withModuleCases} import { test } from "vitest"; test("all", () => ${runModule}, 200000);`,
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
  for (const name of ["main", "common", "jest.test", "cases", "job-cases", "module-cases", "compare", "util"]) {
    const output = ts.transpileModule(read(`src/${name}.ts`), { compilerOptions, fileName: `${name}.ts` });
    write(`${folder}/${name}.js`, output.outputText);
    write(`${folder}/${name}.js.map`, output.sourceMapText);
  }
  return folder;
}

function bundle(entry, format, outfile, options: object = { minify: true, sourcemap: true }) {
  const target = { bundle: true, platform: "node", packages: "external", format, outfile } as const;
  buildSync({ ...options, ...target, absWorkingDir: root, entryPoints: [entry], logLevel: "error" });
  return outfile;
}

/** Each gives Node's arguments, and what to type into it. */
export const runners: Record<string, () => { args: string[]; typed?: string }> = {
  "an ES module": () => ({ args: [`${tsc("esm", "esnext", "esnext")}/main.js`] }),
  CommonJS: () => ({ args: [`${tsc("cjs", "commonjs", "esnext")}/common.js`] }),
  "tsc's output for ES2020": () => ({
    args: ["--enable-source-maps", `${tsc("old", "commonjs", "es2020")}/common.js`],
  }),
  tsx: () => ({ args: [shared("tsx/dist/cli.mjs"), "src/main.ts"] }),
  "type stripping": () => ({ args: ["src/main.ts"] }),
  "a minified ES bundle": () => ({ args: ["--enable-source-maps", bundle("src/main.ts", "esm", "bundle/main.mjs")] }),
  "a minified CommonJS bundle": () => ({ args: [bundle("src/common.ts", "cjs", "bundle/common.cjs")] }),
  "vitest with coverage": () => ({ args: [shared("vitest/vitest.mjs"), "run", "--coverage", "src/vitest"] }),
  "jest with coverage": () => {
    write("jest.config.json", JSON.stringify({ roots: [tsc("jest", "commonjs", "es2022")], cacheDirectory: ".jest" }));
    return { args: [own("jest/bin/jest.js"), "--coverage"] };
  },
  "the REPL": () => ({
    args: ["--interactive"],
    typed: `"use strict";${read(bundle("src/typed.ts", "cjs", "bundle/typed.cjs", { minifyWhitespace: true }))}`,
  }),
  "a debugger": () => ({ args: ["--inspect-brk=127.0.0.1:0", `${tsc("inspect", "esnext", "esnext")}/main.js`] }),
};
