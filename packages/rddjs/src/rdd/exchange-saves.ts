import { pickleSink, saveFiles, sequenceSink, type SaveOptions, type SequenceSaveOptions } from "@rddjs/io/internal";
import { atExit } from "@rddjs/runtime/internal";
import type { Pair } from "../types";
import type { RDD } from "./rdd";
import { TableSaves } from "./table-saves";

/** The actions that write files for Hadoop and PySpark. */
export abstract class ExchangeSaves<T> extends TableSaves<T> {
  /**
   * Writes a folder with a Hadoop SequenceFile for each partition, whole or not at all. Strings are saved as Text and
   * numbers as DoubleWritable, unless `keyClass` or `valueClass` names another Writable.
   *
   * @example
   * ```ts
   * await sc.parallelize([["a", 1]]).saveAsSequenceFile("counts", { valueClass: "IntWritable" });
   * await sc.sequenceFile("counts").collect(); // => [["a", 1]]
   * ```
   */
  saveAsSequenceFile<K, V>(this: RDD<Pair<K, V>>, path: string, options?: SequenceSaveOptions<K, V>): Promise<void> {
    return this.act("saveAsSequenceFile", (action, call) => {
      const spec = sequenceSink(path, options);
      return saveFiles(
        action,
        spec,
        atExit,
        call.ship({ keyClass: options?.keyClass, valueClass: options?.valueClass }),
      );
    });
  }

  /**
   * Writes a folder that PySpark's `pickleFile` reads, with a file for each partition, whole or not at all. Rows must
   * be plain data. A row that is an array becomes a tuple, so pairs stay pairs.
   *
   * @example
   * ```ts
   * await sc.parallelize([["a", new Set([1])]]).saveAsPickleFile("tags");
   * await sc.pickleFile("tags").collect(); // => [["a", new Set([1])]]
   * ```
   */
  saveAsPickleFile(path: string, options?: SaveOptions): Promise<void> {
    return this.save("saveAsPickleFile", () => pickleSink(path, options));
  }
}
