import { originatingTask, setImmediate, type TaskContext } from "@rddjs/rdd-core/internal";
import { Executor } from "../executor/executor";
import type { ExecutorSettings, ToExecutor } from "../protocol";
import type { ExecutorHandle, ExecutorListener } from "./executor-handle";

const executorsByTask = new WeakMap<TaskContext, Executor>();
let liveExecutors = 0;

/** A rejection that is not a task's is the program's own, and ends it as it would have without this listener. */
function onUnhandledRejection(error: unknown): void {
  const origin = originatingTask.getStore();
  if (origin !== undefined) executorsByTask.get(origin)?.reportStray(error, origin);
  else if (process.listenerCount("unhandledRejection") === 1) throw error;
}

/** An executor in the driver's process, where a debugger can step into tasks. */
export class InlineExecutor implements ExecutorHandle {
  readonly pid = undefined;
  private readonly executor: Executor;
  private isKilled = false;

  constructor(
    settings: ExecutorSettings,
    private readonly listener: ExecutorListener,
  ) {
    this.executor = new Executor(settings, {
      send: (message) => originatingTask.exit(() => setImmediate(() => this.isKilled || listener.onMessage(message))),
      within: (context, work) => {
        executorsByTask.set(context, this.executor);
        return originatingTask.run(context, work);
      },
    });
    if (liveExecutors++ === 0) process.on("unhandledRejection", onUnhandledRejection);
  }

  send(message: ToExecutor): void {
    setImmediate(() => this.isKilled || this.executor.receive(message));
  }

  /** A task cannot be forced to stop here, so it is only disowned. */
  async kill(): Promise<void> {
    if (this.isKilled) return;
    this.isKilled = true;
    if (--liveExecutors === 0) process.off("unhandledRejection", onUnhandledRejection);
    await Promise.resolve();
    this.listener.onExit("its task did not stop when asked");
  }
}
