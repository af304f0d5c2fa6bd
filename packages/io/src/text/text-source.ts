import { checkOptions } from "@rddjs/codec/internal";
import { invalidArgument } from "../errors";
import { pathPatterns, type PathPattern } from "../files/paths";

/** How text files are found and read. */
export interface TextFileOptions {
  /** The fewest partitions to aim for. The default is the context's `defaultParallelism`. */
  minPartitions?: number;
  /** Whether to read directories inside a directory. Without it, finding one is an error. */
  recursive?: boolean;
  /** Only `"utf-8"` is supported. Naming it turns off the check for UTF-16 without a byte-order mark. */
  encoding?: string;
  /** What ends a line. By default LF, CRLF and CR all do. */
  delimiter?: string;
  /** Whether bytes that do not decode are an error, which is the default, or become U+FFFD. */
  invalidBytes?: "error" | "replace";
}

export interface TextSourceSpec {
  readonly format: "text";
  readonly paths: readonly PathPattern[];
  readonly minPartitions: number | undefined;
  readonly recursive: boolean;
  readonly encoding: "utf-8" | undefined;
  readonly delimiter: string | undefined;
  readonly invalidBytes: "error" | "replace";
}

const OPTION_NAMES = ["minPartitions", "recursive", "encoding", "delimiter", "invalidBytes"];

export function textSource(
  paths: string | readonly string[],
  options: number | TextFileOptions = {},
  operation = "textFile",
): TextSourceSpec {
  const given = typeof options === "number" ? { minPartitions: options } : options;
  checkOptions(operation, given, OPTION_NAMES);
  const { minPartitions, recursive = false, encoding, delimiter, invalidBytes = "error" } = given;
  if (minPartitions !== undefined && !(Number.isSafeInteger(minPartitions) && minPartitions >= 1)) {
    throw invalidArgument(operation, `minPartitions must be a whole number of at least 1, not ${minPartitions}`);
  }
  if (typeof recursive !== "boolean") throw invalidArgument(operation, "recursive must be true or false");
  if (encoding !== undefined && !/^utf-?8$/i.test(encoding)) {
    throw invalidArgument(operation, `the encoding "${encoding}" is not supported; convert the input to UTF-8`);
  }
  if (delimiter !== undefined && (typeof delimiter !== "string" || delimiter === "" || !delimiter.isWellFormed())) {
    throw invalidArgument(operation, "delimiter must be a string of one or more whole characters");
  }
  if (invalidBytes !== "error" && invalidBytes !== "replace") {
    throw invalidArgument(operation, 'invalidBytes must be "error" or "replace"');
  }
  return {
    format: "text",
    paths: pathPatterns(operation, paths),
    minPartitions,
    recursive,
    encoding: encoding === undefined ? undefined : "utf-8",
    delimiter,
    invalidBytes,
  };
}
