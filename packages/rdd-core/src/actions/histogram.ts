import { lastIndexAtMost, RDDError } from "@rddjs/codec/internal";
import { Batch } from "@rddjs/storage/internal";
import { drain } from "../exec/flow";
import type { Operator } from "../exec/operator";
import { emptyRddError, summarize, type Action } from "./action";
import { checkNumber, stats } from "./statistics";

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

/** The bucket of a value, or -1. A last edge of NaN takes NaN and everything from the edge before it. */
function bucketOf(value: number, edges: readonly number[], isEven: boolean): number {
  const buckets = edges.length - 1;
  const [first, last] = [edges[0], edges[buckets]];
  if (value !== value) return last !== last ? buckets - 1 : -1;
  if (value < first || value > last) return -1;
  if (isEven) return Math.min(Math.trunc(((value - first) / (last - first)) * buckets) || 0, buckets - 1);
  return lastIndexAtMost(edges, value, buckets);
}

export const countBuckets: Operator<"histogram"> = {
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
};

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
  const parts = (await summarize(action, { kind: "histogram", edges, isEven })) as Float64Array[];
  return { edges, counts: edges.slice(1).map((_, i) => parts.reduce((total, counts) => total + counts[i], 0)) };
}
