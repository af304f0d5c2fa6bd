import { compareNatural } from "@rddjs/codec/internal";
import { Sorter, type SortOrder } from "@rddjs/shuffle/internal";
import { notAPair } from "@rddjs/storage/internal";
import { makeNode, oneToOne, type Layout, type Origin, type RddNode } from "../lineage/node";
import type { Partitioning } from "../lineage/partitioning";
import { drain } from "../stage/flow";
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

const keepRange = defineOperator<undefined, { ends: readonly [unknown, unknown] }>("filterByRange", {
  rowwise: ({
    code: {
      ends: [low, high],
    },
  }) => ({
    shape: "filter",
    fn(row): boolean {
      if (!Array.isArray(row) || row.length !== 2) throw notAPair(row);
      return compareNatural(row[0], low) >= 0 && compareNatural(row[0], high) <= 0;
    },
  }),
});

export function filterByRange(origin: Origin, parent: RddNode, ends: Shipped<readonly [unknown, unknown]>): RddNode {
  return oneToOne(origin, parent, keepRange(undefined, { ends }), true);
}
