// Writes a tarball of each public package into a directory, and prints their paths.
import { $, fs, path } from "zx";
import { callersDirectory, publicPackages } from "./workspace.mts";

const [directory, ...extra] = process.argv.slice(2);
if (directory === undefined || extra.length > 0) {
  console.error("usage: npm run pack -- DIR");
  process.exit(2);
}

const destination = path.resolve(callersDirectory, directory);
fs.mkdirSync(destination, { recursive: true });
for (const { directory: cwd } of publicPackages()) {
  const packed = await $({ cwd })`pnpm pack --json --pack-destination ${destination}`;
  console.log(packed.json<{ filename: string }>().filename);
}
