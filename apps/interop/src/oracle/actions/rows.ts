import { add, addRow, digest, MERGES, sortedByText } from "../functions";
import { drawByText, orderingOf } from "../operators/operator";
import type { Shape } from "../program";
import { NO_DEADLINE, type ActionPlanner } from "./planner";

const lengthOf = (rows: unknown[]): number => rows.length;
const mergeFor = ({ type }: Shape): keyof typeof MERGES => (type === "int" ? "add" : "larger");

function ranking(method: "top" | "takeOrdered"): ActionPlanner {
  return (input, draw) => {
    const [count, byText] = [draw.pick([0, 1, 3, 100]), drawByText(draw, input.type)];
    return { args: { count, byText }, run: (rdd) => rdd[method](count, orderingOf(byText)) };
  };
}

function extreme(method: "min" | "max"): ActionPlanner {
  return (input, draw) => {
    const byText = drawByText(draw, input.type);
    return { args: { byText }, run: (rdd) => rdd[method](orderingOf(byText)) };
  };
}

export const ROW_ACTIONS: Record<string, ActionPlanner> = {
  collect: (input) => ({ view: input.order ? undefined : sortedByText, run: (rdd) => rdd.collect() }),
  count: () => ({ run: (rdd) => rdd.count() }),
  countApprox: () => ({ run: (rdd) => rdd.countApprox(NO_DEADLINE) }),
  countByValueApprox: () => ({
    view: sortedByText,
    run: async (rdd) => [...(await rdd.countByValueApprox(NO_DEADLINE))],
  }),

  /** MLlib's has other partitions, so only the rows are compared. */
  "sliding.collect"(input, draw) {
    const [size, step] = [draw.pick([2, 3, 7]), draw.pick([1, 1, 2, 9])];
    return {
      args: { size, step },
      view: input.order ? undefined : lengthOf,
      run: (rdd) => rdd.sliding(size, step).collect(),
    };
  },

  "topByKey.collect"(_, draw) {
    const count = draw.pick([1, 2, 100]);
    return {
      args: { count },
      view: sortedByText,
      run: (rdd) =>
        rdd
          .keyBy((row) => digest(row) % 3)
          .mapValues(digest)
          .topByKey(count)
          .collect(),
    };
  },

  isEmpty: () => ({ run: (rdd) => rdd.isEmpty() }),
  first: (input) => ({ view: input.order ? undefined : () => "a row", run: (rdd) => rdd.first() }),

  take(input, draw) {
    const count = draw.pick([0, 1, 2, 5, 17, 100]);
    return { args: { count }, view: input.order ? undefined : lengthOf, run: (rdd) => rdd.take(count) };
  },

  toLocalIterator: (input) => ({
    view: input.order ? undefined : sortedByText,
    async run(rdd) {
      const rows: unknown[] = [];
      for await (const row of rdd.toLocalIterator()) rows.push(row);
      return rows;
    },
  }),

  takeSample(input, draw) {
    const [withReplacement, count] = [draw.chance(40), draw.pick([0, 3, 50])];
    const takesAll = !withReplacement && count >= input.maxRows;
    return {
      args: { withReplacement, count },
      view: takesAll ? sortedByText : lengthOf,
      run: (rdd) => rdd.takeSample(withReplacement, count, 1),
    };
  },

  top: ranking("top"),
  takeOrdered: ranking("takeOrdered"),
  min: extreme("min"),
  max: extreme("max"),

  reduce(input) {
    const merge = mergeFor(input);
    return { args: { merge }, run: (rdd) => rdd.reduce(MERGES[merge]) };
  },

  treeReduce(input, draw) {
    const [merge, depth] = [mergeFor(input), draw.int(1, 3)];
    return { args: { merge, depth }, run: (rdd) => rdd.treeReduce(MERGES[merge], depth) };
  },

  /** A zero that is not neutral shows how often it is used. */
  fold(input) {
    const zero = input.layout ? 1000 : 0;
    return { args: { zero }, run: (rdd) => rdd.map(digest).fold(zero, add) };
  },

  /** Spells out each partition, between bars, so that the order of the merges shows. */
  aggregate(input) {
    if (!input.placement || !input.order) return undefined;
    return {
      run: (rdd) =>
        rdd.aggregate(
          "z",
          (text, row) => text + (digest(row) % 10),
          (a, b) => `${a}|${b}`,
        ),
    };
  },

  treeAggregate(input, draw) {
    const [zero, depth] = [input.layout && draw.chance(50) ? 1000 : 0, draw.int(1, 3)];
    return { args: { zero, depth }, run: (rdd) => rdd.treeAggregate(zero, addRow, add, depth) };
  },

  countByValue: () => ({ view: sortedByText, run: async (rdd) => [...(await rdd.countByValue())] }),
  countApproxDistinct: () => ({ run: (rdd) => rdd.map(digest).countApproxDistinct(0.01) }),
};
