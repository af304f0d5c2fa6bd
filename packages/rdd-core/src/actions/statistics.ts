import { preview, RDDError } from "@rddjs/codec/internal";
import { Batch } from "@rddjs/storage/internal";
import { addTotals, ExactSum, roundTotal, type ExactTotal } from "../exact-sum";
import { defineOperator } from "../operators/operator";
import { drain } from "../stage/flow";
import { emptyRddError, summarize, type Action } from "./collecting";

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

/**
 * Counts of numbers by bucket. Bucket `i` is from `edges[i]` up to `edges[i + 1]`; the last includes its end.
 *
 * @example
 * ```ts
 * const histogram: Histogram = await sc.parallelize([1, 2, 9]).histogram([0, 5, 10]);
 * histogram.counts; // => [2, 1]
 * ```
 */
export interface Histogram {
  /** One more than there are buckets. */
  edges: number[];
  /** The numbers in each bucket. */
  counts: number[];
}

function checkNumber(row: unknown): number {
  if (typeof row === "number") return row;
  throw new RDDError(
    "INVALID_ROW",
    `Expected a number, but the row is ${preview(row)}. Map the rows to numbers first.`,
  );
}

const sumRows = defineOperator("sum", {
  *flow({ read }) {
    const sum = new ExactSum();
    yield* drain(read(), (batch) => {
      const rows = batch.rows();
      for (let i = 0; i < rows.length; i++) sum.add(checkNumber(rows[i]));
    });
    yield Batch.of([sum.total()]);
  },
});

const NOTHING: ExactTotal = { units: 0n, nonFinite: 0 };

export async function sum(action: Action): Promise<number> {
  return roundTotal(((await summarize(action, sumRows(undefined))) as ExactTotal[]).reduce(addTotals, NOTHING));
}

interface Moments {
  count: number;
  mean: number;
  /** The sum of squared distances from the mean. */
  spread: number;
  min: number;
  max: number;
  total: ExactTotal;
}

const noMoments = (): Moments => ({ count: 0, mean: 0, spread: 0, min: Infinity, max: -Infinity, total: NOTHING });

/** Welford's update, which does not lose the variance of large numbers that lie close together. */
const measureRows = defineOperator("stats", {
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
});

function mergeMoments(a: Moments, b: Moments): Moments {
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
  const parts = (await summarize(action, measureRows(undefined))) as Moments[];
  const { count, spread, min, max, total } = parts.reduce(mergeMoments, noMoments());
  const sum = roundTotal(total);
  // The sum can overflow where the mean does not.
  const mean = Number.isFinite(sum) ? sum / count : roundTotal({ ...total, units: total.units / BigInt(count) });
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

/** The bucket of a value, or -1. A last edge of NaN takes NaN and everything from the edge before it. */
function bucketOf(value: number, edges: readonly number[], isEven: boolean): number {
  const buckets = edges.length - 1;
  const [first, last] = [edges[0], edges[buckets]];
  if (value !== value) return last !== last ? buckets - 1 : -1;
  if (value < first || value > last) return -1;
  if (isEven) return Math.min(Math.trunc(((value - first) / (last - first)) * buckets) || 0, buckets - 1);
  let low = 0;
  for (let high = buckets - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (edges[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

const countBuckets = defineOperator<{ edges: readonly number[]; isEven: boolean }>("histogram", {
  *flow({ args: { edges, isEven }, read }) {
    const counts = new Float64Array(edges.length - 1);
    yield* drain(read(), (batch) => {
      for (const row of batch.rows()) {
        const bucket = bucketOf(checkNumber(row), edges, isEven);
        if (bucket >= 0) counts[bucket]++;
      }
    });
    yield Batch.of([counts]);
  },
});

async function evenEdges(action: Action, buckets: number): Promise<number[]> {
  const { count, min, max } = await stats(action);
  if (count === 0) throw emptyRddError(action.origin);
  if (!Number.isFinite(max - min)) {
    throw new RDDError(
      "INVALID_ARGUMENT",
      `histogram cannot spread buckets from ${min} to ${max}. Filter out NaN and infinities, or give the edges.`,
    );
  }
  return min === max
    ? [min, min]
    : [...Array.from({ length: buckets }, (_, i) => min + (i * (max - min)) / buckets), max];
}

export async function histogram(action: Action, buckets: number | readonly number[]): Promise<Histogram> {
  const isEven = typeof buckets === "number";
  const edges = isEven ? await evenEdges(action, buckets) : [...buckets];
  const parts = (await summarize(action, countBuckets({ edges, isEven }))) as Float64Array[];
  return { edges, counts: edges.slice(1).map((_, i) => parts.reduce((total, counts) => total + counts[i], 0)) };
}
