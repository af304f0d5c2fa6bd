// Runs the planner's stages in this process, one job and one task at a time, with the operators that executors use.
// There is no scheduler, since nothing can be lost and nothing is retried.
import { concatenate, RDDError } from "@rddjs/codec/internal";
import { contextStopped, type Backend } from "../api/backend";
import type { ResultBuffer } from "../exec/result-buffer";
import type { Origin, PlanNode } from "../plan/node";
import type { Parallelism } from "../plan/partitioning";
import type { Shipped } from "../plan/shipped";
import { planJob } from "../planner/plan-job";
import { resolve } from "../planner/resolve";
import { Session, type JobRunner } from "../planner/session";
import { indexesUpTo } from "../slices";
import { TaskContext } from "../task-context";
import { LOCAL_EXECUTOR_ID, LocalExecutor } from "./local-executor";

export interface LocalSettings {
  readonly parallelism: Parallelism;
  readonly memoryBytes: number;
  readonly localDir: string;
}

const MAX_STREAMED_BYTES_IN_MEMORY = 64 * 2 ** 20;

export class LocalEngine implements Backend {
  readonly session: Session;
  readonly localDir: string;
  private executor: LocalExecutor | undefined;
  private lastJob: Promise<unknown> = Promise.resolve();
  private readonly actions = new Set<Promise<unknown>>();
  private readonly stopping = new AbortController();

  constructor(private readonly settings: LocalSettings) {
    const { parallelism } = settings;
    this.localDir = settings.localDir;
    this.session = new Session({ parallelism, optimize: true }, (rddId) => this.executor?.dropBlocks(rddId));
  }

  ship<T>(value: T): Shipped<T> {
    return { portable: value, handles: [] };
  }

  checkRunning(operation: string): void {
    if (this.stopping.signal.aborted) throw contextStopped(operation, "LocalContext");
  }

  async runAction<T>(origin: Origin, work: (runner: JobRunner) => Promise<T>): Promise<T> {
    this.checkRunning(origin.operation);
    if (TaskContext.get()?.executorId === LOCAL_EXECUTOR_ID) {
      throw new RDDError(
        "INVALID_ARGUMENT",
        `${origin.operation} at ${origin.site} is inside a function of another RDD. Combine RDDs with join, or collect this one first.`,
      );
    }
    // An object of its own, by which a checkpoint knows the action that is writing it.
    const runner: JobRunner = {
      session: this.session,
      run: (node, partitions) => this.run(node, partitions, runner),
      estimate: (node) => this.run(node, undefined, runner),
    };
    const result = work(runner);
    this.actions.add(result);
    try {
      return await result;
    } catch (error) {
      this.checkRunning(origin.operation);
      throw error;
    } finally {
      this.actions.delete(result);
    }
  }

  async *streamRows(origin: Origin, node: PlanNode): AsyncGenerator<unknown, void, void> {
    const { layout } = await this.runAction(origin, (runner) => resolve(node, runner));
    for (let partition = 0; partition < layout.partitions; partition++) {
      const [result] = await this.runAction(origin, (runner) =>
        this.runJob(node, [partition], runner, MAX_STREAMED_BYTES_IN_MEMORY),
      );
      for (const batch of result.batches()) for (const row of batch.rows()) yield row;
    }
  }

  async stop(): Promise<void> {
    this.stopping.abort();
    await Promise.allSettled(this.actions);
    this.executor?.close();
    this.executor = undefined;
  }

  private async run(
    node: PlanNode,
    partitions: readonly number[] | undefined,
    runner: JobRunner,
  ): Promise<unknown[][]> {
    const results = await this.runJob(node, partitions, runner, Infinity);
    return results.map((result) => concatenate(Array.from(result.batches(), (batch) => batch.rows())));
  }

  private async runJob(
    node: PlanNode,
    partitions: readonly number[] | undefined,
    runner: JobRunner,
    maxBytesInMemory: number,
  ): Promise<ResultBuffer[]> {
    const plan = await planJob(node, runner);
    const job = this.lastJob.then(() => {
      const { signal } = this.stopping;
      signal.throwIfAborted();
      this.executor ??= new LocalExecutor(this.session, this.settings.memoryBytes, this.settings.localDir, signal);
      return this.executor.runJob(plan, partitions ?? indexesUpTo(plan.partitions), maxBytesInMemory);
    });
    this.lastJob = Promise.allSettled([job]).then(() => undefined);
    return job;
  }
}
