import { variablesIn, type SharedVariable } from "@rddjs/broadcast-accumulators/internal";
import type { Needs } from "@rddjs/closure/internal";
import { codeOf, parentsFirst, type Origin, type Session, type StagePlan, type Step } from "@rddjs/rdd-core/internal";
import type { Parent, SchedulerEvent } from "@rddjs/scheduler";
import type { ShuffleOutputs } from "../protocol";
import type { Forecast } from "../resume/driver/reuse";
import type { BlockTracker } from "./block-tracker";
import { MapOutputs, type OutputHolders } from "./map-outputs";

export class Stage {
  readonly outputs: MapOutputs;
  readonly variables: readonly SharedVariable[];
  /** What the code of each step expects of an executor, with that of its shared variables. */
  readonly needs: readonly { readonly origin: Origin; readonly needs: readonly Needs[] }[];
  /** By partition, what an executor was reading when it died. */
  readonly lastInputs = new Map<number, string>();
  private steps: readonly Step[] | undefined;

  constructor(
    readonly id: number,
    readonly plan: StagePlan,
    readonly parents: readonly Stage[],
    private readonly session: Session,
    holders: OutputHolders,
    /** What the resume folder held for it when it was defined. */
    readonly forecast: Forecast | undefined,
  ) {
    const steps = plan.steps.map(({ node }) => {
      const shipped = codeOf(node.op).map(([, code]) => code);
      const variables = variablesIn(shipped.flatMap(({ handles }) => handles));
      const code = [...shipped, ...variables.flatMap(({ payload }) => payload ?? [])];
      return {
        origin: node.rdd.origin,
        variables,
        needs: code.flatMap(({ needs }) => (needs as Needs | undefined) ?? []),
      };
    });
    this.variables = [...new Set(steps.flatMap(({ variables }) => variables))];
    this.needs = steps;
    this.outputs = new MapOutputs(
      id,
      plan.shuffleWidth === undefined ? 0 : plan.partitions,
      plan.shuffleWidth ?? 0,
      holders,
    );
  }

  stepsToShip(): readonly Step[] {
    const shuffleIds = this.parents.map(({ id }) => id);
    return (this.steps ??= this.plan.stepsToShip(shuffleIds, (subplan) => this.session.resultOf(subplan)?.value));
  }

  /** Changes whenever the outputs of a parent do. */
  get inputVersion(): number {
    return this.parents.reduce((sum, { outputs }) => sum + outputs.version, 0);
  }

  shuffles(): Map<number, ShuffleOutputs> {
    return new Map(this.parents.map(({ id, outputs }) => [id, outputs.describe()]));
  }
}

/** The stages that the scheduler knows. A map stage lasts, with its output, for as long as the program can reach its shuffle. */
export class Stages {
  private readonly byPlan = new WeakMap<StagePlan, Stage>();
  private readonly byId = new Map<number, WeakRef<Stage>>();
  private readonly unreachable: FinalizationRegistry<MapOutputs>;
  private made = 0;

  constructor(
    private readonly session: Session,
    private readonly blocks: BlockTracker,
    private readonly holders: OutputHolders,
    private readonly tell: (event: SchedulerEvent) => void,
  ) {
    this.unreachable = new FinalizationRegistry((outputs) => {
      const { stageId } = outputs;
      this.byId.delete(stageId);
      outputs.remove();
      tell({ kind: "mapStageReleased", stageId });
    });
  }

  get(stageId: number): Stage | undefined {
    return this.byId.get(stageId)?.deref();
  }

  /** Defines the map stages that a job needs and that no earlier job did, and returns its own stage. */
  addJob(last: StagePlan, forecastOf: (plan: StagePlan) => Forecast | undefined): Stage {
    const newParents = ({ parents }: StagePlan): StagePlan[] => parents.filter((parent) => !this.byPlan.has(parent));
    for (const plan of parentsFirst(last, newParents).slice(0, -1)) {
      const stage = this.add(plan, forecastOf(plan));
      this.byPlan.set(plan, stage);
      this.unreachable.register(stage, stage.outputs);
      this.tell({
        kind: "mapStageDefined",
        stageId: stage.id,
        partitions: stage.plan.partitions,
        parents: this.parentsOf(stage),
      });
    }
    return this.add(last, forecastOf(last));
  }

  /** A shuffle behind a wholly cached RDD, or behind work that an earlier run stored, is run only if a task turns out to need it. */
  parentsOf({ plan, parents, forecast }: Stage): Parent[] {
    const needed = plan.parentsNeeded((node) => this.blocks.isWhollyCached(node));
    return parents.map((parent) => ({
      stageId: parent.id,
      lazy: !needed.has(parent.plan) || forecast?.needed.has(parent.plan) === false,
    }));
  }

  endJob(stage: Stage): void {
    this.byId.delete(stage.id);
  }

  private add(plan: StagePlan, forecast: Forecast | undefined): Stage {
    const parents = plan.parents.map((parent) => this.byPlan.get(parent)!);
    const stage = new Stage(this.made++, plan, parents, this.session, this.holders, forecast);
    this.byId.set(stage.id, new WeakRef(stage));
    return stage;
  }
}
