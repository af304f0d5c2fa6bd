import { RDDError } from "@rddjs/codec/internal";

/**
 * An input path, or what it holds, cannot be read. The message names the file, the position and the remedy.
 *
 * @example
 * ```ts
 * await sc.textFile("missing.txt").count().catch((error) => error instanceof InputError); // => true
 * ```
 */
export class InputError extends RDDError {
  static {
    this.prototype.name = "InputError";
  }
}

export function invalidArgument(operation: string, problem: string): RDDError {
  return new RDDError("INVALID_ARGUMENT", `${operation}: ${problem}.`);
}

/** The code that Node gives a failed system call, such as "ENOENT". File systems use the same codes. */
export function systemCode(error: unknown): string | undefined {
  return (error as { code?: string } | undefined)?.code;
}

export function messageOf(error: unknown): string {
  return (error as { message?: string } | undefined)?.message ?? String(error);
}

/** Turns a file system's failure to read `path` into the error that users see. */
export function unreadable(path: string, cause: unknown): RDDError {
  if (cause instanceof RDDError) return cause;
  if (systemCode(cause) === "ENOENT") {
    const remedy = "Input must stay in place while it is used, at the same path on every machine.";
    return new InputError("INPUT_NOT_FOUND", `The input "${path}" is not there any more. ${remedy}`, { cause });
  }
  const message = `Cannot read "${path}" (${messageOf(cause)}). Check the path and its permissions.`;
  return new InputError("INPUT_UNREADABLE", message, { cause });
}

/** Turns a file system's failure to write the output `path` into the error that users see. */
export function unwritable(path: string, cause: unknown): RDDError {
  if (cause instanceof RDDError) return cause;
  const code = systemCode(cause);
  const problem = `Cannot save to "${path}" (${messageOf(cause)}).`;
  if (code === "ENOSPC" || code === "EDQUOT") {
    return new RDDError("DISK_FULL", `${problem} Free some space, or save to another disk.`, { cause });
  }
  const remedy =
    code === "ENOENT"
      ? "Every executor must see the same directory, and only one save at a time can write to it."
      : "Check that its parent is a directory that you may write to.";
  return new RDDError("OUTPUT_FAILED", `${problem} ${remedy}`, { cause });
}
