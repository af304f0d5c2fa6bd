// The names that saves use beside and inside an output. Readers skip them all, since they begin with "." or "_".
import { crc32 } from "node:zlib";
import { systemCode } from "../errors";
import { childPath, nameOf, parentPath } from "../files/paths";
import { thisHost } from "../files/versions";

const MAX_NAME_BYTES = 180;
const ABANDONED_MS = 7 * 86_400_000;
const HIDDEN_NAME = /^\.(.+)\.rddjs(-old)?$/s;

/** The directory inside a save's staging directory where its output is put together. */
export const ASSEMBLED = "output";
/** With a save's id after it, the file that is in an output while that save copies its parts there. */
export const COPYING = "_COPYING-";

export interface HiddenPaths {
  /** Holds the staging directory of each save, by its id. */
  readonly staging: string;
  /** Holds the output that each save has moved aside, by its id. */
  readonly replaced: string;
  /** What is about to be deleted. Moving a directory here first means that nobody finds half of it. */
  readonly trash: string;
  /** See lease.ts. */
  readonly lease: string;
}

/** Leaves room for what is added to it, within the 255 bytes that a name may have. */
export function shortened(name: string): string {
  if (Buffer.byteLength(name) <= MAX_NAME_BYTES) return name;
  return `${name.slice(0, MAX_NAME_BYTES / 4).toWellFormed()}-${crc32(name).toString(36)}`;
}

export function hiddenPaths(output: string): HiddenPaths {
  const staging = childPath(parentPath(output), `.${shortened(nameOf(output))}.rddjs`);
  return { staging, replaced: `${staging}-old`, trash: `${staging}-done`, lease: `${staging}-lease` };
}

/** The name of the output that a hidden directory belongs to. A long one is in its shortened form. */
export function outputNameOf(hiddenName: string): string | undefined {
  return HIDDEN_NAME.exec(hiddenName)?.[1];
}

/** Unique among the processes that share a directory. It need not be secret, and node:crypto is slow to load. */
export function uniqueId(): string {
  return [process.pid, process.hrtime.bigint(), Math.floor(Math.random() * 2 ** 40)]
    .map((n) => n.toString(36))
    .join("");
}

/** A unique id that also says when, where and by which process it was made. */
export function ownedId(): string {
  return [Date.now(), crc32(thisHost()), process.pid].map((n) => `${n.toString(36)}-`).join("") + uniqueId();
}

/** Whether the process that made an `ownedId` has ended. On another machine, only a week's age shows that. */
export function isAbandoned(id: string): boolean {
  const [time, host, pid] = id.split("-").map((part) => parseInt(part, 36));
  if (pid === undefined || Date.now() - time > ABANDONED_MS) return true;
  try {
    return host === crc32(thisHost()) && !process.kill(pid, 0);
  } catch (error) {
    return systemCode(error) === "ESRCH";
  }
}
