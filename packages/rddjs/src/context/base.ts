import type { RddNode } from "@rddjs/rdd-core/internal";
import type { Engine } from "@rddjs/runtime/internal";
import { Call } from "../call";
import type { RDD } from "../rdd/rdd";

/** What each family of a context's methods builds on. */
export abstract class ContextBase {
  /** @internal */
  declare readonly engine: Engine;

  /**
   * A source's partitions when none are given.
   *
   * @example
   * ```ts
   * sc.defaultParallelism >= 1; // => true
   * ```
   */
  get defaultParallelism(): number {
    return this.engine.settings.parallelism.defaultParallelism;
  }

  /** @internal */
  protected source(operation: string): Call {
    this.engine.checkRunning(operation);
    return new Call(operation, this.engine.settings.preload?.files);
  }

  /** @internal */
  protected abstract rdd<T>(node: RddNode): RDD<T>;
}
