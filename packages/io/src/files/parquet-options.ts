import type { Schema } from "@rddjs/codec";
import type { TableFileOptions } from "../table/table-options";

/**
 * How Parquet files are found and read.
 *
 * @example
 * ```ts
 * await sc.parallelize([{ city: "Oslo", visits: 3 }]).saveAsParquetFile("cities");
 * await sc.parquetFile("cities", { columns: ["city"] }).collect(); // => [{ city: "Oslo" }]
 * ```
 */
export interface ParquetFileOptions<S extends Schema = Schema> extends TableFileOptions<S> {
  /** The top-level columns to read. The bytes of the others are never fetched. */
  columns?: readonly string[];
}
