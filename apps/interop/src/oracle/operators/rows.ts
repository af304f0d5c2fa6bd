// Operators that work on one partition at a time.
import { lookUp, sortedByText } from "../functions";
import { isPair } from "../row-types";
import type { Operator } from "./operator";

export const ROW_OPERATORS: Record<string, Operator> = {
  map(input, { draw }) {
    const type = draw.rowType();
    const table = draw.table(() => draw.value(type));
    return { args: { table }, shape: { ...input, type }, run: (rdd) => rdd.map(lookUp(table)) };
  },

  /** Spark's `map` stands for it. */
  mapAsync(input, { draw }) {
    const type = draw.rowType();
    const table = draw.table(() => draw.value(type));
    return {
      args: { table },
      shape: { ...input, type },
      run: (rdd) => rdd.mapAsync(async (row) => lookUp(table)(row)),
    };
  },

  filter(input, { draw }) {
    const table = draw.table(() => draw.chance(65));
    return { args: { table }, shape: input, run: (rdd) => rdd.filter(lookUp(table)) };
  },

  flatMap(input, { draw }) {
    const type = draw.rowType();
    const table = draw.table(() => draw.list(draw.int(0, 3), () => draw.value(type)));
    return {
      args: { table },
      shape: { ...input, type, maxRows: 3 * input.maxRows },
      run: (rdd) => rdd.flatMap(lookUp(table)),
    };
  },

  keyBy(input, { draw }) {
    const key = draw.keyType();
    const table = draw.table(() => draw.value(key));
    return { args: { table }, shape: { ...input, type: [key, input.type] }, run: (rdd) => rdd.keyBy(lookUp(table)) };
  },

  glom(input) {
    if (!input.placement || !input.order) return undefined;
    return { shape: { ...input, type: "opaque", maxRows: input.maxRows + 20 }, run: (rdd) => rdd.glom() };
  },

  /** Drops the first row of each partition, in the order of their texts. */
  mapPartitions(input, { draw }) {
    if (!input.placement) return undefined;
    const preserves = isPair(input.type) && draw.chance(50);
    return {
      args: { preserves },
      shape: input,
      run: (rdd) => rdd.mapPartitions((rows) => sortedByText(rows).slice(1), preserves),
    };
  },

  mapPartitionsWithIndex(input) {
    if (!input.placement) return undefined;
    return {
      shape: { ...input, type: ["int", "int"], maxRows: 20, order: true },
      run: (rdd) => rdd.mapPartitionsWithIndex((index, rows) => [[index, [...rows].length]]),
    };
  },

  pipe(input, { draw }) {
    if (input.type !== "int" && input.type !== "string" && input.type !== "boolean") return undefined;
    const command = draw.pick([["cat"], ["tr", "a-z", "A-Z"], ["sh", "-c", "cat; exit 3"], ["wc", "-l"]]);
    if (command[0] === "wc" && !input.placement) return undefined;
    return {
      args: { command },
      shape: { ...input, type: "string", maxRows: input.maxRows + 20 },
      dead: command[0] === "sh" ? "mayFail" : undefined,
      run: (rdd) => rdd.pipe(command),
    };
  },

  /** The engines draw different random numbers, so only the fractions that leave nothing to chance give the same rows. */
  sample(input, { draw }) {
    const withReplacement = draw.chance(30);
    const fraction = draw.pick([0, 0.5, 1, 1]);
    const isCertain = fraction === 0 || (fraction === 1 && !withReplacement);
    return {
      args: { withReplacement, fraction },
      shape: input,
      dead: isCertain ? undefined : "random",
      run: (rdd) => rdd.sample(withReplacement, fraction, 1),
    };
  },

  /** All the splits of the weights, joined again. */
  randomSplit(input, { draw }) {
    const weights = draw.list(draw.int(1, 3), () => draw.int(1, 4));
    return {
      args: { weights },
      shape: { ...input, placement: input.placement && weights.length === 1, order: false },
      run: (rdd) => rdd.context.union(rdd.randomSplit(weights, 1)),
    };
  },
};
