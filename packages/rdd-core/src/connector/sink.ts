// The writing half of the connector contract: a two-phase commit. Tasks write where no reader looks, and the driver
// publishes one attempt of each.
import type { StructType } from "@rddjs/codec";
import type { Shipped } from "../plan/shipped";
import type { TaskContext } from "../task-context";

/** What a sink is told before any task runs. */
export interface SinkJob {
  /** How many partitions will be written. */
  readonly partitions: number;
  /** The files that the job reads, which it must not replace. */
  inputPaths(): string[];
  /** The type of the table that the rows came from, if no step has replaced them. A function may still have mutated them. */
  rowType(): Promise<StructType | undefined>;
}

/** One write, on the driver, from before its first task until it is committed or aborted. */
export interface SinkTransaction<Receipt, Target = unknown, Summary = unknown> {
  /**
   * Gives what every task needs to know, which is copied as a row would be. `inspect` runs `inspectPartition` on each
   * partition, and keeps the rows on disk, so that they are computed once.
   */
  prepare(inspect: (target: Target) => Promise<Summary[]>): Target | Promise<Target>;
  /** Publishes the output. It gets the receipt of one attempt at each partition, in partition order. */
  commit(receipts: Receipt[]): void | Promise<void>;
  /** Called if the job, `prepare` or `commit` fails. */
  abort(): void | Promise<void>;
  /** Called if the process exits first. */
  abortSync?(): void;
}

/**
 * A destination of rows, for `write`. Unlike an `OutputFormat`, it can check and set up before the tasks run.
 *
 * @example
 * ```ts
 * const staged: Sink<number, string, string> = {
 *   begin: () => ({ prepare: () => "staging_7", commit: (names) => console.log(names), abort: () => {} }),
 *   writePartition: async (_batches, task, table) => `${table}_${task.taskAttemptId}`,
 * };
 * await sc.range(0, 9).write(staged);
 * ```
 */
export interface Sink<T, Receipt, Target = unknown, Summary = unknown> {
  /** Called on the driver. To refuse the job, throw. */
  begin(job: SinkJob): SinkTransaction<Receipt, Target, Summary> | Promise<SinkTransaction<Receipt, Target, Summary>>;
  /** Writes one partition. It is shipped to the executors, and may run more than once. */
  writePartition(batches: AsyncIterable<T[]>, task: TaskContext, target: Target): Promise<Receipt>;
  /** A first pass over a partition, as to find a schema. It runs only if `prepare` asks. */
  inspectPartition?(batches: AsyncIterable<T[]>, task: TaskContext, target: Target): Promise<Summary>;
  /** Runs in one last task, as to join the partitions' files. `commit` then gets only its receipt. */
  combineReceipts?(receipts: AsyncIterable<Receipt[]>, task: TaskContext, target: Target): Promise<Receipt>;
}

/** A sink whose functions for tasks have been shipped. */
export interface ShippedSink {
  readonly sink: Pick<Sink<unknown, unknown>, "begin">;
  readonly writePartition: Shipped<Sink<unknown, unknown>["writePartition"]>;
  readonly inspectPartition?: ShippedSink["writePartition"];
  readonly combineReceipts?: ShippedSink["writePartition"];
}
