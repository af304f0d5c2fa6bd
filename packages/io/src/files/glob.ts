import type * as minimatch from "minimatch";
import { statInput, withRecovered } from "../output/recovery";
import type { DirectoryEntry, FileStatus, FileSystem } from "./file-system";
import { isPartitionFolder } from "./partition-folders";
import { childPath, isHidden } from "./paths";

const isSkipped = (name: string): boolean => isHidden(name) && !isPartitionFolder(name);

export function isGlob(path: string): boolean {
  return /[*?[{]/.test(path);
}

function isGlobstar(step: unknown): step is typeof minimatch.GLOBSTAR {
  return typeof step === "symbol";
}

/** Cuts a pattern before its first name that has wildcards and is not a directory as it stands. */
async function splitAtWildcard(fileSystem: FileSystem, pattern: string): Promise<[base: string, rest: string]> {
  const names = pattern.split("/");
  let count = 1;
  for (; count < names.length - 1; count++) {
    if (!isGlob(names[count])) continue;
    if ((await fileSystem.stat(names.slice(0, count + 1).join("/")))?.kind !== "directory") break;
  }
  const base = names.slice(0, count).join("/");
  // Only a root ends in a slash.
  return [/(^|[:/])$/.test(base) ? `${base}/` : base, names.slice(count).join("/")];
}

/** What a glob matches, by path. It lists only the directories that can lead to a match. */
export async function expandGlob(
  fileSystem: FileSystem,
  pattern: string,
  entriesOf: (directory: string) => Promise<readonly DirectoryEntry[]>,
): Promise<{ base: string; matches: Map<string, FileStatus> }> {
  const { Minimatch } = require("minimatch") as typeof minimatch;
  const [base, rest] = await splitAtWildcard(fileSystem, pattern);
  const glob = new Minimatch(rest, { dot: true, nonegate: true, nocomment: true, noext: true });
  const matches = new Map<string, FileStatus>();
  const list = async (directory: string, isWanted: (name: string) => boolean): Promise<readonly DirectoryEntry[]> =>
    withRecovered(fileSystem, directory, await entriesOf(directory), isWanted);

  const baseStatus = await statInput(fileSystem, base);
  if (baseStatus === undefined) return { base, matches };
  for (const [alternative, parsed] of glob.set.entries()) {
    const steps = isGlobstar(parsed.at(-1)) ? [...parsed, /^/] : parsed;
    // "**" reaches the files of a directory itself; matching the directory too would read them twice.
    const filesOnly = steps.some(isGlobstar);
    const pending = [{ path: base, status: baseStatus, depth: 0 }];
    for (const { path, status, depth } of pending) {
      const step = steps.at(depth);
      if (step === undefined) {
        if (!filesOnly || status.kind !== "directory") matches.set(path, status);
      } else if (status.kind !== "directory") {
        continue;
      } else if (typeof step === "string") {
        const child = childPath(path, step);
        const childStatus = await statInput(fileSystem, child);
        if (childStatus !== undefined) pending.push({ path: child, status: childStatus, depth: depth + 1 });
      } else if (isGlobstar(step)) {
        pending.push({ path, status, depth: depth + 1 });
        for (const entry of await list(path, (name) => !isSkipped(name))) {
          // As in a shell, "**" follows no link, since links can form a loop.
          if (isSkipped(entry.name) || entry.isLink) continue;
          pending.push({ path: childPath(path, entry.name), status: entry, depth });
        }
      } else {
        const asksForHidden = isHidden(glob.globParts[alternative].at(depth) ?? "");
        const isWanted = (name: string): boolean => (asksForHidden || !isSkipped(name)) && step.test(name);
        for (const entry of await list(path, isWanted)) {
          if (!isWanted(entry.name)) continue;
          pending.push({ path: childPath(path, entry.name), status: entry, depth: depth + 1 });
        }
      }
    }
  }
  return { base, matches };
}
