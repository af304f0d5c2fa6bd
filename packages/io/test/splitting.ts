import { statSync } from "node:fs";
import { InputError } from "../src/errors";
import { readSplit, textSource, type TextFileOptions } from "../src/internal";
import { task } from "./fixtures";

/** The lines of a text that has no byte-order mark. */
export function modelLines(text: string, delimiter?: string) {
  const lines = text.split(delimiter ?? /\r\n|\r|\n/);
  return lines.at(-1) === "" ? lines.slice(0, -1) : lines;
}

/** The lines of a local file whose splits begin at 0 and at `cuts`. */
export function linesCutAt(path: string, cuts: number[], options?: TextFileOptions) {
  const fileBytes = statSync(path).size;
  const spec = textSource(path, options);
  return [0, ...cuts].flatMap((start, i) => {
    const split = { path, start, bytes: (cuts[i] ?? fileBytes) - start, fileBytes };
    return [...(readSplit(spec, split, task) as Iterable<string[]>)].flat();
  });
}

export const cutsEvery = (size: number, fileBytes: number) =>
  Array.from({ length: Math.ceil(fileBytes / size) - 1 }, (_, i) => (i + 1) * size);

/** The result, or "refused" for an InputError that names a position. */
export function outcomeOf<T>(read: () => T) {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError && /byte \d+/.test(error.message)) return "refused";
    throw error;
  }
}
