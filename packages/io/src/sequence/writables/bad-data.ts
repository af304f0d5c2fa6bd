import { truncate, type ErrorCode } from "@rddjs/codec/internal";
import { InputError } from "../../errors";

const DAMAGED = "The file is damaged or cut short; restore it or write it again.";

/** What is wrong with some bytes. Whoever knows their file and position makes an InputError of it. */
export class BadData extends Error {
  constructor(
    problem: string,
    readonly remedy = DAMAGED,
    readonly code: ErrorCode = "INPUT_MALFORMED",
    options?: ErrorOptions,
  ) {
    super(problem, options);
  }
}

/** What a user sees of an error that reading the bytes at `position` raised. */
export function unreadableAt(format: string, path: string, position: number, error: unknown): unknown {
  if (!(error instanceof BadData)) return error;
  const message = `Cannot read the ${format} "${path}" at byte ${position}: ${error.message}. ${error.remedy}`;
  return new InputError(error.code, message, error.cause === undefined ? undefined : { cause: error.cause });
}

/** A name from a file, safe and short enough for a message. */
export function quoted(name: string): string {
  return JSON.stringify(truncate(name, 200));
}
