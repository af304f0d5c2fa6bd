import { Combiner } from "@rddjs/shuffle/internal";
import { makeNode, oneToOne, type Origin, type RddNode } from "../lineage/node";
import { defaultPartitioning, hashPartitioning, type Partitioning } from "../lineage/partitioning";
import { drain } from "../stage/flow";
import { folderOf, foldOf, type AggregationCode, type AggregationKind } from "./folds";
import { defineOperator } from "./operator";
import { reshape, rowwise } from "./rows";
import { placed, type Aggregation } from "./shuffle-write";

const combine = defineOperator<
  { kind: AggregationKind; input: "values" | "combiners" },
  { aggregation?: AggregationCode }
>("combine", {
  *flow({ args, code, task, readPairs }) {
    const fold = foldOf(args.kind, code.aggregation, args.input);
    const combiner = new Combiner(task.workspace, fold, folderOf(fold, task));
    try {
      yield* drain(readPairs(), (pairs) => combiner.add(pairs));
      yield* combiner.combined();
    } finally {
      combiner.close();
    }
  },
});

/** reduceByKey, foldByKey, aggregateByKey and combineByKey. */
export function combineByKey(
  origin: Origin,
  parent: RddNode,
  aggregation: Aggregation,
  wanted?: Partitioning,
): RddNode {
  return makeNode(origin, [parent], (layouts, parallelism) => {
    const partitioning = wanted ?? defaultPartitioning(layouts, parallelism);
    const dependency = placed(origin, parent, partitioning, aggregation);
    const input = dependency.kind === "narrow" ? "values" : "combiners";
    return {
      partitions: partitioning.partitioner.numPartitions,
      compute: combine({ kind: aggregation.kind, input }, { aggregation: aggregation.code }),
      dependencies: [dependency],
      partitioning,
    };
  });
}

/** Combines within each partition only. */
export function combineInPlace(origin: Origin, parent: RddNode, { kind, code }: Aggregation): RddNode {
  return oneToOne(origin, parent, combine({ kind, input: "values" }, { aggregation: code }));
}

export function distinct(origin: Origin, parent: RddNode, count?: number): RddNode {
  return makeNode(origin, [parent], ([{ partitions, partitioning }]) => {
    const keyed = reshape(origin, parent, "rowAsKey");
    if (partitioning === undefined || (count ?? partitions) !== partitions) {
      return rowwise(
        origin,
        combineByKey(origin, keyed, { kind: "first" }, hashPartitioning(count ?? partitions)),
        "keys",
      );
    }
    // Equal rows have equal keys, so they already share a partition.
    const rows = rowwise(origin, combineInPlace(origin, keyed, { kind: "first" }), "keys");
    return withPartitioning(origin, rows, partitioning);
  });
}

/** The same rows, known to be placed by `partitioning`. */
function withPartitioning(origin: Origin, node: RddNode, partitioning: Partitioning): RddNode {
  return makeNode(origin, [node], ([layout]) => ({ ...layout, partitioning }));
}
