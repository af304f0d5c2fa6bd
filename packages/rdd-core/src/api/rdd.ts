// The fluent API. A method is its documentation, the checks of its arguments, and one call: a transformation adds
// nodes to the plan, and an action hands the plan to the context's `Backend`.
import { compareNatural, copyValue, RDDError, type Schema } from "@rddjs/codec/internal";
import type { StorageLevel } from "@rddjs/storage/internal";
import type { Monoid } from "fp-ts/lib/Monoid.js";
import { onlyRow } from "../actions/action";
import { countApprox, countKeysApprox, statisticApprox, type StoppableAction } from "../actions/approximating";
import { collect, collectMap, isEmpty, lookup, take } from "../actions/collecting";
import { count, countApproxDistinct, countKeys } from "../actions/counting";
import { describe } from "../actions/describing";
import { histogram, type Histogram } from "../actions/histogram";
import { quantiles } from "../actions/quantiles";
import { takeOrdered } from "../actions/ranking";
import { takeSample } from "../actions/sampling";
import { getSchema } from "../actions/schema";
import { foreach, foreachPartition } from "../actions/side-effects";
import { stats, sum, type Stats } from "../actions/statistics";
import { write } from "../actions/writing";
import type { OutputFormat } from "../connector/formats";
import type { CsvSaveOptions, SaveOptions, SequenceSaveOptions, TableSaveOptions } from "../connector/save-options";
import type { Sink } from "../connector/sink";
import { rowsText } from "../display/table";
import { MAX_ARRAY_LENGTH } from "../exec/operators/whole-partitions";
import type { Partitioner } from "../partitioner";
import { combineByKey, randomSplit, reshape, rowwise } from "../plan/builders";
import type { PlanNode, RddIdentity, ResolvedNode } from "../plan/node";
import type { RowShape } from "../plan/operations";
import type { PipeOptions } from "../plan/pipe-options";
import { explain } from "../planner/explain";
import { scansBehind } from "../planner/line-offsets";
import { dependenciesOf, describeLineage, summaryOf } from "../planner/lineage-text";
import { lower } from "../planner/lower";
import { resolve } from "../planner/resolve";
import { unknownSource } from "../planner/rules/narrow";
import type { RddState } from "../planner/session";
import { evaluate } from "../planner/subplans";
import type { Reject, Source } from "../rejects/reject";
import type { FieldDescription } from "../statistics/field-summary";
import type { Estimate } from "../statistics/intervals";
import { bucketsOf, deadlineOf, fractionsOf, quantileArguments, sketchBitsOf, weightsOf } from "./arguments";
import { joinNode, type JoinName, type JoinOptions } from "./joins";
import { inspectingRunner, type Backend, type SaveFormat } from "./backend";
import { Call } from "./call";
import { callNode, type CallSettings } from "./call-options";
import { originOf } from "./call-site";
import {
  aggregateRows,
  combined,
  flatMapGroups,
  intersection,
  perPartition,
  sorted,
  subtract,
  topByKey,
} from "./compositions";
import { persist, requestCheckpoint, requestLocalCheckpoint } from "./persistence";
import { pipeSpecOf } from "./pipe-spec";
import { filesOf, shipSink } from "./sinks";
import type {
  BatchResult,
  Eventually,
  Grown,
  Hint,
  Merger,
  Option,
  Ordering,
  Pair,
  PartitionResult,
  Partitions,
  Rows,
  Seed,
  Verdict,
} from "./types";

/** The kinds of context that a program has loaded. Each package that has one adds it here, to type `rdd.context`. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- filled in by module augmentation
export interface ContextTypes {}

/** `RDDContext` in a program that uses rddjs, and otherwise `LocalContext`. */
export type Context = ContextTypes extends { distributed: infer C }
  ? C
  : ContextTypes extends { local: infer C }
    ? C
    : unknown;

/** An array of values for each of these RDDs of pairs. */
export type GroupsOf<Others> = { [I in keyof Others]: Others[I] extends RDD<Pair<unknown, infer W>> ? W[] : never };

/** The rows of one partition of each of these RDDs. */
export type StreamsOf<Others extends readonly unknown[]> = {
  -readonly [I in keyof Others]: Others[I] extends RDD<infer U> ? Iterable<U> : never;
};

/**
 * Collects the rows that fail, so that a job can go on. `sc.rejects()` makes one. Pass it as `{ rejects }` to file sources
 * and to row-wise steps.
 *
 * @example
 * ```ts
 * const rejects = sc.rejects();
 * await sc.parallelize(["1", "{"]).map((text) => JSON.parse(text) as number, { rejects }).collect(); // => [1]
 * ```
 */
export interface Rejects {
  /**
   * How many rows have been rejected. Each counts once, however often it was computed.
   *
   * @example
   * ```ts
   * const rejects = sc.rejects();
   * await sc.parallelize(["1", "{"]).map((text) => JSON.parse(text) as number, { rejects }).count();
   * rejects.count; // => 1
   * ```
   */
  readonly count: number;
  /**
   * Those rows, in order of step and input. The first action on this RDD fixes which it has.
   *
   * @example
   * ```ts
   * const rejects = sc.rejects();
   * await sc.parallelize(["1", "{"]).map((text) => JSON.parse(text) as number, { rejects }).count();
   * await rejects.rows().map(({ row }) => row).collect(); // => ["{"]
   * ```
   */
  rows(): RDD<Reject>;
}

/** The options of a row-wise step. */
export interface RowOptions {
  /** Takes each row for which the function throws. */
  rejects?: Rejects;
}

/**
 * The options of `mapAsync` and `mapBatches`.
 *
 * @example
 * ```ts
 * const options: CallOptions<string> = { retries: 5, rate: sc.rateLimit({ perSecond: 50 }), memo: { dir: "paid" } };
 * ```
 */
export interface CallOptions<T> extends CallSettings<T>, RowOptions {}

/** The object that the program holds for each RDD, so that `getDependencies` gives back the same one. */
const handles = new WeakMap<RddIdentity, RDD<unknown>>();

/**
 * A resilient distributed dataset: rows of type `T` in partitions, and the recipe to compute them. Transformations
 * are lazy and return a new RDD. Actions run a job and return a promise. RDDs come from a context.
 *
 * @example
 * ```ts
 * const words = sc.parallelize(["to be", "or not to be"]).flatMap((line) => line.split(" "));
 * await words.map((word) => [word, 1]).reduceByKey((a, b) => a + b).lookup("be"); // => [2]
 * ```
 */
export class RDD<out T> {
  /**
   * Tells this RDD from every other.
   *
   * @example
   * ```ts
   * sc.range(0, 1).id === sc.range(0, 1).id; // => false
   * ```
   */
  readonly id: number;
  /**
   * The context that made it.
   *
   * @example
   * ```ts
   * sc.range(0, 1).context === sc; // => true
   * ```
   */
  readonly context: Context;
  /** @internal */
  declare readonly node: PlanNode;
  /** @internal */
  declare readonly backend: Backend;

  /** @hidden An RDD comes from a context. Without this signature, the published class would take `new RDD()`. */
  constructor(useAContext: never);
  /** @internal */
  constructor(context: object, backend: Backend, node: PlanNode);
  constructor(context: object, backend?: Backend, node?: PlanNode) {
    if (node?.rdd === undefined) {
      throw new RDDError(
        "INVALID_ARGUMENT",
        "An RDD comes from a context, as in sc.parallelize(rows) or sc.textFile(path).",
      );
    }
    this.id = node.rdd.id;
    this.context = context as Context;
    Object.defineProperties(this, { node: { value: node }, backend: { value: backend } });
    handles.set(node.rdd, this);
  }

  // Inspection.

  /**
   * What {@link setName} set.
   *
   * @example
   * ```ts
   * sc.range(0, 1).name; // => undefined
   * ```
   */
  get name(): string | undefined {
    return this.state.name;
  }

  /**
   * Names this RDD, for {@link toDebugString}.
   *
   * @param name - Any text.
   * @group Partitions and the plan
   * @example
   * ```ts
   * sc.range(0, 1).setName("ids").name; // => "ids"
   * ```
   */
  setName(name: string): this {
    this.call("setName").expect(typeof name === "string", "the name", "a string", name);
    this.state.name = name;
    return this;
  }

  /**
   * How many partitions it has. This may list files, but runs no job unless `filterByRange` follows a sort.
   *
   * @group Partitions and the plan
   * @example
   * ```ts
   * await sc.range(0, 100, 1, 4).getNumPartitions(); // => 4
   * ```
   */
  async getNumPartitions(): Promise<number> {
    return (await this.resolved()).layout.partitions;
  }

  /**
   * The partitioner that placed its keys, if that is known. After a sort, this runs the job that finds the bounds.
   *
   * @group Partitions and the plan
   * @example
   * ```ts
   * await sc.parallelize([["a", 1]]).partitionBy(3).getPartitioner(); // => new HashPartitioner(3)
   * ```
   */
  getPartitioner(): Promise<Partitioner | undefined> {
    return this.act("getPartitioner", async ({ runner }) => {
      const { partitioning } = (await resolve(this.node, runner)).layout;
      if (partitioning?.kind === "range") await evaluate(partitioning.bounds, runner);
      return partitioning?.partitioner;
    });
  }

  /**
   * The RDDs that it is computed from, and whether a shuffle lies between.
   *
   * @group Partitions and the plan
   * @example
   * ```ts
   * const [{ kind }] = await sc.range(0, 9).repartition(2).getDependencies();
   * kind; // => "shuffle"
   * ```
   */
  async getDependencies(): Promise<{ kind: "narrow" | "shuffle"; rdd: RDD<unknown> }[]> {
    const dependencies = dependenciesOf(await this.resolved(), this.backend.session);
    return dependencies.map(({ kind, node }) => ({ kind, rdd: handles.get(node.rdd) ?? this.derive(node) }));
  }

  /**
   * The hosts on which a partition is best computed. It is empty when any will do.
   *
   * @param index - The partition, counted from 0.
   * @group Partitions and the plan
   * @example
   * ```ts
   * await sc.range(0, 9).preferredLocations(0); // => []
   * ```
   */
  async preferredLocations(index: number): Promise<string[]> {
    const call = this.call("preferredLocations");
    const partitions = await this.getNumPartitions();
    call.expect(call.integer(index, "the index", 0) < partitions, "the index", `less than ${partitions}`, index);
    return [...lower(await this.resolved(), this.backend.session).hostsFor(index)];
  }

  /**
   * Its lineage: a line for each step with the place that made it, indented at each shuffle.
   *
   * @group Partitions and the plan
   * @example
   * ```ts
   * console.log(await sc.range(0, 9).map((n) => [n % 3, n]).groupByKey().toDebugString());
   * ```
   */
  async toDebugString(): Promise<string> {
    return describeLineage(await this.resolved(), this.backend.session);
  }

  /**
   * The plan as it will run: its stages, the steps that are fused into one loop, and for each source the fields and
   * filters that reach it. Like {@link getNumPartitions}, this may list files.
   *
   * @group Partitions and the plan
   * @example
   * ```ts
   * console.log(await sc.range(0, 9).filter((n) => n > 2).map((n) => [n % 3, n]).groupByKey().explain());
   * ```
   */
  explain(): Promise<string> {
    return explain(this.node, inspectingRunner(this.backend, this.node.rdd.origin));
  }

  /**
   * The schema of its rows: as it was declared or as its files store it, or else inferred from the first 1,000 rows. For
   * a CSV file without one, it is the schema that the first cells would fit.
   *
   * @group Actions: look
   * @example
   * ```ts
   * await sc.parallelize([{ id: 1, note: "a" }, { id: 2 }]).getSchema(); // => { id: "int64", note: "string?" }
   * ```
   */
  getSchema(): Promise<Schema> {
    return this.act("getSchema", getSchema);
  }

  /**
   * Prints the first `count` rows as a table that fits the terminal. Long values are cut, and fields that find no room are
   * named below it.
   *
   * @param count - The most rows to print. 20 by default.
   * @group Actions: look
   * @example
   * ```ts
   * await sc.parallelize([{ city: "Oslo", people: 717_710 }]).show();
   * ```
   */
  show(count = 20): Promise<void> {
    return this.act("show", async (action, call) => {
      const rows = await take(action, call.integer(count, "the count", 0) + 1);
      console.log(rowsText(rows.slice(0, count), rows.length > count));
    });
  }

  /**
   * Summarises each field, from one pass. The result prints as a table. Decimals, and the numbers of a CSV file without a
   * schema, count as numbers although they are strings.
   *
   * @group Actions: look
   * @example
   * ```ts
   * const [age] = await sc.parallelize([{ age: 3 }, { age: 7 }, {}]).describe();
   * [age.nulls, age.max, age.mean]; // => [1, 7, 5]
   * ```
   */
  describe(): Promise<FieldDescription[]> {
    return this.act("describe", describe);
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return summaryOf(this.node, this.state);
  }

  /** @internal */
  [Symbol.for("rddjs.ship")](): { refusal: string } {
    return {
      refusal:
        "is an RDD, which exists only on the driver. Combine RDDs with join, or collect this one and broadcast the result",
    };
  }

  // Persistence.

  /**
   * Keeps each partition in memory once it has been computed: `persist(StorageLevel.MEMORY_ONLY)`.
   *
   * @group Persistence
   * @example
   * ```ts
   * const squares = sc.range(0, 4).map((n) => n * n).cache();
   * [await squares.sum(), await squares.max()]; // => [14, 9]
   * ```
   */
  cache(): this {
    return this.persist();
  }

  /**
   * Keeps each partition once it has been computed, where `level` says. To change the level, unpersist first.
   *
   * @param level - Where to keep the partitions. `MEMORY_ONLY` by default.
   * @group Persistence
   * @example
   * ```ts
   * await sc.range(0, 4).persist(StorageLevel.DISK_ONLY).count(); // => 4
   * ```
   */
  persist(level: StorageLevel = "MEMORY_ONLY"): this {
    persist(this.call("persist"), this.node, level);
    return this;
  }

  /**
   * Frees the partitions that were kept, and keeps no more.
   *
   * @group Persistence
   * @example
   * ```ts
   * const rows = sc.range(0, 4).cache();
   * await rows.unpersist();
   * rows.getStorageLevel(); // => "NONE"
   * ```
   */
  unpersist(): Promise<void> {
    this.backend.session.unpersist(this.node.rdd);
    return Promise.resolve();
  }

  /**
   * The level given to {@link persist}.
   *
   * @group Persistence
   * @example
   * ```ts
   * sc.range(0, 4).cache().getStorageLevel(); // => "MEMORY_ONLY"
   * ```
   */
  getStorageLevel(): StorageLevel {
    return this.state.level;
  }

  /**
   * At the next action, writes the rows as an object file in the checkpoint directory, and reads them from there
   * instead of from their lineage. The file outlives the program.
   *
   * @group Persistence
   * @example
   * ```ts
   * sc.setCheckpointDir("checkpoints");
   * const rows = sc.range(0, 4).checkpoint();
   * await rows.count();
   * await sc.objectFile(rows.getCheckpointFile()!).collect(); // => [0, 1, 2, 3]
   * ```
   */
  checkpoint(): this {
    requestCheckpoint(this.call("checkpoint"), this.node);
    return this;
  }

  /**
   * Cuts the lineage at the next action, keeping the rows in the executors' scratch files. It is quick, but the rows
   * cannot be rebuilt if those files are lost. An RDD that is not yet persisted becomes `MEMORY_AND_DISK`.
   *
   * @group Persistence
   * @example
   * ```ts
   * const rows = sc.range(0, 4).localCheckpoint();
   * await rows.count();
   * rows.isCheckpointed(); // => true
   * ```
   */
  localCheckpoint(): this {
    requestLocalCheckpoint(this.call("localCheckpoint"), this.node);
    return this;
  }

  /**
   * Whether a checkpoint of either kind has been written, and the lineage cut.
   *
   * @group Persistence
   * @example
   * ```ts
   * sc.range(0, 4).localCheckpoint().isCheckpointed(); // => false
   * ```
   */
  isCheckpointed(): boolean {
    return this.state.checkpoint?.isDone === true;
  }

  /**
   * The folder that {@link checkpoint} wrote, once it has.
   *
   * @group Persistence
   * @example
   * ```ts
   * sc.range(0, 4).getCheckpointFile(); // => undefined
   * ```
   */
  getCheckpointFile(): string | undefined {
    return this.isCheckpointed() ? this.state.checkpoint?.path : undefined;
  }

  // Row and partition transformations.

  /**
   * Replaces each row with `f(row)`.
   *
   * @param f - Gives the new row. For an async function, use {@link mapAsync}.
   * @param options - `rejects` takes each row for which `f` throws. By default, such a row fails its task.
   * @group Transformations: change rows
   * @example
   * ```ts
   * await sc.parallelize([1, 2]).map((n) => n * 10).collect(); // => [10, 20]
   * ```
   */
  map<U extends Hint>(f: (row: T) => U, options?: RowOptions): RDD<U> {
    return this.rowwise("map", f, options);
  }

  /**
   * Keeps the rows that pass a type guard, and narrows their type.
   *
   * @example
   * ```ts
   * await sc.parallelize([1, null]).filter((n) => n !== null).map((n) => n + 1).collect(); // => [2]
   * ```
   */
  filter<S extends T>(f: (row: T) => row is S, options?: RowOptions): RDD<S>;
  /**
   * Keeps the rows for which `f` returns a true value.
   *
   * @param f - Says whether to keep a row. It cannot be async.
   * @param options - `rejects` takes each row for which `f` throws. By default, such a row fails its task.
   * @group Transformations: change rows
   * @example
   * ```ts
   * await sc.range(0, 5).filter((n) => n % 2 === 0).collect(); // => [0, 2, 4]
   * ```
   */
  filter<R>(f: (row: T) => Verdict<R>, options?: RowOptions): RDD<T>;
  filter(f: unknown, options?: RowOptions): RDD<T> {
    return this.rowwise("filter", f, options);
  }

  /**
   * Replaces each row with any number of rows.
   *
   * @param f - Gives the new rows, as an array or another iterable.
   * @param options - `rejects` takes each row for which `f` throws. By default, such a row fails its task.
   * @group Transformations: change rows
   * @example
   * ```ts
   * await sc.parallelize(["a b", "c"]).flatMap((line) => line.split(" ")).collect(); // => ["a", "b", "c"]
   * ```
   */
  flatMap<U extends Hint>(f: (row: T) => Rows<U>, options?: RowOptions): RDD<U> {
    return this.rowwise("flatMap", f, options);
  }

  /**
   * Makes each row the value of a pair whose key is `f(row)`.
   *
   * @param f - Gives the key of a row. Keys are compared by content.
   * @param options - `rejects` takes each row for which `f` throws. By default, such a row fails its task.
   * @group Transformations: change rows
   * @example
   * ```ts
   * await sc.parallelize(["fig"]).keyBy((word) => word.length).collect(); // => [[3, "fig"]]
   * ```
   */
  keyBy<K extends Hint>(f: (row: T) => K, options?: RowOptions): RDD<[K, T]> {
    return this.rowwise("keyBy", f, options);
  }

  /**
   * Turns each partition into one row: an array of its rows.
   *
   * @group Transformations: work by partition
   * @example
   * ```ts
   * await sc.range(0, 4, 1, 2).glom().collect(); // => [[0, 1], [2, 3]]
   * ```
   */
  glom(): RDD<T[]> {
    return this.transform("glom", (call) => call.node({ kind: "glom" }, [this.node]));
  }

  /**
   * Calls `f` once for each partition, with its rows as a stream that can be read once. Set `preservesPartitioning`
   * only if `f` leaves the keys of pairs as they are.
   *
   * @param f - Gives the new rows of a partition. It may be a generator, async, or both.
   * @param preservesPartitioning - Whether the result keeps the partitioner. False by default.
   * @group Transformations: work by partition
   * @example
   * ```ts
   * await sc.range(0, 4, 1, 2).mapPartitions((rows) => [Math.max(...rows)]).collect(); // => [1, 3]
   * ```
   */
  mapPartitions<U extends Hint>(f: (rows: Iterable<T>) => PartitionResult<U>, preservesPartitioning = false): RDD<U> {
    return this.transform("mapPartitions", (call) =>
      perPartition(call, [this.node], call.fn(f), false, preservesPartitioning),
    );
  }

  /**
   * {@link mapPartitions}, with the index of the partition too.
   *
   * @param f - Gets the index, counted from 0, and the rows. It may be a generator, async, or both.
   * @param preservesPartitioning - Whether the result keeps the partitioner. False by default.
   * @group Transformations: work by partition
   * @example
   * ```ts
   * await sc.range(0, 4, 1, 2).mapPartitionsWithIndex((index, rows) => (index === 1 ? rows : [])).collect(); // => [2, 3]
   * ```
   */
  mapPartitionsWithIndex<U extends Hint>(
    f: (index: number, rows: Iterable<T>) => PartitionResult<U>,
    preservesPartitioning = false,
  ): RDD<U> {
    return this.transform("mapPartitionsWithIndex", (call) =>
      perPartition(call, [this.node], call.fn(f), true, preservesPartitioning),
    );
  }

  /** With a `timeout`, `f` also gets a signal, which aborts when its try is given up. */
  mapAsync<U extends Hint>(
    f: (row: T, call: { signal: AbortSignal }) => Eventually<U>,
    options: CallOptions<T> & { timeout: number },
  ): RDD<U>;
  /**
   * Replaces each row with what `f` resolves to. Each task has up to `concurrency` calls in flight, 8 by default, and
   * the rows keep their order. One action calls `f` once for each row, even if it computes the rows several times.
   *
   * @param f - Gives the new row, or a promise of it.
   * @param options - Concurrency, retries, a timeout, a rate limit, a memo and rejects. By default, 8 calls at a time
   *   and none of the rest.
   * @group Transformations: change rows
   * @example
   * ```ts
   * await sc.parallelize([1, 2]).mapAsync((n) => Promise.resolve(n + 1), { concurrency: 4 }).collect(); // => [2, 3]
   * ```
   */
  mapAsync<U extends Hint>(f: (row: T) => Eventually<U>, options?: CallOptions<T>): RDD<U>;
  mapAsync(f: unknown, options?: CallOptions<T>): RDD<unknown> {
    return this.transform("mapAsync", (call) => callNode(call, this.node, undefined, f, options));
  }

  /** With a `timeout`, `f` also gets a signal, which aborts when its try is given up. */
  mapBatches<U extends Hint>(
    size: number,
    f: (rows: T[], call: { signal: AbortSignal }) => BatchResult<U>,
    options: CallOptions<T> & { timeout: number },
  ): RDD<U>;
  /**
   * {@link mapAsync} for a model or a bulk API: `f` gets up to `size` rows of one partition, and gives a result for each,
   * or a promise of them. With `rejects`, a batch that fails is halved until the bad rows are alone.
   *
   * @param size - The most rows in a batch.
   * @param f - Gives a result for each row of a batch, in the same order.
   * @param options - Concurrency, retries, a timeout, a rate limit, a memo and rejects. By default, 8 calls at a time
   *   and none of the rest.
   * @group Transformations: change rows
   * @example
   * ```ts
   * await sc.range(0, 5, 1, 1).mapBatches(2, (rows) => rows.map(() => rows.length)).collect(); // => [2, 2, 2, 2, 1]
   * ```
   */
  mapBatches<U extends Hint>(size: number, f: (rows: T[]) => BatchResult<U>, options?: CallOptions<T>): RDD<U>;
  mapBatches(size: number, f: unknown, options?: CallOptions<T>): RDD<unknown> {
    return this.transform("mapBatches", (call) => callNode(call, this.node, call.integer(size, "size", 1), f, options));
  }

  /**
   * Runs a command for each partition. It gets a line for each row, and its lines of output are the new rows. A
   * string goes through the shell; an array is a program and its arguments, so use that for anything that is data.
   *
   * @param command - A line for the shell, or a program and its arguments.
   * @param options - Its environment, folder and exit statuses. By default, only status 0 is a success.
   * @group Transformations: change rows
   * @example
   * ```ts
   * await sc.parallelize(["a", "b"]).pipe(["tr", "a-z", "A-Z"]).collect(); // => ["A", "B"]
   * ```
   */
  pipe(command: string | readonly string[], options?: PipeOptions): RDD<string> {
    return this.transform("pipe", (call) =>
      call.node({ kind: "pipe", ...pipeSpecOf(call, command, options) }, [this.node]),
    );
  }

  // Transformations of the whole collection.

  /**
   * The rows of both, duplicates included.
   *
   * @param other - The rows that come after those of this RDD.
   * @group Transformations: combine RDDs
   * @example
   * ```ts
   * await sc.parallelize([1, 2]).union(sc.parallelize([2])).collect(); // => [1, 2, 2]
   * ```
   */
  union(other: RDD<T>): RDD<T> {
    return this.transform("union", (call) => call.node({ kind: "union" }, this.withOther(call, other)));
  }

  /**
   * The rows that are in both, once each.
   *
   * @param other - The rows to compare with, by content.
   * @param partitions - A count or a partitioner. By default, as many partitions as the larger input has, or
   *   `defaultParallelism` if you set that.
   * @group Transformations: combine RDDs
   * @example
   * ```ts
   * await sc.parallelize([1, 2, 2]).intersection(sc.parallelize([2, 3])).collect(); // => [2]
   * ```
   */
  intersection(other: RDD<T>, partitions?: Partitions<T>): RDD<T> {
    return this.transform("intersection", (call) =>
      intersection(call, this.withOther(call, other), call.optionalPartitioning(partitions)),
    );
  }

  /**
   * Every copy of the rows that `other` does not have.
   *
   * @param other - The rows to leave out, compared by content.
   * @param partitions - A count or a partitioner. By default, as many partitions as this RDD has.
   * @group Transformations: combine RDDs
   * @example
   * ```ts
   * await sc.parallelize([1, 1, 2]).subtract(sc.parallelize([2])).collect(); // => [1, 1]
   * ```
   */
  subtract(other: RDD<T>, partitions?: Partitions<T>): RDD<T> {
    return this.transform("subtract", (call) =>
      subtract(call, this.withOther(call, other), call.optionalPartitioning(partitions)),
    );
  }

  /**
   * One of each row.
   *
   * @param partitions - How many partitions the result has. By default, as many as this RDD has.
   * @group Transformations: rearrange
   * @example
   * ```ts
   * await sc.parallelize([{ a: 1 }, { a: 1 }]).distinct().collect(); // => [{ a: 1 }]
   * ```
   */
  distinct(partitions?: number): RDD<T> {
    return this.transform("distinct", (call) =>
      call.node({ kind: "distinct", partitions: call.optionalCount(partitions) }, [this.node]),
    );
  }

  /**
   * The first row for each `f(row)`.
   *
   * @param f - Gives the key of a row. Keys are compared by content.
   * @group Transformations: rearrange
   * @example
   * ```ts
   * await sc.parallelize(["fig", "kiwi", "pear"]).distinctBy((word) => word.length).sortBy((word) => word).collect(); // => ["fig", "kiwi"]
   * ```
   */
  distinctBy(f: (row: T) => unknown): RDD<T> {
    return this.transform("distinctBy", (call) => {
      const keyed = rowwise(call.origin, this.node, "keyBy", call.rowFn(f));
      return rowwise(call.origin, combineByKey(call.origin, keyed, "first"), "values");
    });
  }

  /**
   * Every row paired with every row of `other`.
   *
   * @param other - Gives the second element of each pair.
   * @group Transformations: combine RDDs
   * @example
   * ```ts
   * await sc.parallelize([1, 2]).cartesian(sc.parallelize(["a"])).collect(); // => [[1, "a"], [2, "a"]]
   * ```
   */
  cartesian<U>(other: RDD<U>): RDD<[T, U]> {
    return this.transform("cartesian", (call) => call.node({ kind: "cartesian" }, this.withOther(call, other)));
  }

  /**
   * Groups the rows by `f(row)`. Each group must fit in memory.
   *
   * @param f - Gives the key of a row. Keys are compared by content.
   * @param partitions - A count or a partitioner. By default, the partitioner of the input, or else as many partitions
   *   as it has, or `defaultParallelism` if you set that.
   * @group Transformations: rearrange
   * @example
   * ```ts
   * await sc.range(0, 4).groupBy((n) => n % 2).sortByKey().collect(); // => [[0, [0, 2]], [1, [1, 3]]]
   * ```
   */
  groupBy<K extends Hint>(f: (row: T) => K, partitions?: Partitions<NoInfer<K>>): RDD<[K, T[]]> {
    return this.transform("groupBy", (call) => {
      const keyed = rowwise(call.origin, this.node, "keyBy", call.rowFn(f));
      const placement = call.optionalPartitioning(partitions) ?? { kind: "defaultBeforeKeying" };
      return call.node({ kind: "group", isCogroup: false }, [keyed], placement);
    });
  }

  /**
   * Sorts the rows by `f(row)`, in the natural order unless an ordering is given. The sort is stable.
   *
   * @param f - Gives the key to sort by. Return an array to sort by several things.
   * @param ascending - Whether the least comes first. True by default.
   * @param partitions - How many partitions the result has. By default, as many as this RDD has.
   * @param ordering - A comparator, an fp-ts `Ord` or `orderBy(f)`. By default, the natural order.
   * @group Transformations: rearrange
   * @example
   * ```ts
   * await sc.parallelize(["kiwi", "fig"]).sortBy((word) => word.length).collect(); // => ["fig", "kiwi"]
   * ```
   */
  sortBy<K extends Hint>(f: (row: T) => K, ascending = true, partitions?: number, ordering?: Ordering<K>): RDD<T> {
    return this.transform("sortBy", (call) => {
      const keyed = rowwise(call.origin, this.node, "keyBy", call.rowFn(f));
      return rowwise(call.origin, sorted(call, keyed, ascending, partitions, ordering), "values");
    });
  }

  // Rearranging, numbering and sampling.

  /**
   * Joins neighbouring partitions until there are at most `partitions`, moving no data. With `shuffle`, it is {@link
   * repartition}.
   *
   * @param partitions - The most partitions to leave.
   * @param shuffle - Whether to deal the rows out afresh. False by default.
   * @group Transformations: rearrange
   * @example
   * ```ts
   * await sc.range(0, 4, 1, 4).coalesce(2).glom().collect(); // => [[0, 1], [2, 3]]
   * ```
   */
  coalesce(partitions: number, shuffle = false): RDD<T> {
    return this.transform("coalesce", (call) => {
      const kind = call.flag(shuffle, "shuffle") ? "repartition" : "coalesce";
      return call.node({ kind, partitions: call.count(partitions) }, [this.node]);
    });
  }

  /**
   * Deals the rows evenly into exactly `partitions`.
   *
   * @param partitions - How many partitions the result has.
   * @group Transformations: rearrange
   * @example
   * ```ts
   * await sc.range(0, 4, 1, 1).repartition(2).glom().collect(); // => [[0, 2], [1, 3]]
   * ```
   */
  repartition(partitions: number): RDD<T> {
    return this.transform("repartition", (call) =>
      call.node({ kind: "repartition", partitions: call.count(partitions) }, [this.node]),
    );
  }

  /**
   * Pairs rows by position. Both RDDs must have as many partitions, and as many rows in each.
   *
   * @param other - Gives the second element of each pair.
   * @group Transformations: combine RDDs
   * @example
   * ```ts
   * await sc.parallelize([1, 2]).zip(sc.parallelize(["a", "b"])).collect(); // => [[1, "a"], [2, "b"]]
   * ```
   */
  zip<U>(other: RDD<U>): RDD<[T, U]> {
    return this.transform("zip", (call) => call.node({ kind: "zip" }, this.withOther(call, other)));
  }

  /**
   * Calls `f` with the same partition of both RDDs, which must have as many partitions.
   *
   * @param other - An RDD with as many partitions.
   * @param f - Gets the rows of one partition of each RDD, and gives the new rows.
   * @param preservesPartitioning - Whether the result keeps the partitioner. False by default.
   * @group Transformations: work by partition
   * @example
   * ```ts
   * const [left, right] = [sc.range(0, 2, 1, 2), sc.range(5, 7, 1, 2)];
   * await left.zipPartitions(right, (a, b) => [...a, ...b]).collect(); // => [0, 5, 1, 6]
   * ```
   */
  zipPartitions<U, R extends Hint>(
    other: RDD<U>,
    f: (rows: Iterable<T>, otherRows: Iterable<U>) => PartitionResult<R>,
    preservesPartitioning?: boolean,
  ): RDD<R>;
  /**
   * The same for any number of other RDDs.
   *
   * @param others - RDDs with as many partitions.
   * @example
   * ```ts
   * const [a, b, c] = [sc.range(0, 1, 1, 1), sc.parallelize(["x"], 1), sc.parallelize([true], 1)];
   * await a.zipPartitions([b, c], (as, bs, cs) => [[...as, ...bs, ...cs].join()]).collect(); // => ["0,x,true"]
   * ```
   */
  zipPartitions<const Others extends readonly RDD<unknown>[], R extends Hint>(
    others: Others,
    f: (rows: Iterable<T>, ...otherRows: StreamsOf<Others>) => PartitionResult<R>,
    preservesPartitioning?: boolean,
  ): RDD<R>;
  zipPartitions(others: unknown, f: unknown, preservesPartitioning = false): unknown {
    return this.transform("zipPartitions", (call) => {
      const inputs = [this.node, ...[others].flat().map((other) => nodeOf(call, other))];
      return perPartition(call, inputs, call.fn(f, "the second argument"), false, preservesPartitioning);
    });
  }

  /**
   * Windows of `size` rows in a row, which begin every `step` rows and cross partitions. Only full ones are given. The
   * first action runs an extra job for the first rows of each partition.
   *
   * @param size - The rows in a window.
   * @param step - The rows from the start of one window to the start of the next. 1 by default.
   * @group Transformations: rearrange
   * @example
   * ```ts
   * await sc.range(0, 5).sliding(3, 2).collect(); // => [[0, 1, 2], [2, 3, 4]]
   * ```
   */
  sliding(size: number, step = 1): RDD<T[]> {
    return this.transform("sliding", (call) => {
      call.expect(
        call.integer(size, "the size", 1) <= MAX_ARRAY_LENGTH,
        "the size",
        `at most ${MAX_ARRAY_LENGTH}`,
        size,
      );
      return call.node({ kind: "sliding", size, step: call.integer(step, "the step", 1) }, [this.node]);
    });
  }

  /**
   * Pairs each row with its position. The first action runs an extra job to count the partitions' rows.
   *
   * @group Transformations: number or sample
   * @example
   * ```ts
   * await sc.parallelize(["a", "b"]).zipWithIndex().collect(); // => [["a", 0], ["b", 1]]
   * ```
   */
  zipWithIndex(): RDD<[T, number]> {
    return this.transform("zipWithIndex", (call) => call.node({ kind: "zipWithIndex" }, [this.node]));
  }

  /**
   * Pairs each row with a number that no other has, with no extra job. Row `i` of partition `k` of `n` gets `i * n +
   * k`.
   *
   * @group Transformations: number or sample
   * @example
   * ```ts
   * await sc.parallelize(["a", "b", "c"], 2).zipWithUniqueId().collect(); // => [["a", 0], ["b", 1], ["c", 3]]
   * ```
   */
  zipWithUniqueId(): RDD<[T, number]> {
    return this.transform("zipWithUniqueId", (call) => call.node({ kind: "zipWithUniqueId" }, [this.node]));
  }

  /**
   * Pairs each row with its file and line. They are known for a file source and the row-wise steps after it, and
   * otherwise this throws. Where a file has several partitions, a job counts their lines first.
   *
   * @group Transformations: number or sample
   * @example
   * ```ts
   * await sc.parallelize(["a", "b"], 1).saveAsTextFile("letters");
   * await sc.textFile("letters").zipWithSource().map(([text, { line }]) => text + line).collect(); // => ["a1", "b2"]
   * ```
   */
  zipWithSource(): RDD<[T, Source]> {
    return this.transform("zipWithSource", (call) => {
      const scans = scansBehind(this.node, this.backend.session);
      if (typeof scans === "string") call.refuse(unknownSource(scans));
      return call.node({ kind: "zipWithSource" }, [this.node]);
    });
  }

  /**
   * Keeps only some partitions, and runs no task for the others. `keep` runs on the driver, at the first action.
   *
   * @param keep - Says whether to keep the partition with this index.
   * @group Transformations: rearrange
   * @example
   * ```ts
   * await sc.range(0, 6, 1, 3).prunePartitions((index) => index === 1).collect(); // => [2, 3]
   * ```
   */
  prunePartitions(keep: (index: number) => boolean): RDD<T> {
    return this.transform("prunePartitions", (call) =>
      call.node({ kind: "prunePartitions", driver: { keep: call.syncFn(keep) } }, [this.node]),
    );
  }

  /**
   * Takes each row with the probability `fraction` or, with replacement, that many times on average.
   *
   * @param withReplacement - Whether a row can be drawn more than once.
   * @param fraction - From 0 to 1. With replacement it may be more.
   * @param seed - The same seed draws the same rows from the same partitions. By default, a random one.
   * @group Transformations: number or sample
   * @example
   * ```ts
   * const some = await sc.range(0, 10_000).sample(false, 0.1, 42).count();
   * some > 800 && some < 1200; // => true
   * ```
   */
  sample(withReplacement: boolean, fraction: number, seed?: number): RDD<T> {
    return this.transform("sample", (call) => {
      const draw = call.draw(withReplacement, seed);
      return call.node({ kind: "sample", ...draw, fraction: call.fraction(fraction, draw) }, [this.node]);
    });
  }

  /**
   * Puts each row in exactly one of several RDDs, with chances in proportion to the weights.
   *
   * @param weights - A weight for each RDD. They need not add up to 1.
   * @param seed - The same seed draws the same rows from the same partitions. By default, a random one.
   * @group Transformations: number or sample
   * @example
   * ```ts
   * const [training, test] = sc.range(0, 1000).randomSplit([8, 2], 42);
   * (await training.count()) + (await test.count()); // => 1000
   * ```
   */
  randomSplit(weights: readonly number[], seed?: number): RDD<T>[] {
    const call = this.call("randomSplit");
    const nodes = randomSplit(call.origin, this.node, weightsOf(call, weights), call.draw(false, seed));
    return nodes.map((node) => this.derive(node));
  }

  // Actions that bring rows to the driver, or send them elsewhere.

  /**
   * All the rows, in order. They must fit in `maxResultSize`.
   *
   * @group Actions: fetch rows
   * @example
   * ```ts
   * await sc.range(0, 3).collect(); // => [0, 1, 2]
   * ```
   */
  collect(): Promise<T[]> {
    return this.act("collect", collect);
  }

  /**
   * Streams the rows to the driver a partition at a time, so there can be any number of them.
   *
   * @group Actions: fetch rows
   * @example
   * ```ts
   * for await (const row of sc.range(0, 3).toLocalIterator()) console.log(row);
   * ```
   */
  toLocalIterator(): AsyncIterableIterator<T> {
    return this.backend.streamRows(originOf("toLocalIterator"), this.node) as AsyncIterableIterator<T>;
  }

  /**
   * The same as {@link toLocalIterator}.
   *
   * @group Actions: fetch rows
   * @example
   * ```ts
   * for await (const row of sc.range(0, 3)) console.log(row);
   * ```
   */
  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    return this.toLocalIterator();
  }

  /**
   * The first `count` rows. It computes little more than it needs.
   *
   * @param count - The most rows to give.
   * @group Actions: fetch rows
   * @example
   * ```ts
   * await sc.range(0, 1e15).take(2); // => [0, 1]
   * ```
   */
  take(count: number): Promise<T[]> {
    return this.act("take", (action, call) => take(action, call.integer(count, "the count", 0)));
  }

  /**
   * The first row. It rejects if there is none.
   *
   * @group Actions: fetch rows
   * @example
   * ```ts
   * await sc.range(5, 9).first(); // => 5
   * ```
   */
  first(): Promise<T> {
    return this.act("first", (action) => onlyRow(action, take(action, 1)));
  }

  /**
   * Whether there are no rows.
   *
   * @group Actions: count
   * @example
   * ```ts
   * await sc.range(0, 0).isEmpty(); // => true
   * ```
   */
  isEmpty(): Promise<boolean> {
    return this.act("isEmpty", isEmpty);
  }

  /**
   * The `count` greatest rows, greatest first. Of equal rows, the earlier comes first.
   *
   * @param count - The most rows to give.
   * @param ordering - A comparator, an fp-ts `Ord` or `orderBy(f)`. By default, the natural order.
   * @group Actions: fetch rows
   * @example
   * ```ts
   * await sc.parallelize([3, 10, 1]).top(2); // => [10, 3]
   * ```
   */
  top(count: number, ordering?: Ordering<T>): Promise<T[]> {
    return this.act("top", (action, call) =>
      takeOrdered(action, call.integer(count, "the count", 0), call.order(ordering, true)),
    );
  }

  /**
   * The `count` least rows, least first. Of equal rows, the earlier comes first.
   *
   * @param count - The most rows to give.
   * @param ordering - A comparator, an fp-ts `Ord` or `orderBy(f)`. By default, the natural order.
   * @group Actions: fetch rows
   * @example
   * ```ts
   * await sc.parallelize([3, 10, 1]).takeOrdered(2); // => [1, 3]
   * ```
   */
  takeOrdered(count: number, ordering?: Ordering<T>): Promise<T[]> {
    return this.act("takeOrdered", (action, call) =>
      takeOrdered(action, call.integer(count, "the count", 0), call.order(ordering, false)),
    );
  }

  /**
   * The least row. It rejects if there is none.
   *
   * @param ordering - A comparator, an fp-ts `Ord` or `orderBy(f)`. By default, the natural order.
   * @group Actions: reduce
   * @example
   * ```ts
   * await sc.parallelize(["pear", "fig"]).min(); // => "fig"
   * ```
   */
  min(ordering?: Ordering<T>): Promise<T> {
    return this.act("min", (action, call) => onlyRow(action, takeOrdered(action, 1, call.order(ordering, false))));
  }

  /**
   * The greatest row. It rejects if there is none.
   *
   * @param ordering - A comparator, an fp-ts `Ord` or `orderBy(f)`. By default, the natural order.
   * @group Actions: reduce
   * @example
   * ```ts
   * await sc.parallelize([{ age: 3 }, { age: 7 }]).max(orderBy((pet) => pet.age)); // => { age: 7 }
   * ```
   */
  max(ordering?: Ordering<T>): Promise<T> {
    return this.act("max", (action, call) => onlyRow(action, takeOrdered(action, 1, call.order(ordering, true))));
  }

  /**
   * Exactly `count` random rows, in random order. Without replacement, all the rows if there are fewer.
   *
   * @param withReplacement - Whether a row can be drawn more than once.
   * @param count - How many rows to draw.
   * @param seed - The same seed draws the same rows from the same partitions. By default, a random one.
   * @group Actions: fetch rows
   * @example
   * ```ts
   * (await sc.range(0, 1000).takeSample(false, 5, 42)).length; // => 5
   * ```
   */
  takeSample(withReplacement: boolean, count: number, seed?: number): Promise<T[]> {
    return this.act("takeSample", (action, call) => {
      call.expect(!withReplacement || count <= MAX_ARRAY_LENGTH, "the count", `at most ${MAX_ARRAY_LENGTH}`, count);
      return takeSample(action, call.draw(withReplacement, seed), call.integer(count, "the count", 0));
    });
  }

  /**
   * Calls `f` for each row, in the executors, and awaits it if it is async. A task that is retried calls it again.
   *
   * @param f - Gets one row. Its result is dropped.
   * @group Actions: write
   * @example
   * ```ts
   * await sc.range(0, 3).foreach((n) => console.log(n));
   * ```
   */
  foreach(f: (row: T) => unknown): Promise<void> {
    return this.act("foreach", (action, call) => foreach(action, call.ship(call.fn(f))));
  }

  /**
   * Calls `f` for each partition, in the executors, and awaits it if it is async. A task that is retried calls it
   * again.
   *
   * @param f - Gets the rows of one partition, as a stream that can be read once.
   * @group Actions: write
   * @example
   * ```ts
   * await sc.range(0, 4).foreachPartition((rows) => console.log([...rows]));
   * ```
   */
  foreachPartition(f: (rows: Iterable<T>) => unknown): Promise<void> {
    return this.act("foreachPartition", (action, call) => foreachPartition(action, call.ship(call.fn(f))));
  }

  /**
   * Writes the rows with a connector, or to a destination of your own.
   *
   * @param format - What a connector gives, or an object with a `write` method.
   * @group Actions: write
   * @example
   * ```ts
   * await sc.range(0, 3).write({
   *   async write(batches) {
   *     for await (const rows of batches) console.log(rows);
   *   },
   * });
   * ```
   */
  write<Row, Receipt>(
    this: RDD<Row>,
    format: OutputFormat<NoInfer<Row>, Receipt> | Sink<NoInfer<Row>, Receipt>,
  ): Promise<void> {
    return this.act("write", (action, call) => write(action, shipSink(call, format)));
  }

  // Saving to files.

  /**
   * Writes a folder with a file for each partition and a line for each row, whole or not at all. A primitive, or an
   * instance with its own `toString`, is written as that string, and anything else as JSON.
   *
   * @param path - The folder to write, as a path or a URI. With `singleFile`, the file.
   * @param options - Compression, and whether to overwrite or append. By default, a path that exists is an error.
   * @group Actions: write
   * @example
   * ```ts
   * await sc.parallelize([["a", 1]]).saveAsTextFile("pairs");
   * await sc.textFile("pairs").collect(); // => ['["a",1]']
   * ```
   */
  saveAsTextFile(path: string, options?: SaveOptions): Promise<void> {
    return this.save("saveAsTextFile", "text", path, options);
  }

  /**
   * Writes a folder with a checksummed file for each partition, whole or not at all. `objectFile` reads the rows back
   * with their types. A class needs a name from `registerClass`.
   *
   * @param path - The folder to write, as a path or a URI.
   * @param options - Compression, and whether to overwrite or append. By default, a path that exists is an error.
   * @group Actions: write
   * @example
   * ```ts
   * await sc.parallelize([{ at: new Date(0) }]).saveAsObjectFile("visits");
   * await sc.objectFile("visits").collect(); // => [{ at: new Date(0) }]
   * ```
   */
  saveAsObjectFile(path: string, options?: SaveOptions): Promise<void> {
    return this.save("saveAsObjectFile", "object", path, options);
  }

  /**
   * Writes a folder with a CSV file for each partition, whole or not at all. Objects get a header, from the first row
   * of each partition, and arrays get none. Text that a spreadsheet would run as a formula gets a `'` in front.
   *
   * @param path - The folder to write, as a path or a URI. With `singleFile`, the file.
   * @param options - A schema, partition folders, compression, and whether to overwrite or append. By default, a path
   *   that exists is an error.
   * @group Actions: write
   * @example
   * ```ts
   * await sc.parallelize([{ name: "Lee, Ann", note: "=1+1" }], 1).saveAsCsvFile("people");
   * await sc.textFile("people").collect(); // => ["name,note", `"Lee, Ann",'=1+1`]
   * ```
   */
  saveAsCsvFile(path: string, options?: CsvSaveOptions<boolean | "partitions">): Promise<void> {
    return this.save("saveAsCsvFile", "csv", path, options);
  }

  /**
   * Writes a folder with a JSON Lines file for each partition, whole or not at all. A bigint keeps every digit.
   *
   * @param path - The folder to write, as a path or a URI. With `singleFile`, the file.
   * @param options - A schema, partition folders, compression, and whether to overwrite or append. By default, a path
   *   that exists is an error.
   * @group Actions: write
   * @example
   * ```ts
   * await sc.parallelize([{ id: 2n ** 60n }]).saveAsJsonFile("ids");
   * await sc.textFile("ids").collect(); // => ['{"id":1152921504606846976}']
   * ```
   */
  saveAsJsonFile(path: string, options?: TableSaveOptions): Promise<void> {
    return this.save("saveAsJsonFile", "json", path, options);
  }

  /**
   * Writes a folder with a Parquet file for each partition, whole or not at all. Rows must be objects. All the files
   * get one schema: the option's, that of the table which the rows came from, or one found from all the rows.
   * `compression` is `"snappy"` by default. It needs the package `@rddjs/io-parquet`.
   *
   * @param path - The folder to write, as a path or a URI. With `singleFile`, the file.
   * @param options - A schema, partition folders, compression, and whether to overwrite or append. By default, a path
   *   that exists is an error.
   * @group Actions: write
   * @example
   * ```ts
   * await sc.parallelize([{ at: new Date(0) }, { at: null }]).saveAsParquetFile("visits", { compression: "zstd" });
   * await sc.parquetFile("visits").collect(); // => [{ at: new Date(0) }, { at: null }]
   * ```
   */
  saveAsParquetFile(path: string, options?: TableSaveOptions): Promise<void> {
    return this.save("saveAsParquetFile", "parquet", path, options);
  }

  /**
   * As {@link saveAsParquetFile}, but writes Arrow IPC files, or a stream for a `singleFile` named `*.arrows`.
   * `compression` may be `"zstd"` or `"lz4"`. It needs the package `@rddjs/io-arrow`.
   *
   * @param path - The folder to write, as a path or a URI. With `singleFile`, the file.
   * @param options - A schema, partition folders, compression, and whether to overwrite or append. By default, a path
   *   that exists is an error.
   * @group Actions: write
   * @example
   * ```ts
   * await sc.parallelize([{ id: 1 }, { id: 2 }]).saveAsArrowFile("ids.arrow", { singleFile: true });
   * await sc.arrowFile("ids.arrow").collect(); // => [{ id: 1 }, { id: 2 }]
   * ```
   */
  saveAsArrowFile(path: string, options?: TableSaveOptions): Promise<void> {
    return this.save("saveAsArrowFile", "arrow", path, options);
  }

  /**
   * As {@link saveAsParquetFile}, but writes Avro container files. `compression` may be `"snappy"`, the default,
   * `"deflate"` or `"zstd"`. It needs the package `@rddjs/io-avro`.
   *
   * @param path - The folder to write, as a path or a URI. With `singleFile`, the file.
   * @param options - A schema, partition folders, compression, and whether to overwrite or append. By default, a path
   *   that exists is an error.
   * @group Actions: write
   * @example
   * ```ts
   * await sc.parallelize([{ fee: 2.5 }]).saveAsAvroFile("fees", { schema: { fee: "decimal(9,2)" } });
   * await sc.avroFile("fees").collect(); // => [{ fee: "2.50" }]
   * ```
   */
  saveAsAvroFile(path: string, options?: TableSaveOptions): Promise<void> {
    return this.save("saveAsAvroFile", "avro", path, options);
  }

  /**
   * Writes a folder with a Hadoop SequenceFile for each partition, whole or not at all. Strings are saved as Text and
   * numbers as DoubleWritable, unless `keyClass` or `valueClass` names another Writable.
   *
   * @param path - The folder to write, as a path or a URI.
   * @param options - The Writables, compression, and whether to overwrite or append. By default, a path that exists is
   *   an error.
   * @group Actions: write
   * @example
   * ```ts
   * await sc.parallelize([["a", 1]]).saveAsSequenceFile("counts", { valueClass: "IntWritable" });
   * await sc.sequenceFile("counts").collect(); // => [["a", 1]]
   * ```
   */
  saveAsSequenceFile<K, V>(this: RDD<Pair<K, V>>, path: string, options?: SequenceSaveOptions<K, V>): Promise<void> {
    return this.save("saveAsSequenceFile", "sequence", path, options);
  }

  /**
   * Writes a folder that PySpark's `pickleFile` reads, with a file for each partition, whole or not at all. Rows must
   * be plain data. A row that is an array becomes a tuple, so pairs stay pairs.
   *
   * @param path - The folder to write, as a path or a URI.
   * @param options - Compression, and whether to overwrite or append. By default, a path that exists is an error.
   * @group Actions: write
   * @example
   * ```ts
   * await sc.parallelize([["a", new Set([1])]]).saveAsPickleFile("tags");
   * await sc.pickleFile("tags").collect(); // => [["a", new Set([1])]]
   * ```
   */
  saveAsPickleFile(path: string, options?: SaveOptions): Promise<void> {
    return this.save("saveAsPickleFile", "pickle", path, options);
  }

  // Reductions. Those that take and give rows get the row type from `this`: with `T`, RDD would not be covariant.

  /**
   * How many rows there are.
   *
   * @group Actions: count
   * @example
   * ```ts
   * await sc.range(0, 100).count(); // => 100
   * ```
   */
  count(): Promise<number> {
    return this.act("count", count);
  }

  /**
   * How many times each row occurs. The map finds object keys by content.
   *
   * @group Actions: count
   * @example
   * ```ts
   * await sc.parallelize(["a", "b", "a"]).countByValue(); // => new Map([["a", 2], ["b", 1]])
   * ```
   */
  countByValue(): Promise<Map<T, number>> {
    return this.act("countByValue", (action) => countKeys(action, reshape(action.origin, this.node, "countOne")));
  }

  /**
   * Estimates the number of distinct rows with no shuffle, to a standard error of `relativeSD`.
   *
   * @param relativeSD - The standard error, as a part of the count. 0.05 by default.
   * @group Actions: count
   * @example
   * ```ts
   * await sc.range(0, 1000).map((n) => n % 7).countApproxDistinct(); // => 7
   * ```
   */
  countApproxDistinct(relativeSD = 0.05): Promise<number> {
    return this.act("countApproxDistinct", (action, call) =>
      countApproxDistinct(action, sketchBitsOf(call, relativeSD)),
    );
  }

  /**
   * Estimates {@link count} from the partitions that are done after `timeoutMs`, and stops the others. They are drawn at
   * random, so the more there are, the better the estimate.
   *
   * @param timeoutMs - How long to compute, in milliseconds.
   * @param confidence - The chance, from 0 to 1, that the interval holds the true value. 0.95 by default.
   * @group Answers by a deadline
   * @example
   * ```ts
   * (await sc.range(0, 100).countApprox(60_000)).mean; // => 100
   * ```
   */
  countApprox(timeoutMs: number, confidence = 0.95): Promise<Estimate> {
    return this.act("countApprox", (action, call) => countApprox(action, deadlineOf(call, timeoutMs, confidence)));
  }

  /**
   * Estimates {@link countByValue} as {@link countApprox} does. A row that was not seen has no entry.
   *
   * @param timeoutMs - How long to compute, in milliseconds.
   * @param confidence - The chance, from 0 to 1, that the interval holds the true value. 0.95 by default.
   * @group Answers by a deadline
   * @example
   * ```ts
   * (await sc.parallelize(["a", "a"]).countByValueApprox(60_000)).get("a")?.mean; // => 2
   * ```
   */
  countByValueApprox(timeoutMs: number, confidence = 0.95): Promise<Map<T, Estimate>> {
    return this.act("countByValueApprox", (action, call) =>
      countKeysApprox(action, reshape(action.origin, this.node, "countOne"), deadlineOf(call, timeoutMs, confidence)),
    );
  }

  /**
   * Merges all the rows with an associative function, which may mutate its first argument. It rejects if there are
   * none.
   *
   * @param f - Merges two rows. It may also be an fp-ts `Semigroup`.
   * @group Actions: reduce
   * @example
   * ```ts
   * await sc.parallelize(["a", "b", "c"]).reduce((a, b) => a + b); // => "abc"
   * ```
   */
  reduce<V extends Hint>(this: RDD<V> & RDD<Seed>, f: Merger<NoInfer<Grown<V>>>): Promise<Grown<V>>;
  /** Merges all the rows with an associative function, which may mutate its first argument. It rejects if there are none. */
  reduce<V extends Hint>(this: RDD<V>, f: Merger<V>): Promise<V>;
  reduce(f: unknown): Promise<unknown> {
    return this.act("reduce", (action, call) => aggregateRows(action, call, call.reduction(f)));
  }

  /**
   * {@link reduce}, merging in up to `depth` levels, so that few results reach the driver.
   *
   * @param f - Merges two rows. It may also be an fp-ts `Semigroup`.
   * @param depth - The most levels of merging. 2 by default.
   * @group Actions: reduce
   * @example
   * ```ts
   * await sc.range(1, 101, 1, 20).treeReduce((a, b) => a + b); // => 5050
   * ```
   */
  treeReduce<V extends Hint>(this: RDD<V> & RDD<Seed>, f: Merger<NoInfer<Grown<V>>>, depth?: number): Promise<Grown<V>>;
  /** {@link reduce}, merging in up to `depth` levels, so that few results reach the driver. */
  treeReduce<V extends Hint>(this: RDD<V>, f: Merger<V>, depth?: number): Promise<V>;
  treeReduce(f: unknown, depth = 2): Promise<unknown> {
    return this.act("treeReduce", (action, call) => aggregateRows(action, call, call.reduction(f), depth));
  }

  /**
   * {@link reduce} from a neutral `zero`. Each partition starts from its own copy, and so does the driver.
   *
   * @param zero - A value that changes nothing when it is merged, as 0 does in a sum.
   * @param f - Merges two values. It must be associative.
   * @group Actions: reduce
   * @example
   * ```ts
   * await sc.range(1, 5).fold(1, (a, b) => a * b); // => 24
   * ```
   */
  fold<V extends Hint>(
    this: RDD<V> & RDD<Seed>,
    zero: NoInfer<Grown<V>>,
    f: NoInfer<(a: Grown<V>, b: Grown<V>) => Grown<V>>,
  ): Promise<Grown<V>>;
  /** {@link reduce} from a neutral `zero`. Each partition starts from its own copy, and so does the driver. */
  fold<V extends Hint>(this: RDD<V>, zero: NoInfer<V>, f: (a: V, b: V) => V): Promise<V>;
  /**
   * Folds with an fp-ts `Monoid`.
   *
   * @param monoid - The zero as `empty`, and the function as `concat`.
   * @example
   * ```ts
   * await sc.range(1, 5).fold({ empty: 0, concat: (a, b) => a + b }); // => 10
   * ```
   */
  fold<V extends Hint>(this: RDD<V>, monoid: Monoid<V>): Promise<V>;
  fold(...args: unknown[]): Promise<unknown> {
    return this.act("fold", (action, call) => {
      const [zero, merge] = call.zeroAndMerger(args);
      return aggregateRows(action, call, call.aggregation(zero, merge, merge));
    });
  }

  /**
   * Aggregates into a tuple, whose type follows from `zero`.
   *
   * @param zero - The total of no rows.
   * @param seqOp - Adds a row to a total.
   * @param combOp - Merges two totals.
   * @group Actions: reduce
   * @example
   * ```ts
   * await sc.range(1, 5).aggregate([0, 0], ([sum, n], x) => [sum + x, n + 1], (a, b) => [a[0] + b[0], a[1] + b[1]]); // => [10, 4]
   * ```
   */
  aggregate<U extends [Hint, ...Hint[]] | null | undefined>(
    zero: U,
    seqOp: (total: U, row: T) => U,
    combOp: (a: U, b: U) => U,
  ): Promise<U>;
  /**
   * Folds each partition into a copy of `zero` with `seqOp`, and merges the results with `combOp`. Both may mutate
   * their first argument.
   *
   * @example
   * ```ts
   * await sc.parallelize(["ab", "c"]).aggregate(0, (n, word) => n + word.length, (a, b) => a + b); // => 3
   * ```
   */
  aggregate<U>(zero: U, seqOp: (total: U, row: T) => U, combOp: (a: U, b: U) => U): Promise<U>;
  aggregate(zero: unknown, seqOp: unknown, combOp: unknown): Promise<unknown> {
    return this.act("aggregate", (action, call) => aggregateRows(action, call, call.aggregation(zero, seqOp, combOp)));
  }

  /**
   * Aggregates into a tuple, in levels.
   *
   * @param zero - The total of no rows.
   * @param seqOp - Adds a row to a total.
   * @param combOp - Merges two totals.
   * @param depth - The most levels of merging. 2 by default.
   * @group Actions: reduce
   * @example
   * ```ts
   * await sc.range(1, 5).treeAggregate([0, 0], ([sum, n], x) => [sum + x, n + 1], (a, b) => [a[0] + b[0], a[1] + b[1]]); // => [10, 4]
   * ```
   */
  treeAggregate<U extends [Hint, ...Hint[]] | null | undefined>(
    zero: U,
    seqOp: (total: U, row: T) => U,
    combOp: (a: U, b: U) => U,
    depth?: number,
  ): Promise<U>;
  /**
   * {@link aggregate}, merging in up to `depth` levels, so that few results reach the driver.
   *
   * @example
   * ```ts
   * await sc.range(0, 100, 1, 20).treeAggregate(0, (n) => n + 1, (a, b) => a + b); // => 100
   * ```
   */
  treeAggregate<U>(zero: U, seqOp: (total: U, row: T) => U, combOp: (a: U, b: U) => U, depth?: number): Promise<U>;
  treeAggregate(zero: unknown, seqOp: unknown, combOp: unknown, depth = 2): Promise<unknown> {
    return this.act("treeAggregate", (action, call) =>
      aggregateRows(action, call, call.aggregation(zero, seqOp, combOp), depth),
    );
  }

  // Pairs, each on its own.

  /**
   * The key of each pair.
   *
   * @group Pairs: change or sample
   * @example
   * ```ts
   * await sc.parallelize([["a", 1]]).keys().collect(); // => ["a"]
   * ```
   */
  keys<K>(this: RDD<Pair<K, unknown>>): RDD<K> {
    return this.transform("keys", ({ origin }) => rowwise(origin, this.node, "keys"));
  }

  /**
   * The value of each pair.
   *
   * @group Pairs: change or sample
   * @example
   * ```ts
   * await sc.parallelize([["a", 1]]).values().collect(); // => [1]
   * ```
   */
  values<V>(this: RDD<Pair<unknown, V>>): RDD<V> {
    return this.transform("values", ({ origin }) => rowwise(origin, this.node, "values"));
  }

  /**
   * Replaces each value with `f(value)`. Unlike `map`, it keeps the partitioner.
   *
   * @param f - Gives the new value.
   * @param options - `rejects` takes each row for which `f` throws. By default, such a row fails its task.
   * @group Pairs: change or sample
   * @example
   * ```ts
   * await sc.parallelize([["a", 1]]).mapValues((n) => n + 1).collect(); // => [["a", 2]]
   * ```
   */
  mapValues<K, V, U extends Hint>(this: RDD<Pair<K, V>>, f: (value: V) => U, options?: RowOptions): RDD<[K, U]> {
    return this.rowwise("mapValues", f, options);
  }

  /**
   * Replaces each value with any number of values, under the same key.
   *
   * @param f - Gives the new values, as an array or another iterable.
   * @param options - `rejects` takes each row for which `f` throws. By default, such a row fails its task.
   * @group Pairs: change or sample
   * @example
   * ```ts
   * await sc.parallelize([["a", "x y"]]).flatMapValues((text) => text.split(" ")).collect(); // => [["a", "x"], ["a", "y"]]
   * ```
   */
  flatMapValues<K, V, U extends Hint>(
    this: RDD<Pair<K, V>>,
    f: (value: V) => Rows<U>,
    options?: RowOptions,
  ): RDD<[K, U]> {
    return this.rowwise("flatMapValues", f, options);
  }

  /**
   * Moves each pair to the partition of its key. Later work by key with the same partitioner needs no shuffle.
   *
   * @param partitions - A number of hash partitions, or a partitioner.
   * @group Pairs: order and place
   * @example
   * ```ts
   * await sc.range(0, 4).keyBy((n) => n).partitionBy(2).values().glom().collect(); // => [[0, 2], [1, 3]]
   * ```
   */
  partitionBy<K, V>(this: RDD<Pair<K, V>>, partitions: Partitions<NoInfer<K>>): RDD<[K, V]> {
    return this.transform("partitionBy", (call) =>
      call.node({ kind: "partitionBy" }, [this.node], call.partitioning(partitions)),
    );
  }

  /**
   * Samples the pairs of each key at that key's fraction. Every key needs one.
   *
   * @param withReplacement - Whether a row can be drawn more than once.
   * @param fractions - The fraction for each key, from 0 to 1. With replacement it may be more.
   * @param seed - The same seed draws the same rows from the same partitions. By default, a random one.
   * @group Pairs: change or sample
   * @example
   * ```ts
   * const pairs = sc.parallelize([["a", 1], ["b", 2]]);
   * await pairs.sampleByKey(false, new Map([["a", 1], ["b", 0]])).collect(); // => [["a", 1]]
   * ```
   */
  sampleByKey<K, V>(
    this: RDD<Pair<K, V>>,
    withReplacement: boolean,
    fractions: ReadonlyMap<NoInfer<K>, number>,
    seed?: number,
  ): RDD<[K, V]> {
    return this.transform("sampleByKey", (call) => {
      const draw = call.draw(withReplacement, seed);
      const code = { fractions: call.ship(fractionsOf(call, fractions, draw)) };
      return call.node({ kind: "sampleByKey", ...draw, code }, [this.node]);
    });
  }

  /**
   * Takes exactly `Math.ceil(count * fraction)` pairs of each key, at the cost of a job that counts them.
   *
   * @param withReplacement - Whether a row can be drawn more than once.
   * @param fractions - The fraction for each key, from 0 to 1. With replacement it may be more.
   * @param seed - The same seed draws the same rows from the same partitions. By default, a random one.
   * @group Pairs: change or sample
   * @example
   * ```ts
   * await sc.range(0, 100).keyBy(() => "all").sampleByKeyExact(false, new Map([["all", 0.25]])).count(); // => 25
   * ```
   */
  sampleByKeyExact<K, V>(
    this: RDD<Pair<K, V>>,
    withReplacement: boolean,
    fractions: ReadonlyMap<NoInfer<K>, number>,
    seed?: number,
  ): RDD<[K, V]> {
    return this.transform("sampleByKeyExact", (call) => {
      const draw = call.draw(withReplacement, seed);
      const driver = { fractions: fractionsOf(call, fractions, draw) };
      const code = { fractions: call.ship(driver.fractions) };
      return call.node({ kind: "sampleByKeyExact", ...draw, driver, code }, [this.node]);
    });
  }

  /**
   * The values of one key. If the partitioner is known, only that key's partition is computed.
   *
   * @param key - The key to find, by content.
   * @group Pairs: actions
   * @example
   * ```ts
   * await sc.parallelize([["a", 1], ["b", 2], ["a", 3]]).lookup("a"); // => [1, 3]
   * ```
   */
  lookup<K, V>(this: RDD<Pair<K, V>>, key: NoInfer<K>): Promise<V[]> {
    return this.act("lookup", (action, call) => lookup(action, copyValue(key), call.ship([key] as const)));
  }

  /**
   * How many pairs each key has. The map finds object keys by content.
   *
   * @group Pairs: actions
   * @example
   * ```ts
   * await sc.parallelize([["a", 1], ["a", 2]]).countByKey(); // => new Map([["a", 2]])
   * ```
   */
  countByKey<K>(this: RDD<Pair<K, unknown>>): Promise<Map<K, number>> {
    return this.act("countByKey", (action) => countKeys(action, reshape(action.origin, this.node, "countOnePerKey")));
  }

  /**
   * Estimates {@link countByKey} as {@link countApprox} does. A key that was not seen has no entry.
   *
   * @param timeoutMs - How long to compute, in milliseconds.
   * @param confidence - The chance, from 0 to 1, that the interval holds the true value. 0.95 by default.
   * @group Answers by a deadline
   * @example
   * ```ts
   * (await sc.parallelize([["a", 1], ["a", 2]]).countByKeyApprox(60_000)).get("a")?.mean; // => 2
   * ```
   */
  countByKeyApprox<K>(this: RDD<Pair<K, unknown>>, timeoutMs: number, confidence = 0.95): Promise<Map<K, Estimate>> {
    return this.act("countByKeyApprox", (action, call) =>
      countKeysApprox(
        action,
        reshape(action.origin, this.node, "countOnePerKey"),
        deadlineOf(call, timeoutMs, confidence),
      ),
    );
  }

  /**
   * The pairs as a map, with each key's last value. It finds object keys by content.
   *
   * @group Pairs: actions
   * @example
   * ```ts
   * (await sc.parallelize([[{ id: 1 }, "x"]]).collectAsMap()).get({ id: 1 }); // => "x"
   * ```
   */
  collectAsMap<K, V>(this: RDD<Pair<K, V>>): Promise<Map<K, V>> {
    return this.act("collectAsMap", (action) => collectMap(action));
  }

  // Pairs, by key.

  /**
   * Merges the values of each key with an associative function, which may mutate its first argument. Values that
   * start as arrays of one element may grow to any length.
   *
   * @param f - Merges two values. It may also be an fp-ts `Semigroup`.
   * @param partitions - A count or a partitioner. By default, the partitioner of the input, or else as many partitions
   *   as it has, or `defaultParallelism` if you set that.
   * @group Pairs: for each key
   * @example
   * ```ts
   * await sc.parallelize([["a", 1], ["a", 2]]).reduceByKey((a, b) => a + b).collect(); // => [["a", 3]]
   * await sc.parallelize([["a", [1]], ["a", [2]]]).reduceByKey((a, b) => a.concat(b)).collect(); // => [["a", [1, 2]]]
   * ```
   */
  reduceByKey<K, V extends Hint>(
    this: RDD<Pair<K, V>> & RDD<Pair<unknown, Seed>>,
    f: Merger<NoInfer<Grown<V>>>,
    partitions?: Partitions<NoInfer<K>>,
  ): RDD<[K, Grown<V>]>;
  /** Merges the values of each key with an associative function, which may mutate its first argument. */
  reduceByKey<K, V extends Hint>(this: RDD<Pair<K, V>>, f: Merger<V>, partitions?: Partitions<NoInfer<K>>): RDD<[K, V]>;
  reduceByKey(f: unknown, partitions?: unknown): unknown {
    return this.transform("reduceByKey", (call) => combined(call, this.node, call.reduction(f), partitions));
  }

  /**
   * {@link reduceByKey} with no shuffle, finished on the driver. The map finds object keys by content.
   *
   * @param f - Merges two values. It may also be an fp-ts `Semigroup`.
   * @group Pairs: actions
   * @example
   * ```ts
   * await sc.parallelize([["a", 1], ["a", 2]]).reduceByKeyLocally((a, b) => a + b); // => new Map([["a", 3]])
   * ```
   */
  reduceByKeyLocally<K, V extends Hint>(
    this: RDD<Pair<K, V>> & RDD<Pair<unknown, Seed>>,
    f: Merger<NoInfer<Grown<V>>>,
  ): Promise<Map<K, Grown<V>>>;
  /** {@link reduceByKey} with no shuffle, finished on the driver. The map finds object keys by content. */
  reduceByKeyLocally<K, V extends Hint>(this: RDD<Pair<K, V>>, f: Merger<V>): Promise<Map<K, V>>;
  reduceByKeyLocally(f: unknown): Promise<unknown> {
    return this.act("reduceByKeyLocally", (action, call) => {
      const code = call.reduction(f);
      const node = combineByKey(call.origin, this.node, call.ship(code), { kind: "inPlace" });
      return collectMap({ ...action, node }, code.mergeCombiners);
    });
  }

  /**
   * {@link reduceByKey} from a neutral `zero`. Each key starts from its own copy in each partition.
   *
   * @param zero - A value that changes nothing when it is merged, as 0 does in a sum.
   * @param f - Merges two values. It must be associative.
   * @param partitions - A count or a partitioner. By default, the partitioner of the input, or else as many partitions
   *   as it has, or `defaultParallelism` if you set that.
   * @group Pairs: for each key
   * @example
   * ```ts
   * await sc.parallelize([["a", 2], ["a", 3]]).foldByKey(1, (a, b) => a * b).collect(); // => [["a", 6]]
   * ```
   */
  foldByKey<K, V extends Hint>(
    this: RDD<Pair<K, V>> & RDD<Pair<unknown, Seed>>,
    zero: NoInfer<Grown<V>>,
    f: NoInfer<(a: Grown<V>, b: Grown<V>) => Grown<V>>,
    partitions?: Partitions<NoInfer<K>>,
  ): RDD<[K, Grown<V>]>;
  /** {@link reduceByKey} from a neutral `zero`. Each key starts from its own copy in each partition. */
  foldByKey<K, V extends Hint>(
    this: RDD<Pair<K, V>>,
    zero: NoInfer<V>,
    f: (a: V, b: V) => V,
    partitions?: Partitions<NoInfer<K>>,
  ): RDD<[K, V]>;
  /**
   * Folds each key's values with an fp-ts `Monoid`.
   *
   * @param monoid - The zero as `empty`, and the function as `concat`.
   * @example
   * ```ts
   * await sc.parallelize([["a", 2], ["a", 3]]).foldByKey({ empty: 0, concat: (a, b) => a + b }).collect(); // => [["a", 5]]
   * ```
   */
  foldByKey<K, V extends Hint>(
    this: RDD<Pair<K, V>>,
    monoid: Monoid<V>,
    partitions?: Partitions<NoInfer<K>>,
  ): RDD<[K, V]>;
  foldByKey(...args: unknown[]): unknown {
    return this.transform("foldByKey", (call) => {
      const [zero, merge, partitions] = call.zeroAndMerger(args);
      return combined(call, this.node, call.aggregation(zero, merge, merge), partitions);
    });
  }

  /**
   * Aggregates each key's values into a tuple, whose type follows from `zero`.
   *
   * @param zero - The total of no values.
   * @param seqOp - Adds a value to a total.
   * @param combOp - Merges two totals.
   * @param partitions - A count or a partitioner. By default, the partitioner of the input, or else as many partitions
   *   as it has, or `defaultParallelism` if you set that.
   * @group Pairs: for each key
   * @example
   * ```ts
   * const sales = sc.parallelize([["a", 2], ["a", 4]]);
   * await sales.aggregateByKey([0, 0], ([sum, n], x) => [sum + x, n + 1], (a, b) => [a[0] + b[0], a[1] + b[1]]).collect(); // => [["a", [6, 2]]]
   * ```
   */
  aggregateByKey<K, V, U extends [Hint, ...Hint[]] | null | undefined>(
    this: RDD<Pair<K, V>>,
    zero: U,
    seqOp: (total: U, value: V) => U,
    combOp: (a: U, b: U) => U,
    partitions?: Partitions<NoInfer<K>>,
  ): RDD<[K, U]>;
  /**
   * Folds each key's values into a copy of `zero` with `seqOp`, and merges the partitions' results with `combOp`.
   * Both may mutate their first argument.
   *
   * @example
   * ```ts
   * await sc.parallelize([["a", "xy"], ["a", "z"]]).aggregateByKey(0, (n, text) => n + text.length, (a, b) => a + b).collect(); // => [["a", 3]]
   * ```
   */
  aggregateByKey<K, V, U>(
    this: RDD<Pair<K, V>>,
    zero: U,
    seqOp: (total: U, value: V) => U,
    combOp: (a: U, b: U) => U,
    partitions?: Partitions<NoInfer<K>>,
  ): RDD<[K, U]>;
  aggregateByKey(zero: unknown, seqOp: unknown, combOp: unknown, partitions?: unknown): unknown {
    return this.transform("aggregateByKey", (call) =>
      combined(call, this.node, call.aggregation(zero, seqOp, combOp), partitions),
    );
  }

  /**
   * The most general way to aggregate by key: `create` makes a combiner of a key's first value in a partition,
   * `mergeValue` adds the others, and `mergeCombiners` merges the partitions. Both merges may mutate their first
   * argument.
   *
   * @param create - Makes a combiner of one value.
   * @param mergeValue - Adds a value to a combiner.
   * @param mergeCombiners - Merges two combiners.
   * @param partitions - A count or a partitioner. By default, the partitioner of the input, or else as many partitions
   *   as it has, or `defaultParallelism` if you set that.
   * @group Pairs: for each key
   * @example
   * ```ts
   * const visits = sc.parallelize([["ann", "/"], ["ann", "/"]]);
   * await visits.combineByKey((page) => new Set([page]), (set, page) => set.add(page), (a, b) => new Set([...a, ...b])).collect(); // => [["ann", new Set(["/"])]]
   * ```
   */
  combineByKey<K, V, C extends Hint>(
    this: RDD<Pair<K, V>>,
    create: (value: V) => C,
    mergeValue: (combiner: Grown<C>, value: V) => Grown<C>,
    mergeCombiners: (a: Grown<C>, b: Grown<C>) => Grown<C>,
    partitions?: Partitions<NoInfer<K>>,
  ): RDD<[K, Grown<C>]>;
  /** Aggregates by key into a combiner whose type is a type parameter of yours. */
  combineByKey<K, V, C>(
    this: RDD<Pair<K, V>>,
    create: (value: V) => C,
    mergeValue: (combiner: C, value: V) => C,
    mergeCombiners: (a: C, b: C) => C,
    partitions?: Partitions<NoInfer<K>>,
  ): RDD<[K, C]>;
  combineByKey(create: unknown, mergeValue: unknown, mergeCombiners: unknown, partitions?: unknown): unknown {
    return this.transform("combineByKey", (call) => {
      const code = {
        create: call.syncFn(create, "create"),
        mergeValue: call.syncFn(mergeValue, "mergeValue"),
        mergeCombiners: call.syncFn(mergeCombiners, "mergeCombiners"),
      };
      return combined(call, this.node, code, partitions);
    });
  }

  /**
   * Estimates the number of distinct values of each key, to a standard error of `relativeSD`.
   *
   * @param relativeSD - The standard error, as a part of the count. 0.05 by default.
   * @param partitions - A count or a partitioner. By default, the partitioner of the input, or else as many partitions
   *   as it has, or `defaultParallelism` if you set that.
   * @group Pairs: for each key
   * @example
   * ```ts
   * await sc.parallelize([["a", 1], ["a", 1], ["a", 2]]).countApproxDistinctByKey().collect(); // => [["a", 2]]
   * ```
   */
  countApproxDistinctByKey<K>(
    this: RDD<Pair<K, unknown>>,
    relativeSD = 0.05,
    partitions?: Partitions<NoInfer<K>>,
  ): RDD<[K, number]> {
    return this.transform("countApproxDistinctByKey", (call) => {
      const sketchBits = sketchBitsOf(call, relativeSD);
      const sketches = combineByKey(call.origin, this.node, { sketchBits }, call.optionalPartitioning(partitions));
      return call.node({ kind: "estimateSketches" }, [sketches]);
    });
  }

  /**
   * The `count` greatest values of each key, greatest first. Of equal values, the earlier comes first.
   *
   * @param count - The most values to keep for a key.
   * @param ordering - A comparator, an fp-ts `Ord` or `orderBy(f)`. By default, the natural order.
   * @group Pairs: for each key
   * @example
   * ```ts
   * await sc.parallelize([["a", 1], ["a", 7], ["a", 4]]).topByKey(2).collect(); // => [["a", [7, 4]]]
   * ```
   */
  topByKey<K, V>(this: RDD<Pair<K, V>>, count: number, ordering?: Ordering<V>): RDD<[K, V[]]> {
    return this.transform("topByKey", (call) => topByKey(call, this.node, count, ordering));
  }

  /**
   * {@link quantiles} of the numbers of each key. They are exact, whatever error is allowed.
   *
   * @param fractions - Numbers from 0 to 1, such as 0.5 for the median.
   * @param options - `relativeError` is from 0 to 1, and changes nothing here.
   * @group Pairs: for each key
   * @example
   * ```ts
   * await sc.parallelize([["a", 1], ["a", 7], ["a", 4]]).quantilesByKey([0.5, 1]).collect(); // => [["a", [4, 7]]]
   * ```
   */
  quantilesByKey<K>(
    this: RDD<Pair<K, number>>,
    fractions: readonly number[],
    options?: { relativeError?: number },
  ): RDD<[K, number[]]> {
    return this.transform("quantilesByKey", (call) => {
      const [checked] = quantileArguments(call, fractions, options);
      return call.node({ kind: "keyQuantiles", fractions: checked }, [
        reshape(call.origin, this.node, "checkedValues"),
      ]);
    });
  }

  /**
   * Each key with an array of its values. Each array must fit in memory; {@link flatMapGroups} has no such limit.
   *
   * @param partitions - A count or a partitioner. By default, the partitioner of the input, or else as many partitions
   *   as it has, or `defaultParallelism` if you set that.
   * @group Pairs: for each key
   * @example
   * ```ts
   * await sc.parallelize([["a", 1], ["a", 2]]).groupByKey().collect(); // => [["a", [1, 2]]]
   * ```
   */
  groupByKey<K, V>(this: RDD<Pair<K, V>>, partitions?: Partitions<NoInfer<K>>): RDD<[K, V[]]> {
    return this.transform("groupByKey", (call) =>
      call.node({ kind: "group", isCogroup: false }, [this.node], call.optionalPartitioning(partitions)),
    );
  }

  /**
   * Calls `f` for each key with a stream of its values, however many there are. The stream can be read once. With an
   * `ordering`, the values arrive sorted.
   *
   * @param f - Gets a key and its values, and gives the new rows.
   * @param partitions - A count, a partitioner, or `{ ordering, partitions }`. By default, the partitioner of the
   *   input, or else as many partitions as it has, or `defaultParallelism` if you set that.
   * @group Pairs: for each key
   * @example
   * ```ts
   * await sc.parallelize([["a", 1], ["a", 5]]).flatMapGroups((key, values) => [[key, Math.max(...values)]]).collect(); // => [["a", 5]]
   * ```
   */
  flatMapGroups<K, V, U extends Hint>(
    this: RDD<Pair<K, V>>,
    f: (key: K, values: Iterable<V>) => Rows<U>,
    partitions?: Partitions<NoInfer<K>> | { ordering: Ordering<V>; partitions?: Partitions<NoInfer<K>> },
  ): RDD<U> {
    return this.transform("flatMapGroups", (call) => flatMapGroups(call, this.node, f, partitions));
  }

  // Joins. A side that already has the partitioner of the result is not shuffled.

  /**
   * Each value with each value of the same key in `other`. A key may have more values than fit in memory.
   *
   * @param other - An RDD of pairs with the same type of key.
   * @param partitions - A count, a partitioner, or `{ broadcast: true }`. By default, the partitioner of the largest
   *   input that has one, unless that has far too few partitions. Otherwise as many as the largest input has, or
   *   `defaultParallelism` if you set that.
   * @group Pairs: joins
   * @example
   * ```ts
   * await sc.parallelize([[1, "a"], [2, "b"]]).join(sc.parallelize([[1, true]])).collect(); // => [[1, ["a", true]]]
   * ```
   */
  join<K, V, W>(
    this: RDD<Pair<K, V>>,
    other: RDD<Pair<K, W>>,
    partitions?: Partitions<NoInfer<K>> | JoinOptions,
  ): RDD<[K, [V, W]]> {
    return this.joined("join", other, partitions);
  }

  /**
   * {@link join}, keeping the pairs that `other` has no match for.
   *
   * @param other - An RDD of pairs with the same type of key.
   * @param partitions - A count, a partitioner, or `{ broadcast: true }`. By default, the partitioner of the largest
   *   input that has one, unless that has far too few partitions. Otherwise as many as the largest input has, or
   *   `defaultParallelism` if you set that.
   * @group Pairs: joins
   * @example
   * ```ts
   * await sc.parallelize([[2, "b"]]).leftOuterJoin(sc.parallelize([[1, true]])).collect(); // => [[2, ["b", Option.none]]]
   * ```
   */
  leftOuterJoin<K, V, W>(
    this: RDD<Pair<K, V>>,
    other: RDD<Pair<K, W>>,
    partitions?: Partitions<NoInfer<K>> | JoinOptions,
  ): RDD<[K, [V, Option<W>]]> {
    return this.joined("leftOuterJoin", other, partitions);
  }

  /**
   * {@link join}, keeping the pairs of `other` that have no match.
   *
   * @param other - An RDD of pairs with the same type of key.
   * @param partitions - A count or a partitioner. By default, the partitioner of the largest input that has one, unless
   *   that has far too few partitions. Otherwise as many as the largest input has, or `defaultParallelism` if you set
   *   that.
   * @group Pairs: joins
   * @example
   * ```ts
   * await sc.parallelize([[1, "a"]]).rightOuterJoin(sc.parallelize([[1, true]])).collect(); // => [[1, [Option.some("a"), true]]]
   * ```
   */
  rightOuterJoin<K, V, W>(
    this: RDD<Pair<K, V>>,
    other: RDD<Pair<K, W>>,
    partitions?: Partitions<NoInfer<K>>,
  ): RDD<[K, [Option<V>, W]]> {
    return this.joined("rightOuterJoin", other, partitions);
  }

  /**
   * {@link join}, keeping the pairs of either side that have no match.
   *
   * @param other - An RDD of pairs with the same type of key.
   * @param partitions - A count or a partitioner. By default, the partitioner of the largest input that has one, unless
   *   that has far too few partitions. Otherwise as many as the largest input has, or `defaultParallelism` if you set
   *   that.
   * @group Pairs: joins
   * @example
   * ```ts
   * await sc.parallelize([[2, "b"]]).fullOuterJoin(sc.parallelize([[1, true]])).count(); // => 2
   * ```
   */
  fullOuterJoin<K, V, W>(
    this: RDD<Pair<K, V>>,
    other: RDD<Pair<K, W>>,
    partitions?: Partitions<NoInfer<K>>,
  ): RDD<[K, [Option<V>, Option<W>]]> {
    return this.joined("fullOuterJoin", other, partitions);
  }

  /**
   * The pairs whose key `other` does not have.
   *
   * @param other - An RDD of pairs with the same type of key.
   * @param partitions - A count, a partitioner, or `{ broadcast: true }`. By default, the partitioner of this RDD, or
   *   else as many partitions as it has.
   * @group Pairs: joins
   * @example
   * ```ts
   * await sc.parallelize([[1, "a"], [2, "b"]]).subtractByKey(sc.parallelize([[1, true]])).collect(); // => [[2, "b"]]
   * ```
   */
  subtractByKey<K, V>(
    this: RDD<Pair<K, V>>,
    other: RDD<Pair<K, unknown>>,
    partitions?: Partitions<NoInfer<K>> | JoinOptions,
  ): RDD<[K, V]> {
    return this.joined("subtractByKey", other, partitions);
  }

  /**
   * The pairs whose key `other` has.
   *
   * @param other - An RDD of pairs with the same type of key.
   * @param partitions - A count, a partitioner, or `{ broadcast: true }`. By default, the partitioner of this RDD, or
   *   else as many partitions as it has.
   * @group Pairs: joins
   * @example
   * ```ts
   * await sc.parallelize([[1, "a"], [2, "b"]]).semiJoin(sc.parallelize([[1, true], [1, false]])).collect(); // => [[1, "a"]]
   * ```
   */
  semiJoin<K, V>(
    this: RDD<Pair<K, V>>,
    other: RDD<Pair<K, unknown>>,
    partitions?: Partitions<NoInfer<K>> | JoinOptions,
  ): RDD<[K, V]> {
    return this.joined("semiJoin", other, partitions);
  }

  /**
   * Each key of any of the RDDs, with an array of its values from each. The last argument may be the partitions.
   *
   * @param others - One or more RDDs of pairs with the same type of key.
   * @group Pairs: joins
   * @example
   * ```ts
   * await sc.parallelize([[1, "a"], [1, "b"]]).cogroup(sc.parallelize([[1, true]]), 4).collect(); // => [[1, [["a", "b"], [true]]]]
   * ```
   */
  cogroup<K, V, Others extends RDD<Pair<K, unknown>>[]>(
    this: RDD<Pair<K, V>>,
    ...others: Others
  ): RDD<[K, [V[], ...GroupsOf<Others>]]>;
  /**
   * Each key of any of the RDDs, with an array of its values from each, in these partitions.
   *
   * @param args - The other RDDs, and then a count or a partitioner. The default is as for {@link join}.
   */
  cogroup<K, V, Others extends RDD<Pair<K, unknown>>[]>(
    this: RDD<Pair<K, V>>,
    ...args: [...others: Others, partitions: Partitions<NoInfer<K>> | undefined]
  ): RDD<[K, [V[], ...GroupsOf<Others>]]>;
  cogroup(...args: unknown[]): unknown {
    return this.cogrouped("cogroup", args);
  }

  /**
   * Another name for {@link cogroup}.
   *
   * @param others - One or more RDDs of pairs with the same type of key.
   * @group Pairs: joins
   * @example
   * ```ts
   * await sc.parallelize([[1, "a"]]).groupWith(sc.parallelize([[1, true]])).collect(); // => [[1, [["a"], [true]]]]
   * ```
   */
  groupWith<K, V, Others extends RDD<Pair<K, unknown>>[]>(
    this: RDD<Pair<K, V>>,
    ...others: Others
  ): RDD<[K, [V[], ...GroupsOf<Others>]]>;
  /**
   * Another name for {@link cogroup}.
   *
   * @param args - The other RDDs, and then a count or a partitioner. The default is as for {@link join}.
   */
  groupWith<K, V, Others extends RDD<Pair<K, unknown>>[]>(
    this: RDD<Pair<K, V>>,
    ...args: [...others: Others, partitions: Partitions<NoInfer<K>> | undefined]
  ): RDD<[K, [V[], ...GroupsOf<Others>]]>;
  groupWith(...args: unknown[]): unknown {
    return this.cogrouped("groupWith", args);
  }

  // Pairs whose keys have an order.

  /**
   * Sorts by key, in the natural order unless an ordering is given. The first action runs an extra job to sample the
   * keys.
   *
   * @param ascending - Whether the least comes first. True by default.
   * @param partitions - How many partitions the result has. By default, as many as this RDD has.
   * @param ordering - A comparator, an fp-ts `Ord` or `orderBy(f)`. By default, the natural order.
   * @group Pairs: order and place
   * @example
   * ```ts
   * await sc.parallelize([["b", 1], ["a", 2]]).sortByKey().collect(); // => [["a", 2], ["b", 1]]
   * ```
   */
  sortByKey<K, V>(this: RDD<Pair<K, V>>, ascending = true, partitions?: number, ordering?: Ordering<K>): RDD<[K, V]> {
    return this.transform("sortByKey", (call) => sorted(call, this.node, ascending, partitions, ordering));
  }

  /**
   * Moves each pair to the partition of its key, and sorts each partition, in one shuffle.
   *
   * @param partitions - A number of hash partitions, or a partitioner.
   * @param ordering - A comparator, an fp-ts `Ord` or `orderBy(f)`. By default, the natural order.
   * @group Pairs: order and place
   * @example
   * ```ts
   * await sc.parallelize([3, 2, 1, 0]).keyBy((n) => n).repartitionAndSortWithinPartitions(2).keys().glom().collect(); // => [[0, 2], [1, 3]]
   * ```
   */
  repartitionAndSortWithinPartitions<K, V>(
    this: RDD<Pair<K, V>>,
    partitions: Partitions<NoInfer<K>>,
    ordering?: Ordering<K>,
  ): RDD<[K, V]> {
    return this.transform("repartitionAndSortWithinPartitions", (call) => {
      const partitioning = call.partitioning(partitions);
      return call.node({ kind: "sort", code: { order: call.order(ordering, false).code } }, [this.node], partitioning);
    });
  }

  /**
   * The pairs whose key is from `low` to `high` in the natural order, both included. After a sort, only the
   * partitions that can hold such keys remain, and the partitioner is dropped.
   *
   * @param low - The least key to keep.
   * @param high - The greatest key to keep.
   * @group Pairs: order and place
   * @example
   * ```ts
   * await sc.range(0, 9).keyBy((n) => n).filterByRange(3, 5).keys().collect(); // => [3, 4, 5]
   * ```
   */
  filterByRange<K, V>(this: RDD<Pair<K, V>>, low: NoInfer<K>, high: NoInfer<K>): RDD<[K, V]> {
    return this.transform("filterByRange", (call) => {
      // Ends that have no order are refused here rather than in a task.
      compareNatural(low, high);
      const code = { range: call.ship([low, high] as const) };
      const driver = { range: [copyValue(low), copyValue(high)] as const };
      return call.node({ kind: "filterByRange", driver, code }, [this.node]);
    });
  }

  // Numbers.

  /**
   * The sum, correctly rounded, so it is the same however the rows are ordered or partitioned.
   *
   * @group Numbers
   * @example
   * ```ts
   * await sc.parallelize([1e100, 1, -1e100]).sum(); // => 1
   * ```
   */
  sum(this: RDD<number>): Promise<number>;
  /**
   * The sum of bigints. With no rows it is the number 0, since nothing then shows their type.
   *
   * @example
   * ```ts
   * await sc.parallelize([2n ** 64n, 1n]).sum(); // => 18446744073709551617n
   * ```
   */
  sum(this: RDD<bigint>): Promise<bigint>;
  sum(): Promise<unknown> {
    return this.act("sum", sum);
  }

  /**
   * The count, sum, mean, extremes and spread, from one pass.
   *
   * @group Numbers
   * @example
   * ```ts
   * const { count, min, max } = await sc.parallelize([1, 5]).stats();
   * [count, min, max]; // => [2, 1, 5]
   * ```
   */
  stats(this: RDD<number>): Promise<Stats> {
    return this.act("stats", stats);
  }

  /**
   * The mean. It is NaN when there are no rows.
   *
   * @group Numbers
   * @example
   * ```ts
   * await sc.parallelize([1, 2]).mean(); // => 1.5
   * ```
   */
  mean(this: RDD<number>): Promise<number> {
    return this.statistic("mean", "mean");
  }

  /**
   * The population variance, which divides by the count.
   *
   * @group Numbers
   * @example
   * ```ts
   * await sc.parallelize([1, 5]).variance(); // => 4
   * ```
   */
  variance(this: RDD<number>): Promise<number> {
    return this.statistic("variance", "variance");
  }

  /**
   * The square root of {@link variance}.
   *
   * @group Numbers
   * @example
   * ```ts
   * await sc.parallelize([1, 5]).stdev(); // => 2
   * ```
   */
  stdev(this: RDD<number>): Promise<number> {
    return this.statistic("stdev", "stdev");
  }

  /**
   * Another name for {@link variance}.
   *
   * @group Numbers
   * @example
   * ```ts
   * await sc.parallelize([1, 5]).popVariance(); // => 4
   * ```
   */
  popVariance(this: RDD<number>): Promise<number> {
    return this.statistic("popVariance", "variance");
  }

  /**
   * Another name for {@link stdev}.
   *
   * @group Numbers
   * @example
   * ```ts
   * await sc.parallelize([1, 5]).popStdev(); // => 2
   * ```
   */
  popStdev(this: RDD<number>): Promise<number> {
    return this.statistic("popStdev", "stdev");
  }

  /**
   * The variance that divides by one less than the count.
   *
   * @group Numbers
   * @example
   * ```ts
   * await sc.parallelize([1, 3, 5]).sampleVariance(); // => 4
   * ```
   */
  sampleVariance(this: RDD<number>): Promise<number> {
    return this.statistic("sampleVariance", "sampleVariance");
  }

  /**
   * The square root of {@link sampleVariance}.
   *
   * @group Numbers
   * @example
   * ```ts
   * await sc.parallelize([1, 3, 5]).sampleStdev(); // => 2
   * ```
   */
  sampleStdev(this: RDD<number>): Promise<number> {
    return this.statistic("sampleStdev", "sampleStdev");
  }

  /**
   * For each fraction, the least number that has that part of the rows at or below it. NaN comes last. With a
   * `relativeError`, it takes one pass, and a rank may be off by that part of the count. It rejects if there are no rows.
   *
   * @param fractions - Numbers from 0 to 1, such as 0.5 for the median.
   * @param options - `relativeError` is from 0 to 1. It is 0 by default, which is exact.
   * @group Numbers
   * @example
   * ```ts
   * await sc.range(1, 101).quantiles([0, 0.5, 0.99]); // => [1, 50, 99]
   * ```
   */
  quantiles(this: RDD<number>, fractions: readonly number[], options?: { relativeError?: number }): Promise<number[]> {
    return this.act("quantiles", (action, call) => quantiles(action, ...quantileArguments(call, fractions, options)));
  }

  /**
   * Estimates {@link sum} as {@link countApprox} does.
   *
   * @param timeoutMs - How long to compute, in milliseconds.
   * @param confidence - The chance, from 0 to 1, that the interval holds the true value. 0.95 by default.
   * @group Answers by a deadline
   * @example
   * ```ts
   * (await sc.range(1, 5).sumApprox(60_000)).mean; // => 10
   * ```
   */
  sumApprox(this: RDD<number>, timeoutMs: number, confidence = 0.95): Promise<Estimate> {
    return this.act("sumApprox", (action, call) =>
      statisticApprox(action, "sum", deadlineOf(call, timeoutMs, confidence)),
    );
  }

  /**
   * Estimates {@link mean} as {@link countApprox} does.
   *
   * @param timeoutMs - How long to compute, in milliseconds.
   * @param confidence - The chance, from 0 to 1, that the interval holds the true value. 0.95 by default.
   * @group Answers by a deadline
   * @example
   * ```ts
   * (await sc.range(1, 5).meanApprox(60_000)).mean; // => 2.5
   * ```
   */
  meanApprox(this: RDD<number>, timeoutMs: number, confidence = 0.95): Promise<Estimate> {
    return this.act("meanApprox", (action, call) =>
      statisticApprox(action, "mean", deadlineOf(call, timeoutMs, confidence)),
    );
  }

  /**
   * Counts the rows in so many even buckets from the least to the greatest, or in the buckets between ascending
   * edges. Rows outside the edges are left out.
   *
   * @param buckets - How many buckets, or their edges.
   * @group Numbers
   * @example
   * ```ts
   * await sc.parallelize([0, 1, 10]).histogram(2); // => { edges: [0, 5, 10], counts: [2, 1] }
   * ```
   */
  histogram(this: RDD<number>, buckets: number | readonly number[]): Promise<Histogram> {
    return this.act("histogram", (action, call) => histogram(action, bucketsOf(call, buckets)));
  }

  /** @internal */
  private get state(): RddState {
    return this.backend.session.stateOf(this.node.rdd);
  }

  /** @internal */
  private resolved(): Promise<ResolvedNode> {
    return resolve(this.node, inspectingRunner(this.backend, this.node.rdd.origin));
  }

  /** @internal */
  private call(operation: string): Call {
    return new Call(originOf(operation), this.backend);
  }

  /** @internal */
  private derive<U>(node: PlanNode): RDD<U> {
    return new RDD(this.context, this.backend, node);
  }

  private transform<U>(operation: string, build: (call: Call) => PlanNode): RDD<U> {
    return this.derive(build(this.call(operation)));
  }

  /** @internal */
  private act<Result>(
    operation: string,
    work: (action: StoppableAction, call: Call) => Promise<unknown>,
  ): Promise<Result> {
    const call = this.call(operation);
    const { origin } = call;
    return this.backend.runAction(origin, (runner) =>
      work({ runner, origin, node: this.node }, call),
    ) as Promise<Result>;
  }

  /** @internal */
  private withOther(call: Call, other: unknown): [PlanNode, PlanNode] {
    return [this.node, nodeOf(call, other)];
  }

  /** @internal */
  private rowwise<U>(shape: RowShape, f: unknown, options: RowOptions | undefined): RDD<U> {
    return this.transform(shape, (call) => {
      const rejecting = call.rejectingOption(options, []);
      return call.node({ kind: "rowwise", shape, ...rejecting, code: { fn: call.rowFn(f) } }, [this.node]);
    });
  }

  /** @internal */
  private save(operation: string, format: SaveFormat, path: string, options: unknown): Promise<void> {
    return this.act(operation, (action, call) =>
      write(action, shipSink(call, filesOf(call).sink(format, path, options))),
    );
  }

  /** @internal */
  private joined<U>(operation: JoinName, other: unknown, partitions: unknown): RDD<U> {
    return this.transform(operation, (call) => joinNode(call, operation, this.withOther(call, other), partitions));
  }

  /** @internal */
  private cogrouped<U>(operation: string, args: readonly unknown[]): RDD<U> {
    return this.transform(operation, (call) => {
      const count = args.length <= 1 || args.at(-1) instanceof RDD ? args.length : args.length - 1;
      if (count === 0) call.refuse("give it at least one other RDD");
      const inputs = [this.node, ...args.slice(0, count).map((other) => nodeOf(call, other))];
      return call.node({ kind: "group", isCogroup: true }, inputs, call.optionalPartitioning(args[count]));
    });
  }

  /** @internal */
  private statistic(operation: string, field: keyof Stats): Promise<number> {
    return this.act(operation, async (action) => (await stats(action))[field]);
  }
}

export function createRdd<T>(context: object, backend: Backend, node: PlanNode): RDD<T> {
  return new RDD(context, backend, node);
}

/** The plan of an RDD that is an argument of `call`. */
export function nodeOf(call: Call, rdd: unknown): PlanNode {
  call.expect(rdd instanceof RDD, "the other side", "an RDD", rdd);
  const { backend, node } = rdd as RDD<unknown>;
  if (backend !== call.backend) call.refuse("the RDDs belong to different contexts. Make them all with one");
  return node;
}
