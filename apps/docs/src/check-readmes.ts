// Installs each public package as its README says, and runs the examples: all, or those whose name holds one of the arguments.
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { installAsReadmeSays, readmeBlocks, runBlocks } from "./examples/from-tarball.ts";
import { MANAGERS, type Manager } from "./examples/users-project.ts";
import { published, root } from "./packages.ts";

const interop = join(root, "apps/interop/test");
const serverTests = readdirSync(interop).flatMap((file) =>
  file.endsWith(".test.ts") ? [readFileSync(join(interop, file), "utf8")] : [],
);
/** README.md offers these on their own. */
const alone = ["rdd-core", "io", "storage", "shuffle", "scheduler", "broadcast-accumulators"];
const wanted = process.argv.slice(2);

for (const one of published.filter(({ name }) => wanted.length === 0 || wanted.some((part) => name.includes(part)))) {
  const blocks = readmeBlocks(one);
  const onServers = blocks.filter(({ needsServer }) => needsServer).length;
  if (onServers > 0 && !serverTests.some((text) => text.includes(`runReadme("${one.name}"`))) {
    throw new Error(`The README of ${one.name} needs a server, but no test in apps/interop runs it.`);
  }
  if (blocks.length === 0) throw new Error(`The README of ${one.name} has no example to run.`);
  // npm runs the commands as they are written, and pnpm finds a dependency that is not declared.
  const managers: Manager[] = alone.includes(one.folder) ? MANAGERS : ["npm", "pnpm-10"];
  for (const manager of managers) {
    const project = await installAsReadmeSays(one, manager);
    if (one.manifest.main !== undefined) await project.run`node --require ${one.name} --eval 0`;
    await runBlocks(
      project,
      one,
      blocks.filter(({ needsServer }) => !needsServer),
    );
    rmSync(project.folder, { recursive: true });
  }
  console.log(`${one.name} under ${managers.join(", ")}: ok`);
}
