// Fails unless all that rddjs exports is documented.
import { join } from "node:path";
import { root } from "./packages.ts";
import { undocumented } from "./undocumented.ts";

const problems = undocumented(join(root, "packages/rddjs/dist/index.d.ts"));
for (const problem of problems) console.error(problem);
if (problems.length > 0) process.exitCode = 1;
