import { compareNatural, copyValue } from "@rddjs/codec/internal";
import { Sorter, type SortOrder } from "@rddjs/shuffle/internal";
import { asPair } from "@rddjs/storage/internal";
import { makeNode, oneToOne, type Layout, type Origin, type RddNode } from "../lineage/node";
import type { Partitioning } from "../lineage/partitioning";
import { resolve } from "../lineage/resolve";
import { drain } from "../stage/flow";
import { prunePartitions } from "./concatenation";
import { defineOperator, type Shipped } from "./operator";
import { rangePartitioning } from "./range-bounds";
import { placed } from "./shuffle-write";

/** An order as the driver uses it, and as it was shipped. */
export interface KeyOrder {
  readonly local: SortOrder;
  readonly code: Shipped<SortOrder>;
}

const sortPairs = defineOperator<undefined, { order: SortOrder }>("sort", {
  *flow({ code, task, readPairs }) {
    const sorter = new Sorter(task.workspace, code.order);
    try {
      yield* drain(readPairs(), (pairs) => sorter.add(pairs));
      yield* sorter.sorted();
    } finally {
      sorter.close();
    }
  },
});

function sortedLayout(origin: Origin, parent: RddNode, partitioning: Partitioning, order: KeyOrder): Layout {
  return {
    partitions: partitioning.partitioner.numPartitions,
    compute: sortPairs(undefined, { order: order.code }),
    dependencies: [placed(origin, parent, partitioning)],
    partitioning,
  };
}

export function sortWithinPartitions(
  origin: Origin,
  parent: RddNode,
  partitioning: Partitioning,
  order: KeyOrder,
): RddNode {
  return makeNode(origin, [parent], () => sortedLayout(origin, parent, partitioning, order));
}

export function sortByKey(origin: Origin, parent: RddNode, order: KeyOrder, count?: number): RddNode {
  return makeNode(origin, [parent], ([{ partitions }]) =>
    sortedLayout(origin, parent, rangePartitioning(origin, parent, order, count ?? Math.max(1, partitions)), order),
  );
}

const keepRange = defineOperator<undefined, { ends: Ends }>("filterByRange", {
  rowwise: ({
    code: {
      ends: [low, high],
    },
  }) => ({
    shape: "filter",
    fn(row): boolean {
      const [key] = asPair(row);
      return compareNatural(key, low) >= 0 && compareNatural(key, high) <= 0;
    },
  }),
});

type Ends = readonly [low: unknown, high: unknown];

/** After a sort in the natural order, the partitions outside the range are left out, and so never computed. */
export function filterByRange(origin: Origin, parent: RddNode, given: Ends, code: Shipped<Ends>): RddNode {
  const ends = given.map((end) => copyValue(end));
  return makeNode(origin, [parent], async ([{ partitioning }], _, runner) => {
    let input = parent;
    if (partitioning?.kind === "range") {
      const { order, bounds, partitioner } = partitioning;
      const isNatural = order.by === undefined && order.compare === undefined;
      if (isNatural) await bounds.get(runner);
      const places = isNatural ? ends.map((end) => partitioner.getPartition(end)) : [0, Infinity];
      input = prunePartitions(origin, parent, (index) => index >= Math.min(...places) && index <= Math.max(...places));
    }
    return resolve(oneToOne(origin, input, keepRange(undefined, { ends: code }), true), runner);
  });
}
