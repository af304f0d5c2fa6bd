import { clearTimeout, now, setTimeout } from "@rddjs/rdd-core/internal";
import type { TaskFigures } from "../protocol";

const INTERVAL_MS = 1000;

/** Tells the driver how far a running task is. The user's code may block at any row, and so keep a timer from firing. */
export class ProgressReports {
  private sentAt = now();
  private sentRows = 0;
  private isStopped = false;
  private timer: NodeJS.Timeout | undefined;

  /** An eager one also reports whenever its rows have doubled. */
  constructor(
    private readonly isEager: boolean,
    private readonly figures: () => TaskFigures,
    private readonly send: (figures: TaskFigures) => void,
  ) {}

  note(inputRows: number): void {
    if (this.isStopped) return;
    if ((this.isEager && inputRows > 2 * this.sentRows) || now() - this.sentAt >= INTERVAL_MS) this.report();
    this.timer ??= setTimeout(() => this.repeat(), INTERVAL_MS).unref();
  }

  stop(): void {
    this.isStopped = true;
    clearTimeout(this.timer);
  }

  private repeat(): void {
    this.report();
    this.timer?.refresh();
  }

  private report(): void {
    const figures = this.figures();
    [this.sentAt, this.sentRows] = [now(), figures.inputRows];
    this.send(figures);
  }
}
