// The map side of every shuffle.
import { MapOutputWriter, MapSideCombiner, type Assign, type SortOrder } from "@rddjs/shuffle/internal";
import { makeNode, narrow, RddNode, type Dependency, type Layout, type Origin } from "../lineage/node";
import { samePartitioning, type Partitioning } from "../lineage/partitioning";
import { hashPartitionOf, type Partitioner } from "../partitioner";
import { drain } from "../stage/flow";
import { sideBySide } from "./concatenation";
import { folderOf, foldOf, type AggregationCode, type AggregationKind } from "./folds";
import { defineOperator, type Run, type Shipped } from "./operator";
import { checkedPlacer, placeIntegers, rangePlacer } from "./placers";
import { sliceStart } from "./sources";

export interface Aggregation {
  readonly kind: AggregationKind;
  readonly code?: Shipped<AggregationCode>;
}

interface WriteArgs {
  readonly placement: Partitioning["kind"] | "deal";
  readonly from: number;
  readonly into: number;
  readonly combine?: AggregationKind;
}

interface WriteCode {
  readonly placer?: Partitioner | SortOrder;
  readonly aggregation?: AggregationCode;
}

const writeShuffle = defineOperator<WriteArgs, WriteCode>("shuffleWrite", {
  *flow(run) {
    const { args, code, task } = run;
    const writer = new MapOutputWriter(task.workspace, task.mapOutput.path, args.into, assignerOf(run));
    try {
      if (args.combine === undefined) {
        // Dealt rows are stored whole, since a batch of pairs may come beside one of other rows.
        if (args.placement === "deal") yield* drain(run.read(), (batch) => writer.add([batch.rows()]));
        else yield* drain(run.readPairs(), (pairs) => writer.add(pairs.values()));
      } else {
        const fold = foldOf(args.combine, code.aggregation, "values");
        const combiner = new MapSideCombiner(
          task.workspace,
          fold.create,
          () => folderOf(fold, task),
          (pairs) => writer.add(pairs.values()),
        );
        yield* drain(run.readPairs(), (pairs) => combiner.add(pairs));
        combiner.flush();
      }
      task.mapOutput.summary = writer.finish();
    } finally {
      if (task.mapOutput.summary === undefined) writer.abandon();
    }
  },
});

function assignerOf({
  args: { placement, from: maps, into },
  code,
  partition,
  prepared,
}: Run<WriteArgs, WriteCode>): Assign {
  if (placement === "hash") {
    return (keys, partitions, at) => {
      if (keys instanceof Int32Array) return placeIntegers(keys, into, partitions, at);
      for (let i = 0; i < keys.length; i++) partitions[at++] = hashPartitionOf(keys[i], into);
    };
  }
  // Each map starts its deal at its own share of the partitions, so small inputs spread evenly too.
  let dealt = sliceStart(partition, into, maps);
  const place =
    placement === "deal"
      ? (): number => dealt++ % into
      : placement === "range"
        ? rangePlacer(code.placer as SortOrder, prepared as unknown[])
        : checkedPlacer(code.placer as Partitioner, into);
  return (keys, partitions, at) => {
    for (let i = 0; i < keys.length; i++) partitions[at++] = place(keys[i]);
  };
}

function shuffleOf(
  origin: Origin,
  rdd: RddNode,
  layout: Pick<Layout, "compute" | "preparation" | "shuffleWidth">,
): Dependency {
  const writer = new RddNode(origin, undefined);
  writer.resolved = { ...layout, partitions: rdd.layout.partitions, dependencies: [narrow(rdd)] };
  return { kind: "shuffle", rdd, writer };
}

export function shuffled(
  origin: Origin,
  rdd: RddNode,
  partitioning: Partitioning,
  aggregation?: Aggregation,
): Dependency {
  const args = {
    placement: partitioning.kind,
    from: rdd.layout.partitions,
    into: partitioning.partitioner.numPartitions,
    combine: aggregation?.kind,
  };
  const placer = partitioning.kind === "hash" ? undefined : partitioning.code;
  const compute = writeShuffle(args, { placer, aggregation: aggregation?.code });
  return shuffleOf(origin, rdd, {
    compute,
    shuffleWidth: args.into,
    preparation: partitioning.kind === "range" ? partitioning.bounds : undefined,
  });
}

/** Brings a resolved node's pairs to `partitioning`, with no shuffle if they are already there. */
export function placed(
  origin: Origin,
  rdd: RddNode,
  partitioning: Partitioning,
  aggregation?: Aggregation,
): Dependency {
  return samePartitioning(rdd.layout.partitioning, partitioning)
    ? narrow(rdd)
    : shuffled(origin, rdd, partitioning, aggregation);
}

export function partitionBy(origin: Origin, parent: RddNode, partitioning: Partitioning): RddNode {
  return makeNode(origin, [parent], () => ({
    partitions: partitioning.partitioner.numPartitions,
    compute: sideBySide(1),
    dependencies: [placed(origin, parent, partitioning)],
    partitioning,
  }));
}

export function repartition(origin: Origin, parent: RddNode, into: number): RddNode {
  return makeNode(origin, [parent], ([{ partitions: from }]) => ({
    partitions: into,
    compute: sideBySide(1),
    dependencies: [
      shuffleOf(origin, parent, { compute: writeShuffle({ placement: "deal", from, into }), shuffleWidth: into }),
    ],
  }));
}
