// The options of the methods of `RDD` that save files. @rddjs/io implements them.
import type { Schema } from "@rddjs/codec";
import type { WritableClass } from "./writable-output";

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
  /** Adds parts beside those that are there. The rows must fit the schema of those, which they adopt. */
  append?: boolean;
  /** Makes the path one file, in row order and with one header. Not for object files, pickles or SequenceFiles. */
  singleFile?: boolean;
}

/**
 * How an RDD of objects is saved as a table.
 *
 * @example
 * ```ts
 * const fares = sc.parallelize([{ year: 2024, fare: 99.5 }]);
 * await fares.saveAsParquetFile("fares", { schema: { year: "int32", fare: "decimal(9,2)" }, partitionBy: ["year"] });
 * await sc.parquetFile("fares").collect(); // => [{ fare: "99.50", year: 2024 }]
 * ```
 */
export interface TableSaveOptions extends Omit<SaveOptions, "overwrite"> {
  /** `true` replaces an earlier job's whole output. `"partitions"` replaces only the folders that this save writes. */
  overwrite?: boolean | "partitions";
  /** The fields and their types. A value that does not fit is an error, and nothing is rounded but to `float32`. */
  schema?: Schema;
  /** The fields that become `key=value` folders, outermost first. */
  partitionBy?: readonly string[];
}

/**
 * How an RDD is saved as CSV.
 *
 * @example
 * ```ts
 * await sc.parallelize([{ total: "=A1+A2" }], 1).saveAsCsvFile("sheet", { rawCells: true });
 * await sc.csvFile("sheet").collect(); // => [{ total: "=A1+A2" }]
 * ```
 */
export interface CsvSaveOptions<Overwrite extends TableSaveOptions["overwrite"] = boolean> extends TableSaveOptions {
  /** As for any table. It is a type parameter so that options without "partitions" are also `SaveOptions`. */
  overwrite?: Overwrite;
  /** Writes text as it is. By default, text that a spreadsheet would run as a formula gets a `'` in front. */
  rawCells?: boolean;
}

/**
 * How pairs are saved as SequenceFiles.
 *
 * @example
 * ```ts
 * const options: SequenceSaveOptions<string, number> = { valueClass: "IntWritable", compression: "gzip" };
 * await sc.parallelize([["a", 1]]).saveAsSequenceFile("counts", options);
 * ```
 */
export interface SequenceSaveOptions<K, V> extends SaveOptions {
  /**
   * By default a string is a Text, a number a DoubleWritable, a bigint a LongWritable, a boolean a BooleanWritable, a
   * Uint8Array a BytesWritable, null a NullWritable, and a Map or plain object a MapWritable.
   */
  keyClass?: WritableClass<K>;
  /** The default is as for `keyClass`. */
  valueClass?: WritableClass<V>;
  /** Whether `compression` packs many records at a time, which is the default, or each value on its own. */
  compressionType?: "block" | "record";
}
