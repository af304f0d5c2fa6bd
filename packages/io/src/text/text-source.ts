import { InputError, invalidArgument } from "../errors";
import { inputSettings, type FileOptions, type InputSettings } from "../files/input-options";
import { parseFile } from "../files/reading";
import { cutIntoSplits } from "../files/splits";
import { defineSource } from "../source";
import { parseLines } from "./line-parser";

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
  /** Only `"utf-8"` is supported. Naming it turns off the check for UTF-16 without a byte-order mark. */
  encoding?: string;
  /** What ends a line. By default LF, CRLF and CR all do. */
  delimiter?: string;
  /** Whether bytes that do not decode are an error, which is the default, or become U+FFFD. */
  invalidBytes?: "error" | "replace";
}

export interface TextSourceSpec extends InputSettings {
  readonly format: "text";
  readonly encoding: "utf-8" | undefined;
  readonly delimiter: string | undefined;
  readonly invalidBytes: "error" | "replace";
}

const COMPRESSED = /\.(gz|gzip|tgz|deflate|bz2|zst|zstd|snappy|lz4|lzo|xz|br|zip|7z)$/i;

defineSource<TextSourceSpec>("text", {
  plan(_, files, minPartitions) {
    const compressed = files.find((file) => COMPRESSED.test(file.path));
    if (compressed === undefined) return cutIntoSplits(files, minPartitions);
    throw new InputError(
      "INPUT_UNREADABLE",
      `"${compressed.path}" is compressed, which is not supported. Decompress it, or use a glob that leaves it out.`,
    );
  },
  read: (spec, split, task) => parseFile(split.path, parseLines(spec, split, task), task.signal),
});

const OPTION_NAMES = ["encoding", "delimiter", "invalidBytes"];

export function textSource(
  paths: string | readonly string[],
  options: number | TextFileOptions = {},
  operation = "textFile",
): TextSourceSpec {
  const settings = inputSettings(operation, paths, options, OPTION_NAMES);
  const { encoding, delimiter, invalidBytes = "error" }: TextFileOptions = typeof options === "number" ? {} : options;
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
    ...settings,
    encoding: encoding === undefined ? undefined : "utf-8",
    delimiter,
    invalidBytes,
  };
}
