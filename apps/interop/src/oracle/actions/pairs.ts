import type { Draw } from "../draw";
import { digest, MERGES, sortedByText } from "../functions";
import type { Pairs, Shape } from "../program";
import { isPair, type PairType } from "../row-types";
import { NO_DEADLINE, type ActionPlanner } from "./planner";

type Plan = NonNullable<ReturnType<ActionPlanner>>;
type PairPlan = Omit<Plan, "run"> & { run: (rdd: Pairs) => Promise<unknown> };

function onPairs(plan: (type: PairType, input: Shape, draw: Draw) => PairPlan): ActionPlanner {
  return (input, draw) => (isPair(input.type) ? (plan(input.type, input, draw) as Plan) : undefined);
}

export const PAIR_ACTIONS: Record<string, ActionPlanner> = {
  countByKey: onPairs(() => ({ view: sortedByText, run: async (rdd) => [...(await rdd.countByKey())] })),

  countByKeyApprox: onPairs(() => ({
    view: sortedByText,
    run: async (rdd) => [...(await rdd.countByKeyApprox(NO_DEADLINE))],
  })),

  /** A key's last value wins. */
  collectAsMap: onPairs((_, input) => ({
    view: (entries: unknown[][]) => sortedByText(input.order ? entries : entries.map(([key]) => key)),
    run: async (rdd) => [...(await rdd.collectAsMap())],
  })),

  reduceByKeyLocally: onPairs(([, value]) => {
    const merge = value === "int" ? "add" : "larger";
    return {
      args: { merge },
      view: sortedByText,
      run: async (rdd) => [...(await rdd.reduceByKeyLocally(MERGES[merge]))],
    };
  }),

  lookup: onPairs(([type], input, draw) => {
    const key = draw.value(type);
    return { args: { key }, view: input.order ? undefined : sortedByText, run: (rdd) => rdd.lookup(key) };
  }),

  /** The rows are random, but not how many each key gets. */
  "sampleByKeyExact.countByKey": onPairs((_type, _input, draw) => {
    const [withReplacement, fraction] = [draw.chance(30), draw.pick([0.1, 0.5, 0.75])];
    const fractions = new Map([0, 1, 2].map((key) => [key, fraction]));
    return {
      args: { withReplacement, fraction },
      view: sortedByText,
      async run(rdd) {
        const sample = rdd.keyBy((row) => digest(row) % 3).sampleByKeyExact(withReplacement, fractions, 1);
        return [...(await sample.countByKey())];
      },
    };
  }),
};
