import { InvalidArgumentError, type Command } from "commander";
import type { RDDContextOptions } from "rddjs";

export function integerUpTo(most: number, least = 1): (given: string) => number {
  return (given) => {
    if (/^\d+$/.test(given) && Number(given) >= least && Number(given) <= most) return Number(given);
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}

export type ContextFlags = Pick<
  RDDContextOptions,
  "master" | "appName" | "executorMemory" | "localDir" | "eventLog" | "ui" | "progress" | "preload" | "resume"
> & {
  workers?: number;
  cores?: number;
  conf?: Record<string, string>;
};

function size(given: string): string {
  if (/^\d+(\.\d+)?([kmgt]i?)?b?$/i.test(given)) return given;
  throw new InvalidArgumentError("It must be a size such as 512m or 2g.");
}

function addSetting(given: string, conf: Record<string, string> = {}): Record<string, string> {
  const [, name, value] = /^([^=]+)=(.*)$/s.exec(given) ?? [];
  if (name === undefined) throw new InvalidArgumentError("It must be NAME=VALUE.");
  return { ...conf, [name]: value };
}

export function withContextFlags(command: Command): Command {
  return command
    .option(
      "--master <master>",
      "where executors run: local[N], spark://host:port, yarn, … (default: RDDJS_MASTER, else local[*])",
    )
    .option("--executor-memory <size>", "everything that one executor may use, such as 2g", size)
    .option("--app-name <name>", "shown in the UI and to the cluster")
    .option("--local-dir <folder>", "for shuffle, spill and cache files")
    .option(
      "--preload <module>",
      "a file, glob or package that each executor imports first; repeat it for more",
      (given: string, earlier: string[] = []) => [...earlier, given],
    )
    .option("--workers <n>", "on a cluster, how many workers to ask for", integerUpTo(100_000))
    .option("--cores <n>", "on a cluster, the executors of each worker", integerUpTo(1024))
    .option("--conf <name=value>", "a setting for spark-submit; repeat it for more", addSetting)
    .option("--resume <folder>", "keep finished work there, and reuse what earlier runs kept")
    .option("--event-log <file>", "record the run there, for rddjs ui")
    .option("--ui", "serve the web UI; after submit on a terminal, until Ctrl-C")
    .option("--no-progress", "show no progress bars");
}

export function contextOptionsOf({ workers, cores, conf, progress, ...rest }: ContextFlags): RDDContextOptions {
  // Commander makes `progress` true when its flag is absent.
  return { ...rest, progress: progress && undefined, cluster: { workers, cores, conf } };
}
