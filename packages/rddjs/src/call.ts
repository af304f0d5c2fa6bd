import { variablesIn } from "@rddjs/broadcast-accumulators/internal";
import { capture } from "@rddjs/closure/internal";
import { preview, RDDError } from "@rddjs/codec/internal";
import {
  checkPartitionCount,
  HashPartitioner,
  hashPartitioning,
  rangePartitioningOf,
  type Draw,
  type KeyOrder,
  type Origin,
  type Partitioner,
  type Partitioning,
  type RowFunction,
  type Shipped,
} from "@rddjs/rdd-core/internal";
import type { SortOrder } from "@rddjs/shuffle/internal";
import { types } from "node:util";
import { originOf } from "./call-site";
import { rankerBehind } from "./order-by";

export type AnyFunction = (...args: unknown[]) => unknown;

const NO_FILES: ReadonlySet<string> = new Set();

/** One call of a public method: where it was made, and the checks that turn its arguments into the engine's terms. */
export class Call {
  readonly origin: Origin;

  /** The exports of the `preloaded` modules are shipped by reference. */
  constructor(
    operation: string,
    public preloaded: ReadonlySet<string> = NO_FILES,
  ) {
    this.origin = originOf(operation);
  }

  refuse(problem: string): never {
    throw new RDDError("INVALID_ARGUMENT", `${this.origin.operation}: ${problem}.`);
  }

  expect(holds: boolean, name: string, wanted: string, value: unknown): void {
    if (!holds) this.refuse(`${name} must be ${wanted}, not ${preview(value)}`);
  }

  /** Copies the value, and what its functions capture, as they are now. */
  ship<T>(value: T): Shipped<T> {
    const ship = (held: unknown): Shipped<T> => capture(held, this.origin, this.preloaded);
    const shipment = ship(value);
    if (shipment.handles.length > 0) variablesIn(shipment.handles, (variable) => variable.seal?.(ship));
    return shipment;
  }

  fn(value: unknown, name = "the argument"): AnyFunction {
    this.expect(typeof value === "function", name, "a function", value);
    return value as AnyFunction;
  }

  syncFn(value: unknown, name?: string): AnyFunction {
    if (types.isAsyncFunction(value)) this.refuse("the function is async. Do asynchronous work in mapAsync first");
    return this.fn(value, name);
  }

  rowFn(value: unknown): Shipped<RowFunction> {
    return this.ship(this.syncFn(value));
  }

  hasMethods(value: unknown, kind: string, required: readonly string[], optional: readonly string[]): void {
    this.expect(typeof value === "object" && value !== null, "the argument", kind, value);
    const members = value as Record<string, unknown>;
    for (const name of required) this.fn(members[name], name);
    for (const name of optional) if (members[name] !== undefined) this.fn(members[name], name);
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

  integer(value: unknown, name: string, least: number): number {
    this.expect(
      Number.isSafeInteger(value) && (value as number) >= least,
      name,
      `an integer of at least ${least}`,
      value,
    );
    return value as number;
  }

  flag(value: unknown, name: string): boolean {
    this.expect(typeof value === "boolean", name, "true or false", value);
    return value as boolean;
  }

  count(value: unknown): number {
    return checkPartitionCount(this.origin.operation, value);
  }

  optionalCount(value: unknown): number | undefined {
    return value === undefined ? undefined : this.count(value);
  }

  partitioning(value: unknown): Partitioning {
    if (typeof value !== "object" || value === null) return hashPartitioning(this.count(value));
    const partitioner = value as Partitioner;
    this.expect(typeof partitioner.getPartition === "function", "partitions", "a count or a Partitioner", value);
    this.count(partitioner.numPartitions);
    if (partitioner.constructor === HashPartitioner) return { kind: "hash", partitioner };
    return rangePartitioningOf(partitioner) ?? { kind: "custom", partitioner, code: this.ship(partitioner) };
  }

  optionalPartitioning(value: unknown): Partitioning | undefined {
    return value === undefined ? undefined : this.partitioning(value);
  }

  order(ordering: unknown, descending: boolean): KeyOrder {
    const local: SortOrder = { ...this.orderOf(ordering), descending };
    return { local, code: this.ship(local) };
  }

  /** The seed is fixed now, so that a partition which is computed again draws the same rows. */
  draw(withReplacement: unknown, seed: unknown = Math.random()): Draw {
    this.expect(Number.isFinite(seed), "the seed", "a number", seed);
    return { withReplacement: this.flag(withReplacement, "withReplacement"), seed: seed as number };
  }

  fraction(value: unknown, { withReplacement }: Draw): number {
    // The slack lets a fraction that was computed round a little past 1.
    const most = withReplacement ? 1e6 : 1 + 1e-6;
    const wanted = withReplacement ? "from 0 to 1,000,000" : "from 0 to 1 when sampling without replacement";
    this.expect(typeof value === "number" && value >= 0 && value <= most, "a fraction", wanted, value);
    return Math.min(value as number, Math.floor(most));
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
