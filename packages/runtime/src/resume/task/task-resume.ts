// One task's use of the resume folder: it takes the entries that it is offered, and keeps the work that it does.
import type { OperatorUpdates } from "@rddjs/broadcast-accumulators/internal";
import { adoptClass } from "@rddjs/closure/internal";
import { ByteWriter, decodeBatch, isClassKnown } from "@rddjs/codec/internal";
import type { Receipt, SaveTarget } from "@rddjs/io/internal";
import { describeFileFunction } from "@rddjs/io/internal/light";
import { drainAsync, wait, type Flow, type LoadedStep, type Pipeline, type Task } from "@rddjs/rdd-core/internal";
import { FrameFile, writeFrame, type Extent, type SplitId } from "@rddjs/storage/internal";
import { rmSync } from "node:fs";
import { loadIo } from "../../load-io";
import type { FromExecutor } from "../../protocol";
import { blockName, readDescription, type EntryPlan, type ResumePlan, type ResumeReport } from "../entry";
import { resumeFolder, type ResumeFolder } from "../folder";
import type { Contents } from "./contents";
import { Keeper } from "./keeper";
import { placeSideData, splitMover } from "./side-data";

const COPY_BYTES = 2 ** 20;
/** More than the computations of rejecting steps in one task, so that each entry's have numbers of their own. */
const PASSES_PER_ENTRY = 2 ** 32;

interface Opened extends Contents {
  readonly file: FrameFile;
  readonly moveSplit: (split: SplitId) => SplitId;
}

function bytesIn(file: FrameFile, { start, end }: Extent): Uint8Array {
  const bytes = new Uint8Array(end - start);
  file.readInto(bytes, start);
  return bytes;
}

async function* chunksIn(file: FrameFile, start: number, end: number): AsyncGenerator<Uint8Array, void> {
  for (; start < end; start += COPY_BYTES) yield bytesIn(file, { start, end: Math.min(end, start + COPY_BYTES) });
}

function saveTargetOf({ op, codeFor }: LoadedStep, partition: number): SaveTarget | undefined {
  if (op.kind !== "write") return undefined;
  const file = describeFileFunction(codeFor(partition).write);
  return file?.role === "write" ? { ...(decodeBatch(op.target)[0] as SaveTarget), spec: file.spec } : undefined;
}

export class TaskResume {
  readonly report: ResumeReport = { isResumed: false, kept: [], refused: [] };
  /** Those of the entries that were taken. */
  readonly updates: OperatorUpdates[] = [];
  readonly keeper: Keeper;
  private readonly folder: ResumeFolder;
  private readonly cleanUps: (() => void)[] = [];
  /** Of a task that writes parts of a save. */
  private save: SaveTarget | undefined;
  private entriesOpened = 0;
  private entriesReplayed = 0;

  constructor(
    private readonly plan: ResumePlan,
    private readonly task: Task,
    private readonly send: (message: FromExecutor) => void,
  ) {
    this.folder = resumeFolder(plan.dir);
    this.keeper = new Keeper(plan, this.folder, task, this.report);
  }

  /** Does the whole task from its entry, and gives the last frames of its result. Undefined if it must be computed. */
  async restore(pipeline: Pipeline, last: LoadedStep): Promise<Uint8Array | undefined> {
    const { task: entry } = this.plan;
    this.save = entry && saveTargetOf(last, this.task.context.partitionId);
    const opened = entry && (await this.open(entry));
    if (entry === undefined || opened === undefined) return undefined;
    const { data, file } = opened;
    const rows = data.kind === "parts" ? await this.restoreParts(entry, file, data.receipts) : new Uint8Array(0);
    if (rows === undefined) return undefined;
    await this.cacheBlocks(pipeline, entry);
    if (data.kind === "mapOutput") this.task.mapOutput.summary = data.summary;
    if (data.kind === "result")
      for (const [i, end] of data.ends.entries())
        this.send({ kind: "rows", taskId: this.task.id, rows: bytesIn(file, { start: data.ends[i - 1] ?? 0, end }) });
    this.replay(entry, opened);
    this.report.isResumed = true;
    return rows;
  }

  /** The rows of a persisted step that is not cached. */
  *block(pipeline: Pipeline, step: number, partition: number, compute: () => Flow): Flow {
    const entry = this.plan.blocks.get(blockName(step, partition));
    if (entry === undefined) return yield* compute();
    const opened = entry.stored === undefined ? undefined : yield* wait(this.open(entry));
    if (opened === undefined) return yield* this.keeper.tee(entry, compute());
    yield* wait(this.cacheBlocks(pipeline, entry));
    for (const batch of opened.file.read({ start: 0, end: opened.dataBytes }))
      yield batch.at(batch.lines && { ...batch.lines, split: opened.moveSplit(batch.lines.split) });
    this.replay(entry, opened);
    opened.file.close();
  }

  /** For a task that has succeeded. `rows` are the last frames of its result. */
  async keep(rows: Uint8Array, updates: readonly OperatorUpdates[], readsBlocks: boolean): Promise<void> {
    if (!this.report.isResumed) this.keeper.noteRows(rows);
    await this.keeper.keep(updates, this.save, readsBlocks);
  }

  close(): void {
    this.keeper.close();
    for (const cleanUp of this.cleanUps.splice(0)) cleanUp();
  }

  private async cacheBlocks(pipeline: Pipeline, { blocks }: EntryPlan): Promise<void> {
    for (const [step, partition] of blocks) await drainAsync(pipeline.open(partition, step), this.task);
  }

  /** Undefined unless the entry is whole, and its rows can be read here. A map output is checked by those who read it. */
  private async open(entry: EntryPlan): Promise<Opened | undefined> {
    const { stored } = entry;
    if (stored === undefined) return undefined;
    const { path: mapPath } = this.task.mapOutput;
    const isMap = entry === this.plan.task && entry.isMapOutput;
    const spare = isMap ? mapPath : `${mapPath}-taken-${this.entriesOpened}`;
    this.entriesOpened++;
    try {
      if (isMap) await this.folder.get(stored, mapPath);
      else this.cleanUps.push(() => rmSync(spare, { force: true }));
      const file = FrameFile.open(isMap ? mapPath : await this.folder.locate(stored, spare));
      this.cleanUps.push(() => file.close());
      const { project, classes, contents } = readDescription<Contents>(file, stored);
      if (contents.data.kind === "result" || contents.data.kind === "block")
        file.verify({ start: 0, end: contents.dataBytes });
      for (const chunk of contents.side.rejects) file.verify(chunk);
      for (const definition of classes) {
        if (isClassKnown(definition.rowClassId)) continue;
        // A definition finds its packages and modules by their paths.
        if (definition.registered || project !== this.plan.project)
          throw new Error("Its rows may have an unknown class.");
        await adoptClass(definition);
      }
      return { ...contents, file, moveSplit: splitMover(entry, project, this.plan.project) };
    } catch {
      // It may be a link, which the task's own output would be written through.
      rmSync(spare, { force: true });
      return void this.report.refused.push(stored);
    }
  }

  private async restoreParts(
    entry: EntryPlan,
    file: FrameFile,
    earlier: readonly Receipt[],
  ): Promise<Uint8Array | undefined> {
    const target = this.save!;
    const { partitionId, numPartitions: partitionCount, taskAttemptId: taskId, signal } = this.task.context;
    const [receipts, out]: [Receipt[], ByteWriter] = [[], new ByteWriter()];
    try {
      let start = 0;
      for (const receipt of earlier) {
        const chunks = chunksIn(file, start, (start += receipt.bytes));
        const attempt = { partitionId, partitionCount, taskId, signal };
        receipts.push(
          target.resuming === "dry" ? receipt : await loadIo().restorePart(target, attempt, receipt, chunks),
        );
      }
    } catch (error) {
      if ((error as { code?: string }).code !== "CORRUPT_DATA") throw error;
      return void this.report.refused.push(entry.stored!);
    }
    writeFrame(out, [[receipts]]);
    return out.written();
  }

  private replay(entry: EntryPlan, { file, side, moveSplit }: Opened): void {
    const { task } = this;
    const { updates, rejects, lineCounts } = placeSideData(entry, side, moveSplit, task.context.partitionId);
    const firstPass = ++this.entriesReplayed * PASSES_PER_ENTRY;
    for (const update of updates) this.updates.push(update);
    for (const count of lineCounts) task.lineCounts.push(count);
    for (const { start, end, pass, ...chunk } of rejects)
      this.send({
        kind: "rejects",
        taskId: task.id,
        chunk: { ...chunk, pass: firstPass + (pass % PASSES_PER_ENTRY), frame: bytesIn(file, { start, end }) },
      });
  }
}
