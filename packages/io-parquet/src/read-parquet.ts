import type { ParquetFileOptions } from "@rddjs/io";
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
export async function* readParquet<T = Record<string, unknown>>(
  paths: string | readonly string[],
  options?: Omit<ParquetFileOptions, "minPartitions">,
): AsyncGenerator<T, void> {
  yield* readAlone<T>(parquetSource(paths, options, "readParquet"));
}
