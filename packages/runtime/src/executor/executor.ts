// An executor runs the tasks that the driver launches, one at a time. It keeps what they share: the loaded code of each
// stage, shared variables and cached blocks. A task's rows and its side data go back in messages.
import { classDefinitionsSince, codeIdOf, identifyRowClasses, sender, useMirror } from "@rddjs/closure/internal";
import { encodeBatch, keepLongStringsAsBytes } from "@rddjs/codec/internal";
import {
  CallClient,
  encodeResult,
  loadSteps,
  mapOutputName,
  LoopCompiler,
  now,
  Pipeline,
  remoteRateLimit,
  sendable,
  Task,
  type Culprit,
  type LoadedStep,
  type Quota,
  type Step,
  type TaskContext,
} from "@rddjs/rdd-core/internal";
import { OutputPack, type MergedFile } from "@rddjs/shuffle/internal";
import { BlockManager } from "@rddjs/storage/internal";
import { sep } from "node:path";
import { launchesOf } from "../brief-messages";
import { packError, unpackError, type PackedError } from "../packed-error";
import type { ProcessUpdate } from "../process-view";
import type {
  ExecutorSettings,
  FromExecutor,
  Launch,
  PackedCulprit,
  ShuffleOutputs,
  TaskFigures,
  TaskOutcome,
  ToExecutor,
} from "../protocol";
import { TaskResume } from "../resume/task/task-resume";
import { codeLoader } from "../shipping";
import { Bundle } from "./bundle";
import { PreloadFailure } from "./preloader";
import { ProcessPreparer } from "./process-preparer";
import { ProgressReports } from "./progress-reports";
import { SharedValues } from "./shared-values";
import { ShuffleCache, ShuffleReader } from "./shuffle-reader";
import { taskBlocks } from "./task-blocks";

const AMPLE_BYTES = 144 * 2 ** 20;

interface KnownStage {
  readonly steps: readonly Step[];
  loaded: readonly LoadedStep[] | undefined;
  shuffles: ReadonlyMap<number, ShuffleOutputs>;
  /** Its worker's merges, by name. */
  readonly merged: Map<string, MergedFile>;
}

/** One attempt at a task. */
interface Work {
  readonly task: Task;
  readonly launch: Launch;
  readonly stage: KnownStage;
  readonly shuffles: ShuffleReader;
  readonly resume: TaskResume | undefined;
}

/** Where an executor lives: in a process of its own, or in the driver's. */
export interface ExecutorHome {
  send(message: FromExecutor): void;
  /** Makes `context` what `TaskContext.get()` gives during `work`. */
  within<T>(context: TaskContext, work: () => Promise<T>): Promise<T>;
  /** Undefined in the driver's process, which has the user's arguments, modules and settings already. */
  readonly updateProcess?: (update: ProcessUpdate) => void;
}

export class Executor {
  private readonly blocks: BlockManager;
  private readonly shared: SharedValues;
  private readonly preparer: ProcessPreparer;
  private readonly calls: CallClient;
  /** Those who await a block or a fetch. */
  private readonly requests = new Map<number, (answer: never) => void>();
  private readonly compiler = new LoopCompiler(codeIdOf);
  private requestsMade = 0;
  private readonly stages = new Map<number, KnownStage>();
  /** What tasks made for the later ones of their stage. Only the latest stage's is held, since no other task has room for it. */
  private kept = { stageId: -1, byStep: new Map<number, unknown>(), shuffles: new ShuffleCache() };
  private bundle: Bundle | undefined;
  private running: Task | undefined;
  private classesKnownToDriver = 0;

  constructor(
    private readonly settings: ExecutorSettings,
    private readonly home: ExecutorHome,
  ) {
    this.blocks = new BlockManager(settings.operatorBytes, settings.scratchDirectory, settings);
    this.shared = new SharedValues(this.blocks.budget, settings, (kind, data) =>
      kind === "rateLimit" ? remoteRateLimit(this.calls, data as Quota) : undefined,
    );
    this.preparer = new ProcessPreparer(settings, this.shared, home.updateProcess);
    this.calls = new CallClient(
      (envelopes) => this.send({ kind: "callRequests", envelopes }),
      settings.scratchDirectory,
      this.shared.replicas,
    );
    if (settings.operatorBytes >= AMPLE_BYTES) keepLongStringsAsBytes();
    if (settings.packageMirror !== undefined) useMirror(settings.packageMirror);
    identifyRowClasses();
    home.send({ kind: "ready", pid: process.pid });
  }

  receive(message: ToExecutor): void {
    switch (message.kind) {
      case "launch":
        this.bundle = new Bundle(launchesOf(message.first, message.followers), message.watcher, (report) =>
          this.home.send(report),
        );
        return void this.runAll(this.bundle);
      case "kill":
        this.bundle?.withdraw(message.taskId);
        this.bundle?.flush();
        return this.running?.id === message.taskId ? this.running.abort() : undefined;
      case "callReplies":
        return this.calls.receive(message.replies);
      case "shared":
        return this.shared.receive(message);
      case "dropShared":
        return this.shared.drop(message.id, message.isForGood);
      case "dropBlocks":
        return this.blocks.drop(message.rddId, message.partition);
      case "adoptBlock":
        ifPossible(() => this.blocks.adopt(message.block, message.traits, message.file));
        return this.running ? undefined : this.send({ kind: "blockEvents", events: this.blocks.takeEvents() });
      case "exportBlock":
        return this.send({
          kind: "blockExported",
          exportId: message.exportId,
          file: ifPossible(() => this.blocks.export(message.block)),
        });
      case "blockFetched":
      case "merged":
        return this.answer(message.requestId, message.file);
      case "fetched":
        return this.answer(message.requestId, message.parts);
    }
  }

  /** For an unhandled rejection or uncaught exception. `origin` is the task whose asynchronous work it came from. */
  reportStray(error: unknown, origin: TaskContext | undefined): void {
    if (origin !== undefined && this.running?.context === origin) this.running.fail(error);
    else this.send({ kind: "strayError", error: packError(error) });
  }

  /** The driver must hear of earlier tasks first. */
  private send(message: FromExecutor): void {
    this.bundle?.flush();
    this.home.send(message);
  }

  private request<Answer>(message: (requestId: number) => FromExecutor): Promise<Answer> {
    const requestId = this.requestsMade++;
    this.send(message(requestId));
    return new Promise((resolve) => this.requests.set(requestId, resolve));
  }

  private async requestMerge({ merged }: KnownStage, name: string): Promise<MergedFile> {
    const file = await this.request<MergedFile | PackedError>((requestId) => ({
      kind: "mergeWanted",
      requestId,
      name,
    }));
    if (!("runs" in file)) throw unpackError(file);
    merged.set(name, file);
    return file;
  }

  private answer(requestId: number, answer: unknown): void {
    this.requests.get(requestId)?.(answer as never);
    this.requests.delete(requestId);
  }

  private async runAll(bundle: Bundle): Promise<void> {
    let pack: OutputPack | undefined;
    for (let launch; (launch = bundle.next());) {
      // A resume folder links to an output's own file.
      if (!bundle.isSingle && launch.resume === undefined)
        pack ??= new OutputPack(`${this.settings.scratchDirectory}${sep}${mapOutputName(launch.taskId)}-pack`);
      await this.launch(launch, bundle, launch.resume === undefined ? pack : undefined);
    }
    pack?.close();
  }

  private async launch(launch: Launch, bundle: Bundle, pack: OutputPack | undefined): Promise<void> {
    const started = now();
    const stage = this.stageFor(launch);
    const { taskId } = launch;
    const figures = (): TaskFigures => figuresOf(task, shuffles, now() - started);
    const progress =
      bundle.watcher === "ui"
        ? new ProgressReports(bundle.isSingle, figures, (soFar) => this.send({ kind: "progress", taskId, ...soFar }))
        : undefined;
    const task: Task = (this.running = new Task(launch, this.settings, this.blocks.budget, this.compiler, this.calls, {
      onRejects: (chunk): void => {
        resume?.keeper.noteRejects(chunk);
        this.send({ kind: "rejects", taskId, chunk });
      },
      // If a bundle kills its executor, its tasks run again one at a time.
      onInput: bundle.isSingle ? (input): void => this.send({ kind: "input", taskId, input }) : undefined,
      onProgress: (): void => {
        bundle.checkTime();
        progress?.note(task.inputRows);
      },
    }));
    task.mapOutput.pack = pack;
    const resume = launch.resume && new TaskResume(launch.resume, task, (message) => this.send(message));
    const shuffles: ShuffleReader = new ShuffleReader(
      this.settings,
      stage.shuffles,
      {
        fetch: (wanted) => this.request((requestId) => ({ kind: "fetchWanted", requestId, ...wanted })),
        merged: (name) => stage.merged.get(name) ?? this.requestMerge(stage, name),
      },
      this.kept.shuffles,
      bundle.waitingCount,
    );
    this.shared.replicas.startTask(launch.partition);
    const outcome = await this.home.within(task.context, () => this.attempt({ task, launch, stage, shuffles, resume }));
    progress?.stop();
    resume?.close();
    task.workspace.close();
    const ranUsersCode =
      outcome.kind === "succeeded" || (outcome.kind === "failed" && outcome.preloading === undefined);
    if (launch.describe !== undefined && ranUsersCode) await this.describe(launch.describe);
    this.shared.replicas.endTask();
    this.running = undefined;
    const classes = classDefinitionsSince(this.classesKnownToDriver);
    this.classesKnownToDriver += classes.length;
    const { metrics, inputRows, outputRows } = figures();
    bundle.report({
      taskId: task.id,
      outcome,
      metrics,
      inputRows,
      outputRows,
      resume: resume?.report,
      blockEvents: this.blocks.takeEvents(),
      classes: classes.filter(({ id }) => !launch.classes.some((sent) => sent.id === id)),
    });
  }

  /** After a task, so that what a package sets up at its first use, or the task sets up itself, is seen. */
  private async describe({ packages, installation }: NonNullable<Launch["describe"]>): Promise<void> {
    const snapshots = [];
    for (const use of packages) snapshots.push(await sender().describePackage(use, installation));
    this.send({ kind: "packages", snapshots });
  }

  private stageFor({ stageId, steps, shuffles, endedStages }: Launch): KnownStage {
    for (const ended of endedStages) this.stages.delete(ended);
    if (steps !== undefined)
      this.stages.set(stageId, { steps, loaded: undefined, shuffles: new Map(), merged: new Map() });
    const stage = this.stages.get(stageId) as KnownStage;
    if (shuffles !== undefined || this.kept.stageId !== stageId)
      this.kept = { stageId, byStep: new Map(), shuffles: new ShuffleCache() };
    stage.shuffles = shuffles ?? stage.shuffles;
    return stage;
  }

  private async attempt(work: Work): Promise<TaskOutcome> {
    const { task, launch, shuffles, resume } = work;
    let outcome: TaskOutcome;
    try {
      const rows = await task.run(() => this.compute(work));
      const own = this.shared.replicas.updates();
      if (resume && shuffles.unreadable === undefined) await resume.keep(rows, own, launch.persisted.size > 0);
      const updates = resume ? [...own, ...resume.updates] : own;
      const { mapOutput, keyTypes, lineCounts } = task;
      outcome = { kind: "succeeded", rows, mapOutput: mapOutput.summary, updates, keyTypes, lineCounts };
    } catch (error) {
      if (task.wasKilled) outcome = { kind: "killed" };
      else if (error instanceof PreloadFailure)
        outcome = { kind: "failed", error: packError(error.thrown), preloading: error.step };
      else outcome = { kind: "failed", error: packError(error), culprit: packCulprit(task.culpritOf(error)) };
    }
    return shuffles.unreadable === undefined ? outcome : { kind: "fetchFailed", ...shuffles.unreadable };
  }

  /** Sends the result's frames as they come, and returns the last of them. */
  private async compute({ task, launch, stage, shuffles, resume }: Work): Promise<Uint8Array> {
    if (!this.preparer.isReadyFor(launch)) await this.preparer.prepare(launch);
    stage.loaded ??= await loadSteps(stage.steps, codeLoader(this.shared.replicas), task);
    const blocks = taskBlocks(this.blocks, stage.steps, launch.persisted, (block) =>
      this.request((requestId) => ({ kind: "blockWanted", requestId, block })),
    );
    const pipeline: Pipeline = new Pipeline(stage.loaded, {
      task,
      splits: launch.splits,
      readShuffle: (stageId, partition) => shuffles.read(stageId, partition),
      bytesOfShuffle: (stageId) => shuffles.bytesOf(stageId),
      kept: this.kept.byStep,
      blocks: resume
        ? { ...blocks, obtain: (step, index, compute) => resume.block(pipeline, step, index, compute) }
        : blocks,
    });
    const restored = resume && (await resume.restore(pipeline, stage.loaded.at(-1)!));
    if (restored !== undefined) return restored;
    const send = (rows: Uint8Array): void => {
      resume?.keeper.noteRows(rows);
      this.send({ kind: "rows", taskId: task.id, rows });
    };
    return encodeResult(pipeline.open(launch.partition), task, send);
  }
}

function figuresOf(task: Task, shuffles: ShuffleReader, durationMs: number): TaskFigures {
  const metrics = {
    durationMs,
    inputBytes: task.inputBytes,
    shuffleReadBytes: shuffles.bytesRead,
    shuffleWriteBytes: task.mapOutput.summary?.bytes ?? 0,
    spilledBytes: task.workspace.spilledBytes,
  };
  return { metrics, inputRows: task.inputRows, outputRows: task.outputRows };
}

function packCulprit(culprit: Culprit | undefined): PackedCulprit | undefined {
  if (culprit === undefined) return undefined;
  const { rddId, place, row, isNarrowed, isFinal } = culprit;
  return {
    rddId,
    place,
    isNarrowed,
    isFinal,
    row: row && ifPossible(() => new Uint8Array(encodeBatch(row.map(sendable)))),
  };
}

/** Runs optional work, such as storing a replica for another executor. */
function ifPossible<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
