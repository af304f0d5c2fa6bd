import { concatenate, RDDError, SliceGuard } from "@rddjs/codec/internal";
import { Batch } from "@rddjs/storage/internal";
import { drain } from "../flow";
import type { Operator } from "../operator";
import { flowOf, openRows } from "../partition-rows";

/** Well below the length at which V8 ends the process. */
export const MAX_ARRAY_LENGTH = 2 ** 26;

export const callOnPartitions: Operator<"mapPartitions"> = {
  *flow({ args, code: { fn }, inputs, partition, task, read }) {
    const callArguments: unknown[] = args.withIndex ? [partition] : [];
    for (let input = 0; input < inputs.length; input++) callArguments.push(yield* openRows(read(input), task));
    yield* flowOf(fn(...callArguments), task);
  },
};

export const gatherPartition: Operator<"glom"> = {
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
};
