import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

export interface Engine {
  readonly name: string;
  /** True of a floor to compare against, which does no work. */
  readonly givesNoAnswer?: boolean;
  /** The command that runs a workload, or `undefined` if this engine has no program for it. */
  command(workload: string): string[] | undefined;
}

function nodeProgram(folder: string, workload: string): string[] | undefined {
  const program = fileURLToPath(new URL(`programs/${folder}/${workload}.js`, import.meta.url));
  return existsSync(program) ? [process.execPath, program] : undefined;
}

/** Ratios are against the first. */
export const ENGINES: readonly Engine[] = [
  { name: "rddjs", command: (workload) => nodeProgram("rddjs", workload) },
  { name: "one Node thread", command: (workload) => nodeProgram("node", workload) },
  {
    name: "node -e 0",
    givesNoAnswer: true,
    command: (workload) => (workload === "start-up" ? [process.execPath, "-e", "0"] : undefined),
  },
];
