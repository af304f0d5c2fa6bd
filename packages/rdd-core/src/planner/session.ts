// A session holds everything about a context's plans that changes as the program runs. It holds it weakly, by
// `RddIdentity`, so an RDD that the program can no longer reach takes its listings, stages and results with it.
import type { Demand } from "@rddjs/codec/internal";
import type { StorageLevel } from "@rddjs/storage/internal";
import type { ShippedSink } from "../connector/sink";
import type { Partitioner } from "../partitioner";
import {
  isResolved,
  type Origin,
  type Partitioning,
  type PlanNode,
  type RddIdentity,
  type ResolvedNode,
  type Subplan,
} from "../plan/node";
import type { Parallelism } from "../plan/partitioning";
import { parentsFirst } from "../plan/traversal";
import type { Resuming } from "./resuming";
import { SingleFlight } from "./single-flight";
import type { StagePlan } from "./stage-plan";

export interface SessionSettings {
  readonly parallelism: Parallelism;
  /** Whether passes that only make a plan quicker are applied. */
  readonly optimize: boolean;
}

/** The files of a reliable checkpoint. */
export interface CheckpointFiles {
  readonly path: string;
  readonly sink: ShippedSink;
  /** Reads the rows back in the partitions that they had, from `path` or from where an earlier run put them. */
  scanOf(path: string): PlanNode;
}

/** A request to cut an RDD's lineage, which the next action that reaches it carries out. */
export interface Checkpoint {
  readonly origin: Origin;
  readonly node: PlanNode;
  /** Undefined for a local checkpoint. */
  readonly files: CheckpointFiles | undefined;
  /** The action that is writing it, whose own jobs must use the lineage as it is. */
  writer?: object;
  isDone?: boolean;
  /** Where its files are, once it is done. */
  path?: string;
}

export interface RddState {
  name?: string;
  level: StorageLevel;
  resolved?: ResolvedNode;
  checkpoint?: Checkpoint;
  /** Reads a finished checkpoint, in place of `resolved`. */
  replacement?: ResolvedNode;
  /** The scans that gave the rows of that checkpoint, whose types outlive its lineage. */
  rowSources?: readonly ResolvedNode[];
  /** Of the step that reads a checkpoint: the fingerprints of the rows as stored, and of the lineage that gave them. */
  checkpointed?: { readonly digest: string | undefined; readonly lineage: string | undefined };
  /** Whether a job runs for the sake of this RDD's blocks, so that an earlier run's result of it will not do alone. */
  mustStore?: boolean;
  /** Of a filter: the splits of the folders that it does not reject. */
  listing?: unknown[];
  /** Of a scan of files, by partition, as far as they are known: the lines in each split, and those before it. */
  lineCounts?: Map<number, number>;
  lineOffsets?: Map<number, number>;
  /** Of the root of a subplan. */
  result?: { readonly value: unknown };
  /** Of a `shuffleWrite`. Later jobs share the stage, and so its map outputs. */
  stage?: StagePlan;
  /** What that stage writes of each row, if not everything. */
  written?: Demand;
  /** What the actions under way will need of that shuffle, so that a subplan's job writes enough for them. */
  wanted?: Demand;
}

export class Session {
  readonly flights = new SingleFlight();
  /** The partitioning behind each sort's partitioner, for when the program passes that to another operator. */
  readonly rangePartitionings = new WeakMap<Partitioner, Partitioning>();
  /** The RDDs whose whole lineage has its subplans run and its checkpoints written, so later actions skip it. */
  prepared = new WeakSet<RddIdentity>();
  /** Set in a context with the option `resume`. */
  resuming: Resuming | undefined;
  private readonly states = new WeakMap<RddIdentity, RddState>();

  constructor(
    readonly settings: SessionSettings,
    private readonly dropBlocks: (rddId: number) => void,
  ) {}

  stateOf(rdd: RddIdentity): RddState {
    let state = this.states.get(rdd);
    if (state === undefined) this.states.set(rdd, (state = { level: "NONE" }));
    return state;
  }

  levelOf(rdd: RddIdentity): StorageLevel {
    return this.states.get(rdd)?.level ?? "NONE";
  }

  /** The level at which a step of a stage stores its rows. */
  levelAt({ rdd, isPartial }: ResolvedNode): StorageLevel {
    return isPartial ? "NONE" : this.levelOf(rdd);
  }

  persist(node: PlanNode, level: StorageLevel): void {
    const state = this.stateOf(node.rdd);
    state.level = level;
    if (isResolved(node)) state.resolved ??= node;
  }

  unpersist(rdd: RddIdentity): void {
    this.stateOf(rdd).level = "NONE";
    this.dropBlocks(rdd.id);
  }

  requestCheckpoint(checkpoint: Checkpoint): void {
    this.stateOf(checkpoint.node.rdd).checkpoint = checkpoint;
    this.prepared = new WeakSet();
  }

  /** The node that computes these rows now: the reader of a checkpoint, or else the node itself. */
  current(node: ResolvedNode): ResolvedNode {
    return this.states.get(node.rdd)?.replacement ?? node;
  }

  inputsOf(node: ResolvedNode): ResolvedNode[] {
    return this.current(node).inputs.map((input) => this.current(input));
  }

  /** A node and all that it is computed from, parents first. */
  lineageOf(node: ResolvedNode): ResolvedNode[] {
    return parentsFirst(this.current(node), (next) => this.inputsOf(next));
  }

  /** Undefined until the subplan has run. */
  resultOf(subplan: Subplan): { readonly value: unknown } | undefined {
    return subplan.kind === "constant" ? subplan : this.states.get(subplan.plan.rdd)?.result;
  }
}

/** Runs jobs on behalf of one action. */
export interface JobRunner {
  readonly session: Session;
  /** The rows of each given partition, or of all of them. A job that only prepares the action's own has a `purpose`. */
  run(node: PlanNode, partitions?: readonly number[], purpose?: string): Promise<unknown[][]>;
  /** The same, for a result that stays usable even if the rows behind it later come out differently. */
  estimate(node: PlanNode, purpose: string): Promise<unknown[][]>;
  /** Reports a job that need not run, since an earlier run's output is still there. */
  skip?(tasks: number): void;
}

export interface ActionRunner extends JobRunner {
  /** Stops the action's jobs, which then reject with `reason`, as do any that it starts later. */
  abort(reason: unknown): void;
}
