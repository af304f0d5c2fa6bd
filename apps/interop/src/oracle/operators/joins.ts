// Operators on several RDDs of pairs with one type of key.
import { sortedByText } from "../functions";
import type { PairType } from "../row-types";
import { drawTarget, onPairs, partitionsOf, shuffled, type Operator } from "./operator";

function joining(method: "join" | "leftOuterJoin" | "rightOuterJoin" | "fullOuterJoin"): Operator {
  return onPairs((input, { draw, anotherKeyedBy }) => {
    const [key, value] = input.type;
    const [other, target] = [anotherKeyedBy(key), drawTarget(draw)];
    return {
      args: { target },
      others: [other],
      shape: {
        type: [key, method === "join" ? [value, (other.type as PairType)[1]] : "opaque"],
        maxRows: (input.maxRows + 1) * (other.maxRows + 1),
        ...shuffled([input, other], key, target),
      },
      run: (rdd, [second]) => rdd[method](second, partitionsOf(target)),
    };
  });
}

export const JOIN_OPERATORS: Record<string, Operator> = {
  join: joining("join"),
  leftOuterJoin: joining("leftOuterJoin"),
  rightOuterJoin: joining("rightOuterJoin"),
  fullOuterJoin: joining("fullOuterJoin"),

  cogroup: onPairs((input, { draw, anotherKeyedBy }) => {
    const [key] = input.type;
    const [others, target] = [draw.list(draw.int(1, 2), () => anotherKeyedBy(key)), drawTarget(draw)];
    const maxRows = others.reduce((total, other) => total + other.maxRows, input.maxRows);
    return {
      args: { target },
      others,
      shape: { type: [key, "opaque"], maxRows, ...shuffled([input, ...others], key, target) },
      run: (rdd, [second, third]) =>
        third === undefined
          ? rdd.cogroup(second, partitionsOf(target)).mapValues((sides) => sides.map(sortedByText))
          : rdd.cogroup(second, third, partitionsOf(target)).mapValues((sides) => sides.map(sortedByText)),
    };
  }),

  subtractByKey: onPairs((input, { draw, anotherKeyedBy }) => {
    const [other, target] = [anotherKeyedBy(input.type[0]), drawTarget(draw)];
    return {
      args: { target },
      others: [other],
      shape: { ...input, ...shuffled([input], input.type[0], target) },
      run: (rdd, [second]) => rdd.subtractByKey(second, partitionsOf(target)),
    };
  }),
};
