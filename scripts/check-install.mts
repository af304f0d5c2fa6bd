// Installs rddjs into an empty project as a user would, then compiles and runs a word count as ESM and as CommonJS,
// a Parquet round trip, the command, a connector of ours and one from another package.
// The git route installs HEAD, so it does not see uncommitted work.
import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { $, fs, os, path, type Shell } from "zx";
import { root } from "./workspace.mts";

const SAMPLES = path.join(root, "scripts/install-check");
const TSC = [
  path.join(root, "node_modules/typescript/bin/tsc"),
  ..."--strict --module node16 --target es2022 --types node".split(" "),
];
const BOOKS = { "one.txt": "the whale saw a whale\nthe sea\n", "two.txt": "a whale a ship the sea\nwhale sea ship\n" };
const EXPECTED = '[["whale",4],["sea",3],["ship",2],["saw",1]]';

/** Each route gives the arguments of `npm install`. */
const ROUTES: Record<string, (scratch: string) => Promise<string[]>> = {
  tarballs: async (scratch) => (await $({ cwd: root })`tsx scripts/pack.mts ${scratch}`).lines(),
  git: async () => [`git+${pathToFileURL(root).href}#${(await $({ cwd: root })`git rev-parse HEAD`).valueOf()}`],
};

/** The environment less what `npm run` added, through which this checkout's tools and settings would leak in. */
function usersEnvironment(): NodeJS.ProcessEnv {
  const fromNpmRun = /^(npm_(package_|lifecycle_|execpath|command|config_local_prefix)|INIT_CWD$|NODE_PATH$)/;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !fromNpmRun.test(name)));
  const searchPath = (env.PATH ?? "").split(path.delimiter).filter((entry) => !entry.startsWith(root + path.sep));
  return { ...env, PATH: searchPath.join(path.delimiter) };
}

/** Compiles, packs and installs a package that adds a format and a URI scheme, and uses it on a cluster. */
async function checkOwnConnector(run: Shell, project: string, adapt: (source: string) => string): Promise<void> {
  const [from, to] = [path.join(SAMPLES, "own-connector"), path.join(project, "own-connector")];
  for (const name of fs.readdirSync(from)) {
    fs.outputFileSync(path.join(to, name), adapt(fs.readFileSync(path.join(from, name), "utf8")));
  }
  await run`node ${TSC} --declaration own-connector/index.ts`;
  const tarball = (await run`npm pack --silent ./own-connector`).valueOf();
  fs.rmSync(to, { recursive: true });
  await run`npm install --no-audit --no-fund --prefer-offline ./${tarball}`;
  const program = fs.readFileSync(path.join(SAMPLES, "use-own-connector.ts"), "utf8");
  fs.writeFileSync(path.join(project, "own.mts"), program.replace("./own-connector/index.js", "own-connector"));
  await run`node ${TSC} own.mts`;
  assert.equal((await run`node own.mjs`).stdout.trim(), "ok");
}

async function check(route: string, scratch: string): Promise<void> {
  const project = path.join(scratch, "project");
  const run = $({ cwd: project, env: usersEnvironment(), quiet: true, timeout: "10m" });
  fs.outputJsonSync(path.join(project, "package.json"), { private: true });
  for (const [name, text] of Object.entries(BOOKS)) fs.outputFileSync(path.join(project, "books", name), text);
  for (const name of ["count.mts", "count.cts"]) {
    fs.copyFileSync(path.join(SAMPLES, "word-count.ts"), path.join(project, name));
  }
  fs.copyFileSync(path.join(SAMPLES, "parquet.ts"), path.join(project, "parquet.mts"));

  await run`npm install --no-audit --no-fund ${await ROUTES[route](scratch)} @types/node@20`;
  await run`node ${TSC} count.mts count.cts parquet.mts`;
  for (const program of ["count.mjs", "count.cjs"]) {
    assert.equal((await run`node ${program}`).stdout.trim(), EXPECTED, `${program} gave a wrong count`);
  }
  assert.equal((await run`node parquet.mjs`).stdout.trim(), "whale", "parquet.mjs read a wrong row");

  fs.copyFileSync(path.join(project, "count.mts"), path.join(project, "job.ts"));
  assert.equal((await run`npx --no rddjs submit job.ts --ui`).stdout.trim(), EXPECTED, "submit gave a wrong count");
  const connector = fs.readFileSync(path.join(SAMPLES, "connector.ts"), "utf8");
  fs.writeFileSync(
    path.join(project, "connector.mts"),
    route === "git" ? connector.replaceAll("@rddjs/", "rddjs/") : connector,
  );
  await run`node ${TSC} connector.mts`;
  assert.match((await run`node connector.mjs`).stdout, /^true .*ECONNREFUSED/, "no task ran the connector");
  await checkOwnConnector(run, project, (source) =>
    route === "git" ? source.replaceAll("@rddjs/", "rddjs/") : source,
  );
}

const named = process.argv.slice(2);
for (const route of named.length > 0 ? named : Object.keys(ROUTES)) {
  assert(Object.hasOwn(ROUTES, route), `The routes are ${Object.keys(ROUTES).join(" and ")}.`);
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "rddjs-install-"));
  try {
    await check(route, scratch);
    console.log(`install from ${route}: ok`);
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}
