import { checkOptions } from "@rddjs/codec/internal";
import { COMPRESSIONS, type Compression } from "../compression/codecs";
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
  /** How to compress the files. By default they are not compressed. */
  compression?: "gzip" | "deflate" | "zstd" | "snappy" | "lz4";
}

/** What every format's save has. */
export interface OutputSettings {
  readonly path: string;
  readonly overwrite: boolean;
  readonly compression: Compression | undefined;
}

export function outputSettings(operation: string, path: string, options: SaveOptions = {}): OutputSettings {
  checkOptions(operation, options, ["overwrite", "compression"]);
  const { overwrite = false, compression } = options;
  if (compression !== undefined && !COMPRESSIONS.includes(compression)) {
    const names = COMPRESSIONS.map((name) => `"${name}"`).join(", ");
    throw invalidArgument(operation, `compression must be one of ${names}, or be left out`);
  }
  if (typeof overwrite !== "boolean") throw invalidArgument(operation, "overwrite must be true or false");
  return { path: absolutePath(operation, path), overwrite, compression };
}
