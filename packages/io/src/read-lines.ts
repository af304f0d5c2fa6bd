import { readAlone } from "./source";
import { textSource, type TextFileOptions } from "./text/text-source";

/**
 * The lines of a file, directory, glob or comma list, or of an array of them, in order and without their endings.
 *
 * @example
 * ```ts
 * for await (const line of readLines("logs/*.log")) console.log(line);
 * ```
 */
export async function* readLines(
  paths: string | readonly string[],
  options?: Omit<TextFileOptions, "minPartitions" | "rejects">,
): AsyncGenerator<string, void> {
  yield* readAlone<string>(textSource(paths, options, "readLines"));
}
