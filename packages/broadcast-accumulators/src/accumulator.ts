import { decodeBatch, preview } from "@rddjs/codec/internal";
import { SharedVariable, type Shipper } from "./shared-variable";
import { BUILT_IN_RULES, monoidRule, type MonoidLike, type TotalRule } from "./totals";

/**
 * A total that tasks add to and the driver reads. In one action, each operator's work on each partition counts
 * exactly once, whatever is retried or rebuilt.
 *
 * @example
 * ```ts
 * const blanks = sc.longAccumulator("blanks");
 * await sc.parallelize(["", "text", ""]).foreach((line) => line === "" && blanks.add(1));
 * blanks.value; // => 2
 * ```
 */
export interface Accumulator<Term, Total = Term> {
  /**
   * The name that it was given, if any.
   *
   * @example
   * ```ts
   * sc.longAccumulator("errors").name; // => "errors"
   * ```
   */
  readonly name: string | undefined;
  /**
   * The total so far. It is whole once the action has settled, and reading it in a task is an error.
   *
   * @example
   * ```ts
   * sc.doubleAccumulator().value; // => 0
   * ```
   */
  readonly value: Total;
  /**
   * Adds a term, in a task or on the driver.
   *
   * @param term - What to add to the total.
   * @example
   * ```ts
   * sc.longAccumulator().add(1);
   * ```
   */
  add(term: Term): void;
  /**
   * Starts again from nothing. Only on the driver.
   *
   * @example
   * ```ts
   * sc.longAccumulator().reset();
   * ```
   */
  reset(): void;
}

export class DriverAccumulator<Term, Total> extends SharedVariable implements Accumulator<Term, Total> {
  private readonly rule: TotalRule;
  private total: unknown;

  constructor(
    how: keyof typeof BUILT_IN_RULES | { readonly monoid: MonoidLike<unknown>; readonly ship: Shipper },
    readonly name: string | undefined,
  ) {
    super(typeof how === "string" ? how : "monoid");
    this.rule = typeof how === "string" ? BUILT_IN_RULES[how] : monoidRule(how.monoid);
    this.total = this.rule.zero();
    if (typeof how !== "string") this.payload = { ...how.ship(how.monoid), encoding: "shipment" };
  }

  get value(): Total {
    return this.rule.read(this.total) as Total;
  }

  add(term: Term): void {
    this.total = this.rule.add(this.total, term);
  }

  reset(): void {
    this.total = this.rule.zero();
  }

  /** For display: its value, or else the sum of what a task added up. Only built-in numbers stay numbers. */
  describe(encodedTotals?: readonly Uint8Array[]): number | string {
    try {
      const add = (sum: unknown, encoded: Uint8Array): unknown => this.rule.merge(sum, decodeBatch(encoded)[0]);
      const value = this.rule.read(encodedTotals?.reduce(add, this.rule.zero()) ?? this.total);
      return this.kind !== "monoid" && Number.isFinite(value) ? (value as number) : preview(value);
    } catch (error) {
      return String(error);
    }
  }

  /** Takes in what a task added up. */
  merge(encodedTotal: Uint8Array): void {
    this.total = this.rule.merge(this.total, decodeBatch(encodedTotal)[0]);
  }
}
