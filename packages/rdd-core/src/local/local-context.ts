import { checkOptions, identifyClassesLocally } from "@rddjs/codec/internal";
import { tmpdir } from "node:os";
import { resolve as absolutePath } from "node:path";
import { getHeapStatistics } from "node:v8";
import { originOf } from "../api/call-site";
import { Checks } from "../api/checks";
import { newRateLimit, type Rate, type RateLimit } from "../api/rate-limit";
import { RDD, type Rejects } from "../api/rdd";
import { newRejects } from "../api/rejects";
import { parallelizeNode, rangeNode, scanNode, sourceCall } from "../api/sources";
import type { Hint, Rows } from "../api/types";
import type { InputFormat } from "../connector/formats";
import type { DataSource } from "../connector/source";
import { LocalEngine } from "./local-engine";

declare module "../api/rdd" {
  interface ContextTypes {
    /** The context of `@rddjs/rdd-core`. */
    local: LocalContext;
  }
}

/** The options of a {@link LocalContext}. */
export interface LocalContextOptions {
  /** A source's partitions when none are given. 2 by default, so that tests cross a partition's edge. */
  defaultParallelism?: number;
  /** What operators and the cache may hold before they spill, as bytes or as in `"512m"`. By default, a quarter of the heap. */
  memory?: number | string;
  /** The folder for shuffle, spill and cache files. By default, the system's temporary folder. */
  localDir?: string;
}

/**
 * Makes RDDs that are computed in this process. Functions are called rather than shipped, so they may use anything,
 * such as mocks and fake timers. Rows, partitions and order are those that rddjs gives.
 *
 * @example
 * ```ts
 * import { LocalContext } from "@rddjs/rdd-core";
 *
 * const local = new LocalContext();
 * await local.parallelize(["a", "b", "a"]).countByValue(); // => new Map([["a", 2], ["b", 1]])
 * ```
 */
export class LocalContext {
  /** A source's partitions when none are given. */
  readonly defaultParallelism: number;
  /** @internal */
  declare private readonly engine: LocalEngine;

  /** An unknown option is an error. Nothing is written to disk before the first action. */
  constructor(options: LocalContextOptions = {}) {
    const call = new Checks(originOf("LocalContext"));
    checkOptions("LocalContext", options, ["defaultParallelism", "memory", "localDir"]);
    const { defaultParallelism, memory = getHeapStatistics().heap_size_limit / 4, localDir = tmpdir() } = options;
    call.expect(typeof localDir === "string" && localDir !== "", "localDir", "the path of a folder", localDir);
    this.defaultParallelism = call.optionalCount(defaultParallelism) ?? 2;
    const engine = new LocalEngine({
      parallelism: { defaultParallelism: this.defaultParallelism, isExplicit: defaultParallelism !== undefined },
      memoryBytes: call.bytes("memory", memory, 1),
      localDir: absolutePath(localDir),
    });
    Object.defineProperty(this, "engine", { value: engine });
    identifyClassesLocally();
  }

  /** An RDD of these rows, copied now and cut into `partitions` even slices. */
  parallelize<T extends Hint>(rows: Rows<T>, partitions: number = this.defaultParallelism): RDD<T> {
    return new RDD(this, this.engine, parallelizeNode(sourceCall(this.engine, "parallelize"), rows, partitions));
  }

  /** The integers from `start` up to but not including `end`. */
  range(start: number, end: number, step = 1, partitions: number = this.defaultParallelism): RDD<number> {
    return new RDD(this, this.engine, rangeNode(sourceCall(this.engine, "range"), start, end, step, partitions));
  }

  /** The rows of a connector, or of a source of your own, with a partition for each of its splits. */
  read<T, Split>(format: InputFormat<T, Split> | DataSource<T, Split>): RDD<T> {
    return new RDD(this, this.engine, scanNode(sourceCall(this.engine, "read"), format));
  }

  /** A place for the rows that fail, to pass as `{ rejects }`. Past `limit` of them, the action fails. */
  rejects(options?: { limit?: number }): Rejects {
    return newRejects(this, sourceCall(this.engine, "rejects"), options);
  }

  /** One limit for all the steps that get it as `{ rate }`. */
  rateLimit(rate: Rate): RateLimit {
    return newRateLimit(sourceCall(this.engine, "rateLimit"), rate);
  }

  /** Cancels what is running and removes the scratch files, which otherwise go when the program ends. */
  stop(): Promise<void> {
    return this.engine.stop();
  }

  /** Calls {@link stop}, for `await using`. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.stop();
  }
}
