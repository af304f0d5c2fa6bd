// Runs a package's README as its user would: from the tarball, in a project that can reach only what that declares.
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import ts from "typescript";
import { $ } from "zx";
import { published, type Package } from "../packages.ts";
import { blocksOfMarkdown, type Block } from "./blocks.ts";
import { copyInputs } from "./inputs.ts";
import { withComparisons } from "./module.ts";

const PRELUDE = `import { deepStrictEqual } from "node:assert";
const expectValue = (_, actual, expected) => deepStrictEqual(actual, expected);\n`;

const scratch = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "rddjs-tarballs-")));
process.on("exit", () => fs.rmSync(scratch, { recursive: true, force: true }));
const quiet = $({ quiet: true, timeout: "5m" });
const tarballs = new Map<string, string>();

export function readmeBlocks({ name, directory }: Package): Block[] {
  const file = join(directory, "README.md");
  return blocksOfMarkdown(file, fs.readFileSync(file, "utf8"), name);
}

/** Packs the package and those that it needs, and gives the overrides that install them from there. */
async function pack(wanted: Package): Promise<Record<string, string>> {
  const needed = new Set([wanted]);
  for (const { name, directory, manifest } of needed) {
    const declared = { ...manifest.dependencies, ...manifest.peerDependencies };
    for (const other of published) if (other.name in declared) needed.add(other);
    if (tarballs.has(name)) continue;
    const packed = await quiet({ cwd: directory })`pnpm pack --json --pack-destination ${scratch}`;
    tarballs.set(name, `file:${packed.json<{ filename: string }>().filename}`);
  }
  return Object.fromEntries(Array.from(needed, ({ name }) => [name, tarballs.get(name) as string]));
}

async function install(wanted: Package): Promise<string> {
  const overrides = await pack(wanted);
  const project = fs.mkdtempSync(join(scratch, "project-"));
  const names = [wanted.name, ...Object.keys(wanted.manifest.peerDependencies ?? {})];
  const dependencies = Object.fromEntries(names.map((name) => [name, overrides[name]]));
  fs.writeFileSync(join(project, "package.json"), JSON.stringify({ private: true, dependencies, pnpm: { overrides } }));
  await quiet({
    cwd: project,
  })`pnpm install --prefer-offline --no-frozen-lockfile --ignore-scripts --config.hoist=false`;
  return project;
}

function programOf({ code }: Block, module: ts.ModuleKind): string {
  const source = ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest, true);
  const compilerOptions = { module, target: ts.ScriptTarget.ES2023 };
  const { outputText } = ts.transpileModule(PRELUDE + withComparisons(source), { compilerOptions });
  return module === ts.ModuleKind.CommonJS ? `(async () => {\n${outputText}\n})();` : outputText;
}

/**
 * Runs the blocks of its README that need a server, if there is `prepare`, and otherwise the rest, as ESM and as
 * CommonJS. `prepare` readies the server before each run, and gives the environment variables that name it.
 */
export async function runReadme(name: string, prepare?: () => Promise<NodeJS.ProcessEnv>): Promise<void> {
  const wanted = published.find((one) => one.name === name) as Package;
  const blocks = readmeBlocks(wanted).filter(({ needsServer }) => needsServer === (prepare !== undefined));
  if (blocks.length === 0) throw new Error(`The README of ${name} has no example to run.`);
  const project = await install(wanted);
  const runner =
    wanted.manifest.bin === undefined ? [process.execPath] : [join(project, "node_modules/.bin/rddjs"), "submit"];
  for (const block of blocks) {
    for (const [file, module] of [
      ["example.mjs", ts.ModuleKind.ESNext],
      ["example.cjs", ts.ModuleKind.CommonJS],
    ] as const) {
      const cwd = fs.mkdtempSync(join(project, "run-"));
      copyInputs(block.code, cwd);
      fs.writeFileSync(join(cwd, file), programOf(block, module));
      // Through NODE_PATH, which pnpm sets for tools, undeclared packages would be found.
      const env = { ...process.env, NODE_PATH: undefined, ...(await prepare?.()) };
      const { ok, stderr } = await quiet({ cwd, env, nothrow: true })`${runner} ${file}`;
      if (!ok) throw new Error(`${block.file}:${block.line} failed as ${file}:\n${stderr}`);
    }
  }
  fs.rmSync(project, { recursive: true });
}
