import type * as Cluster from "@rddjs/cluster";
import type { Command } from "commander";
import { readFile } from "node:fs/promises";
import { text } from "node:stream/consumers";
import { integerUpTo } from "./flags";

interface Flags {
  secretFile: string;
  cores?: number;
  localDir?: string;
  port?: number;
}

async function readSecret(file: string): Promise<string> {
  try {
    return (await (file === "-" ? text(process.stdin) : readFile(file, "utf8"))).trim();
  } catch (cause) {
    throw new Error(`The secret cannot be read (${(cause as Error).message}). Check --secret-file.`, { cause });
  }
}

export function addWorkerCommand(program: Command): void {
  program
    .command("worker")
    .summary("work for a driver on another machine")
    .description("work for a driver whose master is listen://host:port, until that driver ends")
    .argument("<driver>", "its address, as listen://host:port")
    .requiredOption("--secret-file <file>", 'a file that holds the driver\'s cluster.secret, or "-" for stdin')
    .option(
      "--cores <n>",
      "executors to run (default: the driver's cluster.cores, else one for each core)",
      integerUpTo(1024),
    )
    .option("--local-dir <folder>", "for scratch files (default: the driver's localDir, else the temporary folder)")
    .option("--port <n>", "on which other workers fetch from this one (default: any that is free)", integerUpTo(65535))
    .action(async (driver: string, { secretFile, ...flags }: Flags) => {
      const secret = await readSecret(secretFile);
      const stopping = new AbortController();
      for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => stopping.abort());
      const { runWorker } = require("@rddjs/cluster") as typeof Cluster;
      await runWorker({ driver, secret, ...flags, signal: stopping.signal });
    });
}
