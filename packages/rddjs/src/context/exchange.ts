import {
  fileSource,
  pickleSource,
  sequenceSource,
  type FileOptions,
  type SequenceFileOptions,
} from "@rddjs/io/internal";
import type { RDD } from "../rdd/rdd";
import { TableSources } from "./tables";

/** RDDs of the files that Hadoop and PySpark write. */
export abstract class ExchangeSources extends TableSources {
  /**
   * The pairs of Hadoop SequenceFiles, compressed or not. Large files are split between partitions. Array and custom
   * Writables need `converters`. Nothing checks that the pairs are of the types `K` and `V`.
   *
   * @example
   * ```ts
   * await sc.parallelize([["a", 1]]).saveAsSequenceFile("counts");
   * await sc.sequenceFile<string, number>("counts").collect(); // => [["a", 1]]
   * ```
   */
  sequenceFile<K = unknown, V = unknown>(
    paths: string | readonly string[],
    options?: number | SequenceFileOptions,
  ): RDD<[K, V]> {
    const call = this.source("sequenceFile");
    const spec = sequenceSource(paths, options);
    const converters = typeof options === "object" ? options.converters : undefined;
    return this.rdd(fileSource(call.origin, spec, converters && call.ship(converters)));
  }

  /**
   * The rows that `saveAsPickleFile` wrote, here or in PySpark. Only plain data is read: no code runs, and an instance
   * of another Python class is an error. Nothing checks that the rows are of type `T`.
   *
   * @example
   * ```ts
   * await sc.parallelize([{ id: 2n ** 60n }]).saveAsPickleFile("users");
   * await sc.pickleFile("users").collect(); // => [{ id: 2n ** 60n }]
   * ```
   */
  pickleFile<T = unknown>(paths: string | readonly string[], options?: number | FileOptions): RDD<T> {
    return this.rdd(fileSource(this.source("pickleFile").origin, pickleSource(paths, options)));
  }
}
