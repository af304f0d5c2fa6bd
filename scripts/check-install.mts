// Installs rddjs into empty projects with the commands of docs/installing.md, and uses it there: by every route, or by
// those named. The routes that clone get HEAD, so they do not see uncommitted work.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { $, fs, glob, path } from "zx";
import { readmeBlocks, runBlocks } from "../apps/docs/src/examples/from-tarball.ts";
import { addCommand, commandsUnder, GUIDE, MANAGERS, newProject } from "../apps/docs/src/examples/users-project.ts";
import type { Manager, Project } from "../apps/docs/src/examples/users-project.ts";
import { published } from "../apps/docs/src/packages.ts";
import { checkBundle, checkPrograms, compile, copySample } from "./installed-programs.mts";
import { facadeAndItsPackages, publicPackages, readManifest, root, subpathFolders } from "./workspace.mts";

const NODE_TYPES = "@types/node@20";
const asSubpaths = (source: string): string => source.replaceAll("@rddjs/", "rddjs/");

/** Two copies of a package would not know each other's classes. */
function checkOneCopyOfEach({ folder }: Project): void {
  const find = (name: string, from: string): string =>
    path.dirname(createRequire(path.join(from, "package.json")).resolve(`${name}/package.json`));
  for (const { manifest } of publicPackages()) {
    const installed = find(manifest.name, folder);
    const { dependencies, peerDependencies } = readManifest(installed);
    for (const name of Object.keys({ ...dependencies, ...peerDependencies }).filter((one) => /^@?rddjs\b/.test(one))) {
      assert.equal(find(name, installed), find(name, folder), `${manifest.name} has its own ${name}`);
    }
  }
}

async function fromTarballs(manager: Manager): Promise<Project> {
  const project = await newProject(manager);
  await project.follow(`${commandsUnder(GUIDE, "From tarballs")}\n${addCommand(manager)} ${NODE_TYPES}`);
  checkOneCopyOfEach(project);
  await checkPrograms(project);
  return project;
}

/** A later commit has other files under the same version, which a manager's cache must not hide. */
async function checkUpgrade(project: Project): Promise<void> {
  const [tarball] = glob.sync("vendor/rddjs-scheduler-*.tgz", { cwd: project.folder });
  await project.run`tar xzf ${tarball} && touch package/dist/later.js && tar czf ${tarball} package && rm -r package`;
  if (project.manager === "yarn-1") await project.follow("yarn cache clean");
  await project.follow(addCommand(project.manager));
  assert(
    fs.existsSync(path.join(project.folder, "node_modules/@rddjs/scheduler/dist/later.js")),
    "the old files stayed",
  );
  checkOneCopyOfEach(project);
}

/** The commands in the error for a missing package must mend it. */
async function checkRemedy(manager: Manager): Promise<void> {
  const project = await newProject(manager);
  await project.follow(commandsUnder(path.join(root, "packages/rddjs/README.md"), "Install"));
  copySample(project, "parquet.ts", "parquet.mts");
  await project.run`${path.join(root, "node_modules/.bin/esbuild")} parquet.mts --outfile=parquet.mjs`;
  const { stderr } = await project.run({ nothrow: true })`node parquet.mjs`;
  const remedy = /Parquet needs the package .*?"(npm .*?)"/.exec(stderr)?.[1];
  assert(remedy !== undefined, `There is no remedy in: ${stderr}`);
  await project.follow(remedy);
  assert.equal((await project.run`node parquet.mjs`).valueOf(), "whale");
}

/** A git install builds without turbo and pnpm, and must come to the same files. */
async function checkSameBuild({ folder }: Project): Promise<void> {
  for (const { directory, manifest } of facadeAndItsPackages().slice(1)) {
    const installed = path.join(folder, "node_modules/rddjs/dist/node_modules", manifest.name);
    await $({ quiet: true })`git diff --no-index ${path.join(directory, "dist")} ${path.join(installed, "dist")}`;
  }
}

async function checkSubpaths(project: Project): Promise<void> {
  const folders = subpathFolders();
  const imports = folders.map((folder, i) => `export * as package${i} from "rddjs/${folder}";\n`);
  fs.writeFileSync(path.join(project.folder, "subpaths.mts"), imports.join(""));
  await compile(project, "subpaths.mts");
  await project.run`node subpaths.mjs`;
  for (const one of published.filter(({ folder }) => folders.includes(folder))) {
    const readme = fs.readFileSync(path.join(one.directory, "README.md"), "utf8");
    assert(readme.includes(`\`rddjs/${one.folder}\``), `The README of ${one.name} does not give its subpath.`);
    const blocks = readmeBlocks(one).filter(({ needsServer }) => !needsServer);
    await runBlocks(
      project,
      one,
      blocks.map((block) => ({ ...block, code: asSubpaths(block.code) })),
    );
  }
}

async function fromGit(): Promise<void> {
  const project = await newProject("npm");
  const head = (await $({ cwd: root })`git rev-parse HEAD`).valueOf();
  await project.follow(`${commandsUnder(GUIDE, "From the git URL")}#${head} ${NODE_TYPES}`, root);
  await checkPrograms(project, asSubpaths);
  await checkBundle(project, asSubpaths);
  await checkSubpaths(project);
  await checkSameBuild(project);
}

/** The other routes pack this checkout, which is set up already. */
async function fromFreshClone(): Promise<void> {
  const project = await newProject("npm");
  const clone = path.join((await newProject("npm")).folder, "rddjs");
  await project.run`git clone --quiet ${root} ${clone}`;
  await project.follow(commandsUnder(GUIDE, "Single packages"), clone);
  await project.run`node --require @rddjs/shuffle --eval 0`;
  assert.deepEqual(fs.readdirSync(path.join(project.folder, "node_modules/@rddjs")), ["codec", "shuffle", "storage"]);
}

async function underManager(manager: Manager): Promise<void> {
  const project = await fromTarballs(manager);
  if (manager === "npm") await checkBundle(project);
  await checkUpgrade(project);
  await checkRemedy(manager);
}

/** The quick check, of which `npm` does more. */
const QUICK = "tarballs";
const ROUTES: Record<string, () => Promise<unknown>> = {
  [QUICK]: () => fromTarballs("npm"),
  ...Object.fromEntries(MANAGERS.map((manager) => [manager, () => underManager(manager)])),
  git: fromGit,
  "fresh-clone": fromFreshClone,
};

const named = process.argv.slice(2);
for (const route of named.length > 0 ? named : Object.keys(ROUTES).filter((name) => name !== QUICK)) {
  assert(Object.hasOwn(ROUTES, route), `The routes are ${Object.keys(ROUTES).join(", ")}.`);
  await ROUTES[route]();
  console.log(`install by ${route}: ok`);
}
