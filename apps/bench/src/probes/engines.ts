import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

export interface Engine {
  readonly name: string;
  /** True of a floor to compare against, which does no work. */
  readonly givesNoAnswer?: boolean;
  /** The command that runs a probe, or `undefined` if this engine has no program for it. */
  command(probe: string): string[] | undefined;
}

function nodeProgram(folder: string, probe: string): string[] | undefined {
  const program = fileURLToPath(new URL(`programs/${folder}/${probe}.js`, import.meta.url));
  return existsSync(program) ? [process.execPath, program] : undefined;
}

/** Ratios are against the first. */
export const ENGINES: readonly Engine[] = [
  { name: "rddjs", command: (probe) => nodeProgram("rddjs", probe) },
  { name: "one Node thread", command: (probe) => nodeProgram("node", probe) },
  {
    name: "node -e 0",
    givesNoAnswer: true,
    command: (probe) => (probe === "start-up" ? [process.execPath, "-e", "0"] : undefined),
  },
];
