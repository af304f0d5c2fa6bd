// A plan is a graph of frozen nodes, each an operation over the nodes that it reads. The API builds logical nodes.
// The planner makes a resolved node for each, which knows its partitions and reads explicit shuffles. Nothing here
// changes when a program runs: storage levels, checkpoints and results are in the `Session`, by `RddIdentity`.
import { traitsOf } from "@rddjs/codec/internal";
import type { SortOrder } from "@rddjs/shuffle/internal";
import type { RangePartitioner } from "../key-placement";
import type { Partitioner } from "../partitioner";
import type { Draw, Fractions, LogicalKind, Operation, PhysicalKind } from "./operations";
import type { Shipped } from "./shipped";

/** The user's call that made a node. One call may make several. */
export interface Origin {
  readonly operation: string;
  /** As "file:line:column". */
  readonly site: string;
}

/** Which RDD a node computes. A pass that rewrites a node keeps its identity. */
export interface RddIdentity {
  readonly id: number;
  readonly origin: Origin;
}

/** An order as the driver uses it, and as it was shipped. */
export interface KeyOrder {
  readonly local: SortOrder;
  readonly code: Shipped<SortOrder>;
}

/** A value that an operator needs and that takes a job to find. `plan` is that job. */
export type Subplan =
  | { readonly kind: "constant"; readonly value: unknown }
  | {
      readonly kind: "rangeBounds";
      readonly plan: PlanNode;
      readonly partitioner: RangePartitioner;
      readonly sampled: RddIdentity;
    }
  | { readonly kind: "rowOffsets" | "heads"; readonly plan: PlanNode }
  | {
      readonly kind: "lineOffsets";
      /** It has a partition for each of `splits`. */
      readonly plan: PlanNode;
      readonly scans: readonly ResolvedNode[];
      readonly splits: readonly (readonly [scan: ResolvedNode, partition: number])[];
    }
  | { readonly kind: "keyQuotas"; readonly plan: PlanNode; readonly draw: Draw; readonly fractions: Fractions };

/** A partitioner as the driver holds it, with what executors need to apply it. */
export type Partitioning =
  | { readonly kind: "hash"; readonly partitioner: Partitioner }
  | { readonly kind: "custom"; readonly partitioner: Partitioner; readonly code: Shipped<Partitioner> }
  | {
      readonly kind: "range";
      readonly partitioner: RangePartitioner;
      readonly code: Shipped<SortOrder>;
      readonly bounds: Subplan;
    };

/** Where a keyed operation wants its pairs. Without one, Spark's default partitioner applies. */
export type Placement =
  | Partitioning
  /** Wherever they are now, so each partition is handled on its own. */
  | { readonly kind: "inPlace" }
  /** The partitioner of the first input, or else a hash into as many partitions. */
  | { readonly kind: "likeFirstInput" }
  /** The default for the RDD before the step that added the keys. */
  | { readonly kind: "defaultBeforeKeying" }
  | { readonly kind: "sorted"; readonly order: KeyOrder; readonly partitions: number | undefined };

/** One partition of a source. */
export interface SplitInfo {
  /** What is sent with the task that reads it. */
  readonly encoded: Uint8Array;
  readonly hosts?: readonly string[];
  readonly version?: string;
  /** As the source listed it. */
  readonly listed?: unknown;
}

/** What resolving finds out about a node. */
export interface Layout {
  readonly partitions: number;
  readonly partitioning?: Partitioning;
  /** Of a source, by partition. */
  readonly splits?: readonly SplitInfo[];
  readonly subplan?: Subplan;
  /** Of a shuffle for a join: the other side's. That runs first, and if it is small, rows with other keys are dropped. */
  readonly keysFrom?: ResolvedNode;
}

export interface LogicalNode<K extends LogicalKind = LogicalKind> {
  readonly rdd: RddIdentity;
  readonly op: Operation<K>;
  readonly inputs: readonly PlanNode[];
  readonly placement: Placement | undefined;
}

export interface ResolvedNode {
  readonly rdd: RddIdentity;
  readonly op: Operation<PhysicalKind>;
  /** An input whose operation is `shuffleWrite` is read through its shuffle. */
  readonly inputs: readonly ResolvedNode[];
  readonly layout: Layout;
  /** Whether a source of its lineage is a table, whose reader can leave out what is not needed. */
  readonly readsTable: boolean;
  /** Its rows have only what one job needs, so they must never be cached as the RDD's. */
  readonly isPartial?: boolean;
  /**
   * Set if the rows that it reads may lack fields. It is "repeatable" if its function can be called again unnoticed,
   * to rebuild the whole row for an error.
   */
  readonly readsNarrowed?: "repeatable" | "once";
}

export type PlanNode = LogicalNode | ResolvedNode;

let identitiesMade = 0;

export function newIdentity(origin: Origin): RddIdentity {
  return Object.freeze({ id: identitiesMade++, origin });
}

export function logicalNode(
  origin: Origin,
  op: Operation<LogicalKind>,
  inputs: readonly PlanNode[],
  placement?: Placement,
): LogicalNode {
  return Object.freeze({ rdd: newIdentity(origin), op: Object.freeze(op), inputs: [...inputs], placement });
}

export function resolvedNode(
  rdd: RddIdentity,
  op: Operation<PhysicalKind>,
  inputs: readonly ResolvedNode[],
  layout: Layout,
): ResolvedNode {
  const readsTable =
    op.kind === "scan" ? traitsOf(op.driver.source)?.isTable === true : inputs.some((input) => input.readsTable);
  return Object.freeze({ rdd, op: Object.freeze(op), inputs: [...inputs], layout: Object.freeze(layout), readsTable });
}

export function isResolved(node: PlanNode): node is ResolvedNode {
  return "layout" in node;
}

export function isShuffle(node: ResolvedNode): boolean {
  return node.op.kind === "shuffleWrite";
}

/**
 * The one exception to immutability, for a node whose inputs will never be read again: a checkpoint has replaced it,
 * or it is a subplan whose result is known. Later nodes still refer to it, and would keep its whole lineage alive.
 */
export function releaseInputs(node: PlanNode): void {
  (node.inputs as PlanNode[]).length = 0;
}

/** Its inputs, and the shuffle that it filters its rows by, which only its stage needs to know of. */
export function stepInputsOf({ inputs, layout }: ResolvedNode): readonly ResolvedNode[] {
  return layout.keysFrom === undefined ? inputs : [...inputs, layout.keysFrom];
}
