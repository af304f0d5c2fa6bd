// Compiles and runs the documentation's examples: all, or those in files whose path holds one of the arguments.
import { allBlocks } from "./examples/blocks.ts";
import { checkExamples } from "./examples/check.ts";

const wanted = process.argv.slice(2);
const blocks = allBlocks().filter(({ file }) => wanted.length === 0 || wanted.some((part) => file.includes(part)));
const problems = blocks.length === 0 ? ["No example was found."] : await checkExamples(blocks);

for (const problem of problems) console.error(problem);
const onServers = blocks.filter(({ needsServer }) => needsServer).length;
console.log(
  `${blocks.length} examples, ${onServers} of them left for the interop tests to run: ${problems.length} problems`,
);
if (problems.length > 0) process.exitCode = 1;
