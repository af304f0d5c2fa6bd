// Runs the planner's stages in this process, one job and one task at a time, with the operators that executors use.
// There is no scheduler, since nothing can be lost and nothing is retried.
import { concatenate, RDDError } from "@rddjs/codec/internal";
import { contextStopped, type Backend } from "../api/backend";
import { CallScope } from "../calls/driver/call-scope";
import type { ResultBuffer } from "../exec/result-buffer";
import type { Origin, PlanNode } from "../plan/node";
import type { Parallelism } from "../plan/partitioning";
import type { Shipped } from "../plan/shipped";
import { planJob } from "../planner/plan-job";
import { resolve } from "../planner/resolve";
import { Session, type ActionRunner } from "../planner/session";
import { indexesUpTo } from "../slices";
import { TaskContext } from "../task-context";
import { LOCAL_EXECUTOR_ID, LocalExecutor } from "./local-executor";

export interface LocalSettings {
  readonly parallelism: Parallelism;
  readonly memoryBytes: number;
  readonly localDir: string;
}

interface LocalRunner extends ActionRunner {
  readonly signal: AbortSignal;
  readonly calls: CallScope;
}

const MAX_STREAMED_BYTES_IN_MEMORY = 64 * 2 ** 20;

export class LocalEngine implements Backend {
  readonly session: Session;
  readonly localDir: string;
  private executor: LocalExecutor | undefined;
  private lastJob: Promise<unknown> = Promise.resolve();
  private readonly actions = new Map<LocalRunner, Promise<unknown>>();
  private isStopped = false;

  constructor(private readonly settings: LocalSettings) {
    const { parallelism } = settings;
    this.localDir = settings.localDir;
    this.session = new Session({ parallelism, optimize: true }, (rddId) => this.executor?.dropBlocks(rddId));
  }

  ship<T>(value: T): Shipped<T> {
    return { portable: value, handles: [] };
  }

  checkRunning(operation: string): void {
    if (this.isStopped) throw contextStopped(operation, "LocalContext");
  }

  /** `calls` is given by an action that is made of several. */
  async runAction<T>(origin: Origin, work: (runner: LocalRunner) => Promise<T>, calls?: CallScope): Promise<T> {
    this.checkRunning(origin.operation);
    if (TaskContext.get()?.executorId === LOCAL_EXECUTOR_ID) {
      throw new RDDError(
        "INVALID_ARGUMENT",
        `${origin.operation} at ${origin.site} is inside a function of another RDD. Combine RDDs with join, or collect this one first.`,
      );
    }
    // An object of its own, by which a checkpoint knows the action that is writing it.
    const controller = new AbortController();
    const runner: LocalRunner = {
      signal: controller.signal,
      abort: (reason) => controller.abort(reason),
      session: this.session,
      calls: calls ?? this.newCallScope(),
      run: (node, partitions) => this.run(node, partitions, runner),
      estimate: (node) => this.run(node, undefined, runner),
    };
    const result = work(runner);
    this.actions.set(runner, result);
    try {
      return await result;
    } catch (error) {
      this.checkRunning(origin.operation);
      throw error;
    } finally {
      this.actions.delete(runner);
      if (calls === undefined) await runner.calls.release();
    }
  }

  async *streamRows(origin: Origin, node: PlanNode): AsyncGenerator<unknown, void, void> {
    const calls = this.newCallScope();
    try {
      const { layout } = await this.runAction(origin, (runner) => resolve(node, runner), calls);
      for (let partition = 0; partition < layout.partitions; partition++) {
        const run = (runner: LocalRunner): Promise<ResultBuffer[]> =>
          this.runJob(node, [partition], runner, MAX_STREAMED_BYTES_IN_MEMORY);
        const [result] = await this.runAction(origin, run, calls);
        for (const batch of result.batches()) for (const row of batch.rows()) yield row;
      }
    } finally {
      await calls.release();
    }
  }

  async stop(): Promise<void> {
    this.isStopped = true;
    for (const runner of this.actions.keys()) runner.abort(undefined);
    await Promise.allSettled([...this.actions.values(), this.lastJob]);
    const { executor } = this;
    this.executor = undefined;
    await executor?.close();
  }

  private newCallScope(): CallScope {
    return new CallScope({
      removeFile: ({ name }) => this.executor?.removeFile(name),
      copyFile: () => Promise.resolve(undefined),
    });
  }

  private async run(
    node: PlanNode,
    partitions: readonly number[] | undefined,
    runner: LocalRunner,
  ): Promise<unknown[][]> {
    const results = await this.runJob(node, partitions, runner, Infinity);
    return results.map((result) => concatenate(Array.from(result.batches(), (batch) => batch.rows())));
  }

  private async runJob(
    node: PlanNode,
    partitions: readonly number[] | undefined,
    runner: LocalRunner,
    maxBytesInMemory: number,
  ): Promise<ResultBuffer[]> {
    const plan = await planJob(node, runner);
    const job = this.lastJob.then(() => {
      const { signal, calls } = runner;
      signal.throwIfAborted();
      this.executor ??= new LocalExecutor(this.session, this.settings.memoryBytes, this.settings.localDir);
      return this.executor.runJob(plan, partitions ?? indexesUpTo(plan.partitions), maxBytesInMemory, calls, signal);
    });
    this.lastJob = Promise.allSettled([job]).then(() => undefined);
    return job;
  }
}
