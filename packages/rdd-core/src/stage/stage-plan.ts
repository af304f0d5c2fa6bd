import type { Shipment } from "@rddjs/closure/internal";
import type { Layout, RddNode } from "../lineage/node";
import { parentsFirst } from "../lineage/resolve";
import { withUnionsFlattened } from "../operators/concatenation";
import { readsOf } from "../operators/operator";

export type StepInput = { readonly step: number } | { readonly shuffle: number };

/** A node as executors get it. */
export interface Step {
  readonly rddId: number;
  readonly operator: string;
  readonly args: unknown;
  readonly code: readonly (readonly [name: string, bytes: Uint8Array])[];
  readonly prepared: unknown;
  /** An earlier step, or the id of a map stage. */
  readonly inputs: readonly StepInput[];
}

export type SplitsByStep = Map<number, Map<number, unknown>>;

/** A prepared node with its narrow ancestors: everything that one task computes, cut at the shuffles. */
export class StagePlan {
  /** Parents first, so the stage's own node is last. */
  readonly nodes: readonly RddNode[];
  /** The writers of the shuffles that it reads. */
  readonly writers: readonly RddNode[];
  private readonly stepOf: Map<RddNode, number>;
  // A checkpoint may later give a node another layout, but executors already have these.
  private readonly layouts;

  constructor(root: RddNode) {
    const layouts = new Map<RddNode, Layout>();
    this.nodes = parentsFirst(root, (node) => {
      const layout = withUnionsFlattened(node);
      layouts.set(node, layout);
      return layout.dependencies.flatMap(({ kind, rdd }) => (kind === "narrow" ? [rdd] : []));
    });
    this.layouts = this.nodes.map((node) => layouts.get(node) as Layout);
    this.stepOf = new Map(this.nodes.map((node, step) => [node, step]));
    const dependencies = this.layouts.flatMap((layout) => layout.dependencies);
    this.writers = [
      ...new Set(dependencies.flatMap((dependency) => (dependency.kind === "shuffle" ? [dependency.writer] : []))),
    ];
  }

  get partitions(): number {
    return this.layouts[this.layouts.length - 1].partitions;
  }

  get isSampling(): boolean {
    return this.layouts.some(({ isSampling }) => isSampling);
  }

  /** The user's code, by step. */
  shipments(): Shipment[][] {
    return this.layouts.map(({ compute }) => Object.values(compute.code).flatMap((shipment) => shipment ?? []));
  }

  /** The writers of the shuffles that it reads other than behind a node that `isCached`. */
  writersNeeded(isCached: (node: RddNode) => boolean): Set<RddNode> {
    const reached = new Set([this.nodes.length - 1]);
    const writers = new Set<RddNode>();
    for (const step of reached) {
      for (const dependency of isCached(this.nodes[step]) ? [] : this.layouts[step].dependencies) {
        if (dependency.kind === "shuffle") writers.add(dependency.writer);
        else reached.add(this.stepOf.get(dependency.rdd) as number);
      }
    }
    return writers;
  }

  steps(stageIdOf: (writer: RddNode) => number): Step[] {
    return this.layouts.map(({ compute, dependencies, preparation }, step) => ({
      rddId: this.nodes[step].id,
      operator: compute.operator,
      args: compute.args,
      code: Object.entries(compute.code).flatMap(([name, shipment]) =>
        shipment ? [[name, shipment.bytes] as const] : [],
      ),
      prepared: preparation?.value,
      inputs: dependencies.map((dependency) =>
        dependency.kind === "narrow"
          ? { step: this.stepOf.get(dependency.rdd) as number }
          : { shuffle: stageIdOf(dependency.writer) },
      ),
    }));
  }

  /** Visits each step and partition that a task reads, nearest first. `visit` says whether to go on behind it. */
  walk(partition: number, visit: (step: number, partition: number) => boolean): void {
    const pending = [[this.nodes.length - 1, partition]];
    const seen = new Set<number>();
    for (const [step, index] of pending) {
      if (!visit(step, index)) continue;
      const { compute, dependencies } = this.layouts[step];
      for (const [input, read] of readsOf(compute, dependencies.length, index)) {
        if (dependencies[input].kind === "shuffle") continue;
        const parent = this.stepOf.get(dependencies[input].rdd) as number;
        const key = read * this.nodes.length + parent;
        if (!seen.has(key)) pending.push([parent, read]);
        seen.add(key);
      }
    }
  }

  splitsFor(partition: number): SplitsByStep {
    const splits: SplitsByStep = new Map();
    this.walk(partition, (step, index) => {
      const { splitOf } = this.layouts[step];
      if (splitOf !== undefined)
        splits.set(step, (splits.get(step) ?? new Map<number, unknown>()).set(index, splitOf(index)));
      return true;
    });
    return splits;
  }

  /** The hosts of the nearest source that has any. */
  hostsFor(partition: number): readonly string[] {
    let hosts: readonly string[] = [];
    if (!this.layouts.some(({ hostsOf }) => hostsOf !== undefined)) return hosts;
    this.walk(partition, (step, index) => {
      if (hosts.length === 0) hosts = this.layouts[step].hostsOf?.(index) ?? [];
      return hosts.length === 0;
    });
    return hosts;
  }
}
