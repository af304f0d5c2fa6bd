import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { basename, dirname, join } from "node:path";

/**
 * The path of a download or a build that outlives the checkout. If it is missing or not complete, `make` writes it
 * under another name, so that neither an interrupted run nor a concurrent one leaves half of it in place.
 */
export async function cached(
  name: string,
  make: (path: string) => Promise<unknown>,
  isComplete: (path: string) => boolean = existsSync,
): Promise<string> {
  const path = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "rddjs", name);
  if (isComplete(path)) return path;
  mkdirSync(dirname(path), { recursive: true });
  const staging = mkdtempSync(`${path}.partial-`);
  try {
    const made = join(staging, basename(path));
    await make(made);
    if (!isComplete(made)) throw new Error(`Making ${path} ended without an error, but left it incomplete.`);
    if (isComplete(path)) return path;
    rmSync(path, { recursive: true, force: true });
    renameSync(made, path);
    return path;
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}
