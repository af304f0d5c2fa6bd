import type { Batch, Extent, FrameFile, Workspace } from "@rddjs/storage/internal";
import { MergedRuns, type RunOrder } from "./merged-runs";

const MAX_FAN_IN = 256;

/** Sorted runs on disk. They share one file, so any number of them takes one descriptor. */
export class SpilledRuns {
  private file: FrameFile | undefined;
  private runs: Extent[] = [];
  private largestBatch = 0;

  constructor(
    private readonly workspace: Workspace,
    private readonly order: RunOrder,
  ) {}

  get isEmpty(): boolean {
    return this.runs.length === 0;
  }

  /** Whether a batch of each takes so little that a last run can stay in memory beside them. */
  get isFew(): boolean {
    return this.runs.length < MAX_FAN_IN && this.runs.length * this.largestBatch <= this.workspace.memory.limit / 32;
  }

  add(batches: Iterable<Batch>): void {
    const file = (this.file ??= this.workspace.openSpillFile());
    const start = file.length;
    for (const batch of batches) this.largestBatch = Math.max(this.largestBatch, file.appendFrame(batch, true));
    if (file.length > start) this.runs.push({ start, end: file.length });
  }

  /** `last` is a run that came after them. */
  merge(last?: Iterator<Batch, void>): MergedRuns {
    // A merge holds a batch of each run, so large rows lower the number of runs that it can take.
    const affordable = Math.floor(this.workspace.memory.limit / (2 * this.largestBatch));
    const fanIn = Math.max(4, Math.min(MAX_FAN_IN, affordable));
    while (this.runs.length > fanIn) {
      const { file, runs } = this;
      this.file = undefined;
      this.runs = [];
      for (let i = 0; i < runs.length; i += fanIn) {
        this.add(this.open(file, runs.slice(i, i + fanIn)).batches(this.workspace.spillLimits));
      }
      this.workspace.discard(file);
    }
    return this.open(this.file, this.runs, last);
  }

  close(): void {
    this.workspace.discard(this.file);
  }

  private open(file: FrameFile | undefined, runs: readonly Extent[], last?: Iterator<Batch, void>): MergedRuns {
    const spilled = file === undefined ? [] : runs.map((run) => file.read(run));
    return new MergedRuns(last === undefined ? spilled : [...spilled, last], this.order);
  }
}
