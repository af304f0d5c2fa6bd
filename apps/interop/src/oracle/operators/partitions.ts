// Operators that rearrange partitions, or line them up.
import { digest, lookUp, sortedByText } from "../functions";
import type { Shape } from "../program";
import type { Operator } from "./operator";

/** Each engine starts dealing a partition's rows at a place that its own random numbers choose. */
function dealt(input: Shape, count: number): Shape {
  return { ...input, layout: true, placement: count === 1, order: false };
}

export const PARTITION_OPERATORS: Record<string, Operator> = {
  coalesce(input, { draw }) {
    const [count, shuffle] = [draw.partitionCount(), draw.chance(25)];
    return {
      args: { count, shuffle },
      shape: shuffle ? dealt(input, count) : input,
      run: (rdd) => rdd.coalesce(count, shuffle),
    };
  },

  repartition(input, { draw }) {
    const count = draw.partitionCount();
    return { args: { count }, shape: dealt(input, count), run: (rdd) => rdd.repartition(count) };
  },

  prunePartitions(input, { draw }) {
    if (!input.placement) return undefined;
    const table = draw.table(() => draw.chance(70));
    return { args: { table }, shape: input, run: (rdd) => rdd.prunePartitions(lookUp(table)) };
  },

  zip(input, { draw, another }) {
    if (!input.placement || !input.order) return undefined;
    const other = draw.chance(60) ? input : another(input.type);
    if (!other.placement || !other.order) return undefined;
    return {
      others: [other],
      shape: { ...input, type: [input.type, "int"] },
      dead: other.index === input.index ? undefined : "mayFail",
      run: (rdd, [second]) => rdd.zip(second.map(digest)),
    };
  },

  /** Keeping the partitioner is true to the rows only when both sides are the same. */
  zipPartitions(input, { draw, another }) {
    if (!input.placement) return undefined;
    const other = draw.chance(60) ? input : another(input.type);
    if (!other.placement) return undefined;
    const isSame = other.index === input.index;
    const preserves = isSame && draw.chance(50);
    return {
      args: { preserves },
      others: [other],
      shape: { ...input, maxRows: input.maxRows + other.maxRows },
      dead: isSame ? undefined : "mayFail",
      run: (rdd, [second]) => rdd.zipPartitions(second, (a, b) => sortedByText([...a, ...b]).slice(1), preserves),
    };
  },

  zipThreePartitions(input) {
    if (!input.placement) return undefined;
    return {
      shape: { ...input, maxRows: 3 * input.maxRows },
      run: (rdd) => rdd.zipPartitions([rdd, rdd], (a, b, c) => sortedByText([...a, ...b, ...c]).slice(1)),
    };
  },

  zipWithIndex(input) {
    if (!input.order) return undefined;
    return { shape: { ...input, type: [input.type, "int"] }, run: (rdd) => rdd.zipWithIndex() };
  },

  zipWithUniqueId(input) {
    if (!input.placement || !input.order) return undefined;
    return { shape: { ...input, type: [input.type, "int"] }, run: (rdd) => rdd.zipWithUniqueId() };
  },
};
