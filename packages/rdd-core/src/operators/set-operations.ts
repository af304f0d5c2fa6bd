import { BatchBuilder } from "@rddjs/storage/internal";
import { makeNode, type Origin, type RddNode } from "../lineage/node";
import { hashPartitioning, type Partitioning } from "../lineage/partitioning";
import { grouped, groupingNode } from "./grouping";
import { defineOperator } from "./operator";
import { reshape } from "./rows";

/** Of the keys on the left: each that the right has too, or the rows of each that it has not. */
const compareSides = defineOperator<"sharedKeys" | "unmatchedValues" | "unmatchedPairs">("compareSides", {
  flow: (run) =>
    grouped(run, 2, function* (groups) {
      const builder = new BatchBuilder(run.task.workspace.batchLimits);
      while (groups.next()) {
        if (run.args === "sharedKeys") {
          if (groups.has(0) && groups.has(1) && builder.addRow(groups.key)) yield builder.take();
        } else if (!groups.has(1)) {
          while (groups.has(0)) {
            const value = groups.read(0);
            if (run.args === "unmatchedPairs" ? builder.addPair(groups.key, value) : builder.addRow(value))
              yield builder.take();
          }
        }
      }
      yield builder.take();
    }),
});

export function intersection(origin: Origin, parents: readonly RddNode[], wanted?: Partitioning): RddNode {
  const keyed = parents.map((parent) => reshape(origin, parent, "rowAsKey"));
  return groupingNode(origin, keyed, compareSides("sharedKeys"), wanted, false);
}

export function subtractByKey(origin: Origin, parents: readonly RddNode[], wanted?: Partitioning): RddNode {
  return makeNode(origin, parents, ([left]) =>
    groupingNode(
      origin,
      parents,
      compareSides("unmatchedPairs"),
      wanted ?? left.partitioning ?? hashPartitioning(left.partitions),
    ),
  );
}

export function subtract(origin: Origin, left: RddNode, right: RddNode, wanted?: Partitioning): RddNode {
  return makeNode(origin, [left], ([{ partitions }]) => {
    // A row travels as the value too, since rows that are equal may still differ, as 0 and -0 do.
    const keyed = [reshape(origin, left, "rowAsKeyAndValue"), reshape(origin, right, "rowAsKey")];
    return groupingNode(origin, keyed, compareSides("unmatchedValues"), wanted ?? hashPartitioning(partitions), false);
  });
}
