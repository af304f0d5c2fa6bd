import { cached } from "@rddjs/interop/cache";
import { execFileSync } from "node:child_process";
import { join } from "node:path";

export const DUCKDB = "duckdb==2.0.1";

/** A program in a virtual environment that has this pinned package, which is installed on first use. */
export async function programWith(requirement: string, program = "python"): Promise<string> {
  const venv = await cached(requirement.replace("==", "-"), (path) => {
    execFileSync("python3", ["-m", "venv", path]);
    return Promise.resolve(execFileSync(join(path, "bin/python"), ["-m", "pip", "install", "--quiet", requirement]));
  });
  return join(venv, "bin", program);
}
