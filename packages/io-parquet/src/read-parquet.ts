import type { ParquetFileOptions } from "@rddjs/io";
import { parquetSource, planSplits, readSplit } from "@rddjs/io/internal";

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
  const task = { signal: new AbortController().signal, addInputBytes: (): void => {} };
  for (const split of await planSplits(spec, 1)) {
    for await (const rows of readSplit(spec, split, task)) yield* rows as T[];
  }
}
