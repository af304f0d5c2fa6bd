// A git install reads only the root's package.json, so that must say what the packages inside it would.
import { isDeepStrictEqual } from "node:util";
import { subpathFolders, facadeAndItsPackages, readManifest, root } from "./workspace.mts";

const BUILD_TOOLS = ["@types/node", "assemblyscript", "rolldown", "typescript", "zx"];

const rootManifest = readManifest(root);
const packages = facadeAndItsPackages();
const problems: string[] = [];

const subpaths = subpathFolders().map(
  (folder) => [`./${folder}`, { types: `./dist/${folder}.d.ts`, default: `./dist/${folder}.js` }] as const,
);
const exports = { ...(packages[0].manifest.exports as object), ...Object.fromEntries(subpaths) };
if (!isDeepStrictEqual(rootManifest.exports, exports)) problems.push(`"exports" must be ${JSON.stringify(exports)}`);
for (const field of ["dependencies", "optionalDependencies"] as const) {
  const declared = rootManifest[field] ?? {};
  const unneeded = new Set(Object.keys(declared));
  for (const { manifest } of packages) {
    for (const [name, range] of Object.entries(manifest[field] ?? {})) {
      unneeded.delete(name);
      if (range.startsWith("workspace:") || declared[name] === range) continue;
      problems.push(`"${field}" needs "${name}": "${range}", as in ${manifest.name}`);
    }
  }
  for (const name of unneeded) problems.push(`"${field}" has "${name}", which no package inside rddjs needs`);
}
for (const [name, range] of Object.entries(rootManifest.devDependencies ?? {})) {
  if (!BUILD_TOOLS.includes(name))
    problems.push(`"${name}" would slow a git install, so list it in scripts/package.json`);
  else if (!/^\d/.test(range)) problems.push(`"${name}" must be pinned, since a git install has no lockfile`);
}

for (const problem of problems) console.error(`package.json: ${problem}.`);
if (problems.length > 0) process.exitCode = 1;
