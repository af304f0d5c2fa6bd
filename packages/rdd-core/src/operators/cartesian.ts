import { RDDError } from "@rddjs/codec/internal";
import { Batch, BatchBuilder, SpillBuffer } from "@rddjs/storage/internal";
import { makeNode, narrow, type Origin, type RddNode } from "../lineage/node";
import { MAX_PARTITIONS } from "../partitioner";
import { drain, transform } from "../stage/flow";
import { defineOperator } from "./operator";

/** The argument is the number of partitions on the right. */
const crossPartitions = defineOperator<number>("cartesian", {
  reads: (width, partition) => [
    [0, Math.floor(partition / width)],
    [1, partition % width],
  ],
  *flow({ args: width, partition, task, read }) {
    const right = new SpillBuffer(task.workspace);
    const builder = new BatchBuilder(task.workspace.batchLimits);
    try {
      yield* drain(read(1, partition % width), (batch) => right.add(Batch.of(batch.rows())));
      yield* transform(read(0, Math.floor(partition / width)), function* (left) {
        for (const row of left.rows()) {
          for (const batch of right)
            for (const other of batch.rows()) if (builder.addPair(row, other)) yield builder.take();
        }
        yield builder.take();
      });
    } finally {
      right.clear();
    }
  },
});

export function cartesian(origin: Origin, left: RddNode, right: RddNode): RddNode {
  return makeNode(origin, [left, right], ([{ partitions: height }, { partitions: width }]) => {
    if (height * width > MAX_PARTITIONS) {
      throw new RDDError(
        "INVALID_ARGUMENT",
        `cartesian at ${origin.site} would have ${height * width} partitions, and the limit is ${MAX_PARTITIONS}. Coalesce its inputs first.`,
      );
    }
    return { partitions: height * width, compute: crossPartitions(width), dependencies: [narrow(left), narrow(right)] };
  });
}
