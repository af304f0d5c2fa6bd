import { RDDError } from "@rddjs/codec/internal";
import { RddNode } from "@rddjs/rdd-core/internal";
import type { RDDContext } from "../context/context";
import { NumericMethods } from "./numeric";

/**
 * A resilient distributed dataset: rows of type `T` in partitions, and the recipe to compute them. Transformations
 * are lazy and return a new RDD. Actions run a job and return a promise. RDDs come from an {@link RDDContext}.
 *
 * @example
 * ```ts
 * const words = sc.parallelize(["to be", "or not to be"]).flatMap((line) => line.split(" "));
 * await words.map((word) => [word, 1]).reduceByKey((a, b) => a + b).lookup("be"); // => [2]
 * ```
 */
export class RDD<out T> extends NumericMethods<T> {
  /** @hidden An RDD comes from a context. Without this signature, the published class would take `new RDD()`. */
  constructor(useAContext: never);
  /** @internal */
  constructor(context: RDDContext, node: RddNode);
  constructor(context: RDDContext, node?: RddNode) {
    if (!(node instanceof RddNode)) {
      throw new RDDError(
        "INVALID_ARGUMENT",
        "An RDD comes from a context, as in sc.parallelize(rows) or sc.textFile(path).",
      );
    }
    super(context, node);
  }
}
