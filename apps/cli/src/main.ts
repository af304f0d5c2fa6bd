import { Command, CommanderError } from "commander";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { addPeekCommand } from "./peek";
import { addShellCommand } from "./shell";
import { addSubmitCommand } from "./submit";
import { addUiCommand } from "./ui";
import { addWorkerCommand } from "./worker";

const USAGE_STATUS = 2;

const { version } = JSON.parse(readFileSync(join(__dirname, "../package.json"), "utf8")) as { version: string };
const program = new Command("rddjs")
  .description("Resilient distributed datasets for TypeScript")
  .version(version)
  .exitOverride();
for (const add of [addSubmitCommand, addShellCommand, addPeekCommand, addUiCommand, addWorkerCommand]) add(program);

program.parseAsync().catch((error: Error & { code?: string }) => {
  // Commander has said what was wrong.
  if (error instanceof CommanderError) process.exit(error.exitCode === 0 ? 0 : USAGE_STATUS);
  console.error(`rddjs: ${error.message}`);
  process.exit(error.code === "INVALID_ARGUMENT" ? USAGE_STATUS : 1);
});
