import { packageRootOf } from "@rddjs/closure/internal";
import { filesIn, pack } from "../../code/archive";
import { dependenciesOf } from "../../code/catalogue";

const UNPACK_AND_RUN = `
const fs = require("node:fs"), path = require("node:path");
const home = __filename + ".d";
if (!fs.existsSync(home)) {
  const partial = fs.mkdtempSync(home);
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(partial, name)), { recursive: true });
    fs.writeFileSync(path.join(partial, name), text);
  }
  // Another worker on this node may have been quicker.
  try { fs.renameSync(partial, home); } catch { fs.rmSync(partial, { recursive: true }); }
}
fs.utimesSync(home, new Date(), new Date());
if (process.argv[2] === "--probe") {
  require(path.join(home, "node_modules/@rddjs/codec/dist/internal.js")).checkRuntime("A worker");
  process.stdout.write(process.version);
} else require(path.join(home, "node_modules/@rddjs/cluster/dist/worker-main.js"));
`;

/**
 * One script that runs a worker on a node that has nothing but Node. The worker gets the rest from the driver.
 * With `--probe` it only prints the version of Node, and fails if that cannot run a worker.
 */
export function starterScript(): string {
  const files: Record<string, string> = {};
  const packages = new Map([["@rddjs/cluster", packageRootOf(__dirname) as string]]);
  for (const [name, root] of packages) {
    for (const { path, content } of filesIn(pack(root).bytes)) {
      if (/^(package\.json|dist\/.*\.js)$/.test(path)) files[`node_modules/${name}/${path}`] = content.toString();
    }
    for (const dependency of dependenciesOf(root)) {
      if (dependency.name.startsWith("@rddjs/")) packages.set(dependency.name, dependency.root);
    }
  }
  return `const files = ${JSON.stringify(files)};${UNPACK_AND_RUN}`;
}
