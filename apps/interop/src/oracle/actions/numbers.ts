import type { RDD } from "rddjs";
import type { Draw } from "../draw";
import { lookUp } from "../functions";
import { NO_DEADLINE, type ActionPlanner } from "./planner";

/** Numbers as text, since JSON has no NaN or Infinity. */
function drawNumbers(draw: Draw, oddOnes: readonly string[]): string[] {
  const divisor = draw.pick([1, 4, 10]);
  return draw.table(() => (draw.chance(3) ? draw.pick(oddOnes) : String(draw.int(-30, 30) / divisor)));
}

function onNumbers(
  oddOnes: readonly string[],
  plan: (draw: Draw) => { args?: object; run: (rdd: RDD<number>) => Promise<unknown> },
): ActionPlanner {
  return (_, draw) => {
    const table = drawNumbers(draw, oddOnes);
    const { args, run } = plan(draw);
    return { args: { table, ...args }, run: (rdd) => run(rdd.map(lookUp(table.map(Number)))) };
  };
}

const NOT_FINITE = ["NaN", "Infinity", "-Infinity"];
// With an infinity, Spark's running mean depends on the order of the rows.
const ONLY_NAN = ["NaN"];

export const STATISTICS = [
  "mean",
  "variance",
  "stdev",
  "popVariance",
  "popStdev",
  "sampleVariance",
  "sampleStdev",
  "stats",
] as const;

export const NUMBER_ACTIONS: Record<string, ActionPlanner> = {
  sum: onNumbers(NOT_FINITE, () => ({ run: (rdd) => rdd.sum() })),

  sumApprox: onNumbers(ONLY_NAN, () => ({ run: (rdd) => rdd.sumApprox(NO_DEADLINE) })),
  meanApprox: onNumbers(ONLY_NAN, () => ({ run: (rdd) => rdd.meanApprox(NO_DEADLINE) })),

  ...Object.fromEntries(STATISTICS.map((name) => [name, onNumbers(ONLY_NAN, () => ({ run: (rdd) => rdd[name]() }))])),

  "histogram(count)": onNumbers(NOT_FINITE, (draw) => {
    const count = draw.pick([1, 2, 3, 7, 10]);
    return { args: { count }, run: (rdd) => rdd.histogram(count) };
  }),

  "histogram(edges)": onNumbers(NOT_FINITE, (draw) => {
    const edges = ["-Infinity", "-10", "-2", "-0.5", "0", "1", "2.5", "10"].filter(() => draw.chance(50));
    edges.push("20", draw.pick(["30", "Infinity", "NaN"]));
    return { args: { edges }, run: (rdd) => rdd.histogram(edges.map(Number)) };
  }),
};
