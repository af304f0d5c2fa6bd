import type { ParquetFileOptions, RowOf, Schema } from "@rddjs/io";
import { readAlone } from "@rddjs/io/internal";
import { parquetSource } from "./format";

/**
 * The rows of a Parquet file, directory, glob or comma list, or of an array of them, in order.
 *
 * @example
 * ```ts
 * await sc.parallelize([{ city: "Oslo" }]).saveAsParquetFile("cities");
 * for await (const row of readParquet("cities")) console.log(row.city);
 * ```
 */
export function readParquet<const S extends Schema>(
  paths: string | readonly string[],
  options: Omit<ParquetFileOptions, "minPartitions" | "rejects" | "columns" | "schema"> & { schema: S },
): AsyncGenerator<RowOf<S>, void>;
/** Without a schema, nothing checks that the rows are of type `T`. */
export function readParquet<T = Record<string, unknown>>(
  paths: string | readonly string[],
  options?: Omit<ParquetFileOptions, "minPartitions" | "rejects">,
): AsyncGenerator<T, void>;
export async function* readParquet<T>(
  paths: string | readonly string[],
  options?: Omit<ParquetFileOptions, "minPartitions" | "rejects">,
): AsyncGenerator<T, void> {
  yield* readAlone<T>(parquetSource(paths, options, "readParquet"));
}
