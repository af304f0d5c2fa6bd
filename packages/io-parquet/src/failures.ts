import { RDDError } from "@rddjs/codec/internal";
import { InputError } from "@rddjs/io/internal";

/** The file is sound, but holds something that cannot be read. */
export class Unsupported extends Error {}

/** The file is sound, but part of it cannot be held in memory. */
export class TooLarge extends Error {
  constructor(
    problem: string,
    readonly remedy: string,
  ) {
    super(problem);
  }
}

export function check(holds: boolean, problem: string): asserts holds {
  if (!holds) throw new Error(problem);
}

/** Whatever decoding throws, the libraries' own errors included, is a fault of the file. */
export function failureIn(path: string, place: string, cause: unknown): Error {
  // These come from a scratch file.
  const isSystem = (cause instanceof RDDError && cause.code === "DISK_FULL") || "syscall" in (cause as Error);
  if (cause instanceof InputError || isSystem) return cause as Error;
  const { message } = cause as Error;
  if (cause instanceof TooLarge) {
    const remedy = `${cause.remedy}, choose other columns with { columns }, or write smaller pages and rows.`;
    return new InputError("INPUT_MALFORMED", `"${path}" cannot be read: ${place} ${message}. ${remedy}`, { cause });
  }
  const explanation =
    cause instanceof Unsupported
      ? `"${path}" cannot be read: ${place} ${message}. Choose other columns with { columns }, or write it another way.`
      : `"${path}" is damaged in ${place} (${message}). Restore the file, or write it again.`;
  return new InputError("INPUT_MALFORMED", explanation, { cause });
}
