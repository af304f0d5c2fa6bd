import { checkOptions, checkRuntime } from "@rddjs/codec/internal";
import { absolutePath, childPath } from "@rddjs/io/internal";
import * as core from "@rddjs/rdd-core/internal";
import { Engine, EVENT_NAMES, showProgress, type ContextEvents } from "@rddjs/runtime/internal";
import { Call } from "../call";
import { nodeOf } from "../rdd/base";
import { RDD } from "../rdd/rdd";
import { Monitoring } from "./monitoring";
import { settingsOf, submission, type RDDContextOptions } from "./options";
import { SharedVariables } from "./shared-variables";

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
export class RDDContext extends SharedVariables {
  /** @internal */
  checkpointDirectory: string | undefined;
  /** @internal */
  declare private readonly monitoring: Monitoring;

  /**
   * Starts the executors. An unknown option is an error.
   *
   * @example
   * ```ts
   * await new RDDContext({ master: "inline", executorMemory: "512m" }).stop();
   * ```
   */
  constructor(options: RDDContextOptions = {}) {
    super();
    checkRuntime("RDDContext");
    const call = new Call("RDDContext");
    if (core.TaskContext.get() !== undefined) {
      call.refuse(
        "an executor cannot make a context. Make it in the entry script, not in a task or a preloaded module",
      );
    }
    const settings = settingsOf(call, options);
    const monitoring = new Monitoring(settings, submission()?.onUi);
    try {
      const engine = new Engine({ ...settings, sink: monitoring.sink });
      Object.defineProperties(this, { engine: { value: engine }, monitoring: { value: monitoring } });
    } catch (error) {
      monitoring.abandon();
      throw error;
    }
    if (settings.progress) showProgress(this.engine.events);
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
   * The address of the web UI, with its token if it needs one, or undefined without the option `ui`.
   *
   * @example
   * ```ts
   * await using context = new RDDContext({ ui: true });
   * (await fetch((await context.uiUrl())!)).status; // => 200
   * ```
   */
  uiUrl(): Promise<string | undefined> {
    return this.monitoring.uiUrl();
  }

  /**
   * Cancels what is running, ends the executors and removes the scratch files.
   *
   * @example
   * ```ts
   * await new RDDContext().stop();
   * ```
   */
  async stop(): Promise<void> {
    await this.engine.stop();
    await this.monitoring.closeUi();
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

  /** @internal */
  protected rdd<T>(node: core.RddNode): RDD<T> {
    return new RDD(this, node);
  }
}
