import { encodeBatch } from "@rddjs/codec/internal";
import { stepInputsOf, type Origin, type ResolvedNode, type Subplan } from "../plan/node";
import { argumentsOf, codeOf } from "../plan/operations";
import { readsOf, type StepShape } from "../plan/partition-reads";

/** An earlier step of the same stage, or a shuffle, with the number of partitions that it offers. */
export type StepInput = ({ readonly step: number } | { readonly shuffle: number }) & { readonly partitions: number };

/** A node of a stage. Its shuffles are numbered as the stage's `parents` are. */
export interface PlannedStep extends StepShape {
  readonly node: ResolvedNode;
  readonly inputs: readonly StepInput[];
}

/** A step as executors get it. Its shuffles are numbered as their context chooses. */
export interface Step extends StepShape {
  readonly rddId: number;
  readonly code: readonly (readonly [name: string, portable: unknown])[];
  /** The result of its subplan, encoded as a row, since a sort's bounds may be instances of the user's classes. */
  readonly prepared: Uint8Array | undefined;
  readonly readsNarrowed: ResolvedNode["readsNarrowed"];
  readonly inputs: readonly StepInput[];
}

/** The encoded splits that one task reads, by step and then by partition. */
export type SplitsByStep = Map<number, Map<number, Uint8Array>>;

/** Everything that one task computes: a node with its narrow ancestors, cut at the shuffles. */
export class StagePlan {
  /** Parents first, so the stage's own node is last. */
  readonly steps: readonly PlannedStep[];
  /** The map stages whose shuffles it reads. */
  readonly parents: readonly StagePlan[];
  readonly root: ResolvedNode;
  /** Whether it has a step of `mapAsync` or `mapBatches`. */
  readonly makesCalls: boolean;
  /** Whether any of its splits prefers some hosts. */
  readonly hasHosts: boolean;
  private readonly hasSplits: boolean;

  constructor(nodes: readonly ResolvedNode[], stageOf: (writer: ResolvedNode) => StagePlan) {
    const stepOf = new Map(nodes.map((node, step) => [node, step]));
    const parents = new Map<StagePlan, number>();
    const inputOf = (node: ResolvedNode): StepInput => {
      if (node.op.kind !== "shuffleWrite") return { step: stepOf.get(node)!, partitions: node.layout.partitions };
      const parent = stageOf(node);
      if (!parents.has(parent)) parents.set(parent, parents.size);
      return { shuffle: parents.get(parent)!, partitions: node.op.into };
    };
    this.steps = nodes.map((node) => ({
      node,
      op: argumentsOf(node.op),
      partitions: node.layout.partitions,
      inputs: stepInputsOf(node).map(inputOf),
    }));
    this.parents = [...parents.keys()];
    this.root = nodes[nodes.length - 1];
    this.makesCalls = nodes.some(({ op }) => op.kind === "mapAsync");
    this.hasSplits = nodes.some(({ layout }) => layout.splits !== undefined);
    this.hasHosts = nodes.some(({ layout }) => layout.splits?.some(({ hosts }) => hosts !== undefined));
    Object.freeze(this);
  }

  get partitions(): number {
    return this.root.layout.partitions;
  }

  /** For a map stage, the number of partitions that it writes. */
  get shuffleWidth(): number | undefined {
    return this.root.op.kind === "shuffleWrite" ? this.root.op.into : undefined;
  }

  /** Whether it reads its input only for a sort's sample, so what that adds to accumulators does not count. */
  get isSampling(): boolean {
    return this.steps.some(({ op }) => op.kind === "sampleRanks");
  }

  nodeOf(rddId: number | undefined): ResolvedNode | undefined {
    return this.steps.find(({ node }) => node.rdd.id === rddId)?.node;
  }

  /** The call that made the step with this RDD id, or else the stage's own. */
  originOf(rddId?: number): Origin {
    return (this.nodeOf(rddId) ?? this.root).rdd.origin;
  }

  /** The parents that it reads other than behind a node that `isCached`. */
  parentsNeeded(isCached: (node: ResolvedNode) => boolean): Set<StagePlan> {
    const reached = new Set([this.steps.length - 1]);
    const needed = new Set<StagePlan>();
    for (const step of reached) {
      for (const input of isCached(this.steps[step].node) ? [] : this.steps[step].inputs) {
        if ("shuffle" in input) needed.add(this.parents[input.shuffle]);
        else reached.add(input.step);
      }
    }
    return needed;
  }

  /** `shuffleIds` has a number for each parent, and `resultOf` the result of each subplan. */
  stepsToShip(shuffleIds: readonly number[], resultOf: (subplan: Subplan) => unknown): Step[] {
    return this.steps.map(({ node, op, partitions, inputs }) => ({
      rddId: node.rdd.id,
      op,
      partitions,
      code: codeOf(node.op).map(([name, { portable }]) => [name, portable]),
      readsNarrowed: node.readsNarrowed,
      prepared: node.layout.subplan && new Uint8Array(encodeBatch([resultOf(node.layout.subplan)])),
      inputs: inputs.map((input) => ("step" in input ? input : { ...input, shuffle: shuffleIds[input.shuffle] })),
    }));
  }

  /** Visits each step and partition that a task reads, nearest first. `visit` says whether to go on to its inputs. */
  walk(partition: number, visit: (node: ResolvedNode, partition: number, step: number) => boolean): void {
    const { steps } = this;
    // The driver walks for every task, so a step and its partition are one number.
    const reached = new Set<number>().add(partition * steps.length + steps.length - 1);
    for (const key of reached) {
      const step = key % steps.length;
      const index = (key - step) / steps.length;
      if (!visit(steps[step].node, index, step)) continue;
      const reads = readsOf(steps[step], index);
      for (let i = 0; i < reads.length; i++) {
        const source = steps[step].inputs[reads[i][0]];
        if ("step" in source) reached.add(reads[i][1] * steps.length + source.step);
      }
    }
  }

  splitsFor(partition: number): SplitsByStep {
    const splits: SplitsByStep = new Map();
    if (!this.hasSplits) return splits;
    this.walk(partition, ({ layout }, index, step) => {
      const split = layout.splits?.[index];
      if (split) splits.set(step, (splits.get(step) ?? new Map<number, Uint8Array>()).set(index, split.encoded));
      return true;
    });
    return splits;
  }

  /** The hosts of the nearest source that has any. */
  hostsFor(partition: number): readonly string[] {
    let hosts: readonly string[] = [];
    if (!this.hasHosts) return hosts;
    this.walk(partition, ({ layout }, index) => {
      if (hosts.length === 0) hosts = layout.splits?.[index].hosts ?? [];
      return hosts.length === 0;
    });
    return hosts;
  }
}
