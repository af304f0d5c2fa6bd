import { RDDError } from "@rddjs/codec/internal";
import { Batch } from "@rddjs/storage/internal";
import { countEach } from "../actions/counting";
import { indexesUpTo, makeNode, narrow, type Layout, type Origin, type RddNode } from "../lineage/node";
import { Once } from "../lineage/once";
import { nextBatch, transform } from "../stage/flow";
import { defineOperator, type Compute, type Shipped } from "./operator";
import { numbersFrom } from "./sources";
import { callOnPartitions, type PartitionFunction } from "./whole-partitions";

function zipped(origin: Origin, parents: readonly RddNode[], compute: Compute, keepsPartitioning: boolean): RddNode {
  return makeNode(origin, parents, ([left, right]): Layout => {
    if (left.partitions !== right.partitions) {
      throw new RDDError(
        "INVALID_ARGUMENT",
        `${origin.operation} at ${origin.site}: the RDDs have ${left.partitions} and ${right.partitions} partitions. ` +
          `Give them the same number, or join them on zipWithIndex.`,
      );
    }
    const partitioning = keepsPartitioning ? left.partitioning : undefined;
    return { partitions: left.partitions, compute, dependencies: parents.map(narrow), partitioning };
  });
}

const pairUp = defineOperator("zip", {
  *flow({ read, partition }) {
    const sides = [read(0), read(1)];
    const waiting: unknown[][] = [[], []];
    try {
      for (let paired = 0; ;) {
        for (const side of [0, 1]) {
          if (waiting[side].length === 0) waiting[side] = (yield* nextBatch(sides[side]))?.rows() ?? [];
        }
        const count = Math.min(waiting[0].length, waiting[1].length);
        if (count === 0) {
          if (waiting[0].length === waiting[1].length) return;
          throw new RDDError(
            "INVALID_ROW",
            `In partition ${partition}, the ${waiting[0].length === 0 ? "first" : "second"} RDD ends after ${paired} ` +
              `rows and the other goes on. zip needs equal lengths in every partition; otherwise join on zipWithIndex.`,
          );
        }
        yield Batch.of(waiting[0].slice(0, count), waiting[1].slice(0, count));
        for (const side of [0, 1]) waiting[side] = waiting[side].slice(count);
        paired += count;
      }
    } finally {
      for (const side of sides) side.return();
    }
  },
});

export function zip(origin: Origin, left: RddNode, right: RddNode): RddNode {
  return zipped(origin, [left, right], pairUp(undefined), false);
}

export function zipPartitions(
  origin: Origin,
  parents: readonly [RddNode, RddNode],
  fn: Shipped<PartitionFunction>,
  keepsPartitioning: boolean,
): RddNode {
  return zipped(origin, parents, callOnPartitions({ withIndex: false, inputs: 2 }, { fn }), keepsPartitioning);
}

const numberRows = defineOperator<number>("zipWithUniqueId", {
  rowwise({ args: partitions, partition }) {
    let next = partition - partitions;
    return { shape: "map", fn: (row) => [row, (next += partitions)] };
  },
});

export function zipWithUniqueId(origin: Origin, parent: RddNode): RddNode {
  return makeNode(origin, [parent], ([{ partitions }]) => ({
    partitions,
    compute: numberRows(partitions),
    dependencies: [narrow(parent)],
  }));
}

/** Prepared with the index of each partition's first row. */
const indexRows = defineOperator("zipWithIndex", {
  *flow({ prepared, partition, read }) {
    const [start, end] = (prepared as number[]).slice(partition, partition + 2) as [number, number?];
    let next = start;
    yield* transform(read(), (batch) => {
      const indexes = numbersFrom(next, 1, batch.length);
      next += batch.length;
      return [Batch.of(batch.rows(), indexes)];
    });
    if (end === undefined || next === end) return;
    throw new RDDError(
      "INVALID_ROW",
      `Partition ${partition} had ${end - start} rows when they were counted and has ${next - start} now, so the ` +
        `indexes would be wrong. Something before it is not repeatable: seed it, or checkpoint its result.`,
    );
  },
});

export function zipWithIndex(origin: Origin, parent: RddNode): RddNode {
  return makeNode(origin, [parent], ([{ partitions }]) => ({
    partitions,
    compute: indexRows(undefined),
    dependencies: [narrow(parent)],
    preparation: new Once(async (runner) => {
      const counts = partitions > 1 ? await countEach(runner, origin, parent, indexesUpTo(partitions - 1)) : [];
      let start = 0;
      return [0, ...counts.map((count) => (start += count))];
    }),
  }));
}
