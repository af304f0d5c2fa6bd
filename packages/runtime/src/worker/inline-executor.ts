import { setImmediate, setTaskLookUp, type TaskContext } from "@rddjs/rdd-core/internal";
import { AsyncLocalStorage } from "node:async_hooks";
import { Executor } from "../executor/executor";
import type { ExecutorSettings, ToExecutor } from "../protocol";
import type { ExecutorHandle, ExecutorListener } from "./executor-handle";

// The driver's own code runs between a task's steps, so a plain variable would show it the task.
const runningTask = new AsyncLocalStorage<TaskContext>();

/** An executor in the driver's process, where a debugger can step into tasks. */
export class InlineExecutor implements ExecutorHandle {
  readonly pid = undefined;
  private readonly executor: Executor;
  private isKilled = false;

  constructor(
    settings: ExecutorSettings,
    private readonly listener: ExecutorListener,
  ) {
    setTaskLookUp(() => runningTask.getStore());
    this.executor = new Executor(settings, {
      send: (message) => runningTask.exit(() => setImmediate(() => this.isKilled || listener.onMessage(message))),
      within: (context, work) => runningTask.run(context, work),
    });
  }

  send(message: ToExecutor): void {
    setImmediate(() => this.isKilled || this.executor.receive(message));
  }

  /** A task cannot be forced to stop here, so it is only disowned. */
  async kill(): Promise<void> {
    if (this.isKilled) return;
    this.isKilled = true;
    await Promise.resolve();
    this.listener.onExit("its task did not stop when asked");
  }
}
