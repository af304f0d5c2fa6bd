import type { Origin as CallOrigin } from "@rddjs/closure/internal";
import type { StorageLevel } from "@rddjs/storage";
import type { Compute } from "../operators/operator";
import type { Checkpoint } from "./checkpoint";
import type { Once } from "./once";
import type { Partitioning } from "./partitioning";

/** The user's call that made a node. One call may make several. */
export type Origin = Readonly<CallOrigin>;

export type Dependency =
  | { readonly kind: "narrow"; readonly rdd: RddNode }
  /** `writer` reads `rdd` and writes the map outputs: it is the last node of the map stage. */
  | { readonly kind: "shuffle"; readonly rdd: RddNode; readonly writer: RddNode };

/** An RDD's five members: partitions, compute, dependencies, partitioner and preferred locations. */
export interface Layout {
  readonly partitions: number;
  readonly compute: Compute;
  readonly dependencies: readonly Dependency[];
  readonly partitioning?: Partitioning;
  readonly hostsOf?: (partition: number) => readonly string[] | undefined;
  /** What a source sends along with the task that reads a partition. */
  readonly splitOf?: (partition: number) => unknown;
  /** What `compute` needs that takes a job to find, such as the bounds of a sort. */
  readonly preparation?: Once<unknown, JobRunner>;
  /** The files that a source reads, which a save must not overwrite. */
  readonly inputPaths?: readonly string[];
  /** It reads its parent only for a sample, so what that adds to accumulators does not count. */
  readonly isSampling?: boolean;
  /** For the writer of a shuffle, the number of partitions that it writes. */
  readonly shuffleWidth?: number;
}

export interface Parallelism {
  readonly defaultParallelism: number;
  /** Whether the user set it, in which case shuffles follow it too. */
  readonly isExplicit: boolean;
}

/** Runs jobs on behalf of one action. */
export interface JobRunner {
  readonly parallelism: Parallelism;
  /** The rows of each given partition, or of all of them. */
  run(node: RddNode, partitions?: readonly number[]): Promise<unknown[][]>;
  /** The same, for a result that stays usable even if the rows behind it later come out differently. */
  estimate(node: RddNode): Promise<unknown[][]>;
}

/** Works out a layout from those of the parents, or names another node that stands for this one. */
export type Resolver = (
  parents: readonly Layout[],
  parallelism: Parallelism,
  runner: JobRunner,
) => Layout | RddNode | Promise<Layout>;

let nodesMade = 0;

/** One step of lineage. Listing files is asynchronous, so its layout is resolved by the first action that needs it. */
export class RddNode {
  readonly id = nodesMade++;
  name: string | undefined;
  /** Set by `resolve`. */
  resolved: Layout | undefined;
  resolving: Promise<void> | undefined;
  /** When this node and all its ancestors were last found to have done their preparation. */
  preparedInEra = -1;
  /** For the writer of a shuffle: when a map output last came out differently on being computed again. */
  changedAt = 0;
  storageLevel: StorageLevel = "NONE";
  checkpoint: Checkpoint | undefined;

  constructor(
    readonly origin: Origin,
    /** Dropped once resolved, when the layout's dependencies take over. */
    public recipe: { readonly parents: readonly RddNode[]; readonly resolver: Resolver } | undefined,
  ) {}

  get layout(): Layout {
    if (this.resolved === undefined) throw new Error(`The layout of RDD ${this.id} was read before it was resolved.`);
    return this.resolved;
  }
}

export function makeNode(origin: Origin, parents: readonly RddNode[], resolver: Resolver): RddNode {
  return new RddNode(origin, { parents, resolver });
}

export function narrow(rdd: RddNode): Dependency {
  return { kind: "narrow", rdd };
}

/** A node whose every partition is computed from the same partition of its parent. */
export function oneToOne(origin: Origin, parent: RddNode, compute: Compute, keepsPartitioning = false): RddNode {
  return makeNode(origin, [parent], ([{ partitions, partitioning }]) => ({
    partitions,
    compute,
    dependencies: [narrow(parent)],
    partitioning: keepsPartitioning ? partitioning : undefined,
  }));
}

export function indexesUpTo(count: number, from = 0): number[] {
  return Array.from({ length: Math.max(0, count - from) }, (_, i) => from + i);
}
