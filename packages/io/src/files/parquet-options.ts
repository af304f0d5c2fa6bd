import type { FileOptions } from "./input-options";

/**
 * How Parquet files are found and read.
 *
 * @example
 * ```ts
 * await sc.parallelize([{ city: "Oslo", visits: 3 }]).saveAsParquetFile("cities");
 * await sc.parquetFile("cities", { columns: ["city"] }).collect(); // => [{ city: "Oslo" }]
 * ```
 */
export interface ParquetFileOptions extends FileOptions {
  /** The top-level columns to read. The bytes of the others are never fetched. */
  columns?: readonly string[];
}
