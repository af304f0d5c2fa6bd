import { parentsFirst, StagePlan, type RddNode, type Step } from "@rddjs/rdd-core/internal";
import type { Parent, SchedulerEvent } from "@rddjs/scheduler";
import type { MapOutput, ShuffleOutputs } from "../protocol";

/** The files of a map stage. They are kept apart from it, so that they can be removed once it has been collected. */
export interface MapOutputs {
  readonly stageId: number;
  readonly files: (MapOutput | undefined)[];
  /** Grows with every change. */
  version: number;
}

export class Stage {
  readonly outputs: MapOutputs;
  private steps: readonly Step[] | undefined;

  constructor(
    readonly id: number,
    readonly root: RddNode,
    readonly plan: StagePlan,
    readonly parents: readonly Stage[],
  ) {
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

  schedulerParents(): Parent[] {
    return this.parents.map(({ id }) => ({ stageId: id }));
  }
}

/** Cuts lineage into stages. A map stage lasts, with its output, for as long as the program can reach its shuffle. */
export class Stages {
  private readonly byWriter = new WeakMap<RddNode, Stage>();
  private readonly byId = new Map<number, WeakRef<Stage>>();
  private readonly unreachable: FinalizationRegistry<MapOutputs>;
  private made = 0;

  constructor(
    private readonly tell: (event: SchedulerEvent) => void,
    removeFile: (output: MapOutput) => void,
  ) {
    this.unreachable = new FinalizationRegistry(({ stageId, files }) => {
      this.byId.delete(stageId);
      for (const file of files) if (file !== undefined) removeFile(file);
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
        parents: stage.schedulerParents(),
      });
    }
    return this.add(root, plans.get(root) as StagePlan);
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
