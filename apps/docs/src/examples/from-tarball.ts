// Runs a package's README as its user would: in an empty project, after the install commands that it gives.
import * as fs from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { published, type Package } from "../packages.ts";
import { blocksOfMarkdown, type Block } from "./blocks.ts";
import { copyInputs } from "./inputs.ts";
import { withComparisons } from "./module.ts";
import { commandsUnder, newProject, type Manager, type Project } from "./users-project.ts";

const PRELUDE = `import { deepStrictEqual } from "node:assert";
const expectValue = (_, actual, expected) => deepStrictEqual(actual, expected);\n`;

export function readmeBlocks({ name, directory }: Package): Block[] {
  const file = join(directory, "README.md");
  return blocksOfMarkdown(file, fs.readFileSync(file, "utf8"), name);
}

export async function installAsReadmeSays({ directory }: Package, manager: Manager): Promise<Project> {
  const project = await newProject(manager);
  await project.follow(commandsUnder(join(directory, "README.md"), "Install"));
  return project;
}

function programOf({ code }: Block, module: ts.ModuleKind): string {
  const source = ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest, true);
  const compilerOptions = { module, target: ts.ScriptTarget.ES2023 };
  const { outputText } = ts.transpileModule(PRELUDE + withComparisons(source), { compilerOptions });
  return module === ts.ModuleKind.CommonJS ? `(async () => {\n${outputText}\n})();` : outputText;
}

/** Readies a server before each run, and gives the environment variables that name it. */
type Prepare = () => Promise<NodeJS.ProcessEnv>;

/** Runs each block as ESM and as CommonJS. */
export async function runBlocks(project: Project, owner: Package, blocks: Block[], prepare?: Prepare): Promise<void> {
  const runner =
    owner.manifest.bin === undefined ? [process.execPath] : [join(project.folder, "node_modules/.bin/rddjs"), "submit"];
  for (const block of blocks) {
    for (const [file, module] of [
      ["example.mjs", ts.ModuleKind.ESNext],
      ["example.cjs", ts.ModuleKind.CommonJS],
    ] as const) {
      const cwd = fs.mkdtempSync(join(project.folder, "run-"));
      copyInputs(block.code, cwd);
      fs.writeFileSync(join(cwd, file), programOf(block, module));
      // Through NODE_PATH, which pnpm sets for tools, undeclared packages would be found.
      const env = { ...process.env, NODE_PATH: undefined, ...(await prepare?.()) };
      const { ok, stderr } = await project.run({ cwd, env, nothrow: true })`${runner} ${file}`;
      if (!ok) throw new Error(`${block.file}:${block.line} failed as ${file}, under ${project.manager}:\n${stderr}`);
    }
  }
}

/** Runs the blocks of a package's README that need a server. */
export async function runReadme(name: string, prepare: Prepare): Promise<void> {
  const wanted = published.find((one) => one.name === name) as Package;
  const blocks = readmeBlocks(wanted).filter(({ needsServer }) => needsServer);
  if (blocks.length === 0) throw new Error(`The README of ${name} has no example to run.`);
  const project = await installAsReadmeSays(wanted, "pnpm-10");
  await runBlocks(project, wanted, blocks, prepare);
  fs.rmSync(project.folder, { recursive: true });
}
