import { checkOptions } from "@rddjs/codec/internal";
import { invalidArgument } from "../errors";
import { absolutePath } from "../files/paths";

/**
 * How an RDD is saved.
 *
 * @example
 * ```ts
 * await sc.parallelize(["old"]).saveAsTextFile("out");
 * await sc.parallelize(["new"]).saveAsTextFile("out", { overwrite: true });
 * await sc.textFile("out").collect(); // => ["new"]
 * ```
 */
export interface SaveOptions {
  /**
   * Replaces an earlier job's output once the new output is whole. A directory that holds anything else, or this
   * job's own input, is still refused.
   */
  overwrite?: boolean;
}

/** What every format's save has. */
export interface OutputSettings {
  readonly path: string;
  readonly overwrite: boolean;
}

export function outputSettings(operation: string, path: string, options: SaveOptions = {}): OutputSettings {
  checkOptions(operation, options, ["overwrite", "compression"]);
  const { overwrite = false, compression } = options as SaveOptions & { compression?: unknown };
  if (compression !== undefined) throw invalidArgument(operation, "compression is not supported; leave the option out");
  if (typeof overwrite !== "boolean") throw invalidArgument(operation, "overwrite must be true or false");
  return { path: absolutePath(operation, path), overwrite };
}
