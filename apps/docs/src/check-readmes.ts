// Runs the README of each public package from its tarball: all, or those whose name holds one of the arguments.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { readmeBlocks, runReadme } from "./examples/from-tarball.ts";
import { published, root } from "./packages.ts";

const interop = join(root, "apps/interop/test");
const serverTests = readdirSync(interop).flatMap((file) =>
  file.endsWith(".test.ts") ? [readFileSync(join(interop, file), "utf8")] : [],
);
const wanted = process.argv.slice(2);

for (const one of published.filter(({ name }) => wanted.length === 0 || wanted.some((part) => name.includes(part)))) {
  const blocks = readmeBlocks(one);
  const onServers = blocks.filter(({ needsServer }) => needsServer).length;
  if (onServers > 0 && !serverTests.some((text) => text.includes(`runReadme("${one.name}"`))) {
    throw new Error(`The README of ${one.name} needs a server, but no test in apps/interop runs it.`);
  }
  if (onServers > 0 && onServers === blocks.length) continue;
  await runReadme(one.name);
  console.log(`${one.name} from its tarball: ok`);
}
