// The executor's side of shared variables.
import { encodeBatch, RDDError } from "@rddjs/codec/internal";
import type { Accumulator } from "./accumulator";
import { destroyedError } from "./broadcast";
import { heldTotals, holdTerms, mergeTerms, type Term } from "./held-terms";
import { forgetIfRejected } from "./rejection";
import { SHIP, type SharedKind } from "./shared-variable";
import { BUILT_IN_RULES, monoidRule, type MonoidLike, type TotalRule } from "./totals";

/** What one operator added to accumulators while it computed one partition: the side data of a task's result. */
export interface OperatorUpdates {
  /** Undefined for what was added through something that outlives tasks, such as a `perExecutor` value. */
  readonly rddId: number | undefined;
  readonly partition: number;
  readonly totals: readonly (readonly [accumulatorId: number, encodedTotal: Uint8Array])[];
}

export type Reviver = (kind: string, data: unknown) => unknown;

/** A value that is built on first use, and again if it was dropped in between. */
class LazyValue {
  build: (() => unknown) | undefined;
  private isBuilt = false;
  private built: unknown;

  constructor(
    private readonly kind: string,
    private readonly id: number,
  ) {}

  get value(): unknown {
    if (this.isBuilt) return this.built;
    if (this.build === undefined) throw destroyedError();
    this.built = this.kind === "perExecutor" ? (this.build() as () => unknown)() : this.build();
    this.isBuilt = true;
    if (this.kind === "perExecutor") forgetIfRejected(this.built, () => (this.isBuilt = false));
    else this.build = undefined;
    return this.built;
  }

  drop(): void {
    this.build = this.built = undefined;
    this.isBuilt = false;
  }

  unpersist(): never {
    throw driverOnly("A broadcast can be freed");
  }

  destroy(): never {
    return this.unpersist();
  }

  [SHIP](): { kind: string; data: unknown } {
    return { kind: this.kind, data: this.id };
  }
}

/** What a task has of `sc.addFile`. */
class TaskFile {
  constructor(private readonly copy: LazyValue) {}

  get path(): string {
    return this.copy.value as string;
  }

  [SHIP](): { kind: string; data: unknown } {
    return this.copy[SHIP]();
  }
}

interface Scope {
  readonly rddId: number | undefined;
  readonly partition: number;
  readonly totals: Map<number, { total: unknown }>;
  isOpen: boolean;
  hasReplayer?: boolean;
}

class TaskAccumulator implements Accumulator<unknown> {
  readonly name = undefined;
  private slot: { total: unknown } | undefined;

  constructor(
    private readonly kind: string,
    private readonly id: number,
    private readonly ruleOf: () => TotalRule,
    private scope: Scope | undefined,
    private readonly taskScope: () => Scope,
  ) {}

  get value(): never {
    throw driverOnly("An accumulator's value can be read");
  }

  add(term: unknown): void {
    const rule = this.ruleOf();
    const held = heldTotals();
    if (held !== undefined) return held.add(this.kind, this.id, rule, term);
    if (this.scope?.isOpen !== true) [this.scope, this.slot] = [this.taskScope(), undefined];
    if (this.slot === undefined) {
      this.slot = this.scope.totals.get(this.id) ?? { total: rule.zero() };
      this.scope.totals.set(this.id, this.slot);
    }
    this.slot.total = rule.add(this.slot.total, term);
  }

  reset(): never {
    throw driverOnly("An accumulator can be reset");
  }

  [SHIP](): { kind: string; data: unknown } {
    return { kind: this.kind, data: this.id };
  }
}

function driverOnly(what: string): RDDError {
  return new RDDError(
    "INVALID_ARGUMENT",
    `${what} only on the driver, not in a task. Do that after the action has finished.`,
  );
}

/** One executor's shared variables, and what its running task has added to accumulators. */
export class Replicas {
  private readonly values = new Map<number, LazyValue>();
  private scopes: Scope[] = [];

  /** `reviveOther` rebuilds the kinds of handle that are no shared variables, and gives undefined for the rest. */
  constructor(private readonly reviveOther?: Reviver) {}

  /** `build` gives a broadcast's value, a `perExecutor`'s function, a file's path or an accumulator's monoid. */
  define(kind: SharedKind, id: number, build: () => unknown): void {
    this.lazyValue(kind, id).build = kind === "monoid" ? () => monoidRule(build() as MonoidLike<unknown>) : build;
  }

  /** `isForGood` when no function can refer to it any more. */
  drop(id: number, isForGood: boolean): void {
    this.values.get(id)?.drop();
    if (isForGood) this.values.delete(id);
  }

  startTask(partition: number): void {
    this.scopes = [{ rddId: undefined, partition, totals: new Map(), isOpen: true }];
  }

  /** Rebuilds variables for one operator's work on one partition or, with no arguments, for use in any task. */
  reviver(rddId?: number, partition = 0): Reviver {
    let scope: Scope | undefined;
    return (kind, data) => {
      const [id, other] = [data as number, this.reviveOther?.(kind, data)];
      if (other !== undefined) return other;
      if (kind === "file") return new TaskFile(this.lazyValue(kind, id));
      if (kind === "broadcast" || kind === "perExecutor") return this.lazyValue(kind, id);
      if (rddId !== undefined && scope === undefined)
        this.scopes.push((scope = { rddId, partition, totals: new Map(), isOpen: true }));
      return new TaskAccumulator(kind, id, this.ruleGetter(kind, id), scope, () => this.scopes[0]);
    };
  }

  /** Holds back what an asynchronous call adds, and gives that to `keep` when it has settled. */
  record<T>(call: () => Promise<T>, keep: (terms: readonly unknown[]) => void): Promise<T> {
    return holdTerms(call, keep);
  }

  /** Adds recorded terms to the work of the operator whose variables were last rebuilt for this partition. */
  replayer(rddId: number, partition: number): (terms: readonly unknown[]) => void {
    let scope = this.scopes.at(-1)!;
    if (scope.rddId !== rddId || scope.partition !== partition || scope.hasReplayer)
      this.scopes.push((scope = { rddId, partition, totals: new Map(), isOpen: true }));
    scope.hasReplayer = true;
    return (terms) => mergeTerms(scope.totals, terms as Term[], (kind, id) => this.ruleGetter(kind, id)());
  }

  /** The running task's updates. It throws if a total could not be a row. */
  updates(): OperatorUpdates[] {
    return this.scopes
      .filter(({ totals }) => totals.size > 0)
      .map(({ rddId, partition, totals }) => ({
        rddId,
        partition,
        totals: Array.from(totals, ([id, { total }]) => [id, new Uint8Array(encodeBatch([total]))] as const),
      }));
  }

  endTask(): void {
    for (const scope of this.scopes) scope.isOpen = false;
  }

  private ruleGetter(kind: string, id: number): () => TotalRule {
    const monoid = kind === "monoid" ? this.lazyValue(kind, id) : undefined;
    return () => (monoid ? (monoid.value as TotalRule) : BUILT_IN_RULES[kind as "long"]);
  }

  private lazyValue(kind: string, id: number): LazyValue {
    let value = this.values.get(id);
    if (value === undefined) this.values.set(id, (value = new LazyValue(kind, id)));
    return value;
  }
}
