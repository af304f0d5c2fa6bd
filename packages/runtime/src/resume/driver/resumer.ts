// The driver's side of resuming, as the rest of the driver and the planner see it.
import {
  whenProgramIsIdle,
  type EarlierSave,
  indexesUpTo,
  parentsFirst,
  type ResolvedNode,
  type Resuming,
  type Session,
  type Shipped,
  type StagePlan,
} from "@rddjs/rdd-core/internal";
import type { Attempt } from "../../driver/attempt";
import type { Job } from "../../driver/job";
import type { CompiledPreload } from "../../driver/preload";
import type { Stage } from "../../driver/stages";
import type { TaskEnded } from "../../protocol";
import { viewProcess, type ProcessView } from "../../process-view";
import { blockName, type EntryPlan, type ResumePlan } from "../entry";
import { changeIn, marksOf, otherReason } from "./changes";
import { CodePrints } from "./code-prints";
import { EntryStore, type ResumeSettings } from "./entry-store";
import { Reuse, type Forecast } from "./reuse";
import { Saves } from "./saves";
import { StepPrints } from "./step-prints";
import { Tally } from "./tally";

export interface ResumerHost {
  readonly session: Session;
  readonly localDir: string;
  /** Resolves once the preloaded modules are compiled. */
  preload(): Promise<CompiledPreload | undefined>;
  isCached(node: ResolvedNode, partition: number): boolean;
}

export class Resumer implements Resuming {
  readonly tally: Tally;
  private readonly store: EntryStore;
  private readonly project = process.cwd();
  private readonly steps: StepPrints;
  private readonly reuse: Reuse;
  private readonly saves: Saves;
  private withdrawIdle: (() => void) | undefined;
  private compiled: CompiledPreload | undefined;

  constructor(
    settings: ResumeSettings,
    private readonly host: ResumerHost,
  ) {
    const { session } = host;
    const code = new CodePrints(() => this.compiled);
    this.store = new EntryStore(settings, host.localDir);
    this.steps = new StepPrints(code, session, this.project);
    this.reuse = new Reuse(session, this.steps, this.store, (node, partition) => host.isCached(node, partition));
    this.saves = new Saves(session, this.steps, code, this.store, this.project);
    this.tally = new Tally(settings);
  }

  /** Must have settled before a job is planned. */
  async prepare(): Promise<void> {
    [this.compiled] = await Promise.all([this.host.preload(), this.store.refresh()]);
  }

  /** For each stage as it is defined, parents first. `partitions` are those of a result stage. */
  forecast(stage: StagePlan, partitions: readonly number[] | undefined, view: ProcessView): Forecast {
    for (const mark of marksOf(stage, this.steps, view)) this.store.use(mark);
    return this.reuse.forecast(stage, partitions, view, true);
  }

  planFor(stage: StagePlan, partition: number, view: ProcessView): ResumePlan {
    let task: EntryPlan | undefined;
    const blocks = new Map<string, EntryPlan>();
    for (const [{ isBlock, step, partition: index }, plan] of this.reuse.plansFor(stage, partition, view)) {
      if (isBlock) blocks.set(blockName(step, index), plan);
      else task = plan;
    }
    return { dir: this.store.settings.dir, project: this.project, mayKeep: !this.store.isFull, task, blocks };
  }

  noteReport({ resume, outcome }: TaskEnded, stageOf: (stageId: number) => Stage | undefined): void {
    for (const name of resume?.refused ?? []) this.store.discard(name);
    for (const name of resume?.kept ?? []) this.store.noteKept(name);
    if (resume?.problem !== undefined) this.store.warn(resume.problem);
    const stage = outcome.kind === "fetchFailed" && stageOf(outcome.stageId);
    for (const { partition, taskId } of stage ? stage.outputs.blamedBy(outcome) : []) {
      // A map output that could not be read may be the entry's own file.
      const entry = stage && taskId !== undefined && this.store.peek(this.reuse.keyOfOutput(stage.plan, partition));
      if (entry) this.store.discard(entry.name);
    }
  }

  /** For an attempt whose result or map output counts. */
  noteTaken({ stage, launch, resume, report }: Attempt, job: Job | undefined): void {
    const isResumed = report?.resume?.isResumed === true;
    this.tally[isResumed ? "resumed" : "computed"]++;
    if (isResumed && job !== undefined) job.resumedTasks++;
    const [summary, key] = [report?.outcome.kind === "succeeded" && report.outcome.mapOutput, resume?.task?.key];
    if (summary)
      this.reuse.noteOutput(
        stage.plan,
        launch.partition,
        key === undefined ? key : { key, checksum: summary.checksum >>> 0 },
      );
  }

  doubtForecasts(): void {
    this.reuse.doubts++;
  }

  endAction(): Promise<void> {
    this.withdrawIdle ??= whenProgramIsIdle(() => void this.rest());
    return this.store.settle(false);
  }

  async stop(): Promise<void> {
    await this.rest();
    this.tally.report();
  }

  async findSave(rows: ResolvedNode, writer: Shipped): Promise<EarlierSave | undefined> {
    await this.prepare();
    return this.saves.find(rows, writer, viewProcess());
  }

  async digestOf(rows: ResolvedNode): Promise<string | undefined> {
    await this.prepare();
    return this.saves.printOf(rows, viewProcess()).digest;
  }

  async isStored(last: StagePlan, rows: ResolvedNode): Promise<boolean> {
    await this.prepare();
    const { stored } = this.preview(last).get(last)!;
    return stored.size === last.partitions && !this.saves.printOf(rows, viewProcess()).hasSideData;
  }

  async describe(last: StagePlan): Promise<(stage: StagePlan) => string> {
    await this.prepare();
    const [forecasts, seen, view] = [this.preview(last), await this.store.everUsed(), viewProcess()];
    return (stage) => {
      if (this.reuse.hasRun(stage)) return "this program has its output already";
      const { stored, fromBlocks } = forecasts.get(stage) ?? this.reuse.forecastOf(stage)!;
      if (stored.size === stage.partitions) return "all tasks are reused";
      const reason = changeIn(stage, this.steps, view, seen) ?? otherReason(stage, this.reuse);
      const blocks = fromBlocks === 0 ? "" : `, and ${fromBlocks} read stored blocks`;
      return `${stored.size} of ${stage.partitions} tasks are reused${blocks}; ${reason}`;
    };
  }

  private rest(): Promise<void> {
    this.withdrawIdle = void this.withdrawIdle?.();
    return this.store.settle(true);
  }

  /** The forecasts of the stages that no job has planned. */
  private preview(last: StagePlan): Map<StagePlan, Forecast> {
    const isNew = (stage: StagePlan): boolean =>
      this.host.session.stateOf(stage.root.rdd).stage !== stage || !this.reuse.forecastOf(stage);
    const stages = parentsFirst(last, ({ parents }) => parents.filter(isNew));
    return new Map(
      stages.map((stage) => [stage, this.reuse.forecast(stage, indexesUpTo(stage.partitions), viewProcess(), false)]),
    );
  }
}
