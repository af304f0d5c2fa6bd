import { RDDError } from "@rddjs/codec/internal";
import {
  CallScope,
  contextStopped,
  holdProcess,
  resolve,
  type Backend,
  type CallProgress,
  type FileAccess,
  type Origin,
  type PlanNode,
  type RejectCount,
  type Session,
  type Shipped,
} from "@rddjs/rdd-core/internal";
import { AsyncLocalStorage } from "node:async_hooks";
import type { EventBus } from "../events";
import { ResumeHint } from "../resume/hint";
import { ship, type FileSystems } from "../shipping";
import { ActionHistory } from "./action-history";
import { ActionRun, type ActionSettings, type JobScope } from "./action-run";
import { Driver, type DriverSettings } from "./driver";
import type { JobFailure } from "./job";

export type EngineSettings = DriverSettings &
  ActionSettings & { readonly fileSystems: FileSystems | undefined; readonly resumeHintMs?: number };

/** The backend of an `RDDContext`: it ships code, and runs, cancels or stops actions. */
export class Engine implements Backend {
  readonly session: Session;
  readonly events: EventBus;
  readonly localDir: string;
  private readonly driver: Driver;
  private readonly scopes = new AsyncLocalStorage<JobScope>();
  private readonly actions = new Map<ActionRun, Promise<unknown>>();
  private readonly hint: ResumeHint | undefined;
  private stopping: Promise<void> | undefined;

  constructor(
    readonly settings: EngineSettings,
    readonly files: FileAccess,
  ) {
    this.driver = new Driver(settings, (uri) => files.folder(uri));
    this.session = this.driver.session;
    this.events = this.driver.events;
    this.localDir = settings.localDir;
    this.hint = settings.resume === undefined ? new ResumeHint(settings.resumeHintMs) : undefined;
  }

  rejectsIn(stageId: number): RejectCount[] {
    return this.driver.rejectsIn(stageId);
  }

  callsIn(stageId: number): CallProgress[] {
    return this.driver.calls.progressIn(stageId);
  }

  checkRunning(operation: string): void {
    if (this.stopping !== undefined) throw contextStopped(operation, "RDDContext");
  }

  ship<T>(value: T, origin: Origin): Shipped<T> {
    return ship(value, origin, this.settings.preload?.files, this.settings.fileSystems);
  }

  async runAction<T>(
    origin: Origin,
    work: (run: ActionRun) => Promise<T>,
    scope = this.scopes.getStore(),
    shared?: ActionHistory,
  ): Promise<T> {
    this.checkRunning(origin.operation);
    const history = shared ?? this.newHistory();
    const run = new ActionRun(this.driver, this.settings, origin, scope, history);
    const release = holdProcess();
    let failure: JobFailure | undefined;
    this.driver.recorder?.noteAction(run);
    try {
      run.signal.throwIfAborted();
      const result = this.hint?.watch(() => work(run)) ?? work(run);
      this.actions.set(run, result);
      return await result;
    } catch (error) {
      failure = { error };
      throw error;
    } finally {
      this.driver.endAction(run, failure);
      this.actions.delete(run);
      run.release();
      if (shared === undefined) await history.calls.release();
      await this.driver.resumer?.endAction();
      release();
    }
  }

  /** A job for each partition, run only when the reader gets there. */
  streamRows(origin: Origin, node: PlanNode): AsyncGenerator<unknown, void, void> {
    return this.stream(origin, node, this.scopes.getStore());
  }

  withJob<T>(signal: AbortSignal | undefined, description: string | undefined, action: () => T): T {
    const outer = this.scopes.getStore();
    const signals = [...(outer?.signals ?? []), ...(signal ? [signal] : [])];
    return this.scopes.run({ signals, description: description ?? outer?.description }, action);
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
      for (const run of this.actions.keys()) run.abort(contextStopped(run.origin.operation, "RDDContext"));
      await Promise.allSettled(this.actions.values());
      await this.driver.executors.stop();
      await this.driver.calls.close();
      await this.driver.resumer?.stop();
      this.driver.recorder?.record("stop", {});
    })());
  }

  private newHistory(): ActionHistory {
    return new ActionHistory(new CallScope(this.driver.executors));
  }

  private async *stream(
    origin: Origin,
    node: PlanNode,
    scope: JobScope | undefined,
  ): AsyncGenerator<unknown, void, void> {
    const history = this.newHistory();
    try {
      const { partitions } = (await this.runAction(origin, (run) => resolve(node, run), scope, history)).layout;
      for (let partition = 0; partition < partitions; partition++) {
        const result = await this.runAction(origin, (run) => run.runStreamed(node, partition), scope, history);
        for (const batch of result.batches()) {
          // Not `yield*`, which takes several promises for each row.
          for (const row of batch.rows()) yield row;
        }
      }
    } finally {
      await history.calls.release();
    }
  }
}
