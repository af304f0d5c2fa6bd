// Runs every static check, or those named, and reports all that fail. The packages must be built.
import { $, glob, path } from "zx";
import { publicPackages, root } from "./workspace.mts";

const sources = glob.sync(["{packages,apps}/*/src"], { cwd: root, onlyDirectories: true }).sort();

const CHECKS: Record<string, string[][]> = {
  eslint: [["eslint", "--max-warnings=0", "."]],
  prettier: [["prettier", "--check", "--log-level=warn", "."]],
  tsc: [["tsx", "scripts/check-types.mts"]],
  imports: [["depcruise", "--no-progress", ...sources]],
  publint: publicPackages().map(({ directory }) => [
    ...["publint", path.relative(root, directory)],
    ...["--strict", "--level=warning", "--pack=pnpm"],
  ]),
  api: [["pnpm", "--silent", "--filter=@rddjs/docs", "run", "api", "--check"]],
  comments: [["pnpm", "--silent", "--filter=@rddjs/docs", "run", "comments"]],
  pins: [["tsx", "scripts/check-pins.mts"]],
  root: [["tsx", "scripts/check-root-manifest.mts"]],
};

const named = process.argv.slice(2);
const unknown = named.find((name) => !Object.hasOwn(CHECKS, name));
if (unknown !== undefined) {
  console.error(`There is no check "${unknown}". The checks are ${Object.keys(CHECKS).join(", ")}.`);
  process.exit(2);
}

for (const name of named.length > 0 ? named : Object.keys(CHECKS)) {
  let passed = true;
  for (const command of CHECKS[name]) {
    const result = await $({ cwd: root, nothrow: true, quiet: true })`${command}`;
    if (result.ok) continue;
    passed = false;
    console.log(result.stdall.trimEnd());
  }
  console.log(`${name}: ${passed ? "ok" : "FAILED"}`);
  if (!passed) process.exitCode = 1;
}
