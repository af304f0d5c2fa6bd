import {
  binaryFilesSource,
  binaryRecordsSource,
  fileSource,
  objectSource,
  textSource,
  wholeTextSource,
  type FileOptions,
  type TextFileOptions,
} from "@rddjs/io/internal";
import type { RDD } from "../rdd/rdd";
import { MemorySources } from "./memory";

/** RDDs of text, bytes and object files. */
export abstract class FileSources extends MemorySources {
  /**
   * The lines of files, directories or globs, given as one path, a comma list or an array. Large files are split
   * between partitions, and compressed ones are known by their extension. A number as `options` is `minPartitions`.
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
   * The absolute path or URI of each file with all its text, decompressed. A partition holds several files, and a file
   * at most 256 MiB.
   *
   * @example
   * ```ts
   * await sc.parallelize(["one", "two"], 1).saveAsTextFile("pages");
   * await sc.wholeTextFiles("pages").values().collect(); // => ["one\ntwo\n"]
   * ```
   */
  wholeTextFiles(
    paths: string | readonly string[],
    options?: number | Omit<TextFileOptions, "delimiter">,
  ): RDD<[string, string]> {
    return this.rdd(fileSource(this.source("wholeTextFiles").origin, wholeTextSource(paths, options)));
  }

  /**
   * The absolute path or URI of each file with its bytes as they are stored, so not decompressed. A partition holds
   * several files, and a file at most 1 GiB.
   *
   * @example
   * ```ts
   * await sc.parallelize(["ab"], 1).saveAsTextFile("blobs");
   * await sc.binaryFiles("blobs").map(([, bytes]) => [...bytes]).collect(); // => [[97, 98, 10]]
   * ```
   */
  binaryFiles(paths: string | readonly string[], options?: number | FileOptions): RDD<[string, Uint8Array]> {
    return this.rdd(fileSource(this.source("binaryFiles").origin, binaryFilesSource(paths, options)));
  }

  /**
   * Records of `length` bytes each, from files that hold nothing else. Large files are split between partitions, and
   * compressed ones are decompressed.
   *
   * @example
   * ```ts
   * await sc.parallelize(["ab", "cd"], 1).saveAsTextFile("records");
   * await sc.binaryRecords("records", 3).map((record) => record[0]).collect(); // => [97, 99]
   * ```
   */
  binaryRecords(paths: string | readonly string[], length: number, options?: number | FileOptions): RDD<Uint8Array> {
    return this.rdd(fileSource(this.source("binaryRecords").origin, binaryRecordsSource(paths, length, options)));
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
