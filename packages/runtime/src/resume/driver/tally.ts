import { atExit, parentsFirst } from "@rddjs/rdd-core/internal";
import { writeSync } from "node:fs";
import type { Stage } from "../../driver/stages";
import { formatCount } from "../../monitor/figures";
import type { ResumeSettings } from "./entry-store";

/** How many of a program's tasks were reused, which it says once, as it ends. */
export class Tally {
  resumed = 0;
  computed = 0;
  private readonly counted = new WeakSet<Stage>();
  private withdraw: (() => void) | undefined;

  constructor(private readonly settings: ResumeSettings) {
    if (settings.reports) this.withdraw = atExit(() => this.report());
  }

  /** The stored tasks of the stages that a finished job did without, and that no earlier job has counted. */
  countSkipped(last: Stage): number {
    const stages = parentsFirst(last, ({ parents }) => parents.filter((parent) => !this.counted.has(parent)));
    let tasks = 0;
    for (const stage of stages.slice(0, -1)) {
      this.counted.add(stage);
      if (stage.outputs.version === 0) tasks += stage.forecast?.stored.size ?? 0;
    }
    this.resumed += tasks;
    return tasks;
  }

  report(): void {
    const { resumed, computed, withdraw } = this;
    this.withdraw = void withdraw?.();
    if (withdraw === undefined || resumed + computed === 0) return;
    const dir = this.settings.dir.replace(/\p{Cc}/gu, "?");
    writeSync(2, `Reused ${formatCount(resumed)} of ${formatCount(resumed + computed)} tasks from ${dir}.\n`);
  }
}
