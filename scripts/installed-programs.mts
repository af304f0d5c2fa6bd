// What must work in a project that has installed all of rddjs: a word count as ESM and as CommonJS, a Parquet round trip,
// the command, a connector of ours, one from another package on a cluster, and a bundle.
import assert from "node:assert/strict";
import { fs, path } from "zx";
import { addCommand, commandsUnder, GUIDE, type Project } from "../apps/docs/src/examples/users-project.ts";
import { root } from "./workspace.mts";

const SAMPLES = path.join(root, "scripts/install-check");
const TSC = [
  path.join(root, "node_modules/typescript/bin/tsc"),
  ..."--strict --module node16 --target es2022 --types node".split(" "),
];
const BOOKS = { "one.txt": "the whale saw a whale\nthe sea\n", "two.txt": "a whale a ship the sea\nwhale sea ship\n" };
const EXPECTED = '[["whale",4],["sea",3],["ship",2],["saw",1]]';
const REFUSED_IN_TASK = /^true .*ECONNREFUSED/;

/** Rewrites a sample's imports. */
type Adapt = (source: string) => string;

export function copySample({ folder }: Project, sample: string, as: string, adapt: Adapt = String): void {
  fs.outputFileSync(path.join(folder, as), adapt(fs.readFileSync(path.join(SAMPLES, sample), "utf8")));
}

export async function compile({ run }: Project, ...args: string[]): Promise<void> {
  await run`node ${TSC} ${args}`;
}

/** Compiles, packs and installs a package that adds a format and a URI scheme, and uses it on a cluster. */
async function checkOwnConnector(project: Project, adapt?: Adapt): Promise<void> {
  const { folder, manager, run } = project;
  for (const name of fs.readdirSync(path.join(SAMPLES, "own-connector"))) {
    copySample(project, `own-connector/${name}`, `own-connector/${name}`, adapt);
  }
  await compile(project, "--declaration", "own-connector/index.ts");
  const tarball = (await run`npm pack --silent ./own-connector`).stdout.trim();
  fs.rmSync(path.join(folder, "own-connector"), { recursive: true });
  await project.follow(addCommand(manager).replace("vendor/*.tgz", tarball));
  copySample(project, "use-own-connector.ts", "own.mts", (source) =>
    source.replace("./own-connector/index.js", "own-connector"),
  );
  await compile(project, "own.mts");
  assert.equal((await run`node own.mjs`).stdout.trim(), "ok");
}

export async function checkPrograms(project: Project, adapt?: Adapt): Promise<void> {
  const { folder, run } = project;
  for (const [name, text] of Object.entries(BOOKS)) fs.outputFileSync(path.join(folder, "books", name), text);
  for (const name of ["count.mts", "count.cts", "job.ts"]) copySample(project, "word-count.ts", name);
  copySample(project, "parquet.ts", "parquet.mts");
  copySample(project, "connector.ts", "connector.mts", adapt);
  await compile(project, "count.mts", "count.cts", "parquet.mts", "connector.mts");

  for (const program of ["count.mjs", "count.cjs"]) {
    assert.equal((await run`node ${program}`).stdout.trim(), EXPECTED, `${program} gave a wrong count`);
  }
  assert.equal((await run`node parquet.mjs`).stdout.trim(), "whale", "parquet.mjs read a wrong row");
  assert.equal((await run`npx --no rddjs submit job.ts --ui`).stdout.trim(), EXPECTED, "submit gave a wrong count");
  assert.match((await run`node connector.mjs`).stdout, REFUSED_IN_TASK, "no task ran the connector");
  await checkOwnConnector(project, adapt);
}

/** After `checkPrograms`, whose books it reads. */
export async function checkBundle(project: Project, adapt?: Adapt): Promise<void> {
  const output = async (sample: string): Promise<string> => {
    copySample(project, sample, "job.ts", adapt);
    await project.follow(commandsUnder(GUIDE, "Bundlers"));
    return (await project.run`node dist/job.mjs`).stdout.trim();
  };
  assert.equal(await output("word-count.ts"), EXPECTED, "the bundle gave a wrong count");
  assert.match(await output("connector.ts"), REFUSED_IN_TASK, "no task ran the bundle's connector");
}
