import { classDefinitionsSince, identifyRowClasses, installClasses } from "@rddjs/closure/internal";
import { ByteWriter } from "@rddjs/codec/internal";
import { loadSteps, Pipeline, toAsync, type LoadedStep, type Step, type TaskContext } from "@rddjs/rdd-core/internal";
import { MemoryBudget, writeFrame } from "@rddjs/storage/internal";
import { packError } from "../packed-error";
import type { ExecutorSettings, FromExecutor, Launch, ShuffleOutputs, TaskOutcome, ToExecutor } from "../protocol";
import { RunningTask } from "./running-task";
import { ShuffleReader } from "./shuffle-reader";

const MAX_MESSAGE_ROWS_BYTES = 2 ** 20;

interface KnownStage {
  readonly steps: readonly Step[];
  loaded?: readonly LoadedStep[];
  shuffles: ReadonlyMap<number, ShuffleOutputs>;
}

/** Where an executor lives: in a process of its own, or in the driver's. */
export interface ExecutorHome {
  send(message: FromExecutor): void;
  /** Makes `context` what `TaskContext.get()` gives during `work`. */
  within<T>(context: TaskContext, work: () => Promise<T>): Promise<T>;
}

/** Runs one task at a time. */
export class Executor {
  private readonly memory: MemoryBudget;
  private readonly stages = new Map<number, KnownStage>();
  private running: RunningTask | undefined;
  private classesKnownToDriver = 0;

  constructor(
    private readonly settings: ExecutorSettings,
    private readonly home: ExecutorHome,
  ) {
    this.memory = new MemoryBudget(settings.operatorBytes);
    identifyRowClasses();
    home.send({ kind: "ready", pid: process.pid });
  }

  receive(message: ToExecutor): void {
    if (message.kind === "launch") void this.launch(message);
    else if (this.running?.id === message.taskId) this.running.abort();
  }

  private async launch(launch: Launch): Promise<void> {
    const started = performance.now();
    const task = (this.running = new RunningTask(launch, this.settings, this.memory));
    const outcome = await this.home.within(task.context, () => this.attempt(task, launch, this.stageFor(launch)));
    task.workspace.close();
    this.running = undefined;
    const sent = new Set(launch.classes.map(({ id }) => id));
    const classes = classDefinitionsSince(this.classesKnownToDriver);
    this.classesKnownToDriver += classes.length;
    const metrics = {
      ...task.metrics,
      durationMs: performance.now() - started,
      shuffleWriteBytes: task.mapOutput.summary?.bytes ?? 0,
      spilledBytes: task.workspace.spilledBytes,
    };
    this.home.send({
      kind: "taskEnded",
      taskId: task.id,
      outcome,
      metrics,
      classes: classes.filter(({ id }) => !sent.has(id)),
    });
  }

  private stageFor({ stageId, steps, shuffles, endedStages }: Launch): KnownStage {
    for (const ended of endedStages) this.stages.delete(ended);
    if (steps !== undefined) this.stages.set(stageId, { steps, shuffles: new Map() });
    const stage = this.stages.get(stageId) as KnownStage;
    stage.shuffles = shuffles ?? stage.shuffles;
    return stage;
  }

  private async attempt(task: RunningTask, launch: Launch, stage: KnownStage): Promise<TaskOutcome> {
    const shuffles = new ShuffleReader(this.settings.scratchDirectory, stage.shuffles, task.metrics);
    let outcome: TaskOutcome;
    try {
      const aborted = new Promise<never>((_, reject) => task.signal.addEventListener("abort", reject));
      const rows = await Promise.race([this.compute(task, launch, stage, shuffles), aborted]);
      await task.complete();
      outcome = { kind: "succeeded", rows, mapOutput: task.mapOutput.summary };
    } catch (error) {
      const rddId = Object.is(task.culprit?.error, error) ? task.culprit?.rddId : undefined;
      outcome = task.signal.aborted ? { kind: "killed" } : { kind: "failed", error: packError(error), rddId };
      task.abort();
      await task.complete().catch(() => undefined);
    }
    return shuffles.unreadable === undefined ? outcome : { kind: "fetchFailed", ...shuffles.unreadable };
  }

  /** Sends the result's frames as they come, and returns the last of them. */
  private async compute(
    task: RunningTask,
    launch: Launch,
    stage: KnownStage,
    shuffles: ShuffleReader,
  ): Promise<Uint8Array> {
    const blame = (error: unknown, rddId: number): void => task.blame(error, rddId);
    await installClasses(launch.classes);
    stage.loaded ??= await loadSteps(stage.steps, blame);
    const pipeline = new Pipeline(stage.loaded, {
      task,
      blame,
      splits: launch.splits,
      isLargeTask: false,
      readShuffle: (stageId, partition) => shuffles.read(stageId, partition),
      revive: () => undefined,
    });
    let out = new ByteWriter();
    for await (const batch of toAsync(pipeline.open(launch.partition), task)) {
      writeFrame(out, batch.arrays());
      if (out.length < MAX_MESSAGE_ROWS_BYTES) continue;
      this.home.send({ kind: "rows", taskId: task.id, rows: out.written() });
      out = new ByteWriter(2 * MAX_MESSAGE_ROWS_BYTES);
    }
    return out.written();
  }
}
