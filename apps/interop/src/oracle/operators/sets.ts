// Operators that treat whole rows as keys, or put RDDs together.
import { lookUp, sortedByText } from "../functions";
import type { Shape } from "../program";
import { drawByText, drawTarget, orderingOf, partitionsOf, shuffled, type Operator } from "./operator";

function together(inputs: readonly Shape[]): Shape {
  return {
    type: inputs[0].type,
    maxRows: inputs.reduce((total, { maxRows }) => total + maxRows, 0),
    layout: inputs.every(({ layout }) => layout),
    placement: inputs.every(({ placement }) => placement),
    order: inputs.every(({ order }) => order),
  };
}

function comparingRows(method: "intersection" | "subtract"): Operator {
  return (input, { draw, another }) => {
    const [other, target] = [another(input.type), drawTarget(draw)];
    return {
      args: { target },
      others: [other],
      shape: { ...input, ...shuffled([input, other], input.type, target) },
      run: (rdd, [second]) => rdd[method](second, partitionsOf(target)),
    };
  };
}

export const SET_OPERATORS: Record<string, Operator> = {
  union(input, { another }) {
    const other = another(input.type);
    return { others: [other], shape: together([input, other]), run: (rdd, [second]) => rdd.union(second) };
  },

  "sc.union"(input, { draw, another }) {
    const others = draw.list(draw.int(0, 2), () => another(input.type));
    return { others, shape: together([input, ...others]), run: (rdd, rest) => rdd.context.union([rdd, ...rest]) };
  },

  intersection: comparingRows("intersection"),
  subtract: comparingRows("subtract"),

  distinct(input, { draw }) {
    const count = draw.optionalCount();
    // An input that has a partitioner and this count stays where it is.
    const known = shuffled([input], input.type, undefined);
    return { args: { count }, shape: { ...input, ...known }, run: (rdd) => rdd.distinct(count) };
  },

  cartesian(input, { draw, another }) {
    const other = another(draw.scalarType());
    const both = together([input, other]);
    return {
      others: [other],
      shape: {
        ...both,
        type: [input.type, other.type],
        maxRows: input.maxRows * other.maxRows,
        order: both.order && both.placement,
      },
      run: (rdd, [second]) => rdd.cartesian(second),
    };
  },

  groupBy(input, { draw }) {
    const [key, target] = [draw.keyType(), drawTarget(draw)];
    const table = draw.table(() => draw.value(key));
    return {
      args: { table, target },
      shape: { ...input, type: [key, "opaque"], ...shuffled([input], key, target) },
      run: (rdd) => rdd.groupBy(lookUp(table), partitionsOf(target)).mapValues(sortedByText),
    };
  },

  /** Without a table the key is the row, which leaves no ties and so determines the order. */
  sortBy(input, { draw }) {
    const key = draw.chance(60) ? undefined : draw.keyType();
    const table = key && draw.table(() => draw.value(key));
    const [ascending, count, byText] = [draw.chance(50), draw.optionalCount(), drawByText(draw, key ?? input.type)];
    const sortKey = table ? lookUp(table) : (row: unknown): unknown => row;
    return {
      args: { table, ascending, count, byText },
      shape: { ...input, layout: false, placement: false, order: table === undefined },
      sortKey,
      run: (rdd) => rdd.sortBy(sortKey, ascending, count, orderingOf(byText)),
    };
  },
};
