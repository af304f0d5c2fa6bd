import { RDDError } from "@rddjs/codec/internal";
import { resolve, StagePlan, type Layout, type Origin, type RddNode } from "@rddjs/rdd-core/internal";
import { AsyncLocalStorage } from "node:async_hooks";
import type { EventBus } from "../events";
import { ActionHistory } from "./action-history";
import { ActionRun, type ActionSettings, type JobScope } from "./action-run";
import { Driver, type DriverSettings } from "./driver";
import { holdProcess } from "./process-exit";

export type EngineSettings = DriverSettings & ActionSettings & { readonly localDir: string };

/** What stands behind a context: it runs actions, and cancels or stops them. */
export class Engine {
  readonly events: EventBus;
  private readonly driver: Driver;
  private readonly scopes = new AsyncLocalStorage<JobScope>();
  private readonly actions = new Map<ActionRun, Promise<unknown>>();
  private stopping: Promise<void> | undefined;

  constructor(readonly settings: EngineSettings) {
    this.driver = new Driver(settings);
    this.events = this.driver.events;
  }

  checkRunning(operation: string): void {
    if (this.stopping !== undefined) throw stopped(operation);
  }

  /** For inspection, which is no action unless the layout takes a job to find. */
  layoutOf(node: RddNode): Promise<Layout> {
    return resolve(node, {
      parallelism: this.settings.parallelism,
      run: (root, partitions) => this.runAction(node.origin, (run) => run.run(root, partitions)),
      estimate: (root) => this.runAction(node.origin, (run) => run.estimate(root)),
    });
  }

  /** `node` must be resolved. */
  preferredLocations(node: RddNode, partition: number): string[] {
    return [...new StagePlan(node).hostsFor(partition)];
  }

  async runAction<T>(
    origin: Origin,
    work: (run: ActionRun) => Promise<T>,
    scope = this.scopes.getStore(),
    history = new ActionHistory(),
  ): Promise<T> {
    this.checkRunning(origin.operation);
    const run = new ActionRun(this.driver, this.settings, origin, scope, history);
    const release = holdProcess();
    try {
      run.signal.throwIfAborted();
      const result = work(run);
      this.actions.set(run, result);
      return await result;
    } finally {
      this.actions.delete(run);
      run.release();
      release();
    }
  }

  /** A job for each partition, run only when the reader gets there. */
  streamRows(origin: Origin, node: RddNode): AsyncGenerator<unknown, void, void> {
    return this.stream(origin, node, this.scopes.getStore());
  }

  withJob<T>(signal: AbortSignal | undefined, description: string | undefined, action: () => T): T {
    const outer = this.scopes.getStore();
    const signals = [...(outer?.signals ?? []), ...(signal ? [signal] : [])];
    return this.scopes.run({ signals, description: description ?? outer?.description }, action);
  }

  unpersist(node: RddNode): void {
    node.storageLevel = "NONE";
    this.driver.blocks.forget(node.id);
    this.driver.recorder?.noteStorage();
  }

  cancelAll(): void {
    for (const run of this.actions.keys()) {
      run.abort(
        new RDDError("JOB_CANCELLED", `${run.origin.operation} at ${run.origin.site} was cancelled by cancelAllJobs.`),
      );
    }
  }

  stop(): Promise<void> {
    return (this.stopping ??= (async (): Promise<void> => {
      // Only once `stopping` is set, so that no listener can start another action.
      await Promise.resolve();
      for (const run of this.actions.keys()) run.abort(stopped(run.origin.operation));
      await Promise.allSettled(this.actions.values());
      await this.driver.executors.stop();
      this.driver.recorder?.record("stop", {});
    })());
  }

  private async *stream(
    origin: Origin,
    node: RddNode,
    scope: JobScope | undefined,
  ): AsyncGenerator<unknown, void, void> {
    const history = new ActionHistory();
    const { partitions } = await this.runAction(origin, (run) => resolve(node, run), scope);
    for (let partition = 0; partition < partitions; partition++) {
      const result = await this.runAction(origin, (run) => run.runStreamed(node, partition), scope, history);
      for (const batch of result.batches()) {
        // Not `yield*`, which takes several promises for each row.
        for (const row of batch.rows()) yield row;
      }
    }
  }
}

function stopped(operation: string): RDDError {
  return new RDDError(
    "CONTEXT_STOPPED",
    `${operation} cannot run, because its context was stopped. Make a new RDDContext.`,
  );
}
