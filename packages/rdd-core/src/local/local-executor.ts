import { preview, RDDError } from "@rddjs/codec/internal";
import { createScratch, LocalBlocks, removeScratch, sweepAbandonedScratch } from "@rddjs/storage/internal";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { getHeapStatistics } from "node:v8";
import type { CallScope } from "../calls/driver/call-scope";
import { CallCoordinator, type CallingTask } from "../calls/driver/coordinator";
import { CallClient } from "../calls/task/client";
import type { TaskBlocks } from "../exec/cache-reader";
import type { Culprit } from "../exec/culprit";
import type { Flow } from "../exec/flow";
import { LoopCompiler } from "../exec/loop-compiler";
import { loadSteps, Pipeline, type CodeLoader, type LoadedStep } from "../exec/pipeline";
import { encodeResult, ResultBuffer } from "../exec/result-buffer";
import { Task, type TaskSettings } from "../exec/task";
import type { RddIdentity } from "../plan/node";
import { parentsFirst } from "../plan/traversal";
import { noteKeyTypes, warnOfKeyTypes } from "../planner/key-type-check";
import { noteLineCounts } from "../planner/line-offsets";
import type { Session } from "../planner/session";
import type { StagePlan } from "../planner/stage-plan";
import { atExit } from "../process-exit";
import { RejectLedger } from "../rejects/ledger";
import { indexesUpTo } from "../slices";
import { originatingTask } from "../task-context";
import { errorOfTask } from "../task-failure";

export const LOCAL_EXECUTOR_ID = "local";
import { warnOfGrowth } from "../planner/partition-growth";
import { LocalShuffle } from "./local-shuffle";

/** Functions are not copied, so every task gets the same one. */
const sameValue: CodeLoader = (value) => Promise.resolve(() => value);

interface LocalStage {
  readonly id: number;
  readonly shuffle: LocalShuffle;
}

/** The memory, cache and map outputs of a `LocalContext`. Files go when the program can no longer reach their RDD. */
export class LocalExecutor {
  private readonly settings: TaskSettings;
  private readonly blocks: LocalBlocks;
  private readonly rejects: RejectLedger;
  private readonly calls: CallCoordinator;
  private readonly client: CallClient;
  private running: (CallingTask & { readonly id: number }) | undefined;
  private readonly compiler = new LoopCompiler(() => undefined);
  private readonly stages = new WeakMap<StagePlan, LocalStage>();
  private readonly persisted = new WeakSet<RddIdentity>();
  private readonly unreachable = new FinalizationRegistry<() => void>((release) => release());
  private readonly withdrawCleanUp: () => void;
  private stagesMade = 0;
  private tasksMade = 0;

  constructor(
    private readonly session: Session,
    memoryBytes: number,
    localDir: string,
  ) {
    sweepAbandonedScratch(localDir);
    const scratchDirectory = createScratch(localDir);
    const maxRowBytes = Math.max(memoryBytes, getHeapStatistics().heap_size_limit / 2);
    this.settings = { executorId: LOCAL_EXECUTOR_ID, scratchDirectory, maxRowBytes };
    this.blocks = new LocalBlocks(memoryBytes, scratchDirectory);
    this.rejects = new RejectLedger(session);
    this.calls = new CallCoordinator((taskId) => (this.running?.id === taskId ? this.running : undefined), localDir);
    this.client = new CallClient((envelopes) => this.calls.receive(envelopes), scratchDirectory);
    this.withdrawCleanUp = atExit(removeScratch.bind(undefined, scratchDirectory));
  }

  async runJob(
    plan: StagePlan,
    partitions: readonly number[],
    maxBytesInMemory: number,
    scope: CallScope,
    signal: AbortSignal,
  ): Promise<ResultBuffer[]> {
    const excess = this.rejects.excessIn(plan);
    if (excess !== undefined) throw await excess.tooMany();
    // A block can be evicted at any time, so even the shuffles behind a cached RDD are written.
    const isIncomplete = (stage: StagePlan): boolean => this.stageOf(stage).shuffle.maps < stage.partitions;
    for (const parent of parentsFirst(plan, ({ parents }) => parents.filter(isIncomplete)).slice(0, -1)) {
      const { shuffle } = this.stageOf(parent);
      const missing = indexesUpTo(parent.partitions, shuffle.maps);
      for await (const { task } of this.runStage(parent, missing, Infinity, scope, signal))
        shuffle.add(task.id, task.mapOutput.summary!.bytes);
      warnOfGrowth(parent, () => shuffle.bytes, this.session);
    }
    const results: ResultBuffer[] = [];
    for await (const { result } of this.runStage(plan, partitions, maxBytesInMemory, scope, signal))
      results.push(result);
    return results;
  }

  dropBlocks(rddId: number): void {
    this.blocks.drop(rddId);
  }

  removeFile(name: string): void {
    rmSync(join(this.settings.scratchDirectory, name), { force: true });
  }

  async close(): Promise<void> {
    this.withdrawCleanUp();
    removeScratch(this.settings.scratchDirectory);
    await this.calls.close();
  }

  private stageOf(plan: StagePlan): LocalStage {
    let stage = this.stages.get(plan);
    if (stage === undefined) {
      const shuffle = new LocalShuffle(this.settings.scratchDirectory, plan.shuffleWidth ?? 0);
      this.stages.set(plan, (stage = { id: this.stagesMade++, shuffle }));
      this.unreachable.register(plan, shuffle.remove.bind(shuffle));
    }
    return stage;
  }

  /** Results are encoded, so that the program gets copies rather than the cache's own rows, as it would from an executor. */
  private async *runStage(
    plan: StagePlan,
    partitions: readonly number[],
    afterBytes: number,
    scope: CallScope,
    signal: AbortSignal,
  ): AsyncGenerator<{ task: Task; result: ResultBuffer }, void, void> {
    const steps = plan.stepsToShip(
      indexesUpTo(plan.parents.length),
      (subplan) => this.session.resultOf(subplan)?.value,
    );
    const stageId = this.stageOf(plan).id;
    const shuffles = {
      readShuffle: (parent: number, partition: number): Flow =>
        this.stageOf(plan.parents[parent]).shuffle.read(partition),
      bytesOfShuffle: (parent: number): number => this.stageOf(plan.parents[parent]).shuffle.bytes,
      kept: new Map<number, unknown>(),
    };
    const hasCached = plan.steps.some(({ node }) => this.session.levelAt(node) !== "NONE");
    let loaded: LoadedStep[] | undefined;
    for (const partition of partitions) {
      signal.throwIfAborted();
      const identity = { taskId: this.tasksMade++, stageId, partition, partitions: plan.partitions, attemptNumber: 0 };
      let excess: Promise<Error> | undefined;
      const task: Task = new Task(identity, this.settings, this.blocks.budget, this.compiler, this.client, {
        onRejects: (chunk): void => {
          this.rejects.receive(task.id, plan, chunk);
          excess ??= this.rejects.excessIn(plan)?.tooMany();
          if (excess !== undefined) task.abort();
        },
      });
      this.running = { id: task.id, plan, scope, workerId: "", reply: (replies) => this.client.receive(replies) };
      const host = { task, splits: plan.splitsFor(partition), blocks: this.blocksFor(plan), ...shuffles };
      const result = new ResultBuffer({ afterBytes, path: join(this.settings.scratchDirectory, `result-${task.id}`) });
      const compute = async (): Promise<void> => {
        loaded ??= await loadSteps(steps, sameValue, task);
        const rows = new Pipeline(loaded, host).open(partition);
        result.add(await encodeResult(rows, task, (frames) => result.add(frames)));
      };
      const abort = (): void => task.abort();
      signal.addEventListener("abort", abort);
      try {
        await originatingTask.run(task.context, () => task.run(compute));
        if (excess === undefined) this.rejects.take(task.id, hasCached);
      } catch (error) {
        result.discard();
        throw await (excess ?? this.failureOf(plan, partition, error, task.culpritOf(error)));
      } finally {
        this.running = undefined;
        this.calls.endTask(task.id);
        this.rejects.release(task.id);
        signal.removeEventListener("abort", abort);
        task.workspace.close();
      }
      if (excess !== undefined) throw await excess;
      noteKeyTypes(plan, task.keyTypes);
      noteLineCounts(plan, task.lineCounts, this.session);
      yield { task, result };
    }
    warnOfKeyTypes(plan);
  }

  private failureOf(
    plan: StagePlan,
    partitionId: number,
    cause: unknown,
    culprit: Culprit | undefined,
  ): Promise<Error> {
    const what = cause instanceof RDDError ? cause.message : cause instanceof Error ? String(cause) : preview(cause);
    return errorOfTask({ plan, partitionId, attempts: 1, cause, what, culprit }, this.session);
  }

  private blocksFor({ steps }: StagePlan): TaskBlocks {
    const rddOf = (step: number): RddIdentity => steps[step].node.rdd;
    return {
      isPersisted: (step) => this.session.levelAt(steps[step].node) !== "NONE",
      find: (step, partition) => this.blocks.read({ rddId: rddOf(step).id, partition }),
      write: (step, partition) => {
        const rdd = rddOf(step);
        if (!this.persisted.has(rdd)) this.unreachable.register(rdd, this.dropBlocks.bind(this, rdd.id));
        this.persisted.add(rdd);
        return this.blocks.write({ rddId: rdd.id, partition }, this.session.levelOf(rdd));
      },
    };
  }
}
