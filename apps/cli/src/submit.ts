import { describeErrorWithRow, hasTerminal } from "@rddjs/runtime/internal";
import type { Command } from "commander";
import { realpathSync, statSync } from "node:fs";
import { contextOptionsOf, withContextFlags, type ContextFlags } from "./flags";
import { submitAndKeepUi, takeKeeper } from "./lasting-ui";
import { installLoaders, runScript } from "./load";

function fail(error: unknown): never {
  console.error(describeErrorWithRow(error));
  process.exit(1);
}

export function addSubmitCommand(program: Command): void {
  withContextFlags(program.command("submit"))
    .summary("run a TypeScript or JavaScript program")
    .description(
      "Run a TypeScript or JavaScript program as it is. The flags are defaults for each RDDContext that it makes.",
    )
    .usage("<script> [options] [-- args...]")
    .argument("<script>", "its file")
    .argument("[args...]", "for its process.argv; put -- before any that start with a dash")
    .action(async (script: string, args: string[], flags: ContextFlags, command: Command) => {
      if (!statSync(script, { throwIfNoEntry: false })?.isFile())
        command.error(`rddjs: There is no file "${script}". Check the path.`);
      const keeper = takeKeeper();
      if (flags.ui && keeper === undefined && hasTerminal()) return submitAndKeepUi();
      const path = realpathSync(script);
      process.argv = [process.argv[0], path, ...args];
      const onUi = (url: string, eventLog: string): void => {
        console.error(`The UI is at ${url}`);
        keeper?.note({ url, eventLog });
      };
      const defaults = contextOptionsOf({ eventLog: keeper?.eventLog, ...flags });
      Object.assign(globalThis, { [Symbol.for("rddjs.submission")]: { defaults, onUi } });
      // A program with a handler of its own decides for itself.
      process.on("uncaughtException", (error) => process.listenerCount("uncaughtException") === 1 && fail(error));
      await installLoaders();
      runScript(path).catch((error: unknown) =>
        process.nextTick(() => {
          throw error;
        }),
      );
    });
}
