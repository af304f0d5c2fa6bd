import { variablesIn, type SharedVariable } from "@rddjs/broadcast-accumulators/internal";
import type { Needs } from "@rddjs/closure/internal";
import { parentsFirst, StagePlan, type Origin, type RddNode, type Step } from "@rddjs/rdd-core/internal";
import type { Parent, SchedulerEvent } from "@rddjs/scheduler";
import { mapOutputName, type MapOutput, type ShuffleOutputs } from "../protocol";
import type { BlockHolders, BlockTracker } from "./block-tracker";

/** The files of a map stage. They are kept apart from it, so that they can be removed once it has been collected. */
export interface MapOutputs {
  readonly stageId: number;
  readonly files: (MapOutput | undefined)[];
  /** Grows with every change. */
  version: number;
}

export function fileOf({ taskId, workerId }: Omit<MapOutput, "bytes">): { workerId: string; name: string } {
  return { workerId, name: mapOutputName(taskId) };
}

export class Stage {
  readonly outputs: MapOutputs;
  readonly variables: readonly SharedVariable[];
  /** What the code of each step expects of an executor, with that of its shared variables. */
  readonly needs: readonly { readonly origin: Origin; readonly needs: readonly Needs[] }[];
  private steps: readonly Step[] | undefined;

  constructor(
    readonly id: number,
    readonly root: RddNode,
    readonly plan: StagePlan,
    readonly parents: readonly Stage[],
  ) {
    const steps = plan.shipments().map((shipments, step) => {
      const variables = variablesIn(shipments.flatMap(({ handles }) => handles));
      const code = [...shipments, ...variables.flatMap(({ payload }) => payload ?? [])];
      return {
        origin: plan.nodes[step].origin,
        variables,
        needs: code.flatMap(({ needs }) => (needs as Needs | undefined) ?? []),
      };
    });
    this.variables = [...new Set(steps.flatMap(({ variables }) => variables))];
    this.needs = steps;
    this.outputs = {
      stageId: id,
      files: new Array<undefined>(root.layout.shuffleWidth === undefined ? 0 : plan.partitions).fill(undefined),
      version: 0,
    };
  }

  stepsToShip(): readonly Step[] {
    if (this.steps !== undefined) return this.steps;
    const stageIds = new Map(this.parents.map(({ root, id }) => [root, id]));
    return (this.steps = this.plan.steps((writer) => stageIds.get(writer) as number));
  }

  /** Changes whenever the outputs of a parent do. */
  get inputVersion(): number {
    return this.parents.reduce((sum, { outputs }) => sum + outputs.version, 0);
  }

  shuffles(): Map<number, ShuffleOutputs> {
    return new Map(
      this.parents.map(({ id, root, outputs }) => [
        id,
        { partitionCount: root.layout.shuffleWidth as number, outputs: [...outputs.files] },
      ]),
    );
  }

  /** Whether it may leave map outputs or blocks, which must be cleaned up in time. */
  get leavesData(): boolean {
    return (
      this.root.layout.shuffleWidth !== undefined || this.plan.nodes.some(({ storageLevel }) => storageLevel !== "NONE")
    );
  }
}

/** Cuts lineage into stages. A map stage lasts, with its output, for as long as the program can reach its shuffle. */
export class Stages {
  private readonly byWriter = new WeakMap<RddNode, Stage>();
  private readonly byId = new Map<number, WeakRef<Stage>>();
  private readonly unreachable: FinalizationRegistry<MapOutputs>;
  private made = 0;

  constructor(
    private readonly blocks: BlockTracker,
    private readonly holders: BlockHolders,
    private readonly tell: (event: SchedulerEvent) => void,
  ) {
    this.unreachable = new FinalizationRegistry(({ stageId, files }) => {
      this.byId.delete(stageId);
      for (const file of files) if (file !== undefined) holders.removeFile(fileOf(file));
      tell({ kind: "mapStageReleased", stageId });
    });
  }

  get(stageId: number): Stage | undefined {
    return this.byId.get(stageId)?.deref();
  }

  /** Defines the map stages that `root` needs and that no earlier job did, and returns its own stage. */
  planJob(root: RddNode): Stage {
    const plans = new Map<RddNode, StagePlan>();
    const newWriters = (node: RddNode): RddNode[] => {
      const plan = new StagePlan(node);
      plans.set(node, plan);
      return plan.writers.filter((writer) => !this.byWriter.has(writer));
    };
    for (const writer of parentsFirst(root, newWriters).slice(0, -1)) {
      const stage = this.add(writer, plans.get(writer) as StagePlan);
      this.byWriter.set(writer, stage);
      this.unreachable.register(stage, stage.outputs);
      this.tell({
        kind: "mapStageDefined",
        stageId: stage.id,
        partitions: stage.plan.partitions,
        parents: this.parentsOf(stage),
      });
    }
    return this.add(root, plans.get(root) as StagePlan);
  }

  /** A shuffle behind a wholly cached RDD is run only if a task turns out to need it. */
  parentsOf({ plan, parents }: Stage): Parent[] {
    const needed = plan.writersNeeded((node) => this.blocks.isWhollyCached(node));
    return parents.map(({ id, root }) => ({ stageId: id, lazy: !needed.has(root) }));
  }

  setOutput(stageId: number, partition: number, output: MapOutput | undefined): void {
    const outputs = this.get(stageId)?.outputs;
    if (outputs === undefined) return;
    const old = outputs.files[partition];
    if (old !== undefined) this.holders.removeFile(fileOf(old));
    outputs.files[partition] = output;
    outputs.version++;
  }

  endJob(stage: Stage): void {
    this.byId.delete(stage.id);
  }

  private add(root: RddNode, plan: StagePlan): Stage {
    const stage = new Stage(
      this.made++,
      root,
      plan,
      plan.writers.map((writer) => this.byWriter.get(writer) as Stage),
    );
    this.byId.set(stage.id, new WeakRef(stage));
    return stage;
  }
}
