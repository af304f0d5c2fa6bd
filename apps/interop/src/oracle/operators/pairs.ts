// Operators on one RDD of pairs.
import type { Draw } from "../draw";
import { add, addRow, lookUp, MERGES, sortedByText } from "../functions";
import type { Shape } from "../program";
import { hasNaturalOrder, SCALARS, type RowType } from "../row-types";
import { drawByText, drawPartitioner, drawTarget, onPairs, orderingOf, partitionsOf, shuffled } from "./operator";
import type { Operator, PairInput, Target } from "./operator";

function byKey(input: PairInput, value: RowType, target: Target | undefined): Shape {
  return { ...input, type: [input.type[0], value], ...shuffled([input], input.type[0], target) };
}

/** A zero that is not neutral shows how often it is used, which depends on where the rows are. */
function drawZero(draw: Draw, input: Shape): number {
  return input.placement && draw.chance(60) ? 1000 : 0;
}

const keyOf = (row: unknown): unknown => (row as unknown[])[0];

function samplingByKey(method: "sampleByKey" | "sampleByKeyExact"): Operator {
  return onPairs((input, { draw }) => {
    const [key] = input.type;
    if (key !== "boolean" && key !== "nullable") return undefined;
    const fractions = SCALARS[key].map((value): [unknown, number] => [value, draw.pick([0, 1, 1])]);
    return { args: { fractions }, shape: input, run: (rdd) => rdd[method](false, new Map(fractions), 1) };
  });
}

export const PAIR_OPERATORS: Record<string, Operator> = {
  keys: onPairs((input) => ({ shape: { ...input, type: input.type[0] }, run: (rdd) => rdd.keys() })),
  values: onPairs((input) => ({ shape: { ...input, type: input.type[1] }, run: (rdd) => rdd.values() })),

  mapValues: onPairs((input, { draw }) => {
    const value = draw.scalarType();
    const table = draw.table(() => draw.value(value));
    return {
      args: { table },
      shape: { ...input, type: [input.type[0], value] },
      run: (rdd) => rdd.mapValues(lookUp(table)),
    };
  }),

  flatMapValues: onPairs((input, { draw }) => {
    const table = draw.table(() => draw.list(draw.int(0, 3), () => draw.value("int")));
    return {
      args: { table },
      shape: { ...input, type: [input.type[0], "int"], maxRows: 3 * input.maxRows },
      run: (rdd) => rdd.flatMapValues(lookUp(table)),
    };
  }),

  partitionBy: onPairs((input, { draw }) => {
    const target = drawPartitioner(draw);
    return {
      args: { target },
      shape: byKey(input, input.type[1], target),
      run: (rdd) => rdd.partitionBy(partitionsOf(target)),
    };
  }),

  reduceByKey: onPairs((input, { draw }) => {
    const [merge, target] = [input.type[1] === "int" ? "add" : "larger", drawTarget(draw)] as const;
    return {
      args: { merge, target },
      shape: byKey(input, input.type[1], target),
      run: (rdd) => rdd.reduceByKey(MERGES[merge], partitionsOf(target)),
    };
  }),

  foldByKey: onPairs((input, { draw }) => {
    if (input.type[1] !== "int") return undefined;
    const [zero, target] = [drawZero(draw, input), drawTarget(draw)];
    return {
      args: { zero, target },
      shape: byKey(input, "int", target),
      run: (rdd) => rdd.foldByKey(zero, MERGES.add, partitionsOf(target)),
    };
  }),

  aggregateByKey: onPairs((input, { draw }) => {
    const [zero, target] = [drawZero(draw, input), drawTarget(draw)];
    return {
      args: { zero, target },
      shape: byKey(input, "int", target),
      run: (rdd) => rdd.aggregateByKey(zero, addRow, add, partitionsOf(target)),
    };
  }),

  combineByKey: onPairs((input, { draw }) => {
    const [zero, target] = [drawZero(draw, input), drawTarget(draw)];
    return {
      args: { zero, target },
      shape: byKey(input, "int", target),
      run: (rdd) => rdd.combineByKey((value) => addRow(zero, value), addRow, add, partitionsOf(target)),
    };
  }),

  groupByKey: onPairs((input, { draw }) => {
    const target = drawTarget(draw);
    return {
      args: { target },
      shape: byKey(input, "opaque", target),
      run: (rdd) => rdd.groupByKey(partitionsOf(target)).mapValues(sortedByText),
    };
  }),

  /** Spark's `groupByKey` and `flatMap` stand for it. */
  flatMapGroups: onPairs((input, { draw }) => {
    const target = drawTarget(draw);
    const firstTwo = (key: unknown, values: Iterable<unknown>): unknown[] =>
      sortedByText(values)
        .slice(0, 2)
        .map((value) => [key, value]);
    return {
      args: { target },
      shape: byKey(input, input.type[1], target),
      run: (rdd) => rdd.flatMapGroups(firstTwo, partitionsOf(target)),
    };
  }),

  /** The engines hash differently, so only the keys and where they go are compared. */
  countApproxDistinctByKey: onPairs((input) => ({
    shape: byKey(input, "boolean", undefined),
    run: (rdd) => rdd.countApproxDistinctByKey().mapValues((estimate) => estimate > 0),
  })),

  sampleByKey: samplingByKey("sampleByKey"),
  sampleByKeyExact: samplingByKey("sampleByKeyExact"),

  sortByKey: onPairs((input, { draw }) => {
    const [ascending, count, byText] = [draw.chance(50), draw.optionalCount(), drawByText(draw, input.type[0])];
    return {
      args: { ascending, count, byText },
      shape: { ...input, layout: false, placement: false, order: false },
      sortKey: keyOf,
      run: (rdd) => rdd.sortByKey(ascending, count, orderingOf(byText)),
    };
  }),

  repartitionAndSortWithinPartitions: onPairs((input, { draw }) => {
    const [target, byText] = [drawPartitioner(draw), drawByText(draw, input.type[0])];
    const shape = byKey(input, input.type[1], target);
    return {
      args: { target, byText },
      shape,
      sortKey: shape.placement ? keyOf : undefined,
      run: (rdd) => rdd.repartitionAndSortWithinPartitions(partitionsOf(target), orderingOf(byText)),
    };
  }),

  filterByRange: onPairs((input, { draw }) => {
    if (!hasNaturalOrder(input.type[0])) return undefined;
    const [low, high] = [draw.value(input.type[0]), draw.value(input.type[0])];
    return { args: { low, high }, shape: input, run: (rdd) => rdd.filterByRange(low, high) };
  }),
};
