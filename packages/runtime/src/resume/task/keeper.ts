// Makes the entries of one task. Nothing here can fail the task: what cannot be kept is only computed again.
import type { OperatorUpdates } from "@rddjs/broadcast-accumulators/internal";
import { classDefinitionsSince, OWN_CLASS, type ClassDefinition } from "@rddjs/closure/internal";
import { isUnencodable } from "@rddjs/codec/internal";
import type { Receipt, SaveTarget } from "@rddjs/io/internal";
import type { Flow, RejectChunk, Task } from "@rddjs/rdd-core/internal";
import { Batch, FrameFile, readFrames } from "@rddjs/storage/internal";
import { appendFileSync } from "node:fs";
import { loadIo } from "../../load-io";
import { describingBytes, nameOfEntry, type EntryPlan, type ResumePlan, type ResumeReport } from "../entry";
import type { ResumeFolder } from "../folder";
import type { Contents, EntryData } from "./contents";
import { placesIn, sideDataFor, type SideData, type SpooledChunk } from "./side-data";

export class Keeper {
  private readonly files: FrameFile[] = [];
  private readonly blocks: (readonly [EntryPlan, FrameFile])[] = [];
  private readonly rejects: SpooledChunk[] = [];
  private spool: FrameFile | undefined;
  private result: FrameFile | undefined;
  private readonly ends: number[] = [];
  private isOn: boolean;

  constructor(
    private readonly plan: ResumePlan,
    private readonly folder: ResumeFolder,
    private readonly task: Task,
    private readonly report: ResumeReport,
  ) {
    this.isOn = plan.mayKeep && (plan.task !== undefined || plan.blocks.size > 0);
  }

  noteRejects({ frame, ...chunk }: RejectChunk): void {
    this.attempt(() => {
      const spool = (this.spool ??= this.newFile());
      this.rejects.push({ ...chunk, start: spool.length, end: spool.length + frame.length });
      spool.appendBytes(frame);
    });
  }

  /** For each chunk of the task's result. */
  noteRows(frames: Uint8Array): void {
    if (this.plan.task === undefined || frames.length === 0) return;
    this.attempt(() => {
      (this.result ??= this.newFile()).appendBytes(frames);
      this.ends.push(this.result.length);
    });
  }

  /** Passes a block's rows on, and keeps them if they are all read and can be copied. */
  *tee(entry: EntryPlan, rows: Flow): Flow {
    const scanOf = placesIn(entry.scans);
    let file: FrameFile | undefined;
    this.attempt(() => (file = this.newFile()));
    for (const item of rows) {
      if (item instanceof Batch && file !== undefined) {
        const { lines } = item;
        const split = lines && { ...lines.split, scanId: scanOf(lines.split.scanId, lines.split.partition)! };
        if (!this.attempt(() => file!.append([item.at(lines && { ...lines, split: split! })]))) file = undefined;
      }
      yield item;
    }
    if (file !== undefined) this.blocks.push([entry, file]);
  }

  /** For a task that has succeeded. `save` is the target of one that wrote parts. */
  async keep(updates: readonly OperatorUpdates[], save: SaveTarget | undefined, readsBlocks: boolean): Promise<void> {
    const { plan, task } = this;
    // What is added through a value that outlives tasks cannot be shared out between a block and its reader.
    if (!this.isOn || (readsBlocks && updates.some(({ rddId }) => rddId === undefined))) return;
    const side = { updates, rejects: this.rejects, lineCounts: task.lineCounts };
    // Rows may pass through a task undecoded, so it cannot tell which classes they have.
    const classes = classDefinitionsSince(0).filter(
      ({ rowClassId, bytes }) => bytes && !rowClassId.startsWith(OWN_CLASS),
    );
    const publish = (entry: EntryPlan, path: string, dataBytes: number, data: EntryData): Promise<void> =>
      this.publish(entry, path, { data, dataBytes, side }, classes);
    try {
      for (const [entry, { path, length }] of this.blocks) await publish(entry, path, length, { kind: "block" });
      if (plan.task === undefined || this.report.isResumed) return;
      const { path, summary } = task.mapOutput;
      if (summary !== undefined) return await publish(plan.task, path, summary.bytes, { kind: "mapOutput", summary });
      const result = this.result ?? this.newFile();
      if (save === undefined)
        return await publish(plan.task, result.path, result.length, { kind: "result", ends: this.ends });
      const receipts = result.withBytes(
        0,
        result.length,
        (frames) => [...readFrames(frames)][0].rows()[0] as Receipt[],
      );
      const parts = this.newFile();
      for (const receipt of receipts)
        for await (const chunk of loadIo().stagedChunks(save, receipt)) parts.appendBytes(chunk);
      await publish(plan.task, parts.path, parts.length, { kind: "parts", receipts });
    } catch (error) {
      this.report.problem = (error as Error).message;
    }
  }

  close(): void {
    for (const file of this.files.splice(0)) file.delete();
  }

  private newFile(): FrameFile {
    this.files.push(FrameFile.create(`${this.task.mapOutput.path}-entry-${this.files.length}`));
    return this.files[this.files.length - 1];
  }

  /** After a failure to write, it gives back the space that it took, which the task itself may need. */
  private attempt(work: () => unknown): boolean {
    try {
      if (this.isOn) work();
    } catch (error) {
      if (isUnencodable(error)) return false;
      [this.isOn, this.report.problem] = [false, (error as Error).message];
      this.close();
    }
    return this.isOn;
  }

  private async publish(
    entry: EntryPlan,
    path: string,
    { data, dataBytes, side: all }: Contents & { side: SideData },
    classes: readonly ClassDefinition[],
  ): Promise<void> {
    let length = dataBytes;
    const append = (bytes: Uint8Array): { start: number; end: number } => {
      appendFileSync(path, bytes);
      return { start: length, end: (length += bytes.length) };
    };
    const contents: Contents = { data, dataBytes, side: sideDataFor(entry, all, this.spool, append) };
    append(describingBytes({ key: entry.key, project: this.plan.project, classes, contents }));
    const name = nameOfEntry(entry.key, data.kind === "mapOutput" ? data.summary.checksum : 0, length);
    await this.folder.put(path, name);
    this.report.kept.push(name);
  }
}
