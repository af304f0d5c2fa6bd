import { RDDError, withoutRetry } from "@rddjs/codec/internal";
import { refusalIn } from "@rddjs/storage/internal";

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
  const remedy = /^(self.signed|unable to (get|verify)).* certificate/.test(messageOf(cause))
    ? "If the server's certificate is your own, set NODE_EXTRA_CA_CERTS to the file of its authority."
    : "Check the path and its permissions.";
  const message = `Cannot read "${path}" (${messageOf(cause)}). ${remedy}`;
  return new InputError("INPUT_UNREADABLE", message, { cause });
}

/** Turns a file system's failure to write the output `path` into the error that users see. */
export function unwritable(path: string, cause: unknown): RDDError {
  if (cause instanceof RDDError) return cause;
  const code = systemCode(cause);
  const problem = `Cannot save to "${path}" (${messageOf(cause)}).`;
  const refusal = refusalIn(cause);
  if (refusal !== undefined) {
    const message = `${problem} ${refusal.advice}, or save to another place.`;
    return withoutRetry(new RDDError(refusal.isFull ? "DISK_FULL" : "OUTPUT_FAILED", message, { cause }));
  }
  const remedy =
    code === "ENOENT" || code === "ENOTEMPTY"
      ? "Every executor must see the same directory, and a save fails when another to the same path finishes first."
      : "Check that its parent is a directory that you may write to.";
  return new RDDError("OUTPUT_FAILED", `${problem} ${remedy}`, { cause });
}

/** Its instances inherit from `Error`, but its constructor is never run. */
const StacklessError: new () => Error = Object.assign(function () {}, { prototype: Error.prototype }) as never;

/** Something wrong with a value or a text, which is always caught and reworded. A real Error takes far longer to make. */
export class DataFault extends StacklessError {
  constructor(message = "") {
    super();
    this.message = message;
  }
}
