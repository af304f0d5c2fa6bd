import { InputError } from "@rddjs/io/internal";

/** The file is sound, but holds something that cannot be read. */
export class Unsupported extends Error {}

export function check(holds: boolean, problem: string): asserts holds {
  if (!holds) throw new Error(problem);
}

/** Whatever decoding throws, the libraries' own errors included, is a fault of the file. */
export function failureIn(path: string, place: string, cause: unknown): InputError {
  if (cause instanceof InputError) return cause;
  const { message } = cause as Error;
  const explanation =
    cause instanceof Unsupported
      ? `"${path}" cannot be read: ${place} ${message}. Choose other columns with { columns }, or write it another way.`
      : `"${path}" is damaged in ${place} (${message}). Restore the file, or write it again.`;
  return new InputError("INPUT_MALFORMED", explanation, { cause });
}
