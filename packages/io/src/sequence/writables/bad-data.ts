import { markFault, truncate, type ErrorCode } from "@rddjs/codec/internal";
import { InputError } from "../../errors";

const DAMAGED = "The file is damaged or cut short; restore it or write it again.";

/** What is wrong with some bytes. Whoever knows their file and position makes an InputError of it. */
export class BadData extends Error {
  /** Whether `rejects` would have taken its record. */
  isOfRecord = false;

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
  const { code, cause, isOfRecord } = error;
  return markFault(new InputError(code, message, cause === undefined ? undefined : { cause }), { isOfRecord });
}

/** A name from a file, safe and short enough for a message. */
export function quoted(name: string): string {
  return JSON.stringify(truncate(name, 200));
}
