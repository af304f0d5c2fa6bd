// Every way in which rddjs may disagree with Spark. docs/coming-from-spark.md has a row for each.
import { isDeepStrictEqual } from "node:util";
import { STATISTICS } from "./actions/numbers";
import { isFailure, type Comparison } from "./compare";
import { sortedByText } from "./functions";

const isOneOf = ({ call }: Comparison, ...names: readonly string[]): boolean => names.includes(call.name);
const isSort = (it: Comparison): boolean => isOneOf(it, "sortBy", "sortByKey");
const inputPairs = ({ input }: Comparison): unknown[][] => (input?.spark.partitions.flat() ?? []) as unknown[][];

/** Of two numbers, or two objects of numbers. */
function isClose(a: unknown, b: unknown): boolean {
  if (typeof a === "number" && typeof b === "number") return Math.abs(a - b) <= 1e-9 * Math.max(1, Math.abs(b));
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return a === b;
  return Object.entries(b).every(([name, value]) => isClose((a as Record<string, unknown>)[name], value));
}

export const DIFFERENCES: Record<string, (disagreement: Comparison) => boolean> = {
  "a sort has exactly the partitions asked for": (it) =>
    isSort(it) &&
    it.aspect === "partitionCount" &&
    it.rddjs === (it.call.args.count ?? it.input?.rddjs.partitionCount) &&
    (it.spark as number) < (it.rddjs as number),

  "aggregate merges in partition order": (it) => {
    if (!isOneOf(it, "aggregate") || it.aspect !== "result") return false;
    const [ours, theirs] = [it.rddjs, it.spark].map((text) => (text as string).split("|"));
    const lengths = it.input?.spark.partitions.map((rows) => 1 + rows.length) ?? [];
    const inOrder = isDeepStrictEqual(
      ours.map((piece) => piece.length),
      [1, ...lengths],
    );
    return inOrder && isDeepStrictEqual(ours.sort(), theirs.sort());
  },

  "sums are correctly rounded": (it) =>
    isOneOf(it, "sum", "sumApprox", "meanApprox", ...STATISTICS) &&
    it.aspect === "result" &&
    isClose(it.rddjs, it.spark),

  "the mean of nothing is NaN": (it) => {
    if (it.aspect !== "result" || it.input?.spark.partitions.flat().length !== 0) return false;
    if (isOneOf(it, "mean")) return it.rddjs === "NaN" && it.spark === 0;
    if (isOneOf(it, "meanApprox")) return (it.rddjs as { mean: unknown }).mean === "NaN";
    return isOneOf(it, "stats") && isDeepStrictEqual(it.rddjs, { ...(it.spark as object), mean: "NaN" });
  },

  "an RDD without partitions is merely empty": (it) =>
    isOneOf(it, ...STATISTICS, "reduceByKeyLocally", "sampleByKeyExact.countByKey") &&
    it.input?.spark.partitionCount === 0 &&
    !isFailure(it.rddjs) &&
    isFailure(it.spark) &&
    it.spark.message === "empty collection",

  "reduceByKeyLocally takes null for a value like any other": (it) => {
    if (!isOneOf(it, "reduceByKeyLocally") || it.aspect !== "result") return false;
    const keysWithNull = inputPairs(it).flatMap(([key, value]) => (value === null ? [key] : []));
    const maskValues = (entries: unknown): unknown[] =>
      (entries as unknown[][]).map((entry) =>
        keysWithNull.some((key) => isDeepStrictEqual(key, entry[0])) ? entry[0] : entry,
      );
    return isDeepStrictEqual(maskValues(it.rddjs), maskValues(it.spark));
  },

  "sampleByKeyExact never misses its size": (it) => {
    if (!isOneOf(it, "sampleByKeyExact") || it.aspect !== "rows") return false;
    const fractions = new Map(it.call.args.fractions as [unknown, 0 | 1][]);
    return isDeepStrictEqual(it.rddjs, sortedByText(inputPairs(it).filter(([key]) => fractions.get(key) === 1)));
  },

  "distinct counts are estimated with another hash": (it) =>
    isOneOf(it, "countApproxDistinct") &&
    it.aspect === "result" &&
    Math.abs((it.rddjs as number) - (it.spark as number)) <= 1 + 0.04 * (it.spark as number),
};

/** The name of the difference that explains a disagreement. */
export function excuseFor(disagreement: Comparison): string | undefined {
  return Object.keys(DIFFERENCES).find((name) => DIFFERENCES[name](disagreement));
}
