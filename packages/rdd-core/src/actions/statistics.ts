import { preview, RDDError } from "@rddjs/codec/internal";
import { Batch } from "@rddjs/storage/internal";
import { addTotals, ExactSum, meanOf, NO_TOTAL, roundTotal, totalOf, type ExactTotal } from "../statistics/exact-sum";
import { drain } from "../exec/flow";
import type { Operator } from "../exec/operator";
import { summarize, type Action } from "./action";

/**
 * A summary of numbers, from one pass over them.
 *
 * @example
 * ```ts
 * const stats: Stats = await sc.parallelize([1, 5]).stats();
 * stats.mean; // => 3
 * ```
 */
export interface Stats {
  /** How many there are. */
  count: number;
  /** Their sum, correctly rounded. */
  sum: number;
  /** NaN when there are none. */
  mean: number;
  /** Infinity when there are none. */
  min: number;
  /** -Infinity when there are none. */
  max: number;
  /** The population variance, which divides by `count`. */
  variance: number;
  /** The square root of `variance`. */
  stdev: number;
  /** The variance that divides by `count - 1`. NaN for fewer than two numbers. */
  sampleVariance: number;
  /** The square root of `sampleVariance`. */
  sampleStdev: number;
}

export function checkNumber(row: unknown): number {
  if (typeof row === "number") return row;
  throw new RDDError(
    "INVALID_ROW",
    `Expected a number, but the row is ${preview(row)}. Map the rows to numbers first.`,
  );
}

/** Gives the terms of its numbers and the sum of its bigints, if it has any of either. */
export const sumRows: Operator<"sum"> = {
  *flow({ read }) {
    let sum: ExactSum | undefined;
    let bigints: bigint | undefined;
    yield* drain(read(), (batch) => {
      const rows = batch.rows();
      for (let i = 0; i < rows.length; i++) {
        const row = rows[i];
        if (typeof row === "bigint") bigints = (bigints ?? 0n) + row;
        else (sum ??= new ExactSum()).add(checkNumber(row));
      }
    });
    if (sum !== undefined) yield Batch.of(sum.terms());
    if (bigints !== undefined) yield Batch.of([bigints]);
  },
};

export async function sum(action: Action): Promise<number | bigint> {
  const parts = await summarize(action, { kind: "sum" });
  const terms = parts.filter((part) => typeof part === "number");
  if (terms.length === parts.length) return roundTotal(totalOf(terms));
  if (terms.length === 0) return (parts as bigint[]).reduce((a, b) => a + b);
  throw new RDDError(
    "INVALID_ROW",
    "sum: the rows mix numbers and bigints. Map them all through BigInt or Number first.",
  );
}

export interface Moments {
  count: number;
  mean: number;
  /** The sum of squared distances from the mean. */
  spread: number;
  min: number;
  max: number;
  total: ExactTotal;
}

export const noMoments = (): Moments => ({
  count: 0,
  mean: 0,
  spread: 0,
  min: Infinity,
  max: -Infinity,
  total: NO_TOTAL,
});

/** Welford's update, which does not lose the variance of large numbers that lie close together. */
export const measureRows: Operator<"stats"> = {
  *flow({ read }) {
    const sum = new ExactSum();
    const moments = noMoments();
    yield* drain(read(), (batch) => {
      for (const row of batch.rows()) {
        const value = checkNumber(row);
        const distance = value - moments.mean;
        moments.mean += distance / ++moments.count;
        moments.spread += distance * (value - moments.mean);
        moments.min = Math.min(moments.min, value);
        moments.max = Math.max(moments.max, value);
        sum.add(value);
      }
    });
    yield Batch.of([{ ...moments, total: sum.total() }]);
  },
};

export function mergeMoments(a: Moments, b: Moments): Moments {
  if (a.count === 0 || b.count === 0) return a.count === 0 ? b : a;
  const count = a.count + b.count;
  const distance = b.mean - a.mean;
  return {
    count,
    mean: a.mean + (distance * b.count) / count,
    spread: a.spread + b.spread + (distance * distance * a.count * b.count) / count,
    min: Math.min(a.min, b.min),
    max: Math.max(a.max, b.max),
    total: addTotals(a.total, b.total),
  };
}

export async function stats(action: Action): Promise<Stats> {
  const parts = (await summarize(action, { kind: "stats" })) as Moments[];
  const { count, spread, min, max, total } = parts.reduce(mergeMoments, noMoments());
  const sum = roundTotal(total);
  const mean = meanOf(total, count);
  const variance = spread / count;
  const sampleVariance = count > 1 ? spread / (count - 1) : NaN;
  return {
    count,
    sum,
    mean,
    min,
    max,
    variance,
    stdev: Math.sqrt(variance),
    sampleVariance,
    sampleStdev: Math.sqrt(sampleVariance),
  };
}
