// Counts the words of the given paths, or else of this repository's own text.
import { $, glob, path } from "zx";
import { callersDirectory, root } from "./workspace.mts";

/** What git does not ignore, found without git so that a downloaded archive works too. */
function ownText(): string[] {
  return glob.sync(["**/*.{md,ts,mts,mjs}", "LICENSE"], {
    cwd: root,
    absolute: true,
    gitignore: true,
    ignore: ["**/node_modules"],
  });
}

const given = process.argv.slice(2);
const example = path.join(root, "apps/examples/src/word-count.ts");
const run = $({ cwd: callersDirectory, stdio: "inherit", nothrow: true });
const { exitCode } = await run`tsx ${example} ${given.length > 0 ? given : ownText().sort()}`;
process.exitCode = exitCode ?? 1;
