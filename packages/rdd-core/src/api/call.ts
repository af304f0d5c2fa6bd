import { checkOptions } from "@rddjs/codec/internal";
import type { SortOrder } from "@rddjs/shuffle/internal";
import { RangePartitioner } from "../key-placement";
import { HashPartitioner, type Partitioner } from "../partitioner";
import {
  logicalNode,
  type KeyOrder,
  type LogicalNode,
  type Origin,
  type Partitioning,
  type Placement,
  type PlanNode,
} from "../plan/node";
import type { AggregationCode, LogicalKind, Operation, Rejecting, RowFunction } from "../plan/operations";
import { hashPartitioning } from "../plan/partitioning";
import type { Shipped } from "../plan/shipped";
import { rejectStores, type RejectStore } from "../rejects/store";
import type { Backend } from "./backend";
import { Checks, type AnyFunction } from "./checks";
import { rankerBehind } from "./order-by";

/** A call on a context or an RDD. It turns the user's arguments into shipped code and the nodes of a plan. */
export class Call extends Checks {
  constructor(
    origin: Origin,
    readonly backend: Backend,
  ) {
    super(origin);
  }

  node(op: Operation<LogicalKind>, inputs: readonly PlanNode[], placement?: Placement): LogicalNode {
    return logicalNode(this.origin, op, inputs, placement);
  }

  ship<T>(value: T): Shipped<T> {
    return this.backend.ship(value, this.origin);
  }

  rowFn(value: unknown): Shipped<RowFunction> {
    return this.ship(this.syncFn(value));
  }

  /** The fields that a step has for its `rejects` option. */
  rejecting(value: unknown): { rejects?: Rejecting; driver?: { rejects: RejectStore } } {
    if (value === undefined) return {};
    const store = rejectStores.get(value as object);
    this.expect(store !== undefined, "rejects", "what sc.rejects() gives", value);
    if (store!.owner !== this.backend)
      this.refuse("the rejects belong to a different context. Make them with this one");
    return { rejects: { limit: store!.limit }, driver: { rejects: store! } };
  }

  /** The same from a step's options, which may also have the names in `others`. */
  rejectingOption(
    options: { rejects?: unknown } | undefined,
    others: readonly string[],
  ): ReturnType<Call["rejecting"]> {
    if (rejectStores.has(options as object)) this.refuse("pass the rejects as an option, as in { rejects }");
    checkOptions(this.origin.operation, options, [...others, "rejects"]);
    return this.rejecting(options?.rejects);
  }

  /** Leaves the object behind unless the method needs it, since its other methods may use what only the driver has. */
  shipMethod<Owner, Name extends keyof Owner>(owner: Owner, name: Name): Shipped<AnyFunction & Owner[Name]> {
    return this.ship(unbound(owner[name] as AnyFunction, owner) as AnyFunction & Owner[Name]);
  }

  /** A function, or the `concat` of an fp-ts Semigroup. */
  merger(value: unknown): AnyFunction {
    const concat = (value as { concat?: unknown } | null | undefined)?.concat;
    if (typeof value !== "object" || Array.isArray(value) || typeof concat !== "function") return this.syncFn(value);
    return unbound(concat as AnyFunction, value);
  }

  /** The zero and function of a fold, given as those or as an fp-ts Monoid. Returns the arguments after them too. */
  zeroAndMerger(args: readonly unknown[]): [zero: unknown, merge: AnyFunction, next: unknown] {
    const [first, second, third] = args;
    const isMonoid =
      typeof second !== "function" &&
      typeof first === "object" &&
      first !== null &&
      "empty" in first &&
      "concat" in first;
    return isMonoid
      ? [first.empty, this.merger(first), second]
      : [first, this.syncFn(second, "the second argument"), third];
  }

  partitioning(value: unknown): Partitioning {
    if (typeof value !== "object" || value === null) return hashPartitioning(this.count(value));
    const partitioner = value as Partitioner;
    this.expect(typeof partitioner.getPartition === "function", "partitions", "a count or a Partitioner", value);
    this.count(partitioner.numPartitions);
    if (partitioner.constructor === HashPartitioner) return { kind: "hash", partitioner };
    if (!(partitioner instanceof RangePartitioner))
      return { kind: "custom", partitioner, code: this.ship(partitioner) };
    const bounds = { kind: "constant", value: partitioner.bounds } as const;
    // Only the partitioner of another context's sort is unknown here.
    const known = this.backend.session.rangePartitionings.get(partitioner);
    return known ?? { kind: "range", partitioner, code: this.ship(partitioner.order), bounds };
  }

  optionalPartitioning(value: unknown): Partitioning | undefined {
    return value === undefined ? undefined : this.partitioning(value);
  }

  order(ordering: unknown, descending: boolean): KeyOrder {
    const local: SortOrder = { ...this.orderOf(ordering), descending };
    return { local, code: this.ship(local) };
  }

  /** The code of a reduce. */
  reduction(f: unknown): AggregationCode {
    const merge = this.merger(f);
    return { mergeValue: merge, mergeCombiners: merge };
  }

  aggregation(zero: unknown, seqOp: unknown, combOp: unknown): AggregationCode {
    return { zero: [zero], mergeValue: this.syncFn(seqOp, "seqOp"), mergeCombiners: this.syncFn(combOp, "combOp") };
  }

  private orderOf(ordering: unknown): SortOrder {
    if (ordering === undefined) return {};
    if (typeof ordering === "function") return { compare: this.syncFn(ordering) as SortOrder["compare"] };
    const compare = (Object(ordering) as { compare?: unknown }).compare;
    this.expect(typeof compare === "function", "the ordering", "a comparator, an Ord or orderBy(…)", ordering);
    const by = rankerBehind(ordering as object);
    return by === undefined ? { compare: unbound(compare as AnyFunction, ordering) as SortOrder["compare"] } : { by };
  }
}

/** A method as a function. It is bound only if it needs to be, since V8 inlines the plain one more readily. */
function unbound(method: AnyFunction, owner: unknown): AnyFunction {
  return /\b(this|super)\b|\[native code\]/.test(Function.prototype.toString.call(method))
    ? method.bind(owner)
    : method;
}
