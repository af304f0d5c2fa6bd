import type { InputFormat } from "@rddjs/rdd-core";
import * as core from "@rddjs/rdd-core/internal";
import type { RDD } from "../rdd/rdd";
import { ExchangeSources } from "./exchange";

/** RDDs of anything else. */
export abstract class CustomSources extends ExchangeSources {
  /**
   * The rows of a connector, or of a source of your own, with a partition for each of its splits.
   *
   * @example
   * ```ts
   * await sc.read({ splits: () => ["ab", "c"], read: (text) => [...text] }).collect(); // => ["a", "b", "c"]
   * ```
   */
  read<T, Split>(format: InputFormat<T, Split>): RDD<T> {
    const call = this.source("read");
    call.hasMethods(format, "an InputFormat", ["splits", "read"], ["preferredLocations"]);
    return this.rdd(core.readFormat(call.origin, format, call.shipMethod(format, "read")));
  }
}
