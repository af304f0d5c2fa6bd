// Operators that compute nothing: each of their partitions is some of their parents' partitions, end to end.
import { lastIndexAtMost } from "@rddjs/codec/internal";
import { indexesUpTo, makeNode, narrow, type Layout, type Origin, type RddNode } from "../lineage/node";
import { samePartitioning } from "../lineage/partitioning";
import { defineOperator } from "./operator";
import { sliceStart } from "./sources";

/** The same partition of each of so many inputs. */
export const sideBySide = defineOperator<number>("sideBySide", {
  concatenates: (inputs, partition) => indexesUpTo(inputs).map((input) => [input, partition]),
});

/** The inputs' partitions in turn. The argument is where each input starts. */
const inTurn = defineOperator<readonly number[]>("inTurn", {
  concatenates(starts, partition) {
    const input = lastIndexAtMost(starts, partition);
    return [[input, partition - starts[input]]];
  },
});

export function union(origin: Origin, parents: readonly RddNode[]): RddNode {
  return makeNode(origin, parents, () => {
    const inputs = parents.filter(({ layout }) => layout.partitions > 0);
    const partitioning = inputs[0]?.layout.partitioning;
    if (partitioning && inputs.every(({ layout }) => samePartitioning(layout.partitioning, partitioning))) {
      return {
        partitions: inputs[0].layout.partitions,
        compute: sideBySide(inputs.length),
        dependencies: inputs.map(narrow),
        partitioning,
      };
    }
    return appended(inputs);
  });
}

function appended(inputs: readonly RddNode[]): Layout {
  let partitions = 0;
  const starts = inputs.map(({ layout }) => (partitions += layout.partitions) - layout.partitions);
  return { partitions, compute: inTurn(starts), dependencies: inputs.map(narrow) };
}

/** A union of unions as one union, so that a task does not descend through a step for each RDD folded into it. */
export function withUnionsFlattened(root: RddNode): Layout {
  const isAppending = ({ layout }: RddNode): boolean => layout.compute.operator === "inTurn";
  if (!isAppending(root)) return root.layout;
  const inputs: RddNode[] = [];
  const pending = [root];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (!isAppending(node) || (node !== root && node.storageLevel !== "NONE")) inputs.push(node);
    else for (const { rdd } of node.layout.dependencies.toReversed()) pending.push(rdd);
  }
  return appended(inputs);
}

const neighbours = defineOperator<{ from: number; into: number }>("coalesce", {
  concatenates: ({ from, into }, partition) =>
    indexesUpTo(sliceStart(partition + 1, from, into), sliceStart(partition, from, into)).map((index) => [0, index]),
});

export function coalesce(origin: Origin, parent: RddNode, count: number): RddNode {
  return makeNode(origin, [parent], ([{ partitions: from }]) => {
    const into = Math.min(count, from);
    return { partitions: into, compute: neighbours({ from, into }), dependencies: [narrow(parent)] };
  });
}

const chosen = defineOperator<readonly number[]>("prunePartitions", {
  concatenates: (kept, partition) => [[0, kept[partition]]],
});

export function prunePartitions(origin: Origin, parent: RddNode, keep: (index: number) => unknown): RddNode {
  return makeNode(origin, [parent], ([{ partitions }]) => {
    const kept = indexesUpTo(partitions).filter((index) => keep(index));
    return { partitions: kept.length, compute: chosen(kept), dependencies: [narrow(parent)] };
  });
}
