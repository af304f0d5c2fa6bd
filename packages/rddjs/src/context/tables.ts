import type { CsvColumns, CsvFileOptions, CsvRow, ParquetFileOptions, TextFileOptions } from "@rddjs/io";
import { csvSource, fileSource, jsonSource, parquetSource } from "@rddjs/io/internal";
import type { RDD } from "../rdd/rdd";
import { FileSources } from "./files";

/** RDDs of records with named fields. */
export abstract class TableSources extends FileSources {
  /**
   * An object for each row of CSV files, with the header's names. Fields are strings unless `columns` types them. The
   * separator is detected, and a title above the header and blank rows are skipped. Large files are split between
   * partitions, even where quoted cells hold line breaks.
   *
   * @example
   * ```ts
   * await sc.parallelize(["item;price", "tea;2,50"], 1).saveAsTextFile("prices");
   * await sc.csvFile("prices", { columns: { price: "number" } }).collect(); // => [{ item: "tea", price: 2.5 }]
   * ```
   */
  csvFile<const Columns extends CsvColumns = Record<never, never>>(
    paths: string | readonly string[],
    options?: number | CsvFileOptions<Columns>,
  ): RDD<CsvRow<Columns>> {
    return this.rdd(fileSource(this.source("csvFile").origin, csvSource(paths, options)));
  }

  /**
   * A value for each line of JSON Lines files, or for each element of a file that holds one array. An integer past
   * 2^53 is a bigint. Nothing checks that the rows are of type `T`.
   *
   * @example
   * ```ts
   * await sc.parallelize(['{"id":9007199254740993}']).saveAsTextFile("ids");
   * await sc.jsonFile<{ id: bigint }>("ids").collect(); // => [{ id: 9007199254740993n }]
   * ```
   */
  jsonFile<T = Record<string, unknown>>(
    paths: string | readonly string[],
    options?: number | Omit<TextFileOptions, "delimiter">,
  ): RDD<T> {
    return this.rdd(fileSource(this.source("jsonFile").origin, jsonSource(paths, options)));
  }

  /**
   * An object for each row of Parquet files, which are split between partitions by row group. Nothing checks that the
   * rows are of type `T`. It needs the package `@rddjs/io-parquet`.
   *
   * @example
   * ```ts
   * await sc.parallelize([{ city: "Oslo", tags: ["cold"] }]).saveAsParquetFile("cities");
   * await sc.parquetFile<{ tags: string[] }>("cities", { columns: ["tags"] }).collect(); // => [{ tags: ["cold"] }]
   * ```
   */
  parquetFile<T = Record<string, unknown>>(
    paths: string | readonly string[],
    options?: number | ParquetFileOptions,
  ): RDD<T> {
    return this.rdd(fileSource(this.source("parquetFile").origin, parquetSource(paths, options)));
  }
}
