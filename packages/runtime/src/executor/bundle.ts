import { clearTimeout, now, setTimeout } from "@rddjs/rdd-core/internal";
import { packReport } from "../brief-messages";
import { bundleMs } from "../bundle-time";
import type { BriefReport, FromExecutor, Launch, TaskEnded, Watcher } from "../protocol";

/** Once it has taken this many times too long, the rest go back to the driver, which may have an idle executor. */
const MAX_OVERRUN = 3;

/** Tasks that an executor runs in turn, and reports in one message. */
export class Bundle {
  readonly isSingle: boolean;
  private readonly waiting: Launch[];
  private readonly deadline: number;
  private reports: (TaskEnded | BriefReport)[] = [];
  private readonly timer: NodeJS.Timeout | undefined;

  constructor(
    launches: readonly Launch[],
    readonly watcher: Watcher | undefined,
    private readonly send: (message: FromExecutor) => void,
  ) {
    this.waiting = launches.toReversed();
    this.isSingle = launches.length === 1;
    const maxMs = MAX_OVERRUN * bundleMs(launches[0].partitions);
    this.deadline = now() + maxMs;
    this.timer = this.isSingle ? undefined : setTimeout(() => this.giveBack(), maxMs);
  }

  get waitingCount(): number {
    return this.waiting.length;
  }

  next(): Launch | undefined {
    return this.waiting.pop();
  }

  /** If the task is waiting, none of those that wait will start. */
  withdraw(taskId: number): void {
    if (this.waiting.some((launch) => launch.taskId === taskId)) this.waiting.length = 0;
  }

  report(report: Omit<TaskEnded, "continues">): void {
    if (report.outcome.kind !== "succeeded" || now() >= this.deadline) this.waiting.length = 0;
    // A spread that adds a field makes V8 build a new hidden class each time.
    this.reports.push(packReport(Object.assign(report, { continues: this.waiting.length > 0 })));
    if (this.waiting.length === 0) clearTimeout(this.timer);
    if (this.waiting.length === 0 || this.watcher !== undefined) this.flush();
  }

  /** For a task whose synchronous loop keeps the timer from firing. */
  checkTime(): void {
    if (this.waiting.length > 0 && now() >= this.deadline) this.giveBack();
  }

  flush(): void {
    const { reports } = this;
    this.reports = [];
    if (reports.length > 0) this.send({ kind: "tasksEnded", reports });
  }

  private giveBack(): void {
    this.flush();
    const taskIds = this.waiting.splice(0).map(({ taskId }) => taskId);
    if (taskIds.length > 0) this.send({ kind: "tasksReturned", taskIds: taskIds.reverse() });
  }
}
