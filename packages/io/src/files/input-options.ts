import { checkOptions } from "@rddjs/codec/internal";
import { invalidArgument } from "../errors";
import { pathPatterns, type PathPattern } from "./paths";

/**
 * How files are found and split.
 *
 * @example
 * ```ts
 * await sc.range(0, 9).saveAsObjectFile("all/monday");
 * await sc.objectFile("all", { recursive: true }).count(); // => 9
 * ```
 */
export interface FileOptions {
  /** The fewest partitions to aim for. The default is the context's `defaultParallelism`. */
  minPartitions?: number;
  /** Whether to read directories inside a directory. Without it, finding one not named `key=value` is an error. */
  recursive?: boolean;
  /** Sent with the requests for http and https paths, but not on a redirect to another server. */
  headers?: Readonly<Record<string, string>>;
  /** What `sc.rejects()` gives. It takes each record that does not parse or fit, so that the job goes on. */
  rejects?: Readonly<Record<"count" | "rows", unknown>>;
}

/** What every format's source has. */
export interface InputSettings {
  readonly paths: readonly PathPattern[];
  readonly minPartitions: number | undefined;
  readonly recursive: boolean;
  readonly headers?: Readonly<Record<string, string>>;
  /** The option on the driver, and `true` in a task. */
  readonly rejects?: unknown;
}

/** No message shows a value, which may be a credential. */
function checkedHeaders(operation: string, headers: unknown): Record<string, string> {
  const isObject = typeof headers === "object" && headers !== null;
  const entries =
    isObject && Symbol.iterator in headers ? [...(headers as Iterable<unknown[]>)] : Object.entries(headers ?? {});
  const isValid = ([name, value]: unknown[]): boolean =>
    /^[\w!#$%&'*+.^`|~-]+$/.test(String(name)) && typeof value === "string" && /^[\t -~\x80-\xff]*$/.test(value);
  if (isObject && entries.every(isValid)) return Object.fromEntries(entries) as Record<string, string>;
  throw invalidArgument(operation, "headers must be an object of header names and strings without line breaks");
}

/** `formatOptions` are the names of further options, which the format checks. */
export function inputSettings(
  operation: string,
  paths: string | readonly string[],
  options: number | FileOptions = {},
  formatOptions: readonly string[] = [],
): InputSettings {
  const given = typeof options === "number" ? { minPartitions: options } : options;
  checkOptions(operation, given, ["minPartitions", "recursive", ...formatOptions, "headers", "rejects"]);
  const { minPartitions, recursive = false } = given;
  if (minPartitions !== undefined && !(Number.isSafeInteger(minPartitions) && minPartitions >= 1)) {
    throw invalidArgument(operation, `minPartitions must be a whole number of at least 1, not ${minPartitions}`);
  }
  if (typeof recursive !== "boolean") throw invalidArgument(operation, "recursive must be true or false");
  return {
    paths: pathPatterns(operation, paths),
    minPartitions,
    recursive,
    ...(given.rejects !== undefined && { rejects: given.rejects }),
    ...(given.headers !== undefined && { headers: checkedHeaders(operation, given.headers) }),
  };
}
