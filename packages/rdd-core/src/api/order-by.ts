import { compareNatural, preview, RDDError } from "@rddjs/codec/internal";
import type { Ord } from "fp-ts/lib/Ord.js";

type Ranker = (value: unknown) => unknown;

/** Sorts look behind an `orderBy`, so that they can call its function once for each row and sort by radix. */
const rankers = new WeakMap<object, Ranker>();

export function rankerBehind(ordering: object): Ranker | undefined {
  return rankers.get(ordering);
}

/**
 * An fp-ts `Ord` that puts values in the natural order of `f(value)`. Return an array to order by several things.
 *
 * @param f - Gives what to order a value by.
 * @example
 * ```ts
 * await sc.parallelize(["fig", "banana", "kiwi"]).top(2, orderBy((word) => word.length)); // => ["banana", "kiwi"]
 * ```
 */
export function orderBy<T>(f: (value: T) => unknown): Ord<T> {
  if (typeof f !== "function")
    throw new RDDError("INVALID_ARGUMENT", `orderBy: the argument must be a function, not ${preview(f)}.`);
  const ordering: Ord<T> = {
    compare: (a, b) => compareNatural(f(a), f(b)) as -1 | 0 | 1,
    equals: (a, b) => compareNatural(f(a), f(b)) === 0,
  };
  rankers.set(ordering, f as Ranker);
  return ordering;
}
