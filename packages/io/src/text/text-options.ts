import { invalidArgument } from "../errors";
import type { FileOptions } from "../files/input-options";
import { encodingNamed } from "./encodings/by-name";

/**
 * How text files are found and read.
 *
 * @example
 * ```ts
 * await sc.parallelize(["a;b"]).saveAsTextFile("out");
 * await sc.textFile("out", { delimiter: ";" }).first(); // => "a"
 * ```
 */
export interface TextFileOptions extends FileOptions {
  /**
   * A name such as `"windows-1252"` or `"gbk"`, or `"auto"` to guess it for each file. By default UTF-8 and UTF-16 are
   * told apart. A byte-order mark outranks this option.
   */
  encoding?: string;
  /** What ends a line. By default LF, CRLF and CR all do. */
  delimiter?: string;
  /** Whether bytes that do not decode are an error, which is the default, or become U+FFFD. */
  invalidBytes?: "error" | "replace";
}

/** What every source of text has. */
export interface TextSettings {
  readonly encoding: string | undefined;
  readonly delimiter: string | undefined;
  readonly invalidBytes: "error" | "replace";
  readonly rejects?: unknown;
}

export const TEXT_OPTIONS: readonly string[] = ["encoding", "delimiter", "invalidBytes"];

/** Checks the values of the text options. `inputSettings` checks their names. */
export function textSettings(operation: string, options: number | TextFileOptions = {}): TextSettings {
  const { encoding, delimiter, invalidBytes = "error" }: TextFileOptions = typeof options === "number" ? {} : options;
  if (encoding !== undefined && encoding !== "auto" && !(typeof encoding === "string" && encodingNamed(encoding))) {
    throw invalidArgument(
      operation,
      `the encoding "${String(encoding)}" is not supported; give a name such as "utf-16le", "windows-1252" or "gbk", or "auto"`,
    );
  }
  if (delimiter !== undefined && (typeof delimiter !== "string" || delimiter === "" || !delimiter.isWellFormed())) {
    throw invalidArgument(operation, "delimiter must be a string of one or more whole characters");
  }
  if (invalidBytes !== "error" && invalidBytes !== "replace") {
    throw invalidArgument(operation, 'invalidBytes must be "error" or "replace"');
  }
  return { encoding, delimiter, invalidBytes };
}
