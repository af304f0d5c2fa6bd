// Writes a tarball of each public package into a directory, and prints their paths. Given names, it writes only those
// packages and the ones that they need.
import { $, fs, os, path } from "zx";
import { callersDirectory, publicPackages, root, withNeeded } from "./workspace.mts";
import type { Manifest, WorkspacePackage } from "./workspace.mts";

const all = publicPackages();

function refuse(problem: string): never {
  const folders = all.map(({ directory }) => path.basename(directory)).sort();
  console.error(`${problem}\nusage: npm run pack -- DIR [NAME...], where the names are ${folders.join(", ")}`);
  process.exit(2);
}

function packageNamed(name: string): WorkspacePackage {
  const found = all.find(({ manifest }) => manifest.name === name || manifest.name === `@rddjs/${name}`);
  return found ?? refuse(`There is no package "${name}".`);
}

function rangeOf(name: string, declared: string): string {
  const range = declared.replace(/^workspace:/, "");
  return /^[*^~]$/.test(range) ? range.replace("*", "") + packageNamed(name).manifest.version : range;
}

/**
 * pnpm and yarn look for a dependency in the registry, even when the project has its tarball. A peer they take from the
 * project, which then has one copy of each package.
 */
function withOursAsPeers(manifest: Manifest): object {
  const declared = Object.entries({ ...manifest.dependencies, ...manifest.peerDependencies });
  const ours = declared.filter(([, range]) => range.startsWith("workspace:"));
  const others = (ranges: Record<string, string> = {}): Record<string, string> =>
    Object.fromEntries(Object.entries(ranges).filter(([, range]) => !range.startsWith("workspace:")));
  return {
    ...manifest,
    scripts: undefined,
    devDependencies: undefined,
    dependencies: others(manifest.dependencies),
    peerDependencies: {
      ...others(manifest.peerDependencies),
      ...Object.fromEntries(ours.map(([name, range]) => [name, rangeOf(name, range)])),
    },
  };
}

function stage({ directory, manifest }: WorkspacePackage, scratch: string): string {
  const copy = path.join(scratch, path.basename(directory));
  fs.outputJsonSync(path.join(copy, "package.json"), withOursAsPeers(manifest), { spaces: 2 });
  fs.copySync(path.join(root, "LICENSE"), path.join(copy, "LICENSE"));
  for (const entry of ["README.md", ...(manifest.files ?? [])]) {
    fs.copySync(path.join(directory, entry), path.join(copy, entry));
  }
  return copy;
}

const [directory, ...names] = process.argv.slice(2) as [string?, ...string[]];
if (directory === undefined) refuse("Name a folder for the tarballs.");
const wanted = withNeeded(names.length > 0 ? names.map(packageNamed) : all);
const destination = path.resolve(callersDirectory, directory);
fs.mkdirSync(destination, { recursive: true });

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "rddjs-pack-"));
try {
  const copies = wanted.map((one) => stage(one, scratch));
  const packed = await $({ cwd: scratch })`npm pack --loglevel=error --pack-destination ${destination} ${copies}`;
  for (const file of packed.stdout.trim().split("\n")) console.log(path.join(destination, file));
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
