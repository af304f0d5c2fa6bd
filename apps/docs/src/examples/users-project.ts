// An empty project, in which the install commands of the docs run as a user would type them.
import assert from "node:assert/strict";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, sep } from "node:path";
import { $, quote, type Shell } from "zx";

const root = join(import.meta.dirname, "../../../..");
export const GUIDE = join(root, "docs/installing.md");
/** What the docs call the user's clone. */
export const CLONE = "/path/to/rddjs";

interface Tool {
  /** Its row in the guide's table. */
  row: string;
  /** Where its command comes from, if not from this machine or this workspace. */
  from?: string;
}

const TOOLS = {
  npm: { row: "npm" },
  "pnpm-10": { row: "pnpm" },
  "pnpm-12": { row: "pnpm", from: "pnpm@12.31.0" },
  "yarn-1": { row: "yarn 1", from: "yarn@1.22.22" },
  "yarn-4": { row: "yarn 4", from: "@yarnpkg/cli-dist@4.19.0" },
} satisfies Record<string, Tool>;

export type Manager = keyof typeof TOOLS;
export const MANAGERS = Object.keys(TOOLS) as Manager[];

const scratch = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "rddjs-install-")));
process.on("exit", () => fs.rmSync(scratch, { recursive: true, force: true }));

/** The first `sh` block under a heading, without its comments. */
export function commandsUnder(file: string, heading: string): string {
  const section = fs.readFileSync(file, "utf8").split(`\n## ${heading}\n`).at(1)?.split("\n## ")[0];
  const block = /^```sh\n([^]*?)^```/m.exec(section ?? "")?.[1];
  assert(block !== undefined, `${file} has no commands under "${heading}".`);
  return block.replace(/ +#.*/g, "").trim();
}

/** The command with which the guide has a manager add the tarballs. */
export function addCommand(manager: Manager): string {
  const { row } = TOOLS[manager];
  const command = new RegExp(`^\\| ${row} +\\| \`(.*)\``, "m").exec(fs.readFileSync(GUIDE, "utf8"))?.[1];
  assert(command !== undefined, `${GUIDE} has no row for ${row}.`);
  return command;
}

/** The environment less what `npm run` and pnpm added, through which this checkout's tools and settings would leak in. */
function usersEnvironment(): NodeJS.ProcessEnv {
  const added =
    /^(npm_(package_|lifecycle_|execpath|command|config_(local_prefix|user_agent|recursive))|INIT_CWD$|NODE_PATH$)/;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !added.test(name)));
  const searchPath = (env.PATH ?? "").split(delimiter).filter((entry) => !entry.startsWith(root + sep));
  return { ...env, PATH: searchPath.join(delimiter) };
}

async function environmentOf(manager: Manager): Promise<NodeJS.ProcessEnv> {
  const env = usersEnvironment();
  if (manager === "npm") return { ...env, npm_config_audit: "false", npm_config_prefer_offline: "true" };
  const { from }: Tool = TOOLS[manager];
  const home = join(scratch, manager);
  const bin = join(home, "node_modules/.bin");
  const run = $({ cwd: scratch, env, quiet: true });
  if (!fs.existsSync(bin)) {
    fs.mkdirSync(bin, { recursive: true });
    if (from === undefined) fs.symlinkSync(join(root, "node_modules/pnpm/bin/pnpm.cjs"), join(bin, "pnpm"));
    else await run`npm install --prefix ${home} --no-audit --no-fund ${from}`;
  }
  env.PATH = bin + delimiter + env.PATH;
  // Without hoisting, a package reaches only what it declares.
  if (manager === "pnpm-10") return { ...env, npm_config_hoist: "false", npm_config_prefer_offline: "true" };
  const registry = (await run`npm config get registry`).stdout.trim();
  if (manager === "pnpm-12") return { ...env, pnpm_config_registry: registry };
  return manager === "yarn-1"
    ? { ...env, YARN_REGISTRY: registry, YARN_CACHE_FOLDER: join(home, "cache") }
    : { ...env, YARN_NPM_REGISTRY_SERVER: registry, YARN_GLOBAL_FOLDER: join(home, "global") };
}

/** This checkout's `npm run pack`, less the build, which would rewrite files that other tests are reading. */
function builtClone(): string {
  const folder = join(scratch, "clone");
  const pack = [join(root, "node_modules/.bin/tsx"), join(root, "scripts/pack.mts")].map(quote).join(" ");
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(join(folder, "package.json"), JSON.stringify({ scripts: { pack } }));
  return folder;
}

export interface Project {
  readonly folder: string;
  readonly manager: Manager;
  readonly run: Shell;
  /** Runs commands from the docs. Where they have npm add the tarballs, the project's own manager does. */
  follow(commands: string, clone?: string): Promise<void>;
}

export async function newProject(manager: Manager): Promise<Project> {
  const folder = fs.mkdtempSync(join(scratch, "project-"));
  fs.writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true }));
  const run = $({ cwd: folder, env: await environmentOf(manager), quiet: true, timeout: "10m" });
  return {
    folder,
    manager,
    run,
    async follow(commands, clone = builtClone()) {
      const script = commands.replaceAll(CLONE, quote(clone)).replace(addCommand("npm"), addCommand(manager));
      const { ok, stdall } = await run({ nothrow: true })`bash -e -c ${script}`;
      if (!ok) throw new Error(`Under ${manager}, this failed:\n${script}\n${stdall}`);
    },
  };
}
