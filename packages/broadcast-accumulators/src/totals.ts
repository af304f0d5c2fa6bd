// How each kind of accumulator adds up. Tasks and the driver use the same rules.
import { copyValue, preview, RDDError, SliceGuard } from "@rddjs/codec/internal";

/** The shape of an fp-ts `Monoid`. */
export interface MonoidLike<T> {
  readonly empty: T;
  readonly concat: (a: T, b: T) => T;
}

/** `add` and `merge` may mutate the total. */
export interface TotalRule<Total = unknown> {
  zero(): Total;
  add(total: Total, term: unknown): Total;
  merge(total: Total, other: Total): Total;
  read(total: Total): unknown;
}

function refuseTerm(kind: string, wanted: string, term: unknown): RDDError {
  return new RDDError("INVALID_ARGUMENT", `A ${kind} accumulator adds ${wanted}, not ${preview(term)}.`);
}

/** A number while that is exact, and a bigint past it, since a later term may bring it back. */
const long: TotalRule<number | bigint> = {
  zero: () => 0,
  add(total, term) {
    if (!Number.isSafeInteger(term))
      throw refuseTerm("long", "safe integers (doubleAccumulator takes any number)", term);
    return this.merge(total, term as number);
  },
  merge(total, other) {
    const sum = typeof total === "number" && typeof other === "number" ? total + other : NaN;
    return Number.isSafeInteger(sum) ? sum : BigInt(total) + BigInt(other);
  },
  read(total) {
    if (Number.isSafeInteger(Number(total))) return Number(total);
    throw new RDDError(
      "ACCUMULATOR_OVERFLOW",
      `A long accumulator's total, ${total}, is beyond the safe integers. Use sc.accumulator with a Monoid of bigints.`,
    );
  },
};

const double: TotalRule<number> = {
  zero: () => 0,
  add(total, term) {
    if (typeof term !== "number") throw refuseTerm("double", "numbers", term);
    return total + term;
  },
  merge: (total, other) => total + other,
  read: (total) => total,
};

const collection: TotalRule<unknown[]> = {
  zero: () => [],
  add(total, term) {
    total.push(copyValue(term));
    return total;
  },
  merge(total, other) {
    for (const term of other) total.push(term);
    return total;
  },
  read: (total) => total.slice(),
};

export const BUILT_IN_RULES: Record<"long" | "double" | "collection", TotalRule> = { long, double, collection };

export function monoidRule(monoid: MonoidLike<unknown>): TotalRule {
  const slices = new SliceGuard();
  let terms = 0;
  const concat = (total: unknown, term: unknown): unknown => {
    const sum = monoid.concat(total, term);
    if (typeof sum === "object" && ++terms % 32 === 0) slices.checkHeld(sum);
    // The term may be a cached row, and the next call may mutate the total.
    return typeof sum === "object" && sum === term ? copyValue(sum) : sum;
  };
  return { zero: () => copyValue(monoid.empty), add: concat, merge: concat, read: (total) => total };
}
