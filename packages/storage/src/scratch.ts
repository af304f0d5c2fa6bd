import { RDDError } from "@rddjs/codec/internal";
import { lstatSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";

/** The host is in the name, since a process id means nothing to another machine or container that shares the folder. */
function prefix(): string {
  return `rddjs-${hostname().replace(/\W/g, "_")}-`;
}

/** A folder that only this user can read. */
export function createScratch(localDir: string, option = "localDir"): string {
  try {
    mkdirSync(localDir, { recursive: true });
    return mkdtempSync(join(localDir, `${prefix()}${process.pid}-`));
  } catch (cause) {
    const problem = `Scratch files cannot be written in "${localDir}": ${(cause as Error).message}.`;
    throw new RDDError("INVALID_ARGUMENT", `${problem} Set ${option} to a folder that can be written.`, { cause });
  }
}

export function removeScratch(directory: string): void {
  // An executor that is being killed may still add a file.
  rmSync(directory, { recursive: true, force: true, maxRetries: 5, retryDelay: 10 });
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "ESRCH";
  }
}

/** Removes the folders of programs that ended with no chance to, as when the machine lost power. */
export function sweepAbandonedScratch(localDir: string): void {
  const start = prefix();
  try {
    for (const name of readdirSync(localDir)) {
      const pid = name.startsWith(start) ? /^(\d+)-\w{6}$/.exec(name.slice(start.length))?.[1] : undefined;
      if (pid === undefined || isRunning(Number(pid))) continue;
      const path = join(localDir, name);
      if (lstatSync(path).uid === (process.getuid?.() ?? 0)) removeScratch(path);
    }
  } catch {
    // Another program is sweeping too, or the folder cannot be listed. Neither should stop this one.
  }
}
