import { concatenate, RDDError, SliceGuard } from "@rddjs/codec/internal";
import { Batch } from "@rddjs/storage/internal";
import { oneToOne, type Origin, type RddNode } from "../lineage/node";
import { drain } from "../stage/flow";
import { flowOf, openRows } from "../stage/partition-rows";
import { defineOperator, type Shipped } from "./operator";

export type PartitionFunction = (...args: unknown[]) => unknown;

/** Well below the length at which V8 ends the process. */
export const MAX_ARRAY_LENGTH = 2 ** 26;

export const callOnPartitions = defineOperator<{ withIndex: boolean; inputs: number }, { fn: PartitionFunction }>(
  "mapPartitions",
  {
    *flow({ args, code: { fn }, partition, task, read }) {
      const callArguments: unknown[] = args.withIndex ? [partition] : [];
      for (let input = 0; input < args.inputs; input++) callArguments.push(yield* openRows(read(input), task));
      yield* flowOf(fn(...callArguments), task);
    },
  },
);

export function mapPartitions(
  origin: Origin,
  parent: RddNode,
  fn: Shipped<PartitionFunction>,
  { withIndex, keepsPartitioning }: { withIndex: boolean; keepsPartitioning: boolean },
): RddNode {
  return oneToOne(origin, parent, callOnPartitions({ withIndex, inputs: 1 }, { fn }), keepsPartitioning);
}

const gatherPartition = defineOperator("glom", {
  *flow({ read, partition, task }) {
    const parts: unknown[][] = [];
    const [meter, slices] = [task.workspace.meter(task.maxRowBytes), new SliceGuard()];
    let length = 0;
    yield* drain(read(), (batch) => {
      const rows = batch.rows();
      parts.push(rows);
      length += batch.length;
      meter.addAll(rows, undefined);
      slices.checkHeld(parts);
      if (meter.bytes <= task.maxRowBytes && length <= MAX_ARRAY_LENGTH) return;
      throw new RDDError(
        "GROUP_TOO_LARGE",
        `Partition ${partition} is too large to hold as one array. Use mapPartitions, which streams it, or repartition first.`,
      );
    });
    yield Batch.of([concatenate(parts)]);
  },
});

export function glom(origin: Origin, parent: RddNode): RddNode {
  return oneToOne(origin, parent, gatherPartition(undefined));
}
