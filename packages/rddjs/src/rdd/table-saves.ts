import type { CsvSaveOptions, SaveOptions } from "@rddjs/io";
import { csvSink, jsonSink, parquetSink, saveFiles, withRowType } from "@rddjs/io/internal";
import { diskCopy } from "@rddjs/rdd-core/internal";
import { atExit } from "@rddjs/runtime/internal";
import { FileSaves } from "./saves";

/** The actions that write records with named fields. */
export abstract class TableSaves<T> extends FileSaves<T> {
  /**
   * Writes a folder with a CSV file for each partition, whole or not at all. Objects get a header, from the first row
   * of each partition, and arrays get none. Text that a spreadsheet would run as a formula gets a `'` in front.
   *
   * @example
   * ```ts
   * await sc.parallelize([{ name: "Lee, Ann", note: "=1+1" }], 1).saveAsCsvFile("people");
   * await sc.textFile("people").collect(); // => ["name,note", `"Lee, Ann",'=1+1`]
   * ```
   */
  saveAsCsvFile(path: string, options?: CsvSaveOptions): Promise<void> {
    return this.save("saveAsCsvFile", () => csvSink(path, options));
  }

  /**
   * Writes a folder with a JSON Lines file for each partition, whole or not at all. A bigint keeps every digit.
   *
   * @example
   * ```ts
   * await sc.parallelize([{ id: 2n ** 60n }]).saveAsJsonFile("ids");
   * await sc.textFile("ids").collect(); // => ['{"id":1152921504606846976}']
   * ```
   */
  saveAsJsonFile(path: string, options?: SaveOptions): Promise<void> {
    return this.save("saveAsJsonFile", () => jsonSink(path, options));
  }

  /**
   * Writes a folder with a Parquet file for each partition, whole or not at all. Rows must be objects. All the files
   * get one schema, which is found from all the rows. `compression` is `"snappy"` by default. It needs the package
   * `@rddjs/io-parquet`.
   *
   * @example
   * ```ts
   * await sc.parallelize([{ at: new Date(0) }, { at: null }]).saveAsParquetFile("visits", { compression: "zstd" });
   * await sc.parquetFile("visits").collect(); // => [{ at: new Date(0) }, { at: null }]
   * ```
   */
  saveAsParquetFile(path: string, options?: SaveOptions): Promise<void> {
    return this.act("saveAsParquetFile", async ({ runner, origin, node }) => {
      const sink = parquetSink(path, options);
      // The rows are read twice, and must be computed only once.
      const copy = diskCopy(origin, node);
      try {
        await saveFiles({ runner, origin, node: withRowType(origin, copy) }, sink, atExit);
      } finally {
        this.context.engine.unpersist(copy);
      }
    });
  }
}
