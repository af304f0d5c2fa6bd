// A program written against a release must keep working. This compiles and runs the doc examples and the type tests of
// each released commit against the present build.
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import ts from "typescript";
import { $ } from "zx";
import { allBlocks } from "./examples/blocks.ts";
import { checkExamples } from "./examples/check.ts";
import { root, USERS_OPTIONS } from "./packages.ts";

const RELEASES = ["eef4ced"];

/** The type tests are put where they find the present build by its name. */
function checkTypeTests(checkout: string): string[] {
  const folder = join(checkout, "packages/rddjs/test");
  const modules = join(folder, "node_modules");
  fs.rmSync(join(checkout, "packages/rddjs/package.json"));
  fs.mkdirSync(modules);
  const facade = join(root, "packages/rddjs");
  fs.symlinkSync(facade, join(modules, "rddjs"));
  for (const name of fs.readdirSync(join(facade, "node_modules")))
    fs.symlinkSync(join(facade, "node_modules", name), join(modules, name));
  const files = fs.readdirSync(folder).flatMap((name) => (name.endsWith(".test-d.ts") ? join(folder, name) : []));
  if (files.length === 0) return ["No type test was found."];
  return ts.getPreEmitDiagnostics(ts.createProgram(files, USERS_OPTIONS)).map(({ file, start = 0, messageText }) => {
    const line = (file?.getLineAndCharacterOfPosition(start).line ?? 0) + 1;
    return `${file?.fileName}:${line}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
  });
}

for (const commit of RELEASES) {
  const checkout = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "rddjs-released-")));
  try {
    await $({ cwd: root })`git archive ${commit} | tar -x -C ${checkout}`;
    const blocks = allBlocks(checkout);
    const problems = [...(await checkExamples(blocks)), ...checkTypeTests(checkout)];
    for (const problem of problems) console.error(problem);
    console.log(`${commit}: ${blocks.length} examples and the type tests: ${problems.length} problems`);
    if (problems.length > 0) process.exitCode = 1;
  } finally {
    fs.rmSync(checkout, { recursive: true, force: true });
  }
}
