import type { Accumulator, Broadcast } from "@rddjs/broadcast-accumulators";
import { DriverAccumulator, DriverBroadcast, type MonoidLike } from "@rddjs/broadcast-accumulators/internal";
import { checkOptions } from "@rddjs/codec/internal";
import {
  absolutePath,
  childPath,
  fileSource,
  objectSource,
  textSource,
  type FileOptions,
  type TextFileOptions,
} from "@rddjs/io/internal";
import * as core from "@rddjs/rdd-core/internal";
import { Engine, EVENT_NAMES, type ContextEvents } from "@rddjs/runtime/internal";
import type { Monoid } from "fp-ts/lib/Monoid.js";
import { Call } from "./call";
import { settingsOf, type RDDContextOptions } from "./context-options";
import { nodeOf } from "./rdd/base";
import { RDD } from "./rdd/rdd";
import type { Hint, Rows } from "./types";

/**
 * The way in: it makes RDDs, and owns the executors that compute them. An idle context does not keep the program
 * alive, so `stop` is optional.
 *
 * @example
 * ```ts
 * const context = new RDDContext({ master: "local[2]" });
 * await context.range(0, 100).count(); // => 100
 * await context.stop();
 * ```
 */
export class RDDContext {
  /** @internal */
  declare readonly engine: Engine;
  /** @internal */
  checkpointDirectory: string | undefined;

  /**
   * Starts the executors. An unknown option is an error.
   *
   * @example
   * ```ts
   * await new RDDContext({ master: "inline", executorMemory: "512m" }).stop();
   * ```
   */
  constructor(options: RDDContextOptions = {}) {
    Object.defineProperty(this, "engine", { value: new Engine(settingsOf(new Call("RDDContext"), options)) });
  }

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

  /**
   * An RDD of these rows, copied now and cut into `partitions` even slices.
   *
   * @example
   * ```ts
   * await sc.parallelize([1, 2, 3], 2).glom().collect(); // => [[1], [2, 3]]
   * ```
   */
  parallelize<T extends Hint>(rows: Rows<T>, partitions: number = this.defaultParallelism): RDD<T> {
    const call = this.source("parallelize");
    call.expect(typeof rows?.[Symbol.iterator] === "function", "the rows", "an array or another iterable", rows);
    const count = call.count(partitions);
    return new RDD(this, core.parallelize(call.origin, Array.isArray(rows) ? rows : [...rows], count));
  }

  /**
   * Another name for {@link parallelize}.
   *
   * @example
   * ```ts
   * await sc.makeRDD(new Set(["a", "b"])).collect(); // => ["a", "b"]
   * ```
   */
  makeRDD<T extends Hint>(rows: Rows<T>, partitions?: number): RDD<T> {
    return this.parallelize(rows, partitions);
  }

  /**
   * The integers from `start` up to but not including `end`.
   *
   * @example
   * ```ts
   * await sc.range(10, 0, -3).collect(); // => [10, 7, 4, 1]
   * ```
   */
  range(start: number, end: number, step = 1, partitions: number = this.defaultParallelism): RDD<number> {
    const call = this.source("range");
    for (const [name, value] of Object.entries({ start, end, step }))
      call.expect(Number.isSafeInteger(value), name, "a safe integer", value);
    call.expect(Number.isSafeInteger(end - start), "end - start", "a safe integer", end - start);
    if (step === 0) call.refuse("step must not be 0");
    return new RDD(this, core.range(call.origin, start, end, step, call.count(partitions)));
  }

  /**
   * An RDD with no partitions.
   *
   * @example
   * ```ts
   * await sc.emptyRDD<string>().getNumPartitions(); // => 0
   * ```
   */
  emptyRDD<T = never>(): RDD<T> {
    return new RDD(this, core.emptyRdd(this.source("emptyRDD").origin));
  }

  /**
   * The rows of all these RDDs, duplicates included.
   *
   * @example
   * ```ts
   * await sc.union([sc.range(0, 2), sc.range(1, 3)]).collect(); // => [0, 1, 1, 2]
   * ```
   */
  union<T>(rdds: readonly RDD<T>[]): RDD<T> {
    const call = this.source("union");
    call.expect(Array.isArray(rdds), "the argument", "an array of RDDs", rdds);
    return new RDD(
      this,
      core.union(
        call.origin,
        Array.from(rdds, (rdd) => nodeOf(call, this, rdd)),
      ),
    );
  }

  /**
   * The lines of files, directories or globs, given as one path, a comma list or an array. Large files are split
   * between partitions. A number as `options` is `minPartitions`.
   *
   * @example
   * ```ts
   * await sc.parallelize(["one", "two"]).saveAsTextFile("lines");
   * await sc.textFile("lines/part-*").collect(); // => ["one", "two"]
   * ```
   */
  textFile(paths: string | readonly string[], options?: number | TextFileOptions): RDD<string> {
    return new RDD(this, fileSource(this.source("textFile").origin, textSource(paths, options)));
  }

  /**
   * The rows that `saveAsObjectFile` or `checkpoint` wrote. Large files are split between partitions. Nothing checks
   * that the rows are of type `T`. Call `registerClass` first for any class that they hold.
   *
   * @example
   * ```ts
   * await sc.parallelize([1n, 2n]).saveAsObjectFile("bigints");
   * await sc.objectFile<bigint>("bigints").collect(); // => [1n, 2n]
   * ```
   */
  objectFile<T = unknown>(paths: string | readonly string[], options?: number | FileOptions): RDD<T> {
    return new RDD(this, fileSource(this.source("objectFile").origin, objectSource(paths, options)));
  }

  /**
   * Where `checkpoint` writes. Each call gets a new folder inside `directory`, which rddjs never removes.
   *
   * @example
   * ```ts
   * sc.setCheckpointDir("checkpoints");
   * ```
   */
  setCheckpointDir(directory: string): void {
    this.checkpointDirectory = childPath(absolutePath("setCheckpointDir", directory), crypto.randomUUID());
  }

  /**
   * Copies a value now, to be sent to each executor once rather than with every task.
   *
   * @example
   * ```ts
   * const rates = sc.broadcast({ EUR: 2 });
   * await sc.parallelize([5]).map((amount) => amount * rates.value.EUR).collect(); // => [10]
   * ```
   */
  broadcast<T>(value: T): Broadcast<T> {
    const call = this.source("broadcast");
    return new DriverBroadcast(value, (held) => call.ship(held));
  }

  /**
   * A sum of safe integers.
   *
   * @example
   * ```ts
   * const rows = sc.longAccumulator("rows");
   * await sc.range(0, 5).foreach(() => rows.add(1));
   * rows.value; // => 5
   * ```
   */
  longAccumulator(name?: string): Accumulator<number> {
    return new DriverAccumulator("long", nameOf(this.source("longAccumulator"), name));
  }

  /**
   * A sum of numbers.
   *
   * @example
   * ```ts
   * const total = sc.doubleAccumulator();
   * await sc.parallelize([0.5, 2]).foreach((n) => total.add(n));
   * total.value; // => 2.5
   * ```
   */
  doubleAccumulator(name?: string): Accumulator<number> {
    return new DriverAccumulator("double", nameOf(this.source("doubleAccumulator"), name));
  }

  /**
   * An array of whatever is added, in the order of the partitions.
   *
   * @example
   * ```ts
   * const odd = sc.collectionAccumulator<number>();
   * await sc.range(0, 5).foreach((n) => n % 2 === 1 && odd.add(n));
   * odd.value; // => [1, 3]
   * ```
   */
  collectionAccumulator<T>(name?: string): Accumulator<T, T[]> {
    return new DriverAccumulator("collection", nameOf(this.source("collectionAccumulator"), name));
  }

  /**
   * A total under any fp-ts `Monoid`, whose `concat` may mutate its first argument.
   *
   * @example
   * ```ts
   * const longest = sc.accumulator({ empty: 0, concat: (a: number, b: number) => Math.max(a, b) });
   * await sc.parallelize(["fig", "kiwi"]).foreach((word) => longest.add(word.length));
   * longest.value; // => 4
   * ```
   */
  accumulator<T>(monoid: Monoid<T>, name?: string): Accumulator<T> {
    const call = this.source("accumulator");
    call.expect(
      typeof monoid?.concat === "function" && "empty" in monoid,
      "the first argument",
      "a Monoid, as { empty, concat }",
      monoid,
    );
    return new DriverAccumulator(
      { monoid: monoid as MonoidLike<unknown>, ship: (held) => call.ship(held) },
      nameOf(call, name),
    );
  }

  /**
   * Gives the actions that `action` starts a description and a signal. When the signal aborts, their tasks stop and
   * they reject with its reason.
   *
   * @example
   * ```ts
   * await sc.withJob({ signal: AbortSignal.timeout(60_000) }, () => sc.range(0, 5).count()); // => 5
   * ```
   */
  async withJob<T>(
    options: { signal?: AbortSignal; description?: string },
    action: () => T | PromiseLike<T>,
  ): Promise<T> {
    const call = new Call("withJob");
    checkOptions("withJob", options, ["signal", "description"]);
    const { signal, description } = options ?? {};
    call.expect(signal === undefined || typeof signal?.aborted === "boolean", "signal", "an AbortSignal", signal);
    call.expect(description === undefined || typeof description === "string", "description", "a string", description);
    call.fn(action, "the second argument");
    return await this.engine.withJob(signal, description, action);
  }

  /**
   * Stops every running action. Each rejects with the code `JOB_CANCELLED`, and the context stays usable.
   *
   * @example
   * ```ts
   * const counting = sc.range(0, 1e15).count();
   * sc.cancelAllJobs();
   * await counting.catch((error: RDDError) => error.code); // => "JOB_CANCELLED"
   * ```
   */
  cancelAllJobs(): void {
    this.engine.cancelAll();
  }

  /**
   * Listens to an event. A job's events arrive before its action settles.
   *
   * @example
   * ```ts
   * sc.on("taskEnd", ({ metrics }) => console.log(metrics.durationMs));
   * ```
   */
  on<Name extends keyof ContextEvents>(event: Name, listener: (event: ContextEvents[Name]) => void): this {
    const call = new Call("on");
    call.expect(EVENT_NAMES.includes(event), "the event", `one of ${EVENT_NAMES.join(", ")}`, event);
    this.engine.events.on(event, call.fn(listener, "the listener"));
    return this;
  }

  /**
   * Removes a listener.
   *
   * @example
   * ```ts
   * const listener = () => console.log("done");
   * sc.on("jobEnd", listener).off("jobEnd", listener);
   * ```
   */
  off<Name extends keyof ContextEvents>(event: Name, listener: (event: ContextEvents[Name]) => void): this {
    this.engine.events.off(event, listener);
    return this;
  }

  /**
   * Cancels what is running, ends the executors and removes the scratch files.
   *
   * @example
   * ```ts
   * await new RDDContext().stop();
   * ```
   */
  stop(): Promise<void> {
    return this.engine.stop();
  }

  /**
   * Calls {@link stop}, for `await using`.
   *
   * @example
   * ```ts
   * await using context = new RDDContext();
   * ```
   */
  [Symbol.asyncDispose](): Promise<void> {
    return this.stop();
  }

  /** @internal */
  [Symbol.for("rddjs.ship")](): { refusal: string } {
    return {
      refusal:
        "is an RDDContext, which exists only on the driver. Combine RDDs with join, or collect the data and broadcast it",
    };
  }

  private source(operation: string): Call {
    this.engine.checkRunning(operation);
    return new Call(operation);
  }
}

function nameOf(call: Call, name: string | undefined): string | undefined {
  call.expect(name === undefined || typeof name === "string", "the name", "a string", name);
  return name;
}
