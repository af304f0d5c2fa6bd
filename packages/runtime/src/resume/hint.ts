// Tells a program that has lost over a minute of work that it could have kept it.
import { RDDError } from "@rddjs/codec/internal";
import { atExit, now } from "@rddjs/rdd-core/internal";
import { writeSync } from "node:fs";

const HINT = "To keep finished work for the next run, give the context the option resume, or pass --resume DIR.";

export class ResumeHint {
  private workedMs = 0;
  private actions = 0;
  private busySince = 0;
  private withdraw: (() => void) | undefined;

  constructor(private readonly afterMs = 60_000) {}

  async watch<T>(action: () => Promise<T>): Promise<T> {
    if (this.actions++ === 0) {
      this.busySince = now();
      // It runs only if the program ends in the middle of an action, as by a signal.
      this.withdraw = atExit(() => this.isDue && writeSync(2, `A job was interrupted. ${HINT}\n`));
    }
    try {
      return await action();
    } catch (error) {
      if (this.isDue && error instanceof RDDError && !error.message.includes(HINT)) {
        const { message, stack } = error;
        Object.assign(error, {
          message: `${message}\n${HINT}`,
          stack: stack?.replace(message, () => `${message}\n${HINT}`),
        });
      }
      throw error;
    } finally {
      if (--this.actions === 0) {
        this.workedMs += now() - this.busySince;
        this.withdraw?.();
      }
    }
  }

  private get isDue(): boolean {
    return this.workedMs + now() - this.busySince > this.afterMs;
  }
}
