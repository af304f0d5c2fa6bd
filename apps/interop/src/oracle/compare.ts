import { isDeepStrictEqual } from "node:util";
import { sortedByText } from "./functions";
import type { Action, Call, Failure, Outcome, Program, RddFacts, Step } from "./program";

const LAYOUT_ASPECTS = ["partitionCount", "partitioner", "shuffles"] as const;

export type Aspect = (typeof LAYOUT_ASPECTS)[number] | "rows" | "placement" | "order" | "result" | "failure";

interface Both<T> {
  readonly rddjs: T;
  readonly spark: T;
}

/** One thing that both engines must say alike of one call. */
export interface Comparison extends Both<unknown> {
  readonly seed: number;
  /** Such as "step 3". */
  readonly where: string;
  readonly call: Call;
  readonly aspect: Aspect;
  /** The call's first input, if it has one and neither engine failed on it. */
  readonly input?: Both<RddFacts>;
  readonly agrees: boolean;
}

type Check = [Aspect, Both<unknown>];

/** The exceptions that Spark throws where rddjs gives each code. */
const SAME_FAILURE: Record<string, readonly string[]> = {
  EMPTY_RDD: ["UnsupportedOperationException", "SparkUnsupportedOperationException"],
  INVALID_ARGUMENT: ["IllegalArgumentException", "UnsupportedOperationException", "SparkUnsupportedOperationException"],
  INVALID_ROW: ["SparkException"],
  PIPE_FAILED: ["IllegalStateException"],
};

export function isFailure(value: unknown): value is Failure {
  return typeof value === "object" && value !== null && "failure" in value;
}

function agree(aspect: Aspect, { rddjs, spark }: Both<unknown>): boolean {
  if (aspect !== "failure") return isDeepStrictEqual(rddjs, spark);
  return isFailure(rddjs) && isFailure(spark) && SAME_FAILURE[rddjs.failure]?.includes(spark.failure) === true;
}

function viewed<T>(both: Both<T>, view: (value: T) => unknown): Both<unknown> {
  return { rddjs: view(both.rddjs), spark: view(both.spark) };
}

function succeeded<T extends object>(both: Both<T | Failure>): both is Both<T> {
  return !isFailure(both.rddjs) && !isFailure(both.spark);
}

function contentChecks({ shape, dead, sortKey }: Step, facts: Both<RddFacts>): Check[] {
  if (dead === "random") return [];
  const checks: Check[] = [["rows", viewed(facts, ({ partitions }) => sortedByText(partitions.flat()))]];
  if (shape.placement) checks.push(["placement", viewed(facts, ({ partitions }) => partitions.map(sortedByText))]);
  const ordered = shape.order ? (row: unknown): unknown => row : sortKey;
  if (ordered) checks.push(["order", viewed(facts, ({ partitions }) => partitions.flat().map(ordered))]);
  return checks;
}

function resultCheck({ view }: Action, results: Both<{ result: unknown }>): Check {
  return ["result", viewed(results, ({ result }) => (view ? view(result as never) : result))];
}

/** Everything that can be compared between two outcomes of a program, whether or not it agrees. */
export function compare(program: Program, outcomes: Both<Outcome>): Comparison[] {
  const comparisons: Comparison[] = [];
  const factsOf = (step: number): Both<RddFacts | Failure> => ({
    rddjs: outcomes.rddjs.steps[step],
    spark: outcomes.spark.steps[step],
  });
  const record = (where: string, call: Call, [aspect, values]: Check): boolean => {
    const first = call.inputs.length > 0 ? factsOf(call.inputs[0]) : undefined;
    const [input, agrees] = [first && succeeded(first) ? first : undefined, agree(aspect, values)];
    comparisons.push({ seed: program.seed, where, call, aspect, ...values, input, agrees });
    return agrees;
  };

  // A disagreement is recorded where it starts, not again in all that follows from it.
  const [layoutDiffers, contentDiffers] = [new Set<number>(), new Set<number>()];
  const follows = (call: Call, steps: Set<number>): boolean => call.inputs.some((input) => steps.has(input));

  for (const [index, step] of program.steps.entries()) {
    const facts = factsOf(index);
    const check = (one: Check): boolean => record(`step ${index}`, step, one);
    if (!succeeded(facts)) {
      check(["failure", facts]);
      continue;
    }
    const layoutChecks = LAYOUT_ASPECTS.map((aspect): Check => [aspect, viewed(facts, (of) => of[aspect])]);
    if (follows(step, layoutDiffers) || !layoutChecks.every(check)) layoutDiffers.add(index);
    if (follows(step, contentDiffers) || !contentChecks(step, facts).every(check)) contentDiffers.add(index);
  }

  for (const [index, action] of program.actions.entries()) {
    if (follows(action, contentDiffers)) continue;
    const results = { rddjs: outcomes.rddjs.actions[index], spark: outcomes.spark.actions[index] };
    record(`action ${index}`, action, succeeded(results) ? resultCheck(action, results) : ["failure", results]);
  }
  return comparisons;
}
