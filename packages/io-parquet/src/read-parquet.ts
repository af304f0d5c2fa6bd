import type { ParquetFileOptions } from "@rddjs/io";
import { parquetSource, readAlone } from "@rddjs/io/internal";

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
  const spec = parquetSource(paths, options, "readParquet", require.resolve("@rddjs/io-parquet/internal"));
  yield* readAlone<T>(spec);
}
