// Explains why the system refused a write, for scratch files and for saves.
import { RDDError, withoutRetry } from "@rddjs/codec/internal";
import { readFileSync } from "node:fs";
import { dirname } from "node:path";

function fileSizeLimit(): string {
  try {
    const [, bytes] = /^Max file size +(\d+)/m.exec(readFileSync("/proc/self/limits", "latin1")) ?? [];
    if (bytes !== undefined) return `this process's limit of ${Number(bytes).toLocaleString("en-US")} bytes`;
  } catch {
    // Only Linux has that file.
  }
  return "the limit of this process or of the file system, such as FAT's 4 GiB";
}

const DENIED = (): string => "Writing there is not permitted. Change the permissions";
const ADVICE: Readonly<Record<string, (() => string) | undefined>> = {
  ENOSPC: () => "The disk is full. Free some space",
  EDQUOT: () => "The quota is used up. Free some space, have the quota raised",
  EFBIG: () => `A file reached ${fileSizeLimit()}. Raise "ulimit -f", use more partitions`,
  EROFS: () => "The file system is read-only. Mount it for writing",
  EACCES: DENIED,
  EPERM: DENIED,
  ENAMETOOLONG: () => "Most file systems allow 255 bytes in a name, and from 1,024 in a path. Shorten it",
};

export interface Refusal {
  readonly isFull: boolean;
  /** The limit and the ways out, which the caller ends with ", or" and its own. */
  readonly advice: string;
}

/** Undefined unless `error` is a refusal that the same write would meet again. */
export function refusalIn(error: unknown): Refusal | undefined {
  const { code } = Object(error) as NodeJS.ErrnoException;
  const advice = ADVICE[code ?? ""]?.();
  return advice === undefined ? undefined : { isFull: code === "ENOSPC" || code === "EDQUOT", advice };
}

export function explainScratchFailure(cause: unknown, path: string): unknown {
  const refusal = refusalIn(cause);
  if (refusal === undefined) return cause;
  const { code, message } = cause as NodeJS.ErrnoException;
  const error = new RDDError(
    refusal.isFull ? "DISK_FULL" : "OUTPUT_FAILED",
    `Cannot write a scratch file in ${dirname(path)} (${message}). ${refusal.advice}, or set localDir to another folder.`,
    { cause },
  );
  // Another worker's disk may take what this one refused, but the file will be as large there.
  return code === "EFBIG" ? withoutRetry(error) : error;
}
