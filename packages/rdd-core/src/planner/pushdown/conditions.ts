// Finds the filters that a table's reader can apply itself.
import type { Expression, RowForm, ScanRequest, Translation } from "@rddjs/codec/internal";
import type { PlanNode } from "../../plan/node";
import { isConcatenation } from "../../plan/partition-reads";

export interface PushedFilters extends Pick<ScanRequest, "conditions" | "decidedSteps"> {
  /** How many of the given steps lose rows that they would have had. */
  readonly thinnedSteps: number;
  /** Why a filter is left to its function. */
  readonly note?: string;
}

type Step = Pick<PlanNode, "rdd" | "op">;

/** Otherwise it is a value that is only computed, in case that throws. */
export function isTest(condition: Expression): boolean {
  const last = condition.kind === "operator" && condition.name === "," ? condition.operands[1] : undefined;
  return last?.kind !== "constant" || last.value !== true;
}

const isFilter = ({ op }: Step): boolean => op.kind === "rowwise" && op.shape === "filter";

/**
 * `chain` is the steps that alone read the table, in order. The filters stay in the plan, so that a row which the
 * reader is unsure of meets the user's own function, and its error.
 */
export function pushedFilters(
  chain: readonly Step[],
  row: Expression | RowForm = { fields: new Map(), others: true },
): PushedFilters {
  const conditions: Expression[] = [];
  let pushed: PushedFilters = { conditions: [], decidedSteps: 0, thinnedSteps: 0 };
  let steps = 0;
  for (const [i, step] of chain.slice(0, chain.findLastIndex(isFilter) + 1).entries()) {
    const { op, rdd } = step;
    if (op.kind !== "rowwise" && isConcatenation(op.kind as never)) continue;
    const stopped = (why: string): PushedFilters => ({
      ...pushed,
      note: `${rdd.origin.operation} at ${rdd.origin.site} ${why}`,
    });
    if (op.kind !== "rowwise" || (op.shape !== "filter" && op.shape !== "map")) return stopped("comes before a filter");
    const translation: Translation | undefined = op.code.fn?.insight?.factsOf()?.translate(op.shape, row);
    if (translation === undefined) return stopped("is given a function whose code is not at hand");
    const { obstacle, result }: Translation = translation;
    conditions.push(...translation.conditions);
    steps++;
    row = result ?? row;
    const tests = conditions.findLastIndex(isTest) + 1;
    if (op.shape === "filter" && (obstacle === undefined || tests > pushed.conditions.length)) {
      const decidedSteps = obstacle === undefined ? steps : pushed.decidedSteps;
      pushed = {
        conditions: conditions.slice(0, obstacle === undefined ? undefined : tests),
        decidedSteps,
        thinnedSteps: i,
      };
    }
    if (obstacle !== undefined) return stopped(obstacle);
  }
  return pushed;
}
