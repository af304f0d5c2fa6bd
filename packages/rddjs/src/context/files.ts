import { fileSource, objectSource, textSource, type FileOptions, type TextFileOptions } from "@rddjs/io/internal";
import type { RDD } from "../rdd/rdd";
import { MemorySources } from "./memory";

/** RDDs of text, bytes and object files. */
export abstract class FileSources extends MemorySources {
  /**
   * The lines of files, directories or globs, given as one path, a comma list or an array. Large files are split
   * between partitions. A number as `options` is `minPartitions`.
   *
   * @example
   * ```ts
   * await sc.parallelize(["one", "two"]).saveAsTextFile("lines");
   * await sc.textFile("lines/part-*").collect(); // => ["one", "two"]
   * ```
   */
  textFile(paths: string | readonly string[], options?: number | TextFileOptions): RDD<string> {
    return this.rdd(fileSource(this.source("textFile").origin, textSource(paths, options)));
  }

  /**
   * The rows that `saveAsObjectFile` or `checkpoint` wrote. Large files are split between partitions. Nothing checks
   * that the rows are of type `T`. Call `registerClass` first for any class that they hold.
   *
   * @example
   * ```ts
   * await sc.parallelize([1n, 2n]).saveAsObjectFile("bigints");
   * await sc.objectFile<bigint>("bigints").collect(); // => [1n, 2n]
   * ```
   */
  objectFile<T = unknown>(paths: string | readonly string[], options?: number | FileOptions): RDD<T> {
    return this.rdd(fileSource(this.source("objectFile").origin, objectSource(paths, options)));
  }
}
