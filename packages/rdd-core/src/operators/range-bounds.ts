// Finds where the partitions of a sort end, from a sample of its keys.
import { copyValue, estimateSize } from "@rddjs/codec/internal";
import { rankComparatorOf, rankerOf, type SortOrder } from "@rddjs/shuffle/internal";
import { Batch, batchesOf } from "@rddjs/storage/internal";
import { makeNode, narrow, oneToOne, type JobRunner, type Origin, type RddNode } from "../lineage/node";
import { Once } from "../lineage/once";
import type { Partitioning } from "../lineage/partitioning";
import type { Partitioner } from "../partitioner";
import { Random } from "../random";
import { drain } from "../stage/flow";
import { defineOperator } from "./operator";
import { rangePlacer } from "./placers";
import { repartition } from "./shuffle-write";
import type { KeyOrder } from "./sorting";

/** Enough that a partition is rarely a fifth larger than its share. */
const SAMPLES_PER_PARTITION = 200;
const MAX_SAMPLES = 200_000;
/** With few partitions the largest sets the time of the sort, so small keys are sampled more. */
const MIN_SMALL_SAMPLES = 20_000;
const SMALL_KEY_BYTES = 128;

type Sample = [rank: unknown, rowsItStandsFor: number];

/** Reservoir sampling that draws how many rows to skip, so most keys are never read. */
const sampleRanks = defineOperator<{ usual: number; ifSmall: number; tasks: number }, { order: SortOrder }>(
  "sampleRanks",
  {
    *flow({ args, code, partition, task, readPairs }) {
      const random = new Random(0, partition);
      const rankOf = rankerOf(code.order);
      const ranks: unknown[] = [];
      let [seen, next, chance] = [0, 0, 1];
      let [size, bytes] = [args.ifSmall, 0];
      // One task sorts the samples of them all.
      const maxBytes = task.maxRowBytes / 2 / args.tasks;
      yield* drain(readPairs(), ({ columns: [keys], length }) => {
        while (next < seen + length) {
          const at = ranks.length < size ? ranks.length : random.below(size);
          bytes -= estimateSize(ranks[at]);
          bytes += estimateSize((ranks[at] = copyValue(rankOf(keys.at(next++ - seen)))));
          if (bytes > maxBytes && ranks.length > 1) {
            while (bytes > maxBytes && ranks.length > 1)
              bytes -= estimateSize(ranks.splice(random.below(ranks.length), 1)[0]);
            size = ranks.length;
            chance = size / next;
          } else if (ranks.length < size) {
            if (ranks.length < args.usual || bytes <= SMALL_KEY_BYTES * args.ifSmall) continue;
            size = ranks.length;
          }
          chance *= (1 - random.next()) ** (1 / size);
          next += random.failuresBeforeSuccess(chance);
        }
        seen += length;
      });
      yield* batchesOf(
        ranks.map((rank): Sample => [rank, seen / ranks.length]),
        task.workspace.batchLimits,
      );
    },
  },
);

/** This runs in a task too, so that the order is the one that was shipped. */
const chooseBounds = defineOperator<number, { order: SortOrder }>("chooseBounds", {
  *flow({ args: partitions, code, read }) {
    const compare = rankComparatorOf({ ...code.order, descending: false });
    const samples: Sample[] = [];
    yield* drain(read(), (batch) => samples.push(...(batch.rows() as Sample[])));
    samples.sort(([a], [b]) => compare(a, b));
    const share = samples.reduce((total, [, weight]) => total + weight, 0) / partitions;
    const bounds: unknown[] = [];
    let covered = 0;
    for (const [rank, weight] of samples) {
      covered += weight;
      const isDue = bounds.length < partitions - 1 && covered >= share * (bounds.length + 1);
      if (isDue && (bounds.length === 0 || compare(rank, bounds.at(-1)) > 0)) bounds.push(rank);
    }
    yield Batch.of([bounds]);
  },
});

class RangePartitioner implements Partitioner {
  bounds: readonly unknown[] = [];

  constructor(
    readonly numPartitions: number,
    private readonly order: SortOrder,
  ) {}

  getPartition(key: unknown): number {
    return rangePlacer(this.order, this.bounds)(key);
  }
}

const partitionings = new WeakMap<Partitioner, Partitioning>();

export function rangePartitioning(
  origin: Origin,
  parent: RddNode,
  { local, code: order }: KeyOrder,
  count: number,
): Partitioning {
  const partitioner = new RangePartitioner(count, local);
  const bounds = new Once(async (runner: JobRunner) => {
    if (count === 1) return [];
    const wanted = Math.min(3 * SAMPLES_PER_PARTITION * count, MAX_SAMPLES);
    const shareOf = (samples: number): number => Math.ceil(samples / Math.max(1, parent.layout.partitions));
    const sizes = { usual: shareOf(wanted), ifSmall: shareOf(Math.max(wanted, MIN_SMALL_SAMPLES)) };
    const compute = sampleRanks({ ...sizes, tasks: parent.layout.partitions }, { order });
    const sampling = makeNode(origin, [parent], ([{ partitions }]) => ({
      partitions,
      compute,
      dependencies: [narrow(parent)],
      isSampling: true,
    }));
    const samples = repartition(origin, sampling, 1);
    const [[found]] = await runner.estimate(oneToOne(origin, samples, chooseBounds(count, { order })));
    return (partitioner.bounds = found as unknown[]);
  });
  const partitioning: Partitioning = { kind: "range", partitioner, order: local, code: order, bounds };
  partitionings.set(partitioner, partitioning);
  return partitioning;
}

/** Recognises the partitioner of a sort, when a user passes it on to another operator. */
export function rangePartitioningOf(partitioner: Partitioner): Partitioning | undefined {
  return partitionings.get(partitioner);
}
