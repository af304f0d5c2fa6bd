import type * as Ui from "@rddjs/ui";
import type { Command } from "commander";
import { integerUpTo } from "./flags";

export function addUiCommand(program: Command): void {
  program
    .command("ui")
    .description("serve the web UI for an event log, until Ctrl-C")
    .argument("<file>", "the log that eventLog or --event-log wrote")
    .option("--port <n>", "(default: 4040, or any that is free)", integerUpTo(65535, 0))
    .option("--host <address>", "on any but loopback, the UI wants a token (default: 127.0.0.1)")
    .option("--run <n>", "which of the log's runs to show (default: the last)", integerUpTo(1e9))
    .action(async (file: string, flags: Ui.ReplayOptions) => {
      const { url } = await (require("@rddjs/ui") as typeof Ui).replay(file, flags);
      console.log(url);
    });
}
